// The core's way into a custom interpolator. It may be sampled from any thread of Lua or from none, so it
// runs on the main one, under protection.
#include "track.h"

#include <math.h>

enum { MAX_NESTING = 16 };

// The key of a table in the registry that finds each context's function, without keeping it alive.
static const char FUNCTIONS = 0;

typedef struct Context {
  lua_State *main;
  size_t width;
} Context;

typedef struct Sampling {
  Context *context;
  double time;
  double *values; // NULL to find the width
} Sampling;

static void push_function(lua_State *L, const Context *context) {
  lua_rawgetp(L, LUA_REGISTRYINDEX, &FUNCTIONS);
  lua_rawgetp(L, -1, context);
  lua_remove(L, -2);
}

static int do_sample(lua_State *L) {
  const Sampling *sampling = lua_touserdata(L, 1);
  Context *context = sampling->context;
  push_function(L, context);
  if (lua_isnil(L, 2)) return luaL_error(L, "this track has been finalised");
  lua_pushnumber(L, sampling->time);
  lua_call(L, 1, LUA_MULTRET);
  luaL_checkstack(L, 4, NULL);
  bool is_array = lua_gettop(L) == 2 && lua_istable(L, 2);
  lua_Integer width = is_array ? (lua_Integer)lua_rawlen(L, 2) : lua_gettop(L) - 1;
  if (width == 0) return luaL_error(L, "the interpolator gave no numbers at t = %f", sampling->time);
  if (!sampling->values) context->width = (size_t)width;
  if ((size_t)width != context->width)
    return luaL_error(L, "the interpolator gave %I numbers at t = %f, but %I at the first key", width,
                      sampling->time, (lua_Integer)context->width);
  for (int c = 0; c < width; c++, lua_pop(L, 1)) {
    is_array ? (void)lua_rawgeti(L, 2, c + 1) : lua_pushvalue(L, c + 2);
    double value = lua_tonumber(L, -1);
    if (lua_type(L, -1) != LUA_TNUMBER || !isfinite(value))
      return luaL_error(L, "the interpolator gave %s at t = %f, and not a finite number",
                        isnan(value) ? "NaN" : luaL_tolstring(L, -1, NULL), sampling->time);
    if (sampling->values) sampling->values[c] = value;
  }
  return 0;
}

// An error that names no place is blamed on the function as a whole.
static void explain(lua_State *L, const Context *context, lilt_error *error) {
  const char *message = lua_type(L, -1) == LUA_TSTRING ? lua_tostring(L, -1)
                                                       : "the interpolator raised an error that is no text";
  lua_Debug function;
  push_function(L, context);
  if (!l_is_placed(message) && lua_isfunction(L, -1) && lua_getinfo(L, ">S", &function) &&
      function.linedefined > 0) {
    lilt_set_error(error, "%s:%d: %s", function.short_src, function.linedefined, message);
  } else {
    lilt_set_error(error, "%s", message);
  }
}

// NOLINTNEXTLINE(readability-non-const-parameter): written through `sampling`
static bool sample(void *context, double time, double *values, lilt_error *error) {
  static _Thread_local int nesting;
  Sampling sampling = {context, time, values};
  lua_State *L = sampling.context->main;
  if (nesting == MAX_NESTING || !lua_checkstack(L, 4))
    return LILT_FAIL(error, "interpolators call each other more than %d deep", MAX_NESTING);
  int top = lua_gettop(L);
  lua_pushcfunction(L, do_sample);
  lua_pushlightuserdata(L, &sampling);
  nesting++;
  bool ok = lua_pcall(L, 1, 0, 0) == LUA_OK;
  nesting--;
  if (!ok) explain(L, context, error);
  lua_settop(L, top);
  return ok;
}

static const l_class context_class = {.name = "lilt.InterpolatorContext", .release = lilt_free};

void l_open_interpolator(lua_State *L) {
  l_define_class(L, &context_class);
  if (lua_rawgetp(L, LUA_REGISTRYINDEX, &FUNCTIONS) == LUA_TNIL) {
    l_push_weak_table(L);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &FUNCTIONS);
  }
  lua_pop(L, 1);
}

lilt_track *l_track_custom(lua_State *L, int function, lilt_track_def def) {
  lilt_error error;
  void **owner = l_new_object(L, &context_class);
  Context *context = *owner = lilt_allocate(1, sizeof *context, &error);
  l_check(L, context != NULL, &error);
  lua_rawgeti(L, LUA_REGISTRYINDEX, LUA_RIDX_MAINTHREAD);
  context->main = lua_tothread(L, -1);
  lua_rawgetp(L, LUA_REGISTRYINDEX, &FUNCTIONS);
  lua_pushvalue(L, function);
  lua_rawsetp(L, -2, context);
  l_check(L, sample(context, def.times[0], NULL, &error), &error);

  def.width = context->width;
  def.sampler = sample;
  def.context = context;
  def.free_context = lilt_free;
  lilt_track *track = lilt_track_new(&def, &error);
  l_check(L, track != NULL, &error);
  *owner = NULL;
  lua_pop(L, 3);
  return track;
}
