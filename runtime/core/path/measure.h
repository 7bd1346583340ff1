// Places on a path by arc length. A "share" is a part of the whole length, from 0 to 1.
#ifndef LILT_MEASURE_H
#define LILT_MEASURE_H

#include "path.h"

// A nearly straight part of a curve.
typedef struct lilt_arc_span {
  size_t curve;      // the index of its first point
  double from, to;   // in the curve's parameter
  double start, end; // along the path
  double heading;    // of its chord, within half a turn of the span's before
} lilt_arc_span;

// The arc-length table. It leaves out whatever has no length.
typedef struct lilt_arc_table {
  double length;
  size_t count;
  lilt_arc_span spans[];
} lilt_arc_table;

typedef struct lilt_path_place {
  size_t curve;
  double t;
  const lilt_arc_span *span; // NULL if the path has no length
} lilt_path_place;

// Makes the table, once. All the calls below need it.
bool lilt_path_measure(lilt_path *path, lilt_error *error);
static inline const lilt_arc_table *lilt_path_table(const lilt_path *path) {
  assert(path->arc_lengths);
  return path->arc_lengths;
}
// The share is clamped. Where two curves meet, it gives the later one.
lilt_path_place lilt_path_locate(const lilt_path *path, double share);
// Its angle counts the turns since the start of the path.
lilt_path_pose lilt_path_unwrapped_at(const lilt_path *path, double share);

// The part between two parameters, which runs backwards if they do.
void lilt_bezier_part(const lilt_point curve[4], double from, double to, lilt_point part[4]);

#endif
