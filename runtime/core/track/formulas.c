// The built-in interpolators, over one span.
#include "track.h"

#include "core/color.h"
#include "core/quat.h"

#include <string.h>

// The tangents are scaled to the span.
static double hermite(double from, double leaving, double arriving, double to, double u) {
  double gap = to - from;
  return lilt_cubic_at(
      (double[]){from, leaving, 3 * gap - 2 * leaving - arriving, leaving + arriving - 2 * gap}, u);
}

// A key's slope is that between its neighbours. At an end or a cut, the key stands in for the one it lacks.
static void catmull_rom(const lilt_track_def *def, size_t span, double u, double *values) {
  const double *times = def->times + span, *from = def->values + span * def->width, *to = from + def->width;
  bool has_before = span > 0 && times[-1] < times[0],
       has_after = span + 2 < def->count && times[2] > times[1];
  const double *before = has_before ? from - def->width : from, *after = has_after ? to + def->width : to;
  double length = times[1] - times[0];
  double leaving = has_before ? length / (times[1] - times[-1]) : 1;
  double arriving = has_after ? length / (times[2] - times[0]) : 1;
  for (size_t c = 0; c < def->width; c++)
    values[c] = hermite(from[c], (to[c] - before[c]) * leaving, (after[c] - from[c]) * arriving, to[c], u);
}

static void cubic(const lilt_track_def *def, size_t span, double u, double *values) {
  double length = def->times[span + 1] - def->times[span];
  for (size_t c = 0; c < def->width; c++) {
    size_t first = span * def->width + c, second = first + def->width;
    double from = def->values[first], to = def->values[second], leaving = 0, arriving = 0;
    bool tangents = def->interpolator == LILT_HERMITE;
    if (def->out) leaving = tangents ? def->out[first] * length : 3 * (def->out[first] - from);
    if (def->in) arriving = tangents ? def->in[second] * length : 3 * (to - def->in[second]);
    values[c] = hermite(from, leaving, arriving, to, u);
  }
}

static void color(const lilt_keys *keys, size_t span, double u, double *values) {
  const double *from = keys->converted + 4 * span;
  double rgba[4];
  lilt_color_blend(keys->def.space, from, from + 4, u, rgba);
  memcpy(values, rgba, keys->def.width * sizeof *values);
}

void lilt_keys_blend(const lilt_keys *keys, size_t span, double u, double *values) {
  const lilt_track_def *def = &keys->def;
  size_t width = def->width;
  const double *from = (keys->converted ? keys->converted : def->values) + span * width, *to = from + width;
  switch (def->interpolator) {
  case LILT_STEP: memcpy(values, from, width * sizeof *values); break;
  case LILT_CATMULL_ROM: catmull_rom(def, span, u, values); break;
  case LILT_SLERP: lilt_quat_slerp(from, to, u, values); break;
  case LILT_NLERP: lilt_quat_nlerp(from, to, u, values); break;
  case LILT_ARC: lilt_vector_arc(from, to, width, u, values); break;
  case LILT_HERMITE:
  case LILT_BEZIER: cubic(def, span, u, values); break;
  case LILT_SPLINE: lilt_spline_at(&keys->spline, width, span, u, values); break;
  case LILT_COLOR: color(keys, span, u, values); break;
  default: lilt_vector_lerp(from, to, width, u, values);
  }
}
