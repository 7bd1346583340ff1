#include "track.h"

#include <string.h>

enum { INLINE_WIDTH = 256 };

// In the order of lilt_interpolator, and then of lilt_space from its second, with its first last.
static const char *const NAMES[] = {"linear", "step",    "catmull_rom", "slerp",  "nlerp",
                                    "arc",    "hermite", "bezier",      "spline", "oklab",
                                    "lab",    "hsv",     "xyz",         "srgb",   NULL};

static lilt_track *self(lua_State *L) { return l_object(L, 1, "self", &l_track_class); }

void l_push_track(lua_State *L, lilt_track *track) {
  void **slot = l_new_object(L, &l_track_class);
  *slot = lilt_track_retain(track);
}

static void read_interpolator(lua_State *L, int index, lilt_track_def *def) {
  int choice = l_choice(L, index, "interpolator", NAMES);
  def->interpolator = choice < LILT_COLOR ? (lilt_interpolator)choice : LILT_COLOR;
  def->space =
      choice < LILT_COLOR || !NAMES[choice + 1] ? LILT_SRGB : (lilt_space)(choice - LILT_COLOR + LILT_OKLAB);
}

static int read_degree(lua_State *L, int options, size_t key_count) {
  if (lua_getfield(L, options, "degree") != LUA_TNIL)
    return (int)l_integer(L, -1, "degree", 1, LILT_MAX_DEGREE);
  return key_count > 3 ? 3 : key_count > 2 ? 2 : 1;
}

// (keys, options, how, recipe), where `how` is the name of a built-in interpolator, or a function of time.
static int l_track_new(lua_State *L) {
  enum { KEYS = 1, OPTIONS, HOW, RECIPE };
  lua_settop(L, RECIPE);
  l_expect(L, OPTIONS, "options", LUA_TTABLE);
  lilt_track_def def = {.interpolator = LILT_CUSTOM,
                        .rotation = l_boolean_field(L, OPTIONS, "rotation", false),
                        .constant_speed = l_boolean_field(L, OPTIONS, "constant_speed", false)};
  if (!lua_isfunction(L, HOW)) read_interpolator(L, HOW, &def);
  l_track_read_keys(L, KEYS, &def);
  if (def.interpolator == LILT_SPLINE) def.degree = read_degree(L, OPTIONS, def.count);

  lilt_error error;
  void **slot = l_new_object(L, &l_track_class);
  *slot = def.interpolator == LILT_CUSTOM ? l_track_custom(L, HOW, def) : lilt_track_new(&def, &error);
  l_check(L, *slot != NULL, &error);
  lua_pushvalue(L, RECIPE);
  lua_setiuservalue(L, -2, TRACK_RECIPE);
  lua_pushvalue(L, HOW);
  lua_setiuservalue(L, -2, TRACK_SAMPLER);
  l_account(L, def.count * (def.width + 1) * sizeof(double));
  return 1;
}

static int l_track_at(lua_State *L) {
  lilt_track *track = self(L);
  double time = l_number(L, 2, "time"), few[INLINE_WIDTH];
  int width = (int)lilt_track_describe(track)->width;
  double *values = width <= INLINE_WIDTH ? few : lua_newuserdatauv(L, (size_t)width * sizeof *values, 0);
  lilt_error error;
  l_check(L, lilt_track_at(track, time, NULL, values, &error), &error);
  luaL_checkstack(L, width, "the track's numbers");
  for (int c = 0; c < width; c++) lua_pushnumber(L, values[c]);
  return width;
}

static int l_track_duration(lua_State *L) {
  lua_pushnumber(L, lilt_track_duration(self(L)));
  return 1;
}

static int l_track_length(lua_State *L) {
  double length;
  lilt_error error;
  l_check(L, lilt_track_length(self(L), &length, &error), &error);
  lua_pushnumber(L, length);
  return 1;
}

static int l_track_swap(lua_State *L) {
  lilt_error error;
  l_check(L, lilt_track_swap(self(L), l_object(L, 2, "other", &l_track_class), &error), &error);
  for (int value = 1; value <= TRACK_VALUES; value++) {
    lua_getiuservalue(L, 1, value);
    lua_getiuservalue(L, 2, value);
    lua_setiuservalue(L, 1, value);
    lua_setiuservalue(L, 2, value);
  }
  return 0;
}

// A track that was made in C has no recipe, and gives its interpolator's name and whether it is a rotation.
static int l_track_recipe(lua_State *L) {
  const lilt_track_def def = *lilt_track_describe(self(L));
  if (lua_getiuservalue(L, 1, TRACK_RECIPE) != LUA_TNIL) return 1;
  lua_pushstring(L, def.interpolator < LILT_COLOR ? NAMES[def.interpolator] : NULL);
  lua_pushboolean(L, def.rotation || def.interpolator == LILT_SLERP || def.interpolator == LILT_NLERP);
  return 3;
}

static int l_track_property(lua_State *L) {
  if (strcmp(lua_tostring(L, 2), "width") != 0) return 0;
  lua_pushinteger(L, (lua_Integer)lilt_track_describe(self(L))->width);
  return 1;
}

static void release(void *track) { lilt_track_release(track); }

static const luaL_Reg methods[] = {
    {"at", l_track_at}, {"duration", l_track_duration}, {"length", l_track_length}, {NULL, NULL}};

const l_class l_track_class = {.name = "lilt.Track",
                               .release = release,
                               .methods = methods,
                               .property = l_track_property,
                               .user_values = TRACK_VALUES};

void l_open_track(lua_State *L) {
  static const luaL_Reg functions[] = {{"new", l_track_new},         {"sort", l_track_sort},
                                       {"keys", l_track_write_keys}, {"swap", l_track_swap},
                                       {"recipe", l_track_recipe},   {NULL, NULL}};
  l_open_interpolator(L);
  l_define_class(L, &l_track_class);
  luaL_newlib(L, functions);
  lua_newtable(L);
  for (int i = 0; NAMES[i]; i++) {
    lua_pushstring(L, NAMES[i]);
    lua_rawseti(L, -2, i + 1);
  }
  lua_setfield(L, -2, "names");
  l_set_integer(L, "max_width", LILT_MAX_TRACK_WIDTH);
  lua_setfield(L, -2, "track");
}
