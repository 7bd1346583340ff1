// From options to an animation that waits or runs.
#include "lifecycle.h"
#include "schedule.h"

static const double MAX_LOOPS = 1e15, SHORTEST_ENDLESS_PASS = 1e-6;

lilt_options lilt_options_default(void) {
  return (lilt_options){.duration = 0.3, .stagger = -1, .loops = 1, .at = -1};
}

static bool check_options(const lilt_options *options, lilt_error *error) {
  double loops = options->loops;
  if (!(loops >= 1 && loops == floor(loops) && (loops <= MAX_LOOPS || isinf(loops))))
    return LILT_FAIL(error, "loops must be a whole number from 1 up, or infinite, not %g", loops);
  return lilt_require_nonnegative(options->delay, "delay", error) &&
         lilt_require_nonnegative(options->loop_delay, "loop_delay", error) &&
         lilt_require_finite(options->stagger, "stagger", error) &&
         lilt_require_finite(options->at, "at", error);
}

Animation *lilt_prepare(lilt_world *world, const Driver *driver, size_t state_size, size_t claim_count,
                        lilt_motion *motion, const lilt_options *options, lilt_error *error) {
  lilt_world_enter(world);
  if (claim_count > MAX_CLAIMS) {
    lilt_set_error(error, "an animation has at most %d fields", MAX_CLAIMS);
    return NULL;
  }
  bool is_timed = motion && !motion->type->duration;
  if (is_timed && !lilt_require_nonnegative(options->duration, "duration", error)) return NULL;
  if (!check_options(options, error)) return NULL;
  Animation *a = lilt_pool_take(world, driver, state_size, claim_count, error);
  if (!a) return NULL;
  a->motion = motion ? lilt_motion_retain(motion) : NULL;
  a->clock = (Clock){.duration = is_timed ? options->duration : lilt_motion_duration(motion, 0),
                     .loops = options->loops,
                     .rest = options->loop_delay,
                     .speed = 1,
                     .yoyo = options->yoyo};
  a->events = options->callback ? (uint8_t)options->events : 0;
  a->callback = options->callback;
  a->user = options->user;
  return a;
}

static const char *why_no_parent(const Animation *a) {
  if (!a || a->stage >= STAGE_RETIRED) return "the timeline is gone";
  if (a->parent) return "this is a step of a timeline, which is the one to change or control";
  if (!lilt_has_steps(a)) return "that is not a timeline";
  return a->driver->refusal(a);
}

Animation *lilt_find_parent(const lilt_world *world, lilt_animation handle, lilt_error *error) {
  if (!lilt_pool_check(world, handle, error)) return NULL;
  Animation *a = lilt_pool_find(world, handle);
  const char *fault = why_no_parent(a);
  if (!fault) return a;
  lilt_set_error(error, "%s", fault);
  return NULL;
}

// Given start values show from the call on, unless another animation has the field.
static void preview(lilt_world *world, Animation *a) {
  Writes writes;
  lilt_writes_begin(&writes);
  for (uint32_t i = 0; i < a->claim_count && lilt_is_active(a); i++) {
    Claim *claim = &a->claims[i];
    bool is_free =
        claim->state == CLAIM_PENDING && !lilt_claims_find(&world->owners, claim->object, claim->key);
    if (!is_free && claim->state != CLAIM_HELD) continue;
    if (is_free) lilt_set_claim(world, claim, CLAIM_PREVIEWED);
    if (!a->driver->preview(world, a, i, &writes) && is_free) lilt_set_claim(world, claim, CLAIM_PENDING);
  }
  lilt_writes_end(world, &writes);
}

static void start(lilt_world *world, Animation *a, const lilt_options *options) {
  a->kept = options->keep;
  a->clock.paused = options->paused;
  lilt_set_time(world, a, -options->delay);
  world->active++;
  if (options->delay > 0 || options->paused) {
    lilt_schedule(world, a);
  } else {
    lilt_begin(world, a);
  }
  if (a->driver->preview && (options->starts || options->start_buffer)) preview(world, a);
}

static bool admit(lilt_world *world, Animation *a, const lilt_options *options, lilt_error *error) {
  double period = lilt_clock_period(&a->clock);
  if (isinf(a->clock.loops) && !lilt_has_steps(a) && period < SHORTEST_ENDLESS_PASS)
    return LILT_FAIL(error, "loops cannot be endless when the duration is %g", a->clock.duration);
  if (!world->host.adopt_animation(world->host.context, a->index))
    return LILT_FAIL(error, "the host refused the animation");
  lilt_set_stage(a, STAGE_WAITING);
  if (!options->timeline.serial) {
    start(world, a, options);
    return true;
  }
  Animation *parent = lilt_find_parent(world, options->timeline, error);
  return parent && parent->driver->add_step(world, parent, a, options, error);
}

lilt_animation lilt_launch(lilt_world *world, Animation *a, bool ready, const lilt_options *options,
                           lilt_error *error) {
  lilt_animation handle = {0};
  if (a && ready && admit(world, a, options, error)) {
    handle = lilt_handle(a);
  } else if (a) {
    lilt_pool_destroy(world, a);
  }
  if (lilt_world_leave(world, handle.serial ? error : NULL) || !handle.serial) return handle;
  lilt_animation_release(world, handle);
  return (lilt_animation){0};
}
