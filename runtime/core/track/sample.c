// From a time to a place in a span.
#include "track.h"

#include "core/ease/ease.h"
#include "core/vector.h"

#include <math.h>
#include <string.h>

size_t lilt_search(const double *sorted, size_t count, double value) {
  const double *found = sorted;
  for (size_t left = count; left > 1; left -= left / 2) found += found[left / 2] <= value ? left / 2 : 0;
  return (size_t)(found - sorted);
}

// The time lies before the last key, and not before the first.
static size_t find_span(const lilt_track_def *def, double time, size_t guess) {
  const double *times = def->times;
  if (guess < def->count - 1 && times[guess] <= time) {
    if (time < times[guess + 1]) return guess;
    if (time < times[guess + 2]) return guess + 1;
  }
  return lilt_search(times, def->count, time);
}

static bool call_sampler(lilt_track *track, double time, double *values, lilt_error *error) {
  const lilt_track_def *def = &track->keys.def;
  track->samplings++;
  bool ok = def->sampler(def->context, time, values, error);
  track->samplings--;
  if (ok && def->rotation) lilt_normalise(values, 4);
  return ok;
}

static bool at_key(lilt_track *track, size_t key, double *values, lilt_error *error) {
  const lilt_track_def *def = &track->keys.def;
  if (def->interpolator == LILT_CUSTOM) return call_sampler(track, def->times[key], values, error);
  memcpy(values, def->values + key * def->width, def->width * sizeof *values);
  if (def->rotation || def->interpolator == LILT_SLERP || def->interpolator == LILT_NLERP)
    lilt_normalise(values, 4);
  return true;
}

bool lilt_track_on_span(lilt_track *track, size_t span, double u, double *values, lilt_error *error) {
  const lilt_track_def *def = &track->keys.def;
  if (u == 0) return at_key(track, span, values, error);
  if (def->interpolator == LILT_CUSTOM)
    return call_sampler(track, lilt_lerp(def->times[span], def->times[span + 1], lilt_clamp(u, 0, 1)), values,
                        error);
  lilt_keys_blend(&track->keys, span, u, values);
  if (def->rotation) lilt_normalise(values, 4);
  return true;
}

bool lilt_track_at(lilt_track *track, double time, size_t *cursor, double *values, lilt_error *error) {
  const lilt_track_def *def = &track->keys.def;
  const double *times = def->times, last = times[def->count - 1];
  double reached = time + LILT_JUMP_SLACK;
  if (!(reached >= times[0])) return at_key(track, 0, values, error);
  if (reached >= last) return at_key(track, def->count - 1, values, error);
  if (def->constant_speed)
    return lilt_track_along(track, fmax(time - times[0], 0) / (last - times[0]), values, error);

  size_t span = find_span(def, reached, cursor ? *cursor : SIZE_MAX);
  if (cursor) *cursor = span;
  time = fmax(time, times[span]);
  const lilt_ease *ease = def->eases ? def->eases[span] : NULL;
  if (def->interpolator == LILT_CUSTOM && !ease) return call_sampler(track, time, values, error);
  double seconds = time - times[span], length = times[span + 1] - times[span];
  double u = ease ? lilt_ease_after(ease, seconds, length) : seconds / length;
  return lilt_track_on_span(track, span, u, values, error);
}
