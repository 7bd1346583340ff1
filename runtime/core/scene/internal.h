// What the files of the scene graph share.
#ifndef LILT_SCENE_INTERNAL_H
#define LILT_SCENE_INTERNAL_H

#include "core/track/baked.h"
#include "placement.h"

enum { SLOT_ARRAYS = 3, SLOT_WIDTH = 4 };
// The properties that make a matrix come first.
enum { PLACEMENT_COUNT = LILT_SCALE + 1, PLACEMENT = (1 << PLACEMENT_COUNT) - 1 };

// Posing from baked keys gives only the matrix. The slots catch up when they are read.
typedef enum Lag { LAG_NONE, LAG_BEHIND_TRACKS, LAG_BEHIND_POSE } Lag;

// One property of one node.
typedef struct Slot {
  lilt_track *track;
  size_t cursor, width;
  double *shown, *constant, *scratch; // in one block, which is the node's own room but for weights
} Slot;

typedef struct Joint {
  lilt_node *node;
  mat4 inverse_bind, matrix;
} Joint;

struct lilt_node {
  // What a pose touches lies together.
  mat4 world;
  lilt_node *parent;
  double time;
  Lag lag;
  bool stale;        // `world` is out of date, and so is that of every descendant
  uint8_t tracked;   // a bit for each property with a track
  uint8_t baked_set; // and for each of those that is in `baked`
  lilt_node *first, *next;
  uint64_t checked; // one more than the revision at which `baked` was filled in, or 0
  BakedTrack baked[PLACEMENT_COUNT];
  uint32_t cursors[PLACEMENT_COUNT];

  lilt_node *last, *previous;
  // A joint may be an ancestor of its skin, so a skin only pins its memory, and keeps nothing else alive.
  size_t references, pins;
  lilt_pose *pose; // the one that it is in, if any
  size_t index;    // among that pose's nodes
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
void lilt_pose_catch_up(lilt_node *node);
// To be called when a node's relatives, tracks or rest pose have changed. It may be in no pose.
void lilt_pose_note_links(const lilt_node *node);
void lilt_pose_note_rest(const lilt_node *node);
bool lilt_property_require_width(lilt_property property, size_t width, lilt_error *error);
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
