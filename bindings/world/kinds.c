// The options `angle`, `round` and `space`. Those that name fields are gathered in a table, by key.
#include "walk.h"

enum { KIND = 1, SPACE, NAMED_BY, IS_USED };

static void name_field(lua_State *L, int kinds, int key, const char *option, int property, int value) {
  bool is_nan = !lua_rawequal(L, key, key);
  if (is_nan || lua_isnil(L, key) || lua_isboolean(L, key))
    l_fail(L, "%s must name fields, in a list such as { \"x\" }", option);
  lua_pushvalue(L, key);
  lua_createtable(L, IS_USED, 0);
  lua_pushinteger(L, value);
  lua_rawseti(L, -2, property);
  lua_pushstring(L, option);
  lua_rawseti(L, -2, NAMED_BY);
  lua_rawset(L, kinds);
}

static int kinds_table(lua_State *L, Context *context) {
  if (lua_isnil(L, context->kinds)) {
    lua_newtable(L);
    lua_replace(L, context->kinds);
  }
  return context->kinds;
}

static void read_number_kind(lua_State *L, Context *context, int value, const char *option, lilt_kind kind) {
  if (lua_istable(L, value)) {
    for (lua_pushnil(L); lua_next(L, value); lua_pop(L, 1))
      name_field(L, kinds_table(L, context), lua_gettop(L), option, KIND, kind);
  } else if (!lua_isboolean(L, value)) {
    l_fail(L, "%s must be a boolean or a list of fields, not %s", option, l_type_name(L, value));
  } else if (lua_toboolean(L, value)) {
    context->number = kind;
  }
}

static void read_space(lua_State *L, Context *context, int value) {
  if (lua_istable(L, value)) {
    for (lua_pushnil(L); lua_next(L, value); lua_pop(L, 1))
      name_field(L, kinds_table(L, context), lua_gettop(L) - 1, "space", SPACE, l_space(L, -1));
  } else {
    context->space = l_space(L, value);
    context->has_space = true;
  }
}

void l_walk_read_kinds(lua_State *L, Walk *walk) {
  const Request *request = walk->request;
  Context *context = &walk->context;
  *context = (Context){.depth = 1};
  if (!(request->given & TAKES_KINDS)) return;
  lua_pushnil(L);
  context->kinds = lua_gettop(L);
  if (request->given & OPTION_ANGLE)
    read_number_kind(L, context, l_option(request, OPTION_ANGLE), "angle", LILT_ANGLE);
  if (request->given & OPTION_ROUND)
    read_number_kind(L, context, l_option(request, OPTION_ROUND), "round", LILT_WHOLE);
  if (request->given & OPTION_SPACE) read_space(L, context, l_option(request, OPTION_SPACE));
  if (lua_isnil(L, context->kinds)) context->kinds = 0;
}

Context l_context_below(lua_State *L, Context context, int key) {
  context.depth++;
  if (!context.kinds) return context;
  int top = lua_gettop(L), entry = top + 1;
  lua_pushvalue(L, key);
  if (lua_rawget(L, context.kinds) == LUA_TTABLE) {
    if (lua_rawgeti(L, entry, KIND) != LUA_TNIL) context.number = (lilt_kind)lua_tointeger(L, -1);
    if (lua_rawgeti(L, entry, SPACE) != LUA_TNIL) {
      context.space = (lilt_space)lua_tointeger(L, -1);
      context.has_space = true;
    }
    lua_pushboolean(L, true);
    lua_rawseti(L, entry, IS_USED);
  }
  lua_settop(L, top);
  return context;
}

void l_walk_check_kinds(lua_State *L, const Walk *walk) {
  // A default is for the steps that it suits, and an empty group has nothing to suit.
  uint32_t own = walk->request->own & TAKES_KINDS;
  if (!own || own != (walk->request->given & TAKES_KINDS) || walk->count == 0) return;
  Context context = walk->context;
  bool has_color = false;
  for (size_t i = 0; context.space != LILT_SRGB && i < walk->count; i++)
    if (walk->items[i].type.kind == LILT_RGB) has_color = true;
  if (context.space != LILT_SRGB && !has_color) l_fail(L, "space is for colours, and the goal has none");
  if (!context.kinds) return;
  for (lua_pushnil(L); lua_next(L, context.kinds); lua_pop(L, 2)) {
    if (lua_rawgeti(L, -1, IS_USED) != LUA_TNIL) continue;
    lua_rawgeti(L, -2, NAMED_BY);
    const char *option = lua_tostring(L, -1);
    l_fail(L, "%s names the field '%s', which the goal does not have", option, luaL_tolstring(L, -4, NULL));
  }
}
