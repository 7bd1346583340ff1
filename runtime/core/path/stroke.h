// The outline of a stroke, to be filled by the non-zero rule.
#ifndef LILT_STROKE_H
#define LILT_STROKE_H

#include "path.h"

enum { LILT_MAX_DASH_LENGTHS = 32, LILT_MAX_DASHES = 1 << 18 };

typedef enum lilt_cap { LILT_CAP_ROUND, LILT_CAP_BUTT, LILT_CAP_SQUARE } lilt_cap;
typedef enum lilt_join { LILT_JOIN_ROUND, LILT_JOIN_MITER, LILT_JOIN_BEVEL } lilt_join;

typedef struct lilt_stroke {
  double thickness;
  double from, to; // shares of the whole length, in order and within 0..1
  lilt_cap cap;
  lilt_join join;
  double miter_limit;
  double dash_offset;
  size_t dash_count; // even, or 0 for a solid line
  double dashes[LILT_MAX_DASH_LENGTHS];
} lilt_stroke;

// Replaces `out`. `piece` is room to work in.
bool lilt_stroke_outline(const lilt_stroke *stroke, const lilt_polylines *lines, double tolerance,
                         lilt_polylines *piece, lilt_polylines *out, lilt_error *error);

#endif
