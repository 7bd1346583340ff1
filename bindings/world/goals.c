// Walks a goal beside its target, and tells what kind of value each part of it is.
#include "walk.h"

#include <string.h>

static void push_channel(lua_State *L, bool named, int channel) {
  if (named) {
    lua_pushlstring(L, &"rgba"[channel], 1);
  } else {
    lua_pushinteger(L, channel + 1);
  }
}

static int channel_type(lua_State *L, int index, bool named, int channel) {
  push_channel(L, named, channel);
  int type = lua_gettable(L, index);
  lua_pop(L, 1);
  return type;
}

static bool has_channels(lua_State *L, int index, bool named) {
  for (int channel = 0; channel < 3; channel++)
    if (channel_type(L, index, named, channel) != LUA_TNUMBER) return false;
  return true;
}

static bool is_channel(lua_State *L, int key, bool named, int count) {
  bool found = false;
  for (int channel = 0; !found && channel < count; channel++, lua_pop(L, 1)) {
    push_channel(L, named, channel);
    found = lua_rawequal(L, key, -1);
  }
  return found;
}

static bool has_letters(lua_State *L, int index, const char *letters) {
  const char *own = l_letters_of(L, index);
  return own && strcmp(own, letters) == 0;
}

static lilt_value_type channel_kind(Context context, int channel) {
  return (lilt_value_type){channel < 3 ? LILT_RGB : LILT_ALPHA, context.space};
}

// Text without alpha is opaque.
static void add_color_text(lua_State *L, Walk *walk, int owner, int goal, Context context) {
  double rgba[4];
  int channels = l_color(L, goal, "a goal that is a string", rgba);
  bool named = has_channels(L, owner, true);
  int alpha = channel_type(L, owner, named, 3);
  if (alpha == LUA_TNIL || (alpha == LUA_TNUMBER && lua_rawlen(L, owner) <= 4)) channels = 4;
  for (int channel = 0; channel < channels; channel++, lua_pop(L, 2)) {
    push_channel(L, named, channel);
    lua_pushnumber(L, rgba[channel]);
    l_walk_add(L, walk, owner, channel_kind(context, channel));
  }
}

// Adds a colour's channels first, and in order, and returns how many. Any array may hold other numbers.
static int add_channels(lua_State *L, Walk *walk, int owner, int goal, Context context, bool *named) {
  size_t length = lua_rawlen(L, goal);
  bool is_array = (length == 3 || length == 4) && has_channels(L, goal, false);
  if (is_array && !context.has_space && !l_is_color(L, owner) && !l_is_color(L, goal) &&
      !has_letters(L, owner, "rgba"))
    return 0;
  *named = !is_array;
  if (!is_array && !has_channels(L, goal, true)) return 0;
  int count = channel_type(L, goal, *named, 3) == LUA_TNUMBER ? 4 : 3;
  for (int channel = 0; channel < count; channel++, lua_pop(L, 2)) {
    push_channel(L, *named, channel);
    lua_pushvalue(L, -1);
    lua_gettable(L, goal);
    l_walk_add(L, walk, owner, channel_kind(context, channel));
  }
  return count;
}

static bool has_field(lua_State *L, int index, const char *key) {
  bool found = lua_getfield(L, index, key) != LUA_TNIL;
  lua_pop(L, 1);
  return found;
}

// Any quaternion may be sent to Euler angles, or to an axis and an angle. A node's is known for one in any
// case.
static bool read_rotation(lua_State *L, int owner, int goal, int depth, double rotation[4]) {
  bool is_nodes = has_letters(L, owner, "xyzw");
  if (!is_nodes && depth == 1) return false;
  bool is_euler = has_field(L, goal, "euler");
  if (is_euler || has_field(L, goal, "axis")) {
    if (!lua_istable(L, owner) || has_field(L, owner, is_euler ? "euler" : "axis")) return false;
    if (l_length(L, owner, "the target's rotation") != 4) return false;
    l_rotation(L, goal, "the goal's rotation", rotation);
    return true;
  }
  if (!is_nodes) return false;
  int top = lua_gettop(L), found = 0;
  lua_createtable(L, 4, 0);
  for (int c = 0; c < 4; c++) {
    if (lua_geti(L, goal, c + 1) == LUA_TNIL) lua_getfield(L, goal, (char[]){"xyzw"[c], 0});
    if (!lua_isnil(L, -1)) found++;
    lua_rawseti(L, top + 1, c + 1);
  }
  if (found > 0 && found < 4)
    l_warn(L, "a node's rotation is a quaternion; to turn it by angles, give { euler = { x, y, z } }");
  if (found == 4) l_rotation(L, top + 1, "the goal's rotation", rotation);
  lua_settop(L, top);
  return found == 4;
}

static bool add_rotation(lua_State *L, Walk *walk, int owner, int goal, int depth) {
  double rotation[4];
  if (!read_rotation(L, owner, goal, depth, rotation)) return false;
  for (int c = 0; c < 4; c++, lua_pop(L, 2)) {
    lua_pushinteger(L, c + 1);
    lua_pushnumber(L, rotation[c]);
    l_walk_add(L, walk, owner, (lilt_value_type){.kind = LILT_QUATERNION});
  }
  return true;
}

