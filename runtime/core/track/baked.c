#include "baked.h"

#include "core/vector.h"
#include "track.h"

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

static bool fill(BakedKey *baked, const lilt_keys *keys) {
  const lilt_track_def *def = &keys->def;
  Quad *coefficients = (Quad *)(baked + def->count + 2);
  bool fits = true;
  float sign = 1;
  for (size_t i = 0; i < def->count; i++) {
    const double *value = (keys->converted ? keys->converted : def->values) + i * def->width;
    BakedKey *key = &baked[i + 1];
    *key = (BakedKey){.time = def->times[i], .value = narrow(value, def->width, &fits) * sign};
    if (i + 1 == def->count || def->interpolator == LILT_STEP) continue;
    double span = def->times[i + 1] - def->times[i];
    double cosine = keys->converted ? lilt_dot(value, value + QUAD, QUAD) : 1;
    if (cosine < 0) sign = -sign;
    if (span == 0) continue;
    key->rate = (float)(1 / span);
    if (def->interpolator == LILT_SLERP) key->angle = (float)acos(fmin(fabs(cosine), 1));
    if (is_cubic(def)) fit_cubic(keys, i, coefficients + 3 * (i + 1), &fits);
  }
  baked[0] = (BakedKey){.time = -OUTER_TIME, .value = baked[1].value};
  baked[def->count + 1] = (BakedKey){.time = OUTER_TIME, .value = baked[def->count].value};
  return fits;
}

BakedTrack lilt_track_bake(lilt_track *track) {
  lilt_keys *keys = &track->keys;
  const lilt_track_def *def = &keys->def;
  if (!keys->tried_baking && can_bake(keys)) {
    // Without the memory, the track is sampled as any other.
    keys->baked = lilt_allocate(def->count + 2, sizeof(BakedKey) + is_cubic(def) * sizeof(Quad[3]), NULL);
    if (keys->baked && !fill(keys->baked, keys)) {
      lilt_free(keys->baked);
      keys->baked = NULL;
    }
  }
  keys->tried_baking = true;
  return (BakedTrack){keys->baked, (uint32_t)def->count, is_cubic(def)};
}

uint32_t lilt_baked_find(BakedTrack track, double time) {
  uint32_t found = 0;
  for (uint32_t left = track.last + 1; left > 1; left -= left / 2)
    found += track.keys[found + left / 2].time <= time ? left / 2 : 0;
  return found;
}
