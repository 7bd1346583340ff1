// Where a buffer's elements start: from what each shows, and how fast it moves, when its own delay ends.
#include "driver.h"

enum { DIRECTIONS = 256, MOST_SAMPLES = 4096 };

static size_t float_count(const lilt_buffer *buffer) { return buffer->stride * buffer->width; }

static void zero(lilt_buffer *buffer) {
  lilt_run_evenly(lilt_kernels_in_use()->fill, lilt_run_over(buffer, buffer, buffer), 0);
}

static bool provide(lilt_buffer **buffer, const lilt_buffer *shape, lilt_error *error) {
  if (!*buffer) *buffer = lilt_buffer_new(shape->count, shape->width, error);
  return *buffer != NULL;
}

// Leaves in `edits` what the user has set since the owner last drew, and NaN elsewhere. NULL if nothing.
static bool find_edits(Animation *owner, const lilt_buffer *content, lilt_buffer **edits, lilt_error *error) {
  const BufferAnimation *self = lilt_buffer_animation(owner);
  // Until its first frame, only a plain start tells what the buffer held.
  bool is_known = self->shown.place != PLACE_START || (self->layer->from && self->tails.count == 0);
  if (owner->claims->is_stale || !is_known) return true;
  if (!provide(edits, content, error)) return false;
  lilt_buffer_render(owner, self->shown, self->shown_fade, *edits);
  size_t edited = 0;
  for (int c = 0; c < content->width; c++) {
    const float *found = lilt_buffer_plane(content, c);
    float *expected = lilt_buffer_plane(*edits, c);
    for (size_t i = 0; i < content->count; i++) {
      bool is_edited = fabsf(found[i] - expected[i]) > 1e-6F * fabsf(found[i]) + 1e-6F;
      expected[i] = is_edited ? found[i] : NAN;
      edited += is_edited;
    }
  }
  if (edited > 0) return true;
  lilt_buffer_release(*edits);
  *edits = NULL;
  return true;
}

static void apply_edits(const lilt_buffer *edits, lilt_buffer *values, lilt_buffer *velocity) {
  for (int c = 0; edits && c < edits->width; c++) {
    const float *edited = lilt_buffer_plane(edits, c);
    for (size_t i = 0; i < edits->count; i++) {
      if (isnan(edited[i])) continue;
      if (values) values->data[c * values->stride + i] = edited[i];
      if (velocity) velocity->data[c * velocity->stride + i] = 0;
    }
  }
}

// With `waits`, each element starts where the tails are when its delay ends.
static void sample_tails(const BufferAnimation *self, bool waits, lilt_buffer *velocity) {
  const Layer *layer = self->layer;
  lilt_buffer *from = waits && !self->has_start ? layer->from : NULL;
  for (size_t i = 0; (from || velocity) && i < layer->count; i++) {
    double value[LILT_MAX_WIDTH], slope[LILT_MAX_WIDTH];
    lilt_tails_sample(&self->tails, i, waits ? lilt_layer_delay(layer, i) : 0, value,
                      velocity ? slope : NULL);
    for (int c = 0; from && c < layer->width; c++) from->data[c * from->stride + i] = (float)value[c];
    for (int c = 0; velocity && c < layer->width; c++)
      velocity->data[c * velocity->stride + i] = (float)slope[c];
  }
}

static bool follow_on(lilt_world *world, Animation *a, const Animation *owner, const lilt_buffer *content,
                      const lilt_buffer *edits, lilt_error *error) {
  BufferAnimation *self = lilt_buffer_animation(a);
  const BufferAnimation *former = lilt_buffer_animation(owner);
  Layer *layer = self->layer;
  double time = lilt_time(world, owner), pace = lilt_pace(world, owner, a);
  double direction = lilt_clock_direction(&owner->clock, lilt_clock_pass(&owner->clock, time));
  bool inherits = a->motion->type->takes_velocity && !self->has_start && !self->given_velocity;
  // Tails know nothing of what was set or added.
  bool waits = layer->latest > 0 && !edits && !former->bias && former->shown_fade == 0;
  if (pace == 0 || !(inherits || waits)) return true;
  if (inherits && !provide(&layer->velocity, content, error)) return false;
  Tail newest = {former->layer, owner->clock, time, pace * direction};
  if (!lilt_tails_inherit(&self->tails, newest, &former->tails, error)) return false;

  lilt_buffer *velocity = inherits ? layer->velocity : NULL;
  bool is_even = self->tails.count == 1 && !former->layer->delays && former->layer->type.kind != LILT_RGB;
  if (!waits && is_even) {
    lilt_layer_draw_velocity(former->layer, lilt_layer_time(former->shown), content, velocity);
    lilt_run_evenly(lilt_kernels_in_use()->add, lilt_run_over(velocity, velocity, velocity), pace - 1);
  } else {
    sample_tails(self, waits, velocity);
  }
  if (!waits) lilt_tails_free(&self->tails);
  apply_edits(edits, NULL, velocity);
  return true;
}

static bool catch_up(lilt_world *world, Animation *owner, lilt_buffer *content, lilt_buffer **edits,
                     lilt_error *error) {
  if (!owner) return true;
  if (!find_edits(owner, content, edits, error)) return false;
  lilt_buffer_render(owner, lilt_playhead(world, owner), lilt_fade_left(world, owner), content);
  apply_edits(*edits, content, NULL);
  return true;
}

