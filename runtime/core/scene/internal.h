// What the files of the scene graph share.
#ifndef LILT_SCENE_INTERNAL_H
#define LILT_SCENE_INTERNAL_H

#include "baked.h"
#include "placement.h"

enum { SLOT_ARRAYS = 3, SLOT_WIDTH = 4 };

// One property of one node.
typedef struct Slot {
  lilt_track *track;
  size_t cursor, width;
  double *shown, *constant, *scratch; // in one block, which is the node's own room but for weights
  double gathered;                    // the weight of the clips that are blended in so far
} Slot;

typedef struct Joint {
  lilt_node *node;
  mat4 inverse_bind, matrix;
} Joint;

struct lilt_node {
  // A joint may be an ancestor of its skin, so a skin only pins its memory, and keeps nothing else alive.
  size_t references, pins;
  lilt_node *parent, *first, *last, *previous, *next;
  mat4 world;
  bool stale;       // `world` is out of date, and so is that of every descendant
  bool lags;        // it was posed from its baked clip, and the slots that are on that show an earlier time
  unsigned tracked; // a bit for each property with a track
  double time;
  BakedClip baked;
  Slot slots[LILT_PROPERTY_COUNT];
  double room[LILT_WEIGHTS][SLOT_ARRAYS * SLOT_WIDTH];
  float opacity; // with its ancestors', during a visit
  char *name;
  lilt_mesh *mesh;
  lilt_instances instances;
  Joint *joints;
  size_t joint_count;
};

// Every call of an interpolator lies between these two, so that it cannot change what is being walked.
bool lilt_scene_lock(lilt_error *error);
void lilt_scene_unlock(void);
bool lilt_scene_require_unlocked(lilt_error *error);

void lilt_node_init_slots(lilt_node *node);
// Adds zeros, until the node has at least `width` weights.
bool lilt_node_widen_weights(lilt_node *node, size_t width, lilt_error *error);
// To be called before a slot is read or changed.
void lilt_node_catch_up(lilt_node *node);
void lilt_node_invalidate(lilt_node *node);
void lilt_node_unlink(lilt_node *node);
void lilt_node_drop_skin(lilt_node *node);
void lilt_node_unpin(lilt_node *node);

// The node after `node` in a walk of the subtree of `root`, parents first, or NULL.
static inline lilt_node *lilt_node_step(const lilt_node *root, const lilt_node *node, bool descend) {
  if (descend && node->first) return node->first;
  for (; node != root; node = node->parent)
    if (node->next) return node->next;
  return NULL;
}

// How many numbers each of its arrays holds.
static inline size_t lilt_slot_size(const Slot *slot, lilt_property property) {
  return property == LILT_WEIGHTS ? slot->width : SLOT_WIDTH;
}

// The value of a slot that has a track.
static inline bool lilt_slot_sample(Slot *slot, lilt_property property, double time, double *values,
                                    lilt_error *error) {
  if (!lilt_track_at(slot->track, time, &slot->cursor, values, error)) return false;
  lilt_property_complete(property, slot->width, values);
  return true;
}

// Computes the joints' matrices, which lilt_node_place needs.
void lilt_node_prepare_skin(const lilt_node *node);
// One vertex in world space. `normal` may be NULL.
void lilt_node_place(const lilt_node *node, const lilt_primitive *primitive, size_t vertex, float *position,
                     float *normal);

#endif
