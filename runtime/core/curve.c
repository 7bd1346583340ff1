#include "curve.h"

#include <math.h>

enum {
  MAX_PIECES = 1 << 22,
  PROBES = 8,            // intervals at which a span finer than the grid is checked
  SURE_DEPTH = 14,       // a span this deep is under 1e-4 of the whole, so a line across it is right in time
  MAX_DEPTH = 30,        // jumps and vertical tangents are chased this far,
  CHASE_BUDGET = 1 << 12 // until this many splits are spent, which bounds the cost of noise
};

void lilt_curve_free(lilt_curve *curve) {
  lilt_free(curve->pieces);
  *curve = (lilt_curve){0};
}

bool lilt_curve_add_piece(lilt_curve *curve, double start, double end, const double coefficients[4],
                          lilt_error *error) {
  double scale = 1 / (end - start);
  if (!(scale > 0 && isfinite(scale))) return true;
  if (curve->count == MAX_PIECES) return LILT_FAIL(error, "the curve needs more than %d pieces", MAX_PIECES);
  if (!lilt_reserve(&curve->pieces, &curve->capacity, curve->count + 1, sizeof *curve->pieces, error))
    return false;
  const double *c = coefficients;
  curve->pieces[curve->count++] = (lilt_piece){start, scale, {c[0], c[1], c[2], c[3]}};
  curve->end = end;
  return true;
}

bool lilt_curve_add_line(lilt_curve *curve, lilt_frame line, lilt_error *error) {
  return lilt_curve_add_piece(curve, line.start, line.end, (double[4]){line.from, line.to - line.from},
                              error);
}

bool lilt_curve_add_curve(lilt_curve *curve, const lilt_curve *source, lilt_frame frame, lilt_error *error) {
  bool backwards = frame.end < frame.start;
  for (size_t n = 0; n < source->count; n++) {
    size_t i = backwards ? source->count - 1 - n : n;
    const double *c = source->pieces[i].coefficients;
    double flipped[4] = {c[0] + c[1] + c[2] + c[3], -c[1] - 2 * c[2] - 3 * c[3], c[2] + 3 * c[3], -c[3]},
           placed[4];
    for (int k = 0; k < 4; k++) placed[k] = (backwards ? flipped[k] : c[k]) * (frame.to - frame.from);
    placed[0] += frame.from;
    double a = lilt_lerp(frame.start, frame.end, source->pieces[i].start);
    double b =
        lilt_lerp(frame.start, frame.end, i + 1 < source->count ? source->pieces[i + 1].start : source->end);
    if (!lilt_curve_add_piece(curve, fmin(a, b), fmax(a, b), placed, error)) return false;
  }
  return true;
}

const lilt_piece *lilt_curve_find(const lilt_curve *curve, double t) {
  const lilt_piece *piece = curve->pieces;
  for (size_t left = curve->count; left > 1; left -= left / 2)
    piece += piece[left / 2].start <= t ? left / 2 : 0;
  return piece;
}

typedef struct Fitter {
  lilt_curve *curve;
  const lilt_fit *fit;
  int chases_left;
  lilt_error *error;
} Fitter;

static double time_at(const lilt_fit *fit, double share) { return lilt_lerp(fit->start, fit->end, share); }

// Interpolates at the ends and at the quarters, which for a cubic are Chebyshev's points.
static bool fits_cubic(const double *samples, size_t cells, double tolerance, double c[4]) {
  double first = samples[cells / 4] - samples[0], third = samples[cells / 4 * 3] - samples[0];
  double last = samples[cells] - samples[0];
  c[0] = samples[0];
  c[1] = (24 * first - 8 * third + 3 * last) / 3;
  c[2] = (-56 * first + 40 * third - 16 * last) / 3;
  c[3] = last - c[1] - c[2];
  for (size_t i = 1; i < cells; i++) {
    double slack = tolerance + 1e-12 * fabs(samples[i]);
    if (!(fabs(lilt_cubic_at(c, (double)i / (double)cells) - samples[i]) <= slack)) return false;
  }
  return true;
}

// `samples` holds cells + 1 even values over the span that begins at share `low` and is 2^-depth wide.
static bool fit_span(Fitter *fitter, const double *samples, size_t cells, double low, int depth) {
  const lilt_fit *fit = fitter->fit;
  double width = ldexp(1, -depth), finer[PROBES + 1], c[4];
  if (cells < PROBES) {
    for (int i = 0; i <= PROBES; i++) {
      if (i % 2 == 0) {
        finer[i] = samples[i / 2];
      } else if (!fit->sampler(fit->context, time_at(fit, low + width * i / PROBES), &finer[i])) {
        return false;
      }
    }
    samples = finer;
    cells = PROBES;
  }
  double start = time_at(fit, low), end = time_at(fit, low + width);
  if (fits_cubic(samples, cells, fit->tolerance, c))
    return lilt_curve_add_piece(fitter->curve, start, end, c, fitter->error);
  lilt_frame line = {start, end, samples[0], samples[cells]};
  // A jump is put at the start of its span, so that its own instant has the value after it.
  if (depth == MAX_DEPTH && low > 0) line.from = line.to;
  if (depth >= SURE_DEPTH) fitter->chases_left--;
  if (depth == MAX_DEPTH || (depth >= SURE_DEPTH && fitter->chases_left < 0))
    return lilt_curve_add_line(fitter->curve, line, fitter->error);
  return fit_span(fitter, samples, cells / 2, low, depth + 1) &&
         fit_span(fitter, samples + cells / 2, cells / 2, low + width / 2, depth + 1);
}

bool lilt_curve_add_fit(lilt_curve *curve, const lilt_fit *fit, lilt_error *error) {
  double *samples = lilt_allocate(fit->cells + 1, sizeof *samples, error);
  bool ok = samples != NULL;
  for (size_t i = 0; ok && i <= fit->cells; i++)
    ok = fit->sampler(fit->context, time_at(fit, (double)i / (double)fit->cells), &samples[i]);
  ok = ok && fit_span(&(Fitter){curve, fit, CHASE_BUDGET, error}, samples, fit->cells, 0, 0);
  lilt_free(samples);
  return ok;
}
