// A pose's life, and the steps of a blend.
#include "pose.h"

lilt_pose *lilt_pose_new(lilt_node *const *nodes, size_t count, lilt_error *error) {
  lilt_pose *pose = lilt_allocate(1, sizeof *pose, error);
  if (!pose) return NULL;
  pose->references = 1;
  pose->nodes = lilt_allocate(count, sizeof(lilt_node *), error);
  pose->members = lilt_allocate(count, sizeof *pose->members, error);
  pose->order = lilt_allocate(count, sizeof(lilt_node *), error);
  pose->rest = lilt_allocate(count, sizeof *pose->rest, error);
  pose->transforms = lilt_allocate(count, sizeof *pose->transforms, error);
  pose->gathered = lilt_allocate(count, sizeof *pose->gathered, error);
  pose->borders = lilt_allocate(count, sizeof(lilt_node *), error);
  bool ok = pose->nodes && pose->members && pose->order && pose->rest && pose->transforms && pose->gathered &&
            pose->borders;
  for (size_t i = 0; ok && i < count; i++) {
    ok = !nodes[i]->pose || LILT_FAIL(error, "node %zu is in a pose already", i);
    if (!ok) break;
    nodes[i]->pose = pose;
    nodes[i]->index = i;
    pose->nodes[pose->count++] = lilt_node_retain(nodes[i]);
  }
  if (ok) return pose;
  lilt_pose_release(pose);
  return NULL;
}

lilt_pose *lilt_pose_retain(lilt_pose *pose) {
  pose->references++;
  return pose;
}

void lilt_pose_release(lilt_pose *pose) {
  if (!pose || --pose->references > 0) return;
  for (size_t i = 0; i < pose->count; i++) {
    lilt_node_catch_up(pose->nodes[i]);
    pose->nodes[i]->pose = NULL;
  }
  for (size_t i = 0; i < pose->count; i++) lilt_node_release(pose->nodes[i]);
  for (size_t i = 0; i < pose->layer_count; i++) lilt_clip_release(pose->layers[i].clip);
  void *blocks[] = {pose->nodes,    pose->members, pose->order,  pose->rest,    pose->transforms,
                    pose->gathered, pose->borders, pose->layers, pose->cursors, pose};
  for (size_t i = 0; i < LILT_COUNT(blocks); i++) lilt_free(blocks[i]);
}

void lilt_pose_note_links(const lilt_node *node) {
  if (node->pose) node->pose->is_ordered = false;
}

void lilt_pose_note_rest(const lilt_node *node) {
  lilt_pose *pose = node->pose;
  if (!pose || !pose->is_ordered) return;
  Member *member = &pose->members[node->index];
  member->tracked = node->tracked & (PLACEMENT | 1U << LILT_WEIGHTS);
  if (member->tracked) pose->has_exact = true;
  for (lilt_property property = 0; property <= LILT_SCALE; property++)
    pose->rest[member->rank].parts[property] = lilt_transform_part(property, node->slots[property].constant);
}

static bool is_top(const lilt_node *node) { return !node->parent || node->parent->pose != node->pose; }

// Breadth first, so that a node seldom has to wait for the matrix just before it.
static void find_order(lilt_pose *pose) {
  size_t count = 0;
  pose->is_ordered = true;
  pose->border_count = 0;
  for (size_t i = 0; i < pose->count; i++)
    if (is_top(pose->nodes[i])) pose->order[count++] = pose->nodes[i];
  for (size_t rank = 0; rank < count; rank++) {
    lilt_node *node = pose->order[rank];
    bool is_border = node->parent && is_top(node);
    for (lilt_node *child = node->first; child; child = child->next) {
      if (child->pose == pose) {
        pose->order[count++] = child;
      } else {
        is_border = true;
      }
    }
    if (is_border) pose->borders[pose->border_count++] = node;
    pose->members[node->index].rank = rank;
    lilt_pose_note_rest(node);
  }
  assert(count == pose->count);
}

static bool check_layers(lilt_pose *pose, const lilt_clip_layer *layers, size_t count, lilt_error *error) {
  size_t channels = 1;
  double total = 0;
  for (size_t i = 0; i < count; i++) {
    if (!layers[i].clip) return LILT_FAIL(error, "layer %zu has no clip", i);
    if (layers[i].clip->node_count > pose->count)
      return LILT_FAIL(error, "the clip moves node %zu, but the pose has only %zu nodes",
                       layers[i].clip->node_count - 1, pose->count);
    if (!lilt_require_finite(layers[i].time, "time", error) ||
        !lilt_require_nonnegative(layers[i].weight, "weight", error))
      return false;
    channels += layers[i].clip->channel_count;
    total += layers[i].weight;
  }
  size_t had = pose->cursor_capacity;
  if (!lilt_require_finite(total, "the sum of the weights", error) ||
      !lilt_reserve(&pose->layers, &pose->layer_capacity, count, sizeof *layers, error) ||
      !lilt_reserve(&pose->cursors, &pose->cursor_capacity, channels, sizeof *pose->cursors, error))
    return false;
  for (size_t c = had; c < pose->cursor_capacity; c++) pose->cursors[c] = 0;
  return true;
}

