// Spring interpolators. One that moves has a flight: an animation that lends it a clock, and is due to end at
// the earliest instant at which the model could rest. If the model has strayed by then, the end is put off.
#include "core/spring/model.h"
#include "internal.h"

static const double MODEL_SECONDS_PER_DURATION = 5;

struct lilt_spring_interpolator {
  size_t references;
  lilt_spring_interpolator_def def;
  lilt_spring_model model;
  lilt_spring_state offset; // from the goal, as last worked out
  double time, end;         // in model seconds: of that offset, and of the flight
  bool top, arrived_top;
  lilt_world *world;
  Animation *flight; // NULL unless it moves
};

static double pace(const lilt_spring_interpolator *s) { return MODEL_SECONDS_PER_DURATION / s->def.duration; }

// Brings it to the world's instant, and lets go of a flight that has ended.
static void catch_up(lilt_spring_interpolator *s) {
  const Animation *a = s->flight;
  if (!a) return;
  s->time = lilt_clamp(lilt_clock_time(s->world, a) * pace(s), 0, s->end);
  s->offset = lilt_spring_model_advance(&s->model, s->time);
  if (lilt_is_active(a)) return;
  s->flight = NULL;
  s->offset.velocity = 0;
  if (a->status != LILT_COMPLETED) return;
  s->offset.value = 0;
  s->arrived_top = s->top;
}

static void schedule_end(lilt_spring_interpolator *s) {
  s->end = lilt_spring_model_earliest_rest(&s->model);
  s->flight->duration = s->end / pace(s);
  lilt_schedule(s->world, s->flight);
}

static void restart(lilt_spring_interpolator *s, double calm) {
  lilt_spring_model_restart(&s->model, &s->def, s->offset, calm);
  lilt_clock_set(s->world, s->flight, 0);
  schedule_end(s);
}

bool lilt_flight_prolong(Animation *a) {
  lilt_spring_interpolator *s = a->extra->state;
  lilt_spring_model_advance(&s->model, s->end);
  if (lilt_spring_model_earliest_rest(&s->model) <= s->end) return false;
  schedule_end(s);
  return true;
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  lilt_spring_interpolator *s = a->extra->state;
  if (s && s->flight == a) {
    catch_up(s);
    s->flight = NULL;
  }
  lilt_spring_interpolator_release(s);
}

const Driver lilt_flight_driver = {.destroy = destroy};

static bool take_off(lilt_spring_interpolator *s, lilt_world *world, const lilt_options *listener,
                     lilt_error *error) {
  lilt_options options = lilt_options_default();
  options.events = listener->events;
  options.callback = listener->callback;
  options.user = listener->user;
  Animation *a = lilt_life_prepare(world, KIND_FLIGHT, 0, &options, error);
  bool ready = a && lilt_pool_extend(a, error);
  if (ready) a->extra->state = lilt_spring_interpolator_retain(s);
  if (!lilt_life_launch(world, a, ready, &options, error).serial) return false;
  s->world = world;
  s->flight = a;
  return true;
}

bool lilt_spring_interpolator_move(lilt_spring_interpolator *s, lilt_world *world, bool top,
                                   const lilt_options *options, lilt_error *error) {
  catch_up(s);
  if (top == s->top && (s->flight || s->offset.value == 0)) return true;
  if (!s->flight && !take_off(s, world, options, error)) return false;
  s->offset.value += s->top - top;
  s->top = top;
  restart(s, 0);
  return true;
}

void lilt_spring_interpolator_place(lilt_spring_interpolator *s, bool top) {
  catch_up(s);
  Animation *a = s->flight;
  lilt_world *world = s->world;
  s->flight = NULL;
  s->offset = (lilt_spring_state){0};
  s->top = top;
  if (!a) return;
  lilt_world_enter(world);
  lilt_life_abandon(world, a);
  lilt_world_leave(world, NULL);
}

bool lilt_spring_interpolator_tune(lilt_spring_interpolator *s, const lilt_spring_interpolator_def *def,
                                   lilt_error *error) {
  if (!lilt_spring_model_check(def, error)) return false;
  catch_up(s);
  s->def = *def;
  if (s->flight) restart(s, s->time - s->model.calm_from);
  return true;
}

lilt_spring_interpolator_state lilt_spring_interpolator_read(lilt_spring_interpolator *s) {
  catch_up(s);
  return (lilt_spring_interpolator_state){.def = s->def,
                                          .value = s->top + s->offset.value,
                                          .velocity = s->offset.velocity * pace(s),
                                          .top = s->top,
                                          .arrived_top = s->arrived_top,
                                          .settled = !s->flight && s->offset.value == 0};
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
