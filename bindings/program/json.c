// JSON text as Lua tables, for takes.
#include "program.h"

#include <jansson.h>

enum { MAX_DEPTH = 16 };

static void release(void *root) { json_decref(root); }

static const l_class json_class = {.name = "lilt.Json", .release = release};

static void push_value(lua_State *L, json_t *value, int depth) {
  if (depth > MAX_DEPTH) luaL_error(L, "it is nested more than %d deep", MAX_DEPTH);
  luaL_checkstack(L, 3, NULL);
  if (json_is_object(value)) {
    lua_createtable(L, 0, (int)json_object_size(value));
    for (void *field = json_object_iter(value); field; field = json_object_iter_next(value, field)) {
      push_value(L, json_object_iter_value(field), depth + 1);
      lua_setfield(L, -2, json_object_iter_key(field));
    }
  } else if (json_is_array(value)) {
    lua_createtable(L, (int)json_array_size(value), 0);
    for (size_t i = 0; i < json_array_size(value); i++) {
      json_t *item = json_array_get(value, i);
      push_value(L, json_is_null(item) ? json_false() : item, depth + 1);
      lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
  } else if (json_is_string(value)) {
    lua_pushlstring(L, json_string_value(value), json_string_length(value));
  } else if (json_is_number(value)) {
    lua_pushnumber(L, json_number_value(value));
  } else if (json_is_boolean(value)) {
    lua_pushboolean(L, json_is_true(value));
  } else {
    lua_pushnil(L);
  }
}

// Every number is a float. A null field is left out, and a null in an array is false, so that it is no gap.
static int l_parse_json(lua_State *L) {
  l_expect(L, 1, "text", LUA_TSTRING);
  void **slot = l_new_object(L, &json_class);
  json_error_t error;
  size_t flags = JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES;
  *slot = json_loadb(lua_tostring(L, 1), lua_rawlen(L, 1), flags, &error);
  if (!*slot) {
    lua_pushfstring(L, "line %d: %s", error.line, error.text);
    return lua_error(L);
  }
  push_value(L, *slot, 0);
  release(*slot);
  *slot = NULL;
  return 1;
}

void l_open_json(lua_State *L) {
  l_define_class(L, &json_class);
  lua_pushcfunction(L, l_parse_json);
  lua_setfield(L, -2, "parse_json");
}
