// The numbers to animate, as they are found by walking a goal beside its target.
#ifndef LILT_BINDINGS_WALK_H
#define LILT_BINDINGS_WALK_H

#include "world.h"

enum { FEW_FIELDS = 8, MAX_GOALS = 1 << 22 };

// What a call can say of a field. The goal and these options all have the target's shape.
typedef enum Column {
  COLUMN_GOAL,
  COLUMN_START,
  COLUMN_VELOCITY,
  COLUMN_MIN,
  COLUMN_MAX,
  COLUMN_SNAP,
  COLUMNS
} Column;

typedef struct Found {
  void *object;
  lilt_value_type type;
  bool is_integer; // its goal is
  double held;
  double values[COLUMNS];    // NaN where none is given. Without a goal, the field keeps its present value.
  const double *snap_points; // if set, COLUMN_SNAP counts them
} Found;

// What the options say of the fields at and below a key.
typedef struct Context {
  lilt_kind number;
  lilt_space space;
  bool has_space;
  bool is_plain; // it takes numbers, and no colours or rotations
  int kinds;     // the stack index of the options that name fields, or 0
  int depth;
} Context;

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
  bool has_kinds, has_starts;
  int lists;  // of points to snap to, by the tables that they come from
  int target; // the one being walked, which is `member` of a group and has the fields from `first` on
  size_t member, first;
  size_t cursor; // where the last field was found again
  Column column;
  Context context;
  Found few[FEW_FIELDS];
} Walk;

// The core takes each property of the fields as an array of its own.
typedef struct Columns {
  size_t count;
  lilt_goal *goals;
  lilt_value_type *types;
  double *held, *starts, *velocities;
} Columns;

// Starts the animation, in the call that the request has begun.
typedef lilt_animation Starter(Request *request, const Columns *columns, void *context, lilt_error *error);
typedef void TargetWalker(lua_State *L, Walk *walk, void *context);

// ---- walk.c

void l_walk_begin(lua_State *L, Walk *walk, Request *request);
void l_walk_check_depth(lua_State *L, int depth);
// The key, and then its value in the walk's column, are on top of the stack.
Found *l_walk_add(lua_State *L, Walk *walk, int owner, lilt_value_type type);
// Pushes the table in a field of the owner. The goal is just above the key; `width` is a track's, or 0.
void l_walk_enter(lua_State *L, Walk *walk, int owner, int key, size_t width);
int l_walk_finish(lua_State *L, Walk *walk, Starter *start, void *context);
// The letters for the components of a node's vector, or NULL for any other value.
const char *l_letters_of(lua_State *L, int index);
// A node's `x` and its [1] are one field.
void l_push_canonical_key(lua_State *L, const char *letters, int key);
void l_expect_target(lua_State *L, int index);
_Noreturn void l_fail_missing(lua_State *L, int owner, int key);

// ---- group.c

// Visits the target, or each member of a group.
void l_walk_targets(lua_State *L, Walk *walk, TargetWalker *visit, void *context);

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

// Fills a column from the table at `values`, for the target being walked.
void l_walk_values(lua_State *L, Walk *walk, int values, Column column, bool is_plain);

// ---- play.c

bool l_has_number(lua_State *L, int owner, const char *key);
// Adds the owner's first components, by position or by letter, for a motion that needs no goals.
void l_walk_components(lua_State *L, Walk *walk, int owner, size_t width, lilt_kind kind);

// ---- kinds.c: the options `angle`, `round` and `space`

void l_walk_read_kinds(lua_State *L, Walk *walk);
Context l_context_below(lua_State *L, Context context, int key);
// Raises for one that has found nothing to apply to.
void l_walk_check_kinds(lua_State *L, const Walk *walk);

#endif
