// The values of fields of any kind, under any motion, at any playhead.
#include "fields.h"

static double edge_value(const Fields *fields, uint32_t index, Place place) {
  const lilt_course *course = &fields->items[index].course;
  if (!fields->endpoints) return place == PLACE_END ? course->to : course->from;
  const Endpoints *endpoints = &fields->endpoints[index];
  if (place == PLACE_UNDONE) return endpoints->found;
  return place == PLACE_END ? endpoints->to : endpoints->from;
}

static void follow_motion(lilt_world *world, const Animation *a, uint32_t first, double time, double duration,
                          double *numbers) {
  const Fields *fields = lilt_fields_of(a);
  const Field *field = &fields->items[first];
  const lilt_motion_type *type = a->motion->type;
  lilt_weights weights = type->value ? (lilt_weights){0} : type->weights(a->motion, time, duration);
  for (int c = 0; c < field->width; c++) {
    lilt_error error;
    if (!type->value) {
      numbers[c] = lilt_course_at(&field[c].course, weights);
    } else if (!type->value(a->motion, first + c, &field[c].course, time, &numbers[c], &error)) {
      lilt_world_note_failure(world, &error);
    }
  }
  if (field->width == 1) return;
  double from[4];
  for (int c = 0; c < field->width; c++) from[c] = fields->endpoints[first + c].from;
  lilt_value_leave((lilt_value){{field->kind, field->space}, field->width}, from, numbers);
}

static void evaluate(lilt_world *world, const Animation *a, uint32_t first, Playhead own, double duration,
                     double *numbers) {
  const Fields *fields = lilt_fields_of(a);
  bool has_own_edges = a->motion->type->is_absolute && own.place != PLACE_UNDONE;
  if (own.place == PLACE_UNDER_WAY || has_own_edges) {
    follow_motion(world, a, first, own.time, duration, numbers);
    return;
  }
  for (int c = 0; c < fields->items[first].width; c++) numbers[c] = edge_value(fields, first + c, own.place);
}

void lilt_fields_evaluate(lilt_world *world, const Animation *a, uint32_t first, Playhead playhead,
                          double *numbers) {
  const Fields *fields = lilt_fields_of(a);
  assert(fields->items[first].channel == 0);
  Member member = lilt_member_of(a, first);
  evaluate(world, a, first, lilt_playhead_within(playhead, member.delay, member.duration), member.duration,
           numbers);
  if (!fields->shifts) return;
  double fade = lilt_fade_left(world, a);
  for (int c = 0; c < fields->items[first].width; c++)
    numbers[c] += fields->shifts[first + c].bias + fade * fields->shifts[first + c].blend_offset;
}

double lilt_fields_number(lilt_world *world, const Animation *a, uint32_t index, Playhead playhead) {
  uint32_t channel = lilt_fields_of(a)->items[index].channel;
  double numbers[4] = {0};
  lilt_fields_evaluate(world, a, index - channel, playhead, numbers);
  return numbers[channel];
}

double lilt_fields_slope(lilt_world *world, const Animation *a, uint32_t index, Playhead playhead) {
  const Field *field = &lilt_fields_of(a)->items[index];
  Member member = lilt_member_of(a, index);
  Playhead own = lilt_playhead_within(playhead, member.delay, member.duration);
  if (own.place != PLACE_UNDER_WAY) return 0;
  if (field->width == 1 && !a->motion->type->value) {
    lilt_weights slopes = lilt_motion_slopes(a->motion, own.time, member.duration);
    return (field->course.to - field->course.from) * slopes.progress + field->course.velocity * slopes.drift;
  }
  // At the very start only the way ahead tells, and a motion that was handed a velocity has it there.
  double step = lilt_slope_step(member.duration), samples[3][4] = {0};
  double middle = a->motion->type->takes_velocity ? fmax(own.time, step) : own.time;
  for (int i = 0; i < 3; i++) {
    double time = lilt_clamp(middle + (i - 1) * step, 0, member.duration);
    follow_motion(world, a, index - field->channel, time, member.duration, samples[i]);
  }
  return lilt_slope(samples[0][field->channel], samples[1][field->channel], samples[2][field->channel], step);
}

bool lilt_fields_add_shifts(Animation *a, lilt_error *error) {
  Fields *fields = lilt_fields_of(a);
  if (!fields->shifts) fields->shifts = lilt_allocate(a->claim_count, sizeof(Shift), error);
  return fields->shifts != NULL;
}
