// Makes the animation of a buffer.
#include "driver.h"

#include "core/drivers/drivers.h"

static void show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes) {
  if (a->claims->state == CLAIM_HELD) lilt_buffer_show(world, a, playhead, writes);
}

static void show_claim(lilt_world *world, Animation *a, uint32_t index, Playhead playhead, Writes *writes) {
  (void)index;
  lilt_buffer_show(world, a, playhead, writes);
  a->claims->is_stale = true;
}

static bool preview(lilt_world *world, Animation *a, uint32_t index, Writes *writes) {
  (void)index;
  const BufferAnimation *self = lilt_buffer_animation(a);
  if (!self->has_start) return false;
  bool holds = a->claims->state == CLAIM_HELD;
  lilt_buffer_show(world, a, holds ? lilt_playhead(world, a) : lilt_clock_edge(&a->clock, PLACE_START),
                   writes);
  return true;
}

static bool refresh(Animation *a, lilt_error *error) {
  if (!a->parent && !lilt_layer_follow_spread(lilt_buffer_animation(a)->layer, NULL, error)) return false;
  return lilt_buffer_plan(a, a->stage == STAGE_RUNNING, error);
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  BufferAnimation *self = lilt_buffer_animation(a);
  lilt_buffer *buffers[] = {self->target, self->given_velocity, self->found, self->blend_offset, self->bias};
  for (size_t i = 0; i < LILT_COUNT(buffers); i++) lilt_buffer_release(buffers[i]);
  lilt_tails_free(&self->tails);
  lilt_layer_release(self->layer);
}

static const Driver driver = {.begin = lilt_buffer_begin,
                              .show = show,
                              .show_claim = show_claim,
                              .preview = preview,
                              .refresh = refresh,
                              .measure_blend_offset = lilt_buffer_measure_blend_offset,
                              .destroy = destroy};

static bool set_coordinates(Layer *layer, lilt_error *error) {
  lilt_kind kind = layer->type.kind;
  if (kind == LILT_RGB && layer->width < 3)
    return LILT_FAIL(error, "space is for colours, which need a buffer of width 3 or 4");
  if (kind != LILT_NUMBER && kind != LILT_ANGLE && kind != LILT_RGB)
    return LILT_FAIL(error, "a buffer holds numbers, angles or colours");
  layer->start =
      kind == LILT_RGB ? lilt_buffer_new(layer->count, layer->width, error) : lilt_buffer_retain(layer->from);
  layer->end = kind == LILT_NUMBER ? lilt_buffer_retain(layer->to)
                                   : lilt_buffer_new(layer->count, layer->width, error);
  return layer->start && layer->end;
}

static bool set_goal(Animation *a, const lilt_buffer *goal, const lilt_options *options, lilt_error *error) {
  BufferAnimation *self = lilt_buffer_animation(a);
  Layer *layer = self->layer;
  layer->type = lilt_type_of(options, 0, true);
  self->has_start = options->start_buffer != NULL;
  if (!lilt_buffer_copy_like(&layer->to, goal, "goal", self->target, error) ||
      !lilt_buffer_copy_like(&layer->from, options->start_buffer, "start", self->target, error) ||
      !set_coordinates(layer, error))
    return false;
  if (!options->velocity_buffer) return true;
  if (!a->motion->type->takes_velocity) return LILT_FAIL(error, "velocity is for a spring");
  return lilt_buffer_copy_like(&self->given_velocity, options->velocity_buffer, "velocity", self->target,
                               error) &&
         lilt_buffer_copy_like(&layer->velocity, NULL, "velocity", self->target, error);
}

static bool set_up(Animation *a, lilt_buffer *buffer, const lilt_buffer *goal, const lilt_options *options,
                   lilt_error *error) {
  BufferAnimation *self = lilt_buffer_animation(a);
  a->claims->object = buffer;
  self->target = lilt_buffer_retain(buffer);
  self->layer = lilt_layer_new(a->motion, a->clock.duration, buffer, options, error);
  if (!self->layer) return false;
  if (goal && !set_goal(a, goal, options, error)) return false;
  if (options->timeline.serial && !lilt_buffer_copy_like(&self->found, NULL, "buffer", buffer, error))
    return false;
  return lilt_buffer_plan(a, false, error);
}

lilt_animation lilt_animate_buffer(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *goal,
                                   lilt_motion *motion, const lilt_options *options, lilt_error *error) {
  assert(motion->type->trace && motion->type->is_absolute == !goal);
  Animation *a = lilt_prepare(world, &driver, sizeof(BufferAnimation), 1, motion, options, error);
  // In a callback, a buffer still shows the last frame.
  bool is_stale = world->updating && (goal == buffer || options->spread);
  bool ready = a && (!is_stale || lilt_buffer_catch_up(world, buffer, error));
  if (goal == buffer) goal = lilt_surface_of(buffer, NULL);
  return lilt_launch(world, a, ready && set_up(a, buffer, goal, options, error), options, error);
}
