#include "app/input.h"
#include "program.h"

static const char *const type_names[] = {"key",  "key_up", "text",   "down",  "up",
                                         "move", "wheel",  "expose", "close", "interrupt"};

static void set_string(lua_State *L, const char *key, const char *value) {
  lua_pushstring(L, value);
  lua_setfield(L, -2, key);
}

static void set_number(lua_State *L, const char *key, double value) {
  lua_pushnumber(L, value);
  lua_setfield(L, -2, key);
}

static void set_boolean(lua_State *L, const char *key, bool value) {
  lua_pushboolean(L, value);
  lua_setfield(L, -2, key);
}

static int l_poll(lua_State *L) {
  lilt_input input;
  if (!lilt_input_poll(&input)) return 0;
  lua_createtable(L, 0, 12);
  set_string(L, "type", type_names[input.type]);
  set_number(L, "stamp", input.stamp);
  set_boolean(L, "shift", input.shift);
  set_boolean(L, "ctrl", input.ctrl);
  set_boolean(L, "alt", input.alt);
  set_boolean(L, "super", input.super);
  if (input.type <= LILT_INPUT_TEXT) {
    set_string(L, input.type == LILT_INPUT_TEXT ? "text" : "key", input.text);
    set_boolean(L, "repeated", input.repeated);
  } else if (input.type <= LILT_INPUT_WHEEL) {
    set_string(L, "button", input.button);
    set_number(L, "x", input.x);
    set_number(L, "y", input.y);
    set_number(L, "dx", input.dx);
    set_number(L, "dy", input.dy);
    lua_pushinteger(L, input.clicks);
    lua_setfield(L, -2, "clicks");
  }
  return 1;
}

static int l_catch_signals(lua_State *L) {
  (void)L;
  lilt_input_catch_signals();
  return 0;
}

static const luaL_Reg functions[] = {{"poll", l_poll}, {"catch_signals", l_catch_signals}, {NULL, NULL}};

void l_open_input(lua_State *L) { luaL_setfuncs(L, functions, 0); }
