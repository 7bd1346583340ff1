#ifndef LILT_FLING_H
#define LILT_FLING_H

#include "motion.h"

// For `count` numbers, which start at their velocities. `limits` may be NULL. `spring` is a spring's motion,
// which takes over at a bound, or with `snaps_by_spring` goes all the way to a snapped goal.
lilt_motion *lilt_fling_motion_new(double time_constant, const lilt_limits *limits, size_t count,
                                   lilt_motion *spring, bool snaps_by_spring, lilt_error *error);

#endif
