// lilt.core: the C half of the module. scripts/lilt/init.lua makes the public API from it.
#include "api.h"

static const char HOOKS = 0;

void l_push_hook(lua_State *L, const char *name) {
  lua_rawgetp(L, LUA_REGISTRYINDEX, &HOOKS);
  lua_getfield(L, -1, name);
  lua_remove(L, -2);
}

// Most strings are names in the table that the Lua half has given for the class, which spares a call.
static void *find_known(lua_State *L, int index, const l_class *class) {
  int top = lua_gettop(L);
  void *object = NULL;
  if (lua_rawgetp(L, LUA_REGISTRYINDEX, &class->methods) == LUA_TTABLE) {
    lua_pushvalue(L, index);
    if (lua_rawget(L, -2) == LUA_TUSERDATA) object = l_test_object(L, -1, class);
    if (object) lua_copy(L, -1, index);
  }
  lua_settop(L, top);
  return object;
}

void l_know_names(lua_State *L, const l_class *class) {
  lua_newtable(L);
  lua_pushvalue(L, -1);
  lua_rawsetp(L, LUA_REGISTRYINDEX, &class->methods);
}

void *l_resolve(lua_State *L, int index, const char *name, const l_class *class) {
  index = lua_absindex(L, index);
  int type = lua_type(L, index);
  if (type == LUA_TNONE) l_fail(L, "%s is missing", name);
  void *object = type == LUA_TSTRING ? find_known(L, index, class) : l_test_object(L, index, class);
  if (object) return object;
  l_push_hook(L, name);
  lua_pushvalue(L, index);
  lua_call(L, 1, 1);
  lua_replace(L, index);
  return l_object(L, index, name, class);
}

static int l_simd(lua_State *L) {
  lilt_error error;
  if (!lua_isnoneornil(L, 1)) l_check(L, lilt_set_simd(l_string(L, 1, "name"), &error), &error);
  lua_pushstring(L, lilt_simd());
  return 1;
}

static int l_threads(lua_State *L) {
  lilt_error error;
  if (!lua_isnoneornil(L, 1))
    l_check(L, lilt_set_threads((int)l_integer(L, 1, "count", 1, INT_MAX), &error), &error);
  lua_pushinteger(L, lilt_threads());
  return 1;
}

int luaopen_lilt_core(lua_State *L) {
  luaL_checkversion(L);
  lua_newtable(L);
  luaL_getsubtable(L, -1, "classes");
  lua_pop(L, 1);
  luaL_getsubtable(L, -1, "hooks");
  lua_rawsetp(L, LUA_REGISTRYINDEX, &HOOKS);
  lua_pushliteral(L, LILT_VERSION);
  lua_setfield(L, -2, "version");
  luaL_setfuncs(L, (luaL_Reg[]){{"simd", l_simd}, {"threads", l_threads}, {NULL, NULL}}, 0);

  l_open_errors(L);
  l_open_buffer(L);
  l_open_color(L);
  l_open_ease(L);
  l_open_spring(L);
  l_open_transition(L);
  l_open_quat(L);
  l_open_track(L);
  l_open_path(L);
  l_open_chain(L);
  l_open_world(L);
  l_open_structure(L);
  l_open_scene(L);
  l_open_gltf(L);
  l_open_pdb(L);
  l_open_dcd(L);
  return 1;
}
