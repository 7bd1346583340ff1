// A property as a live array: `node.position.x = 1` moves the node. It is a table, so that it passes wherever
// a vector does.
#include "node.h"

#include <string.h>

enum { VIEW = 1, KEY, VALUE };

static const char *const LETTERS[LILT_PROPERTY_COUNT] = {[LILT_POSITION] = "xyz",
                                                         [LILT_ROTATION] = "xyzw",
                                                         [LILT_SCALE] = "xyz",
                                                         [LILT_TINT] = "rgba",
                                                         [LILT_WEIGHTS] = ""};

typedef struct View {
  lilt_node *node;
  lilt_property property;
  const double *values;
  size_t width;
} View;

// Leaves the node on top of the stack.
static View open_view(lua_State *L) {
  l_expect(L, VIEW, "self", LUA_TTABLE);
  lua_pushliteral(L, "node");
  lua_rawget(L, VIEW);
  View view = {.node = l_object(L, -1, "the node of a vector", &l_node_class),
               .property = (lilt_property)lua_tointeger(L, lua_upvalueindex(1))};
  view.values = lilt_node_get(view.node, view.property, &view.width);
  if (view.property == LILT_SCALE) view.width = 3;
  return view;
}

// The width for a key that names no component.
static size_t find_component(lua_State *L, const View *view) {
  if (lua_type(L, KEY) == LUA_TSTRING) {
    const char *letters = LETTERS[view->property];
    const char *found = lua_rawlen(L, KEY) == 1 ? strchr(letters, *lua_tostring(L, KEY)) : NULL;
    return found && *found ? (size_t)(found - letters) : view->width;
  }
  lua_Integer index = lua_tointeger(L, KEY);
  return index >= 1 && (size_t)index <= view->width ? (size_t)index - 1 : view->width;
}

static int l_view_get(lua_State *L) {
  View view = open_view(L);
  size_t component = find_component(L, &view);
  if (component == view.width) return 0;
  lua_pushnumber(L, view.values[component]);
  return 1;
}

static int l_view_set(lua_State *L) {
  View view = open_view(L);
  const char *name = lilt_property_names[view.property];
  size_t component = find_component(L, &view);
  if (component == view.width) l_fail(L, "%s has no component '%s'", name, luaL_tolstring(L, KEY, NULL));
  lilt_error error;
  l_check(L, lilt_node_set_component(view.node, view.property, component, l_number(L, VALUE, name), &error),
          &error);
  lua_pushnil(L);
  lua_setiuservalue(L, -2, NODE_TRACKS + (int)view.property);
  return 0;
}

static int l_view_width(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)open_view(L).width);
  return 1;
}

static void push_metatable(lua_State *L, lilt_property property) {
  static const luaL_Reg metamethods[] = {
      {"__index", l_view_get}, {"__newindex", l_view_set}, {"__len", l_view_width}, {NULL, NULL}};
  if (lua_rawgetp(L, LUA_REGISTRYINDEX, &LETTERS[property]) != LUA_TNIL) return;
  lua_pop(L, 1);
  lua_newtable(L);
  lua_pushinteger(L, property);
  luaL_setfuncs(L, metamethods, 1);
  // So that an animation knows `x` and [1] for one field.
  l_set_string(L, "__letters", LETTERS[property]);
  lua_pushliteral(L, "lilt.Vector");
  lua_setfield(L, -2, "__metatable");
  lua_pushvalue(L, -1);
  lua_rawsetp(L, LUA_REGISTRYINDEX, &LETTERS[property]);
}

void l_push_view(lua_State *L, lilt_property property) {
  if (lua_getiuservalue(L, 1, NODE_VIEWS + (int)property) != LUA_TNIL) return;
  lua_createtable(L, 0, 1);
  lua_pushvalue(L, 1);
  lua_setfield(L, -2, "node");
  push_metatable(L, property);
  lua_setmetatable(L, -2);
  lua_pushvalue(L, -1);
  lua_setiuservalue(L, 1, NODE_VIEWS + (int)property);
}
