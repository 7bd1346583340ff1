// A layer is the motion of a buffer's elements as a pure function of time. Each element starts after a delay
// of its own. An animation has one, and keeps those of the animations that it took over from, which its
// elements follow until their delays end.
#ifndef LILT_LAYER_H
#define LILT_LAYER_H

#include "core/buffer.h"
#include "core/stagger.h"
#include "core/value.h"

// Elements with any delays are drawn in blocks, which are passed over while all of theirs wait or rest.
enum { BLOCK_SIZE = 512 };

typedef struct DelayRange {
  float earliest, latest;
} DelayRange;

typedef struct Layer {
  size_t references;
  lilt_motion *motion;
  size_t count;
  int width;
  lilt_value_type type;
  double duration; // of one element

  double each;         // element i waits i times this,
  lilt_buffer *delays; // or else this long
  DelayRange *blocks;
  double latest;
  bool follows_motion; // the delays are those of the motion's stagger

  // An absolute motion has none of these five, but the same first and last values for all.
  lilt_buffer *from, *to;
  lilt_buffer *start, *end; // those two in the coordinates of their kind, or else they themselves
  lilt_buffer *velocity;    // NULL if it is all zero
  double first[LILT_MAX_WIDTH], last[LILT_MAX_WIDTH];

  lilt_curve curves[LILT_MAX_WIDTH];  // as the motion traces them; empty if one weight serves all
  lilt_table *tables[LILT_MAX_WIDTH]; // of those, for many elements with any delays
} Layer;

// Minus infinity is before every delay, and infinity is after the end.
typedef struct Drawing {
  double time;
  bool is_update; // the buffer shows `former_time`, so what waits or rests is left as it is
  double former_time;
  size_t first;        // elements before it may be left out
  bool spares_waiting; // as a layer beneath has drawn those
} Drawing;

// ---- layer.c

// With the delays that the options give, but no endpoints, and not yet traced.
Layer *lilt_layer_new(lilt_motion *motion, double duration, const lilt_buffer *target,
                      const lilt_options *options, lilt_error *error);
Layer *lilt_layer_retain(Layer *layer);
void lilt_layer_release(Layer *layer);
// Takes up the motion's stagger, if that is the one in use. One from a point needs `positions`, or is left as
// it is.
bool lilt_layer_follow_spread(Layer *layer, const lilt_buffer *positions, lilt_error *error);
// Sets the duration, and traces the motion if that is needed. A failure changes nothing.
bool lilt_layer_trace(Layer *layer, double duration, lilt_error *error);
size_t lilt_layer_bytes(const Layer *layer);

static inline bool lilt_layer_is_absolute(const Layer *layer) { return layer->motion->type->is_absolute; }

static inline double lilt_layer_delay(const Layer *layer, size_t index) {
  return layer->delays ? layer->delays->data[index] : layer->each * (double)index;
}

// Instants count as one within this. Delays in a buffer are only floats.
static inline double lilt_layer_slack(const Layer *layer) {
  return LILT_TICK + (layer->delays ? 2e-7 * layer->latest : 0);
}

// The numbers of one element at its own time, and unless `velocity` is NULL their slopes.
void lilt_layer_sample(const Layer *layer, size_t index, double time, double *value, double *velocity);

// ---- draw.c

void lilt_layer_draw(const Layer *layer, Drawing drawing, lilt_buffer *out);
// For plain numbers with no `delays`, as lilt_layer_sample but faster. `velocity` is all zero so far.
void lilt_layer_draw_velocity(const Layer *layer, double time, const lilt_buffer *values,
                              lilt_buffer *velocity);

#endif
