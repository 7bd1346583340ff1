// Animations of whole buffers. Their one field stands for the buffer.
#include "core/buffer.h"
#include "core/spring/spring.h"
#include "core/stagger.h"
#include "core/transition.h"
#include "internal.h"

#include <math.h>

enum { SPRING_CELLS = 1024 };
static const double SPRING_TOLERANCE = 5e-6;

typedef struct Passage {
  lilt_buffer *target, *from, *to;
  lilt_buffer *found; // of angles: the start, of which `from` is the equal that is nearest the goal
  lilt_buffer *velocity, *residue; // NULL until they are needed
  double span;                     // the duration of one element
  double stagger, chosen_stagger;
  lilt_curve progress, drift; // with a stagger: the weights of the travel and of the velocity
  size_t arrived, departed;   // those before `arrived` show the goal, and those from `departed` on the start
} Passage;

static Passage *passage_of(const Animation *a) { return a->extra->state; }

// A spring's clamp is left to the kernel, since each element meets its goal at a time of its own.
static lilt_spring_state weight_at(const Animation *a, bool of_velocity, double time, bool with_slope) {
  if (a->motion == MOTION_SPRING) {
    lilt_spring_response response = lilt_spring_respond(&a->extra->spring, time);
    return of_velocity ? response.to_velocity
                       : (lilt_spring_state){1 - response.to_offset.value, -response.to_offset.velocity};
  }
  double span = passage_of(a)->span, step = SLOPE_STEP * fmin(span, 1);
  lilt_spring_state weight = {lilt_motion_progress(a, time, span), 0};
  if (with_slope)
    weight.velocity = lilt_motion_slope(lilt_motion_progress(a, time - step, span), weight.value,
                                        lilt_motion_progress(a, time + step, span), step);
  return weight;
}

// Runs a kernel on the elements that are under way, with a weight of theirs or its slope.
static void apply(const Animation *a, double time, bool of_velocity, bool slope, lilt_kernel *kernel,
                  lilt_run run) {
  const Passage *passage = passage_of(a);
  if (passage->stagger > 0) {
    lilt_stagger stagger = {time, passage->stagger, run.count, NULL};
    lilt_stagger_apply(stagger, of_velocity ? &passage->drift : &passage->progress, slope, kernel, run);
  } else if (time >= 0 && time < passage->span) {
    lilt_spring_state weight = weight_at(a, of_velocity, time, slope);
    lilt_run_evenly(kernel, run, slope ? weight.velocity : weight.value);
  }
}

static void mix_colors(const Animation *a, double time) {
  const Passage *passage = passage_of(a);
  lilt_run run = lilt_run_over(passage->target, passage->from, passage->to);
  run.width = 1;
  apply(a, time, false, false, lilt_kernels_in_use()->fill, run);
  for (size_t i = passage->arrived; i < passage->departed; i++) {
    double from[3], to[3], rgb[3], progress = a->extra->spring.clamp ? fmin(run.out[i], 1) : run.out[i];
    for (int c = 0; c < 3; c++) {
      from[c] = run.a[i + c * run.stride];
      to[c] = run.b[i + c * run.stride];
    }
    lilt_color_mix(a->extra->space, from, to, progress, rgb);
    for (int c = 0; c < 3; c++) run.out[i + c * run.stride] = (float)rgb[c];
  }
}

