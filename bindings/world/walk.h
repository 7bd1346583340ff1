// The numbers to animate, as they are found by walking a goal beside its target.
#ifndef LILT_BINDINGS_WALK_H
#define LILT_BINDINGS_WALK_H

#include "world.h"

enum { FEW_FIELDS = 8 };

typedef struct Found {
  lilt_goal goal; // with no key yet
  lilt_value_type type;
  double value; // that the field holds
} Found;

// Members that are no pointers or counts are stack indices, of slots that hold nil until they are needed.
typedef struct Walk {
  Request *request;
  Found *items;
  size_t count, capacity;
  int room;             // for the items, once they are more than a few
  int keys;             // the first of FEW_FIELDS slots, and then one for a list of the other keys
  int owner;            // of the first field
  int replacements;     // for each owner that holds colours as text: their arrays, by key
  int routes;           // for each nested owner: its parent and its key there
  const void *lettered; // the last owner that was asked for its letters, and those
  const char *letters;
  bool has_owners; // more than one, which the bundle lists
  bool has_kinds;
  Found few[FEW_FIELDS];
} Walk;

// Starts the animation, in the call that the request has begun.
typedef lilt_animation Starter(const Request *request, const lilt_goal *goals, size_t count, void *context,
                               lilt_error *error);

// ---- walk.c

void l_walk_begin(lua_State *L, Walk *walk, Request *request);
void l_walk_check_depth(lua_State *L, int depth);
// The key and then the goal are on top of the stack.
void l_walk_add(lua_State *L, Walk *walk, int owner, lilt_value_type type);
// Pushes the table in a field of the owner. The goal is just above the key; `width` is a track's, or 0.
void l_walk_enter(lua_State *L, Walk *walk, int owner, int key, size_t width);
int l_walk_finish(lua_State *L, Walk *walk, Starter *start, void *context);
// The letters for the components of a node's vector, or NULL for any other value.
const char *l_letters_of(lua_State *L, int index);

// ---- routes.c: an animation that starts later moves the nested tables that are there then

// Notes that the table on top of the stack is in that field of the owner.
void l_walk_note_route(lua_State *L, const Walk *walk, int owner, int key);
// Puts the way to each nested field's owner in the bundle.
void l_walk_keep_routes(lua_State *L, const Walk *walk);
// Cannot raise.
bool l_walk_has_route(lua_State *L, int world_index, const lilt_access *access);
// Finds the field's owner again, once.
void l_walk_follow_route(lua_State *L, int world_index, lilt_access *access);

// ---- goals.c

// Adds all that the goal at `goal` has for the owner.
void l_walk_goal(lua_State *L, Walk *walk, int owner, int goal);

#endif
