// Animations of single numbers.
#include "core/color.h"
#include "core/transition.h"
#include "internal.h"

#include <math.h>

void lilt_batch_flush(lilt_world *world, Batch *batch) {
  if (batch->count == 0) return;
  // A host's setter led here: what it has yet to write must not undo these newer values.
  for (Batch *outer = world->batch_in_flight; outer; outer = outer->outer) {
    for (lilt_access *older = outer->items; older < outer->items + outer->count; older++) {
      for (const lilt_access *newer = batch->items; newer < batch->items + batch->count; newer++)
        if (newer->object == older->object && newer->key == older->key) older->value = newer->value;
    }
  }
  batch->outer = world->batch_in_flight;
  world->batch_in_flight = batch;
  world->host.write(world->host.context, batch->items, batch->count);
  world->batch_in_flight = batch->outer;
  batch->count = 0;
}

static bool read_field(lilt_world *world, const Animation *a, uint32_t index, double *value) {
  lilt_access access = {a->fields[index].object, a->fields[index].key, a->index, index, 0};
  bool ok = world->host.read(world->host.context, &access);
  *value = access.value;
  return ok;
}

// Which of a colour's three channels the field is, or -1.
static int color_channel(const Animation *a, uint32_t index) {
  for (uint32_t channel = 0;
       a->extra->space != LILT_SRGB && a->extra->details && channel < 3 && channel <= index; channel++)
    if (a->extra->details[index - channel].starts_color) return (int)channel;
  return -1;
}

// The goal, or for an angle the equal one that is nearest the start.
static double aim(const Animation *a, const Field *field) {
  return a->extra->angle ? field->from + remainder(field->to - field->from, 2 * LILT_PI) : field->to;
}

static lilt_spring_state spring_state(const Animation *a, uint32_t index, double time) {
  const Field *field = &a->fields[index];
  return lilt_spring_at(&a->extra->spring, time, field->from, aim(a, field),
                        a->extra->details[index].velocity);
}

// `progress` is the motion's at that time, worked out once for all fields.
static double value_with(const Animation *a, uint32_t index, double time, double progress) {
  const Field *field = &a->fields[index];
  if (a->motion == MOTION_TRACKS && time != UNDONE) return lilt_players_value(a, index, fmax(time, 0));
  if (time < 0) return field->from;
  if (time >= a->duration) return field->to;
  int channel = color_channel(a, index);
  if (channel >= 0) {
    const Field *red = field - channel;
    double rgb[3];
    lilt_color_mix(a->extra->space, (double[]){red[0].from, red[1].from, red[2].from},
                   (double[]){red[0].to, red[1].to, red[2].to}, progress, rgb);
    return rgb[channel];
  }
  if (a->motion == MOTION_SPRING) return spring_state(a, index, time).value;
  return lilt_lerp(field->from, aim(a, field), progress);
}

static double value_at(const Animation *a, uint32_t index, double time) {
  return value_with(a, index, time, lilt_motion_progress(a, time, a->duration));
}

static double present_value(const lilt_world *world, const Animation *a, uint32_t index) {
  double value = value_at(a, index, lilt_clock_position(world, a)), fade = lilt_clock_fade(world, a);
  return fade > 0 ? value + fade * a->extra->details[index].residue : value;
}

static double present_velocity(const lilt_world *world, const Animation *a, uint32_t index, double pace) {
  double time = lilt_clock_position(world, a);
  if (time < 0 || time >= a->duration) return 0;
  if (a->motion == MOTION_SPRING && color_channel(a, index) < 0)
    return spring_state(a, index, time).velocity * pace;
  double step = SLOPE_STEP * fmin(a->duration, 1);
  return pace * lilt_motion_slope(value_at(a, index, time - step), value_at(a, index, time),
                                  value_at(a, index, time + step), step);
}

static bool is_untouched(const Field *field, double found) {
  return isnan(field->shown) || field->shown == (float)found;
}

static bool read_start(lilt_world *world, Animation *a, uint32_t index) {
  Field *field = &a->fields[index];
  if (!read_field(world, a, index, &field->from)) return false;
  field->shown = (float)field->from;
  uint32_t held;
  const Animation *owner = lilt_owners_find(world, field, &held);
  if (!owner || owner->kind != KIND_FIELDS) return true;
  if (is_untouched(&owner->fields[held], field->from)) field->from = present_value(world, owner, held);
  if (a->motion == MOTION_SPRING && color_channel(a, index) < 0)
    a->extra->details[index].velocity =
        present_velocity(world, owner, held, lilt_clock_pace(world, owner, a));
  return true;
}

