// Numbers that stand for the keys of animated fields, each alive while a field uses it.
#include "world.h"

static uint32_t take_id(lua_State *L, World *world) {
  uint32_t id = world->free_key;
  if (id) {
    world->free_key = world->key_uses[id];
  } else {
    lilt_error error;
    l_check(L, lilt_reserve(&world->key_uses, &world->key_capacity, world->key_count + 2, sizeof id, &error),
            &error);
    id = (uint32_t)++world->key_count;
  }
  world->key_uses[id] = 0;
  return id;
}

static uint32_t look_up(lua_State *L, World *world, int world_index, int index) {
  int top = lua_gettop(L), ids = top + 1;
  index = lua_absindex(L, index);
  lua_getiuservalue(L, world_index, KEY_IDS);
  lua_pushvalue(L, index);
  lua_rawget(L, ids);
  uint32_t id = (uint32_t)lua_tointeger(L, -1);
  if (!id) {
    id = take_id(L, world);
    lua_getiuservalue(L, world_index, KEYS);
    lua_pushvalue(L, index);
    lua_rawseti(L, -2, id);
    lua_pushvalue(L, index);
    lua_pushinteger(L, id);
    lua_rawset(L, ids);
  }
  lua_settop(L, top);
  return id;
}

static uint32_t id_of(lua_State *L, World *world, int world_index, int index) {
  // Lua keeps one copy of a short string, which KEYS then holds alive. A long one may have equals.
  enum { SHORT = 32 };
  size_t length = SHORT + 1;
  const char *address = lua_type(L, index) == LUA_TSTRING ? lua_tolstring(L, index, &length) : NULL;
  if (length > SHORT) return look_up(L, world, world_index, index);
  RecentKey *recent = &world->recent_keys[((uintptr_t)address >> 4) * 0x9e3779b9U >> 20 & (RECENT_KEYS - 1)];
  if (recent->address != address) *recent = (RecentKey){address, look_up(L, world, world_index, index)};
  return recent->id;
}

uint32_t l_key_intern(lua_State *L, World *world, int world_index, int index) {
  lua_Integer integer = lua_isinteger(L, index) ? lua_tointeger(L, index) : -1;
  if (integer >= 0 && integer < INTEGER_KEY) return INTEGER_KEY + (uint32_t)integer;
  uint32_t id = id_of(L, world, world_index, index);
  world->key_uses[id]++;
  return id;
}

uint32_t l_key_find(lua_State *L, int world_index, int index) {
  lua_Integer integer = lua_isinteger(L, index) ? lua_tointeger(L, index) : -1;
  if (integer >= 0 && integer < INTEGER_KEY) return INTEGER_KEY + (uint32_t)integer;
  index = lua_absindex(L, index);
  lua_getiuservalue(L, world_index, KEY_IDS);
  lua_pushvalue(L, index);
  lua_rawget(L, -2);
  uint32_t id = (uint32_t)lua_tointeger(L, -1);
  lua_pop(L, 2);
  return id;
}

// Only overwrites, so it cannot raise.
void l_key_drop(lua_State *L, World *world, int world_index, uint32_t key) {
  if (key & INTEGER_KEY) return;
  world->key_uses[key]--;
  if (world->key_uses[key] > 0) return;
  for (int i = 0; i < RECENT_KEYS; i++)
    if (world->recent_keys[i].id == key) world->recent_keys[i] = (RecentKey){0};
  lua_getiuservalue(L, world_index, KEYS);
  lua_getiuservalue(L, world_index, KEY_IDS);
  lua_rawgeti(L, -2, key);
  lua_pushnil(L);
  lua_rawset(L, -3);
  lua_pushboolean(L, false);
  lua_rawseti(L, -3, key);
  lua_pop(L, 2);
  world->key_uses[key] = world->free_key;
  world->free_key = key;
}

void l_key_push(lua_State *L, int keys_index, uint32_t key) {
  if (key & INTEGER_KEY) {
    lua_pushinteger(L, key - INTEGER_KEY);
  } else {
    lua_rawgeti(L, keys_index, key);
  }
}
