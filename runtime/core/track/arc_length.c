// Distance along a track's path, for travel at constant speed.
#include "track.h"

#include "core/vector.h"

#include <math.h>

enum { MOST_STEPS = 128, FEWEST_STEPS = 8, STEP_BUDGET = 1 << 18, REFINEMENTS = 30 };
static const double CLOSE_ENOUGH = 1e-7;

static bool on_step(lilt_track *track, size_t step, double share, double *values, lilt_error *error) {
  size_t steps = track->keys.arc_lengths.steps;
  // Just short of the span's end, since a custom interpolator may jump there.
  double end = track->keys.def.interpolator == LILT_CUSTOM ? 1 - 1e-9 : 1;
  double u = fmin(((double)(step % steps) + share) / (double)steps, end);
  return lilt_track_on_span(track, step / steps, u, values, error);
}

static bool measure_step(lilt_track *track, size_t step, double *length, lilt_error *error) {
  const lilt_track_def *def = &track->keys.def;
  size_t span = step / track->keys.arc_lengths.steps, width = def->width;
  double *start = track->keys.arc_lengths.scratch, *end = start + width, *middle = end + width;
  *length = 0;
  if (def->times[span] == def->times[span + 1]) return true;
  if (!on_step(track, step, 0, start, error) || !on_step(track, step, 0.5, middle, error) ||
      !on_step(track, step, 1, end, error))
    return false;
  // Richardson's extrapolation from one chord and two.
  double halves = lilt_distance(start, middle, width) + lilt_distance(middle, end, width);
  *length = halves + fmax(halves - lilt_distance(start, end, width), 0) / 3;
  return true;
}

bool lilt_track_measure(lilt_track *track, lilt_error *error) {
  lilt_arc_lengths *arc_lengths = &track->keys.arc_lengths;
  const lilt_track_def *def = &track->keys.def;
  if (arc_lengths->distances) return true;
  size_t spans = def->count - 1, steps = def->interpolator == LILT_LINEAR ? 1 : MOST_STEPS;
  while (steps > FEWEST_STEPS && steps * spans > STEP_BUDGET) steps /= 2;
  double *distances = lilt_allocate(steps * spans + 1 + 3 * def->width, sizeof *distances, error);
  if (!distances) return false;
  *arc_lengths = (lilt_arc_lengths){distances, distances + steps * spans + 1, steps, steps * spans};
  for (size_t step = 0; step < arc_lengths->count; step++) {
    double length;
    if (!measure_step(track, step, &length, error)) {
      lilt_free(distances);
      *arc_lengths = (lilt_arc_lengths){0};
      return false;
    }
    distances[step + 1] = distances[step] + length;
  }
  return true;
}

bool lilt_track_length(lilt_track *track, double *length, lilt_error *error) {
  if (!lilt_track_measure(track, error)) return false;
  *length = track->keys.arc_lengths.distances[track->keys.arc_lengths.count];
  return true;
}

// The table gives the step. Within it, false position finds the point that divides its chords as wanted.
bool lilt_track_along(lilt_track *track, double share, double *values, lilt_error *error) {
  const lilt_arc_lengths *arc_lengths = &track->keys.arc_lengths;
  size_t width = track->keys.def.width;
  double distance = share * arc_lengths->distances[arc_lengths->count];
  size_t step = lilt_search(arc_lengths->distances, arc_lengths->count, distance);
  double length = arc_lengths->distances[step + 1] - arc_lengths->distances[step];
  double wanted = length > 0 ? (distance - arc_lengths->distances[step]) / length : 0;
  double *start = arc_lengths->scratch, *end = start + width;
  if (!on_step(track, step, 0, start, error) || !on_step(track, step, 1, end, error)) return false;

  double low = 0, high = 1, below = -wanted, above = 1 - wanted;
  for (int i = 0; i < REFINEMENTS; i++) {
    double guess = low + (high - low) * below / (below - above);
    if (!on_step(track, step, guess, values, error)) return false;
    double behind = lilt_distance(start, values, width);
    double miss = behind / (behind + lilt_distance(values, end, width)) - wanted;
    if (!(fabs(miss) > CLOSE_ENOUGH)) break;
    *(miss < 0 ? &low : &high) = guess;
    *(miss < 0 ? &below : &above) = miss;
  }
  return true;
}
