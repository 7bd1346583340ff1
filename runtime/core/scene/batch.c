#include "batch.h"

// Four rotation matrices, by column and row, each in a lane of its own.
typedef Quad Rotations[3][3];

// As in lilt_compose, a rotation of length 0 is none.
static inline void find_rotations(const Transform *transforms, size_t count, Rotations out) {
  Quad q[QUAD];
#pragma GCC unroll 4
  for (size_t i = 0; i < QUAD; i++) q[i] = transforms[i < count ? i : 0].parts[LILT_ROTATION];
  Quad low01 = __builtin_shufflevector(q[0], q[1], 0, 4, 1, 5);
  Quad low23 = __builtin_shufflevector(q[2], q[3], 0, 4, 1, 5);
  Quad high01 = __builtin_shufflevector(q[0], q[1], 2, 6, 3, 7);
  Quad high23 = __builtin_shufflevector(q[2], q[3], 2, 6, 3, 7);
  Quad x = __builtin_shufflevector(low01, low23, 0, 1, 4, 5);
  Quad y = __builtin_shufflevector(low01, low23, 2, 3, 6, 7);
  Quad z = __builtin_shufflevector(high01, high23, 0, 1, 4, 5);
  Quad w = __builtin_shufflevector(high01, high23, 2, 3, 6, 7);
  Quad k = 2 / ((x * x + y * y) + (z * z + w * w) + FLT_MIN), kx = k * x, ky = k * y, kz = k * z;
  Quad xx = kx * x, xy = kx * y, xz = kx * z, yy = ky * y, yz = ky * z, zz = kz * z;
  Quad wx = kx * w, wy = ky * w, wz = kz * w;
  out[0][0] = 1 - yy - zz;
  out[0][1] = xy + wz;
  out[0][2] = xz - wy;
  out[1][0] = xy - wz;
  out[1][1] = 1 - xx - zz;
  out[1][2] = yz + wx;
  out[2][0] = xz + wy;
  out[2][1] = yz - wx;
  out[2][2] = 1 - xx - yy;
}

static inline __attribute__((always_inline)) void place(lilt_node *node, const Transform *transform,
                                                        Rotations rotations, int lane) {
  static const Quad IDENTITY[4] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
  const Quad *parent = node->parent ? (const Quad *)node->parent->world : IDENTITY;
  Quad p0 = parent[0], p1 = parent[1], p2 = parent[2], p3 = parent[3], *world = (Quad *)node->world;
  Quad position = transform->parts[LILT_POSITION], scale = transform->parts[LILT_SCALE];
#pragma GCC unroll 3
  for (int c = 0; c < 3; c++) {
    const Quad *r = rotations[c];
    Quad axis = p0 * quad_lane(r[0], lane) + p1 * quad_lane(r[1], lane) + p2 * quad_lane(r[2], lane);
    world[c] = axis * quad_lane(scale, c);
  }
  world[3] = p0 * quad_lane(position, 0) + p1 * quad_lane(position, 1) + (p2 * quad_lane(position, 2) + p3);
  node->stale = false;
}

void lilt_batch_place(lilt_node *const *nodes, const Transform *transforms, size_t count) {
  assert(count <= BATCH_SIZE);
  Rotations rotations[BATCH_SIZE / QUAD];
  for (size_t i = 0; i < count; i += QUAD) find_rotations(transforms + i, count - i, rotations[i / QUAD]);
  for (size_t i = 0; i < count; i += QUAD)
#pragma GCC unroll 4
    for (int lane = 0; lane < QUAD; lane++)
      if (i + lane < count) place(nodes[i + lane], &transforms[i + lane], rotations[i / QUAD], lane);
}
