// The methods of `g` that draw shapes.
#include "program.h"

#include <math.h>

static lilt_box circle_box(lua_State *L) {
  double x = l_number(L, 2, "x"), y = l_number(L, 3, "y");
  double radius = l_number(L, 4, "radius");
  // Easings overshoot, so a radius below zero is no mistake.
  radius = radius > 0 ? radius : 0;
  return (lilt_box){.rect = {x - radius, y - radius, 2 * radius, 2 * radius}, .radius = radius};
}

static int l_clear(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  if (lua_isnoneornil(L, 2)) l_fail(L, "g:clear needs a color");
  lilt_canvas_clear(canvas, l_ink(L, 2, "color"));
  return 0;
}

static int l_fill_rect(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = {.rect = l_rect(L, 2), .radius = l_optional_number(L, 7, "radius", 0)};
  lilt_canvas_box(canvas, box, l_ink(L, 6, "color"));
  return 0;
}

static int l_stroke_rect(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = {.rect = l_rect(L, 2),
                  .radius = l_optional_number(L, 7, "radius", 0),
                  .outline = l_optional_number(L, 8, "thickness", 1)};
  lilt_rgba color = l_ink(L, 6, "color");
  if (box.outline > 0) lilt_canvas_box(canvas, box, color);
  return 0;
}

static int l_gradient(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = {.rect = l_rect(L, 2), .radius = l_optional_number(L, 8, "radius", 0)};
  lilt_rgba from = l_ink(L, 6, "from"), to = l_ink(L, 7, "to");
  lilt_canvas_gradient(canvas, box, from, to, l_optional_number(L, 9, "angle", LILT_PI / 2));
  return 0;
}

static int l_shadow(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = {.rect = l_rect(L, 2), .blur = l_optional_number(L, 8, "blur", 16)};
  // Blurring rounds a corner, and without that a crease would show along the diagonal.
  box.radius = hypot(fmax(0, l_optional_number(L, 7, "radius", 0)), 0.8 * box.blur);
  lilt_canvas_box(canvas, box, l_ink(L, 6, "color"));
  return 0;
}

static int l_circle(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = circle_box(L);
  lilt_canvas_box(canvas, box, l_ink(L, 5, "color"));
  return 0;
}

static int l_stroke_circle(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = circle_box(L);
  lilt_rgba color = l_ink(L, 5, "color");
  box.outline = l_optional_number(L, 6, "thickness", 1);
  if (box.outline > 0) lilt_canvas_box(canvas, box, color);
  return 0;
}

static int l_glow(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_box box = circle_box(L);
  // A disc of half the radius, blurred by as much, is whole at the centre and gone at the radius.
  double half = box.radius / 2;
  box.rect = (lilt_rect){box.rect.x + half, box.rect.y + half, 2 * half, 2 * half};
  box.blur = half;
  lilt_canvas_box(canvas, box, l_ink(L, 5, "color"));
  return 0;
}

static int l_line(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_point ends[] = {{l_number(L, 2, "x1"), l_number(L, 3, "y1")},
                       {l_number(L, 4, "x2"), l_number(L, 5, "y2")}};
  lilt_rgba color = l_ink(L, 6, "color");
  lilt_canvas_polyline(canvas, ends, 2, l_optional_number(L, 7, "thickness", 1), color);
  return 0;
}

// Reads no metamethods, so no script can draw, and move the path, meanwhile.
static const lilt_point *read_path(lua_State *L, lilt_canvas *canvas, size_t *count) {
  const lilt_buffer *buffer = l_test_object(L, 2, &l_buffer_class);
  if (buffer ? lilt_buffer_width(buffer) < 2 : !lua_istable(L, 2) || lua_rawlen(L, 2) % 2 != 0)
    l_fail(L, "points must be an array {x1, y1, x2, y2, ...}, or a buffer of width 2 or more");
  *count = buffer ? lilt_buffer_count(buffer) : lua_rawlen(L, 2) / 2;
  if (*count > LILT_MAX_ELEMENTS) l_fail(L, "a path has at most %d points", LILT_MAX_ELEMENTS);
  lilt_error error;
  lilt_point *path = lilt_canvas_scratch(canvas, *count, &error);
  if (!path) l_fail(L, "%s", error.message);
  if (buffer) {
    const float *x = lilt_buffer_plane(buffer, 0), *y = lilt_buffer_plane(buffer, 1);
    for (size_t i = 0; i < *count; i++) path[i] = (lilt_point){x[i], y[i]};
    return path;
  }
  for (size_t i = 0; i < *count; i++) {
    lua_rawgeti(L, 2, 2 * (lua_Integer)i + 1);
    lua_rawgeti(L, 2, 2 * (lua_Integer)i + 2);
    path[i] = (lilt_point){l_number(L, -2, "each x in points"), l_number(L, -1, "each y in points")};
    lua_pop(L, 2);
  }
  return path;
}

static int l_polyline(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_rgba color = l_ink(L, 3, "color");
  double thickness = l_optional_number(L, 4, "thickness", 1);
  size_t count;
  const lilt_point *path = read_path(L, canvas, &count);
  lilt_canvas_polyline(canvas, path, count, thickness, color);
  return 0;
}

static int l_polygon(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_rgba color = l_ink(L, 3, "color");
  size_t count;
  const lilt_point *path = read_path(L, canvas, &count);
  lilt_error error;
  l_check(L, lilt_canvas_polygon(canvas, path, count, color, &error), &error);
  return 0;
}

static int l_plot(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  lilt_rect rect = l_rect(L, 3);
  lilt_rgba color = l_ink(L, 7, "color");
  double thickness = l_optional_number(L, 8, "thickness", 2);
  lilt_error error;
  l_check(L, lilt_canvas_plot(canvas, l_ease(L, 2), rect, thickness, color, &error), &error);
  return 0;
}

static int l_points(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  const lilt_buffer *radii = l_test_object(L, 3, &l_buffer_class);
  double radius = radii ? 1 : l_optional_number(L, 3, "radius", 1);
  const lilt_buffer *colors = l_test_object(L, 4, &l_buffer_class);
  lilt_rgba color = colors ? (lilt_rgba){1, 1, 1, 1} : l_ink(L, 4, "color");
  const lilt_buffer *positions = l_object(L, 2, "points", &l_buffer_class);
  lilt_error error;
  l_check(L, lilt_canvas_points(canvas, positions, radius, radii, color, colors, &error), &error);
  return 0;
}

const luaL_Reg l_shape_methods[] = {
    {"clear", l_clear},
    {"rect", l_fill_rect},
    {"stroke_rect", l_stroke_rect},
    {"gradient", l_gradient},
    {"shadow", l_shadow},
    {"circle", l_circle},
    {"stroke_circle", l_stroke_circle},
    {"glow", l_glow},
    {"line", l_line},
    {"polyline", l_polyline},
    {"polygon", l_polygon},
    {"plot", l_plot},
    {"points", l_points},
    {NULL, NULL},
};
