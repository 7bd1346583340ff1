// What the bindings of nodes, meshes and models share. Each node has one Lua object, and these hold each
// other as the nodes do, so that the collector sees which tracks are in use.
#ifndef LILT_BINDINGS_NODE_H
#define LILT_BINDINGS_NODE_H

#include "scene.h"

// A node's user values. There is a track and a view for each property.
enum {
  NODE_PARENT = 1,
  NODE_CHILDREN, // a set
  NODE_MODEL,
  NODE_MESH,
  NODE_INSTANCES,
  NODE_TRACKS,
  NODE_VIEWS = NODE_TRACKS + LILT_PROPERTY_COUNT,
  NODE_VALUES = NODE_VIEWS + LILT_PROPERTY_COUNT - 1,
};

// A model's. Scripts may change the tables among its fields, so it keeps each node and channel apart too.
enum { MODEL_FIELDS = 1, MODEL_KEPT, MODEL_ORIGINAL };

static inline lilt_node *l_node(lua_State *L, int index) { return l_object(L, index, "self", &l_node_class); }

// ---- node.c -----------------------------------------------------------------------------------------------

// Pushes the one object of a node that has none yet.
void l_wrap_node(lua_State *L, lilt_node *node);
// Pushes a node's object, or nil for NULL.
void l_push_node(lua_State *L, const lilt_node *node);
// The method of both nodes and models.
int l_scene_bounds(lua_State *L);

// ---- tree.c -----------------------------------------------------------------------------------------------

// Makes the object of a node and that of its parent hold each other. The indices are absolute.
void l_link_nodes(lua_State *L, int parent, int child);
void l_push_children(lua_State *L, int index);
// Replaces a model at `index` by its root, and returns the node there.
lilt_node *l_child(lua_State *L, int index);
// Adds a child to the node at index 1.
void l_adopt(lua_State *L, int child);
int l_node_add(lua_State *L);
int l_node_remove(lua_State *L);

// ---- fields.c ---------------------------------------------------------------------------------------------

// (node, key) and (node, key, value).
int l_node_get(lua_State *L);
int l_node_set(lua_State *L);

// ---- view.c -----------------------------------------------------------------------------------------------

// Pushes a property of the node at index 1 as an array that reads and writes the node.
void l_push_view(lua_State *L, lilt_property property);

// ---- mesh.c -----------------------------------------------------------------------------------------------

// A mesh, or the name of a solid. The value at `index` keeps it alive.
lilt_mesh *l_mesh(lua_State *L, int index);
int l_mesh_new(lua_State *L);

// ---- channel.c --------------------------------------------------------------------------------------------

extern const l_class l_channel_class;
// Pushes a channel of the model at `model`, for the table at `animation`, with the track on top of the stack,
// which it pops.
void l_push_channel(lua_State *L, int model, int animation, size_t clip, size_t index);

#endif
