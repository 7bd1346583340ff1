// The world as a C program uses it, with plain doubles and no host.
#include "check.h"

#include <string.h>

static void count_event(void *count, lilt_animation animation, lilt_event event) {
  (void)animation, (void)event;
  ++*(int *)count;
}

TEST(a_double_is_animated_and_its_handle_goes_stale) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  double x = 0;
  int completions = 0;
  lilt_options options = lilt_options_default();
  options.events = LILT_ON_COMPLETE;
  options.callback = count_event;
  options.user = &completions;
  lilt_animation first = lilt_world_to(world, &(lilt_goal){.object = &x, .value = 100}, 1, &options, NULL);
  CHECK(lilt_world_update(world, 0.15, NULL));
  CHECK_NEAR(62.375, x, 1e-9);
  CHECK(lilt_world_update(world, 1, NULL) && x == 100 && completions == 1);

  lilt_animation second = lilt_world_to(world, &(lilt_goal){.object = &x, .value = 0}, 1, &options, NULL);
  CHECK(second.index == first.index && lilt_animation_playback(world, first).status == LILT_GONE);
  CHECK(lilt_animation_cancel(world, first, NULL) && lilt_world_count(world) == 1);
  lilt_world_free(world);
}

TEST(a_start_value_that_is_no_number_is_reported) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  double x = NAN;
  lilt_error error;
  lilt_options options = lilt_options_default();
  CHECK(!lilt_world_to(world, &(lilt_goal){.object = &x}, 1, &options, &error).serial);
  CHECK(strstr(error.message, "start value") && lilt_world_count(world) == 0);
  lilt_world_free(world);
}

TEST(a_staggered_group_is_shaken_flung_and_cancelled) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  double x[3] = {0};
  lilt_goal goals[] = {
      {.object = x, .value = 8}, {.object = x + 1, .value = 8}, {.object = x + 2, .value = 8}};
  lilt_options options = lilt_options_default();
  options.duration = 1;
  options.ease = lilt_ease_new("linear", NULL);
  CHECK(lilt_world_by(world, goals, 1, &options, NULL).serial);
  options.member_count = 3;
  options.spread = &(lilt_spread){.each = 0.25, .from = LILT_FROM_END};
  CHECK(lilt_world_to(world, goals, 3, &options, NULL).serial && lilt_world_update(world, 0.75, NULL));
  CHECK(x[0] == 2 + 6 && x[1] == 4 && x[2] == 6);
  CHECK_NEAR(8, lilt_world_sample(world, (lilt_field){x + 1, 0}, x[1]).velocity, 1e-6);
  lilt_ease_release(options.ease);

  options = lilt_options_default();
  lilt_limits limits = lilt_limits_default();
  limits.snap_step = 5;
  CHECK(lilt_world_cancel(world, &(lilt_field){x + 1, LILT_ALL_KEYS}, 1, NULL));
  CHECK(lilt_world_fling(world, goals + 2, 1, 0.5, &limits, &options, NULL).serial);
  CHECK(lilt_world_update(world, 60, NULL) && x[0] == 16 && x[1] == 4 && x[2] == 10);
  CHECK(lilt_world_set(world, goals, 1, &options, NULL).serial && x[0] == 8);
  lilt_world_free(world);
}

static bool wobble(void *context, double t, double *value) {
  (void)context;
  *value = 1 - pow(1 - t, 3) * cos(9 * t);
  return true;
}

typedef struct Scene {
  lilt_world *world;
  lilt_ease *ease, *css;
  lilt_transition *transition;
  lilt_buffer *points, *goals;
  double x, y;
  lilt_error error;
} Scene;

static bool make_parts(Scene *s) {
  lilt_error *error = &s->error;
  if (!(s->world = lilt_world_new(NULL, error)) || !(s->ease = lilt_ease_sample(wobble, NULL, error)) ||
      !(s->css = lilt_ease_new("linear(0, 0.7 20%, 1)", error)) ||
      !(s->points = lilt_buffer_new(1001, 3, error)) || !(s->goals = lilt_buffer_copy(s->points, error)))
    return false;
  lilt_phase phases[] = {{.duration = 1, .to = 2, .ease = s->ease},
                         {.duration = 1, .from = 2, .to = 1, .ease = s->css}};
  s->transition = lilt_transition_new(
      &(lilt_transition_def){.phases = phases, .phase_count = 2, .stagger = 0.001}, error);
  char *css = s->transition ? lilt_ease_to_css(s->ease, 0.001, error) : NULL;
  lilt_text_free(css);
  return css != NULL;
}

// A little of everything, left running.
static bool play(Scene *s) {
  if (!make_parts(s)) return false;
  lilt_error *error = &s->error;
  lilt_options tween = lilt_options_default(), spring = tween, looping = tween, step = tween;
  lilt_spring bouncy;
  lilt_spring_perceptual(&bouncy, 5, 0.9, NULL);
  tween.transition = s->transition;
  spring.spring = &bouncy;
  spring.stagger = 0.001;
  looping.loops = INFINITY;
  lilt_animation outer = lilt_world_timeline(s->world, &looping, error);
  step.timeline = lilt_world_timeline(s->world, &step, error);
  if (!outer.serial || !step.timeline.serial ||
      !lilt_world_to(s->world, &(lilt_goal){.object = &s->y, .value = 1}, 1, &step, error).serial ||
      !lilt_timeline_add(s->world, outer, step.timeline, -1, error) ||
      !lilt_world_to(s->world, &(lilt_goal){.object = &s->x, .value = 1}, 1, &tween, error).serial ||
      !lilt_world_buffer_to(s->world, s->points, s->goals, &tween, error).serial ||
      !lilt_world_update(s->world, 0.5, error))
    return false;
  lilt_ease_swap(s->ease, s->css);
  return lilt_world_update(s->world, 0.01, error) &&
         lilt_world_buffer_to(s->world, s->points, s->goals, &spring, error).serial;
}

static void free_scene(Scene *s) {
  lilt_ease_release(s->ease), lilt_ease_release(s->css), lilt_transition_release(s->transition);
  lilt_buffer_release(s->points), lilt_buffer_release(s->goals), lilt_world_free(s->world);
}

TEST(a_frame_allocates_nothing) {
  Scene scene = {0};
  CHECK(play(&scene));
  long before = allocations_made;
  for (int frame = 0; frame < 300; frame++) CHECK(lilt_world_update(scene.world, 1.0 / 60, NULL));
  CHECK(allocations_made == before && scene.x == 1);
  free_scene(&scene);
}

TEST(each_allocation_may_fail) {
  for (failing_allocation = 0;; failing_allocation++) {
    allocations_made = 0;
    Scene scene = {0};
    bool played = play(&scene), reached = allocations_made > failing_allocation;
    CHECK(played != reached && (played || strcmp(scene.error.message, "not enough memory") == 0));
    if (scene.world) CHECK(lilt_world_update(scene.world, 1, NULL));
    free_scene(&scene);
    if (played) break;
  }
}
