// The PDB, mmCIF and DCD readers, on every cut and many changed bytes of a small file, and short of memory.
#include "check.h"
#include "formats/dcd.h"
#include "formats/pdb.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const char PDB[] = "ATOM      1  N   SER A   1       0.000   0.000   0.000\n"
                          "ATOM      2  CA  SER A   1       1.000   0.000   0.000\n"
                          "ATOM      3  C   SER A   1       2.000   0.000   0.000\n"
                          "ATOM      4  CB ASER A   1       1.000   1.000   0.000  1.00  0.00      PROA C\n"
                          "TER\nENDMDL\n"
                          "HETATM    5  O   HOH A   2       5.000   5.000   5.000\n";

static const char CIF[] =
    "data_A\n_a.b\n;text\n;\nloop_ _atom_site.label_atom_id _atom_site.label_comp_id\n"
    "_atom_site.label_seq_id _atom_site.Cartn_x _atom_site.Cartn_y _atom_site.Cartn_z\n"
    "_atom_site.pdbx_PDB_model_num # comment\n"
    "'CA' ALA 1 0 0 0 1 CA GLY 2 3 0 0 1 CA SER 3 6 1 0 1 CA VAL 4 9 0 0 1\n"
    "CA ALA 1 0 0 0 2 CA GLY 2 0 3 0 2 CA SER 3 0 6 0 2 CA VAL 4 0 9 0 2 CA TRP 5 1 9 3 2\n";

// Two atoms, of which the second moves, in two frames with cells. Floats and doubles are all zero.
static const struct {
  uint32_t control[23], titles[3], atoms[3], moving[3], first_cell[14], first[3][4], later_cell[14],
      later[3][3];
} DCD = {{84, 'C' | 'O' << 8 | 'R' << 16 | 'D' << 24, [10] = 1, [12] = 1, [21] = 36, 84},
         {4, 0, 4},
         {4, 2, 4},
         {4, 2, 4},
         {48, [13] = 48},
         {{8, 0, 0, 8}, {8, 0, 0, 8}, {8, 0, 0, 8}},
         {48, [13] = 48},
         {{4, 0, 4}, {4, 0, 4}, {4, 0, 4}}};

// Whether all of the file could be read.
typedef bool Reader(const char *bytes, size_t size, lilt_error *error);

static bool read_pdb(const char *bytes, size_t size, lilt_error *error) {
  lilt_pdb pdb;
  bool ok = lilt_pdb_load(&pdb, bytes, size, error);
  CHECK(ok == (pdb.count > 0));
  lilt_pdb_empty(&pdb);
  return ok;
}

static bool read_and_align(const char *bytes, size_t size, lilt_error *error) {
  lilt_pdb pdb;
  if (!lilt_pdb_load(&pdb, bytes, size, error)) return false;
  lilt_structure *aligned = lilt_structure_aligned_to(pdb.models[pdb.count - 1], pdb.models[0], NULL, error);
  bool ok = aligned != NULL;
  lilt_structure_release(aligned);
  lilt_pdb_empty(&pdb);
  return ok;
}

typedef struct Memory {
  const char *bytes;
  size_t size;
} Memory;

static bool read_memory(void *context, uint64_t offset, void *out, size_t count, lilt_error *error) {
  const Memory *memory = context;
  (void)error;
  CHECK(offset <= memory->size && count <= memory->size - offset);
  memcpy(out, memory->bytes + offset, count);
  return true;
}

static bool read_dcd(const char *bytes, size_t size, lilt_error *error) {
  Memory memory = {bytes, size};
  lilt_dcd_contents contents;
  lilt_dcd *dcd = lilt_dcd_open((lilt_dcd_source){&memory, read_memory, size}, &contents, error);
  bool ok = dcd != NULL;
  for (uint64_t i = 0; ok && i < contents.frame_count; i++) {
    lilt_buffer *positions = lilt_buffer_new(contents.atom_count, 3, error);
    lilt_dcd_cell cell;
    ok = positions && lilt_dcd_read_frame(dcd, i, positions, error) &&
         lilt_dcd_read_cell(dcd, i, &cell, error);
    lilt_buffer_release(positions);
  }
  lilt_dcd_close(dcd);
  return ok;
}

// From a block of just that size, so that the sanitiser sees a read beyond it.
static void read_changed(Reader *reader, const void *file, size_t size, size_t at, char byte) {
  char *copy = memcpy(malloc(size), file, size);
  copy[at] = byte;
  lilt_error error = {""};
  CHECK(reader(copy, size, &error) || error.message[0]);
  free(copy);
}

static void withstand(Reader *reader, const char *file, size_t size) {
  static const char bytes[] = "\0\1\x7f\x80\xff\n\r .-9e";
  for (size_t at = 0; at < size; at++) {
    read_changed(reader, file, at + 1, at, file[at]);
    for (size_t k = 0; k < sizeof bytes - 1; k++) read_changed(reader, file, size, at, bytes[k]);
  }
  for (long doomed = 0;; doomed++) {
    lilt_error error = {""};
    failing_allocation = allocations_made + doomed;
    bool ok = reader(file, size, &error), spared = allocations_made <= failing_allocation;
    CHECK(spared ? ok : !ok && strstr(error.message, "not enough memory"));
    if (spared) return;
  }
}

TEST(pdb_survives_damage_and_failed_allocations) { withstand(read_pdb, PDB, sizeof PDB - 1); }

TEST(cif_survives_damage_and_failed_allocations) { withstand(read_and_align, CIF, sizeof CIF - 1); }

TEST(gzip_survives_damage_and_failed_allocations) {
  Bytef packed[sizeof PDB];
  z_stream stream = {
      .next_in = (Bytef *)PDB, .avail_in = sizeof PDB - 1, .next_out = packed, .avail_out = sizeof packed};
  CHECK(deflateInit2(&stream, 9, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY) == Z_OK);
  CHECK(deflate(&stream, Z_FINISH) == Z_STREAM_END);
  withstand(read_pdb, (const char *)packed, stream.total_out);
  deflateEnd(&stream);
}

TEST(dcd_survives_damage_and_failed_allocations) { withstand(read_dcd, (const char *)&DCD, sizeof DCD); }
