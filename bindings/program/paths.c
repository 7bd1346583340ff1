// The methods of `g` that fill and stroke paths, and their paints.
#include "path/path.h"
#include "program.h"

#include <math.h>

static lilt_point point_field(lua_State *L, int table, const char *key, lilt_point fallback) {
  double xy[] = {fallback.x, fallback.y};
  if (lua_getfield(L, table, key) != LUA_TNIL) l_vector(L, lua_gettop(L), key, xy, 2);
  lua_pop(L, 1);
  return (lilt_point){xy[0], xy[1]};
}

static void read_stops(lua_State *L, int table, lilt_gradient *gradient) {
  lua_getfield(L, table, "colors");
  lua_Integer count = l_length(L, -1, "colors");
  if (count < 1 || count > LILT_MAX_STOPS)
    l_fail(L, "a gradient's colors must be a list of 1 to %d", LILT_MAX_STOPS);
  gradient->count = (int)count;
  double stops[LILT_MAX_STOPS];
  for (int i = 0; i < count; i++, lua_pop(L, 1)) {
    lua_geti(L, -1, i + 1);
    gradient->colors[i] = l_ink(L, lua_gettop(L), "each of a gradient's colors");
    stops[i] = i / fmax((double)count - 1, 1);
  }
  if (lua_getfield(L, table, "stops") != LUA_TNIL)
    l_vector(L, lua_gettop(L), "stops", stops, gradient->count);
  for (int i = 0; i < count; i++)
    gradient->stops[i] = (float)lilt_clamp(stops[i], i ? gradient->stops[i - 1] : 0, 1);
  lua_pop(L, 2);
}

static void read_gradient(lua_State *L, int table, lilt_gradient *gradient) {
  static const char *const keys[] = {"from",   "to",    "center", "radius",    "focus",
                                     "colors", "stops", "spread", "transform", NULL};
  static const char *const spreads[] = {"pad", "repeat", "reflect", NULL};
  enum { FROM = 1, TO = 2, CENTER = 4, RADIUS = 8, FOCUS = 16 };
  uint32_t shape = l_keys(L, table, "field of a gradient", keys) & (FROM | TO | CENTER | RADIUS | FOCUS);
  gradient->is_radial = (shape & ~FOCUS) == (CENTER | RADIUS);
  if (!gradient->is_radial && shape != (FROM | TO))
    l_fail(L, "a gradient needs from and to, or center and radius");
  lilt_point zero = {0, 0}, origin = point_field(L, table, gradient->is_radial ? "center" : "from", zero);
  lilt_point to = point_field(L, table, "to", origin), focus = point_field(L, table, "focus", origin);
  double radius = fmax(l_number_field(L, table, "radius", 0), 0), x = to.x - origin.x + radius,
         y = to.y - origin.y;
  gradient->placement = (lilt_affine){x, y, -y, x, origin.x, origin.y};
  gradient->focus =
      radius > 0 ? (lilt_point){(focus.x - origin.x) / radius, (focus.y - origin.y) / radius} : zero;
  gradient->spread = l_choice_field(L, table, "spread", spreads);
  if (lua_getfield(L, table, "transform") != LUA_TNIL) {
    double m[6];
    l_vector(L, lua_gettop(L), "transform", m, 6);
    gradient->placement =
        lilt_affine_multiply((lilt_affine){m[0], m[1], m[2], m[3], m[4], m[5]}, gradient->placement);
  }
  lua_pop(L, 1);
  read_stops(L, table, gradient);
}

lilt_paint l_paint(lua_State *L, int index, lilt_gradient *gradient) {
  int top = lua_gettop(L);
  bool is_gradient = lua_istable(L, index) && lua_getfield(L, index, "colors") != LUA_TNIL;
  lua_settop(L, top);
  if (!is_gradient) return (lilt_paint){.color = l_ink(L, index, "color")};
  read_gradient(L, index, gradient);
  return (lilt_paint){{1, 1, 1, 1}, gradient};
}

// As in SVG, an odd number of lengths is repeated.
static void read_dashes(lua_State *L, int table, lilt_stroke *stroke) {
  int type = lua_getfield(L, table, "dash"), dash = lua_gettop(L);
  if (type == LUA_TNIL) return;
  lua_Integer count = type == LUA_TNUMBER ? 1 : l_length(L, dash, "dash");
  if (count < 0 || count > LILT_MAX_DASH_LENGTHS / 2)
    l_fail(L, "dash must be a length, or a list of up to %d", LILT_MAX_DASH_LENGTHS / 2);
  if (type == LUA_TNUMBER) {
    stroke->dashes[0] = l_number(L, dash, "dash");
  } else {
    l_vector(L, dash, "dash", stroke->dashes, (int)count);
  }
  stroke->dash_count = (size_t)(count % 2 ? 2 * count : count);
  for (size_t i = 0; i < stroke->dash_count; i++)
    stroke->dashes[i] = lilt_clamp(stroke->dashes[i % (size_t)count], 0, LILT_PATH_REACH);
}

// Easings overshoot, so shares outside 0..1 or out of order are no mistake.
static void read_stroke(lua_State *L, int table, lilt_stroke *stroke) {
  static const char *const keys[] = {"from", "to", "cap", "join", "miter_limit", "dash", "dash_offset", NULL};
  static const char *const caps[] = {"round", "butt", "square", NULL};
  static const char *const joins[] = {"round", "miter", "bevel", NULL};
  l_keys(L, table, "option", keys);
  double from = lilt_clamp(l_number_field(L, table, "from", 0), 0, 1);
  double to = lilt_clamp(l_number_field(L, table, "to", 1), 0, 1);
  stroke->from = fmin(from, to);
  stroke->to = fmax(from, to);
  stroke->cap = l_choice_field(L, table, "cap", caps);
  stroke->join = l_choice_field(L, table, "join", joins);
  stroke->miter_limit = lilt_clamp(l_number_field(L, table, "miter_limit", 4), 1, 1e6);
  stroke->dash_offset = l_number_field(L, table, "dash_offset", 0);
  read_dashes(L, table, stroke);
}

// Reading the arguments may run a script's metamethods, so the canvas and the path are taken last.
static int l_fill(lua_State *L) {
  static const char *const keys[] = {"rule", NULL};
  static const char *const rules[] = {"nonzero", "evenodd", NULL};
  l_drawing(L);
  lua_settop(L, 4);
  lilt_gradient gradient;
  lilt_paint paint = l_paint(L, 3, &gradient);
  bool even_odd = !lua_isnil(L, 4) && l_keys(L, 4, "option", keys) && l_choice_field(L, 4, "rule", rules);
  lilt_error error;
  l_check(L, lilt_canvas_fill(l_drawing(L), l_object(L, 2, "path", &l_path_class), even_odd, paint, &error),
          &error);
  return 0;
}

static int l_stroke(lua_State *L) {
  l_drawing(L);
  lua_settop(L, 5);
  lilt_gradient gradient;
  lilt_paint paint = l_paint(L, 3, &gradient);
  lilt_stroke stroke = {.thickness = fmin(l_optional_number(L, 4, "thickness", 1), LILT_PATH_REACH), .to = 1};
  if (!lua_isnil(L, 5)) read_stroke(L, 5, &stroke);
  lilt_error error;
  l_check(L, lilt_canvas_stroke(l_drawing(L), l_object(L, 2, "path", &l_path_class), &stroke, paint, &error),
          &error);
  return 0;
}

const luaL_Reg l_path_methods[] = {{"fill", l_fill}, {"stroke", l_stroke}, {NULL, NULL}};
