// From properties to world matrices. A pose computes them at once, and any other change when they are needed.
#include "internal.h"

enum { PLACEMENT = 1 << LILT_POSITION | 1 << LILT_ROTATION | 1 << LILT_SCALE, TROUPE_SIZE = 32 };

void lilt_node_invalidate(lilt_node *node) {
  for (lilt_node *at = node; at;) {
    bool was_fresh = !at->stale;
    at->stale = true;
    at = lilt_node_step(node, at, was_fresh);
  }
}

void lilt_node_catch_up(lilt_node *node) {
  for (lilt_property property = 0; node->lags && property <= LILT_SCALE; property++) {
    Slot *slot = &node->slots[property];
    // One that has been given a custom interpolator since waits for the next pose.
    if (slot->track && lilt_track_describe(slot->track)->interpolator != LILT_CUSTOM)
      lilt_slot_sample(slot, property, node->time, slot->shown, NULL);
  }
  node->lags = false;
}

// The parent is up to date.
static void compute(lilt_node *node) {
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

static Quad constant_rotation(const lilt_node *node) {
  const double *q = node->slots[LILT_ROTATION].shown;
  double squared = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3], k = 1 / sqrt(squared);
  return squared > DBL_MIN
             ? (Quad){(float)(q[0] * k), (float)(q[1] * k), (float)(q[2] * k), (float)(q[3] * k)}
             : (Quad){0, 0, 0, 1};
}

// Baked nodes are posed a few at a time, stage by stage. One node's sums wait on each other from end to end,
// but those of a short stage overlap with the next node's.
typedef struct PoseBatch {
  lilt_node *nodes[TROUPE_SIZE];
  size_t count;
} PoseBatch;

static void pose_batch(PoseBatch *batch, double time) {
  static const Quad IDENTITY[4] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
  Quad weights[TROUPE_SIZE], local[TROUPE_SIZE][4];
  size_t count = batch->count;
  for (size_t i = 0; i < count; i++) weights[i] = lilt_baked_seek(&batch->nodes[i]->baked, time);
  for (size_t i = 0; i < count; i++) {
    const lilt_node *node = batch->nodes[i];
    BakedKey key = lilt_baked_blend(&node->baked, weights[i]);
    if (!(node->tracked & 1 << LILT_POSITION)) key.position = quad_narrow(node->slots[LILT_POSITION].shown);
    if (!(node->tracked & 1 << LILT_ROTATION)) key.rotation = constant_rotation(node);
    if (!(node->tracked & 1 << LILT_SCALE)) key.scale = quad_narrow(node->slots[LILT_SCALE].shown);
    lilt_baked_compose(key, local[i]);
  }
  for (size_t i = 0; i < count; i++) {
    lilt_node *node = batch->nodes[i];
    lilt_affine_multiply(node->parent ? (const Quad *)node->parent->world : IDENTITY, local[i],
                         (Quad *)node->world);
    node->stale = false;
  }
  batch->count = 0;
}

static inline bool pose_one(lilt_node *node, PoseBatch *batch, double time, uint64_t revision,
                            lilt_error *error) {
  const Slot *slots = node->slots;
  if (node->baked.checked <= revision)
    lilt_baked_update(&node->baked, (lilt_track *[]){slots[LILT_POSITION].track, slots[LILT_ROTATION].track,
                                                     slots[LILT_SCALE].track});
  node->time = time;
  bool is_baked = node->lags = node->baked.at != NULL;
  unsigned unbaked = is_baked ? node->tracked & ~PLACEMENT : node->tracked;
  if (batch->count > 0 && (!is_baked || unbaked || batch->count == TROUPE_SIZE)) pose_batch(batch, time);
  if (unbaked && !sample(node, unbaked, time, error)) return false;
  if (is_baked) {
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
  PoseBatch batch;
  batch.count = 0;
  for (uint64_t revision = lilt_revision(); at && pose_one(at, &batch, time, revision, error);)
    at = lilt_node_step(node, at, true);
  pose_batch(&batch, time);
  bool ok = at == NULL;
  for (; at; at = lilt_node_step(node, at, true)) at->stale = true;
  lilt_scene_unlock();
  lilt_node_release(node);
  return ok;
}
