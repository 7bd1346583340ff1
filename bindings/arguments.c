// Checked arguments and table fields.
#include "api.h"

#include <math.h>
#include <string.h>

const char *l_type_name(lua_State *L, int index) {
  if (lua_isnone(L, index)) return "nothing";
  // The name stays alive in the metatable.
  int type = lua_type(L, index) == LUA_TUSERDATA ? luaL_getmetafield(L, index, "__name") : LUA_TNIL;
  const char *name = type == LUA_TSTRING ? lua_tostring(L, -1) : NULL;
  if (type != LUA_TNIL) lua_pop(L, 1);
  return name ? name : luaL_typename(L, index);
}

void l_expect(lua_State *L, int index, const char *name, int type) {
  if (lua_type(L, index) != type)
    l_fail(L, "%s must be a %s, not %s", name, lua_typename(L, type), l_type_name(L, index));
}

double l_number(lua_State *L, int index, const char *name) {
  l_expect(L, index, name, LUA_TNUMBER);
  double value = lua_tonumber(L, index);
  if (!isfinite(value))
    l_fail(L, "%s must be a finite number, not %s", name, isnan(value) ? "NaN" : "infinity");
  return value;
}

double l_optional_number(lua_State *L, int index, const char *name, double fallback) {
  return lua_isnoneornil(L, index) ? fallback : l_number(L, index, name);
}

lua_Integer l_integer(lua_State *L, int index, const char *name, lua_Integer low, lua_Integer high) {
  l_expect(L, index, name, LUA_TNUMBER);
  int whole;
  lua_Integer value = lua_tointegerx(L, index, &whole);
  if (!whole || value < low || value > high)
    l_fail(L, "%s must be a whole number from %lld to %lld, not %.14g", name, low, high,
           lua_tonumber(L, index));
  return value;
}

const char *l_string(lua_State *L, int index, const char *name) {
  l_expect(L, index, name, LUA_TSTRING);
  size_t length;
  const char *text = lua_tolstring(L, index, &length);
  if (strlen(text) != length) l_fail(L, "%s must not hold a zero byte", name);
  return text;
}

lua_Integer l_length(lua_State *L, int index, const char *name) {
  if (!lua_istable(L, index)) return -1;
  lua_len(L, index);
  int whole;
  lua_Integer length = lua_tointegerx(L, -1, &whole);
  if (!whole) l_fail(L, "the length of %s must be a whole number", name);
  lua_pop(L, 1);
  return length;
}

static int find(lua_State *L, const char *text, const char *kind, const char *const *names) {
  for (int i = 0; names[i]; i++)
    if (names[i][0] == text[0] && strcmp(names[i], text) == 0) return i;
  l_fail_unknown(L, kind, text, names);
}

int l_choice(lua_State *L, int index, const char *name, const char *const *names) {
  return find(L, l_string(L, index, name), name, names);
}

static void read_numbers(lua_State *L, int index, const char *name, double *out, int count) {
  index = lua_absindex(L, index);
  for (int i = 0; i < count; i++) {
    bool is_number = lua_geti(L, index, i + 1) == LUA_TNUMBER;
    out[i] = lua_tonumber(L, -1);
    if (!is_number || !isfinite(out[i]))
      l_fail(L, "%s[%d] must be a finite number, not %s", name, i + 1, luaL_tolstring(L, -1, NULL));
    lua_pop(L, 1);
  }
}

void l_vector(lua_State *L, int index, const char *name, double *out, int count) {
  if (l_length(L, index, name) != count) l_fail(L, "%s must be an array of %d numbers", name, count);
  read_numbers(L, index, name, out, count);
}

// Brighter than any likely HDR tint.
static const double LEAST_BYTE = 16;

// Once in all, since finding the user's line would slow each call that draws.
static void warn_of_bytes(lua_State *L, const double rgba[4]) {
  static _Thread_local bool told;
  if (told) return;
  for (int c = 0; c < 3; c++)
    if (rgba[c] < 0 || rgba[c] > 255 || rgba[c] != floor(rgba[c])) return;
  told = true;
  l_warn(L, "a colour's numbers run from 0 to 1; divide by 255, or write \"rgb(255, 128, 0)\"");
}

