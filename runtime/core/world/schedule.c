// Each animation's next event, in a heap: what waits or rests costs nothing per frame.
#include "timeline.h"

#include <math.h>

static bool is_before(const Animation *a, const Animation *b) {
  return fabs(a->due - b->due) <= TICK ? a->serial < b->serial : a->due < b->due;
}

static Animation *entry(const lilt_world *world, size_t place) {
  return lilt_record(world, world->schedule[place]);
}

static void put(lilt_world *world, size_t place, Animation *a) {
  world->schedule[place] = a->index;
  a->link = (uint32_t)place;
}

static void sift(lilt_world *world, size_t place, Animation *a) {
  for (; place > 0 && is_before(a, entry(world, (place - 1) / 2)); place = (place - 1) / 2)
    put(world, place, entry(world, (place - 1) / 2));
  for (size_t child; (child = 2 * place + 1) < world->scheduled; place = child) {
    child += child + 1 < world->scheduled && is_before(entry(world, child + 1), entry(world, child));
    if (!is_before(entry(world, child), a)) break;
    put(world, place, entry(world, child));
  }
  put(world, place, a);
}

bool lilt_schedule_is_loop(const Animation *a) {
  const Extra *extra = a->extra;
  if (a->duration < 1000 * TICK || !isfinite(a->duration)) return false;
  if (a->kind != KIND_TIMELINE && !(extra->events & LILT_ON_LOOP)) return false;
  return lilt_clock_rate(a) < 0 ? extra->pass > 0 : extra->pass + 1 < extra->loops;
}

// In the animation's own time; NaN if the end is for its timeline to bring about.
static double next_event_time(const Animation *a, bool backwards) {
  if (a->status == LILT_WAITING) return 0;
  if (a->kind == KIND_TIMELINE) return lilt_timeline_next_time(a);
  if (lilt_schedule_is_loop(a)) return (a->extra->pass + !backwards) * a->duration;
  if (a->extra->step.timeline) return NAN;
  return backwards ? 0 : fmax(lilt_clock_total(a), a->extra->fade.overtime);
}

static double find_due(const lilt_world *world, const Animation *a) {
  if (a->extra->pending) return world->now;
  bool is_step = a->extra->step.timeline != NULL;
  double rate = lilt_clock_rate(a);
  if (rate == 0 || (is_step && a->status != LILT_RUNNING)) return INFINITY;
  double time = next_event_time(a, rate < 0);
  double due = is_step ? world->now + (time - lilt_clock_time(world, a)) / rate
                       : a->origin + (time - a->extra->base) / rate;
  return isnan(due) ? INFINITY : fmax(due, world->now - TICK);
}

void lilt_world_observe(lilt_world *world, lilt_observer *observer, void *user) {
  world->observer = observer;
  world->observer_user = user;
}

static void report(const lilt_world *world, const Animation *a) {
  const Animation *timeline = a->extra->step.timeline;
  lilt_observation observation = {
      .serial = a->serial,
      .running = a->status == LILT_RUNNING && (!timeline || lilt_is_active(timeline)),
      .now = world->now,
      .duration = a->duration,
  };
  if (observation.running) {
    observation.time = lilt_clock_time(world, a);
    observation.rate = lilt_clock_rate(a);
  }
  world->observer(world->observer_user, &observation);
}

void lilt_schedule(lilt_world *world, Animation *a) {
  if (a->retired) return;
  if (world->observer) report(world, a);
  a->due = find_due(world, a);
  if (isfinite(a->due)) {
    sift(world, a->link == NOWHERE ? world->scheduled++ : a->link, a);
  } else if (a->link != NOWHERE) {
    Animation *last = entry(world, --world->scheduled);
    if (last != a) sift(world, a->link, last);
    a->link = NOWHERE;
  }
}

Animation *lilt_schedule_next(const lilt_world *world, double time) {
  return world->scheduled > 0 && entry(world, 0)->due <= time + TICK ? entry(world, 0) : NULL;
}
