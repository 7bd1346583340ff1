#include "redefine.h"

#include "lifecycle.h"
#include "schedule.h"

static const double FADE_SECONDS = 0.1;

static bool start_fade(lilt_world *world, Animation *a, bool same_length, lilt_error *error) {
  if (!a->fade) a->fade = lilt_allocate(1, sizeof *a->fade, error);
  if (!a->fade) return false;
  lilt_end_fade(a);
  if (!a->driver->measure_blend_offset(world, a, error)) return false;
  double time = lilt_time(world, a), rate = lilt_rate(a);
  double left = rate < 0 ? time : lilt_clock_total(&a->clock) - time;
  a->fade->start = time;
  a->fade->length = FADE_SECONDS * fabs(rate);
  if (same_length && left > 0) {
    a->fade->length = fmin(a->fade->length, left);
  } else {
    // The new motion may be over already, and then the fade needs time of its own.
    a->fade->overtime = time + a->fade->length;
  }
  return true;
}

// A step keeps its length, a loop its phase, and anything else its time.
static void retime(const lilt_world *world, Animation *a, const Clock *former) {
  Clock *clock = &a->clock;
  double ratio = clock->duration / former->duration;
  if (ratio == 1 || !(ratio > 0 && isfinite(ratio))) return;
  if (a->parent) {
    clock->speed *= ratio;
    clock->rate *= ratio;
    clock->rest *= ratio;
  } else if (clock->loops > 1 && a->stage == STAGE_RUNNING) {
    lilt_set_time(world, a, lilt_time(world, a) / lilt_clock_period(former) * lilt_clock_period(clock));
  }
}

static bool follow(lilt_world *world, Animation *a, bool at_once, lilt_error *error) {
  Clock former = a->clock;
  if (!a->driver->refresh(a, error)) return false;
  // A spring that never rests cannot be scaled into a step.
  if (a->parent && isinf(a->clock.duration)) a->clock.duration = former.duration;
  retime(world, a, &former);
  if (a->stage != STAGE_RUNNING) return true;
  a->clock.pass = lilt_clock_pass(&a->clock, lilt_time(world, a));
  bool ok = true;
  if (at_once || lilt_rate(a) == 0 || !a->driver->measure_blend_offset) {
    // A fade runs on the animation's clock, so it would never end while that stands still.
    lilt_end_fade(a);
    lilt_catch_up(world, a);
  } else if (lilt_time(world, a) > 0) {
    // One that has only just begun has shown nothing that it could jump from.
    ok = start_fade(world, a, a->parent || a->clock.duration == former.duration, error);
  }
  lilt_schedule(world, a);
  return ok;
}

void lilt_follow_redefinitions(lilt_world *world, bool at_once) {
  uint64_t seen = world->revision;
  world->revision = lilt_revision();
  for (uint32_t i = 0; world->revision != seen && i < world->record_count; i++) {
    Animation *a = lilt_record(world, i);
    bool is_in_use = a->stage >= STAGE_WAITING && a->stage <= STAGE_ENDED;
    if (!is_in_use || !a->driver->refresh || lilt_motion_revision(a->motion) <= seen) continue;
    lilt_error error;
    if (!follow(world, a, at_once, &error)) lilt_world_note_failure(world, &error);
  }
}

bool lilt_world_show_redefinitions(lilt_world *world, lilt_error *error) {
  lilt_world_enter(world);
  lilt_follow_redefinitions(world, true);
  return lilt_world_leave(world, error);
}
