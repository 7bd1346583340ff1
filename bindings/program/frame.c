// The object `g`, the frames in which it may draw, and the arguments that its methods share.
#include "app/window.h"
#include "program.h"

static bool drawing;

bool l_is_drawing(void) { return drawing; }

lilt_canvas *l_canvas(lua_State *L) {
  if (!lua_istable(L, 1) || lua_rawlen(L, 1) > 0)
    l_fail(L, "call g's methods with a colon, as in g:rect(...)");
  lilt_canvas *canvas = lilt_window_canvas();
  if (!canvas) l_fail(L, "the window is not open yet");
  return canvas;
}

lilt_canvas *l_drawing(lua_State *L) {
  if (!drawing) l_fail(L, "g can draw only while draw(state, g) runs");
  return l_canvas(L);
}

lilt_rgba l_ink(lua_State *L, int index, const char *name) {
  double c[4] = {1, 1, 1, 1};
  if (!lua_isnoneornil(L, index) && l_color(L, index, name, c) < 4) c[3] = 1;
  return (lilt_rgba){(float)lilt_clamp(c[0], 0, 1), (float)lilt_clamp(c[1], 0, 1),
                     (float)lilt_clamp(c[2], 0, 1), (float)lilt_clamp(c[3], 0, 1)};
}

lilt_rect l_rect(lua_State *L, int index) {
  lilt_rect rect;
  rect.x = l_number(L, index, "x");
  rect.y = l_number(L, index + 1, "y");
  rect.width = l_number(L, index + 2, "width");
  rect.height = l_number(L, index + 3, "height");
  return rect;
}

static lilt_canvas *idle_canvas(lua_State *L) {
  lilt_canvas *canvas = lilt_window_canvas();
  if (!canvas || drawing) l_fail(L, "a frame needs an open window, and the former frame ended");
  return canvas;
}

static int push_graphics(lua_State *L, lilt_window_size size) {
  drawing = true;
  lua_pushvalue(L, lua_upvalueindex(1));
  l_set_integer(L, "width", size.width);
  l_set_integer(L, "height", size.height);
  l_set_number(L, "density", size.density);
  return 1;
}

static int l_begin_window(lua_State *L) {
  lilt_window_size size = lilt_window_measure();
  lilt_canvas_begin_window(idle_canvas(L), size.pixel_width, size.pixel_height, size.density);
  return push_graphics(L, size);
}

static int l_begin_frame(lua_State *L) {
  lilt_canvas *canvas = idle_canvas(L);
  if (lua_toboolean(L, 1)) {
    l_begin_window(L);
    lilt_canvas_show_kept(canvas);
    return 1;
  }
  lilt_window_size size = lilt_window_measure_picture();
  lilt_error error;
  l_check(L, lilt_canvas_begin(canvas, size.pixel_width, size.pixel_height, size.density, &error), &error);
  return push_graphics(L, size);
}

static int l_end_frame(lua_State *L) {
  lilt_canvas *canvas = lilt_window_canvas();
  if (drawing) lilt_canvas_end(canvas, lua_toboolean(L, 1));
  lua_pushinteger(L, drawing ? lilt_canvas_draw_calls(canvas) : 0);
  drawing = false;
  return 1;
}

static int l_open_pushes(lua_State *L) {
  lua_pushinteger(L, drawing ? lilt_canvas_depth(lilt_window_canvas()) : 0);
  return 1;
}

// For `g`: the six numbers of its transform and the four edges of its clip, in device pixels.
static int l_placement(lua_State *L) {
  lilt_bounds clip;
  lilt_affine m = lilt_canvas_placement(l_drawing(L), &clip);
  double numbers[] = {m.a, m.b, m.c, m.d, m.e, m.f, clip.left, clip.top, clip.right, clip.bottom};
  for (size_t i = 0; i < LILT_COUNT(numbers); i++) lua_pushnumber(L, numbers[i]);
  return LILT_COUNT(numbers);
}

static int l_rasterized(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_canvas_rasterized(l_canvas(L)));
  return 1;
}

static int l_unknown_member(lua_State *L) {
  l_expect(L, 1, "g", LUA_TTABLE);
  const char *name = l_string(L, 2, "a member of g"), *names[64] = {0};
  size_t count = 0;
  for (lua_pushnil(L); count < LILT_COUNT(names) - 1 && lua_next(L, 1); lua_pop(L, 1))
    if (lua_type(L, -2) == LUA_TSTRING) names[count++] = lua_tostring(L, -2);
  l_fail_unknown(L, "drawing method", name, names);
}

static const luaL_Reg functions[] = {{"begin_frame", l_begin_frame},
                                     {"begin_window", l_begin_window},
                                     {"end_frame", l_end_frame},
                                     {"open_pushes", l_open_pushes},
                                     {"placement", l_placement},
                                     {"rasterized", l_rasterized},
                                     {NULL, NULL}};

// `g` is a plain table, so finding a method takes one lookup.
void l_open_frame(lua_State *L) {
  lua_newtable(L);
  luaL_setfuncs(L, l_image_methods, 0);
  luaL_setfuncs(L, l_layer_methods, 0);
  luaL_setfuncs(L, l_path_methods, 0);
  luaL_setfuncs(L, l_pen_methods, 0);
  luaL_setfuncs(L, l_scene_methods, 0);
  luaL_setfuncs(L, l_shape_methods, 0);
  luaL_setfuncs(L, l_text_methods, 0);
  lua_newtable(L);
  lua_pushcfunction(L, l_unknown_member);
  lua_setfield(L, -2, "__index");
  lua_setmetatable(L, -2);
  lua_pushvalue(L, -1);
  lua_setfield(L, -3, "graphics");
  luaL_setfuncs(L, functions, 1);
}