// A clip that stays is not retained again, since threads would contend for its count.
static void keep_layers(lilt_pose *pose, const lilt_clip_layer *layers, size_t count) {
  size_t had = pose->layer_count;
  for (size_t i = 0; i < count; i++)
    if (i >= had || pose->layers[i].clip != layers[i].clip) lilt_clip_retain(layers[i].clip);
  for (size_t i = 0; i < had; i++)
    if (i >= count || pose->layers[i].clip != layers[i].clip) lilt_clip_release(pose->layers[i].clip);
  pose->total = 0;
  for (size_t i = 0; i < count; i++) {
    pose->layers[i] = layers[i];
    pose->total += layers[i].weight;
  }
  pose->total = pose->total > 1 ? pose->total : 1;
  pose->layer_count = count;
}

static void mark_unbaked(lilt_pose *pose, lilt_clip_layer layer) {
  lilt_clip_update(layer.clip);
  for (size_t c = 0; layer.weight > 0 && c < layer.clip->unbaked_count; c++) {
    const lilt_channel *channel = layer.clip->unbaked[c];
    pose->members[channel->node].unbaked |= 1U << channel->property;
    pose->has_exact = true;
  }
}

// One part that is not baked makes all three exact, so that a node either lags or does not.
static unsigned exact_properties(const Member *member) {
  unsigned properties = member->tracked | member->unbaked | member->returning;
  return properties & PLACEMENT ? properties | PLACEMENT : properties;
}

static bool show_exact(lilt_pose *pose, lilt_error *error) {
  // First, since an interpolator may read any node, and catching up must not call another.
  for (size_t i = 0; i < pose->count; i++)
    if (exact_properties(&pose->members[i]) & PLACEMENT) pose->nodes[i]->lag = LAG_NONE;
  for (size_t i = 0; i < pose->count; i++) {
    unsigned properties = exact_properties(&pose->members[i]);
    if (!properties) continue;
    lilt_node *node = pose->nodes[i];
    if (!lilt_pose_show(pose, node, properties, error)) return false;
    for (lilt_property p = 0; properties & PLACEMENT && p <= LILT_SCALE; p++)
      pose->transforms[pose->members[i].rank].parts[p] = lilt_transform_part(p, node->slots[p].shown);
  }
  return true;
}

// After show_exact, whether or not that got through.
static void retire_exact(lilt_pose *pose, bool is_shown) {
  pose->has_exact = false;
  for (size_t i = 0; i < pose->count; i++) {
    Member *member = &pose->members[i];
    member->returning = (member->unbaked | (is_shown ? 0 : member->returning)) & ~PLACEMENT;
    member->unbaked = 0;
    if (member->tracked || member->returning) pose->has_exact = true;
  }
}

static void place(lilt_pose *pose) {
  for (size_t i = 0; i < pose->border_count; i++)
    if (pose->borders[i]->parent && is_top(pose->borders[i])) lilt_node_matrix(pose->borders[i]->parent);
  for (size_t rank = 0; rank < pose->count; rank += BATCH_SIZE) {
    size_t left = pose->count - rank;
    lilt_batch_place(pose->order + rank, pose->transforms + rank, left < BATCH_SIZE ? left : BATCH_SIZE);
  }
  for (size_t i = 0; i < pose->border_count; i++)
    for (lilt_node *child = pose->borders[i]->first; child; child = child->next)
      if (child->pose != pose) lilt_node_invalidate(child);
}

bool lilt_pose_blend(lilt_pose *pose, const lilt_clip_layer *layers, size_t count, lilt_error *error) {
  if (!lilt_scene_lock(error)) return false;
  if (!check_layers(pose, layers, count, error)) {
    lilt_scene_unlock();
    return false;
  }
  // An interpolator may drop the other references.
  lilt_pose_retain(pose);
  keep_layers(pose, layers, count);
  if (!pose->is_ordered) find_order(pose);
  for (size_t i = 0; i < count; i++) mark_unbaked(pose, layers[i]);
  double time = count > 0 ? layers[0].time : 0;
  for (size_t rank = 0; rank < pose->count; rank++) {
    lilt_node *node = pose->order[rank];
    __builtin_prefetch(node->world, 1);
    node->time = time;
    node->lag = LAG_BEHIND_POSE;
  }
  lilt_pose_blend_baked(pose);
  bool ok = true;
  if (pose->has_exact) {
    ok = show_exact(pose, error);
    retire_exact(pose, ok);
  }
  // A finaliser that ran in an interpolator may have freed a parent.
  for (size_t i = 0; (!ok || !pose->is_ordered) && i < pose->count; i++) lilt_node_invalidate(pose->nodes[i]);
  if (ok && pose->is_ordered) place(pose);
  lilt_scene_unlock();
  lilt_pose_release(pose);
  return ok;
}

bool lilt_pose_sample(lilt_pose *pose, lilt_clip *clip, double time, lilt_error *error) {
  return lilt_pose_blend(pose, &(lilt_clip_layer){clip, time, 1}, 1, error);
}
