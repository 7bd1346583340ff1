#include "schedule.h"

// Shorter passes are not told apart.
static const double SHORTEST_PASS = 1000 * LILT_TICK;

static bool is_before(const Appointment *a, const Appointment *b) {
  return fabs(a->due - b->due) <= LILT_TICK ? a->serial < b->serial : a->due < b->due;
}

static void put(lilt_world *world, size_t slot, Appointment appointment) {
  world->schedule[slot] = appointment;
  appointment.animation->schedule_slot = (uint32_t)slot;
}

static void sift(lilt_world *world, size_t slot, Appointment appointment) {
  const Appointment *heap = world->schedule;
  while (slot > 0 && is_before(&appointment, &heap[(slot - 1) / 2])) {
    put(world, slot, heap[(slot - 1) / 2]);
    slot = (slot - 1) / 2;
  }
  for (size_t child = 2 * slot + 1; child < world->scheduled; child = 2 * slot + 1) {
    if (child + 1 < world->scheduled && is_before(&heap[child + 1], &heap[child])) child++;
    if (!is_before(&heap[child], &appointment)) break;
    put(world, slot, heap[child]);
    slot = child;
  }
  put(world, slot, appointment);
}

// A turn is an event only if someone needs to hear of it.
static bool has_turn(const Animation *a, bool backwards) {
  const Clock *clock = &a->clock;
  if (!a->driver->turn && !(a->events & LILT_ON_LOOP)) return false;
  double period = lilt_clock_period(clock);
  if (period < SHORTEST_PASS || !isfinite(period)) return false;
  return backwards ? clock->pass > 0 : clock->pass + 1 < clock->loops;
}

// The starts and the end of a step are for its timeline to bring about.
Event lilt_next_event(const Animation *a, bool backwards) {
  const Members *members = a->members;
  double time = 0;
  if (a->pending) return (Event){EVENT_CALLBACK, 0};
  if (a->stage == STAGE_WAITING && !a->parent) return (Event){backwards ? EVENT_END : EVENT_START, 0};
  if (a->stage != STAGE_RUNNING) return (Event){EVENT_NONE, 0};
  if (members && members->started < members->count && !backwards && !a->parent)
    return (Event){EVENT_MEMBER_START, members->items[members->order[members->started]].delay};
  if (a->driver->next_event && a->driver->next_event(a, &time)) return (Event){EVENT_DRIVER, time};
  if (has_turn(a, backwards))
    return (Event){EVENT_TURN, lilt_clock_pass_start(&a->clock, a->clock.pass + !backwards)};
  if (a->parent) return (Event){EVENT_NONE, 0};
  if (backwards) return (Event){EVENT_END, 0};
  return (Event){EVENT_END, fmax(lilt_clock_total(&a->clock), a->fade ? a->fade->overtime : 0)};
}

static double find_due(const lilt_world *world, const Animation *a) {
  double rate = lilt_rate(a);
  Event event = lilt_next_event(a, rate < 0);
  if (event.kind == EVENT_CALLBACK) return world->now;
  if (event.kind == EVENT_NONE || rate == 0) return INFINITY;
  double due = a->parent ? world->now + (event.time - lilt_time(world, a)) / rate
                         : a->clock.origin + (event.time - a->clock.base) / rate;
  return isnan(due) ? INFINITY : fmax(due, world->now - LILT_TICK);
}

void lilt_world_observe(lilt_world *world, lilt_observer *observer, void *user) {
  world->observer = observer;
  world->observer_user = user;
}

static void report(const lilt_world *world, const Animation *a) {
  lilt_observation observation = {
      .serial = a->serial - world->base_serial,
      .running = a->stage == STAGE_RUNNING && (!a->parent || lilt_is_active(a->parent)),
      .now = world->now,
      .duration = a->clock.duration,
  };
  if (observation.running) {
    observation.time = lilt_time(world, a);
    observation.rate = lilt_rate(a);
  }
  world->observer(world->observer_user, &observation);
}

void lilt_unschedule(lilt_world *world, Animation *a) {
  if (a->schedule_slot == NOWHERE) return;
  world->scheduled--;
  if (a->schedule_slot < world->scheduled) sift(world, a->schedule_slot, world->schedule[world->scheduled]);
  a->schedule_slot = NOWHERE;
}

void lilt_schedule(lilt_world *world, Animation *a) {
  if (a->stage >= STAGE_RETIRED) return;
  if (world->observer) report(world, a);
  double due = find_due(world, a);
  if (isinf(due)) {
    lilt_unschedule(world, a);
    return;
  }
  if (a->schedule_slot == NOWHERE) a->schedule_slot = (uint32_t)world->scheduled++;
  assert(world->scheduled <= world->schedule_capacity);
  sift(world, a->schedule_slot, (Appointment){due, a->serial, a});
}

const Appointment *lilt_schedule_first(const lilt_world *world, double time) {
  return world->scheduled > 0 && world->schedule->due <= time + LILT_TICK ? world->schedule : NULL;
}
