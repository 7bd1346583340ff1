// What a timeline has beyond an animation's controls. Its bundle holds its labels and its steps' anchors.
#include "world.h"

static Handle *self(lua_State *L) { return l_object(L, 1, "self", &l_timeline_class); }

// Only overwrites, so it cannot raise.
void l_timeline_anchor(lua_State *L, int index) {
  const Handle *handle = l_test_object(L, index, &l_timeline_class);
  int top = lua_gettop(L);
  lua_getiuservalue(L, index, HANDLE_WORLD);
  const World *world = l_test_object(L, -1, &l_world_class);
  if (world && !handle->nested &&
      lilt_animation_playback(world->core, handle->animation).status <= LILT_RUNNING) {
    lua_getiuservalue(L, -1, KEEPERS);
    lua_pushvalue(L, index);
    lua_rawseti(L, -2, (lua_Integer)handle->animation.index + 1);
  }
  lua_settop(L, top);
}

static double optional_time(lua_State *L, int index) {
  return lua_isnoneornil(L, index) ? -1 : l_timeline_time(L, 1, index, "at");
}

// The place may also be in a table with `at`, as the other steps take it.
static double optional_place(lua_State *L, int index) {
  static const char *const keys[] = {"at", NULL};
  if (lua_istable(L, index)) {
    l_keys(L, index, "option", keys);
    lua_getfield(L, index, "at");
    lua_replace(L, index);
  }
  return optional_time(L, index);
}

static void keep_defaults(lua_State *L, Request *request) {
  int given = l_option(request, OPTION_DEFAULTS), bundle = l_request_bundle(L, request);
  l_check_defaults(L, given);
  lua_newtable(L);
  for (lua_pushnil(L); lua_next(L, given);) {
    lua_pushvalue(L, -2);
    lua_insert(L, -2);
    lua_rawset(L, -4);
  }
  if (lua_getmetatable(L, given)) lua_setmetatable(L, -2);
  lua_setfield(L, bundle, "defaults");
}

int l_world_timeline(lua_State *L) {
  l_object(L, 1, "self", &l_world_class);
  lua_settop(L, 4);
  lua_copy(L, 2, 4);
  Request request;
  lilt_error error;
  l_request_read(L, &request, OPTION_DEFAULTS);
  if (request.given & OPTION_DEFAULTS) keep_defaults(L, &request);
  l_request_begin(L, &request, &l_timeline_class, 0);
  l_request_finish(L, &request, lilt_world_timeline(request.call.world->core, &request.options, &error),
                   &error);
  l_timeline_anchor(L, lua_gettop(L));
  return 1;
}

static int l_timeline_call(lua_State *L) {
  self(L);
  lua_settop(L, 3);
  double at = optional_place(L, 3);
  Request request;
  l_request_read(L, &request, 0);
  request.options.duration = 0;
  request.options.at = at;
  return l_start_timer(L, &request, 2);
}

static int l_timeline_add(lua_State *L) {
  const Handle *outer = self(L);
  Handle *inner = l_object(L, 2, "timeline", &l_timeline_class);
  lua_settop(L, 3);
  double at = optional_place(L, 3);
  enum { OUTER_WORLD = 4, INNER_WORLD, BUNDLE };
  lua_getiuservalue(L, 1, HANDLE_WORLD);
  lua_getiuservalue(L, 2, HANDLE_WORLD);
  if (!lua_rawequal(L, OUTER_WORLD, INNER_WORLD)) l_fail(L, "the timeline belongs to another world");
  lua_getiuservalue(L, 1, HANDLE_BUNDLE);
  lua_pushvalue(L, 2);
  lua_rawseti(L, BUNDLE, (lua_Integer)lua_rawlen(L, BUNDLE) + 1);

  Call call;
  lilt_error error;
  l_call_begin(L, OUTER_WORLD, &call);
  bool ok = lilt_timeline_add(call.world->core, outer->animation, inner->animation, at, &error);
  if (ok) {
    inner->nested = true;
    l_unanchor(L, OUTER_WORLD, inner->animation.index);
  }
  l_timeline_anchor(L, 1);
  l_call_end(&call, ok, &error);
  lua_settop(L, 1);
  return 1;
}

static int l_timeline_label(lua_State *L) {
  const Handle *handle = self(L);
  const char *name = l_string(L, 2, "name");
  double time = optional_time(L, 3);
  lua_getiuservalue(L, 1, HANDLE_WORLD);
  const World *world = l_object(L, -1, "its world", &l_world_class);
  l_push_labels(L, 1);
  l_set_number(L, name, time < 0 ? lilt_animation_playback(world->core, handle->animation).duration : time);
  lua_settop(L, 1);
  return 1;
}

static int l_timeline_labels(lua_State *L) {
  self(L);
  lua_settop(L, 1);
  l_push_labels(L, 1);
  lua_newtable(L);
  for (lua_pushnil(L); lua_next(L, 2);) {
    lua_pushvalue(L, -2);
    lua_insert(L, -2);
    lua_rawset(L, 3);
  }
  return 1;
}

void l_open_timeline(lua_State *L) {
  static const luaL_Reg methods[] = {{"add", l_timeline_add},
                                     {"call", l_timeline_call},
                                     {"label", l_timeline_label},
                                     {"labels", l_timeline_labels},
                                     {NULL, NULL}};
  l_define_class(L, &l_timeline_class);
  l_add_methods(L, &l_timeline_class, methods);
  l_add_methods(L, &l_timeline_class, l_verbs);
}
