// Makes timelines, and adds steps to them.
#include "timeline.h"

#include "core/world/schedule.h"

enum { MAX_CUES = 1 << 22, MAX_TRANSFERS = 1 << 26 };

// What is left of a nested timeline is a step that gives its events.
static const Driver marker_driver = {0};

static void empty(Timeline *timeline) {
  lilt_free(timeline->cues);
  lilt_free(timeline->transfers);
  lilt_claims_close(&timeline->channels);
  *timeline = (Timeline){0};
}

static void destroy(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  for (Animation *step = timeline->steps, *next; step; step = next) {
    next = lilt_step(step)->next;
    lilt_free(step->step);
    lilt_pool_destroy(world, step);
  }
  empty(timeline);
}

static const char *refusal(const Animation *a) {
  return lilt_timeline(a)->is_crossing ? "a timeline cannot be changed while it reads or writes a field"
                                       : NULL;
}

static Claim *last_writer(const Animation *a, const Claim *field) {
  const Channel *channel =
      (Channel *)lilt_claims_find(&lilt_timeline(a)->channels, field->object, field->key);
  return channel ? channel->writer.claim : NULL;
}

// Checks the step's place and makes room, so that nothing can fail afterwards.
static bool make_room(Animation *a, Animation *step, double at, double cues, double transfers,
                      lilt_error *error) {
  Timeline *timeline = lilt_timeline(a);
  if (at < 0 && isinf(a->clock.duration))
    return LILT_FAIL(error, "the timeline never ends, so the step needs an 'at'");
  if (cues > (double)(MAX_CUES - timeline->count))
    return LILT_FAIL(error, "a timeline has at most %d steps, those of nested loops included", MAX_CUES / 2);
  if (transfers > (double)(MAX_TRANSFERS - timeline->transfer_count))
    return LILT_FAIL(error, "a timeline's steps have at most %d fields in all", MAX_TRANSFERS / 2);
  if (!lilt_reserve(&timeline->cues, &timeline->capacity, timeline->count + (size_t)cues, sizeof(Cue),
                    error) ||
      !lilt_reserve(&timeline->transfers, &timeline->transfer_capacity,
                    timeline->transfer_count + (size_t)transfers, sizeof(Transfer), error))
    return false;
  step->step = lilt_allocate(1, sizeof(Step) + step->claim_count * sizeof(Binding), error);
  return step->step != NULL;
}

// Returns its transfers, which the caller fills in.
static Transfer *add_cue(Timeline *timeline, Cue cue) {
  cue.order = (uint32_t)timeline->count;
  cue.transfers = timeline->transfer_count;
  timeline->cues[timeline->count++] = cue;
  timeline->transfer_count += lilt_cue_member(&cue).count;
  assert(timeline->count <= timeline->capacity && timeline->transfer_count <= timeline->transfer_capacity);
  return timeline->transfers ? timeline->transfers + cue.transfers : NULL;
}

static void add_edge(Timeline *timeline, Cue cue, CueKind kind, double time) {
  cue.kind = kind;
  cue.time = time;
  Member member = lilt_cue_member(&cue);
  Transfer *transfers = add_cue(timeline, cue);
  for (uint32_t n = 0; n < member.count; n++)
    transfers[n].heir = kind == CUE_END ? NULL : &cue.step->claims[member.first + n];
}

static void adopt(Animation *a, Animation *step) {
  Timeline *timeline = lilt_timeline(a);
  step->parent = a;
  lilt_step(step)->next = timeline->steps;
  timeline->steps = step;
  if (step->driver->is_additive) timeline->has_additive_steps = true;
  if (step->events & LILT_ON_LOOP) timeline->has_loop_listeners = true;
  for (uint32_t i = 0; !step->driver->is_additive && i < step->claim_count; i++) {
    const Claim *claim = &step->claims[i];
    Binding *binding = &lilt_step(step)->bindings[i];
    binding->channel = (Channel *)lilt_claims_find(&timeline->channels, claim->object, claim->key);
    if (binding->channel) continue;
    binding->own = (Channel){.field = {.object = claim->object, .key = claim->key}, .first_start = INFINITY};
    binding->channel = &binding->own;
    lilt_claims_insert(&timeline->channels, &binding->own.field);
  }
}

// Given start values show at once, unless an earlier step or another animation has the field.
static void preview(lilt_world *world, Animation *a, Animation *step, double start, bool has_starts) {
  Timeline *timeline = lilt_timeline(a);
  timeline->crossing_time = lilt_timeline_position(world, a);
  timeline->is_crossing = true;
  Writes writes;
  lilt_writes_begin(&writes);
  for (uint32_t i = 0; !step->driver->is_additive && i < step->claim_count; i++) {
    Channel *channel = lilt_step(step)->bindings[i].channel;
    if (start >= channel->first_start) continue;
    channel->first_start = start;
    if (has_starts && !lilt_claims_find(&world->owners, channel->field.object, channel->field.key))
      step->driver->preview(world, step, i, &writes);
  }
  lilt_writes_end(world, &writes);
  timeline->is_crossing = false;
}

