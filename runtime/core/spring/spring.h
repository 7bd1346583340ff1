#ifndef LILT_SPRING_H
#define LILT_SPRING_H

#include "core/base.h"

// An unclamped spring is linear in how it starts, so two responses describe every element at one time.
typedef struct lilt_spring_response {
  lilt_spring_state to_offset;   // started at rest, 1 from the goal
  lilt_spring_state to_velocity; // started on the goal, at velocity 1
} lilt_spring_response;

lilt_spring_response lilt_spring_respond(const lilt_spring *spring, double time);
// A time to rest that holds for any start and velocity.
double lilt_spring_longest_duration(const lilt_spring *spring);
// The time to rest from a standstill, which depends on nothing but the spring.
double lilt_spring_rest_duration(const lilt_spring *spring);

#endif
