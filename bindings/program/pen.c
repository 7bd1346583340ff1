// The methods of `g` that change how later calls draw.
#include "path/path.h"
#include "program.h"

static int l_push(lua_State *L) {
  if (!lilt_canvas_push(l_drawing(L)))
    l_fail(L, "g:push() is nested more than %d deep: is a g:pop() missing?", LILT_MAX_PUSHES);
  return 0;
}

static int l_pop(lua_State *L) {
  if (!lilt_canvas_pop(l_drawing(L))) l_fail(L, "g:pop() has no g:push() to match");
  return 0;
}

static int l_translate(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  double x = l_number(L, 2, "x");
  lilt_canvas_translate(canvas, x, l_number(L, 3, "y"));
  return 0;
}

static int l_rotate(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_canvas_rotate(canvas, l_number(L, 2, "angle"));
  return 0;
}

static int l_scale(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  double x = l_number(L, 2, "x");
  lilt_canvas_scale(canvas, x, l_optional_number(L, 3, "y", x));
  return 0;
}

static int l_transform(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_canvas_transform(canvas, l_affine(L, 2));
  return 0;
}

static int l_opacity(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_canvas_opacity(canvas, l_number(L, 2, "opacity"));
  return 0;
}

static int l_blend(lua_State *L) {
  static const char *const modes[] = {"normal", "add", NULL};
  lilt_canvas *canvas = l_drawing(L);
  lilt_canvas_additive(canvas, l_choice(L, 2, "blend mode", modes) == 1);
  return 0;
}

static int l_clip(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_error error;
  l_check(L, lilt_canvas_clip(canvas, l_rect(L, 2), &error), &error);
  return 0;
}

static int l_draw_calls(lua_State *L) {
  lua_pushinteger(L, lilt_canvas_draw_calls(l_drawing(L)));
  return 1;
}

const luaL_Reg l_pen_methods[] = {
    {"push", l_push},           {"pop", l_pop},     {"translate", l_translate},
    {"rotate", l_rotate},       {"scale", l_scale}, {"opacity", l_opacity},
    {"blend", l_blend},         {"clip", l_clip},   {"draw_calls", l_draw_calls},
    {"transform", l_transform}, {NULL, NULL},
};
