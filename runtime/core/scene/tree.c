// Parents and children. No walk recurses.
#include "internal.h"

#include <string.h>

void lilt_node_unlink(lilt_node *node) {
  lilt_pose_note_links(node);
  lilt_pose_note_links(node->parent);
  *(node->previous ? &node->previous->next : &node->parent->first) = node->next;
  *(node->next ? &node->next->previous : &node->parent->last) = node->previous;
  node->parent = node->previous = node->next = NULL;
  lilt_node_invalidate(node);
}

static size_t height(const lilt_node *root) {
  size_t depth = 1, deepest = 1;
  for (const lilt_node *node = root;;) {
    if (node->first) {
      node = node->first;
      if (++depth > deepest) deepest = depth;
      continue;
    }
    for (; node != root && !node->next; depth--) node = node->parent;
    if (node == root) return deepest;
    node = node->next;
  }
}

bool lilt_node_add(lilt_node *parent, lilt_node *child, lilt_error *error) {
  if (!lilt_scene_require_unlocked(error)) return false;
  size_t depth = 0;
  const lilt_node *above = parent;
  do {
    if (above == child) return LILT_FAIL(error, "a node cannot be its own descendant");
    depth++;
  } while ((above = above->parent));
  if (depth + height(child) > LILT_MAX_NODE_DEPTH)
    return LILT_FAIL(error, "a tree of nodes is at most %d deep", LILT_MAX_NODE_DEPTH);
  if (child->parent) {
    lilt_node_unlink(child);
  } else {
    lilt_node_invalidate(lilt_node_retain(child));
  }
  child->parent = parent;
  child->previous = parent->last;
  *(parent->last ? &parent->last->next : &parent->first) = child;
  parent->last = child;
  lilt_pose_note_links(parent);
  lilt_pose_note_links(child);
  return true;
}

bool lilt_node_detach(lilt_node *node, lilt_error *error) {
  if (!lilt_scene_require_unlocked(error)) return false;
  if (!node->parent) return true;
  lilt_node_unlink(node);
  lilt_node_release(node);
  return true;
}

lilt_node *lilt_node_parent(const lilt_node *node) { return node->parent; }

lilt_node *lilt_node_first_child(const lilt_node *node) { return node->first; }

lilt_node *lilt_node_next_sibling(const lilt_node *node) { return node->next; }

lilt_node *lilt_node_find(lilt_node *node, const char *name) {
  for (lilt_node *at = node; at; at = lilt_node_step(node, at, true))
    if (at->name && strcmp(at->name, name) == 0) return at;
  return NULL;
}

double lilt_node_duration(lilt_node *node) {
  double duration = 0;
  for (const lilt_node *at = node; at; at = lilt_node_step(node, at, true))
    for (int p = 0; p < LILT_PROPERTY_COUNT; p++)
      if (at->slots[p].track) duration = fmax(duration, lilt_track_duration(at->slots[p].track));
  return duration;
}
