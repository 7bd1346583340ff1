// A spring as the motion of animations.
#include "spring.h"

#include <math.h>

enum { TRACE_CELLS = 1024 };
static const double TRACE_TOLERANCE = 5e-6;

typedef struct SpringMotion {
  lilt_motion motion;
  lilt_spring spring;
  lilt_spring_rates rates;
  uint64_t revision;
} SpringMotion;

static const SpringMotion *self(const lilt_motion *motion) { return (const SpringMotion *)motion; }

static lilt_weights weights(const lilt_motion *motion, double time, double duration) {
  (void)duration;
  lilt_spring_response response = lilt_spring_respond(&self(motion)->rates, time);
  return (lilt_weights){1 - response.to_offset.value, response.to_velocity.value};
}

static lilt_weights slopes(const lilt_motion *motion, double time) {
  lilt_spring_response response = lilt_spring_respond(&self(motion)->rates, time);
  return (lilt_weights){-response.to_offset.velocity, response.to_velocity.velocity};
}

// With a clamp, each number meets its goal at a time of its own.
static bool clamped_value(lilt_motion *motion, size_t index, const lilt_course *course, double time,
                          double *value, lilt_error *error) {
  (void)index, (void)error;
  *value = lilt_spring_at(&self(motion)->spring, time, course->from, course->to, course->velocity).value;
  return true;
}

static double duration(const lilt_motion *motion) { return lilt_spring_rest_duration(&self(motion)->spring); }

static double plan(lilt_motion *motion, size_t index, lilt_course *course) {
  (void)index;
  if (course->velocity == 0) return course->from == course->to ? 0 : duration(motion);
  return lilt_spring_duration(&self(motion)->spring, course->from, course->to, course->velocity);
}

static bool sample_progress(void *motion, double time, double *value) {
  *value = weights(motion, time, 0).progress;
  return true;
}

static bool sample_drift(void *motion, double time, double *value) {
  *value = weights(motion, time, 0).drift;
  return true;
}

static bool trace(lilt_motion *motion, double seconds, lilt_curve *curves, lilt_error *error) {
  if (!isfinite(seconds))
    return LILT_FAIL(error, "stagger needs a spring that comes to rest, so give it damping");
  double frequency = self(motion)->spring.frequency;
  lilt_fit progress = {sample_progress, motion, 0, seconds, TRACE_TOLERANCE, TRACE_CELLS};
  lilt_fit drift = {sample_drift, motion, 0, seconds, TRACE_TOLERANCE / frequency, TRACE_CELLS};
  return lilt_curve_add_fit(&curves[LILT_PROGRESS], &progress, error) &&
         lilt_curve_add_fit(&curves[LILT_DRIFT], &drift, error);
}

static uint64_t revision(const lilt_motion *motion) { return self(motion)->revision; }

#define SPRING_TYPE                                                                                          \
  .weights = weights, .slopes = slopes, .duration = duration, .plan = plan, .trace = trace,                  \
  .revision = revision, .takes_velocity = true

static const lilt_motion_type free_type = {SPRING_TYPE};
static const lilt_motion_type clamped_type = {SPRING_TYPE, .value = clamped_value, .stops_at_goal = true};

static void assign(SpringMotion *motion, const lilt_spring *spring) {
  motion->motion.type = spring->clamp ? &clamped_type : &free_type;
  motion->spring = *spring;
  motion->rates = lilt_spring_rates_of(spring);
}

lilt_motion *lilt_spring_motion_new(const lilt_spring *spring, lilt_error *error) {
  if (!lilt_spring_check(spring, error)) return NULL;
  SpringMotion *motion = lilt_motion_new(&free_type, sizeof *motion, error);
  if (!motion) return NULL;
  assign(motion, spring);
  return &motion->motion;
}

const lilt_spring *lilt_spring_motion_get(const lilt_motion *motion) { return &self(motion)->spring; }

void lilt_spring_motion_set(lilt_motion *motion, const lilt_spring *spring) {
  assert(motion->type == &free_type || motion->type == &clamped_type);
  assign((SpringMotion *)motion, spring);
  ((SpringMotion *)motion)->revision = lilt_next_revision();
}
