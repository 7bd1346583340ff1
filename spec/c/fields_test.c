// Floats, doubles, and the fields of a host.
#include "check.h"

#include <float.h>
#include <string.h>

enum { VERBS = 7 };

static bool start(lilt_world *world, int verb, const lilt_goal goals[2]) {
  lilt_options options = lilt_options_default();
  options.duration = 1;
  lilt_path *path = lilt_path_new("M1 2 L31 42", NULL);
  lilt_track_def def = {.count = 2, .width = 2, .times = (double[]){0, 1}, .values = (double[]){1, 2, 3, 4}};
  lilt_track *track = lilt_track_new(&def, NULL);
  lilt_spring spring = {.frequency = 5, .ratio = 0.5};
  if (verb == 1) options.spring = &spring;
  lilt_animation animation;
  switch (verb) {
  case 2: animation = lilt_world_by(world, goals, 2, &options, NULL); break;
  case 3: animation = lilt_world_fling(world, goals, 2, 0.5, NULL, &options, NULL); break;
  case 4: animation = lilt_world_play(world, goals, &track, 1, &options, NULL); break;
  case 5: animation = lilt_world_follow(world, goals, 2, path, &options, NULL); break;
  case 6: animation = lilt_world_set(world, goals, 2, &options, NULL); break;
  default: animation = lilt_world_to(world, goals, 2, &options, NULL);
  }
  lilt_path_release(path);
  lilt_track_release(track);
  return animation.serial != 0;
}

TEST(floats_move_as_doubles_do_with_every_verb_and_spare_their_neighbours) {
  for (int pair = 0; pair < VERBS * VERBS; pair++) {
    lilt_world *world = lilt_world_new(NULL, NULL);
    float x[3] = {-1, 0.5F, -1};
    double y = 0.25, twins[2] = {0.5, 0.25};
    for (int turn = 0; turn < 2; turn++) {
      int verb = turn ? pair % VERBS : pair / VERBS;
      double goal = turn ? -3.3 : 7.1;
      CHECK(start(world, verb, (lilt_goal[]){lilt_goal_float(&x[1], goal), lilt_goal_double(&y, 2)}));
      CHECK(start(world, verb,
                  (lilt_goal[]){lilt_goal_double(&twins[0], goal), lilt_goal_double(&twins[1], 2)}));
      for (int frame = 0; frame < 10; frame++) CHECK(lilt_world_update(world, 0.03, NULL));
      CHECK_NEAR(twins[0], x[1], 1e-5);
      CHECK(x[1] != 0.5F && y == twins[1] && x[0] == -1 && x[2] == -1);
    }
    lilt_world_free(world);
  }
}

TEST(a_float_is_sampled_and_cancelled_and_gathers_no_rounding) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_options options = linear_second();
  float x = 0.1F, far = 0;
  double y = 0;
  lilt_goal goals[] = {lilt_goal_float(&x, 1000), lilt_goal_double(&y, 1), lilt_goal_float(&far, 1e300)};
  options.loops = 2;
  options.yoyo = true;
  CHECK(lilt_world_by(world, goals, 1, &options, NULL).serial);
  while (lilt_world_count(world) > 0) CHECK(lilt_world_update(world, 0.001, NULL));
  CHECK(x == 0.1F);

  CHECK(lilt_world_to(world, goals, 3, &options, NULL).serial && lilt_world_update(world, 0.5, NULL));
  CHECK(far == FLT_MAX);
  CHECK_NEAR(1, lilt_world_sample(world, lilt_field_double(&y), y).velocity, 1e-3);
  lilt_field field = lilt_field_float(&x);
  CHECK_NEAR(999.9, lilt_world_sample(world, field, x).velocity, 1e-2);
  CHECK(lilt_world_cancel(world, &field, 1, NULL) && lilt_world_update(world, 0.5, NULL));
  CHECK_NEAR(500.05, x, 1e-3);
  CHECK(y == 1);
  lilt_ease_release(options.ease);
  lilt_world_free(world);
}

TEST(the_padding_of_a_goal_may_hold_anything) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_options options = lilt_options_default();
  double x = 0;
  lilt_goal goal;
  memset(&goal, 0xFE, sizeof goal);
  goal.object = &x;
  goal.key = 0;
  goal.starts_color = false;
  goal.value = 0.1;
  CHECK(lilt_world_set(world, &goal, 1, &options, NULL).serial && x == 0.1);
  lilt_world_free(world);
}

// A field is an array of ints in hundredths, and an index.
typedef struct Host {
  int animations, dropped_keys;
  bool refuses, is_unreadable;
} Host;

static bool adopt(void *context, uint32_t index) {
  (void)index;
  Host *host = context;
  host->animations += !host->refuses;
  return !host->refuses;
}

static bool read_field(void *context, lilt_access *access) {
  access->value = ((int *)access->object)[access->key] / 100.0;
  return !((Host *)context)->is_unreadable;
}

static void write_fields(void *context, const lilt_access *accesses, size_t count) {
  (void)context;
  for (size_t i = 0; i < count; i++)
    ((int *)accesses[i].object)[accesses[i].key] = (int)lround(accesses[i].value * 100);
}

static void drop_field(void *context, uint32_t key) { ((Host *)context)->dropped_keys += 1 << key; }

static void drop_animation(void *context, uint32_t index) {
  (void)index;
  ((Host *)context)->animations--;
}

TEST(a_host_reads_writes_and_is_told_what_to_drop) {
  Host host = {0};
  lilt_world *world =
      lilt_world_new(&(lilt_host){&host, adopt, read_field, write_fields, drop_field, drop_animation}, NULL);
  lilt_options options = linear_second();
  int cells[3] = {100, 7, 0};
  lilt_goal goals[] = {{.object = cells, .key = 0, .value = 3}, {.object = cells, .key = 2, .value = -1}};
  CHECK(lilt_world_to(world, goals, 2, &options, NULL).serial && lilt_world_update(world, 0.5, NULL));
  CHECK(cells[0] == 200 && cells[1] == 7 && cells[2] == -50 && host.animations == 1 &&
        host.dropped_keys == 0);
  CHECK(lilt_world_update(world, 0.5, NULL));
  CHECK(cells[0] == 300 && cells[2] == -100 && host.animations == 0 && host.dropped_keys == 5);

  goals[0].value = 9;
  host.is_unreadable = true;
  lilt_world_to(world, goals, 1, &options, NULL);
  CHECK(lilt_world_update(world, 1, NULL) && cells[0] == 300 && host.animations == 0);
  host.refuses = true;
  lilt_error error;
  CHECK(!lilt_world_to(world, goals, 1, &options, &error).serial && strstr(error.message, "refused"));
  lilt_ease_release(options.ease);
  lilt_world_free(world);
}
