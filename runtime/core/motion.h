// A motion says how a number gets from its start to its goal: an easing, phases, a spring or tracks. It is a
// pure function of time, so any number of animations may share one. A new motion is a struct that begins with
// a lilt_motion, and a lilt_motion_type for it.
#ifndef LILT_MOTION_H
#define LILT_MOTION_H

#include "curve.h"

typedef struct lilt_motion lilt_motion;

// The boundary conditions of one number.
typedef struct lilt_course {
  double from, to;
  double velocity; // at the start
} lilt_course;

// A linear motion is at from + (to - from) * progress + velocity * drift.
typedef struct lilt_weights {
  double progress, drift;
} lilt_weights;

// Where a trace puts the two weights.
enum { LILT_PROGRESS, LILT_DRIFT };

// Times lie within the motion's duration. Entries may be NULL, but `weights` or `value` is needed.
typedef struct lilt_motion_type {
  lilt_weights (*weights)(const lilt_motion *motion, double time, double duration);
  // Per second. Without it, slopes are measured.
  lilt_weights (*slopes)(const lilt_motion *motion, double time);
  // For a motion that is not linear. `index` counts the numbers of the animation.
  bool (*value)(lilt_motion *motion, size_t index, const lilt_course *course, double time, double *value,
                lilt_error *error);
  // How long it takes, whatever it moves. Without it, the animation's options tell.
  double (*duration)(const lilt_motion *motion);
  // How long one number takes, once its start is known. It may choose the goal.
  double (*plan)(lilt_motion *motion, size_t index, lilt_course *course);
  // Fills empty curves for a buffer: with the weights, or if it is absolute with each component.
  bool (*trace)(lilt_motion *motion, double duration, lilt_curve *curves, lilt_error *error);
  // The stagger that it brings along.
  lilt_spread (*spread)(const lilt_motion *motion);
  // When it, or what it is built on, was last redefined.
  uint64_t (*revision)(const lilt_motion *motion);
  // Frees what it holds, but not the struct itself.
  void (*destroy)(lilt_motion *motion);

  bool takes_velocity;
  bool is_absolute;   // its values owe nothing to a start or a goal
  bool stops_at_goal; // though its weights pass it
} lilt_motion_type;

struct lilt_motion {
  const lilt_motion_type *type;
  size_t references;
};

// A zeroed struct of `size` bytes, with one reference.
void *lilt_motion_new(const lilt_motion_type *type, size_t size, lilt_error *error);
lilt_motion *lilt_motion_retain(lilt_motion *motion);
void lilt_motion_release(lilt_motion *motion);

// These two accept NULL, which stands for no motion.
double lilt_motion_duration(const lilt_motion *motion, double otherwise);
uint64_t lilt_motion_revision(const lilt_motion *motion);
// These three are for a motion that has weights.
double lilt_motion_progress(const lilt_motion *motion, double time, double duration);
// The progress that its curve ends on.
double lilt_motion_last(const lilt_motion *motion);
lilt_weights lilt_motion_slopes(const lilt_motion *motion, double time, double duration);

// The seconds between the values that a slope is measured from.
static inline double lilt_slope_step(double duration) { return 1e-6 * (duration < 1 ? duration : 1); }
// The slope at the middle of three values that lie `step` apart, taken on the side that has no jump.
double lilt_slope(double before, double at, double after, double step);

static inline double lilt_course_at(const lilt_course *course, lilt_weights weights) {
  return lilt_lerp(course->from, course->to, weights.progress) + course->velocity * weights.drift;
}

#endif
