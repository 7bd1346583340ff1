// What a buffer's animation shows: its layer over its tails, plus its offsets.
#include "driver.h"

// Only the first pass follows on from what went before.
static bool shows_tails(const Animation *a, Playhead playhead) {
  const BufferAnimation *self = lilt_buffer_animation(a);
  if (self->tails.count == 0 || playhead.is_repeat) return false;
  if (playhead.place == PLACE_START) return a->clock.loops == 1;
  return playhead.place == PLACE_UNDER_WAY && playhead.time < self->layer->latest;
}

static void render(Animation *a, Playhead playhead, double fade, bool may_update, lilt_buffer *out) {
  BufferAnimation *self = lilt_buffer_animation(a);
  Drawing drawing = {.time = lilt_layer_time(playhead),
                     .former_time = lilt_layer_time(self->shown),
                     .spares_waiting = shows_tails(a, playhead)};
  bool is_alone = !drawing.spares_waiting && fade == 0 && !self->bias && playhead.place != PLACE_UNDONE;
  drawing.is_update = may_update && is_alone && self->is_drawn && playhead.place != PLACE_END;
  if (drawing.spares_waiting)
    lilt_tails_draw(&self->tails, playhead.time, lilt_layer_started(self->layer, drawing.time), out);
  if (playhead.place == PLACE_UNDONE) {
    lilt_buffer_assign(out, self->found);
  } else {
    lilt_layer_draw(self->layer, drawing, out);
  }
  if (fade > 0 && self->blend_offset) lilt_buffer_add(out, self->blend_offset, fade);
  if (self->bias) lilt_buffer_add(out, self->bias, 1);
  self->shown = playhead;
  self->shown_fade = fade;
  self->is_drawn = is_alone;
}

void lilt_buffer_render(Animation *a, Playhead playhead, double fade, lilt_buffer *out) {
  render(a, playhead, fade, false, out);
}

void lilt_buffer_show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes) {
  BufferAnimation *self = lilt_buffer_animation(a);
  render(a, playhead, lilt_fade_left(world, a), !a->claims->is_stale, lilt_surface_of(self->target, writes));
  a->claims->is_stale = false;
}

bool lilt_buffer_measure_blend_offset(lilt_world *world, Animation *a, lilt_error *error) {
  BufferAnimation *self = lilt_buffer_animation(a);
  lilt_buffer *target = lilt_surface_of(self->target, NULL);
  if (!self->blend_offset) self->blend_offset = lilt_buffer_new(target->count, target->width, error);
  if (!self->blend_offset) return false;
  lilt_buffer *offset = self->blend_offset;
  lilt_buffer_render(a, lilt_playhead(world, a), 0, offset);
  lilt_runs_evenly(lilt_kernels_in_use()->gap, lilt_runs_over(offset, offset, target), !a->claims->is_stale);
  self->shown_fade = 1;
  self->is_drawn = false;
  return true;
}

void lilt_world_buffer_velocity(const lilt_world *world, const lilt_buffer *buffer, size_t index,
                                double velocity[LILT_MAX_WIDTH]) {
  for (int c = 0; c < LILT_MAX_WIDTH; c++) velocity[c] = 0;
  const Animation *a = lilt_buffer_holder(world, buffer);
  if (!a || index >= buffer->count) return;
  const BufferAnimation *self = lilt_buffer_animation(a);
  Playhead playhead = lilt_playhead(world, a);
  double value[LILT_MAX_WIDTH], own = lilt_layer_time(playhead) - lilt_layer_delay(self->layer, index);
  if (own < -lilt_layer_slack(self->layer) && shows_tails(a, playhead)) {
    lilt_tails_sample(&self->tails, index, playhead.time, value, velocity);
  } else {
    lilt_layer_sample(self->layer, index, own, value, velocity);
  }
  for (int c = 0; c < buffer->width; c++) velocity[c] *= lilt_pace(world, a, NULL);
}
