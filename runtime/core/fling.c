// A fling as a motion. Coasting, x + vτ(1 − e^(−t/τ)), is a critically damped spring of frequency 1 / τ whose
// goal is x + vτ. So that spring also serves with a snapped goal, and leaves at the same velocity.
#include "fling.h"

#include "spring/spring.h"

#include <math.h>
#include <string.h>

typedef struct FlingNumber {
  lilt_limits limits;
  double coast_goal;
  double bounce_time; // when the spring takes over, or infinity
  lilt_spring_state at_bounce;
} FlingNumber;

typedef struct Fling {
  lilt_motion motion;
  lilt_spring coast;
  lilt_motion *spring;
  bool has_bounds, snaps_by_spring;
  FlingNumber numbers[];
} Fling;

static double snapped(const lilt_limits *limits, double value) {
  if (limits->snap_step > 0) return round(value / limits->snap_step) * limits->snap_step;
  double best = limits->snap_count > 0 ? limits->snap_points[0] : value;
  for (size_t i = 1; i < limits->snap_count; i++)
    if (fabs(limits->snap_points[i] - value) < fabs(best - value)) best = limits->snap_points[i];
  return best;
}

static lilt_spring_state coast(const Fling *fling, const FlingNumber *number, const lilt_course *course,
                               double time) {
  return lilt_spring_at(&fling->coast, time, course->from, number->coast_goal, course->velocity);
}

// When it first passes a bound on the side `sign`, between two times at which it heads one way.
static double find_passing(const Fling *fling, const FlingNumber *number, const lilt_course *course,
                           double sign, double low, double high) {
  double bound = sign > 0 ? number->limits.max : number->limits.min;
  if (sign * (coast(fling, number, course, high).value - bound) <= 0) return INFINITY;
  if (sign * (coast(fling, number, course, low).value - bound) >= 0) return low;
  for (int i = 0; i < 60; i++) {
    double middle = (low + high) / 2;
    bool is_past = sign * (coast(fling, number, course, middle).value - bound) > 0;
    low = is_past ? low : middle;
    high = is_past ? middle : high;
  }
  return high;
}

static double find_bounce(const Fling *fling, const FlingNumber *number, const lilt_course *course) {
  static const double LAST = 40; // time constants, after which a double shows no more motion
  double tau = 1 / fling->coast.frequency, offset = course->from - number->coast_goal;
  double turn = tau - offset / (course->velocity + offset / tau);
  turn = turn > 0 && turn < LAST * tau ? turn : LAST * tau;
  double first = INFINITY;
  for (int sign = -1; sign <= 1; sign += 2) {
    first = fmin(first, find_passing(fling, number, course, sign, 0, turn));
    first = fmin(first, find_passing(fling, number, course, sign, turn, LAST * tau));
  }
  return first;
}

static double plan(lilt_motion *motion, size_t index, lilt_course *course) {
  Fling *fling = (Fling *)motion;
  FlingNumber *number = &fling->numbers[index];
  number->coast_goal = snapped(&number->limits, course->from + course->velocity / fling->coast.frequency);
  number->bounce_time = fling->has_bounds ? find_bounce(fling, number, course) : INFINITY;
  bool snaps = number->limits.snap_step > 0 || number->limits.snap_count > 0;
  if (snaps && fling->snaps_by_spring) number->bounce_time = 0;
  course->to = lilt_clamp(number->coast_goal, number->limits.min, number->limits.max);
  if (isinf(number->bounce_time))
    return lilt_spring_duration(&fling->coast, course->from, course->to, course->velocity);
  number->at_bounce = coast(fling, number, course, number->bounce_time);
  return number->bounce_time + lilt_spring_duration(lilt_spring_motion_get(fling->spring),
                                                    number->at_bounce.value, course->to,
                                                    number->at_bounce.velocity);
}

static bool value(lilt_motion *motion, size_t index, const lilt_course *course, double time, double *value,
                  lilt_error *error) {
  (void)error;
  const Fling *fling = (const Fling *)motion;
  const FlingNumber *number = &fling->numbers[index];
  lilt_spring_state state = number->at_bounce;
  if (time < number->bounce_time) {
    state = coast(fling, number, course, time);
  } else {
    const lilt_spring *spring = lilt_spring_motion_get(fling->spring);
    state = lilt_spring_at(spring, time - number->bounce_time, state.value, course->to, state.velocity);
  }
  *value = state.value;
  return true;
}

static double duration(const lilt_motion *motion) {
  const Fling *fling = (const Fling *)motion;
  return lilt_spring_rest_duration(&fling->coast) +
         (fling->has_bounds || fling->snaps_by_spring ? lilt_motion_duration(fling->spring, 0) : 0);
}

static uint64_t revision(const lilt_motion *motion) {
  return lilt_motion_revision(((const Fling *)motion)->spring);
}

static void destroy(lilt_motion *motion) { lilt_motion_release(((Fling *)motion)->spring); }

static const lilt_motion_type type = {.value = value,
                                      .duration = duration,
                                      .plan = plan,
                                      .revision = revision,
                                      .destroy = destroy,
                                      .takes_velocity = true};

static bool check_limits(const lilt_limits *limits, lilt_error *error) {
  if (!(limits->min <= limits->max && limits->min < INFINITY && limits->max > -INFINITY))
    return LILT_FAIL(error, "a fling's min, %g, must not be above its max, %g", limits->min, limits->max);
  for (size_t i = 0; i < limits->snap_count; i++)
    if (!lilt_require_finite(limits->snap_points[i], "a point to snap to", error)) return false;
  return lilt_require_nonnegative(limits->snap_step, "snap", error);
}

lilt_limits lilt_limits_default(void) { return (lilt_limits){.min = -INFINITY, .max = INFINITY}; }

// Members of a group tend to share one list.
static bool has_own_points(const lilt_limits *limits, size_t index) {
  return index == 0 || limits[index].snap_points != limits[index - 1].snap_points ||
         limits[index].snap_count != limits[index - 1].snap_count;
}

lilt_motion *lilt_fling_motion_new(double time_constant, const lilt_limits *limits, size_t count,
                                   lilt_motion *spring, bool snaps_by_spring, lilt_error *error) {
  if (!lilt_require_within(time_constant, "time_constant", 1e-6, 1e6, error)) return NULL;
  size_t point_count = 0;
  for (size_t i = 0; limits && i < count; i++) {
    if (!check_limits(&limits[i], error)) return NULL;
    if (has_own_points(limits, i)) point_count += limits[i].snap_count;
  }
  Fling *fling = lilt_motion_new(
      &type, sizeof *fling + count * sizeof(FlingNumber) + point_count * sizeof(double), error);
  if (!fling) return NULL;
  fling->coast = (lilt_spring){.frequency = 1 / time_constant, .ratio = 1};
  fling->spring = lilt_motion_retain(spring);
  fling->snaps_by_spring = snaps_by_spring;
  double *points = (double *)(fling->numbers + count);
  for (size_t i = 0; i < count; i++) {
    lilt_limits *own = &fling->numbers[i].limits;
    *own = limits ? limits[i] : lilt_limits_default();
    if (isfinite(own->min) || isfinite(own->max)) fling->has_bounds = true;
    if (own->snap_count == 0) continue;
    if (has_own_points(limits, i)) {
      own->snap_points = memcpy(points, own->snap_points, own->snap_count * sizeof *points);
      points += own->snap_count;
    } else {
      own->snap_points = fling->numbers[i - 1].limits.snap_points;
    }
  }
  return &fling->motion;
}
