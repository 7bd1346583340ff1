#include "core/spring/spring.h"
#include "api.h"

#include <string.h>

static const l_class spring_class, named_class;

enum { STIFFNESS = 1, DAMPING = 2, MASS = 4, DURATION = 8, BOUNCE = 16, TENSION = 32, FRICTION = 64 };
enum { BOUNCINESS = 128, SPEED = 256, CLAMP = 512 };
static const char *const KEYS[] = {"stiffness", "damping",    "mass",  "duration", "bounce", "tension",
                                   "friction",  "bounciness", "speed", "clamp",    NULL};

static bool only(uint32_t given, uint32_t family) { return (given & ~(family | CLAMP)) == 0; }

lilt_motion *l_named_spring(lua_State *L, int index) { return l_resolve(L, index, "spring", &named_class); }

// What is left out takes the default of the tool that the values come from.
lilt_spring l_spring(lua_State *L, int index) {
  if (lua_type(L, index) == LUA_TSTRING) return *lilt_spring_motion_get(l_named_spring(L, index));
  const lilt_spring *existing = l_test_object(L, index, &spring_class);
  if (existing) return *existing;
  index = lua_absindex(L, index);
  if (!lua_istable(L, index))
    l_fail(L, "spring must be a name, a spring or a table, not %s", l_type_name(L, index));
  uint32_t given = l_keys(L, index, "spring setting", KEYS);
  lilt_spring spring;
  lilt_error error;
  bool ok;
  if (only(given, STIFFNESS | DAMPING | MASS)) {
    ok = lilt_spring_physical(&spring, l_number_field(L, index, "stiffness", 170),
                              l_number_field(L, index, "damping", 26), l_number_field(L, index, "mass", 1),
                              &error);
  } else if (only(given, DURATION | BOUNCE)) {
    ok = lilt_spring_perceptual(&spring, l_number_field(L, index, "duration", 0.5),
                                l_number_field(L, index, "bounce", 0), &error);
  } else if (only(given, TENSION | FRICTION)) {
    ok = lilt_spring_origami(&spring, l_number_field(L, index, "tension", 40),
                             l_number_field(L, index, "friction", 7), &error);
  } else if (only(given, BOUNCINESS | SPEED)) {
    ok = lilt_spring_bouncy(&spring, l_number_field(L, index, "bounciness", 4),
                            l_number_field(L, index, "speed", 12), &error);
  } else {
    l_fail(L, "a spring takes one of these sets: stiffness, damping and mass; duration and bounce; "
              "tension and friction; bounciness and speed");
  }
  l_check(L, ok, &error);
  spring.clamp = l_boolean_field(L, index, "clamp", false);
  return spring;
}

static const lilt_spring *self(lua_State *L) { return l_object(L, 1, "self", &spring_class); }

static int l_spring_new(lua_State *L) {
  lilt_spring spring = l_spring(L, 1);
  *(lilt_spring *)l_new_value(L, &spring_class, sizeof spring) = spring;
  return 1;
}

static int l_spring_at(lua_State *L) {
  const lilt_spring *spring = self(L);
  double time = l_number(L, 2, "t"), from = l_optional_number(L, 3, "from", 0),
         to = l_optional_number(L, 4, "to", 1);
  lilt_spring_state state = lilt_spring_at(spring, time, from, to, l_optional_number(L, 5, "velocity", 0));
  lua_pushnumber(L, state.value);
  lua_pushnumber(L, state.velocity);
  return 2;
}

static int l_spring_duration(lua_State *L) {
  const lilt_spring *spring = self(L);
  double from = l_optional_number(L, 2, "from", 0), to = l_optional_number(L, 3, "to", 1);
  lua_pushnumber(L, lilt_spring_duration(spring, from, to, l_optional_number(L, 4, "velocity", 0)));
  return 1;
}

static int l_spring_property(lua_State *L) {
  const lilt_spring *spring = self(L);
  const char *key = lua_tostring(L, 2);
  if (strcmp(key, "stiffness") == 0) return lua_pushnumber(L, spring->frequency * spring->frequency), 1;
  if (strcmp(key, "damping") == 0) return lua_pushnumber(L, 2 * spring->ratio * spring->frequency), 1;
  if (strcmp(key, "damping_ratio") == 0) return lua_pushnumber(L, spring->ratio), 1;
  if (strcmp(key, "clamp") == 0) return lua_pushboolean(L, spring->clamp), 1;
  return 0;
}

static int l_named_spring_new(lua_State *L) {
  lilt_spring spring = l_spring(L, 1);
  lilt_error error;
  void **slot = l_new_object(L, &named_class);
  *slot = lilt_spring_motion_new(&spring, &error);
  l_check(L, *slot != NULL, &error);
  return 1;
}

static int l_named_spring_set(lua_State *L) {
  lilt_spring spring = l_spring(L, 2);
  lilt_spring_motion_set(l_object(L, 1, "the named spring", &named_class), &spring);
  return 0;
}

static void release_named(void *named) { lilt_motion_release(named); }

static const l_class named_class = {.name = "lilt.NamedSpring", .release = release_named};

static const luaL_Reg methods[] = {{"at", l_spring_at}, {"duration", l_spring_duration}, {NULL, NULL}};

static const l_class spring_class = {
    .name = "lilt.Spring", .methods = methods, .property = l_spring_property};

void l_open_spring(lua_State *L) {
  l_define_class(L, &spring_class);
  l_define_class(L, &named_class);
  static const luaL_Reg functions[] = {{"spring", l_spring_new},
                                       {"named_spring", l_named_spring_new},
                                       {"set_named_spring", l_named_spring_set},
                                       {NULL, NULL}};
  luaL_setfuncs(L, functions, 0);
  l_know_names(L, &named_class);
  lua_setfield(L, -2, "springs_by_name");
}
