// Lets a tool follow the clocks of a world's animations, as the studio does for its lanes.
#ifndef LILT_WORLD_OBSERVE_H
#define LILT_WORLD_OBSERVE_H

#include "core/lilt.h"

// How an animation's clock stands. It holds until the next observation of the same animation.
typedef struct lilt_observation {
  uint64_t serial;
  bool running;
  double now;        // on the world's clock
  double time, rate; // its own time, and how fast that runs
  double duration;   // of one pass
} lilt_observation;

// Must not call the library.
typedef void lilt_observer(void *user, const lilt_observation *observation);

// The observer hears of every change to a clock, and may hear the same more than once. NULL removes it.
void lilt_world_observe(lilt_world *world, lilt_observer *observer, void *user);

#endif
