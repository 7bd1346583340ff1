// Handles, and the controls that take them.
#include "check.h"

#include <string.h>

// From 0 to 10 in a second, evenly.
static lilt_animation tween(lilt_world *world, double *field, lilt_animation timeline) {
  lilt_options options = linear_second();
  options.keep = true;
  options.timeline = timeline;
  lilt_goal goal = lilt_goal_double(field, 10);
  lilt_animation animation = lilt_world_to(world, &goal, 1, &options, NULL);
  lilt_ease_release(options.ease);
  return animation;
}

static void note(void *events, lilt_animation animation, lilt_event event) {
  (void)animation;
  *(unsigned *)events |= event;
}

static bool is_after(lilt_world *world, double dt, const double *field, double want) {
  return lilt_world_update(world, dt, NULL) && fabs(*field - want) < 1e-9;
}

TEST(each_control_acts_on_the_clock) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  double x = 0;
  unsigned events = 0;
  lilt_animation a = tween(world, &x, (lilt_animation){0});
  CHECK(lilt_animation_listen(world, a, LILT_ON_UPDATE | LILT_ON_COMPLETE, note, &events, NULL));
  CHECK(lilt_animation_seek(world, a, 0.5, NULL) && x == 5 && events == 0);
  CHECK(lilt_animation_scrub(world, a, 0.25, NULL) && x == 2.5 && events == LILT_ON_UPDATE);
  CHECK(lilt_animation_pause(world, a, NULL) && is_after(world, 1, &x, 2.5));
  CHECK(lilt_animation_resume(world, a, NULL) && is_after(world, 0.25, &x, 5));
  CHECK(lilt_animation_set_speed(world, a, 2, NULL) && is_after(world, 0.125, &x, 7.5));
  CHECK(lilt_animation_reverse(world, a, NULL) && is_after(world, 0.25, &x, 2.5));
  CHECK(lilt_animation_restart(world, a, NULL) && is_after(world, 0.25, &x, 5));
  CHECK(lilt_animation_finish(world, a, NULL) && x == 10 && events & LILT_ON_COMPLETE);
  CHECK(lilt_world_time(world) == 1.875 && lilt_animation_playback(world, a).status == LILT_COMPLETED);
  lilt_animation_release(world, a);
  CHECK(lilt_animation_playback(world, a).status == LILT_GONE && lilt_animation_cancel(world, a, NULL));
  lilt_world_free(world);
}

TEST(a_world_refuses_the_handles_of_another) {
  lilt_world *worlds[2] = {lilt_world_new(NULL, NULL), lilt_world_new(NULL, NULL)};
  lilt_options options = lilt_options_default();
  double x[2] = {0}, y = 0;
  lilt_animation tweens[2], timelines[2];
  for (int i = 0; i < 2; i++) {
    tweens[i] = tween(worlds[i], &x[i], (lilt_animation){0});
    timelines[i] = lilt_world_timeline(worlds[i], &options, NULL);
  }
  for (int i = 0; i < 2; i++) {
    lilt_world *world = worlds[i];
    lilt_animation foreign = tweens[1 - i];
    lilt_error error;
    CHECK(!lilt_animation_cancel(world, foreign, &error) && strstr(error.message, "another world"));
    CHECK(!lilt_animation_listen(world, foreign, 0, NULL, NULL, NULL));
    CHECK(!lilt_timeline_add(world, timelines[i], timelines[1 - i], 0, NULL));
    CHECK(!tween(world, &y, timelines[1 - i]).serial);
    CHECK(lilt_animation_playback(world, foreign).status == LILT_GONE);
    lilt_animation_release(world, foreign);
    CHECK(is_after(world, 1, &x[i], 10) &&
          lilt_animation_playback(world, tweens[i]).status == LILT_COMPLETED);
  }
  // One that takes the address of a freed world is another world too.
  lilt_world_free(worlds[0]);
  worlds[0] = lilt_world_new(NULL, NULL);
  CHECK(tween(worlds[0], &y, (lilt_animation){0}).serial &&
        !lilt_animation_pause(worlds[0], tweens[0], NULL));
  for (int i = 0; i < 2; i++) lilt_world_free(worlds[i]);
}

TEST(clearing_spares_what_is_older_than_the_mark) {
  lilt_world_free(lilt_world_new(NULL, NULL));
  lilt_world *world = lilt_world_new(NULL, NULL);
  unsigned events = 0;
  lilt_options options = lilt_options_default();
  lilt_animation timeline = lilt_world_timeline(world, &options, NULL);
  double x = 0, start, end;
  CHECK(tween(world, &x, timeline).serial && tween(world, &x, timeline).serial);
  lilt_timeline_last_step(world, timeline, &start, &end);
  CHECK(start == 1 && end == 2);
  options.events = LILT_ON_COMPLETE;
  options.callback = note;
  options.user = &events;
  uint64_t mark = lilt_world_mark(world);
  CHECK(mark == 3 && lilt_world_timer(world, &options, NULL).serial);
  lilt_world_clear_since(world, mark);
  CHECK(is_after(world, 0.4, &x, 4) && events == 0);
  CHECK(lilt_world_timer(world, &options, NULL).serial);
  CHECK(is_after(world, 0.4, &x, 8) && events == LILT_ON_COMPLETE);
  lilt_world_clear(world);
  CHECK(lilt_world_count(world) == 0 && is_after(world, 1, &x, 8));
  lilt_world_free(world);
}
