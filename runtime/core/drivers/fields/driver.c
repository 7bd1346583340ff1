// Reads the start values of fields, and writes what they show.
#include "fields.h"

#include "core/drivers/drivers.h"

// ---- Starting

void lilt_field_now(lilt_world *world, const void *object, uint32_t key, const Animation *heir, double *value,
                    double *velocity) {
  if (velocity) *velocity = 0;
  const Claim *holder = lilt_find_holder(world, object, key);
  const Animation *owner = holder ? lilt_claimant(world, holder) : NULL;
  if (!owner || owner->driver != &lilt_fields_driver) return;
  uint32_t index = (uint32_t)(holder - owner->claims);
  if (!lilt_field_is_untouched(owner, index, *value)) return;
  Playhead playhead = lilt_playhead(world, owner);
  *value = lilt_fields_number(world, owner, index, playhead);
  if (velocity) *velocity = lilt_fields_slope(world, owner, index, playhead) * lilt_pace(world, owner, heir);
}

static lilt_value value_at(const Animation *a, uint32_t first, uint32_t end) {
  const Field *fields = lilt_fields_of(a)->items + first;
  lilt_value_type types[4] = {0};
  uint32_t count = end - first < 4 ? end - first : 4;
  for (uint32_t c = 0; c < count; c++) types[c] = (lilt_value_type){fields[c].kind, fields[c].space};
  return lilt_value_read(types, count);
}

static bool read_start(lilt_world *world, Animation *a, uint32_t index) {
  Fields *fields = lilt_fields_of(a);
  Field *field = &fields->items[index];
  Claim *claim = &a->claims[index];
  lilt_course *course = &field->course;
  bool takes_velocity = a->motion->type->takes_velocity;
  if (claim->state == CLAIM_DROPPED) return true;
  if (!lilt_read(world, a, index, field->kind, &course->from)) return false;
  field->shown = (float)course->from;
  claim->is_stale = false;
  lilt_field_now(world, claim->object, claim->key, a, &course->from,
                 takes_velocity ? &course->velocity : NULL);
  if (fields->shifts) fields->shifts[index] = (Shift){0};
  if (!fields->endpoints) return true;

  Endpoints *endpoints = &fields->endpoints[index];
  endpoints->found = course->from;
  if (!isnan(endpoints->given_from)) *course = (lilt_course){.from = endpoints->given_from};
  if (!isnan(endpoints->given_velocity)) course->velocity = endpoints->given_velocity;
  endpoints->from = course->from;
  course->to = endpoints->to;
  return true;
}

// What a value is, is settled by what it starts from. Then its courses move into its kind's coordinates.
static void settle_kind(Animation *a, uint32_t first, lilt_value value) {
  Field *fields = lilt_fields_of(a)->items + first;
  double from[4], to[4], velocity[4];
  for (int c = 0; c < value.width; c++) {
    from[c] = fields[c].course.from;
    to[c] = fields[c].course.to;
    velocity[c] = fields[c].course.velocity;
  }
  bool is_of_kind =
      !a->motion->type->is_absolute && lilt_value_admits(value, from) && lilt_value_admits(value, to);
  lilt_course courses[4];
  if (is_of_kind) lilt_value_plan(value, from, to, velocity, courses);
  for (int c = 0; c < value.width; c++) {
    fields[c].width = is_of_kind ? (uint8_t)value.width : 1;
    fields[c].channel = is_of_kind ? (uint8_t)c : 0;
    if (is_of_kind) fields[c].course = courses[c];
  }
}

// A step has its length already.
static void plan(Animation *a, Member *member) {
  if (!a->motion->type->plan) return;
  Fields *fields = lilt_fields_of(a);
  double longest = 0;
  for (uint32_t i = member->first; i < member->first + member->count; i++) {
    lilt_course *course = &fields->items[i].course;
    double goal = course->to;
    longest = fmax(longest, a->motion->type->plan(a->motion, i, course));
    if (fields->endpoints && course->to != goal) fields->endpoints[i].to = course->to;
  }
  if (!a->parent) member->duration = longest;
}

static bool begin(lilt_world *world, Animation *a, Member *member) {
  uint32_t end = member->first + member->count;
  for (uint32_t i = member->first; i < end; i++)
    if (!read_start(world, a, i) || a->stage != STAGE_RUNNING) return false;
  for (uint32_t i = member->first; lilt_fields_of(a)->has_kinds && i < end;) {
    lilt_value value = value_at(a, i, end);
    settle_kind(a, i, value);
    i += value.width;
  }
  plan(a, member);
  return true;
}

// ---- Showing

