// A tree of nodes with the clips that move it.
#ifndef LILT_MODEL_H
#define LILT_MODEL_H

#include "node.h"

typedef struct lilt_model_clip {
  char *name; // may be NULL
  lilt_channel *channels;
  size_t channel_count;
  lilt_clip *baked; // made when it is first played
} lilt_model_clip;

// Owns all that it points to; arrays and names come from lilt_allocate. Its maker fills it in, and it can be
// released at any stage of that. The nodes' own values are the rest pose.
typedef struct lilt_model {
  size_t references;
  lilt_node *root; // holds the roots of the scene that is shown
  lilt_node **nodes;
  lilt_model_clip *clips;
  size_t node_count, clip_count;
  lilt_pose *pose;             // made when it is first needed
  struct lilt_model *original; // of an instance: the model that owns the clips
} lilt_model;

enum { LILT_MAX_MODEL_LAYERS = 64 };

typedef struct lilt_layer {
  size_t clip; // or the number of clips, for all together
  double time, weight;
} lilt_layer;

// With fresh nodes and empty clips.
lilt_model *lilt_model_new(size_t node_count, size_t clip_count, lilt_error *error);
// Copies the nodes with their rest pose, and shares the meshes and the clips.
lilt_model *lilt_model_instance(lilt_model *model, lilt_error *error);
void lilt_model_release(lilt_model *model);
double lilt_model_clip_duration(const lilt_model_clip *clip);
// The track is as wide as the one that it replaces.
bool lilt_model_set_track(lilt_model *model, size_t clip, size_t channel, lilt_track *track,
                          lilt_error *error);
// As lilt_pose_blend, for every node, in the scene or not. Among all clips together, the first that has a
// channel on a property moves it.
bool lilt_model_pose(lilt_model *model, const lilt_layer *layers, size_t count, lilt_error *error);

#endif
