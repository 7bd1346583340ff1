// Animations of whole buffers. Their one claim stands for the buffer.
#ifndef LILT_BUFFER_DRIVER_H
#define LILT_BUFFER_DRIVER_H

#include "core/world/lifecycle.h"
#include "sum.h"
#include "tails.h"

typedef struct BufferAnimation {
  lilt_buffer *target;
  Layer *layer;
  Tails tails;
  bool has_start;
  // These are NULL until they are needed.
  lilt_buffer *given_velocity;
  lilt_buffer *found; // by a step, which puts it back on a rewind
  lilt_buffer *blend_offset, *bias;
  // What the target shows.
  Playhead shown;
  double shown_fade;
  bool is_drawn; // by the layer alone, so that what waits or rests can be left as it is
} BufferAnimation;

static inline BufferAnimation *lilt_buffer_animation(const Animation *a) { return a->state; }

// The animation that holds a buffer, or NULL. Only this driver takes claims on buffers.
static inline Animation *lilt_buffer_holder(const lilt_world *world, const lilt_buffer *buffer) {
  const Claim *holder = lilt_find_holder(world, buffer, 0);
  return holder ? lilt_claimant(world, holder) : NULL;
}

// ---- show.c

// Draws all of it, with that share of its blend offset.
void lilt_buffer_render(Animation *a, Playhead playhead, double fade, lilt_buffer *out);
void lilt_buffer_show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes);
bool lilt_buffer_measure_blend_offset(lilt_world *world, Animation *a, lilt_error *error);

// ---- begin.c

// Brings what lies beneath a buffer's offsets to the present instant, but spares what the user has set.
bool lilt_buffer_catch_up(lilt_world *world, lilt_buffer *buffer, lilt_error *error);
bool lilt_buffer_begin(lilt_world *world, Animation *a, Member *member);
// Traces the motion, and sets the animation's duration. `has_begun` says whether the start is known.
bool lilt_buffer_plan(Animation *a, bool has_begun, lilt_error *error);

#endif
