#include "baked.h"

#include "core/vector.h"
#include "track.h"

#include <string.h>

static const double OUTER_TIME = 1e300;
// Keeps differences, rates and coefficients within a float, and a rotation's squares too.
static const double LARGEST = 1e30, LONGEST_ROTATION = 1e6;
// A key counts as reached a tick early. Over a shorter span than this, that would show.
static const double SHORTEST_SPAN = 1e-4;

static bool is_cubic(const lilt_track_def *def) {
  return def->interpolator == LILT_HERMITE || def->interpolator == LILT_BEZIER ||
         def->interpolator == LILT_CATMULL_ROM;
}

static bool can_bake(const lilt_keys *keys) {
  const lilt_track_def *def = &keys->def;
  bool is_straight = def->interpolator == LILT_LINEAR || def->interpolator == LILT_STEP ||
                     def->interpolator == LILT_SLERP || def->interpolator == LILT_NLERP;
  if (def->eases || def->constant_speed || def->width == 2 || def->width > QUAD) return false;
  if (!is_straight && !is_cubic(def)) return false;
  for (size_t i = 1; def->interpolator != LILT_STEP && i < def->count; i++) {
    double span = def->times[i] - def->times[i - 1];
    if (span > LARGEST || (span > 0 && span < SHORTEST_SPAN)) return false;
  }
  for (size_t i = 0; def->width == QUAD && !keys->converted && i < def->count; i++) {
    double length = sqrt(lilt_dot(def->values + QUAD * i, def->values + QUAD * i, QUAD));
    if (length < 1 / LONGEST_ROTATION) return false;
  }
  return true;
}

// Clears `fits` if a number is too large.
static Quad narrow(const double *values, size_t width, bool *fits) {
  Quad quad = {0};
  for (size_t c = 0; c < width; c++) {
    *fits = *fits && fabs(values[c]) <= (width == QUAD ? LONGEST_ROTATION : LARGEST);
    if (*fits) quad[c] = (float)values[c];
  }
  return width == 1 ? quad_of(quad[0]) : quad;
}

// Four points give any cubic, whichever way its tangents were stated.
static void fit_cubic(const lilt_keys *keys, size_t span, Quad coefficients[3], bool *fits) {
  size_t width = keys->def.width;
  double p[4][QUAD], terms[3][QUAD];
  for (int i = 0; i < 4; i++) lilt_keys_blend(keys, span, i / 3.0, p[i]);
  for (size_t c = 0; c < width; c++) {
    double third = p[1][c] - p[0][c], two_thirds = p[2][c] - p[0][c], whole = p[3][c] - p[0][c];
    terms[0][c] = 9 * third - 4.5 * two_thirds + whole;
    terms[1][c] = -22.5 * third + 18 * two_thirds - 4.5 * whole;
    terms[2][c] = 13.5 * third - 13.5 * two_thirds + 4.5 * whole;
  }
  for (int i = 0; i < 3; i++) coefficients[i] = narrow(terms[i], width, fits);
}

// Each point's lead is stored over its polynomial's value there, so that sampling need not scale them.
static Quad find_warp(double cosine) {
  double half = acos(fmin(fabs(cosine), 1)) / 2, whole = tan(half);
  Quad leads = {0};
  for (int i = 0; half > 0 && i < QUAD; i++)
    leads[i] = (float)((tan(half * LILT_WARP_POINTS[i]) / whole - LILT_WARP_POINTS[i]) / 2);
  return leads / lilt_warp_basis(LILT_WARP_POINTS);
}

static size_t stride_of(const lilt_track_def *def) {
  if (is_cubic(def)) return 4;
  return def->width == QUAD ? 2 : 1;
}

// Slerps and nlerps go the short way, so each of their keys takes the sign that is nearer the one before.
static bool fill_values(Quad *values, const lilt_keys *keys) {
  const lilt_track_def *def = &keys->def;
  size_t stride = stride_of(def);
  bool fits = true;
  float sign = 1;
  for (size_t i = 0; i < def->count; i++) {
    const double *value = (keys->converted ? keys->converted : def->values) + i * def->width;
    Quad *key = values + (i + 1) * stride;
    key[0] = narrow(value, def->width, &fits) * sign;
    if (i + 1 == def->count) break;
    double cosine = keys->converted ? lilt_dot(value, value + QUAD, QUAD) : 1;
    if (cosine < 0) sign = -sign;
    if (def->interpolator == LILT_SLERP) key[1] = find_warp(cosine);
    if (is_cubic(def) && def->times[i + 1] > def->times[i]) fit_cubic(keys, i, key + 1, &fits);
  }
  values[0] = values[stride];
  values[(def->count + 1) * stride] = values[def->count * stride];
  return fits;
}

static uint64_t mix_in(uint64_t hash, double number) {
  uint64_t bits;
  memcpy(&bits, &number, sizeof bits);
  hash ^= bits;
  for (int round = 0; round < 2; round++) hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15U;
  return hash;
}

// Returns their hash.
static uint64_t fill_times(BakedTime *times, const lilt_track_def *def) {
  uint64_t hash = def->interpolator == LILT_STEP ? 1 : 2;
  times[0].time = -OUTER_TIME;
  times[def->count + 1].time = OUTER_TIME;
  for (size_t i = 0; i < def->count; i++) {
    double span =
        i + 1 < def->count && def->interpolator != LILT_STEP ? def->times[i + 1] - def->times[i] : 0;
    times[i + 1] = (BakedTime){def->times[i], span > 0 ? 1 / span : 0};
    hash = mix_in(hash, def->times[i]);
  }
  return hash;
}

static Quad *values_of(const lilt_keys *keys) {
  return keys->baked ? (Quad *)((BakedTime *)keys->baked + keys->def.count + 2) : NULL;
}

// Without the memory, the track is sampled as any other.
static void bake(lilt_keys *keys) {
  const lilt_track_def *def = &keys->def;
  keys->baked = lilt_allocate(def->count + 2, sizeof(BakedTime) + stride_of(def) * sizeof(Quad), NULL);
  if (!keys->baked) return;
  keys->timing = fill_times(keys->baked, def);
  if (fill_values(values_of(keys), keys)) return;
  lilt_free(keys->baked);
  keys->baked = NULL;
}

BakedTrack lilt_track_bake(lilt_track *track) {
  lilt_keys *keys = &track->keys;
  if (!keys->tried_baking && can_bake(keys)) bake(keys);
  keys->tried_baking = true;
  return (BakedTrack){values_of(keys), keys->timing, (uint32_t)keys->def.count, is_cubic(&keys->def)};
}
