// The spring interpolator's mass, between two springs and two dampers. Times are in model seconds.
#ifndef LILT_SPRING_MODEL_H
#define LILT_SPRING_MODEL_H

#include "core/base.h"

// It is stepped on a fixed grid from its last restart, so when it is asked has no bearing on its way.
typedef struct lilt_spring_model {
  double stiffness, dampening; // of both springs, and of both dampers
  double step;
  uint64_t steps;
  lilt_spring_state offset; // from the goal, after those steps, in units of the rest position
  double calm_from;         // no step since this time has ended far from the goal
} lilt_spring_model;

bool lilt_spring_model_check(const lilt_spring_interpolator_def *def, lilt_error *error);
// Its time is 0 again, and it has been near its goal for `calm` seconds, if it is near now.
void lilt_spring_model_restart(lilt_spring_model *model, const lilt_spring_interpolator_def *def,
                               lilt_spring_state offset, double calm);
// The offset at a time. It cannot go back by more than a step.
lilt_spring_state lilt_spring_model_advance(lilt_spring_model *model, double time);
// When it comes to rest, unless it strays before then.
double lilt_spring_model_earliest_rest(const lilt_spring_model *model);

#endif