// The clock keeps its place in its pass as the passes get longer.
static void lengthen(lilt_world *world, Animation *a, double start, double end) {
  lilt_timeline(a)->last_start = start;
  lilt_timeline(a)->last_end = end;
  Clock *clock = &a->clock;
  if (end > clock->duration && clock->pass > 0) {
    double position = lilt_timeline_position(world, a);
    if (isinf(end)) clock->pass = 0;
    clock->duration = end;
    lilt_set_time(world, a, lilt_clock_time_at(clock, clock->pass, position));
  }
  clock->duration = fmax(clock->duration, end);
  if (!a->cancelled && !clock->reversed) lilt_revive(world, a);
  lilt_schedule(world, a);
}

static bool add_step(lilt_world *world, Animation *a, Animation *step, const lilt_options *options,
                     lilt_error *error) {
  const Members *members = step->driver->is_additive ? NULL : step->members;
  uint32_t member_count = members ? members->count : 0;
  if (!make_room(a, step, options->at, 2.0 + member_count, 2.0 * step->claim_count, error)) return false;
  Timeline *timeline = lilt_timeline(a);
  double start = (options->at < 0 ? a->clock.duration : options->at) + options->delay;
  double end = start + lilt_clock_total(&step->clock);
  Cue cue = {.zero = start, .slope = 1, .step = step};
  add_edge(timeline, cue, CUE_START, start);
  for (uint32_t i = 0; i < member_count; i++) {
    cue.member = members->order[i];
    add_edge(timeline, cue, CUE_MEMBER, start + members->items[cue.member].delay);
  }
  add_edge(timeline, cue, CUE_END, end);
  adopt(a, step);
  lengthen(world, a, start, end);
  preview(world, a, step, start, options->starts || options->start_buffer);
  return true;
}

static const Driver driver = {.catch_up = lilt_timeline_catch_up,
                              .destroy = destroy,
                              .next_event = lilt_timeline_next_event,
                              .advance = lilt_timeline_advance,
                              .add_step = add_step,
                              .position = lilt_timeline_position,
                              .last_writer = last_writer,
                              .refusal = refusal,
                              .turn = lilt_timeline_turn,
                              .seek = lilt_timeline_seek,
                              .sync = lilt_timeline_sync,
                              .scrub = lilt_timeline_scrub,
                              .finish = lilt_timeline_finish,
                              .cancel = lilt_timeline_cancel};

lilt_animation lilt_world_timeline(lilt_world *world, const lilt_options *options, lilt_error *error) {
  Animation *a = lilt_prepare(world, &driver, sizeof(Timeline), 0, NULL, options, error);
  bool ready =
      a && (!options->timeline.serial || LILT_FAIL(error, "a timeline is nested with lilt_timeline_add"));
  return lilt_launch(world, a, ready && lilt_claims_open(&lilt_timeline(a)->channels, error), options, error);
}

void lilt_timeline_last_step(const lilt_world *world, lilt_animation timeline, double *start, double *end) {
  const Animation *a = lilt_pool_find(world, timeline);
  bool is_open = a && a->stage < STAGE_RETIRED && a->driver == &driver;
  *start = is_open ? lilt_timeline(a)->last_start : 0;
  *end = is_open ? lilt_timeline(a)->last_end : 0;
}

// ---- Nesting

// Where a pass of a nested timeline goes: its time t falls at `zero + t / speed`.
typedef struct Placement {
  double zero;
  double speed; // below 0 it runs backwards, and an infinite one takes no time
} Placement;

// Played backwards, a cue gives each field to whoever had it before.
static void copy_pass(Timeline *timeline, const Timeline *inner, Placement placement) {
  assert(inner->cues || inner->count == 0);
  bool mirrors = placement.speed < 0;
  for (size_t i = 0; i < inner->count; i++) {
    Cue cue = inner->cues[mirrors ? inner->count - 1 - i : i];
    size_t first = cue.transfers;
    // Rounding must not put a cue before the last.
    cue.time = fmax(placement.zero + cue.time / placement.speed, timeline->cues[timeline->count - 1].time);
    cue.zero = placement.zero + cue.zero / placement.speed;
    if (isfinite(placement.speed)) cue.slope *= placement.speed;
    cue.is_mirrored = cue.is_mirrored != mirrors;
    cue.is_silent = cue.is_silent || isinf(placement.speed);
    Transfer *transfers = add_cue(timeline, cue);
    for (uint32_t n = 0; n < lilt_cue_member(&cue).count; n++) {
      const Transfer *source = &inner->transfers[first + n];
      Claim *before = source->before.place == PLACE_UNDER_WAY ? source->before.claim : NULL;
      transfers[n].heir = mirrors ? before : source->heir;
    }
  }
}

