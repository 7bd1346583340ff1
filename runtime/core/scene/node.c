// A node's life, and what it holds beside its properties.
#include "internal.h"

#include <string.h>

lilt_node *lilt_node_new(lilt_error *error) {
  lilt_node *node = lilt_allocate(1, sizeof *node, error);
  if (!node) return NULL;
  node->references = node->pins = 1;
  node->stale = true;
  lilt_node_init_slots(node);
  return node;
}

lilt_node *lilt_node_copy(const lilt_node *node, lilt_error *error) {
  lilt_node *copy = lilt_node_new(error);
  bool ok = copy && lilt_node_set_name(copy, node->name, error) &&
            lilt_node_set_instances(copy, node->instances, error);
  for (lilt_property property = 0; ok && property <= LILT_WEIGHTS; property++)
    ok = lilt_node_set(copy, property, node->slots[property].constant, node->slots[property].width, error);
  if (!ok) {
    lilt_node_release(copy);
    return NULL;
  }
  lilt_node_set_mesh(copy, node->mesh);
  return copy;
}

lilt_node *lilt_node_retain(lilt_node *node) {
  node->references++;
  return node;
}

void lilt_node_unpin(lilt_node *node) {
  if (--node->pins == 0) lilt_free(node);
}

static void release_instances(const lilt_instances *instances) {
  lilt_buffer_release(instances->positions);
  lilt_buffer_release(instances->rotations);
  lilt_buffer_release(instances->scales);
  lilt_buffer_release(instances->colors);
}

static void destroy(lilt_node *node) {
  // A skin may still ask for its matrix, when its tracks are gone.
  lilt_node_catch_up(node);
  for (int p = 0; p < LILT_PROPERTY_COUNT; p++) lilt_track_release(node->slots[p].track);
  lilt_free(node->slots[LILT_WEIGHTS].shown);
  lilt_free(node->name);
  lilt_mesh_release(node->mesh);
  release_instances(&node->instances);
  lilt_node_drop_skin(node);
  lilt_node_unpin(node);
}

// A node that dies has no siblings, so `next` can list those that are yet to be destroyed.
void lilt_node_release(lilt_node *node) {
  if (!node || --node->references > 0) return;
  while (node) {
    lilt_node *waiting = node->next;
    while (node->first) {
      lilt_node *child = node->first;
      lilt_node_unlink(child);
      if (--child->references > 0) continue;
      child->next = waiting;
      waiting = child;
    }
    destroy(node);
    node = waiting;
  }
}

bool lilt_node_set_name(lilt_node *node, const char *name, lilt_error *error) {
  size_t size = name ? strlen(name) + 1 : 0;
  char *copy = name ? lilt_allocate(size, 1, error) : NULL;
  if (name && !copy) return false;
  if (name) memcpy(copy, name, size);
  lilt_free(node->name);
  node->name = copy;
  return true;
}

const char *lilt_node_name(const lilt_node *node) { return node->name; }

void lilt_node_set_mesh(lilt_node *node, lilt_mesh *mesh) {
  if (mesh) lilt_mesh_retain(mesh);
  lilt_mesh_release(node->mesh);
  node->mesh = mesh;
}

lilt_mesh *lilt_node_mesh(const lilt_node *node) { return node->mesh; }

bool lilt_node_set_instances(lilt_node *node, lilt_instances instances, lilt_error *error) {
  const struct {
    const char *name;
    lilt_buffer *buffer;
    int width, other_width;
    const char *widths;
  } parts[] = {{"positions", instances.positions, 3, 3, "3"},
               {"rotations", instances.rotations, 4, 4, "4"},
               {"scales", instances.scales, 1, 3, "1 or 3"},
               {"colors", instances.colors, 3, 4, "3 or 4"}};
  for (size_t i = 0; i < LILT_COUNT(parts); i++) {
    if (!parts[i].buffer) continue;
    if (!instances.positions) return LILT_FAIL(error, "instances need positions");
    int width = lilt_buffer_width(parts[i].buffer);
    size_t count = lilt_buffer_count(parts[i].buffer), needed = lilt_buffer_count(instances.positions);
    if (width != parts[i].width && width != parts[i].other_width)
      return LILT_FAIL(error, "%s must have a width of %s, not %d", parts[i].name, parts[i].widths, width);
    if (count < needed)
      return LILT_FAIL(error, "there are %zu positions, but only %zu %s", needed, count, parts[i].name);
  }
  for (size_t i = 0; i < LILT_COUNT(parts); i++)
    if (parts[i].buffer) lilt_buffer_retain(parts[i].buffer);
  release_instances(&node->instances);
  node->instances = instances;
  return true;
}