// An array that lives in its metamethods, such as a node's position, is read out.
static void replace_live_array(lua_State *L, int goal) {
  if (luaL_getmetafield(L, goal, "__len") == LUA_TNIL) return;
  lua_pop(L, 1);
  lua_Integer count = lua_rawlen(L, goal) == 0 ? l_length(L, goal, "the goal") : 0;
  if (count <= 0 || count > LILT_MAX_TRACK_WIDTH) return;
  lua_createtable(L, (int)count, 0);
  for (lua_Integer i = 1; i <= count; i++) {
    lua_geti(L, goal, i);
    lua_rawseti(L, -2, i);
  }
  lua_replace(L, goal);
}

// ---- The walk

// Members of a group share a list.
static void add_snap_points(lua_State *L, Walk *walk, int owner, int key) {
  int list = key + 1;
  if (lua_isnil(L, walk->lists)) {
    lua_newtable(L);
    lua_replace(L, walk->lists);
  }
  lua_pushvalue(L, list);
  if (lua_rawget(L, walk->lists) == LUA_TNIL) {
    lua_Integer count = l_length(L, list, "a list to snap to");
    if (count < 1 || count > MAX_GOALS) l_fail(L, "a list to snap to has 1 to %d points", MAX_GOALS);
    l_vector(L, list, "snap", lua_newuserdatauv(L, (size_t)count * sizeof(double), 0), (int)count);
    lua_pushvalue(L, list);
    lua_pushvalue(L, -2);
    lua_rawset(L, walk->lists);
  }
  const double *points = lua_touserdata(L, -1);
  size_t count = lua_rawlen(L, -1) / sizeof *points;
  lua_pushvalue(L, key);
  lua_pushinteger(L, (lua_Integer)count);
  l_walk_add(L, walk, owner, (lilt_value_type){0})->snap_points = points;
}

static int field_type(lua_State *L, int owner, int key) {
  lua_pushvalue(L, key);
  int type = lua_gettable(L, owner);
  lua_pop(L, 1);
  return type;
}

// Replaces a function of the member by what it gives.
static int call_for_member(lua_State *L, const Walk *walk, int function) {
  if (walk->column == COLUMN_SNAP) l_fail(L, "snap takes a step or a list of places, not a function");
  lua_pushvalue(L, function);
  lua_pushinteger(L, (lua_Integer)walk->member + 1);
  lua_pushvalue(L, walk->target);
  lua_call(L, 2, 1);
  lua_replace(L, function);
  return lua_type(L, function);
}

static void add_goal(lua_State *L, Walk *walk, int owner, int goal, Context context) {
  l_walk_check_depth(L, context.depth);
  if (lua_type(L, goal) == LUA_TSTRING) {
    if (context.is_plain) l_fail(L, "offsets, velocities and limits are numbers, not text");
    add_color_text(L, walk, owner, goal, context);
    return;
  }
  replace_live_array(L, goal);
  if (!context.is_plain && add_rotation(L, walk, owner, goal, context.depth)) return;
  bool named = false;
  int channels = context.is_plain ? 0 : add_channels(L, walk, owner, goal, context, &named);
  int key = lua_gettop(L) + 1, value = key + 1;
  for (lua_pushnil(L); lua_next(L, goal); lua_settop(L, key)) {
    if (is_channel(L, key, named, channels)) continue;
    Context below = l_context_below(L, context, key);
    int type = lua_type(L, value);
    if (type == LUA_TFUNCTION && field_type(L, owner, key) == LUA_TNIL) l_fail_missing(L, owner, key);
    if (type == LUA_TFUNCTION) type = call_for_member(L, walk, value);
    if (type != LUA_TTABLE && type != LUA_TSTRING) {
      l_walk_add(L, walk, owner, (lilt_value_type){.kind = below.number});
    } else if (walk->column == COLUMN_SNAP && type == LUA_TTABLE &&
               field_type(L, owner, key) == LUA_TNUMBER) {
      add_snap_points(L, walk, owner, key);
    } else {
      l_walk_enter(L, walk, owner, key, 0);
      add_goal(L, walk, value + 1, value, below);
    }
  }
}

void l_walk_values(lua_State *L, Walk *walk, int values, Column column, bool is_plain) {
  static const char *const NAMES[] = {"goal", "from", "velocity", "min", "max", "snap"};
  int top = lua_gettop(L), own = top + 1;
  lua_pushvalue(L, values);
  int type = lua_type(L, own);
  walk->column = column;
  if (type == LUA_TFUNCTION) type = call_for_member(L, walk, own);
  if (type != LUA_TSTRING && type != LUA_TTABLE)
    l_fail(L, "%s must be a table%s, not %s", NAMES[column], column ? " of fields, as in { x = 100 }" : "",
           l_type_name(L, own));
  if (column == COLUMN_SNAP && lua_istable(L, own) && lua_rawlen(L, own) > 0 &&
      lua_istable(L, walk->target) && lua_rawlen(L, walk->target) == 0)
    l_fail(L, "snap names its fields, as in { x = { 0, 100 } }");
  Context context = walk->context;
  context.is_plain = is_plain;
  add_goal(L, walk, walk->target, own, context);
  lua_settop(L, top);
}
