// A tree of nodes with the clips that move it.
#ifndef LILT_MODEL_H
#define LILT_MODEL_H

#include "node.h"

typedef struct lilt_channel {
  size_t node;
  lilt_property property; // position, rotation, scale or weights
  lilt_track *track;      // as wide as the property
  size_t cursor;
} lilt_channel;

typedef struct lilt_model_clip {
  char *name; // may be NULL
  lilt_channel *channels;
  size_t channel_count;
} lilt_model_clip;

// Owns all that it points to; arrays and names come from lilt_allocate. Its maker fills it in, and it can be
// released at any stage of that. The nodes' own values are the rest pose.
typedef struct lilt_model {
  size_t references;
  lilt_node *root; // holds the roots of the scene that is shown
  lilt_node **nodes;
  lilt_model_clip *clips;
  size_t node_count, clip_count;
} lilt_model;

typedef struct lilt_layer {
  size_t clip;
  double time, weight;
} lilt_layer;

// With fresh nodes and empty clips.
lilt_model *lilt_model_new(size_t node_count, size_t clip_count, lilt_error *error);
void lilt_model_release(lilt_model *model);
double lilt_model_clip_duration(const lilt_model_clip *clip);
// The track is as wide as the one that it replaces.
bool lilt_channel_set_track(lilt_channel *channel, lilt_track *track, lilt_error *error);
// Poses every node, in the scene or not, by a weighted mean of clips. The rest pose stands in where a clip
// has no channel, and for what the weights lack of 1. A track of a node's own is taken at the first
// layer's time.
bool lilt_model_pose(lilt_model *model, const lilt_layer *layers, size_t count, lilt_error *error);

#endif
