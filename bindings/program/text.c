// The methods of `g` that draw and measure text.
#include "text.h"
#include "app/window.h"

// The second argument: a lilt.text, or a string in the style at `style_index`. It holds until Lua next runs.
static const lilt_layout *read_layout(lua_State *L, int style_index) {
  if (lua_type(L, 2) == LUA_TUSERDATA) {
    const l_text *text = l_current_text(L, 2, "text");
    if (!lua_isnoneornil(L, style_index))
      l_fail(L, "a lilt.text has its style already; give it to lilt.text");
    return &text->layout;
  }
  size_t length;
  const char *string = l_text_string(L, 2, &length);
  lilt_text_style style = l_text_style(L, style_index);
  lilt_error error;
  const lilt_layout *layout = lilt_layouts_find(string, length, &style, &error);
  l_check(L, layout != NULL, &error);
  return layout;
}

static int l_draw_text(lua_State *L) {
  static lilt_pose *const at_rest[LILT_TEXT_LEVELS];
  l_drawing(L);
  lilt_point at = {l_number(L, 3, "x"), l_number(L, 4, "y")};
  lilt_rgba color = l_ink(L, 5, "color");
  const lilt_layout *layout = read_layout(L, 6);
  l_text *text = l_test_object(L, 2, &l_text_class);
  if (text) l_read_poses(L, 2, text);
  lilt_error error;
  l_check(L, lilt_canvas_text(l_drawing(L), layout, text ? text->poses : at_rest, at, color, &error), &error);
  return 0;
}

static int l_measure(lua_State *L) {
  l_canvas(L);
  const lilt_layout *layout = read_layout(L, 3);
  lua_pushnumber(L, layout->width);
  lua_pushnumber(L, layout->height);
  return 2;
}

static int l_snap_text(lua_State *L) {
  lilt_canvas *canvas = lilt_window_canvas();
  lua_pushboolean(L, canvas && lilt_canvas_snap_text(canvas, lua_toboolean(L, 1)));
  return 1;
}

static int l_layouts_made(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_layouts_made());
  return 1;
}

const luaL_Reg l_text_methods[] = {{"text", l_draw_text}, {"measure", l_measure}, {NULL, NULL}};

static const luaL_Reg functions[] = {
    {"new_text", l_text_new}, {"snap_text", l_snap_text}, {"layouts_made", l_layouts_made}, {NULL, NULL}};

void l_open_text(lua_State *L) {
  l_open_fonts(L);
  l_define_class(L, &l_text_class);
  luaL_setfuncs(L, functions, 0);
}
