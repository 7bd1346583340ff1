// Checks and copies a track's keys.
#include "track.h"

#include "core/color.h"
#include "core/ease/ease.h"
#include "core/vector.h"

#include <math.h>
#include <string.h>

// Squares and products of such numbers stay finite.
static const double LARGEST = 1e100;

static bool is_rotation(const lilt_track_def *def) {
  return def->interpolator == LILT_SLERP || def->interpolator == LILT_NLERP;
}

static bool check_shape(const lilt_track_def *def, lilt_error *error) {
  if (def->count < 1 || def->count > LILT_MAX_KEYS)
    return LILT_FAIL(error, "a track has 1 to %d keys, not %zu", LILT_MAX_KEYS, def->count);
  if (def->width < 1 || def->width > LILT_MAX_TRACK_WIDTH)
    return LILT_FAIL(error, "a value has 1 to %d numbers, not %zu", LILT_MAX_TRACK_WIDTH, def->width);
  if (!def->times || (def->interpolator == LILT_CUSTOM ? !def->sampler : !def->values))
    return LILT_FAIL(error, "a track needs times, and values or a sampler");
  if ((is_rotation(def) || def->rotation) && def->width != 4)
    return LILT_FAIL(error, "a rotation's value is a quaternion of 4 numbers, not %zu", def->width);
  if (def->interpolator == LILT_COLOR && def->width != 3 && def->width != 4)
    return LILT_FAIL(error, "a colour's value has 3 or 4 numbers, not %zu", def->width);
  if (def->interpolator != LILT_SPLINE) return true;
  if (def->degree < 1 || def->degree > LILT_MAX_DEGREE)
    return LILT_FAIL(error, "degree must be from 1 to %d, not %d", LILT_MAX_DEGREE, def->degree);
  if (def->count > 1 && def->count <= (size_t)def->degree)
    return LILT_FAIL(error, "a spline of degree %d needs at least %d keys, not %zu", def->degree,
                     def->degree + 1, def->count);
  return true;
}

static bool check_times(const lilt_track_def *def, lilt_error *error) {
  for (size_t i = 1; i < def->count; i++) {
    if (def->times[i] < def->times[i - 1])
      return LILT_FAIL(error, "the time %g comes after %g, but keys go in time order", def->times[i],
                       def->times[i - 1]);
    if (def->times[i] == def->times[i - 1] && def->interpolator == LILT_SPLINE)
      return LILT_FAIL(error, "two keys have the time %g, but a spline cannot have a cut", def->times[i]);
  }
  return true;
}

// Replaces the caller's array by a copy, or by NULL once `ok` is false.
static bool adopt(bool ok, const double **array, size_t count, const char *name, lilt_error *error) {
  const double *source = *array;
  *array = NULL;
  if (!ok || !source) return ok;
  double *copy = lilt_allocate(count, sizeof *copy, error);
  *array = copy;
  for (size_t i = 0; copy && i < count; i++) {
    copy[i] = source[i];
    if (!(fabs(copy[i]) <= LARGEST))
      return LILT_FAIL(error, "a key's %s must be finite and within %g, not %g", name, LARGEST, copy[i]);
  }
  return copy != NULL;
}

static bool adopt_arrays(lilt_track_def *def, lilt_error *error) {
  size_t numbers = def->count * def->width;
  bool ok = adopt(true, &def->times, def->count, "time", error);
  ok = adopt(ok, &def->values, numbers, "value", error);
  ok = adopt(ok, &def->in, numbers, "tangent or control point", error);
  ok = adopt(ok, &def->out, numbers, "tangent or control point", error);
  lilt_ease *const *source = def->eases;
  lilt_ease **eases = ok && source ? lilt_allocate(def->count, sizeof(lilt_ease *), error) : NULL;
  for (size_t i = 0; eases && i < def->count; i++) eases[i] = source[i] ? lilt_ease_retain(source[i]) : NULL;
  def->eases = eases;
  return ok && (eases || !source);
}

