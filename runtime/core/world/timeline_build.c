// Makes timelines, and adds steps to them.
#include "timeline.h"

#include <math.h>

enum { MAX_CUES = 1 << 22 };

static void destroy(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  if (!timeline) return;
  for (Animation *step = timeline->steps, *next; step; step = next) {
    next = step->extra->step.next;
    lilt_pool_destroy(world, step);
  }
  lilt_free(timeline->cues);
  lilt_free(timeline);
  a->extra->state = NULL;
}

const Driver lilt_timeline_driver = {.destroy = destroy};

lilt_animation lilt_world_timeline(lilt_world *world, const lilt_options *options, lilt_error *error) {
  Animation *a = lilt_life_prepare(world, KIND_TIMELINE, 0, options, error);
  bool ready = a && lilt_pool_extend(a, error) &&
               (!options->timeline.serial || LILT_FAIL(error, "a timeline is nested with lilt_timeline_add"));
  if (ready) a->extra->state = lilt_allocate(1, sizeof(Timeline), error);
  return lilt_life_launch(world, a, ready && a->extra->state, options, error);
}

Animation *lilt_timeline_open(const lilt_world *world, lilt_animation handle, lilt_error *error) {
  Animation *a = lilt_pool_find(world, handle);
  const char *fault =
      !a || a->retired             ? "the timeline is gone"
      : a->extra->step.timeline    ? "this is a step of a timeline, which is the one to change or control"
      : a->kind != KIND_TIMELINE   ? "that is not a timeline"
      : lilt_timeline(a)->crossing ? "a timeline cannot be changed while it reads or writes a field"
                                   : NULL;
  if (fault) lilt_set_error(error, "%s", fault);
  return fault ? NULL : a;
}

bool lilt_timeline_admit(Animation *a, double at, size_t cues, lilt_error *error) {
  Timeline *timeline = lilt_timeline(a);
  if (at < 0 && isinf(a->duration))
    return LILT_FAIL(error, "the timeline never ends, so the step needs an 'at'");
  if (cues > MAX_CUES - timeline->count)
    return LILT_FAIL(error, "a timeline has at most %d steps, those of nested loops included", MAX_CUES / 2);
  return lilt_reserve(&timeline->cues, &timeline->capacity, timeline->count + cues, sizeof(Cue), error);
}

static void add_cue(Timeline *timeline, Cue cue) {
  cue.order = (uint32_t)timeline->count;
  timeline->cues[timeline->count++] = cue;
}

static void adopt(Animation *a, Animation *step) {
  step->extra->step.timeline = a;
  step->extra->step.next = lilt_timeline(a)->steps;
  lilt_timeline(a)->steps = step;
}

// The clock keeps its place in its pass as the passes get longer.
static void lengthen(lilt_world *world, Animation *a, double end) {
  if (end > a->duration && a->extra->pass > 0) {
    double position = lilt_timeline_position(world, a);
    if (isinf(end)) a->extra->pass = 0;
    if (lilt_runs_backwards(a, a->extra->pass)) position = end - position;
    lilt_clock_set(world, a, isinf(end) ? position : a->extra->pass * end + position);
  }
  a->duration = fmax(a->duration, end);
  if (a->status == LILT_COMPLETED && !a->extra->reversed) lilt_timeline_revive(world, a);
  lilt_schedule(world, a);
}

void lilt_timeline_attach(lilt_world *world, Animation *a, Animation *step, double at, double delay) {
  double start = (at < 0 ? a->duration : at) + delay, end = start + lilt_clock_total(step);
  add_cue(lilt_timeline(a), (Cue){.time = start, .zero = start, .slope = 1, .step = step, .enters = true});
  add_cue(lilt_timeline(a), (Cue){.time = end, .zero = start, .slope = 1, .step = step, .at_end = true});
  adopt(a, step);
  lengthen(world, a, end);
}

