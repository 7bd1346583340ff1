// Walks a goal beside its target, and tells what kind of value each part of it is.
#include "walk.h"

#include <string.h>

// What the options say of the fields at and below a key.
typedef struct Context {
  lilt_kind number;
  lilt_space space;
  bool has_space;
  int kinds; // the stack index of the options that name fields, or 0
  int depth;
} Context;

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

// ---- The options `angle` and `space`. Those that name fields are gathered in a table: by key, what it is.

enum { KIND = 1, SPACE, OPTION_NAME, IS_USED };

static void name_field(lua_State *L, int kinds, int key, const char *option, int property, int value) {
  if (lua_isnil(L, key) || lua_type(L, key) == LUA_TBOOLEAN) l_fail(L, "%s must name fields", option);
  lua_pushvalue(L, key);
  lua_createtable(L, IS_USED, 0);
  lua_pushinteger(L, value);
  lua_rawseti(L, -2, property);
  lua_pushstring(L, option);
  lua_rawseti(L, -2, OPTION_NAME);
  lua_rawset(L, kinds);
}

static int kinds_table(lua_State *L, Context *context) {
  if (lua_isnil(L, context->kinds)) {
    lua_newtable(L);
    lua_replace(L, context->kinds);
  }
  return context->kinds;
}

static void read_number_kind(lua_State *L, Context *context, const char *option, lilt_kind kind) {
  int value = lua_gettop(L) + 1;
  if (lua_getfield(L, OPTIONS, option) == LUA_TTABLE) {
    for (lua_pushnil(L); lua_next(L, value); lua_pop(L, 1))
      name_field(L, kinds_table(L, context), value + 2, option, KIND, kind);
  } else if (!lua_isboolean(L, value)) {
    l_fail(L, "%s must be a boolean or a list of fields, not %s", option, l_type_name(L, value));
  } else if (lua_toboolean(L, value)) {
    context->number = kind;
  }
  lua_pop(L, 1);
}

static void read_space(lua_State *L, Context *context) {
  int value = lua_gettop(L) + 1;
  if (lua_getfield(L, OPTIONS, "space") == LUA_TTABLE) {
    for (lua_pushnil(L); lua_next(L, value); lua_pop(L, 1))
      name_field(L, kinds_table(L, context), value + 1, "space", SPACE, l_space(L, value + 2));
  } else {
    context->space = l_space(L, value);
    context->has_space = true;
  }
  lua_pop(L, 1);
}

static Context context_below(lua_State *L, Context context, int key) {
  context.depth++;
  if (!context.kinds) return context;
  int top = lua_gettop(L), entry = top + 1;
  lua_pushvalue(L, key);
  if (lua_rawget(L, context.kinds) == LUA_TTABLE) {
    if (lua_rawgeti(L, entry, KIND) != LUA_TNIL) context.number = (lilt_kind)lua_tointeger(L, -1);
    if (lua_rawgeti(L, entry, SPACE) != LUA_TNIL) {
      context.space = (lilt_space)lua_tointeger(L, -1);
      context.has_space = true;
    }
    lua_pushboolean(L, true);
    lua_rawseti(L, entry, IS_USED);
  }
  lua_settop(L, top);
  return context;
}

static void check_kinds(lua_State *L, const Walk *walk, Context context) {
  bool has_color = false;
  for (size_t i = 0; context.space != LILT_SRGB && i < walk->count; i++)
    if (walk->items[i].type.kind == LILT_RGB) has_color = true;
  if (context.space != LILT_SRGB && !has_color) l_fail(L, "space is for colours, and the goal has none");
  if (!context.kinds) return;
  for (lua_pushnil(L); lua_next(L, context.kinds); lua_pop(L, 2)) {
    if (lua_rawgeti(L, -1, IS_USED) != LUA_TNIL) continue;
    lua_rawgeti(L, -2, OPTION_NAME);
    const char *option = lua_tostring(L, -1);
    l_fail(L, "%s names the field '%s', which the goal does not have", option, luaL_tolstring(L, -4, NULL));
  }
}

// ---- The walk

static void add_goal(lua_State *L, Walk *walk, int owner, int goal, Context context) {
  l_walk_check_depth(L, context.depth);
  if (lua_type(L, goal) == LUA_TSTRING) {
    add_color_text(L, walk, owner, goal, context);
    return;
  }
  replace_live_array(L, goal);
  if (add_rotation(L, walk, owner, goal, context.depth)) return;
  bool named = false;
  int channels = add_channels(L, walk, owner, goal, context, &named);
  int key = lua_gettop(L) + 1, value = key + 1;
  for (lua_pushnil(L); lua_next(L, goal); lua_settop(L, key)) {
    if (is_channel(L, key, named, channels)) continue;
    Context below = context_below(L, context, key);
    int type = lua_type(L, value);
    if (type != LUA_TTABLE && type != LUA_TSTRING) {
      l_walk_add(L, walk, owner, (lilt_value_type){.kind = below.number});
      continue;
    }
    l_walk_enter(L, walk, owner, key, 0);
    add_goal(L, walk, value + 1, value, below);
  }
}

void l_walk_goal(lua_State *L, Walk *walk, int owner, int goal) {
  uint32_t given = walk->request->given;
  Context context = {.depth = 1};
  if (given & TAKES_KINDS) {
    lua_pushnil(L);
    context.kinds = lua_gettop(L);
    if (given & OPTION_ANGLE) read_number_kind(L, &context, "angle", LILT_ANGLE);
    if (given & OPTION_SPACE) read_space(L, &context);
    if (lua_isnil(L, context.kinds)) context.kinds = 0;
  }
  add_goal(L, walk, owner, goal, context);
  check_kinds(L, walk, context);
}
