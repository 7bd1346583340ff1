// The methods of `g` that draw and measure text.
#include "gfx/text/text.h"
#include "program.h"

static lilt_text_style read_style(lua_State *L, int index) {
  static const char *const keys[] = {"size", "weight", "mono", "align", "valign", NULL};
  static const char *const weights[] = {"regular", "medium", "bold", NULL};
  static const char *const aligns[] = {"left", "center", "right", NULL};
  static const char *const valigns[] = {"top", "middle", "bottom", "baseline", NULL};
  lilt_text_style style = {.size = 16};
  if (!lua_istable(L, index)) {
    style.size = l_optional_number(L, index, "size", style.size);
    return style;
  }
  l_keys(L, index, "text style", keys);
  style.size = l_number_field(L, index, "size", style.size);
  style.mono = l_boolean_field(L, index, "mono", false);
  style.weight = l_choice_field(L, index, "weight", weights);
  style.align = l_choice_field(L, index, "align", aligns);
  style.valign = l_choice_field(L, index, "valign", valigns);
  return style;
}

static const char *read_text(lua_State *L, size_t *length) {
  if (lua_type(L, 2) != LUA_TNUMBER) l_expect(L, 2, "text", LUA_TSTRING);
  return lua_tolstring(L, 2, length);
}

static int l_text(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  size_t length;
  const char *text = read_text(L, &length);
  lilt_point at = {l_number(L, 3, "x"), l_number(L, 4, "y")};
  lilt_rgba color = l_ink(L, 5, "color");
  lilt_text_style style = read_style(L, 6);
  lilt_error error;
  l_check(L, lilt_canvas_text(canvas, text, length, at, &style, color, &error), &error);
  return 0;
}

static int l_measure(lua_State *L) {
  lilt_canvas *canvas = l_canvas(L);
  size_t length;
  const char *text = read_text(L, &length);
  lilt_text_style style = read_style(L, 3);
  lilt_point size;
  lilt_error error;
  l_check(L, lilt_canvas_measure(canvas, text, length, &style, &size, &error), &error);
  lua_pushnumber(L, size.x);
  lua_pushnumber(L, size.y);
  return 2;
}

const luaL_Reg l_text_methods[] = {{"text", l_text}, {"measure", l_measure}, {NULL, NULL}};

void l_open_text(lua_State *L) { (void)L; }
