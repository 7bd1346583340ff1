// Spring interpolators. One that moves has an animation, which lends it a clock. That has an event at the
// earliest instant at which the model could rest; if the model has strayed by then, the end is put off.
#include "core/spring/model.h"
#include "core/world/lifecycle.h"
#include "core/world/schedule.h"

static const double MODEL_SECONDS_PER_DURATION = 5;

struct lilt_spring_interpolator {
  size_t references;
  lilt_spring_interpolator_def def;
  lilt_spring_model model;
  lilt_spring_state offset; // from the goal, as last worked out
  double time, end;         // in model seconds: of that offset, and of the animation
  bool top, arrived_top;
  bool will_rest; // at that end
  lilt_world *world;
  Animation *animation; // NULL unless it moves
};

static double pace(const lilt_spring_interpolator *s) { return MODEL_SECONDS_PER_DURATION / s->def.duration; }

// Brings it to the world's instant, and lets go of an animation that has ended.
static void catch_up(lilt_spring_interpolator *s) {
  const Animation *a = s->animation;
  if (!a) return;
  s->time = lilt_clamp(lilt_time(s->world, a) * pace(s), 0, s->end);
  s->offset = lilt_spring_model_advance(&s->model, s->time);
  if (lilt_is_active(a)) return;
  s->animation = NULL;
  s->offset.velocity = 0;
  if (a->cancelled) return;
  s->offset.value = 0;
  s->arrived_top = s->top;
}

static void schedule_end(lilt_spring_interpolator *s) {
  s->end = lilt_spring_model_earliest_rest(&s->model);
  s->will_rest = false;
  s->animation->clock.duration = s->end / pace(s);
  lilt_schedule(s->world, s->animation);
}

static void restart(lilt_spring_interpolator *s, double calm) {
  lilt_spring_model_restart(&s->model, &s->def, s->offset, calm);
  lilt_set_time(s->world, s->animation, 0);
  schedule_end(s);
}

static lilt_spring_interpolator *interpolator_of(const Animation *a) {
  return *(lilt_spring_interpolator **)a->state;
}

static bool next_event(const Animation *a, double *time) {
  *time = a->clock.duration;
  return !interpolator_of(a)->will_rest && !a->clock.reversed;
}

static void check_rest(lilt_world *world, Animation *a) {
  lilt_spring_interpolator *s = interpolator_of(a);
  lilt_spring_model_advance(&s->model, s->end);
  s->will_rest = lilt_spring_model_earliest_rest(&s->model) <= s->end;
  if (s->will_rest) {
    lilt_schedule(world, a);
  } else {
    schedule_end(s);
  }
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  lilt_spring_interpolator *s = interpolator_of(a);
  if (s->animation == a) {
    catch_up(s);
    s->animation = NULL;
  }
  lilt_spring_interpolator_release(s);
}

static const Driver driver = {.destroy = destroy, .next_event = next_event, .advance = check_rest};

static bool start(lilt_spring_interpolator *s, lilt_world *world, const lilt_options *listener,
                  lilt_error *error) {
  lilt_options options = lilt_options_default();
  options.events = listener->events;
  options.callback = listener->callback;
  options.user = listener->user;
  Animation *a = lilt_prepare(world, &driver, sizeof(lilt_spring_interpolator *), 0, NULL, &options, error);
  if (a) *(lilt_spring_interpolator **)a->state = lilt_spring_interpolator_retain(s);
  if (!lilt_launch(world, a, true, &options, error).serial) return false;
  s->world = world;
  s->animation = a;
  return true;
}

bool lilt_spring_interpolator_move(lilt_spring_interpolator *s, lilt_world *world, bool top,
                                   const lilt_options *options, lilt_error *error) {
  catch_up(s);
  if (top == s->top && (s->animation || s->offset.value == 0)) return true;
  if (!s->animation && !start(s, world, options, error)) return false;
  s->offset.value += s->top - top;
  s->top = top;
  restart(s, 0);
  return true;
}

void lilt_spring_interpolator_place(lilt_spring_interpolator *s, bool top) {
  catch_up(s);
  Animation *a = s->animation;
  lilt_world *world = s->world;
  s->animation = NULL;
  s->offset = (lilt_spring_state){0};
  s->top = top;
  if (!a) return;
  lilt_world_enter(world);
  lilt_abandon(world, a);
  lilt_world_leave(world, NULL);
}

bool lilt_spring_interpolator_tune(lilt_spring_interpolator *s, const lilt_spring_interpolator_def *def,
                                   lilt_error *error) {
  if (!lilt_spring_model_check(def, error)) return false;
  catch_up(s);
  s->def = *def;
  if (s->animation) restart(s, s->time - s->model.calm_from);
  return true;
}

lilt_spring_interpolator_state lilt_spring_interpolator_read(lilt_spring_interpolator *s) {
  catch_up(s);
  return (lilt_spring_interpolator_state){.def = s->def,
                                          .value = s->top + s->offset.value,
                                          .velocity = s->offset.velocity * pace(s),
                                          .top = s->top,
                                          .arrived_top = s->arrived_top,
                                          .settled = !s->animation && s->offset.value == 0};
}

lilt_spring_interpolator_def lilt_spring_interpolator_default(void) {
  return (lilt_spring_interpolator_def){.stiffness = 4.25, .dampening = 1, .duration = 1};
}

lilt_spring_interpolator *lilt_spring_interpolator_new(const lilt_spring_interpolator_def *def,
                                                       lilt_error *error) {
  lilt_spring_interpolator *s =
      lilt_spring_model_check(def, error) ? lilt_allocate(1, sizeof *s, error) : NULL;
  if (s) *s = (lilt_spring_interpolator){.references = 1, .def = *def};
  return s;
}

lilt_spring_interpolator *lilt_spring_interpolator_retain(lilt_spring_interpolator *s) {
  s->references++;
  return s;
}

void lilt_spring_interpolator_release(lilt_spring_interpolator *s) {
  if (s && --s->references == 0) lilt_free(s);
}
