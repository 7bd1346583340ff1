// From sampled positions, rotations and scales to world matrices. Nodes go a few at a time, stage by stage:
// one node's sums wait on each other from end to end, but those of a short stage overlap with the next
// node's.
#ifndef LILT_SCENE_BATCH_H
#define LILT_SCENE_BATCH_H

#include "internal.h"

enum { BATCH_SIZE = 32 };

// The three parts have the indices of their properties. The rotation has any length.
typedef struct Transform {
  Quad parts[PLACEMENT_COUNT];
} Transform;

// Each node's parent is up to date, or comes before it.
void lilt_batch_place(lilt_node *const *nodes, const Transform *transforms, size_t count);

// A property's four numbers as a part of a transform.
static inline Quad lilt_transform_part(lilt_property property, const double v[SLOT_WIDTH]) {
  if (property != LILT_ROTATION) return quad_narrow(v);
  double squared = v[0] * v[0] + v[1] * v[1] + v[2] * v[2] + v[3] * v[3], k = 1 / sqrt(squared);
  if (!(squared > DBL_MIN)) return (Quad){0, 0, 0, 1};
  return quad_narrow((double[]){v[0] * k, v[1] * k, v[2] * k, v[3] * k});
}

#endif
