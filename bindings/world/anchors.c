// What a world holds for each of its animations. world.h says what the tables are for.
#include "core/world/inspect.h"
#include "world.h"

static void put(lua_State *L, int world_index, int table, uint32_t index, int value) {
  lua_getiuservalue(L, world_index, table);
  if (value) {
    lua_pushvalue(L, value);
  } else if (table == OWNERS) {
    // False rather than nil keeps the table an array.
    lua_pushboolean(L, false);
  } else {
    lua_pushnil(L);
  }
  lua_rawseti(L, -2, (lua_Integer)index + 1);
  lua_pop(L, 1);
}

// A weak table may still have what an earlier animation left there, wherever that does not matter.
uint32_t l_anchor(lua_State *L, int world_index, Anchors anchors) {
  const World *world = *(World **)lua_touserdata(L, world_index);
  uint32_t index = lilt_world_next_index(world->core);
  bool holds_owner = anchors.owner && !anchors.is_step;
  if (!holds_owner) put(L, world_index, WEAK_OWNERS, index, anchors.owner);
  if (anchors.bundle) put(L, world_index, BUNDLES, index, anchors.bundle);
  put(L, world_index, HANDLES, index, anchors.handle);
  put(L, world_index, OWNERS, index, holds_owner ? anchors.owner : 0);
  if (anchors.keeper) put(L, world_index, KEEPERS, index, anchors.keeper);
  return index;
}

// False keeps the place, so that a timeline can have it again without allocating.
void l_unanchor(lua_State *L, int world_index, uint32_t index) {
  static const int TABLES[] = {OWNERS, KEEPERS};
  int top = lua_gettop(L);
  for (size_t i = 0; i < LILT_COUNT(TABLES); i++) {
    lua_getiuservalue(L, world_index, TABLES[i]);
    if (lua_rawgeti(L, -1, (lua_Integer)index + 1) <= LUA_TBOOLEAN) continue;
    lua_pushboolean(L, false);
    lua_rawseti(L, -3, (lua_Integer)index + 1);
  }
  lua_settop(L, top);
}

int l_push_anchor(lua_State *L, int world_index, int table, uint32_t index) {
  lua_getiuservalue(L, world_index, table);
  int type = lua_rawgeti(L, -1, (lua_Integer)index + 1);
  lua_replace(L, -2);
  return type;
}

void l_push_owner(lua_State *L, int world_index, const lilt_access *access) {
  if (l_push_anchor(L, world_index, OWNERS, access->animation) > LUA_TBOOLEAN) return;
  lua_pop(L, 1);
  if (l_push_anchor(L, world_index, WEAK_OWNERS, access->animation) != LUA_TNIL) return;
  lua_pop(L, 1);
  if (l_push_anchor(L, world_index, BUNDLES, access->animation) == LUA_TNIL) return;
  lua_rawgeti(L, -1, (lua_Integer)access->field + 1);
  lua_replace(L, -2);
}
