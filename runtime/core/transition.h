#ifndef LILT_TRANSITION_H
#define LILT_TRANSITION_H

#include "motion.h"

struct lilt_transition {
  lilt_motion motion;
  lilt_transition_def def; // owns its phases and their easings
  double duration;
  uint64_t revision;
};

// Adds one element's progress over its seconds to an empty curve.
bool lilt_transition_trace(const lilt_transition *transition, lilt_curve *curve, lilt_error *error);

#endif
