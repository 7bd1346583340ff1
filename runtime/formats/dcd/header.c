// Works out the layout from the records before the first frame.
#include "formats/signatures.h"
#include "layout.h"

#include <string.h>

enum { CONTROL_BYTES = 84, TITLE_BYTES = 80 };
// Words of the first record.
enum { FIXED_ATOMS = 9, HAS_CELL = 11, HAS_FOURTH_DIMENSION = 12, HAS_CHARGES = 13, CHARMM_VERSION = 20 };
// NAMD and VMD, which write lengths and angles, call themselves version 24.
enum { FIRST_VERSION_WITH_MATRIX = 26 };

static bool take(lilt_dcd *dcd, void *out, uint64_t count, lilt_error *error) {
  uint64_t offset = dcd->frames_start;
  if (count > dcd->source.size - offset) return LILT_FAIL(error, "it ends within its header");
  dcd->frames_start += count;
  return !out || dcd->source.read(dcd->source.context, offset, out, (size_t)count, error);
}

static bool take_marker(lilt_dcd *dcd, uint64_t *length, lilt_error *error) {
  unsigned char bytes[LILT_DCD_WIDEST_MARKER] = {0};
  if (!take(dcd, bytes, dcd->marker_bytes, error)) return false;
  *length = lilt_dcd_marker(dcd, bytes);
  return true;
}

static bool take_record(lilt_dcd *dcd, const char *what, void *out, size_t count, lilt_error *error) {
  uint64_t before, after;
  if (!take_marker(dcd, &before, error)) return false;
  if (before == count) {
    if (!take(dcd, out, before, error) || !take_marker(dcd, &after, error)) return false;
    if (after == before) return true;
  }
  return LILT_FAIL(error, "its header is damaged at %s", what);
}

// Whether a title record has its closing marker after `length` bytes, and then that of the number of atoms.
static bool titles_end_after(lilt_dcd *dcd, uint64_t start, uint64_t length, uint64_t marker) {
  uint64_t closing, opening;
  dcd->frames_start = start;
  if (!take(dcd, NULL, length, NULL) || !take_marker(dcd, &closing, NULL) ||
      !take_marker(dcd, &opening, NULL))
    return false;
  dcd->frames_start -= dcd->marker_bytes;
  return closing == marker && opening == LILT_DCD_WORD;
}

// Old versions of MDAnalysis wrote three titles between the markers for two. Other writers miscount the
// titles.
static bool skip_titles(lilt_dcd *dcd, lilt_error *error) {
  uint64_t marker;
  if (!take_marker(dcd, &marker, error)) return false;
  uint64_t start = dcd->frames_start;
  unsigned char count[LILT_DCD_WORD];
  if (!take(dcd, count, sizeof count, error)) return false;
  uint64_t counted = sizeof count + (uint64_t)TITLE_BYTES * lilt_dcd_word(dcd, count);
  if (titles_end_after(dcd, start, marker, marker) || titles_end_after(dcd, start, counted, marker))
    return true;
  dcd->frames_start = start;
  if (!take(dcd, NULL, marker, error) || !take(dcd, NULL, 2 * dcd->marker_bytes, error)) return false;
  return LILT_FAIL(error, "its header is damaged at the titles");
}

static bool find_encoding(lilt_dcd *dcd, lilt_error *error) {
  unsigned char bytes[LILT_SIGNATURE_BYTES] = {0};
  size_t count = dcd->source.size < sizeof bytes ? (size_t)dcd->source.size : sizeof bytes;
  if (count == 0) return LILT_FAIL(error, "it is empty");
  if (!dcd->source.read(dcd->source.context, 0, bytes, count, error)) return false;
  dcd->big_endian = bytes[0] == 0;
  for (dcd->marker_bytes = LILT_DCD_WORD; dcd->marker_bytes <= LILT_DCD_WIDEST_MARKER;
       dcd->marker_bytes *= 2) {
    if (lilt_dcd_marker(dcd, bytes) != CONTROL_BYTES) continue;
    if (memcmp(bytes + dcd->marker_bytes, "CORD", 4) == 0) return true;
    if (memcmp(bytes + dcd->marker_bytes, "VELD", 4) == 0)
      return LILT_FAIL(error, "it holds velocities, not positions");
  }
  if (!lilt_refuse_known_kind((const char *)bytes, count, error)) return false;
  return LILT_FAIL(error, "it is not a DCD file, which begins with a record of 84 bytes marked CORD");
}