bool lilt_buffer_catch_up(lilt_world *world, lilt_buffer *buffer, lilt_error *error) {
  lilt_buffer *edits = NULL;
  bool ok = catch_up(world, lilt_buffer_holder(world, buffer), lilt_surface_of(buffer, NULL), &edits, error);
  lilt_buffer_release(edits);
  return ok;
}

static bool read_start(lilt_world *world, Animation *a, lilt_error *error) {
  BufferAnimation *self = lilt_buffer_animation(a);
  Layer *layer = self->layer;
  Animation *owner = lilt_buffer_holder(world, self->target);
  lilt_buffer *content = lilt_surface_of(self->target, NULL), *edits = NULL;
  lilt_tails_free(&self->tails);
  if (self->bias) zero(self->bias);
  if (layer->velocity) zero(layer->velocity);
  if (!catch_up(world, owner, content, &edits, error)) return false;
  if (self->found) lilt_buffer_assign(self->found, content);
  if (layer->from && !self->has_start) lilt_buffer_assign(layer->from, content);
  if (self->given_velocity) lilt_buffer_assign(layer->velocity, self->given_velocity);
  bool ok = !owner || follow_on(world, a, owner, content, edits, error);
  lilt_buffer_release(edits);
  return ok;
}

static void enter_colors(const Layer *layer) {
  lilt_value color = {layer->type, layer->width};
  size_t stride = layer->from->stride;
  for (size_t i = 0; i < layer->count; i++) {
    double from[4], to[4], velocity[4] = {0};
    for (int c = 0; c < layer->width; c++) {
      from[c] = lilt_clamp(layer->from->data[c * stride + i], 0, 1);
      to[c] = lilt_clamp(layer->to->data[c * stride + i], 0, 1);
      if (layer->velocity) velocity[c] = layer->velocity->data[c * stride + i];
    }
    lilt_course courses[4];
    lilt_value_plan(color, from, to, velocity, courses);
    for (int c = 0; c < layer->width; c++) {
      layer->start->data[c * stride + i] = (float)courses[c].from;
      layer->end->data[c * stride + i] = (float)courses[c].to;
      if (layer->velocity) layer->velocity->data[c * stride + i] = (float)courses[c].velocity;
    }
  }
}

static void enter_angles(const Layer *layer) {
  for (size_t i = 0; i < float_count(layer->from); i++) {
    float from = layer->from->data[i], gap = layer->to->data[i] - from;
    layer->end->data[i] =
        fabsf(gap) > LILT_PI ? (float)(from + remainder(gap, 2 * LILT_PI)) : layer->to->data[i];
  }
}

// A linear motion takes as long for all starts whose offset and velocity have one ratio, so one of each will
// do.
static double longest_course(const Layer *layer) {
  const lilt_motion_type *type = layer->motion->type;
  double nominal = type->duration(layer->motion), longest = 0;
  size_t count = layer->count * layer->width, step = count / MOST_SAMPLES + 1;
  if (!layer->velocity || step > 1) longest = nominal;
  bool seen[DIRECTIONS + 1] = {0};
  for (size_t n = 0; layer->velocity && n < count; n += step) {
    size_t at = n / layer->count * layer->start->stride + n % layer->count;
    lilt_course course = {layer->start->data[at], layer->end->data[at], layer->velocity->data[at]};
    double offset = course.to - course.from, reach = course.velocity * fmin(nominal, 1e9) / 10;
    if (offset == 0 && reach == 0) continue;
    double direction = (offset < 0 ? -reach : reach) / (fabs(offset) + fabs(reach));
    size_t bin = (size_t)lilt_clamp((direction + 1) / 2 * DIRECTIONS, 0, DIRECTIONS);
    if (!seen[bin]) longest = fmax(longest, type->plan(layer->motion, n, &course));
    seen[bin] = true;
  }
  return longest;
}

bool lilt_buffer_plan(Animation *a, bool has_begun, lilt_error *error) {
  BufferAnimation *self = lilt_buffer_animation(a);
  const lilt_motion_type *type = a->motion->type;
  Layer *layer = self->layer;
  double duration = lilt_motion_duration(a->motion, layer->duration);
  // A step has its length already.
  if (has_begun && type->plan && !a->parent) duration = longest_course(layer);
  if (!lilt_layer_trace(layer, duration, error)) return false;
  a->clock.duration = layer->latest + duration;
  self->is_drawn = false;
  return true;
}

bool lilt_buffer_begin(lilt_world *world, Animation *a, Member *member) {
  (void)member;
  BufferAnimation *self = lilt_buffer_animation(a);
  const Layer *layer = self->layer;
  lilt_error error;
  bool ok = read_start(world, a, &error);
  if (ok && layer->type.kind == LILT_RGB) enter_colors(layer);
  if (ok && layer->type.kind == LILT_ANGLE) enter_angles(layer);
  if (ok && layer->velocity && !a->parent) ok = lilt_buffer_plan(a, true, &error);
  if (!ok) lilt_world_note_failure(world, &error);
  self->shown = (Playhead){.place = PLACE_START};
  self->shown_fade = 0;
  self->is_drawn = false;
  a->claims->is_stale = self->has_start; // which the buffer does not show yet
  return ok;
}
