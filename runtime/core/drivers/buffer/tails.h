// The motions that a buffer's elements go on with until their own delays end, newest first.
#ifndef LILT_TAILS_H
#define LILT_TAILS_H

#include "core/world/clock.h"
#include "layer.h"

enum { MAX_TAILS = 256, MAX_TAIL_MEBIBYTES = 256 };

// A layer of an animation that was taken over, running on as that would have.
typedef struct Tail {
  Layer *layer;
  Clock clock;
  double time, pace; // its own time is time + pace * that of the heir
} Tail;

typedef struct Tails {
  Tail *items;
  size_t count;
} Tails;

// `newest` is what is being taken over, and `older` are its own tails. Past a limit, some are left out.
bool lilt_tails_inherit(Tails *tails, Tail newest, const Tails *older, lilt_error *error);
void lilt_tails_free(Tails *tails);
// Draws at least the elements from `first` on.
void lilt_tails_draw(const Tails *tails, double time, size_t first, lilt_buffer *out);
// One element, as lilt_layer_sample.
void lilt_tails_sample(const Tails *tails, size_t index, double time, double *value, double *velocity);

// A layer's time for a playhead.
static inline double lilt_layer_time(Playhead playhead) {
  if (playhead.place == PLACE_UNDER_WAY) return playhead.time;
  return playhead.place == PLACE_END ? INFINITY : -INFINITY;
}

// How many elements, from the first on, are sure to have started.
static inline size_t lilt_layer_started(const Layer *layer, double time) {
  if (layer->delays) return time >= layer->latest ? layer->count : 0;
  return lilt_stagger_reached((lilt_stagger){time, layer->each, layer->count, NULL}, 0);
}

#endif
