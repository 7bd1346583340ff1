#ifndef LILT_EASE_H
#define LILT_EASE_H

#include "core/motion.h"

// `t` lies in 0..1. A jump between `t` and `t + slack` counts as passed.
typedef double lilt_formula(const lilt_ease *ease, double t, double slack);

// What a redefinition exchanges.
typedef struct lilt_shape {
  lilt_formula *formula;
  double parameters[4];
  lilt_curve table; // for the shapes that are tables; their parameters[0] is the value at 1
  lilt_curve guess; // for a Bézier: its parameter by time, roughly, in even pieces
  lilt_ease *inner; // for reverse and mirror
  char *css;        // the exact form, or NULL
} lilt_shape;

struct lilt_ease {
  lilt_motion motion;
  lilt_shape shape;
  uint64_t revision;
};

// Takes over what the shape owns, even on failure. `css` is copied, and may be NULL.
lilt_ease *lilt_ease_make(lilt_shape shape, const char *css, lilt_error *error);
lilt_ease *lilt_ease_from_table(lilt_curve table, double last, const char *css, lilt_error *error);
// NULL, with no message, if the name is unknown.
lilt_formula *lilt_ease_find_formula(const char *name);

// Its value so many seconds into a duration.
static inline double lilt_ease_after(const lilt_ease *ease, double seconds, double duration) {
  // Only a table can jump, and a division is much of what a formula costs.
  double slack = ease->shape.table.count > 0 || ease->shape.inner ? LILT_JUMP_SLACK / duration : 0;
  return ease->shape.formula(ease, lilt_clamp(seconds / duration, 0, 1), slack);
}

// When the easing, or one that it is built on, was last redefined.
uint64_t lilt_ease_revision(const lilt_ease *ease);
// Adds the easing to the end of a curve.
bool lilt_ease_trace(const lilt_ease *ease, lilt_curve *curve, lilt_frame frame, lilt_error *error);

#endif
