// A spring interpolator has a handle's user values, and so is its own keeper while it moves.
#include "world.h"

typedef lilt_spring_interpolator_def Def;

static const l_class spring_interpolator_class;

static const char *const NAMES[] = {"stiffness", "dampening", "duration", "on_update", "on_final", NULL};

static lilt_spring_interpolator *self(lua_State *L) {
  return l_object(L, 1, "self", &spring_interpolator_class);
}

static lilt_spring_interpolator_state state(lua_State *L) { return lilt_spring_interpolator_read(self(L)); }

// The world calls back with no arguments, so these two closures supply them.
enum { INTERPOLATOR = 1, CALLBACK };

static lilt_spring_interpolator_state push_callback(lua_State *L) {
  lua_pushvalue(L, lua_upvalueindex(INTERPOLATOR));
  lua_pushvalue(L, lua_upvalueindex(CALLBACK));
  return state(L);
}

static int on_update(lua_State *L) {
  lua_pushnumber(L, push_callback(L).value);
  lua_call(L, 1, 0);
  return 0;
}

static int on_final(lua_State *L) {
  bool top = push_callback(L).arrived_top;
  lua_pushnumber(L, top);
  lua_pushboolean(L, top);
  lua_call(L, 2, 0);
  return 0;
}

// The options are at index 2, the interpolator at 3 and its bundle at 4.
static void bundle_callback(lua_State *L, const char *option, const char *event, lua_CFunction caller) {
  lua_pushvalue(L, 3);
  if (lua_getfield(L, 2, option) != LUA_TNIL) {
    l_expect_callable(L, -1, option);
    lua_pushcclosure(L, caller, CALLBACK);
    lua_setfield(L, 4, event);
  }
  lua_settop(L, 4);
}

static int l_world_spring_interpolator(lua_State *L) {
  l_object(L, 1, "self", &l_world_class);
  if (lua_isnoneornil(L, 2)) {
    lua_settop(L, 1);
    lua_newtable(L);
  }
  l_keys(L, 2, "option", NAMES);
  Def def = lilt_spring_interpolator_default();
  def.stiffness = l_number_field(L, 2, "stiffness", def.stiffness);
  def.dampening = l_number_field(L, 2, "dampening", def.dampening);
  def.duration = l_number_field(L, 2, "duration", def.duration);

  lua_settop(L, 2);
  lilt_error error;
  void **slot = l_new_object(L, &spring_interpolator_class);
  l_check(L, (*slot = lilt_spring_interpolator_new(&def, &error)) != NULL, &error);
  lua_newtable(L);
  bundle_callback(L, "on_update", "on_update", on_update);
  bundle_callback(L, "on_final", "on_complete", on_final);
  lua_setiuservalue(L, 3, HANDLE_BUNDLE);
  lua_pushvalue(L, 1);
  lua_setiuservalue(L, 3, HANDLE_WORLD);
  return 1;
}

static int l_set_final_position(lua_State *L) {
  lilt_spring_interpolator *interpolator = self(L);
  l_expect(L, 2, "top", LUA_TBOOLEAN);
  if (!lua_isnoneornil(L, 3)) l_expect(L, 3, "instantly", LUA_TBOOLEAN);
  bool top = lua_toboolean(L, 2), instantly = lua_toboolean(L, 3);

  lilt_options options = {.events = LILT_ON_COMPLETE, .callback = l_notify};
  lua_getiuservalue(L, 1, HANDLE_BUNDLE);
  Anchors anchors = {.bundle = lua_gettop(L), .keeper = 1};
  if (lua_getfield(L, -1, "on_update") != LUA_TNIL) options.events |= LILT_ON_UPDATE;
  Call call;
  lilt_error error;
  lua_getiuservalue(L, 1, HANDLE_WORLD);
  int world_index = lua_gettop(L);
  uint32_t index = l_anchor(L, world_index, anchors);
  l_call_begin(L, world_index, &call);
  options.user = call.world;
  if (instantly) lilt_spring_interpolator_place(interpolator, top);
  bool ok = instantly || lilt_spring_interpolator_move(interpolator, call.world->core, top, &options, &error);
  if (!call.adopted) l_unanchor(L, world_index, index);
  l_call_end(&call, ok, &error);
  lua_settop(L, 1);
  return 1;
}

// `setting` is a member of `def`.
static int tune(lua_State *L, Def *def, double *setting, const char *name) {
  lilt_error error;
  *def = state(L).def;
  *setting = l_number(L, 2, name);
  l_check(L, lilt_spring_interpolator_tune(self(L), def, &error), &error);
  lua_settop(L, 1);
  return 1;
}

static int l_set_stiffness(lua_State *L) {
  Def def;
  return tune(L, &def, &def.stiffness, "stiffness");
}

static int l_set_dampening(lua_State *L) {
  Def def;
  return tune(L, &def, &def.dampening, "dampening");
}

static int l_set_duration(lua_State *L) {
  Def def;
  return tune(L, &def, &def.duration, "duration");
}

static int l_stiffness(lua_State *L) { return lua_pushnumber(L, state(L).def.stiffness), 1; }
static int l_dampening(lua_State *L) { return lua_pushnumber(L, state(L).def.dampening), 1; }
static int l_duration(lua_State *L) { return lua_pushnumber(L, state(L).def.duration), 1; }
static int l_value(lua_State *L) { return lua_pushnumber(L, state(L).value), 1; }
static int l_velocity(lua_State *L) { return lua_pushnumber(L, state(L).velocity), 1; }
static int l_final_position(lua_State *L) { return lua_pushboolean(L, state(L).top), 1; }
static int l_settled(lua_State *L) { return lua_pushboolean(L, state(L).settled), 1; }

static void release(void *interpolator) { lilt_spring_interpolator_release(interpolator); }

static const luaL_Reg methods[] = {{"set_final_position", l_set_final_position},
                                   {"set_stiffness", l_set_stiffness},
                                   {"set_dampening", l_set_dampening},
                                   {"set_duration", l_set_duration},
                                   {"final_position", l_final_position},
                                   {"stiffness", l_stiffness},
                                   {"dampening", l_dampening},
                                   {"duration", l_duration},
                                   {"value", l_value},
                                   {"velocity", l_velocity},
                                   {"settled", l_settled},
                                   {NULL, NULL}};

static const l_class spring_interpolator_class = {
    .name = "lilt.SpringInterpolator", .release = release, .methods = methods, .user_values = HANDLE_BUNDLE};

void l_open_spring_interpolator(lua_State *L) {
  l_define_class(L, &spring_interpolator_class);
  l_add_methods(L, &l_world_class,
                (luaL_Reg[]){{"spring_interpolator", l_world_spring_interpolator}, {NULL, NULL}});
}
