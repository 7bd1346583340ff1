// Animations that add to a buffer. Each draws a layer that starts from zero into a share of the sum.
#include "driver.h"

#include "core/drivers/drivers.h"

typedef struct Additive {
  lilt_buffer *target;
  Layer *layer;
  Share share;
  bool is_drawn;
  double drawn_time;
} Additive;

static Additive *self_of(const Animation *a) { return a->state; }

static bool is_zero(const lilt_buffer *buffer) {
  for (size_t i = 0; i < buffer->stride * buffer->width; i++)
    if (buffer->data[i] != 0) return false;
  return true;
}

// The holder would draw over what has been left in the buffer, unless it adds that from now on.
static void bias_holder(lilt_world *world, const Animation *a, double sign) {
  const lilt_buffer *values = self_of(a)->share.values;
  const Claim *writer = lilt_find_writer(world, a, a->claims);
  if (!writer || is_zero(values)) return;
  BufferAnimation *held = lilt_buffer_animation(lilt_claimant(world, writer));
  lilt_error error;
  if (!held->bias) held->bias = lilt_buffer_new(values->count, values->width, &error);
  if (held->bias) {
    lilt_buffer_add(held->bias, values, sign);
  } else {
    lilt_world_note_failure(world, &error);
  }
}

static void attach(lilt_world *world, Animation *a) {
  Additive *self = self_of(a);
  lilt_error error;
  if (self->share.is_attached || a->claims->state == CLAIM_DROPPED) return;
  if (lilt_sum_attach(self->target, &self->share, &error)) {
    bias_holder(world, a, -1);
  } else {
    lilt_world_note_failure(world, &error);
  }
}

static void detach(lilt_world *world, Animation *a) {
  Additive *self = self_of(a);
  if (!self->share.is_attached) return;
  lilt_sum_detach(self->target, &self->share);
  bias_holder(world, a, 1);
}

static void show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes) {
  (void)world;
  Additive *self = self_of(a);
  if (!self->share.is_attached) return;
  lilt_surface_of(self->target, writes);
  Drawing drawing = {
      .time = lilt_layer_time(playhead), .is_update = self->is_drawn, .former_time = self->drawn_time};
  lilt_layer_draw(self->layer, drawing, self->share.values);
  self->is_drawn = true;
  self->drawn_time = drawing.time;
}

static bool refresh(Animation *a, lilt_error *error) {
  Additive *self = self_of(a);
  Layer *layer = self->layer;
  if (!a->parent && !lilt_layer_follow_spread(layer, NULL, error)) return false;
  if (!lilt_layer_trace(layer, lilt_motion_duration(a->motion, layer->duration), error)) return false;
  lilt_run_evenly(lilt_kernels_in_use()->gap, lilt_run_over(layer->to, layer->start, layer->end),
                  lilt_motion_last(a->motion));
  a->clock.duration = layer->latest + layer->duration;
  self->is_drawn = false;
  return true;
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  Additive *self = self_of(a);
  assert(!self->share.is_attached);
  lilt_layer_release(self->layer);
  lilt_buffer_release(self->share.values);
  lilt_buffer_release(self->target);
}

static const Driver driver = {.show = show,
                              .attach = attach,
                              .detach = detach,
                              .refresh = refresh,
                              .destroy = destroy,
                              .is_additive = true};

static bool set_up(Animation *a, lilt_buffer *buffer, const lilt_buffer *offsets, const lilt_options *options,
                   lilt_error *error) {
  if (options->start_buffer || options->velocity_buffer)
    return LILT_FAIL(error, "offsets take no start values or velocities");
  Additive *self = self_of(a);
  a->claims->object = buffer;
  self->target = lilt_buffer_retain(buffer);
  Layer *layer = self->layer = lilt_layer_new(a->motion, a->clock.duration, buffer, options, error);
  if (!layer || !lilt_buffer_copy_like(&layer->end, offsets, "offset", buffer, error) ||
      !lilt_buffer_copy_like(&layer->from, NULL, NULL, buffer, error) ||
      !lilt_buffer_copy_like(&layer->to, NULL, NULL, buffer, error) ||
      !lilt_buffer_copy_like(&self->share.values, NULL, NULL, buffer, error))
    return false;
  layer->start = lilt_buffer_retain(layer->from);
  return refresh(a, error);
}

lilt_animation lilt_add_to_buffer(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *offsets,
                                  lilt_motion *motion, const lilt_options *options, lilt_error *error) {
  assert(motion->type->trace && motion->type->weights);
  Animation *a = lilt_prepare(world, &driver, sizeof(Additive), 1, motion, options, error);
  return lilt_launch(world, a, a && set_up(a, buffer, offsets, options, error), options, error);
}
