// How any animation is made, begins and ends.
#include "timeline.h"

#include <math.h>

static const double MAX_LOOPS = 1e15, SHORTEST_ENDLESS_PASS = 1e-6;

lilt_options lilt_options_default(void) {
  return (lilt_options){.duration = 0.3, .stagger = -1, .loops = 1, .at = -1};
}

static bool check_options(const lilt_options *options, lilt_error *error) {
  double loops = options->loops;
  if (!(loops >= 1 && loops == floor(loops) && (loops <= MAX_LOOPS || isinf(loops))))
    return LILT_FAIL(error, "loops must be a whole number from 1 up, or infinite, not %g", loops);
  return lilt_require_nonnegative(options->delay, "delay", error) &&
         lilt_require_finite(options->stagger, "stagger", error) &&
         lilt_require_finite(options->at, "at", error);
}

static bool apply_options(Animation *a, const lilt_options *options, lilt_error *error) {
  unsigned events = options->callback ? options->events : 0;
  if (options->timeline.serial && !lilt_pool_add_details(a, error)) return false;
  if (options->loops == 1 && !options->angle && options->space == LILT_SRGB && !events) return true;
  if (!lilt_pool_extend(a, error)) return false;
  Extra *extra = a->extra;
  extra->loops = options->loops;
  extra->yoyo = options->yoyo;
  extra->angle = options->angle;
  extra->space = options->space;
  extra->events = events;
  extra->callback = options->callback;
  extra->user = options->user;
  return true;
}

Animation *lilt_life_prepare(lilt_world *world, Kind kind, size_t fields, const lilt_options *options,
                             lilt_error *error) {
  lilt_world_enter(world);
  if (fields > MAX_FIELDS) {
    lilt_set_error(error, "an animation has at most %d fields", MAX_FIELDS);
    return NULL;
  }
  if (!check_options(options, error) || !lilt_owners_reserve(world, fields, error)) return NULL;
  Animation *a = lilt_pool_take(world, error);
  if (!a) return NULL;
  a->field_count = (uint32_t)fields;
  world->field_total += fields;
  a->fields = fields > OWN_FIELDS ? lilt_allocate(fields, sizeof(Field), error) : a->own_fields;
  if (!a->fields || !apply_options(a, options, error)) {
    lilt_pool_destroy(world, a);
    return NULL;
  }
  a->kind = kind;
  return a;
}

static bool admit(lilt_world *world, const Animation *a, const lilt_options *options, lilt_error *error) {
  if (isinf(a->extra->loops) && a->kind != KIND_TIMELINE && a->duration < SHORTEST_ENDLESS_PASS)
    return LILT_FAIL(error, "loops cannot be endless when the duration is %g", a->duration);
  if (!world->host.adopt_animation(world->host.context, a->index))
    return LILT_FAIL(error, "the host refused the animation");
  if (!options->timeline.serial) return true;
  Animation *timeline = lilt_timeline_open(world, options->timeline, error);
  return timeline && lilt_timeline_admit(timeline, options->at, 2, error);
}

lilt_animation lilt_life_launch(lilt_world *world, Animation *a, bool ready, const lilt_options *options,
                                lilt_error *error) {
  lilt_animation handle = {0};
  if (a && ready && admit(world, a, options, error)) {
    handle = lilt_handle(a);
    a->status = LILT_WAITING;
    if (options->timeline.serial) {
      lilt_timeline_attach(world, lilt_pool_find(world, options->timeline), a, options->at, options->delay);
    } else {
      a->kept = options->keep;
      a->origin = world->now + options->delay;
      world->active++;
      (options->delay > 0 ? lilt_schedule : lilt_life_begin)(world, a);
    }
  } else if (a) {
    lilt_pool_destroy(world, a);
  }
  if (lilt_world_leave(world, error) || !handle.serial) return handle;
  lilt_animation_release(world, handle);
  return (lilt_animation){0};
}

lilt_animation lilt_world_timer(lilt_world *world, const lilt_options *options, lilt_error *error) {
  Animation *a = lilt_life_prepare(world, KIND_TIMER, 0, options, error);
  return lilt_life_launch(world, a, a && lilt_motion_set(world, a, options, error), options, error);
}

void lilt_life_begin(lilt_world *world, Animation *a) {
  a->status = LILT_RUNNING;
  if (lilt_driver(a)->begin && !lilt_driver(a)->begin(world, a)) lilt_life_end(world, a, LILT_CANCELLED);
  if (a->status != LILT_RUNNING) return;
  if (a->extra->events & LILT_ON_START) a->extra->pending = LILT_ON_START;
  if (lilt_driver(a)->show || a->extra->events & LILT_ON_UPDATE) lilt_pool_list(world, a);
  lilt_schedule(world, a);
}

void lilt_life_end(lilt_world *world, Animation *a, lilt_status status) {
  if (!lilt_is_active(a)) return;
  lilt_owners_release(world, a);
  if (a->extra != &lilt_plain) {
    lilt_clock_set(world, a, lilt_clamp(lilt_clock_time(world, a), 0, lilt_clock_total(a)));
    a->extra->pending = a->extra->events & (status == LILT_COMPLETED ? LILT_ON_COMPLETE : LILT_ON_CANCEL);
  }
  a->status = status;
  world->active--;
  if (a->kind == KIND_TIMELINE) lilt_timeline_update_steps(world, a, true);
  lilt_schedule(world, a);
  lilt_pool_retire(world, a);
}

void lilt_life_abandon(lilt_world *world, Animation *a) {
  lilt_life_end(world, a, LILT_CANCELLED);
  if (a->extra->pending) a->extra->pending = 0;
  lilt_schedule(world, a);
  lilt_pool_retire(world, a);
}

void lilt_life_notify(Animation *a, lilt_event event) {
  if (a->extra->events & event) a->extra->callback(a->extra->user, lilt_handle(a), event);
}

void lilt_life_deliver_pending(lilt_world *world, Animation *a) {
  lilt_event event = a->extra->pending;
  if (!event) return;
  a->extra->pending = 0;
  lilt_schedule(world, a);
  lilt_life_notify(a, event);
  lilt_pool_retire(world, a);
}

void lilt_life_complete(lilt_world *world, Animation *a, double position) {
  bool has_begun = a->status == LILT_RUNNING;
  if (has_begun) lilt_life_show(world, a, position, 0);
  if (!lilt_is_active(a)) return;
  lilt_life_end(world, a, LILT_COMPLETED);
  if (has_begun) lilt_life_notify(a, LILT_ON_UPDATE);
  lilt_life_deliver_pending(world, a);
}

void lilt_life_show(lilt_world *world, Animation *a, double position, double fade) {
  if (!lilt_driver(a)->show) return;
  Batch batch;
  batch.count = 0;
  lilt_driver(a)->show(world, a, position, fade, &batch);
  lilt_batch_flush(world, &batch);
}

void lilt_life_show_now(lilt_world *world, Animation *a) {
  lilt_life_show(world, a, lilt_clock_position(world, a), lilt_clock_fade(world, a));
}

void lilt_life_catch_up(lilt_world *world, Animation *a) {
  if (!world->updating || a->status != LILT_RUNNING) return;
  if (a->kind == KIND_FIELDS) {
    lilt_fields_catch_up(world, a);
  } else if (a->kind == KIND_TIMELINE) {
    Timeline *timeline = lilt_timeline(a);
    for (Animation *step = timeline->running; step; step = step->extra->step.next_running)
      lilt_life_catch_up(world, step);
  } else {
    lilt_life_show_now(world, a);
  }
}
