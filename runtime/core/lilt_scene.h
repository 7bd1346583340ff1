// liblilt's scenes: trees of nodes, the clips that move them, and the poses that play those.
//
// lilt.h gives the rules for errors and references. A clip never changes: any number of threads may play,
// retain and release it at once. Nothing else is shared. A tree of nodes, with its tracks and its pose,
// belongs to one thread at a time, even for reading.
#ifndef LILT_SCENE_H
#define LILT_SCENE_H

#include "lilt.h"

#ifdef __cplusplus
extern "C" {
#endif

// ---- Nodes ------------------------------------------------------------------------------------------------

enum { LILT_MAX_NODE_DEPTH = 1024 };

typedef enum lilt_property {
  LILT_POSITION,
  LILT_ROTATION, // a quaternion as x, y, z and w, normalised when it is used
  LILT_SCALE,    // three numbers, or one for all axes
  LILT_TINT,     // sRGB, with or without alpha
  LILT_OPACITY,  // multiplies down the tree
  LILT_VISIBLE,  // below 0.5 it hides the subtree
  LILT_WEIGHTS,  // of morph targets
} lilt_property;

// Each property is a constant or a track. A node holds a reference to its children and its tracks, but not to
// its parent. A custom interpolator may read nodes, but while one runs, changing or posing any node fails.
typedef struct lilt_node lilt_node;

LILT_API lilt_node *lilt_node_new(lilt_error *error);
LILT_API lilt_node *lilt_node_retain(lilt_node *node);
LILT_API void lilt_node_release(lilt_node *node);
// Copies the values, and ends any track of the property.
LILT_API bool lilt_node_set(lilt_node *node, lilt_property property, const double *values, size_t width,
                            lilt_error *error);
// Samples the track at the time of the node's last pose, which is 0 at first.
LILT_API bool lilt_node_set_track(lilt_node *node, lilt_property property, lilt_track *track,
                                  lilt_error *error);
// Takes the child from any former parent. Refuses a cycle, and a tree that is too deep.
LILT_API bool lilt_node_add(lilt_node *parent, lilt_node *child, lilt_error *error);
// Drops the parent's reference.
LILT_API bool lilt_node_detach(lilt_node *node, lilt_error *error);
// Gives no reference; NULL for a root.
LILT_API lilt_node *lilt_node_parent(const lilt_node *node);
// Samples the subtree's own tracks, and computes its world matrices: parent · T · R · S.
LILT_API bool lilt_node_pose(lilt_node *node, double time, lilt_error *error);
// These two follow the last pose and every change since. The numbers are the node's, and hold until the next
// pose or change. A colour always has its alpha. The matrix is to the world: 16, by columns.
LILT_API const double *lilt_node_get(const lilt_node *node, lilt_property property, size_t *width);
LILT_API const float *lilt_node_matrix(lilt_node *node);

// ---- Clips ------------------------------------------------------------------------------------------------

typedef struct lilt_channel {
  size_t node; // an index into the nodes of the pose that plays it
  lilt_property property;
  lilt_track *track; // as wide as the property
} lilt_channel;

// Channels, baked for playing. It has no playhead, and knows no nodes.
typedef struct lilt_clip lilt_clip;

// Copies the keys, and keeps no reference to the tracks. Refuses a track with a custom interpolator, easings
// or constant speed, which threads could not share.
LILT_API lilt_clip *lilt_clip_new(const lilt_channel *channels, size_t count, lilt_error *error);
LILT_API lilt_clip *lilt_clip_retain(lilt_clip *clip);
LILT_API void lilt_clip_release(lilt_clip *clip);
// The time of the latest key, or 0. Outside its keys a channel holds.
LILT_API double lilt_clip_duration(const lilt_clip *clip);

// ---- Poses ------------------------------------------------------------------------------------------------

typedef struct lilt_clip_layer {
  lilt_clip *clip;
  double time, weight;
} lilt_clip_layer;

// Plays clips on a list of nodes, with a cursor for each channel. The nodes' own values are the rest pose.
// It holds a reference to each node, and to the clips that it played last.
typedef struct lilt_pose lilt_pose;

// The nodes may be in any order, and of any trees. A node is in one pose at most.
LILT_API lilt_pose *lilt_pose_new(lilt_node *const *nodes, size_t count, lilt_error *error);
LILT_API lilt_pose *lilt_pose_retain(lilt_pose *pose);
// The nodes keep what they show.
LILT_API void lilt_pose_release(lilt_pose *pose);
// Poses the nodes by a weighted mean of clips, and computes their world matrices. The rest pose stands in
// where a clip has no channel, and for what the weights lack of 1; a node's own track is taken at the first
// layer's time. It allocates only for more layers, channels or morph weights than it has had before. If that
// fails for weights, or a custom interpolator fails, some nodes are posed and others not.
LILT_API bool lilt_pose_blend(lilt_pose *pose, const lilt_clip_layer *layers, size_t count,
                              lilt_error *error);
// One clip, at full weight.
LILT_API bool lilt_pose_sample(lilt_pose *pose, lilt_clip *clip, double time, lilt_error *error);

#ifdef __cplusplus
}
#endif

#endif
