// Moves animations onto redefined motions: each keeps its clock, and what it showed fades out as a residue.
#include "redefine.h"
#include "internal.h"

#include <math.h>

static const double FADE_SECONDS = 0.1;

static bool start_fade(lilt_world *world, Animation *a, bool same_length, lilt_error *error) {
  if (!lilt_driver(a)->keep_residue(world, a, lilt_clock_position(world, a), error)) return false;
  Extra *extra = a->extra;
  double time = lilt_clock_time(world, a), rate = lilt_clock_rate(a);
  double left = rate < 0 ? time : lilt_clock_total(a) - time;
  extra->fade.start = time;
  extra->fade.length = FADE_SECONDS * (rate != 0 ? fabs(rate) : 1);
  if (same_length && left > 0) {
    extra->fade.length = fmin(extra->fade.length, left);
  } else {
    // The new motion may be over already, and then the fade needs time of its own.
    extra->fade.overtime = time + extra->fade.length;
  }
  return true;
}

// A fade runs on the animation's clock, so it would never end while that stands still.
static void show_at_once(lilt_world *world, Animation *a) {
  if (a->extra != &lilt_plain) a->extra->fade.length = a->extra->fade.overtime = 0;
  if (a->kind == KIND_FIELDS) {
    lilt_fields_catch_up(world, a);
  } else {
    lilt_life_show_now(world, a);
  }
}

static bool follow(lilt_world *world, Animation *a, bool at_once, lilt_error *error) {
  double former = a->duration;
  if (!lilt_driver(a)->refresh(a, error)) return false;
  bool is_step = a->extra->step.timeline != NULL;
  if (is_step && former > 0 && a->duration > 0 && isfinite(former))
    a->extra->step.stretch *= a->duration / former;
  if (a->status != LILT_RUNNING) return true;
  if (a->extra->loops > 1) a->extra->pass = lilt_clock_pass(a, lilt_clock_time(world, a));
  bool ok = true;
  if (at_once || lilt_clock_rate(a) == 0) {
    show_at_once(world, a);
  } else if (lilt_clock_time(world, a) > 0) {
    // One that has only just begun has shown nothing that it could jump from.
    ok = start_fade(world, a, is_step || a->duration == former, error);
  }
  lilt_schedule(world, a);
  return ok;
}

void lilt_follow_redefinitions(lilt_world *world, bool at_once) {
  uint64_t seen = world->revision;
  world->revision = lilt_revision();
  for (uint32_t i = 0; world->revision != seen && i < world->record_count; i++) {
    Animation *a = lilt_record(world, i);
    if (a->retired || !lilt_driver(a)->refresh || lilt_motion_revision(a) <= seen) continue;
    lilt_error error;
    if (!follow(world, a, at_once, &error)) lilt_world_note_failure(world, &error);
  }
}

bool lilt_world_show_redefinitions(lilt_world *world, lilt_error *error) {
  lilt_world_enter(world);
  lilt_follow_redefinitions(world, true);
  return lilt_world_leave(world, error);
}

void lilt_animation_follow_spring(lilt_world *world, lilt_animation animation, lilt_named_spring *named) {
  Animation *a = lilt_pool_find(world, animation);
  if (a && a->motion == MOTION_SPRING && !a->named_spring) a->named_spring = lilt_named_spring_retain(named);
}