// Keeps the estimate, the time to rest from a standstill, wherever that holds.
static double spring_duration(const Animation *a) {
  double longest = 0;
  for (uint32_t i = 0; i < a->field_count; i++) {
    double from = a->fields[i].from, to = aim(a, &a->fields[i]), velocity = a->extra->details[i].velocity;
    if (velocity != 0) longest = fmax(longest, lilt_spring_duration(&a->extra->spring, from, to, velocity));
    if (velocity == 0 && from != to) longest = fmax(longest, a->duration);
  }
  return longest;
}

static bool begin(lilt_world *world, Animation *a) {
  // Reading may run the host's code, so nothing is taken until all is read.
  for (uint32_t i = 0; i < a->field_count; i++)
    if (!read_start(world, a, i) || a->status != LILT_RUNNING) return false;
  if (a->motion == MOTION_SPRING && !a->extra->step.timeline) a->duration = spring_duration(a);
  for (uint32_t i = 0; i < a->field_count; i++) lilt_owners_claim(world, a, i);
  return true;
}

static void show(lilt_world *world, Animation *a, double time, double fade, Batch *batch) {
  double progress = lilt_motion_progress(a, time, a->duration);
  for (uint32_t i = 0; i < a->field_count; i++) {
    if (!a->fields[i].held) continue;
    double value = value_with(a, i, time, progress);
    lilt_batch_add(world, batch, a, i, fade > 0 ? value + fade * a->extra->details[i].residue : value);
  }
}

void lilt_fields_catch_up(lilt_world *world, Animation *a) {
  Batch batch;
  batch.count = 0;
  for (uint32_t i = 0; i < a->field_count; i++) {
    double found;
    if (a->fields[i].held && read_field(world, a, i, &found) && is_untouched(&a->fields[i], found))
      lilt_batch_add(world, &batch, a, i, present_value(world, a, i));
  }
  lilt_batch_flush(world, &batch);
}

static bool refresh(Animation *a, lilt_error *error) {
  (void)error;
  a->duration = lilt_motion_refresh(a, a->duration);
  if (a->motion == MOTION_SPRING && a->status == LILT_RUNNING && !a->extra->step.timeline)
    a->duration = spring_duration(a);
  if (a->motion == MOTION_TRACKS) lilt_players_refresh(a);
  return true;
}

static bool keep_residue(lilt_world *world, Animation *a, double time, lilt_error *error) {
  if (!lilt_pool_add_details(a, error)) return false;
  for (uint32_t i = 0; i < a->field_count; i++) {
    double found;
    bool known = a->fields[i].held && read_field(world, a, i, &found);
    a->extra->details[i].residue = known ? found - value_at(a, i, time) : 0;
  }
  return true;
}

// One that failed to launch was never the host's.
static void destroy(lilt_world *world, Animation *a) {
  for (uint32_t i = 0; a->status != LILT_GONE && i < a->field_count; i++)
    world->host.drop_field(world->host.context, a->fields[i].key);
}

const Driver lilt_fields_driver = {begin, show, refresh, keep_residue, destroy, NULL};

static bool set_goals(Animation *a, const lilt_goal *goals, lilt_error *error) {
  if ((a->motion == MOTION_SPRING || a->extra->space != LILT_SRGB) && !lilt_pool_add_details(a, error))
    return false;
  for (uint32_t i = 0; i < a->field_count; i++) {
    if (!lilt_require_finite(goals[i].value, "a goal", error)) return false;
    if (goals[i].starts_color && i + 2 >= a->field_count)
      return LILT_FAIL(error, "a colour needs three goals");
    a->fields[i] = (Field){.object = goals[i].object, .key = goals[i].key, .to = goals[i].value};
    if (a->extra->details) a->extra->details[i].starts_color = goals[i].starts_color;
  }
  return true;
}

lilt_animation lilt_world_to(lilt_world *world, const lilt_goal *goals, size_t count,
                             const lilt_options *options, lilt_error *error) {
  Animation *a = lilt_life_prepare(world, KIND_FIELDS, count, options, error);
  bool ready = a && lilt_motion_set(world, a, options, error) && set_goals(a, goals, error);
  return lilt_life_launch(world, a, ready, options, error);
}

lilt_animation lilt_world_play(lilt_world *world, const lilt_goal *goals, lilt_track *const *tracks,
                               size_t track_count, const lilt_options *options, lilt_error *error) {
  size_t count = 0;
  for (size_t i = 0; i < track_count; i++) count += lilt_track_describe(tracks[i])->width;
  Animation *a = lilt_life_prepare(world, KIND_FIELDS, count, options, error);
  for (size_t i = 0; a && i < count; i++)
    a->fields[i] = (Field){.object = goals[i].object, .key = goals[i].key};
  return lilt_life_launch(world, a, a && lilt_players_set(world, a, tracks, track_count, error), options,
                          error);
}
