// world:cancel and world:velocity, which go by a target's fields and not by a handle.
#include "walk.h"

#include <string.h>

enum { WORLD = 1, MAX_DEPTH = 32 };

// ---- cancel. The fields are gathered in a Lua list of each one's owner and key, or `true` for all its keys.

typedef struct Gathering {
  int list, seen, nested;
  lua_Integer count;
} Gathering;

static void gather_field(lua_State *L, Gathering *gathering, int owner, int key) {
  lua_pushvalue(L, owner);
  lua_rawseti(L, gathering->list, 2 * gathering->count + 1);
  if (key) {
    l_push_canonical_key(L, l_letters_of(L, owner), key);
  } else {
    lua_pushboolean(L, true);
  }
  lua_rawseti(L, gathering->list, 2 * gathering->count + 2);
  gathering->count++;
}

static void gather_all(lua_State *L, Gathering *gathering, int owner, int depth);

// The tables that have been animated through the owner: under one key, or if that is 0 under any.
static void gather_nested(lua_State *L, Gathering *gathering, int owner, int key, int depth) {
  int top = lua_gettop(L), children = top + 1;
  lua_pushvalue(L, owner);
  if (lua_rawget(L, gathering->nested) == LUA_TTABLE) {
    for (lua_pushnil(L); lua_next(L, children); lua_pop(L, 1))
      if (!key || lua_rawequal(L, key, -1)) gather_all(L, gathering, children + 1, depth + 1);
  }
  lua_settop(L, top);
}

// A node's vectors may have been animated by themselves.
static void gather_vectors(lua_State *L, Gathering *gathering, int node, int depth) {
  static const char *const NAMES[] = {"position", "rotation", "scale", "color", "weights"};
  for (size_t i = 0; i < LILT_COUNT(NAMES); i++, lua_pop(L, 1))
    if (lua_getfield(L, node, NAMES[i]) == LUA_TTABLE) gather_all(L, gathering, lua_gettop(L), depth + 1);
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is bounded.
static void gather_all(lua_State *L, Gathering *gathering, int owner, int depth) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  lua_pushvalue(L, owner);
  bool is_seen = lua_rawget(L, gathering->seen) != LUA_TNIL;
  lua_pop(L, 1);
  if (is_seen || depth > MAX_DEPTH) return;
  lua_pushvalue(L, owner);
  lua_pushboolean(L, true);
  lua_rawset(L, gathering->seen);
  gather_field(L, gathering, owner, 0);
  gather_nested(L, gathering, owner, 0, depth);
  if (strcmp(l_type_name(L, owner), "lilt.Node") == 0) gather_vectors(L, gathering, owner, depth);
}

static void gather_target(lua_State *L, Gathering *gathering, int target, int last_key) {
  if (last_key <= TARGET) gather_all(L, gathering, target, 0);
  for (int key = TARGET + 1; key <= last_key; key++, lua_pop(L, 1)) {
    lua_pushvalue(L, key);
    int type = lua_gettable(L, target);
    if (type == LUA_TNIL) l_fail_missing(L, target, key);
    gather_field(L, gathering, target, key);
    gather_nested(L, gathering, target, key, 0);
    if (type == LUA_TTABLE || type == LUA_TUSERDATA) gather_all(L, gathering, lua_gettop(L), 0);
  }
}

static void gather(lua_State *L, Gathering *gathering, int last_key) {
  const size_t *group_size = l_test_object(L, TARGET, &l_group_class);
  if (l_test_object(L, TARGET, &l_buffer_class) && last_key > TARGET)
    l_fail(L, "a buffer is cancelled as a whole");
  if (!group_size) {
    l_expect_target(L, TARGET);
    gather_target(L, gathering, TARGET, last_key);
    return;
  }
  lua_getiuservalue(L, TARGET, 1);
  for (size_t i = 0; i < *group_size; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, -1, (lua_Integer)i + 1);
    gather_target(L, gathering, lua_gettop(L), last_key);
  }
}

