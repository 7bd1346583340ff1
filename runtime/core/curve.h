// A piecewise cubic: the one form into which easings, phases and springs are turned for the kernels.
// Staggered elements meet its pieces in order, so a kernel runs one polynomial over a stretch and never looks
// up a table.
#ifndef LILT_CURVE_H
#define LILT_CURVE_H

#include "base.h"

// From `start` until the next piece starts, the value is a cubic in u = (t - start) * scale, for u in 0..1.
typedef struct lilt_piece {
  double start, scale;
  double coefficients[4];
} lilt_piece;

// Zero is an empty curve.
typedef struct lilt_curve {
  lilt_piece *pieces;
  size_t count, capacity;
  double end;
} lilt_curve;

// Where the unit square of a curve is put. Time runs backwards if `end` is before `start`.
typedef struct lilt_frame {
  double start, end, from, to;
} lilt_frame;

typedef struct lilt_fit {
  lilt_sampler *sampler;
  void *context;
  double start, end;
  double tolerance;
  size_t cells; // a power of two from 8; a feature narrower than a cell may be missed
} lilt_fit;

void lilt_curve_free(lilt_curve *curve);

// These four add to the curve's end. Spans of no length add nothing.
bool lilt_curve_add_piece(lilt_curve *curve, double start, double end, const double coefficients[4],
                          lilt_error *error);
bool lilt_curve_add_line(lilt_curve *curve, lilt_frame line, lilt_error *error);
// `source` covers the times 0..1.
bool lilt_curve_add_curve(lilt_curve *curve, const lilt_curve *source, lilt_frame frame, lilt_error *error);
// A sampler that gives up sets no message.
bool lilt_curve_add_fit(lilt_curve *curve, const lilt_fit *fit, lilt_error *error);

// The last piece that starts at or before `t`, or the first. The curve is not empty.
const lilt_piece *lilt_curve_find(const lilt_curve *curve, double t);

static inline double lilt_cubic_at(const double c[4], double u) {
  return ((c[3] * u + c[2]) * u + c[1]) * u + c[0];
}

// Outside the piece, its nearer end.
static inline double lilt_piece_at(const lilt_piece *piece, double t) {
  return lilt_cubic_at(piece->coefficients, lilt_clamp((t - piece->start) * piece->scale, 0, 1));
}

static inline double lilt_piece_slope(const lilt_piece *piece, double t) {
  const double *c = piece->coefficients, u = lilt_clamp((t - piece->start) * piece->scale, 0, 1);
  return ((3 * c[3] * u + 2 * c[2]) * u + c[1]) * piece->scale;
}

#endif
