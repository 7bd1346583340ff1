// A nested table may be replaced, or a colour set to text, between a call and its animation's start.
#include "walk.h"

enum { PARENT = 1, KEY, MAX_DEPTH = 32 };
// Its address is a bundle's key for the routes: by position whether a field has yet to follow one, and by
// table the route to it.
static const char ROUTES;

void l_walk_note_route(lua_State *L, const Walk *walk, int owner, int key) {
  const lilt_options *options = &walk->request->options;
  bool starts_later = options->delay > 0 || options->paused || options->timeline.serial ||
                      walk->request->given & OPTION_STAGGER;
  if (!starts_later) return;
  if (lua_isnil(L, walk->routes)) {
    lua_newtable(L);
    lua_replace(L, walk->routes);
  }
  lua_pushvalue(L, -1);
  lua_createtable(L, KEY, 0);
  lua_pushvalue(L, owner);
  lua_rawseti(L, -2, PARENT);
  lua_pushvalue(L, key);
  lua_rawseti(L, -2, KEY);
  lua_rawset(L, walk->routes);
}

void l_walk_keep_routes(lua_State *L, const Walk *walk) {
  assert(walk->has_owners);
  for (size_t i = 0; i < walk->count; i++) {
    lua_pushboolean(L, true);
    lua_rawseti(L, walk->routes, (lua_Integer)i + 1);
  }
  lua_pushvalue(L, walk->routes);
  lua_rawsetp(L, walk->request->bundle_index, &ROUTES);
  walk->request->world->has_routes = true;
}

// Pushes the bundle and the routes, if the field has one.
static bool push_routes(lua_State *L, int world_index, const lilt_access *access) {
  int top = lua_gettop(L);
  bool found = l_push_anchor(L, world_index, KEEPERS, access->animation) == LUA_TTABLE;
  // Without a keeper or an owner that is held, it is a step.
  if (!found && l_push_anchor(L, world_index, OWNERS, access->animation) <= LUA_TBOOLEAN)
    found = l_push_anchor(L, world_index, BUNDLES, access->animation) == LUA_TTABLE;
  found = found && lua_rawgetp(L, -1, &ROUTES) == LUA_TTABLE &&
          lua_rawgeti(L, -1, (lua_Integer)access->field + 1) != LUA_TNIL;
  lua_settop(L, found ? lua_gettop(L) - 1 : top);
  return found;
}

bool l_walk_has_route(lua_State *L, int world_index, const lilt_access *access) {
  int top = lua_gettop(L);
  bool found = push_routes(L, world_index, access);
  lua_settop(L, top);
  return found;
}

// Replaces the table on top of the stack by what is in its place now, if that can be animated.
static void resolve(lua_State *L, int routes, int depth) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  int former = lua_gettop(L), route = former + 1, parent = former + 2, key = former + 3;
  lua_pushvalue(L, former);
  if (depth < MAX_DEPTH && lua_rawget(L, routes) == LUA_TTABLE) {
    lua_rawgeti(L, route, PARENT);
    resolve(L, routes, depth + 1);
    lua_rawgeti(L, route, KEY);
    lua_pushvalue(L, key);
    if (lua_gettable(L, parent) == LUA_TSTRING) {
      double rgba[4];
      int channels = l_color(L, -1, "a target's field that is a string", rgba);
      l_push_color(L, rgba, channels);
      lua_pushvalue(L, key);
      lua_pushvalue(L, -2);
      lua_settable(L, parent);
    }
    if (lua_istable(L, -1)) lua_replace(L, former);
  }
  lua_settop(L, former);
}

void l_walk_follow_route(lua_State *L, int world_index, lilt_access *access) {
  int top = lua_gettop(L);
  if (!push_routes(L, world_index, access)) return;
  int routes = lua_gettop(L), bundle = routes - 1;
  lua_Integer place = (lua_Integer)access->field + 1;
  lua_pushnil(L);
  lua_rawseti(L, routes, place);
  lua_rawgeti(L, bundle, place);
  resolve(L, routes, 0);
  access->object = (void *)lua_topointer(L, -1);
  lua_rawseti(L, bundle, place);
  lua_settop(L, top);
}
