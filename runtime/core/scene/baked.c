#include "baked.h"

#include "core/track/track.h"
#include "core/vector.h"

#include <math.h>

enum { POSITION, ROTATION, SCALE, TRACKS };
// Keeps the difference of two floats finite, and a rate too.
static const double LARGEST = 1e37, SHORTEST_SPAN = 1e-100;

// A track goes on one baked clip at most, so that baked clips take memory in step with the keys.
static bool can_bake(const lilt_track *track, int role) {
  const lilt_track_def *def = &track->keys.def;
  if (track->is_baked || def->eases || def->constant_speed ||
      def->interpolator != (role == ROTATION ? LILT_SLERP : LILT_LINEAR))
    return false;
  for (size_t i = 1; i < def->count; i++)
    if (def->times[i] - def->times[i - 1] < SHORTEST_SPAN) return false;
  for (size_t i = 0; i < def->count * def->width; i++)
    if (fabs(def->values[i]) > LARGEST) return false;
  return true;
}

// The earliest key that the tracks have left, which is then passed; infinite if there is none.
static double next_time(lilt_track *const tracks[TRACKS], size_t passed[TRACKS]) {
  double times[TRACKS], earliest = INFINITY;
  for (int role = 0; role < TRACKS; role++) {
    const lilt_track_def *def = tracks[role] ? &tracks[role]->keys.def : NULL;
    times[role] = def && passed[role] < def->count ? def->times[passed[role]] : INFINITY;
    earliest = fmin(earliest, times[role]);
  }
  for (int role = 0; role < TRACKS; role++) passed[role] += times[role] == earliest;
  return earliest;
}

static void fill(BakedKey *key, lilt_track *const tracks[TRACKS]) {
  size_t passed[TRACKS] = {0}, cursors[TRACKS] = {0};
  double values[TRACKS][4] = {{0}, {0, 0, 0, 1}, {1, 1, 1}}, *rotation = values[ROTATION];
  for (BakedKey *before = NULL; isfinite(key->time = next_time(tracks, passed)); before = key++) {
    double former[4] = {rotation[0], rotation[1], rotation[2], rotation[3]};
    for (int role = 0; role < TRACKS; role++)
      if (tracks[role]) lilt_track_at(tracks[role], key->time, &cursors[role], values[role], NULL);
    if (tracks[SCALE] && tracks[SCALE]->keys.def.width == 1)
      values[SCALE][1] = values[SCALE][2] = values[SCALE][0];
    for (int c = 0, sign = lilt_dot(former, rotation, 4) < 0 ? -1 : 1; c < 4; c++) rotation[c] *= sign;
    *key = (BakedKey){key->time, 0, quad_narrow(values[POSITION]), quad_narrow(rotation),
                      quad_narrow(values[SCALE])};
    key->scale[3] = 1;
    if (!before) continue;
    double angle = 2 * asin(lilt_distance(former, rotation, 4) / 2);
    before->rate = 1 / fmax(key->time - before->time, SHORTEST_SPAN);
    before->position[3] = (float)angle;
    before->scale[3] = (float)(angle > 0 ? angle / sin(angle) : 1);
  }
  *key = key[-1];
  key->time = INFINITY;
}

void lilt_baked_update(BakedClip *baked, lilt_track *const tracks[TRACKS]) {
  bool is_current = baked->checked > 0, is_plain = true;
  for (int role = 0; role < TRACKS; role++)
    is_current = is_current && (!tracks[role] || tracks[role]->revision < baked->checked);
  if (!is_current) lilt_baked_clear(baked);
  baked->checked = lilt_revision() + 1;
  for (int role = 0; !is_current && role < TRACKS; role++)
    is_plain = is_plain && (!tracks[role] || can_bake(tracks[role], role));
  if (is_current || !is_plain) return;

  size_t count = 0, passed[TRACKS] = {0};
  while (isfinite(next_time(tracks, passed))) count++;
  // Without the memory, the tracks are sampled one by one.
  baked->block = count > 0 ? lilt_allocate(count + 2, sizeof(BakedKey), NULL) : NULL;
  if (!baked->block) return;
  baked->at = baked->first = (BakedKey *)((char *)baked->block + -(uintptr_t)baked->block % LILT_CACHE_LINE);
  baked->last = baked->first + count - 1;
  fill(baked->first, tracks);
  for (int role = 0; role < TRACKS; role++)
    if ((baked->tracks[role] = tracks[role])) tracks[role]->is_baked = true;
}

void lilt_baked_clear(BakedClip *baked) {
  for (int role = 0; role < TRACKS; role++)
    if (baked->tracks[role]) baked->tracks[role]->is_baked = false;
  lilt_free(baked->block);
  *baked = (BakedClip){0};
}

BakedKey *lilt_baked_find(const BakedClip *baked, double time) {
  BakedKey *found = baked->first;
  for (size_t left = (size_t)(baked->last - found) + 1; left > 1; left -= left / 2)
    found += found[left / 2].time <= time ? left / 2 : 0;
  return found;
}
