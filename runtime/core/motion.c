#include "motion.h"

#include <math.h>

void *lilt_motion_new(const lilt_motion_type *type, size_t size, lilt_error *error) {
  assert(size >= sizeof(lilt_motion) && (type->weights || type->value));
  lilt_motion *motion = lilt_allocate(1, size, error);
  if (motion) *motion = (lilt_motion){.type = type, .references = 1};
  return motion;
}

lilt_motion *lilt_motion_retain(lilt_motion *motion) {
  motion->references++;
  return motion;
}

void lilt_motion_release(lilt_motion *motion) {
  if (!motion) return;
  assert(motion->references > 0);
  motion->references--;
  if (motion->references > 0) return;
  if (motion->type->destroy) motion->type->destroy(motion);
  lilt_free(motion);
}

double lilt_motion_duration(const lilt_motion *motion, double otherwise) {
  return motion && motion->type->duration ? motion->type->duration(motion) : otherwise;
}

uint64_t lilt_motion_revision(const lilt_motion *motion) {
  return motion && motion->type->revision ? motion->type->revision(motion) : 0;
}

double lilt_motion_progress(const lilt_motion *motion, double time, double duration) {
  double progress = motion->type->weights(motion, time, duration).progress;
  if (motion->type->value)
    motion->type->value((lilt_motion *)motion, 0, &(lilt_course){0, 1, 0}, time, &progress, NULL);
  return progress;
}

double lilt_motion_last(const lilt_motion *motion) {
  if (motion->type->takes_velocity) return 1;
  double duration = lilt_motion_duration(motion, 1), last = lilt_motion_progress(motion, duration, duration);
  // Such as sin(π), which is meant to leave nothing.
  return fabs(last - round(last)) < 1e-12 ? round(last) : last;
}

double lilt_slope(double before, double at, double after, double step) {
  double left = (at - before) / step, right = (after - at) / step;
  double slope = fabs(left) < fabs(right) ? left : right;
  return isfinite(slope) ? slope : 0;
}

lilt_weights lilt_motion_slopes(const lilt_motion *motion, double time, double duration) {
  const lilt_motion_type *type = motion->type;
  if (type->slopes) return type->slopes(motion, time);
  double step = lilt_slope_step(duration);
  lilt_weights before = type->weights(motion, fmax(time - step, 0), duration);
  lilt_weights at = type->weights(motion, time, duration);
  lilt_weights after = type->weights(motion, fmin(time + step, duration), duration);
  return (lilt_weights){lilt_slope(before.progress, at.progress, after.progress, step),
                        lilt_slope(before.drift, at.drift, after.drift, step)};
}
