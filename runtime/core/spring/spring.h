#ifndef LILT_SPRING_H
#define LILT_SPRING_H

#include "core/motion.h"

// ---- spring.c

// What the closed form needs of a spring.
typedef struct lilt_spring_rates {
  double decay, stiffness;
  double beat; // the damped frequency; if it does not swing, half the gap between its two rates of decay
  double per_beat;
  bool swings;
} lilt_spring_rates;

// An unclamped spring is linear in how it starts, so two responses describe every element at one time.
typedef struct lilt_spring_response {
  lilt_spring_state to_offset;   // started at rest, 1 from the goal
  lilt_spring_state to_velocity; // started on the goal, at velocity 1
} lilt_spring_response;

// Refuses what no constructor makes.
bool lilt_spring_check(const lilt_spring *spring, lilt_error *error);
lilt_spring_rates lilt_spring_rates_of(const lilt_spring *spring);
lilt_spring_response lilt_spring_respond(const lilt_spring_rates *rates, double time);
// The time to rest from a standstill, which depends on nothing but the spring.
double lilt_spring_rest_duration(const lilt_spring *spring);

// ---- motion.c

lilt_motion *lilt_spring_motion_new(const lilt_spring *spring, lilt_error *error);
const lilt_spring *lilt_spring_motion_get(const lilt_motion *motion);
// Redefinition, as lilt_ease_swap.
void lilt_spring_motion_set(lilt_motion *motion, const lilt_spring *spring);

#endif