static void write_field(lilt_world *world, Animation *a, uint32_t index, double value, Writes *writes) {
  Field *field = &lilt_fields_of(a)->items[index];
  if (field->kind == LILT_WHOLE) value = lilt_round(value);
  field->shown = (float)value;
  a->claims[index].is_stale = a->claims[index].state != CLAIM_HELD;
  lilt_write(world, writes, a, index, field->kind, value);
}

__attribute__((noinline)) static void show_values(lilt_world *world, Animation *a, Playhead playhead,
                                                  Writes *writes) {
  const Field *fields = lilt_fields_of(a)->items;
  for (uint32_t first = 0, width; first < a->claim_count; first += width) {
    width = fields[first].width;
    if (width == 1 && a->claims[first].state != CLAIM_HELD) continue;
    double numbers[4] = {0};
    lilt_fields_evaluate(world, a, first, playhead, numbers);
    for (uint32_t c = 0; c < width; c++)
      if (a->claims[first + c].state == CLAIM_HELD) write_field(world, a, first + c, numbers[c], writes);
  }
}

// Plain numbers under a linear motion share their weights, and need nothing else.
__attribute__((always_inline)) static inline void
show_numbers(lilt_world *world, Animation *a, const Member *member, Playhead own, Writes *writes) {
  lilt_weights weights = {own.place == PLACE_END, 0};
  if (own.place == PLACE_UNDER_WAY) weights = a->motion->type->weights(a->motion, own.time, member->duration);
  uint32_t first = member->first, end = first + member->count, animation = a->index;
  Field *fields = lilt_fields_of(a)->items;
  Claim *claims = a->claims;
  lilt_access *access = writes->items + writes->count;
  for (uint32_t i = first; i < end; i++) {
    if (claims[i].state != CLAIM_HELD) continue;
    double value = lilt_course_at(&fields[i].course, weights);
    fields[i].shown = (float)value;
    if (claims[i].is_stale) claims[i].is_stale = false;
    *access++ = (lilt_access){claims[i].object, claims[i].key, animation, i, LILT_NUMBER, value};
  }
  writes->count = (size_t)(access - writes->items);
  if (writes->count > BATCH_SIZE - MOST_AT_ONCE) lilt_writes_flush(world, writes);
}

// In parts that a batch is sure to have room for.
static void show_member(lilt_world *world, Animation *a, Member member, Playhead playhead, Writes *writes) {
  Playhead own = lilt_playhead_within(playhead, member.delay, member.duration);
  for (uint32_t end = member.first + member.count; member.first < end; member.first += MOST_AT_ONCE) {
    member.count = end - member.first < MOST_AT_ONCE ? end - member.first : MOST_AT_ONCE;
    show_numbers(world, a, &member, own, writes);
  }
}

__attribute__((noinline)) static void show_members(lilt_world *world, Animation *a, Playhead playhead,
                                                   Writes *writes) {
  if (!a->members) {
    show_member(world, a, (Member){.duration = a->clock.duration, .count = a->claim_count}, playhead, writes);
    return;
  }
  const Member *member = a->members->items;
  for (const Member *end = member + a->members->count; member < end; member++)
    show_member(world, a, *member, playhead, writes);
}

static void show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes) {
  const Fields *fields = lilt_fields_of(a);
  assert(playhead.place != PLACE_UNDONE);
  if (fields->has_kinds || fields->shifts || a->motion->type->value) {
    show_values(world, a, playhead, writes);
  } else if (a->members || a->claim_count > MOST_AT_ONCE) {
    show_members(world, a, playhead, writes);
  } else {
    show_numbers(world, a, &(Member){.duration = a->clock.duration, .count = a->claim_count}, playhead,
                 writes);
  }
}

static void show_claim(lilt_world *world, Animation *a, uint32_t index, Playhead playhead, Writes *writes) {
  write_field(world, a, index, lilt_fields_number(world, a, index, playhead), writes);
}

static bool preview(lilt_world *world, Animation *a, uint32_t index, Writes *writes) {
  double start = lilt_fields_of(a)->endpoints[index].given_from;
  if (!isnan(start)) write_field(world, a, index, start, writes);
  return !isnan(start);
}

static bool read_held(lilt_world *world, Animation *a, uint32_t index, double *found) {
  return a->claims[index].state == CLAIM_HELD &&
         lilt_read(world, a, index, lilt_fields_of(a)->items[index].kind, found);
}

static void catch_up(lilt_world *world, Animation *a) {
  Writes writes;
  lilt_writes_begin(&writes);
  for (uint32_t i = 0; i < a->claim_count; i++) {
    double found;
    if (read_held(world, a, i, &found) && lilt_field_is_untouched(a, i, found))
      show_claim(world, a, i, lilt_playhead(world, a), &writes);
  }
  lilt_writes_end(world, &writes);
}

// ---- Redefinition

