// From properties to world matrices. A pose computes them at once, and any other change when they are needed.
#include "pose.h"

void lilt_node_invalidate(lilt_node *node) {
  for (lilt_node *at = node; at;) {
    bool was_fresh = !at->stale;
    at->stale = true;
    at = lilt_node_step(node, at, was_fresh);
  }
}

void lilt_node_catch_up(lilt_node *node) {
  if (node->lag == LAG_BEHIND_POSE) lilt_pose_catch_up(node);
  for (lilt_property property = 0; node->lag == LAG_BEHIND_TRACKS && property <= LILT_SCALE; property++) {
    Slot *slot = &node->slots[property];
    // One that has been given a custom interpolator since waits for the next pose.
    if (node->baked_set & 1 << property && lilt_track_describe(slot->track)->interpolator != LILT_CUSTOM)
      lilt_slot_sample(slot, property, node->time, slot->shown, NULL);
  }
  node->lag = LAG_NONE;
}

// The parent is up to date.
static void compute(lilt_node *node) {
  if (node->lag == LAG_BEHIND_POSE) {
    lilt_batch_place(&node, &node->pose->transforms[node->pose->members[node->index].rank], 1);
    return;
  }
  lilt_node_catch_up(node);
  const Slot *slots = node->slots;
  mat4 local;
  lilt_compose(slots[LILT_POSITION].shown, slots[LILT_ROTATION].shown, slots[LILT_SCALE].shown, local);
  if (node->parent) {
    glm_mul(node->parent->world, local, node->world);
  } else {
    glm_mat4_copy(local, node->world);
  }
  node->stale = false;
}

static void refresh(lilt_node *node) {
  lilt_node *path[LILT_MAX_NODE_DEPTH];
  size_t count = 0;
  for (; node && node->stale; node = node->parent) path[count++] = node;
  while (count > 0) compute(path[--count]);
}

const float *lilt_node_matrix(lilt_node *node) {
  refresh(node);
  return (const float *)node->world;
}

static bool sample(lilt_node *node, unsigned properties, double time, lilt_error *error) {
  for (unsigned left = properties; left; left &= left - 1) {
    lilt_property property = __builtin_ctz(left);
    Slot *slot = &node->slots[property];
    if (!lilt_slot_sample(slot, property, time, slot->shown, error)) return false;
  }
  return true;
}

static void bake(lilt_node *node) {
  node->baked_set = 0;
  for (lilt_property property = 0; property <= LILT_SCALE; property++) {
    lilt_track *track = node->slots[property].track;
    node->baked[property] = track ? lilt_track_bake(track) : (BakedTrack){0};
    if (node->baked[property].values) node->baked_set |= 1U << property;
  }
  node->checked = lilt_revision() + 1;
}

typedef struct Batch {
  lilt_node *nodes[BATCH_SIZE];
  size_t count;
} Batch;

static inline __attribute__((always_inline)) void sample_part(const Batch *batch, lilt_property property,
                                                              double time, Transform *transforms) {
  BakedSpan span = {0};
  for (size_t i = 0, count = batch->count; i < count; i++) {
    lilt_node *node = batch->nodes[i];
    const BakedTrack *track = &node->baked[property];
    transforms[i].parts[property] =
        track->values ? lilt_baked_at(track, time, &span, &node->cursors[property], property == LILT_ROTATION)
                      : lilt_transform_part(property, node->slots[property].shown);
  }
}

static void pose_batch(Batch *batch, double time) {
  Transform transforms[BATCH_SIZE];
  time = lilt_baked_time(time);
  sample_part(batch, LILT_POSITION, time, transforms);
  sample_part(batch, LILT_ROTATION, time, transforms);
  sample_part(batch, LILT_SCALE, time, transforms);
  if (batch->count > 0) lilt_batch_place(batch->nodes, transforms, batch->count);
  batch->count = 0;
}

static inline bool pose_one(lilt_node *node, Batch *batch, double time, uint64_t *revision,
                            lilt_error *error) {
  if (node->checked <= *revision) bake(node);
  node->time = time;
  unsigned unbaked = node->tracked & ~node->baked_set;
  if (batch->count > 0 && (!node->baked_set || unbaked || batch->count == BATCH_SIZE))
    pose_batch(batch, time);
  // A node that lags behind a pose has no such tracks, and goes on lagging.
  if (node->tracked & PLACEMENT) node->lag = node->baked_set ? LAG_BEHIND_TRACKS : LAG_NONE;
  if (unbaked) {
    if (!sample(node, unbaked, time, error)) return false;
    // An interpolator may have redefined a track, and so freed its baked keys.
    *revision = lilt_revision();
    if (node->checked <= *revision) {
      lilt_node_catch_up(node);
      bake(node);
    }
  }
  if (node->baked_set) {
    batch->nodes[batch->count++] = node;
  } else {
    compute(node);
  }
  return true;
}

bool lilt_node_pose(lilt_node *node, double time, lilt_error *error) {
  if (!lilt_require_finite(time, "time", error) || !lilt_scene_lock(error)) return false;
  refresh(lilt_node_retain(node)->parent);
  lilt_node *at = node;
  Batch batch;
  batch.count = 0;
  for (uint64_t revision = lilt_revision(); at && pose_one(at, &batch, time, &revision, error);)
    at = lilt_node_step(node, at, true);
  pose_batch(&batch, time);
  bool ok = at == NULL;
  for (; at; at = lilt_node_step(node, at, true)) at->stale = true;
  lilt_scene_unlock();
  lilt_node_release(node);
  return ok;
}
