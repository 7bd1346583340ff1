// Turns a track into piecewise cubics, span by span, so that its corners and cuts stay sharp.
#include "track.h"

#include <math.h>

// Lua curves and easings may hold narrow features; the rest is smooth between keys.
enum { PROBES_IF_UNKNOWN = 8192, PROBES_IF_SMOOTH = 256, FEWEST_CELLS = 8 };
static const double TOLERANCE = 2e-5; // of a channel's range
static const double NOISE = 1e-9;     // of the largest value

typedef struct Tracer {
  lilt_track *track;
  size_t cursor, channel;
  double last; // the instant before the span's end
  double low[LILT_MAX_WIDTH], high[LILT_MAX_WIDTH];
  lilt_error *error;
} Tracer;

static bool sample(void *context, double time, double *value) {
  Tracer *tracer = context;
  double values[LILT_MAX_WIDTH];
  if (!lilt_track_at(tracer->track, fmin(time, tracer->last), &tracer->cursor, values, tracer->error))
    return false;
  for (size_t c = 0; c < tracer->track->keys.def.width; c++) {
    tracer->low[c] = fmin(tracer->low[c], values[c]);
    tracer->high[c] = fmax(tracer->high[c], values[c]);
  }
  *value = values[tracer->channel];
  return true;
}

// The span that ends at a key; for the first, that is the wait from time 0.
static lilt_fit fit_before(Tracer *tracer, size_t key) {
  const lilt_track_def *def = &tracer->track->keys.def;
  bool smooth = def->interpolator != LILT_CUSTOM && !def->eases && !def->constant_speed;
  lilt_fit fit = {sample,          tracer, key > 0 ? fmax(def->times[key - 1], 0) : 0,
                  def->times[key], 0,      FEWEST_CELLS};
  while (key > 0 && fit.cells * def->count < (smooth ? PROBES_IF_SMOOTH : PROBES_IF_UNKNOWN)) fit.cells *= 2;
  tracer->last = nextafter(fit.end - 2 * LILT_TICK, -INFINITY);
  return fit;
}

static bool find_range(Tracer *tracer) {
  for (size_t key = 0; key < tracer->track->keys.def.count; key++) {
    lilt_fit fit = fit_before(tracer, key);
    double value;
    for (size_t i = 0; fit.start < fit.end && i <= fit.cells; i++)
      if (!sample(tracer, lilt_lerp(fit.start, fit.end, (double)i / (double)fit.cells), &value)) return false;
  }
  return true;
}

bool lilt_track_trace(lilt_track *track, lilt_curve *curves, lilt_error *error) {
  const lilt_track_def *def = &track->keys.def;
  Tracer tracer = {.track = track, .error = error};
  for (size_t c = 0; c < LILT_MAX_WIDTH; c++) tracer.high[c] = -(tracer.low[c] = INFINITY);
  if (!find_range(&tracer)) return false;
  double largest = 0;
  for (size_t c = 0; c < def->width; c++) largest = fmax(largest, fmax(tracer.high[c], -tracer.low[c]));

  for (size_t c = 0; c < def->width; c++) {
    tracer.channel = c;
    double tolerance = TOLERANCE * (tracer.high[c] - tracer.low[c]) + NOISE * largest;
    for (size_t key = 0; key < def->count; key++) {
      lilt_fit fit = fit_before(&tracer, key);
      fit.tolerance = tolerance;
      if (fit.start < fit.end && !lilt_curve_add_fit(&curves[c], &fit, error)) return false;
    }
  }
  return true;
}
