#include "api.h"

static const l_class ease_class;

lilt_ease *l_ease(lua_State *L, int index) { return l_resolve(L, index, "ease", &ease_class); }

static lilt_ease *self(lua_State *L) { return l_object(L, 1, "self", &ease_class); }

// Makes the owner, and then fills it by an expression that may use `error`.
#define RETURN_EASE(expression)                                                                              \
  lilt_error error;                                                                                          \
  void **slot = l_new_object(L, &ease_class);                                                                \
  l_check(L, (*slot = (expression)) != NULL, &error);                                                        \
  return 1

static int l_ease_new(lua_State *L) {
  const char *text = l_string(L, 1, "ease");
  RETURN_EASE(lilt_ease_new(text, &error));
}

static int l_ease_hermite(lua_State *L) {
  double c1 = l_number(L, 1, "c1"), c2 = l_number(L, 2, "c2");
  RETURN_EASE(lilt_ease_hermite(c1, c2, &error));
}

static int l_ease_bezier(lua_State *L) {
  double x1 = l_number(L, 1, "x1"), y1 = l_number(L, 2, "y1"), x2 = l_number(L, 3, "x2"),
         y2 = l_number(L, 4, "y2");
  RETURN_EASE(lilt_ease_bezier(x1, y1, x2, y2, &error));
}

static int l_ease_steps(lua_State *L) {
  static const char *const names[] = {"jump-end", "jump-start", "jump-none", "jump-both",
                                      "end",      "start",      NULL};
  double count = l_number(L, 1, "count");
  int jump = lua_isnoneornil(L, 2) ? LILT_JUMP_END : l_choice(L, 2, "position", names) % 4;
  RETURN_EASE(lilt_ease_steps(count, (lilt_jump)jump, &error));
}

static int l_ease_back(lua_State *L) {
  double overshoot = l_optional_number(L, 1, "overshoot", 1.70158);
  RETURN_EASE(lilt_ease_back(overshoot, &error));
}

static int l_ease_elastic(lua_State *L) {
  double amplitude = l_optional_number(L, 1, "amplitude", 1), period = l_optional_number(L, 2, "period", 0.3);
  RETURN_EASE(lilt_ease_elastic(amplitude, period, &error));
}

static int l_ease_spring(lua_State *L) {
  lilt_spring spring = l_spring(L, 1);
  RETURN_EASE(lilt_ease_spring(&spring, &error));
}

// Calls the function at index 1. A fault is left on the stack, as text.
static bool call_curve(void *context, double t, double *value) {
  lua_State *L = context;
  lua_pushvalue(L, 1);
  lua_pushnumber(L, t);
  if (lua_pcall(L, 1, 1, 0) != LUA_OK) return false;
  if (lua_type(L, -1) != LUA_TNUMBER) {
    lua_pushboolean(L, false);
    return false;
  }
  *value = lua_tonumber(L, -1);
  lua_pop(L, 1);
  return true;
}

static int l_ease_sample(lua_State *L) {
  l_expect(L, 1, "a curve", LUA_TFUNCTION);
  lua_settop(L, 1);
  lilt_error error;
  void **slot = l_new_object(L, &ease_class);
  if ((*slot = lilt_ease_sample(call_curve, L, &error))) return 1;
  if (lua_gettop(L) == 4) l_fail(L, "%s: it must return a number, not %s", error.message, l_type_name(L, 3));
  if (lua_gettop(L) == 3) {
    // The function's own position comes first, since that is the line to mend.
    lua_pushfstring(L, "%s (%s)", luaL_tolstring(L, 3, NULL), error.message);
    return lua_error(L);
  }
  l_fail(L, "%s", error.message);
}

static int l_ease_reverse(lua_State *L) {
  lilt_ease *ease = self(L);
  RETURN_EASE(lilt_ease_reverse(ease, &error));
}

static int l_ease_mirror(lua_State *L) {
  lilt_ease *ease = self(L);
  RETURN_EASE(lilt_ease_mirror(ease, &error));
}

static int l_ease_copy(lua_State *L) {
  const lilt_ease *ease = self(L);
  RETURN_EASE(lilt_ease_copy(ease, &error));
}

// Makes the first easing a copy of the second.
static int l_ease_assign(lua_State *L) {
  lilt_error error;
  lilt_ease *ease = self(L), *copy = lilt_ease_copy(l_object(L, 2, "source", &ease_class), &error);
  l_check(L, copy != NULL, &error);
  lilt_ease_swap(ease, copy);
  lilt_ease_release(copy);
  return 0;
}

static int l_ease_at(lua_State *L) {
  const lilt_ease *ease = self(L);
  bool infinite = lua_type(L, 2) == LUA_TNUMBER && __builtin_isinf(lua_tonumber(L, 2));
  lua_pushnumber(L, lilt_ease_at(ease, infinite ? lua_tonumber(L, 2) : l_number(L, 2, "t")));
  return 1;
}

static void release_text(void *text) { lilt_text_free(text); }

static const l_class text_class = {.name = "lilt.CssText", .release = release_text};

static int l_ease_to_css(lua_State *L) {
  const lilt_ease *ease = self(L);
  double tolerance = l_optional_number(L, 2, "tolerance", 0.001);
  lilt_error error;
  void **slot = l_new_object(L, &text_class);
  l_check(L, (*slot = lilt_ease_to_css(ease, tolerance, &error)) != NULL, &error);
  lua_pushstring(L, *slot);
  return 1;
}

static int l_ease_names(lua_State *L) {
  lua_newtable(L);
  for (size_t i = 0; lilt_ease_name(i); i++) {
    lua_pushstring(L, lilt_ease_name(i));
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
  return 1;
}

static void release(void *ease) { lilt_ease_release(ease); }

static const luaL_Reg methods[] = {{"__call", l_ease_at},
                                   {"reverse", l_ease_reverse},
                                   {"mirror", l_ease_mirror},
                                   {"to_css", l_ease_to_css},
                                   {NULL, NULL}};

static const l_class ease_class = {.name = "lilt.Easing", .release = release, .methods = methods};

void l_open_ease(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"new", l_ease_new},       {"hermite", l_ease_hermite}, {"bezier", l_ease_bezier},
      {"steps", l_ease_steps},   {"back", l_ease_back},       {"elastic", l_ease_elastic},
      {"spring", l_ease_spring}, {"sample", l_ease_sample},   {"copy", l_ease_copy},
      {"assign", l_ease_assign}, {"names", l_ease_names},     {NULL, NULL}};
  l_define_class(L, &ease_class);
  l_define_class(L, &text_class);
  luaL_newlib(L, functions);
  l_know_names(L, &ease_class);
  lua_setfield(L, -2, "by_name");
  lua_setfield(L, -2, "ease");
}
