// A track's keys as floats, for a pose to sample: lines, steps, slerps and cubics of 1, 3 or 4 numbers. They
// are baked once and never change, so that all who play the track share them, each with a cursor.
#ifndef LILT_BAKED_H
#define LILT_BAKED_H

#include "core/base.h"
#include "core/quad.h"

// One key, and the way from it to the next.
typedef struct BakedKey {
  double time;
  float rate;  // one over the seconds to the next, or 0 if the value holds
  float angle; // half that of a slerp's turn
  Quad value;  // one number fills all four; a slerp's has the sign that is nearer the one before
} BakedKey;

// The first key is a copy at a time before all others, and the one after `last` a copy at a time after them.
typedef struct BakedTrack {
  const BakedKey *keys; // NULL if the track cannot be baked
  uint32_t last;
  bool is_cubic; // then the keys are followed by three coefficients for each
} BakedTrack;

// Bakes the track if that is yet to do. The keys are the track's, and hold until it is redefined.
BakedTrack lilt_track_bake(lilt_track *track);
uint32_t lilt_baked_find(BakedTrack track, double time);

// A time for lilt_baked_at, between the outer copies. Real keys lie far within those.
static inline double lilt_baked_time(double time) { return lilt_clamp(time, -1e200, 1e200); }

// A rotation comes out at any length. The cursor may have any value at first.
static inline __attribute__((always_inline)) Quad lilt_baked_at(BakedTrack track, double time,
                                                                uint32_t *cursor, bool is_rotation) {
  double reached = time + LILT_JUMP_SLACK;
  size_t index = *cursor < track.last ? *cursor : track.last;
  index += reached >= track.keys[index + 1].time;
  if (__builtin_expect(reached < track.keys[index].time || reached >= track.keys[index + 1].time, 0))
    index = lilt_baked_find(track, reached);
  *cursor = (uint32_t)index;
  const BakedKey *at = track.keys + index;
  Quad share = quad_of((float)((time - at->time) * at->rate));
  if (track.is_cubic) {
    const Quad *c = (const Quad *)(track.keys + track.last + 2) + 3 * index;
    return at->value + share * (c[0] + share * (c[1] + share * c[2]));
  }
  if (!is_rotation) return at->value + (at[1].value - at->value) * share;
  // The series of sin(x) / x is good to a float's last digit up to a half turn.
  Quad shares = share * (Quad){-1, 1} + (Quad){1}, x = shares * at->angle, x2 = x * x, x4 = x2 * x2;
  Quad weights = shares * ((1 - x2 * (1.0F / 6)) + x4 * ((1.0F / 120 - x2 * (1.0F / 5040)) +
                                                         x4 * (1.0F / 362880 - x2 * (1.0F / 39916800))));
  return at->value * weights[0] + at[1].value * weights[1];
}

#endif