static void show(lilt_world *world, Animation *a, double time, double fade, Batch *batch) {
  (void)world, (void)batch;
  if (a->held_count == 0) return;
  Passage *passage = passage_of(a);
  lilt_buffer *target = passage->target;
  if (isnan(a->fields[0].shown) || time >= a->duration) {
    passage->arrived = 0;
    passage->departed = target->count;
  }
  lilt_stagger stagger = {time >= a->duration ? INFINITY : time, passage->stagger, target->count, NULL};
  size_t arrived = lilt_stagger_reached(stagger, passage->span), departed = lilt_stagger_reached(stagger, 0);
  lilt_buffer_assign_range(target, passage->to, passage->arrived, arrived);
  lilt_buffer_assign_range(target, passage->found ? passage->found : passage->from, departed,
                           passage->departed);
  passage->arrived = arrived;
  passage->departed = departed;

  const lilt_kernels *kernels = lilt_kernels_in_use();
  lilt_run run = lilt_run_over(target, passage->from, passage->to);
  if (arrived < departed) {
    apply(a, time, false, false, kernels->blend, run);
    if (passage->velocity)
      apply(a, time, true, false, kernels->add, lilt_run_over(target, target, passage->velocity));
    if (a->extra->spring.clamp) lilt_run_evenly(kernels->clamp, lilt_run_part(run, arrived, departed), 0);
    if (a->extra->space != LILT_SRGB) mix_colors(a, time);
  }
  lilt_residue_add(a, target, passage->residue, fade);
}

static void measure_velocity(const Animation *a, double time, lilt_buffer *velocity) {
  const Passage *passage = passage_of(a);
  const lilt_kernels *kernels = lilt_kernels_in_use();
  apply(a, time, false, true, kernels->gap, lilt_run_over(velocity, passage->from, passage->to));
  if (passage->velocity)
    apply(a, time, true, true, kernels->add, lilt_run_over(velocity, velocity, passage->velocity));
  for (size_t i = 0; a->extra->spring.clamp && i < velocity->stride * velocity->width; i++)
    if (passage->target->data[i] == passage->to->data[i]) velocity->data[i] = 0;
}

static bool sample_progress(void *a, double time, double *value) {
  *value = weight_at(a, false, time, false).value;
  return true;
}

static bool sample_drift(void *a, double time, double *value) {
  *value = weight_at(a, true, time, false).value;
  return true;
}

static bool trace(Animation *a, double span, lilt_curve *progress, lilt_curve *drift, lilt_error *error) {
  if (a->motion != MOTION_SPRING) return lilt_motion_trace(a, span, progress, error);
  if (!isfinite(span))
    return LILT_FAIL(error, "stagger needs a spring that comes to rest, so give it damping");
  lilt_fit travel = {sample_progress, a, 0, span, SPRING_TOLERANCE, SPRING_CELLS};
  lilt_fit velocity = {sample_drift, a, 0, span, SPRING_TOLERANCE / a->extra->spring.frequency, SPRING_CELLS};
  return lilt_curve_add_fit(progress, &travel, error) &&
         (!passage_of(a)->velocity || lilt_curve_add_fit(drift, &velocity, error));
}

static bool plan(Animation *a, double span, lilt_error *error) {
  Passage *passage = passage_of(a);
  double stagger = passage->chosen_stagger;
  if (stagger < 0) stagger = a->motion == MOTION_TRANSITION ? a->transition->def.stagger : 0;
  lilt_curve progress = {0}, drift = {0};
  if (stagger > 0 && !trace(a, span, &progress, &drift, error)) {
    lilt_curve_free(&progress);
    lilt_curve_free(&drift);
    return false;
  }
  lilt_curve_free(&passage->progress);
  lilt_curve_free(&passage->drift);
  passage->progress = progress;
  passage->drift = drift;
  passage->span = span;
  passage->stagger = stagger;
  a->duration = span + stagger * fmax((double)passage->target->count - 1, 0);
  return true;
}

static bool inherit_velocity(lilt_world *world, Animation *a, const Animation *owner, lilt_error *error) {
  Passage *passage = passage_of(a);
  passage->velocity = lilt_buffer_new(passage->target->count, passage->target->width, error);
  if (!passage->velocity) return false;
  lilt_buffer *velocity = passage->velocity;
  lilt_driver(owner)->measure_velocity(owner, lilt_clock_position(world, owner), velocity);
  lilt_run_evenly(lilt_kernels_in_use()->add, lilt_run_over(velocity, velocity, velocity),
                  lilt_clock_pace(world, owner, a) - 1);
  return plan(a, a->extra->step.timeline ? passage->span : lilt_spring_longest_duration(&a->extra->spring),
              error);
}

