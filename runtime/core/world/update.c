// An update: every event in time order, and then one pass over what moves.
#include "lifecycle.h"
#include "redefine.h"
#include "schedule.h"

enum { SPARE_EVENTS = 250000, SPARE_ANIMATIONS = 1 << 20, EVENTS_PER_ANIMATION = 8, MAX_PASSES = 1000000 };
static const double LAST_INSTANT = 1e15;

// Tells a chain of events that takes no time and never ends: they far outnumber the animations; or, if it
// branches, it makes far more animations than any one event does.
typedef struct Stall {
  double instant;
  size_t events, animations;
  size_t active_at_first, active_at_last;
  size_t largest_fan_out; // the most animations that one event has started
  bool found;
} Stall;

static Stall watch_instant(const lilt_world *world) {
  return (Stall){.instant = world->now,
                 .animations = world->record_count,
                 .active_at_first = world->active,
                 .active_at_last = world->active};
}

static bool is_stalled(Stall *stall, const lilt_world *world) {
  if (world->now > stall->instant + 1000 * LILT_TICK) *stall = watch_instant(world);
  size_t active = world->active;
  if (active > stall->animations) stall->animations = active;
  if (active > stall->active_at_last + stall->largest_fan_out)
    stall->largest_fan_out = active - stall->active_at_last;
  stall->active_at_last = active;
  stall->events++;
  size_t most_events = SPARE_EVENTS + EVENTS_PER_ANIMATION * stall->animations;
  size_t most_active =
      SPARE_ANIMATIONS + EVENTS_PER_ANIMATION * (stall->active_at_first + stall->largest_fan_out);
  if (stall->events > most_events || active > most_active) stall->found = true;
  return stall->found;
}

static void break_chain(lilt_world *world, Animation *a) {
  lilt_error error;
  lilt_set_error(&error, "an endless chain of animations takes no time: give one of them a duration");
  lilt_world_note_failure(world, &error);
  lilt_abandon(world, a->parent ? a->parent : a);
}

// After an absurd stall, passes are skipped in pairs, which keeps a yoyo's direction.
static double passes_to_turn(const lilt_world *world, const Animation *a) {
  double rate = lilt_rate(a);
  double time_at_end = lilt_time(world, a) + (world->clock - world->now) * rate;
  double behind = fabs(lilt_clock_pass(&a->clock, time_at_end) - a->clock.pass);
  double skipped = behind > MAX_PASSES && !a->parent ? 2 * floor((behind - 2) / 2) : 0;
  return copysign(1 + skipped, rate);
}

static void handle_event(lilt_world *world, Animation *a) {
  bool backwards = lilt_rate(a) < 0;
  Event event = lilt_next_event(a, backwards);
  switch (event.kind) {
  case EVENT_NONE: lilt_schedule(world, a); break;
  case EVENT_CALLBACK: lilt_deliver_pending(world, a); break;
  case EVENT_START: lilt_begin(world, a); break;
  case EVENT_MEMBER_START:
    lilt_begin_members(world, a, event.time);
    lilt_schedule(world, a);
    break;
  case EVENT_DRIVER: a->driver->advance(world, a); break;
  case EVENT_TURN: lilt_turn(world, a, passes_to_turn(world, a)); break;
  case EVENT_END:
    lilt_set_time(world, a, event.time);
    lilt_complete(world, a, backwards);
    break;
  }
}

static inline bool is_moving(const Animation *a) {
  return a->stage == STAGE_RUNNING && (a->parent ? a->parent : a)->clock.rate != 0;
}

// Thousands of animations do not fit the nearer caches. Records are fetched ahead, and then what they point
// to.
// GCC drops a call to a function that only prefetches.
__attribute__((always_inline)) static inline void prefetch(const lilt_world *world, size_t slot) {
  enum { AHEAD = 6 };
  if (slot + 2 * (size_t)AHEAD >= world->moving_count) return;
  const char *record = (const char *)world->moving[slot + 2 * (size_t)AHEAD];
  const Animation *next = world->moving[slot + AHEAD];
  if (!record || !next) return;
  for (size_t offset = 0; offset < sizeof(Animation); offset += LILT_CACHE_LINE) {
    __builtin_prefetch(record + offset);
    __builtin_prefetch((const char *)next->state + offset);
  }
}

// Drops from the list what has stopped, and returns whether anything wants to hear of the frame. What a
// host's setter starts meanwhile is shown from the next frame on.
static bool show_moving(lilt_world *world) {
  Writes writes;
  lilt_writes_begin(&writes);
  unsigned events = 0;
  uint32_t kept = 0;
  for (size_t i = 0, count = world->moving_count; i < world->moving_count; i++) {
    prefetch(world, i);
    Animation *a = world->moving[i];
    if (!a) continue;
    if (i < count && !is_moving(a)) {
      a->moving_slot = NOWHERE;
      continue;
    }
    if (kept != i) {
      a->moving_slot = kept;
      world->moving[kept] = a;
    }
    kept++;
    events |= a->events;
    if (i < count && a->driver->show) a->driver->show(world, a, lilt_playhead(world, a), &writes);
  }
  world->moving_count = kept;
  world->moving_gaps = 0;
  lilt_writes_end(world, &writes);
  return events & LILT_ON_UPDATE;
}

static void announce_frame(lilt_world *world) {
  for (size_t i = 0, count = world->moving_count; i < count; i++) {
    const Animation *a = world->moving[i];
    if (a && a->stage == STAGE_RUNNING) lilt_notify(a, LILT_ON_UPDATE);
  }
}

static void handle_events(lilt_world *world) {
  Stall stall = watch_instant(world);
  for (;;) {
    const Appointment *next = lilt_schedule_first(world, world->clock);
    if (!next) break;
    world->now = fmax(world->now, next->due);
    if (is_stalled(&stall, world)) {
      break_chain(world, next->animation);
    } else {
      handle_event(world, next->animation);
    }
    lilt_pool_sweep(world);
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

  handle_events(world);
  world->now = world->clock;
  lilt_follow_redefinitions(world, false);
  bool is_wanted = show_moving(world);
  world->updating = false;
  if (is_wanted) announce_frame(world);
  return lilt_world_leave(world, error);
}
