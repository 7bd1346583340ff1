#ifndef LILT_FLING_H
#define LILT_FLING_H

#include "motion.h"

// For `count` numbers, which start at their velocities. `limits` may be NULL. `spring` is a spring's motion.
lilt_motion *lilt_fling_motion_new(double time_constant, const lilt_limits *limits, size_t count,
                                   lilt_motion *spring, lilt_error *error);

#endif
