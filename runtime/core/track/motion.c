// Tracks side by side as the motion of an animation. Each is sampled once for all the numbers that it drives.
#include "track.h"

#include <math.h>

typedef struct Player {
  lilt_track *track;
  size_t cursor;
  size_t first; // of its numbers
  bool has_values;
  double time; // that they are for
  uint64_t revision;
} Player;

typedef struct TrackMotion {
  lilt_motion motion;
  size_t count;
  double *values;      // by number
  uint32_t *player_of; // by number
  Player players[];
} TrackMotion;

// Where a custom interpolator fails, its numbers keep what they had.
static bool value(lilt_motion *motion, size_t index, const lilt_course *course, double time, double *value,
                  lilt_error *error) {
  TrackMotion *self = (TrackMotion *)motion;
  Player *player = &self->players[self->player_of[index]];
  bool ok = true;
  if (!player->has_values || player->time != time || player->revision != lilt_revision()) {
    player->time = time;
    player->revision = lilt_revision();
    ok = lilt_track_at(player->track, time, &player->cursor, self->values + player->first, error);
    player->has_values = player->has_values || ok;
  }
  *value = player->has_values ? self->values[index] : course->from;
  return ok;
}

static double duration(const lilt_motion *motion) {
  const TrackMotion *self = (const TrackMotion *)motion;
  double longest = 0;
  for (size_t i = 0; i < self->count; i++)
    longest = fmax(longest, lilt_track_duration(self->players[i].track));
  return longest;
}

static bool trace(lilt_motion *motion, double seconds, lilt_curve *curves, lilt_error *error) {
  (void)seconds;
  const TrackMotion *self = (const TrackMotion *)motion;
  assert(self->count == 1);
  return lilt_track_trace(self->players[0].track, curves, error);
}

static uint64_t revision(const lilt_motion *motion) {
  const TrackMotion *self = (const TrackMotion *)motion;
  uint64_t latest = 0;
  for (size_t i = 0; i < self->count; i++) {
    uint64_t own = lilt_track_revision(self->players[i].track);
    if (own > latest) latest = own;
  }
  return latest;
}

static void destroy(lilt_motion *motion) {
  const TrackMotion *self = (const TrackMotion *)motion;
  for (size_t i = 0; i < self->count; i++) lilt_track_release(self->players[i].track);
}

static const lilt_motion_type type = {.value = value,
                                      .duration = duration,
                                      .trace = trace,
                                      .revision = revision,
                                      .destroy = destroy,
                                      .is_absolute = true};

size_t lilt_tracks_width(lilt_track *const *tracks, size_t count) {
  size_t width = 0;
  for (size_t i = 0; i < count; i++) width += lilt_track_describe(tracks[i])->width;
  return width;
}

lilt_motion *lilt_track_motion_new(lilt_track *const *tracks, size_t count, lilt_error *error) {
  size_t width = lilt_tracks_width(tracks, count);
  size_t size = sizeof(TrackMotion) + count * sizeof(Player) + width * (sizeof(double) + sizeof(uint32_t));
  TrackMotion *self = lilt_motion_new(&type, size, error);
  if (!self) return NULL;
  self->count = count;
  self->values = (double *)(self->players + count);
  self->player_of = (uint32_t *)(self->values + width);
  size_t number = 0;
  for (size_t i = 0; i < count; i++) {
    self->players[i] = (Player){.track = lilt_track_retain(tracks[i]), .first = number};
    size_t end = number + lilt_track_describe(tracks[i])->width;
    for (; number < end; number++) self->player_of[number] = (uint32_t)i;
  }
  return &self->motion;
}
