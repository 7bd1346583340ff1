#include "world.h"
#include "core/world/inspect.h"
#include "core/world/redefine.h"

// Its address is the registry's key for a weak table of all worlds.
static const char ALL_WORLDS;

static World *self(lua_State *L) { return l_object(L, 1, "self", &l_world_class); }

static int l_world_new(lua_State *L) {
  void **slot = l_new_object(L, &l_world_class);
  for (int value = 1; value < OPTION_NAMES; value++) {
    if (value == WEAK_OWNERS || value == BUNDLES || value == HANDLES) {
      l_push_weak_table(L);
    } else if (value == NESTED) {
      l_push_ephemeron_table(L);
    } else {
      lua_newtable(L);
    }
    lua_setiuservalue(L, -2, value);
  }
  lilt_error error;
  World *world = *slot = lilt_allocate(1, sizeof *world, &error);
  l_check(L, world != NULL, &error);
  l_options_open(L, world);
  lua_setiuservalue(L, -2, OPTION_NAMES);
  lilt_host host = l_host(world);
  l_check(L, (world->core = lilt_world_new(&host, &error)) != NULL, &error);
  lua_rawgetp(L, LUA_REGISTRYINDEX, &ALL_WORLDS);
  lua_pushvalue(L, -2);
  lua_rawsetp(L, -2, world);
  lua_pop(L, 1);
  return 1;
}

static int l_world_update(lua_State *L) {
  World *world = self(L);
  double dt = l_number(L, 2, "dt");
  Call call;
  lilt_error error;
  l_call_begin(L, 1, &call);
  l_call_end(&call, lilt_world_update(world->core, dt, &error), &error);
  lua_pushboolean(L, lilt_world_count(world->core) > 0);
  return 1;
}

static int l_world_after(lua_State *L) {
  self(L);
  lua_settop(L, 3);
  lilt_error error;
  double seconds = l_number(L, 2, "seconds");
  l_check(L, lilt_require_nonnegative(seconds, "seconds", &error), &error);
  Request request;
  l_request_read(L, &request, 0);
  request.options.duration = seconds;
  return l_start_timer(L, &request, 3);
}

static int clear_since(lua_State *L, uint64_t mark) {
  Call call;
  l_call_begin(L, 1, &call);
  lilt_world_clear_since(call.world->core, mark);
  l_call_end(&call, true, NULL);
  return 0;
}

static int l_world_clear(lua_State *L) { return clear_since(L, 0); }

static int l_world_mark(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_world_mark(self(L)->core));
  return 1;
}

static int l_world_clear_since(lua_State *L) {
  return clear_since(L, (uint64_t)l_integer(L, 2, "mark", 0, LUA_MAXINTEGER));
}

// Of every world, since a script may have its own.
static int l_world_show_redefinitions(lua_State *L) {
  enum { LIST = 1, ALL, WORLD = 2 };
  lua_settop(L, 0);
  // Listed first, as a setter may make another.
  lua_newtable(L);
  lua_rawgetp(L, LUA_REGISTRYINDEX, &ALL_WORLDS);
  lua_Integer count = 0;
  for (lua_pushnil(L); lua_next(L, ALL);) lua_rawseti(L, LIST, ++count);
  for (lua_Integer i = 1; i <= count; i++) {
    lua_settop(L, LIST);
    lua_rawgeti(L, LIST, i);
    if (!l_test_object(L, WORLD, &l_world_class)) continue;
    Call call;
    lilt_error error;
    l_call_begin(L, WORLD, &call);
    l_call_end(&call, lilt_world_show_redefinitions(call.world->core, &error), &error);
  }
  return 0;
}

// For the tests: raises unless the world is sound.
static int l_world_validate(lua_State *L) {
  lilt_error error;
  l_check(L, lilt_world_validate(self(L)->core, &error), &error);
  return 0;
}

static int l_world_count(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_world_count(self(L)->core));
  return 1;
}

static int l_world_time(lua_State *L) {
  lua_pushnumber(L, lilt_world_time(self(L)->core));
  return 1;
}

static void release(void *pointer) {
  World *world = pointer;
  lilt_world_free(world->core);
  lilt_motion_release(world->last_spring);
  lilt_free(world->key_uses);
  lilt_free(world->trace.entries);
  lilt_free(world);
}

static const luaL_Reg methods[] = {
    {"cancel", l_world_cancel}, {"velocity", l_world_velocity}, {"timeline", l_world_timeline},
    {"after", l_world_after},   {"update", l_world_update},     {"count", l_world_count},
    {"time", l_world_time},     {"clear", l_world_clear},       {NULL, NULL}};

const l_class l_world_class = {
    .name = "lilt.World", .release = release, .methods = methods, .user_values = WORLD_VALUES};

void l_open_world(lua_State *L) {
  l_define_class(L, &l_world_class);
  l_push_weak_table(L);
  lua_rawsetp(L, LUA_REGISTRYINDEX, &ALL_WORLDS);
  l_add_methods(L, &l_world_class, l_verbs);
  l_open_group(L);
  l_open_animation(L);
  l_open_timeline(L);
  l_open_spring_interpolator(L);
  static const luaL_Reg functions[] = {{"world", l_world_new},
                                       {"mark", l_world_mark},
                                       {"clear_since", l_world_clear_since},
                                       {"show_redefinitions", l_world_show_redefinitions},
                                       {"trace", l_world_trace},
                                       {"validate", l_world_validate},
                                       {NULL, NULL}};
  luaL_setfuncs(L, functions, 0);
}
