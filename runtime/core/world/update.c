// An update: every event in time order, and then one pass over what moves.
#include "core/ease/ease.h"
#include "timeline.h"

#include <math.h>

enum { SPARE_EVENTS = 250000, SPARE_ANIMATIONS = 1 << 20, EVENTS_PER_ANIMATION = 8, MAX_PASSES = 1000000 };
static const double LAST_INSTANT = 1e15;

// Tells a chain of events that takes no time and never ends: they far outnumber the animations; or, if it
// branches, it makes far more animations than any one event does.
typedef struct Stall {
  double instant;
  size_t events, animations;
  size_t at_first, at_last, largest_brood;
  bool found;
} Stall;

static Stall watch_instant(const lilt_world *world) {
  return (Stall){.instant = world->now,
                 .animations = world->record_count,
                 .at_first = world->active,
                 .at_last = world->active};
}

static bool is_stalled(Stall *stall, const lilt_world *world) {
  if (world->now > stall->instant + 1000 * TICK) *stall = watch_instant(world);
  size_t active = world->active;
  if (active > stall->animations) stall->animations = active;
  if (active > stall->at_last + stall->largest_brood) stall->largest_brood = active - stall->at_last;
  stall->at_last = active;
  stall->found |= ++stall->events > SPARE_EVENTS + EVENTS_PER_ANIMATION * stall->animations ||
                  active > SPARE_ANIMATIONS + EVENTS_PER_ANIMATION * (stall->at_first + stall->largest_brood);
  return stall->found;
}

static void break_chain(lilt_world *world, Animation *a) {
  lilt_error error;
  lilt_set_error(&error, "an endless chain of animations takes no time: give one of them a duration");
  lilt_world_note_failure(world, &error);
  lilt_life_abandon(world, a->extra->step.timeline ? a->extra->step.timeline : a);
}

static void turn(lilt_world *world, Animation *a) {
  double rate = lilt_clock_rate(a);
  // After an absurd stall, passes are skipped in pairs, which keeps a yoyo's direction.
  double behind = fabs(lilt_clock_pass(a, lilt_clock_time(world, a) + (world->clock - world->now) * rate) -
                       a->extra->pass);
  double skipped = behind > MAX_PASSES && !a->extra->step.timeline ? 2 * floor((behind - 2) / 2) : 0;
  a->extra->pass += copysign(1 + skipped, rate);
  if (a->kind == KIND_TIMELINE && !a->extra->yoyo)
    lilt_timeline_wind(world, a, rate < 0 ? lilt_timeline(a)->count : 0);
  lilt_schedule(world, a);
  lilt_life_show_now(world, a);
  lilt_life_notify(a, LILT_ON_LOOP);
}

static void handle_event(lilt_world *world, Animation *a) {
  bool backwards = a->extra->reversed, running = a->status == LILT_RUNNING;
  if (a->extra->pending) {
    lilt_life_deliver_pending(world, a);
  } else if (!running && !backwards) {
    lilt_life_begin(world, a);
  } else if (running && a->kind == KIND_TIMELINE && lilt_timeline_advance(world, a)) {
    return;
  } else if (running && lilt_schedule_is_loop(a)) {
    turn(world, a);
  } else if (a->kind != KIND_FLIGHT || backwards || !lilt_flight_prolong(a)) {
    if (a->kind == KIND_TIMELINE) lilt_clock_set(world, a, backwards ? 0 : lilt_clock_total(a));
    lilt_life_complete(world, a, backwards ? BEFORE_START : lilt_clock_final_position(a));
  }
}

// Most animations are of this kind, and they need nothing but their own record and fields.
static inline void show_plain_tween(lilt_world *world, Animation *a, Batch *batch) {
  double progress = a->ease->shape.formula(a->ease, lilt_clamp((world->now - a->origin) / a->duration, 0, 1));
  uint32_t count = a->field_count;
  // An x and a y are the usual case, and worth a straight run.
  if (count == OWN_FIELDS && a->held_count == count && progress != 1 && batch->count + count < BATCH_SIZE) {
    lilt_access *access = batch->items + batch->count;
    batch->count += count;
    for (uint32_t i = 0; i < OWN_FIELDS; i++) {
      Field *field = &a->own_fields[i];
      double value = field->from + (field->to - field->from) * progress;
      field->shown = (float)value;
      access[i] = (lilt_access){field->object, field->key, a->index, i, value};
    }
    return;
  }
  for (uint32_t i = 0; i < count; i++) {
    const Field *field = &a->fields[i];
    if (field->held) lilt_batch_add(world, batch, a, i, lilt_lerp(field->from, field->to, progress));
  }
}

static bool is_moving(const Animation *a) { return a->status == LILT_RUNNING && lilt_clock_rate(a) != 0; }

// Returns whether anything wants to hear of the frame. What has stopped is swapped to the end of the list,
// and is dropped only after the last write, since a host's setter may start it again.
static bool show_moving(lilt_world *world) {
  Batch batch;
  batch.count = 0;
  unsigned events = 0;
  size_t kept = 0;
  for (size_t i = 0, count = world->moving_count; i < count; i++) {
    Animation *a = lilt_record(world, world->moving[i]);
    if (a->status == LILT_RUNNING && a->extra == &lilt_plain && a->motion == MOTION_EASE) {
      show_plain_tween(world, a, &batch);
    } else if (is_moving(a)) {
      const Driver *driver = lilt_driver(a);
      if (driver->show)
        driver->show(world, a, lilt_clock_position(world, a), lilt_clock_fade(world, a), &batch);
      events |= a->extra->events;
    } else {
      continue;
    }
    world->moving[i] = world->moving[kept];
    world->moving[kept++] = a->index;
  }
  lilt_batch_flush(world, &batch);

  for (size_t i = kept; i < world->moving_count; i++) {
    Animation *a = lilt_record(world, world->moving[i]);
    if (is_moving(a)) {
      world->moving[kept++] = a->index;
    } else {
      lilt_pool_unlist(world, a);
    }
  }
  world->moving_count = kept;
  world->stale = 0;
  return events & LILT_ON_UPDATE;
}

static void announce_frame(lilt_world *world) {
  for (size_t i = 0, count = world->moving_count; i < count; i++) {
    Animation *a = lilt_record(world, world->moving[i]);
    if (a->status == LILT_RUNNING) lilt_life_notify(a, LILT_ON_UPDATE);
  }
}

bool lilt_world_update(lilt_world *world, double dt, lilt_error *error) {
  if (!lilt_require_nonnegative(dt, "dt", error)) return false;
  if (world->clock + dt > LAST_INSTANT)
    return LILT_FAIL(error, "a dt of %g takes the clock past %g s", dt, LAST_INSTANT);
  if (world->depth > 0) return LILT_FAIL(error, "a world cannot be updated from its own callbacks");
  lilt_world_enter(world);
  lilt_follow_redefinitions(world, false);
  world->updating = true;
  double step = dt - world->carry, sum = world->clock + step;
  world->carry = (sum - world->clock) - step;
  world->clock = sum;

  Stall stall = watch_instant(world);
  for (Animation *a; (a = lilt_schedule_next(world, world->clock));) {
    world->now = fmax(world->now, a->due);
    (is_stalled(&stall, world) ? break_chain : handle_event)(world, a);
    lilt_pool_sweep(world);
  }
  world->now = world->clock;
  lilt_follow_redefinitions(world, false);
  bool wanted = show_moving(world);
  world->updating = false;
  if (wanted) announce_frame(world);
  return lilt_world_leave(world, error);
}
