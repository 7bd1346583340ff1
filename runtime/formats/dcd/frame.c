// A frame's positions and unit cell.
#include "core/vector.h"
#include "layout.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static size_t atoms_in(const lilt_dcd *dcd, uint64_t index) {
  return index == 0 ? dcd->atom_count : dcd->moving_count;
}

static bool read_start(const lilt_dcd *dcd, uint64_t index, unsigned char *out, size_t count,
                       lilt_error *error) {
  uint64_t offset = dcd->frames_start;
  if (index > 0)
    offset += lilt_dcd_frame_bytes(dcd, dcd->atom_count) +
              (index - 1) * lilt_dcd_frame_bytes(dcd, dcd->moving_count);
  return dcd->source.read(dcd->source.context, offset, out, count, error);
}

static bool check_record(const lilt_dcd *dcd, uint64_t index, const unsigned char *record, size_t length,
                         lilt_error *error) {
  if (lilt_dcd_marker(dcd, record) == length &&
      lilt_dcd_marker(dcd, record + dcd->marker_bytes + length) == length)
    return true;
  return LILT_FAIL(error, "frame %" PRIu64 " is damaged: a record of %zu bytes is not where it should be",
                   index + 1, length);
}

static float coordinate(const lilt_dcd *dcd, const unsigned char *record, size_t atom) {
  uint32_t bits = lilt_dcd_word(dcd, record + dcd->marker_bytes + atom * LILT_DCD_WORD);
  float value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

bool lilt_dcd_fetch(const lilt_dcd *dcd, uint64_t index, unsigned char *frame, lilt_error *error) {
  size_t atoms = atoms_in(dcd, index);
  if (!read_start(dcd, index, frame, lilt_dcd_frame_bytes(dcd, atoms), error)) return false;
  for (size_t axis = 0; axis < 3; axis++) {
    const unsigned char *record = frame + lilt_dcd_axis_start(dcd, atoms, axis);
    if (!check_record(dcd, index, record, atoms * LILT_DCD_WORD, error)) return false;
    for (size_t i = 0; i < atoms; i++)
      if (!isfinite(coordinate(dcd, record, i)))
        return LILT_FAIL(error, "in frame %" PRIu64 ", %c of atom %zu is NaN or infinite", index + 1,
                         "xyz"[axis], 1 + (index > 0 && dcd->moving ? dcd->moving[i] : i));
  }
  return true;
}

// `targets` says which atom each number is for, or is NULL for all in order.
static void place(const lilt_dcd *dcd, const unsigned char *frame, const uint32_t *targets,
                  lilt_buffer *positions) {
  size_t atoms = targets ? dcd->moving_count : dcd->atom_count;
  for (int axis = 0; axis < 3; axis++) {
    const unsigned char *record = frame + lilt_dcd_axis_start(dcd, atoms, (size_t)axis);
    float *plane = lilt_buffer_plane(positions, axis);
    for (size_t i = 0; i < atoms; i++) plane[targets ? targets[i] : i] = coordinate(dcd, record, i);
  }
}

bool lilt_dcd_read_frame(lilt_dcd *dcd, uint64_t index, lilt_buffer *positions, lilt_error *error) {
  if (lilt_buffer_count(positions) != dcd->atom_count || lilt_buffer_width(positions) != 3)
    return LILT_FAIL(error, "a frame needs a buffer of %zu elements of width 3, not %zu of width %d",
                     dcd->atom_count, lilt_buffer_count(positions), lilt_buffer_width(positions));
  if (!lilt_dcd_fetch(dcd, index, dcd->frame, error)) return false;
  const uint32_t *moving = index > 0 ? dcd->moving : NULL;
  if (moving) place(dcd, dcd->first_frame, NULL, positions);
  place(dcd, dcd->frame, moving, positions);
  return true;
}

// The lower triangle of a symmetric matrix, whose rows are the cell's edges.
static void cell_from_matrix(const double m[6], lilt_dcd_cell *cell) {
  const double edges[3][3] = {{m[0], m[1], m[3]}, {m[1], m[2], m[4]}, {m[3], m[4], m[5]}};
  for (size_t k = 0; k < 3; k++) cell->lengths[k] = sqrt(lilt_dot(edges[k], edges[k], 3));
  for (size_t k = 0; k < 3; k++) {
    size_t i = (k + 1) % 3, j = (k + 2) % 3;
    double scale = cell->lengths[i] * cell->lengths[j];
    cell->angles[k] = acos(scale > 0 ? lilt_clamp(lilt_dot(edges[i], edges[j], 3) / scale, -1, 1) : 0);
  }
}

// a, gamma, b, beta, alpha, c. The angles are cosines, or degrees from older writers.
static void cell_from_angles(const double v[6], lilt_dcd_cell *cell) {
  *cell = (lilt_dcd_cell){.lengths = {v[0], v[2], v[5]}, .angles = {v[4], v[3], v[1]}};
  bool cosines = fabs(v[1]) <= 1 && fabs(v[3]) <= 1 && fabs(v[4]) <= 1;
  for (size_t k = 0; k < 3; k++)
    cell->angles[k] = cosines ? acos(cell->angles[k]) : cell->angles[k] * (LILT_PI / 180);
}

bool lilt_dcd_read_cell(const lilt_dcd *dcd, uint64_t index, lilt_dcd_cell *cell, lilt_error *error) {
  *cell = (lilt_dcd_cell){0};
  if (!dcd->has_cell) return true;
  unsigned char record[LILT_DCD_CELL_BYTES + 2 * LILT_DCD_WIDEST_MARKER];
  if (!read_start(dcd, index, record, lilt_dcd_axis_start(dcd, 0, 0), error) ||
      !check_record(dcd, index, record, LILT_DCD_CELL_BYTES, error))
    return false;
  double values[6];
  for (size_t k = 0; k < LILT_COUNT(values); k++) {
    uint64_t bits = lilt_dcd_long(dcd, record + dcd->marker_bytes + k * sizeof bits);
    memcpy(&values[k], &bits, sizeof bits);
  }
  (dcd->cell_is_matrix ? cell_from_matrix : cell_from_angles)(values, cell);
  for (size_t k = 0; k < 3; k++) {
    if (!isfinite(cell->lengths[k] + cell->angles[k]))
      return LILT_FAIL(error, "in frame %" PRIu64 ", the unit cell is NaN or infinite", index + 1);
    // VMD writes one of no size for a system that has none.
    cell->present |= cell->lengths[k] != 0;
  }
  return true;
}