// Copies one pass of `inner`, whose time t falls at `zero + t / speed`. A negative speed plays it backwards,
// and an infinite one rewinds it in an instant.
static void copy_pass(Timeline *timeline, const Timeline *inner, double zero, double speed) {
  for (size_t n = 0; n < inner->count; n++) {
    Cue cue = inner->cues[speed < 0 ? inner->count - 1 - n : n];
    cue.time = zero + cue.time / speed;
    cue.zero = zero + cue.zero / speed;
    if (isfinite(speed)) cue.slope *= speed;
    cue.enters = cue.enters != (speed < 0);
    cue.silent = cue.silent || isinf(speed);
    add_cue(timeline, cue);
  }
}

static void nest(lilt_world *world, Animation *a, Animation *inner, double at, double passes) {
  Timeline *timeline = lilt_timeline(a), *nested = lilt_timeline(inner);
  double speed = inner->extra->speed, length = inner->duration / speed;
  double start = (at < 0 ? a->duration : at) + fmax(-lilt_clock_time(world, inner), 0) / speed;
  double end = start + passes * length;
  lilt_timeline_sort(world, inner);

  add_cue(timeline, (Cue){.time = start, .zero = start, .slope = speed, .step = inner, .enters = true});
  for (size_t pass = 0; pass < (size_t)passes; pass++) {
    double begins = pass > 0 ? start + (double)pass * length : start;
    if (pass > 0 && !inner->extra->yoyo) copy_pass(timeline, nested, begins, -INFINITY);
    bool backwards = lilt_runs_backwards(inner, (double)pass);
    copy_pass(timeline, nested, backwards ? begins + length : begins, backwards ? -speed : speed);
  }
  add_cue(timeline, (Cue){.time = end, .zero = start, .slope = speed, .step = inner, .at_end = true});

  for (Animation *step = nested->steps, *next; step; step = next) {
    next = step->extra->step.next;
    adopt(a, step);
  }
  nested->steps = NULL;
  timeline->repeats_steps = timeline->repeats_steps || nested->repeats_steps || passes > 1;
  destroy(world, inner);
  // What is left of it is a step that gives its events.
  world->active -= lilt_is_active(inner);
  inner->kind = KIND_TIMER;
  inner->status = LILT_WAITING;
  inner->extra->pending = 0;
  adopt(a, inner);
  lilt_schedule(world, inner);
  lengthen(world, a, end);
}

static bool add(lilt_world *world, lilt_animation outer, lilt_animation added, double at, lilt_error *error) {
  Animation *a = lilt_timeline_open(world, outer, error),
            *inner = a ? lilt_timeline_open(world, added, error) : NULL;
  if (!inner || !lilt_require_finite(at, "at", error)) return false;
  if (inner == a) return LILT_FAIL(error, "a timeline cannot be added to itself");
  if (inner->extra->speed == 0) return LILT_FAIL(error, "a timeline of speed 0 cannot be added to another");
  double passes = inner->duration > 0 && isfinite(inner->duration) ? inner->extra->loops : 1;
  if (isinf(passes)) return LILT_FAIL(error, "a timeline with endless loops cannot be added to another");
  double cues = (2 * passes - 1) * (double)lilt_timeline(inner)->count + 2;
  if (!lilt_timeline_admit(a, at, (size_t)fmin(fmax(cues, passes), MAX_CUES + 1), error)) return false;
  // Rewinding the inner one writes fields, and the host must not change the outer one from there.
  double position = lilt_timeline_position(world, a);
  lilt_timeline(a)->crossing = true;
  lilt_timeline(a)->crossing_time = position;
  lilt_timeline_wind(world, inner, 0);
  lilt_timeline(a)->crossing = false;
  nest(world, a, inner, at, passes);
  return true;
}

bool lilt_timeline_add(lilt_world *world, lilt_animation outer, lilt_animation inner, double at,
                       lilt_error *error) {
  lilt_world_enter(world);
  bool ok = add(world, outer, inner, at, error);
  return lilt_world_leave(world, error) && ok;
}
