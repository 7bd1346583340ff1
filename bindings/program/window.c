#include "app/window.h"
#include "program.h"

static int l_open(lua_State *L) {
  const char *title = l_string(L, 1, "title");
  int width = (int)l_integer(L, 2, "width", 1, LILT_MAX_IMAGE_SIDE);
  int height = (int)l_integer(L, 3, "height", 1, LILT_MAX_IMAGE_SIDE);
  double density = l_optional_number(L, 5, "density", 0);
  lilt_error error;
  bool opened = lilt_window_open(title, width, height, lua_toboolean(L, 4), density, &error);
  return l_push_outcome(L, opened, error.message);
}

static int l_size(lua_State *L) {
  if (!lilt_window_canvas()) l_fail(L, "the window is not open until setup runs");
  lilt_window_size size = lilt_window_measure_picture();
  lua_pushinteger(L, size.width);
  lua_pushinteger(L, size.height);
  return 2;
}

static int set_size(lua_State *L, void (*set)(int width, int height)) {
  int width = (int)l_integer(L, 1, "width", 1, LILT_MAX_IMAGE_SIDE);
  int height = (int)l_integer(L, 2, "height", 1, LILT_MAX_IMAGE_SIDE);
  set(width, height);
  return 0;
}

static int l_resize(lua_State *L) { return set_size(L, lilt_window_resize); }

static int l_set_picture_size(lua_State *L) { return set_size(L, lilt_window_set_picture_size); }

static int l_refresh_rate(lua_State *L) {
  lua_pushinteger(L, lilt_window_refresh_rate());
  return 1;
}

static int l_present(lua_State *L) {
  (void)L;
  lilt_window_present();
  return 0;
}

static int l_set_title(lua_State *L) {
  lilt_window_set_title(l_string(L, 1, "title"));
  return 0;
}

static int l_set_cursor(lua_State *L) {
  lilt_window_set_cursor(l_choice(L, 1, "cursor", lilt_cursor_names));
  return 0;
}

static int l_clipboard(lua_State *L) {
  lua_pushstring(L, lilt_window_clipboard());
  return 1;
}

static int l_set_clipboard(lua_State *L) {
  lilt_window_set_clipboard(l_string(L, 1, "text"));
  return 0;
}

static const luaL_Reg functions[] = {
    {"open_window", l_open},
    {"window_size", l_size},
    {"resize_window", l_resize},
    {"set_picture_size", l_set_picture_size},
    {"refresh_rate", l_refresh_rate},
    {"present", l_present},
    {"set_title", l_set_title},
    {"set_cursor", l_set_cursor},
    {"clipboard", l_clipboard},
    {"set_clipboard", l_set_clipboard},
    {NULL, NULL},
};

void l_open_window(lua_State *L) {
  luaL_setfuncs(L, functions, 0);
  l_set_integer(L, "max_side", LILT_MAX_IMAGE_SIDE);
}
