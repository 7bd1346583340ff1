// A node's position, rotation and scale tracks, baked side by side at the key times of all three. Lines and
// slerps lose nothing by more keys, and a pose then costs one search and two cache lines.
#ifndef LILT_BAKED_H
#define LILT_BAKED_H

#include "core/base.h"
#include "core/quad.h"

// One key, and the way from it to the next.
typedef struct BakedKey {
  double time, rate; // one over the seconds to the next
  Quad position;     // last: half the angle of the turn
  Quad rotation;     // of the sign that is nearer the one before
  Quad scale;        // last: that angle over its sine
} BakedKey;

typedef struct BakedClip {
  BakedKey *at;           // the playhead; NULL if the tracks cannot be baked
  BakedKey *first, *last; // the last is followed by a copy of itself at an infinite time
  uint64_t checked;       // one more than the revision at which the tracks were last looked at, or 0
  void *block;
  lilt_track *tracks[3];
} BakedClip;

// Each track may be NULL. Does nothing unless they were redefined, or the baked clip was emptied.
void lilt_baked_update(BakedClip *baked, lilt_track *const tracks[3]);
void lilt_baked_clear(BakedClip *baked);
BakedKey *lilt_baked_find(const BakedClip *baked, double time);

// Moves the playhead. Gives the weights of its rotation and of the next, and then the share of the way there.
static inline Quad lilt_baked_seek(BakedClip *baked, double time) {
  BakedKey *at = baked->at;
  if (time < baked->first->time) time = baked->first->time;
  if (time >= at[1].time) at++;
  if (time < at->time || time >= at[1].time) at = lilt_baked_find(baked, time);
  baked->at = at;
  __builtin_prefetch(at + 2);
  Quad share = quad_of((float)((time - at->time) * at->rate)) * (Quad){-1, 1, 1} + (Quad){1};
  // The series of sin(x) / x is good to a float's last digit up to a half turn.
  Quad x = share * at->position[3] * (Quad){1, 1}, x2 = x * x, x4 = x2 * x2;
  Quad sinc = (1 - x2 * (1.0F / 6)) +
              x4 * ((1.0F / 120 - x2 * (1.0F / 5040)) + x4 * (1.0F / 362880 - x2 * (1.0F / 39916800)));
  return share * (Quad){at->scale[3], at->scale[3], 1, 1} * sinc;
}

// The last numbers of the position and the scale mean nothing.
static inline BakedKey lilt_baked_blend(const BakedClip *baked, Quad weights) {
  const BakedKey *at = baked->at;
  return (BakedKey){.position = at->position + (at[1].position - at->position) * weights[2],
                    .rotation = at->rotation * weights[0] + at[1].rotation * weights[1],
                    .scale = at->scale + (at[1].scale - at->scale) * weights[2]};
}

// The top three rows of T · R · S, for a rotation of unit length.
static inline void lilt_baked_compose(BakedKey key, Quad out[4]) {
  Quad q = key.rotation, twice = q + q, x = quad_of(twice[0]), y = quad_of(twice[1]), z = quad_of(twice[2]);
  Quad a = (Quad){q[1], q[0], q[3], q[2]} * (Quad){1, -1, 1},
       b = (Quad){q[2], q[3], q[0], q[1]} * (Quad){1, -1, -1};
  Quad c = (Quad){q[3], q[2], q[1], q[0]} * (Quad){1, 1, -1};
  out[0] = ((Quad){1} - y * a - z * b) * key.scale[0];
  out[1] = ((Quad){0, 1} + x * a - z * c) * key.scale[1];
  out[2] = ((Quad){0, 0, 1} + x * b + y * c) * key.scale[2];
  out[3] = key.position;
}

// The last row of `local` is not read.
static inline void lilt_affine_multiply(const Quad parent[4], const Quad local[4], Quad world[4]) {
  Quad p0 = parent[0], p1 = parent[1], p2 = parent[2], p3 = parent[3];
#pragma GCC unroll 4
  for (int i = 0; i < 4; i++) {
    Quad column = p0 * local[i][0] + p1 * local[i][1] + p2 * local[i][2];
    world[i] = i == 3 ? column + p3 : column;
  }
}

#endif
