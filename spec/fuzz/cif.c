// Loads an mmCIF file, plain and gzipped, and superposes each model on the one before.
#include "formats/pdb.h"
#include "fuzz.h"

#include <zlib.h>

static void superpose(const lilt_structure *model, const lilt_structure *other) {
  lilt_error error = {""};
  lilt_superposition fit;
  lilt_structure *aligned = lilt_structure_aligned_to(model, other, &fit, &error);
  assert(aligned || explained(&error));
  if (!aligned) return;
  assert(isfinite(fit.rmsd) && fit.paired > 0);
  assert(fit.paired <= lilt_structure_residue_count(model) &&
         fit.paired <= lilt_structure_residue_count(other));
  for (size_t i = 0; i < lilt_structure_residue_count(aligned); i++) {
    lilt_placed_residue placed;
    lilt_structure_residue(aligned, i, &placed);
    assert(all_finite((float *)placed.backbone, 9));
    assert(all_finite((float *)placed.sidechain, 3 * placed.residue.sidechain_count));
  }
  lilt_structure_release(aligned);
}

// The number of models.
static size_t load(const uint8_t *data, size_t size) {
  lilt_error error = {""};
  lilt_pdb pdb;
  bool ok = lilt_pdb_load(&pdb, (const char *)data, size, &error);
  assert(ok == (pdb.count > 0) && (ok || explained(&error)));
  for (size_t i = 0; i < pdb.count; i++) superpose(pdb.models[i], pdb.models[i > 0 ? i - 1 : 0]);
  size_t count = pdb.count;
  lilt_pdb_empty(&pdb);
  return count;
}

// Changes to packed bytes seldom get past the checksum, so the input is packed here too.
static size_t load_packed(const uint8_t *data, size_t size) {
  z_stream stream = {.next_in = (Bytef *)data, .avail_in = (uInt)size};
  assert(deflateInit2(&stream, 1, Z_DEFLATED, 16 + 9, 1, Z_DEFAULT_STRATEGY) == Z_OK);
  stream.avail_out = (uInt)deflateBound(&stream, size);
  uint8_t *packed = stream.next_out = malloc(stream.avail_out);
  assert(deflate(&stream, Z_FINISH) == Z_STREAM_END);
  size_t count = load(packed, stream.total_out);
  deflateEnd(&stream);
  free(packed);
  return count;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  size_t count = load(data, size);
  if (size > 0 && data[0] != 0x1f) assert(load_packed(data, size) == count);
  return 0;
}
