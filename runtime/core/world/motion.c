// Easings, transitions and springs, each as progress over time.
#include "core/ease/ease.h"
#include "core/spring/spring.h"
#include "core/spring_named.h"
#include "core/track/track.h"
#include "core/transition.h"
#include "internal.h"

#include <math.h>

bool lilt_motion_set(lilt_world *world, Animation *a, const lilt_options *options, lilt_error *error) {
  if (options->spring) {
    if (!lilt_pool_extend(a, error)) return false;
    a->motion = MOTION_SPRING;
    a->extra->spring = *options->spring;
    a->duration = lilt_spring_rest_duration(options->spring);
  } else if (options->transition) {
    a->motion = MOTION_TRANSITION;
    a->transition = lilt_transition_retain(options->transition);
    a->duration = a->transition->duration;
  } else {
    if (!lilt_require_nonnegative(options->duration, "duration", error)) return false;
    a->motion = MOTION_EASE;
    a->ease = lilt_ease_retain(options->ease ? options->ease : world->default_ease);
    a->duration = options->duration;
  }
  return true;
}

void lilt_motion_release(Animation *a) {
  if (a->motion == MOTION_EASE) lilt_ease_release(a->ease);
  if (a->motion == MOTION_TRANSITION) lilt_transition_release(a->transition);
  if (a->motion == MOTION_SPRING) lilt_named_spring_release(a->named_spring);
  if (a->motion == MOTION_TRACK) lilt_track_release(a->track);
  if (a->motion == MOTION_TRACKS) lilt_players_release(a);
  a->motion = MOTION_NONE;
}

uint64_t lilt_motion_revision(const Animation *a) {
  switch (a->motion) {
  case MOTION_EASE: return lilt_ease_revision(a->ease);
  case MOTION_TRANSITION: return lilt_transition_revision(a->transition);
  case MOTION_SPRING: return a->named_spring ? a->named_spring->revision : 0;
  case MOTION_TRACK: return lilt_track_revision(a->track);
  case MOTION_TRACKS: return lilt_players_revision(a);
  default: return 0;
  }
}

double lilt_motion_refresh(Animation *a, double span) {
  if (a->motion == MOTION_TRANSITION) return a->transition->duration;
  if (a->motion != MOTION_SPRING) return span;
  a->extra->spring = a->named_spring->spring;
  double rest = lilt_spring_rest_duration(&a->extra->spring);
  // A step keeps its length, into which a spring that never rests cannot be scaled.
  return a->extra->step.timeline && isinf(rest) ? span : rest;
}

double lilt_motion_progress(const Animation *a, double time, double span) {
  if (time < 0 || a->motion == MOTION_TRACKS) return 0;
  if (time >= span) return 1;
  if (a->motion == MOTION_EASE) return lilt_ease_at(a->ease, time / span);
  if (a->motion == MOTION_TRANSITION) return lilt_transition_at(a->transition, time, 0, NULL);
  return lilt_spring_at(&a->extra->spring, time, 0, 1, 0).value;
}

bool lilt_motion_trace(const Animation *a, double span, lilt_curve *curve, lilt_error *error) {
  if (a->motion == MOTION_TRANSITION) return lilt_transition_trace(a->transition, curve, error);
  return lilt_ease_trace(a->ease, curve, (lilt_frame){0, span, 0, 1}, error);
}

double lilt_motion_slope(double before, double at, double after, double step) {
  double left = (at - before) / step, right = (after - at) / step;
  double slope = fabs(left) < fabs(right) ? left : right;
  return isfinite(slope) ? slope : 0;
}
