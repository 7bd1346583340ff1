// The controls of an animation.
#include "lifecycle.h"
#include "schedule.h"

enum { MOST_SCRUB_EVENTS = 1 << 23 };
static const double MAX_SPEED = 1e9;

typedef void Control(lilt_world *world, Animation *a, double argument);

static lilt_status status_of(const Animation *a) {
  if (a->stage <= STAGE_WAITING) return LILT_WAITING;
  if (a->stage == STAGE_RUNNING) return LILT_RUNNING;
  return a->cancelled ? LILT_CANCELLED : LILT_COMPLETED;
}

lilt_playback lilt_animation_playback(const lilt_world *world, lilt_animation animation) {
  const Animation *a = lilt_pool_find(world, animation);
  if (!a) return (lilt_playback){.status = LILT_GONE};
  const Clock *clock = &a->clock;
  return (lilt_playback){.status = status_of(a),
                         .time = lilt_clamp(lilt_time(world, a), 0, lilt_clock_total(clock)),
                         .duration = clock->duration,
                         .loops = clock->loops,
                         .speed = clock->speed,
                         .paused = clock->paused,
                         .reversed = clock->reversed};
}

static bool control(lilt_world *world, lilt_animation handle, Control *act, double argument,
                    lilt_error *error) {
  if (!lilt_pool_check(world, handle, error)) return false;
  Animation *a = lilt_pool_find(world, handle);
  if (!a || a->stage >= STAGE_RETIRED) return true;
  if ((lilt_has_steps(a) || a->parent) && !lilt_find_parent(world, handle, error)) return false;
  if (!lilt_has_steps(a) && !lilt_is_active(a)) return true;

  lilt_world_enter(world);
  lilt_set_time(world, a, lilt_time(world, a));
  act(world, a, argument);
  if (a->driver->sync) a->driver->sync(world, a);
  if (a->stage == STAGE_RUNNING) lilt_pool_list(world, a);
  lilt_schedule(world, a);
  return lilt_world_leave(world, error);
}

// Between updates all is shown already. Inside one, what stops has yet to reach the present instant.
static void show_before_stopping(lilt_world *world, Animation *a) {
  if (world->updating) lilt_catch_up(world, a);
}

static void take_up_pace(const lilt_world *world, Animation *a) { lilt_set_time(world, a, a->clock.base); }

static void pause(lilt_world *world, Animation *a, double unused) {
  (void)unused;
  a->clock.paused = true;
  take_up_pace(world, a);
  show_before_stopping(world, a);
}

static void resume(lilt_world *world, Animation *a, double unused) {
  (void)unused;
  Clock *clock = &a->clock;
  clock->paused = false;
  take_up_pace(world, a);
  if (a->stage == STAGE_WAITING && clock->base >= 0 && !clock->reversed) lilt_begin(world, a);
  if (clock->base != (clock->reversed ? 0 : lilt_clock_total(clock))) lilt_revive(world, a);
}

static void set_speed(lilt_world *world, Animation *a, double speed) {
  a->clock.speed = speed;
  take_up_pace(world, a);
  if (speed == 0) show_before_stopping(world, a);
}

static void reverse(lilt_world *world, Animation *a, double unused) {
  (void)unused;
  a->clock.reversed = !a->clock.reversed;
  take_up_pace(world, a);
  lilt_revive(world, a);
}

static void go_to(lilt_world *world, Animation *a, double time, SeekMode mode) {
  if (a->stage == STAGE_WAITING) lilt_begin(world, a);
  lilt_begin_members(world, a, time);
  if (a->stage != STAGE_RUNNING && !lilt_has_steps(a)) return;
  lilt_set_time(world, a, fmin(time, lilt_clock_total(&a->clock)));
  a->clock.pass = lilt_clock_pass(&a->clock, a->clock.base);
  lilt_end_fade(a);
  if (a->driver->seek) a->driver->seek(world, a, mode);
  lilt_show(world, a, lilt_playhead(world, a));
}

static void seek(lilt_world *world, Animation *a, double time) { go_to(world, a, time, SEEK_SILENTLY); }

// A callback may end it, make it a step, or put its clock elsewhere.
static bool is_still_at(const Animation *a, double time) {
  return a->stage == STAGE_RUNNING && !a->parent && a->clock.base == time;
}

// Handles its own events up to the time, as if it were playing that way. Returns whether it got there.
static bool play_to(lilt_world *world, Animation *a, double time, bool backwards) {
  for (int left = MOST_SCRUB_EVENTS; left > 0; left--) {
    Event event = lilt_next_event(a, backwards);
    double ahead = backwards ? time - event.time : event.time - time;
    if (event.kind == EVENT_END || (event.kind != EVENT_CALLBACK && !(ahead <= LILT_TICK))) break;
    double now = event.kind == EVENT_CALLBACK ? a->clock.base : event.time;
    lilt_set_time(world, a, now);
    if (a->driver->scrub) a->driver->scrub(world, a, false);
    if (!is_still_at(a, now)) return false;
    // Those callbacks may have changed what is next.
    if (lilt_next_event(a, backwards).kind != event.kind || a->clock.reversed != backwards) continue;
    if (event.kind == EVENT_CALLBACK) lilt_deliver_pending(world, a);
    if (event.kind == EVENT_MEMBER_START) lilt_begin_members(world, a, now);
    if (event.kind == EVENT_DRIVER) a->driver->advance(world, a);
    if (event.kind == EVENT_TURN) lilt_turn(world, a, backwards ? -1 : 1);
    if (!is_still_at(a, now) || a->clock.reversed != backwards) return false;
  }
  return true;
}