// Returns the time at which the last pass ends.
static double copy_passes(Timeline *timeline, Animation *inner, double start, size_t passes) {
  Timeline *nested = lilt_timeline(inner);
  const Clock *clock = &inner->clock;
  for (const Cue *cue = nested->cues; cue && cue < nested->cues + nested->count; cue++)
    for (uint32_t n = 0; n < lilt_cue_member(cue).count; n++) lilt_cue_apply(nested, cue, n);

  Cue edge = {.zero = start, .slope = 1, .step = inner};
  double speed = clock->speed, length = clock->duration / speed, end = start;
  add_edge(timeline, edge, CUE_START, start);
  for (size_t pass = 0; pass < passes; pass++) {
    double begins = fmax(start + lilt_clock_pass_start(clock, (double)pass) / speed, end);
    if (pass > 0 && !clock->yoyo) copy_pass(timeline, nested, (Placement){begins, -INFINITY});
    if (pass > 0) add_edge(timeline, edge, CUE_LOOP, begins);
    bool runs_backwards = lilt_clock_direction(clock, (double)pass) < 0;
    copy_pass(timeline, nested,
              runs_backwards ? (Placement){begins + length, -speed} : (Placement){begins, speed});
    end = fmax(begins + length, timeline->cues[timeline->count - 1].time);
  }
  add_edge(timeline, edge, CUE_END, end);
  return end;
}

static void nest(lilt_world *world, Animation *a, Animation *inner, double at, size_t passes) {
  Timeline *nested = lilt_timeline(inner);
  double delay = fmax(-lilt_time(world, inner), 0) / inner->clock.speed;
  double start = (at < 0 ? a->clock.duration : at) + delay;
  lilt_timeline_sort(world, inner);
  double end = copy_passes(lilt_timeline(a), inner, start, passes);
  for (Animation *step = nested->steps, *next; step; step = next) {
    next = lilt_step(step)->next;
    adopt(a, step);
    preview(world, a, step, start, false);
  }
  empty(nested);

  if (lilt_is_active(inner)) world->active--;
  if (inner->stage != STAGE_WAITING) lilt_set_stage(inner, STAGE_WAITING);
  inner->driver = &marker_driver;
  inner->pending = 0;
  inner->clock.base = 0;
  inner->clock.pass = 0;
  lilt_step(inner)->reports_loops = inner->events & LILT_ON_LOOP;
  inner->events &= ~LILT_ON_LOOP;
  adopt(a, inner);
  lilt_schedule(world, inner);
  lengthen(world, a, start, end);
}

static bool add(lilt_world *world, lilt_animation outer, lilt_animation added, double at, lilt_error *error) {
  Animation *a = lilt_find_parent(world, outer, error);
  Animation *inner = a ? lilt_find_parent(world, added, error) : NULL;
  if (!inner || !lilt_require_finite(at, "at", error)) return false;
  if (inner == a) return LILT_FAIL(error, "a timeline cannot be added to itself");
  if (inner->clock.speed == 0) return LILT_FAIL(error, "a timeline of speed 0 cannot be added to another");
  double period = lilt_clock_period(&inner->clock);
  double passes = period > 0 && isfinite(period) ? inner->clock.loops : 1;
  if (isinf(passes)) return LILT_FAIL(error, "a timeline with endless loops cannot be added to another");
  Timeline *timeline = lilt_timeline(a), *nested = lilt_timeline(inner);
  double copies = inner->clock.yoyo ? passes : 2 * passes - 1;
  double cues = copies * (double)nested->count + passes + 1;
  if (!make_room(a, inner, at, cues, copies * (double)nested->transfer_count, error)) return false;
  // Rewinding the inner one writes fields, and the host must not change the outer one from there.
  timeline->crossing_time = lilt_timeline_position(world, a);
  timeline->is_crossing = true;
  lilt_timeline_wind(world, nested, 0);
  timeline->is_crossing = false;
  nest(world, a, inner, at, (size_t)passes);
  return true;
}

bool lilt_timeline_add(lilt_world *world, lilt_animation outer, lilt_animation inner, double at,
                       lilt_error *error) {
  lilt_world_enter(world);
  bool ok = add(world, outer, inner, at, error);
  return lilt_world_leave(world, error) && ok;
}