int l_world_cancel(lua_State *L) {
  World *world = l_object(L, WORLD, "self", &l_world_class);
  if (lua_gettop(L) < TARGET) l_fail(L, "cancel needs a target; world:clear() cancels everything");
  int last_key = lua_gettop(L);
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  lua_newtable(L);
  lua_newtable(L);
  lua_getiuservalue(L, WORLD, NESTED);
  Gathering gathering = {.list = last_key + 1, .seen = last_key + 2, .nested = last_key + 3};
  gather(L, &gathering, last_key);

  lilt_field *fields = lua_newuserdatauv(L, (size_t)gathering.count * sizeof *fields, 0);
  for (lua_Integer i = 0; i < gathering.count; i++, lua_pop(L, 2)) {
    lua_rawgeti(L, gathering.list, 2 * i + 1);
    void *buffer = l_test_object(L, -1, &l_buffer_class);
    fields[i].object = buffer ? buffer : (void *)lua_topointer(L, -1);
    bool is_all = lua_rawgeti(L, gathering.list, 2 * i + 2) == LUA_TBOOLEAN;
    fields[i].key = is_all ? LILT_ALL_KEYS : l_key_find(L, WORLD, -1);
  }
  Call call;
  lilt_error error;
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  l_call_enter(L, world, WORLD, &call);
  l_call_end(&call, lilt_world_cancel(world->core, fields, (size_t)gathering.count, &error), &error);
  return 0;
}

// ---- velocity

static double velocity_of(lua_State *L, int owner, int key, double held) {
  l_push_canonical_key(L, l_letters_of(L, owner), key);
  lilt_field field = {(void *)lua_topointer(L, owner), l_key_find(L, WORLD, -1)};
  lua_pop(L, 1);
  Call call;
  l_call_begin(L, WORLD, &call);
  double velocity = lilt_world_sample(call.world->core, field, held).velocity;
  l_call_end(&call, true, NULL);
  return velocity;
}

// A table of the same keys, for the numbers of a vector or a colour.
static void push_velocities(lua_State *L, int vector) {
  int result = vector + 1, key = result + 1;
  lua_newtable(L);
  lua_Integer length = l_letters_of(L, vector) ? l_length(L, vector, "the vector") : 0;
  for (lua_Integer i = 1; i <= length; i++, lua_pop(L, 2)) {
    lua_pushinteger(L, i);
    lua_geti(L, vector, i);
    lua_pushnumber(L, velocity_of(L, vector, key, lua_tonumber(L, -1)));
    lua_rawseti(L, result, i);
  }
  for (lua_pushnil(L); lua_next(L, vector); lua_settop(L, key)) {
    if (lua_type(L, -1) != LUA_TNUMBER) continue;
    double velocity = velocity_of(L, vector, key, lua_tonumber(L, -1));
    lua_pushvalue(L, key);
    lua_pushnumber(L, velocity);
    lua_rawset(L, result);
  }
}

static int buffer_velocity(lua_State *L, const World *world, const lilt_buffer *buffer) {
  size_t index = (size_t)l_integer(L, 3, "index", 1, (lua_Integer)lilt_buffer_count(buffer)) - 1;
  double velocity[LILT_MAX_WIDTH];
  lilt_world_buffer_velocity(world->core, buffer, index, velocity);
  for (int c = 0; c < lilt_buffer_width(buffer); c++) lua_pushnumber(L, velocity[c]);
  return lilt_buffer_width(buffer);
}

int l_world_velocity(lua_State *L) {
  enum { KEY = 3, HELD };
  const World *world = l_object(L, WORLD, "self", &l_world_class);
  const lilt_buffer *buffer = l_test_object(L, TARGET, &l_buffer_class);
  if (buffer) return buffer_velocity(L, world, buffer);
  if (l_test_object(L, TARGET, &l_group_class)) l_fail(L, "each member of a group has a velocity of its own");
  l_expect_target(L, TARGET);
  lua_settop(L, KEY);
  if (lua_isnil(L, KEY)) l_fail(L, "velocity needs the key of a field");
  lua_pushvalue(L, KEY);
  int type = lua_gettable(L, TARGET);
  if (type == LUA_TNIL) l_fail_missing(L, TARGET, KEY);
  if (type == LUA_TSTRING) {
    // A colour that is still text has never been animated.
    double rgba[4];
    l_push_vector(L, (double[4]){0}, l_color(L, HELD, "a field that is a string", rgba));
  } else if (type == LUA_TTABLE) {
    push_velocities(L, HELD);
  } else {
    lua_pushnumber(L, velocity_of(L, TARGET, KEY, l_number(L, HELD, "the field")));
  }
  return 1;
}