static bool convert_colors(lilt_keys *keys, lilt_error *error) {
  const lilt_track_def *def = &keys->def;
  keys->converted = lilt_allocate(def->count * 4, sizeof(double), error);
  for (size_t i = 0; keys->converted && i < def->count; i++) {
    double rgba[4] = {[3] = 1};
    memcpy(rgba, def->values + i * def->width, def->width * sizeof *rgba);
    lilt_color_enter(def->space, rgba, keys->converted + 4 * i);
  }
  return keys->converted != NULL;
}

static bool convert(lilt_keys *keys, lilt_error *error) {
  const lilt_track_def *def = &keys->def;
  if (def->interpolator == LILT_COLOR) return convert_colors(keys, error);
  if (!is_rotation(def)) return true;
  keys->converted = lilt_allocate(def->count * 4, sizeof(double), error);
  if (!keys->converted) return false;
  memcpy(keys->converted, def->values, def->count * 4 * sizeof(double));
  for (size_t i = 0; i < def->count; i++)
    if (!lilt_normalise(keys->converted + 4 * i, 4))
      return LILT_FAIL(error, "the value at time %g is all zero, which is no rotation", def->times[i]);
  return true;
}

lilt_track *lilt_track_new(const lilt_track_def *def, lilt_error *error) {
  lilt_track *track = check_shape(def, error) ? lilt_allocate(1, sizeof *track, error) : NULL;
  if (!track) return NULL;
  *track = (lilt_track){.keys.def = *def, .references = 1};
  lilt_keys *keys = &track->keys;
  if (adopt_arrays(&keys->def, error) && check_times(&keys->def, error) && convert(keys, error) &&
      (def->interpolator != LILT_SPLINE || lilt_spline_solve(&keys->spline, &keys->def, error)) &&
      (!def->constant_speed || lilt_track_measure(track, error)))
    return track;
  keys->def.free_context = NULL;
  lilt_track_release(track);
  return NULL;
}

lilt_track *lilt_track_retain(lilt_track *track) {
  track->references++;
  return track;
}

void lilt_track_release(lilt_track *track) {
  if (!track || --track->references > 0) return;
  const lilt_keys *keys = &track->keys;
  const lilt_track_def *def = &keys->def;
  if (def->free_context) def->free_context(def->context);
  for (size_t i = 0; def->eases && i < def->count; i++) lilt_ease_release(def->eases[i]);
  const void *blocks[] = {def->times,
                          def->values,
                          def->in,
                          def->out,
                          def->eases,
                          keys->converted,
                          keys->baked,
                          keys->spline.parameters,
                          keys->spline.knots,
                          keys->spline.points,
                          keys->arc_lengths.distances,
                          track};
  for (size_t i = 0; i < LILT_COUNT(blocks); i++) lilt_free((void *)blocks[i]);
}

const lilt_track_def *lilt_track_describe(const lilt_track *track) { return &track->keys.def; }

double lilt_track_duration(const lilt_track *track) {
  return fmax(track->keys.def.times[track->keys.def.count - 1], 0);
}

uint64_t lilt_track_revision(const lilt_track *track) {
  const lilt_track_def *def = &track->keys.def;
  uint64_t latest = track->revision;
  for (size_t i = 0; def->eases && i < def->count; i++)
    if (def->eases[i] && lilt_ease_revision(def->eases[i]) > latest)
      latest = lilt_ease_revision(def->eases[i]);
  return latest;
}

bool lilt_track_swap(lilt_track *a, lilt_track *b, lilt_error *error) {
  if (a->keys.def.width != b->keys.def.width)
    return LILT_FAIL(error, "a track of width %zu cannot change to width %zu", a->keys.def.width,
                     b->keys.def.width);
  if (a->samplings > 0 || b->samplings > 0)
    return LILT_FAIL(error, "a track cannot be changed by its own interpolator");
  lilt_keys keys = a->keys;
  a->keys = b->keys;
  b->keys = keys;
  a->revision = b->revision = lilt_next_revision();
  return true;
}