int l_color(lua_State *L, int index, const char *name, double rgba[4]) {
  if (lua_type(L, index) == LUA_TSTRING) {
    int channels = lilt_color_parse(l_string(L, index, name), rgba);
    if (!channels)
      l_fail(L, "%s must be like \"#rrggbb\", a CSS colour's name, rgb(), hsl() or oklch(), not \"%.60s\"",
             name, lua_tostring(L, index));
    return channels;
  }
  lua_Integer channels = l_length(L, index, name);
  if (channels != 3 && channels != 4)
    l_fail(L, "%s must be text such as \"#rrggbb\" or \"teal\", or an array of 3 or 4 numbers", name);
  rgba[3] = 1;
  read_numbers(L, index, name, rgba, (int)channels);
  if (rgba[0] > LEAST_BYTE || rgba[1] > LEAST_BYTE || rgba[2] > LEAST_BYTE) warn_of_bytes(L, rgba);
  return (int)channels;
}

uint32_t l_keys(lua_State *L, int table, const char *kind, const char *const *keys) {
  table = lua_absindex(L, table);
  if (!lua_istable(L, table)) l_fail(L, "a table of %ss is needed, not %s", kind, l_type_name(L, table));
  uint32_t found = 0;
  for (lua_pushnil(L); lua_next(L, table); lua_pop(L, 1)) {
    if (lua_type(L, -2) != LUA_TSTRING)
      l_fail(L, "each %s needs a name, but one has a %s as its key", kind, luaL_typename(L, -2));
    found |= UINT32_C(1) << find(L, l_string(L, -2, kind), kind, keys);
  }
  if (!lua_getmetatable(L, table)) return found;
  lua_pop(L, 1);
  for (int i = 0; keys[i]; i++, lua_pop(L, 1))
    if (lua_getfield(L, table, keys[i]) != LUA_TNIL) found |= UINT32_C(1) << i;
  return found;
}

double l_number_field(lua_State *L, int table, const char *key, double fallback) {
  lua_getfield(L, table, key);
  double value = l_optional_number(L, -1, key, fallback);
  lua_pop(L, 1);
  return value;
}

double l_required_field(lua_State *L, int table, const char *key) {
  lua_getfield(L, table, key);
  double value = l_number(L, -1, key);
  lua_pop(L, 1);
  return value;
}

bool l_boolean_field(lua_State *L, int table, const char *key, bool fallback) {
  bool given = lua_getfield(L, table, key) != LUA_TNIL;
  if (given) l_expect(L, -1, key, LUA_TBOOLEAN);
  bool value = given ? lua_toboolean(L, -1) : fallback;
  lua_pop(L, 1);
  return value;
}

int l_choice_field(lua_State *L, int table, const char *key, const char *const *names) {
  int choice = lua_getfield(L, table, key) == LUA_TNIL ? 0 : l_choice(L, -1, key, names);
  lua_pop(L, 1);
  return choice;
}

void l_push_vector(lua_State *L, const double *values, int count) {
  lua_createtable(L, count, 0);
  for (int i = 0; i < count; i++) {
    lua_pushnumber(L, values[i]);
    lua_rawseti(L, -2, i + 1);
  }
}

void l_set_number(lua_State *L, const char *key, double value) {
  lua_pushnumber(L, value);
  lua_setfield(L, -2, key);
}

void l_set_integer(lua_State *L, const char *key, lua_Integer value) {
  lua_pushinteger(L, value);
  lua_setfield(L, -2, key);
}

void l_set_string(lua_State *L, const char *key, const char *value) {
  lua_pushstring(L, value);
  lua_setfield(L, -2, key);
}

void l_set_boolean(lua_State *L, const char *key, bool value) {
  lua_pushboolean(L, value);
  lua_setfield(L, -2, key);
}