static void scrub(lilt_world *world, Animation *a, double time) {
  Clock *clock = &a->clock;
  bool had_ended = a->stage == STAGE_ENDED, was_cancelled = a->cancelled, was_reversed = clock->reversed;
  if (a->stage == STAGE_WAITING) lilt_begin(world, a);
  time = fmin(time, lilt_clock_total(clock));
  if (had_ended && time == clock->base) return;
  lilt_revive(world, a);
  if (a->stage != STAGE_RUNNING) return;
  bool backwards = time < clock->base;
  clock->reversed = backwards;
  lilt_set_time(world, a, fmax(clock->base, 0));
  bool has_arrived = play_to(world, a, time, backwards);
  if (a->parent) return;
  if (clock->reversed == backwards) clock->reversed = was_reversed;
  lilt_set_time(world, a, has_arrived ? time : clock->base);
  if (!has_arrived) return;

  lilt_end_fade(a);
  if (!a->driver->turn) clock->pass = lilt_clock_pass(clock, time);
  if (time >= lilt_clock_total(clock) && !backwards && !was_reversed) {
    lilt_complete(world, a, false);
    return;
  }
  lilt_show(world, a, lilt_playhead(world, a));
  if (a->driver->scrub) a->driver->scrub(world, a, true);
  if (is_still_at(a, time)) lilt_notify(a, LILT_ON_UPDATE);
  if (!had_ended || !is_still_at(a, time)) return;
  lilt_abandon(world, a);
  a->cancelled = was_cancelled;
}

static void restart(lilt_world *world, Animation *a, double unused) {
  (void)unused;
  a->clock.paused = false;
  a->clock.reversed = false;
  lilt_revive(world, a);
  go_to(world, a, 0, SEEK_TO_RESTART);
}

static void cancel(lilt_world *world, Animation *a, double unused) {
  (void)unused;
  show_before_stopping(world, a);
  if (!lilt_is_active(a)) return;
  lilt_end(world, a, true);
  if (a->driver->cancel) a->driver->cancel(a);
  lilt_deliver_pending(world, a);
}

// An endless loop ends with its first pass, and what has an endless pass ends where it is.
static double time_of_finish(const Clock *clock) {
  if (clock->reversed) return 0;
  if (isfinite(lilt_clock_total(clock))) return lilt_clock_total(clock);
  return isfinite(clock->duration) ? clock->duration : clock->base;
}

static void finish(lilt_world *world, Animation *a, double unused) {
  (void)unused;
  if (a->stage == STAGE_WAITING) lilt_begin(world, a);
  if (a->stage == STAGE_RUNNING) lilt_deliver_pending(world, a);
  if (a->stage == STAGE_RUNNING && a->driver->finish) a->driver->finish(world, a);
  if (!a->clock.reversed) lilt_begin_members(world, a, INFINITY);
  // A callback may have made it a step.
  if (a->stage != STAGE_RUNNING || a->parent) return;
  Clock *clock = &a->clock;
  lilt_set_time(world, a, time_of_finish(clock));
  clock->pass = isfinite(lilt_clock_total(clock)) ? lilt_clock_pass(clock, clock->base) : 0;
  lilt_complete(world, a, clock->reversed);
}

bool lilt_animation_pause(lilt_world *world, lilt_animation animation, lilt_error *error) {
  return control(world, animation, pause, 0, error);
}

bool lilt_animation_resume(lilt_world *world, lilt_animation animation, lilt_error *error) {
  return control(world, animation, resume, 0, error);
}

bool lilt_animation_cancel(lilt_world *world, lilt_animation animation, lilt_error *error) {
  return control(world, animation, cancel, 0, error);
}

bool lilt_animation_finish(lilt_world *world, lilt_animation animation, lilt_error *error) {
  return control(world, animation, finish, 0, error);
}

bool lilt_animation_reverse(lilt_world *world, lilt_animation animation, lilt_error *error) {
  return control(world, animation, reverse, 0, error);
}

bool lilt_animation_restart(lilt_world *world, lilt_animation animation, lilt_error *error) {
  return control(world, animation, restart, 0, error);
}

bool lilt_animation_seek(lilt_world *world, lilt_animation animation, double time, lilt_error *error) {
  return lilt_require_finite(time, "time", error) && control(world, animation, seek, fmax(time, 0), error);
}

bool lilt_animation_scrub(lilt_world *world, lilt_animation animation, double time, lilt_error *error) {
  return lilt_require_finite(time, "time", error) && control(world, animation, scrub, fmax(time, 0), error);
}

bool lilt_animation_set_speed(lilt_world *world, lilt_animation animation, double speed, lilt_error *error) {
  return lilt_require_within(speed, "speed", 0, MAX_SPEED, error) &&
         control(world, animation, set_speed, speed, error);
}

bool lilt_animation_listen(lilt_world *world, lilt_animation animation, unsigned events,
                           lilt_callback *callback, void *user, lilt_error *error) {
  if (!lilt_pool_check(world, animation, error)) return false;
  Animation *a = lilt_pool_find(world, animation);
  if (!a || a->stage >= STAGE_RETIRED) return true;
  a->events = callback ? (uint8_t)(a->events | events) : 0;
  a->callback = callback;
  a->user = user;
  if (a->stage != STAGE_RUNNING) return true;
  if (!a->driver->turn) a->clock.pass = lilt_clock_pass(&a->clock, lilt_time(world, a));
  lilt_pool_list(world, a);
  lilt_schedule(world, a);
  return true;
}
