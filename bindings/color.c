#include "core/color.h"
#include "api.h"

#include <string.h>

lilt_space l_space(lua_State *L, int index) {
  static const char *const names[] = {"srgb", "oklab", "lab", "hsv", "xyz", NULL};
  return (lilt_space)l_choice(L, index, "space", names);
}

// Its address is the registry's key for the metatable of colours, which is empty.
static const char COLOR_MARK;

void l_push_color(lua_State *L, const double *channels, int count) {
  l_push_vector(L, channels, count);
  lua_rawgetp(L, LUA_REGISTRYINDEX, &COLOR_MARK);
  lua_setmetatable(L, -2);
}

bool l_is_color(lua_State *L, int index) {
  if (!lua_getmetatable(L, index)) return false;
  lua_rawgetp(L, LUA_REGISTRYINDEX, &COLOR_MARK);
  bool is_marked = lua_rawequal(L, -1, -2);
  lua_pop(L, 2);
  return is_marked;
}

static int l_color_parse(lua_State *L) {
  double rgba[4];
  l_color(L, 1, "color", rgba);
  if (!lua_isnoneornil(L, 2)) rgba[3] = l_number(L, 2, "alpha");
  l_push_color(L, rgba, 4);
  return 1;
}

// 3 or 4 for a colour's text, and 0 for any other value.
static int l_color_channels(lua_State *L) {
  double rgba[4];
  bool is_text = lua_type(L, 1) == LUA_TSTRING && strlen(lua_tostring(L, 1)) == lua_rawlen(L, 1);
  lua_pushinteger(L, is_text ? lilt_color_parse(lua_tostring(L, 1), rgba) : 0);
  return 1;
}

static int l_color_mix(lua_State *L) {
  double from[4], to[4], mixed[4];
  l_color(L, 1, "from", from);
  l_color(L, 2, "to", to);
  double amount = l_number(L, 3, "amount");
  lilt_color_mix_rgba(lua_isnoneornil(L, 4) ? LILT_SRGB : l_space(L, 4), from, to, amount, mixed);
  for (int c = 0; c < 4; c++) lua_pushnumber(L, mixed[c]);
  return 4;
}

void l_open_color(lua_State *L) {
  lua_newtable(L);
  lua_pushvalue(L, -1);
  lua_rawsetp(L, LUA_REGISTRYINDEX, &COLOR_MARK);
  lua_setfield(L, -2, "color_mark");
  static const luaL_Reg functions[] = {
      {"color", l_color_parse}, {"color_channels", l_color_channels}, {"mix", l_color_mix}, {NULL, NULL}};
  luaL_setfuncs(L, functions, 0);
}
