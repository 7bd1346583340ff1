// A track's keys as floats, for a pose to sample: lines, steps, slerps and cubics of 1, 3 or 4 numbers. They
// are baked once and never change, so that all who play the track share them, each with a cursor.
#ifndef LILT_BAKED_H
#define LILT_BAKED_H

#include "core/base.h"
#include "core/quad.h"

typedef struct BakedTime {
  double time, rate; // one over the seconds to the next key, or 0 if the value holds
} BakedTime;

// Key 0 is a copy at a time before all others, and the one after `last` a copy at a time after them.
typedef struct BakedTrack {
  // For each key its value, in which one number fills all four. That of a cubic is followed by three
  // coefficients, and that of any other rotation by its warp. NULL if the track cannot be baked.
  const Quad *values;
  uint64_t timing; // a hash of the times and rates, which lie just before the values
  uint32_t last;
  bool is_cubic;
} BakedTrack;

// Where a time lies among the keys. Tracks that are keyed alike, as most in a clip are, share one search.
// Start from zero, for each time and each property.
typedef struct BakedSpan {
  uint64_t timing;
  uint32_t last;
  size_t index;
  Quad share, warp_weights;
} BakedSpan;

// A slerp is a straight line between the quaternions, taken at an uneven pace. Its warp is how far ahead of
// an even pace it is at these shares of the half span after the middle. A polynomial through them gives the
// rest, within 1e-6 for a half turn, and far closer for less.
static const Quad LILT_WARP_POINTS = {0.28125F, 0.546875F, 0.765625F, 0.921875F};

// Bakes the track if that is yet to do. The keys are the track's, and hold until it is redefined.
BakedTrack lilt_track_bake(lilt_track *track);

// A time for lilt_baked_at, between the outer copies. Real keys lie far within those.
static inline double lilt_baked_time(double time) { return lilt_clamp(time, -1e200, 1e200); }

// Lagrange's polynomials but for their scale: odd, and 0 at both ends and at the other points.
static inline Quad lilt_warp_basis(Quad s) {
  Quad z = s * s, p = LILT_WARP_POINTS * LILT_WARP_POINTS;
  return s * (1 - z) * (z - (Quad){p[1], p[2], p[3], p[0]}) *
         ((z - (Quad){p[2], p[3], p[0], p[1]}) * (z - (Quad){p[3], p[0], p[1], p[2]}));
}

static inline __attribute__((always_inline)) BakedSpan lilt_baked_seek(const BakedTrack *track, double time,
                                                                       uint32_t *cursor) {
  const BakedTime *times = (const BakedTime *)track->values - (track->last + 2);
  double reached = time + LILT_JUMP_SLACK;
  size_t index = *cursor < track->last ? *cursor : track->last;
  index += reached >= times[index + 1].time;
  if (__builtin_expect(reached < times[index].time || reached >= times[index + 1].time, 0)) {
    index = 0;
    for (size_t left = track->last + 1; left > 1; left -= left / 2)
      index += times[index + left / 2].time <= reached ? left / 2 : 0;
  }
  *cursor = (uint32_t)index;
  Quad share = quad_of((float)((time - times[index].time) * times[index].rate));
  return (BakedSpan){track->timing, track->last, index, share, lilt_warp_basis(share + share - 1)};
}

// A rotation comes out at any length. The cursor may have any value at first.
static inline __attribute__((always_inline)) Quad
lilt_baked_at(const BakedTrack *track, double time, BakedSpan *span, uint32_t *cursor, bool is_rotation) {
  if (track->timing != span->timing || track->last != span->last)
    *span = lilt_baked_seek(track, time, cursor);
  Quad share = span->share;
  if (__builtin_expect(track->is_cubic, 0)) {
    const Quad *at = track->values + 4 * span->index;
    return at[0] + share * (at[1] + share * (at[2] + share * at[3]));
  }
  size_t stride = is_rotation ? 2 : 1;
  const Quad *at = track->values + stride * span->index;
  if (is_rotation) share += quad_dot(at[1], span->warp_weights);
  return at[0] + (at[stride] - at[0]) * share;
}

#endif
