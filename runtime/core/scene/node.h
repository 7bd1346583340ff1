// The rest of a node, beside what lilt_scene.h makes public: names, meshes, skins and visits.
#ifndef LILT_NODE_H
#define LILT_NODE_H

#include "core/lilt_scene.h"
#include "mesh.h"

enum { LILT_PROPERTY_COUNT = LILT_WEIGHTS + 1 };

// NULL-ended.
extern const char *const lilt_property_names[];

// Draws a node's mesh once for each position, in the node's space. The other buffers may be NULL, and are at
// least as long.
typedef struct lilt_instances {
  lilt_buffer *positions, *rotations, *scales, *colors;
} lilt_instances;

// A node as it was last posed. Valid until the node is changed.
typedef struct lilt_visual {
  const lilt_node *node;
  const float *matrix;   // to the world: 16, by columns
  float color[4];        // sRGB, with the opacity of the node and its ancestors in alpha
  const lilt_mesh *mesh; // may be NULL
  bool deforms;          // it has a skin or morph weights
  lilt_instances instances;
} lilt_visual;

typedef bool lilt_visitor(void *context, const lilt_visual *visual, lilt_error *error);

// A lone node with the same name, constants, mesh and buffers of instances, but no tracks and no skin.
lilt_node *lilt_node_copy(const lilt_node *node, lilt_error *error);
bool lilt_node_set_name(lilt_node *node, const char *name, lilt_error *error);
// Sets position, rotation and scale from an affine matrix.
bool lilt_node_set_matrix(lilt_node *node, const double matrix[16], lilt_error *error);
void lilt_node_set_mesh(lilt_node *node, lilt_mesh *mesh);
// Without positions, the mesh is drawn once. A mesh that deforms has no instances.
bool lilt_node_set_instances(lilt_node *node, lilt_instances instances, lilt_error *error);
// `inverse_binds` has 16 floats a joint, or is NULL for identities. A joint may be an ancestor of the node.
bool lilt_node_set_skin(lilt_node *node, lilt_node *const *joints, const float *inverse_binds, size_t count,
                        lilt_error *error);

// Each of these may give NULL.
const char *lilt_node_name(const lilt_node *node);
lilt_mesh *lilt_node_mesh(const lilt_node *node);
lilt_node *lilt_node_first_child(const lilt_node *node);
lilt_node *lilt_node_next_sibling(const lilt_node *node);
// The first of the subtree with that name, parents before their children.
lilt_node *lilt_node_find(lilt_node *node, const char *name);

// Makes a property the constant that it shows, but for one number.
bool lilt_node_set_component(lilt_node *node, lilt_property property, size_t index, double value,
                             lilt_error *error);
// The time of the latest key in the subtree.
double lilt_node_duration(lilt_node *node);

// Visits the visible nodes of the subtree, parents first, until the visitor fails. It calls no interpolator.
bool lilt_node_visit(lilt_node *node, lilt_visitor *visitor, void *context, lilt_error *error);
// A primitive of the node's mesh in world space, morphed and skinned: three floats a vertex in each array.
// `normals` is filled only if it and the primitive's are not NULL.
bool lilt_node_deform(const lilt_node *node, size_t primitive, float *positions, float *normals,
                      lilt_error *error);
// The box round the visible meshes of the subtree. If there are none, `low` exceeds `high`.
bool lilt_node_bounds(lilt_node *node, float low[3], float high[3], lilt_error *error);

#endif
