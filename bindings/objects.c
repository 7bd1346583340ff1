// Userdata classes. An object begins with a pointer, which is NULL until it is made and once it is released.
#include "api.h"

#include <limits.h>
#include <string.h>

typedef struct Owner {
  void *pointer;
  bool finalised;
} Owner;

static void **test_slot(lua_State *L, int index, const l_class *class) {
  if (lua_type(L, index) != LUA_TUSERDATA) return NULL;
  void **slot = lua_touserdata(L, index);
  if (!lua_getmetatable(L, index)) return NULL;
  lua_rawgetp(L, LUA_REGISTRYINDEX, class);
  bool matches = lua_rawequal(L, -1, -2);
  lua_pop(L, 2);
  return matches ? slot : NULL;
}

// A script's own finaliser can bring back an object that is due for this one, which may then run while a
// binding uses the pointer. So the first run only puts the object out of use, and asks for another: that
// comes once nothing holds the object. As Lua closes there is no other, but neither is any call in progress.
static int finalise(lua_State *L) {
  const l_class *class = lua_touserdata(L, lua_upvalueindex(1));
  Owner *owner = (Owner *)test_slot(L, 1, class);
  if (!owner) return 0;
  lua_Debug caller;
  if (!owner->finalised && lua_getstack(L, 1, &caller)) {
    lua_getmetatable(L, 1);
    lua_setmetatable(L, 1);
  } else if (owner->pointer) {
    class->release(owner->pointer);
    owner->pointer = NULL;
  }
  owner->finalised = true;
  return 0;
}

static int index_with_properties(lua_State *L) {
  lua_settop(L, 2);
  lua_pushvalue(L, 2);
  if (lua_rawget(L, lua_upvalueindex(1)) != LUA_TNIL || lua_type(L, 2) != LUA_TSTRING) return 1;
  lua_pop(L, 1);
  return ((const l_class *)lua_touserdata(L, lua_upvalueindex(2)))->property(L);
}

void l_define_class(lua_State *L, const l_class *class) {
  // A module that is loaded again keeps its classes, so that older objects stay valid.
  if (lua_rawgetp(L, LUA_REGISTRYINDEX, class) == LUA_TNIL) {
    lua_pop(L, 1);
    lua_newtable(L);
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, class);
  }
  int metatable = lua_gettop(L), module = metatable - 1, methods = metatable + 1;
  lua_newtable(L);
  for (const luaL_Reg *method = class->methods; method && method->name; method++) {
    lua_pushcfunction(L, method->func);
    lua_setfield(L, strncmp(method->name, "__", 2) == 0 ? metatable : methods, method->name);
  }
  lua_pushvalue(L, methods);
  if (class->property) {
    lua_pushlightuserdata(L, (void *)class);
    lua_pushcclosure(L, index_with_properties, 2);
  }
  lua_setfield(L, metatable, "__index");
  if (class->release) {
    lua_pushlightuserdata(L, (void *)class);
    lua_pushcclosure(L, finalise, 1);
    lua_setfield(L, metatable, "__gc");
  }
  lua_pushstring(L, class->name);
  lua_setfield(L, metatable, "__name");
  // Hides the finaliser, which must not run on an object that is in use.
  lua_pushstring(L, class->name);
  lua_setfield(L, metatable, "__metatable");

  luaL_getsubtable(L, module, "classes");
  lua_pushvalue(L, methods);
  lua_setfield(L, -2, class->name);
  lua_settop(L, module);
}

void l_add_methods(lua_State *L, const l_class *class, const luaL_Reg *methods) {
  lua_getfield(L, -1, "classes");
  lua_getfield(L, -1, class->name);
  luaL_setfuncs(L, methods, 0);
  lua_pop(L, 2);
}

static void **push_object(lua_State *L, const l_class *class, size_t size) {
  void **slot = memset(lua_newuserdatauv(L, size, class->user_values), 0, size);
  lua_rawgetp(L, LUA_REGISTRYINDEX, class);
  lua_setmetatable(L, -2);
  return slot;
}

void **l_new_object(lua_State *L, const l_class *class) { return push_object(L, class, sizeof(Owner)); }

void *l_new_value(lua_State *L, const l_class *class, size_t size) {
  void **slot = push_object(L, class, sizeof *slot + size);
  return *slot = slot + 1;
}

void *l_test_object(lua_State *L, int index, const l_class *class) {
  void **slot = test_slot(L, index, class);
  return slot && !(class->release && ((Owner *)slot)->finalised) ? *slot : NULL;
}

void *l_object(lua_State *L, int index, const char *name, const l_class *class) {
  void *object = l_test_object(L, index, class);
  if (object) return object;
  if (test_slot(L, index, class)) l_fail(L, "this %s has been finalised", class->name);
  const char *hint = index == 1 && strcmp(name, "self") == 0 ? "; call methods with a colon" : "";
  l_fail(L, "%s must be a %s, not %s%s", name, class->name, l_type_name(L, index), hint);
}

static void push_with_mode(lua_State *L, const char *mode) {
  lua_newtable(L);
  lua_createtable(L, 0, 1);
  l_set_string(L, "__mode", mode);
  lua_setmetatable(L, -2);
}

void l_push_weak_table(lua_State *L) { push_with_mode(L, "v"); }

void l_push_ephemeron_table(lua_State *L) { push_with_mode(L, "k"); }

void l_account(lua_State *L, size_t bytes) {
  size_t kilobytes = bytes / 1024;
  if (kilobytes >= 4 && lua_gc(L, LUA_GCISRUNNING) == 1)
    lua_gc(L, LUA_GCSTEP, kilobytes < INT_MAX ? (int)kilobytes : INT_MAX);
}
