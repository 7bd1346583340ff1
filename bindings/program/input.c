#include "app/input.h"
#include "program.h"

static const char *const type_names[] = {"key",  "key_up", "text",   "down",  "up",
                                         "move", "wheel",  "expose", "close", "interrupt"};

static int l_poll(lua_State *L) {
  lilt_input input;
  if (!lilt_input_poll(&input)) return 0;
  lua_createtable(L, 0, 12);
  l_set_string(L, "type", type_names[input.type]);
  l_set_number(L, "stamp", input.stamp);
  l_set_boolean(L, "shift", input.shift);
  l_set_boolean(L, "ctrl", input.ctrl);
  l_set_boolean(L, "alt", input.alt);
  l_set_boolean(L, "super", input.super);
  if (input.type <= LILT_INPUT_TEXT) {
    l_set_string(L, input.type == LILT_INPUT_TEXT ? "text" : "key", input.text);
    l_set_boolean(L, "repeated", input.repeated);
  } else if (input.type <= LILT_INPUT_WHEEL) {
    l_set_string(L, "button", input.button);
    l_set_number(L, "x", input.x);
    l_set_number(L, "y", input.y);
    l_set_number(L, "dx", input.dx);
    l_set_number(L, "dy", input.dy);
    l_set_integer(L, "clicks", input.clicks);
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