static bool begin(lilt_world *world, Animation *a) {
  Passage *passage = passage_of(a);
  const Animation *owner = lilt_buffer_owner(world, a);
  lilt_error error;
  if (owner && lilt_driver(owner)->measure_velocity && a->motion == MOTION_SPRING &&
      a->extra->space == LILT_SRGB && !passage->velocity && !inherit_velocity(world, a, owner, &error)) {
    lilt_world_note_failure(world, &error);
    return false;
  }
  lilt_buffer_assign(passage->from, passage->target);
  if (passage->found) lilt_buffer_assign(passage->found, passage->target);
  for (size_t i = 0; a->extra->angle && i < passage->from->stride * passage->from->width; i++) {
    float *from = &passage->from->data[i], gap = passage->to->data[i] - *from;
    if (fabsf(gap) > LILT_PI) *from = (float)(passage->to->data[i] - remainder(gap, 2 * LILT_PI));
  }
  lilt_owners_claim(world, a, 0);
  return true;
}

static bool refresh(Animation *a, lilt_error *error) {
  lilt_spring former = a->extra->spring;
  double span = lilt_motion_refresh(a, passage_of(a)->span);
  if (passage_of(a)->velocity && !a->extra->step.timeline)
    span = lilt_spring_longest_duration(&a->extra->spring);
  if (plan(a, span, error)) return true;
  a->extra->spring = former;
  return false;
}

static bool keep_residue(lilt_world *world, Animation *a, double time, lilt_error *error) {
  return lilt_residue_keep(world, a, time, &passage_of(a)->target, &passage_of(a)->residue, 1, error);
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  Passage *passage = passage_of(a);
  if (!passage) return;
  lilt_buffer *buffers[] = {passage->target, passage->from,     passage->to,
                            passage->found,  passage->velocity, passage->residue};
  for (size_t i = 0; i < LILT_COUNT(buffers); i++) lilt_buffer_release(buffers[i]);
  lilt_curve_free(&passage->progress);
  lilt_curve_free(&passage->drift);
  lilt_free(passage);
}

const Driver lilt_buffer_driver = {begin, show, refresh, keep_residue, destroy, measure_velocity};

static bool set_goal(Animation *a, lilt_buffer *buffer, const lilt_buffer *goal, double stagger,
                     lilt_error *error) {
  if (goal->count != buffer->count || goal->width != buffer->width)
    return LILT_FAIL(error, "the goal has %zu elements of width %d, but the buffer has %zu of width %d",
                     goal->count, goal->width, buffer->count, buffer->width);
  if (a->extra->space != LILT_SRGB && buffer->width < 3)
    return LILT_FAIL(error, "space is for colours, which need a buffer of width 3 or 4");
  Passage *passage = lilt_pool_extend(a, error) ? lilt_allocate(1, sizeof *passage, error) : NULL;
  if (!passage) return false;
  a->extra->state = passage;
  a->fields[0].object = buffer;
  passage->target = lilt_buffer_retain(buffer);
  passage->chosen_stagger = stagger;
  passage->from = lilt_buffer_new(buffer->count, buffer->width, error);
  passage->to = lilt_buffer_copy(goal, error);
  if (a->extra->angle && !(passage->found = lilt_buffer_new(buffer->count, buffer->width, error)))
    return false;
  return passage->from && passage->to && plan(a, a->duration, error);
}

lilt_animation lilt_world_buffer_to(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *goal,
                                    const lilt_options *options, lilt_error *error) {
  Animation *a = lilt_life_prepare(world, KIND_BUFFER, 1, options, error);
  bool ready =
      a && lilt_motion_set(world, a, options, error) && set_goal(a, buffer, goal, options->stagger, error);
  return lilt_life_launch(world, a, ready, options, error);
}
