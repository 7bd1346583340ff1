// Numbers that stand for the keys of animated fields, each alive while a field uses it.
#include "world.h"

static World *world_at(lua_State *L, int index) { return *(World **)lua_touserdata(L, index); }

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

uint32_t l_key_intern(lua_State *L, int world_index, int index) {
  lua_Integer integer = lua_isinteger(L, index) ? lua_tointeger(L, index) : -1;
  if (integer >= 0 && integer < INTEGER_KEY) return INTEGER_KEY + (uint32_t)integer;
  World *world = world_at(L, world_index);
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
  world->key_uses[id]++;
  lua_settop(L, top);
  return id;
}

// Only overwrites, so it cannot raise.
void l_key_drop(lua_State *L, int world_index, uint32_t key) {
  World *world = world_at(L, world_index);
  if (key & INTEGER_KEY) return;
  world->key_uses[key]--;
  if (world->key_uses[key] > 0) return;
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