static bool read_counts(lilt_dcd *dcd, lilt_error *error) {
  unsigned char control[CONTROL_BYTES / LILT_DCD_WORD][LILT_DCD_WORD], count[LILT_DCD_WORD];
  if (!take_record(dcd, "the first record", control, sizeof control, error) || !skip_titles(dcd, error) ||
      !take_record(dcd, "the number of atoms", count, sizeof count, error))
    return false;
  // X-PLOR has no version, and a longer time step where CHARMM has its flags.
  uint32_t version = lilt_dcd_word(dcd, control[CHARMM_VERSION]);
  if (version && lilt_dcd_word(dcd, control[HAS_CHARGES]) == 1)
    return LILT_FAIL(error, "its frames hold fluctuating charges; write it again with positions alone");
  dcd->has_cell = version && lilt_dcd_word(dcd, control[HAS_CELL]);
  dcd->cell_is_matrix = version >= FIRST_VERSION_WITH_MATRIX;
  dcd->dimensions = version && lilt_dcd_word(dcd, control[HAS_FOURTH_DIMENSION]) == 1 ? 4 : 3;
  uint32_t atoms = lilt_dcd_word(dcd, count), fixed = lilt_dcd_word(dcd, control[FIXED_ATOMS]);
  if (atoms < 1 || atoms > LILT_MAX_ELEMENTS)
    return LILT_FAIL(error, "the number of atoms must be from 1 to %d, not %d", LILT_MAX_ELEMENTS,
                     (int32_t)atoms);
  if (fixed > atoms) return LILT_FAIL(error, "it claims %d fixed atoms among %u", (int32_t)fixed, atoms);
  dcd->atom_count = atoms;
  dcd->moving_count = atoms - fixed;
  return true;
}

static bool read_moving(lilt_dcd *dcd, lilt_error *error) {
  if (dcd->moving_count == dcd->atom_count) return true;
  size_t bytes = dcd->moving_count * LILT_DCD_WORD;
  if (bytes > dcd->source.size) return LILT_FAIL(error, "it ends within its list of moving atoms");
  dcd->moving = lilt_allocate(dcd->moving_count, sizeof *dcd->moving, error);
  if (!dcd->moving || !take_record(dcd, "the list of moving atoms", dcd->moving, bytes, error)) return false;
  for (size_t i = 0; i < dcd->moving_count; i++) {
    uint32_t atom = lilt_dcd_word(dcd, (const unsigned char *)&dcd->moving[i]);
    if (atom < 1 || atom > dcd->atom_count)
      return LILT_FAIL(error, "it lists atom %d as moving, but has %zu", (int32_t)atom, dcd->atom_count);
    dcd->moving[i] = atom - 1;
  }
  return true;
}

// The header's own count is wrong whenever a run was stopped or a file trimmed.
static lilt_dcd_contents count_frames(const lilt_dcd *dcd) {
  uint64_t room = dcd->source.size - dcd->frames_start;
  size_t first = lilt_dcd_frame_bytes(dcd, dcd->atom_count);
  size_t later = lilt_dcd_frame_bytes(dcd, dcd->moving_count);
  if (room < first) return (lilt_dcd_contents){dcd->atom_count, 0, room > 0};
  return (lilt_dcd_contents){dcd->atom_count, 1 + (room - first) / later, (room - first) % later != 0};
}

static bool make_room(lilt_dcd *dcd, lilt_error *error) {
  size_t bytes = lilt_dcd_frame_bytes(dcd, dcd->atom_count);
  dcd->frame = lilt_allocate(bytes, 1, error);
  if (!dcd->frame || !dcd->moving) return dcd->frame != NULL;
  dcd->first_frame = lilt_allocate(bytes, 1, error);
  return dcd->first_frame && lilt_dcd_fetch(dcd, 0, dcd->first_frame, error);
}

lilt_dcd *lilt_dcd_open(lilt_dcd_source source, lilt_dcd_contents *contents, lilt_error *error) {
  lilt_dcd *dcd = lilt_allocate(1, sizeof *dcd, error);
  if (!dcd) return NULL;
  dcd->source = source;
  if (find_encoding(dcd, error) && read_counts(dcd, error) && read_moving(dcd, error)) {
    *contents = count_frames(dcd);
    if (contents->frame_count == 0 || make_room(dcd, error)) return dcd;
  }
  lilt_dcd_close(dcd);
  return NULL;
}

void lilt_dcd_close(lilt_dcd *dcd) {
  if (!dcd) return;
  lilt_free(dcd->frame);
  lilt_free(dcd->moving);
  lilt_free(dcd->first_frame);
  lilt_free(dcd);
}