static bool refresh(Animation *a, lilt_error *error) {
  if (!lilt_members_refresh(a, error)) return false;
  Members *members = a->members;
  if (members) {
    for (uint32_t i = 0; i < members->started; i++) plan(a, &members->items[members->order[i]]);
    lilt_members_measure(a);
  } else if (a->stage == STAGE_RUNNING) {
    Member whole = lilt_member_of(a, 0);
    plan(a, &whole);
    a->clock.duration = whole.duration;
  }
  return true;
}

static bool measure_blend_offset(lilt_world *world, Animation *a, lilt_error *error) {
  if (!lilt_fields_add_shifts(a, error)) return false;
  for (uint32_t i = 0; i < a->claim_count; i++) {
    double found, offset = 0;
    if (read_held(world, a, i, &found) && !a->claims[i].is_stale)
      offset = found - lilt_fields_number(world, a, i, lilt_playhead(world, a));
    lilt_fields_of(a)->shifts[i].blend_offset = offset;
  }
  return true;
}

// ---- Making

// One that is still new has not been adopted.
void lilt_fields_drop(lilt_world *world, const Animation *a) {
  for (uint32_t i = 0; a->stage != STAGE_NEW && i < a->claim_count; i++)
    world->host.drop_field(world->host.context, a->claims[i].key);
}

static void destroy(lilt_world *world, Animation *a) {
  lilt_fields_drop(world, a);
  lilt_free(lilt_fields_of(a)->endpoints);
  lilt_free(lilt_fields_of(a)->shifts);
}

const Driver lilt_fields_driver = {.begin = begin,
                                   .show = show,
                                   .show_claim = show_claim,
                                   .preview = preview,
                                   .catch_up = catch_up,
                                   .refresh = refresh,
                                   .measure_blend_offset = measure_blend_offset,
                                   .destroy = destroy};

static bool set_goals(Animation *a, const lilt_goal *goals, const lilt_options *options, lilt_error *error) {
  Fields *fields = lilt_fields_of(a);
  bool has_goals = !a->motion->type->is_absolute;
  uint32_t color_end = 0;
  for (uint32_t i = 0; i < a->claim_count; i++) {
    if (has_goals && !lilt_require_finite(goals[i].value, "a goal", error)) return false;
    if (has_goals && goals[i].starts_color) color_end = i + 3;
    lilt_value_type type = lilt_type_of(options, i, i < color_end);
    a->claims[i].object = goals[i].object;
    a->claims[i].key = goals[i].key;
    fields->items[i] = (Field){
        .course.to = has_goals ? goals[i].value : 0, .kind = type.kind, .space = type.space, .width = 1};
    if (type.kind != LILT_NUMBER) fields->has_kinds = true;
  }
  return color_end <= a->claim_count || LILT_FAIL(error, "a colour needs three goals");
}

static bool check_values(const Animation *a, lilt_error *error) {
  for (uint32_t i = 0; i < a->claim_count;) {
    Member member = lilt_member_of(a, i);
    lilt_value value = value_at(a, i, member.first + member.count);
    if (value.width == 0) return LILT_FAIL(error, "a colour needs three goals, and a rotation four");
    i += value.width;
  }
  return true;
}

static bool set_endpoints(Animation *a, const lilt_options *options, lilt_error *error) {
  Fields *fields = lilt_fields_of(a);
  if (!fields->has_kinds && !options->starts && !options->velocities) return true;
  if (fields->has_kinds && !check_values(a, error)) return false;
  if (options->velocities && !a->motion->type->takes_velocity)
    return LILT_FAIL(error, "velocity is for a spring");
  fields->endpoints = lilt_allocate(a->claim_count, sizeof(Endpoints), error);
  if (!fields->endpoints) return false;
  for (uint32_t i = 0; i < a->claim_count; i++) {
    Endpoints *endpoints = &fields->endpoints[i];
    endpoints->to = fields->items[i].course.to;
    endpoints->given_from = options->starts ? options->starts[i] : NAN;
    endpoints->given_velocity = options->velocities ? options->velocities[i] : NAN;
    if (isinf(endpoints->given_from) || isinf(endpoints->given_velocity))
      return LILT_FAIL(error, "a start value or a velocity cannot be infinite");
  }
  return true;
}

lilt_animation lilt_animate_fields(lilt_world *world, const lilt_goal *goals, size_t count,
                                   lilt_motion *motion, const lilt_options *options, lilt_error *error) {
  size_t size = sizeof(Fields) + count * sizeof(Field);
  Animation *a = lilt_prepare(world, &lilt_fields_driver, size, count, motion, options, error);
  bool ready = a && set_goals(a, goals, options, error) && lilt_members_set(a, options, error) &&
               set_endpoints(a, options, error);
  return lilt_launch(world, a, ready, options, error);
}
