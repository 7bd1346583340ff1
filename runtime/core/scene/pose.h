// What a pose holds. It gives matrices from baked keys at once, and a node's exact properties when they are
// read. Only what is not baked is found exactly at once.
#ifndef LILT_SCENE_POSE_H
#define LILT_SCENE_POSE_H

#include "batch.h"
#include "clip.h"

// Each set of properties has a bit for each.
typedef struct Member {
  size_t rank;       // its place in the order
  uint8_t tracked;   // by the node's own tracks, and part of the rest pose
  uint8_t unbaked;   // by channels that are not baked, in this blend
  uint8_t returning; // by such channels before it, so that they have to go back to rest
} Member;

struct lilt_pose {
  size_t references, count;
  lilt_node **nodes;
  Member *members; // as `nodes`

  // What follows from the trees. These go by rank, which puts parents first.
  bool is_ordered;
  lilt_node **order;
  Transform *rest, *transforms;
  float (*gathered)[PLACEMENT_COUNT]; // the share of each part that is blended in so far
  lilt_node **borders;                // those with a parent or a child that is not in the pose
  size_t border_count;
  bool has_exact; // some member's sets are not empty

  // The last blend.
  lilt_clip_layer *layers;
  size_t layer_count, layer_capacity;
  double total; // of the weights, and at least 1
  uint32_t *cursors;
  size_t cursor_capacity;
};

// ---- exact.c

// Finds properties of one of the pose's nodes in doubles, from the last blend.
bool lilt_pose_show(const lilt_pose *pose, lilt_node *node, unsigned properties, lilt_error *error);

// ---- blend.c

// Fills in the transforms from the baked channels of the last blend, and the rest pose.
void lilt_pose_blend_baked(lilt_pose *pose);

#endif
