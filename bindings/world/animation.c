// The controls that animations and timelines share.
#include "world.h"

Handle *l_handle(lua_State *L, int index) {
  Handle *timeline = l_test_object(L, index, &l_timeline_class);
  return timeline ? timeline : l_object(L, index, "self", &l_animation_class);
}

static lilt_playback playback(lua_State *L, int index) {
  const Handle *handle = l_handle(L, index);
  if (handle->has_ended) return handle->ending;
  lua_getiuservalue(L, index, HANDLE_WORLD);
  const World *world = l_object(L, -1, "its world", &l_world_class);
  lua_pop(L, 1);
  return lilt_animation_playback(world->core, handle->animation);
}

static lilt_animation begin(lua_State *L, Call *call) {
  const Handle *handle = l_handle(L, 1);
  lua_getiuservalue(L, 1, HANDLE_WORLD);
  l_call_begin(L, lua_gettop(L), call);
  return handle->animation;
}

// Every control returns the animation, so that calls can be chained.
static int finish(lua_State *L, Call *call, bool ok, const lilt_error *error) {
  if (l_test_object(L, 1, &l_timeline_class)) l_timeline_anchor(L, 1);
  l_call_end(call, ok, error);
  lua_settop(L, 1);
  return 1;
}

static int control(lua_State *L, bool (*act)(lilt_world *, lilt_animation, lilt_error *)) {
  Call call;
  lilt_error error;
  lilt_animation animation = begin(L, &call);
  return finish(L, &call, act(call.world->core, animation, &error), &error);
}

static int control_by(lua_State *L, bool (*act)(lilt_world *, lilt_animation, double, lilt_error *),
                      double value) {
  Call call;
  lilt_error error;
  lilt_animation animation = begin(L, &call);
  return finish(L, &call, act(call.world->core, animation, value, &error), &error);
}

static int l_animation_pause(lua_State *L) { return control(L, lilt_animation_pause); }
static int l_animation_resume(lua_State *L) { return control(L, lilt_animation_resume); }
static int l_animation_cancel(lua_State *L) { return control(L, lilt_animation_cancel); }
static int l_animation_finish(lua_State *L) { return control(L, lilt_animation_finish); }

static int replay(lua_State *L, bool (*act)(lilt_world *, lilt_animation, lilt_error *)) {
  if (l_test_object(L, 1, &l_animation_class) && playback(L, 1).status > LILT_RUNNING)
    l_warn(L, "this tween has ended, so it cannot be reversed or restarted; make it a step of a timeline, "
              "which can");
  return control(L, act);
}

static int l_animation_reverse(lua_State *L) { return replay(L, lilt_animation_reverse); }
static int l_animation_restart(lua_State *L) { return replay(L, lilt_animation_restart); }

static int l_animation_seek(lua_State *L) {
  static const char *const keys[] = {"events", NULL};
  bool is_place = lua_type(L, 2) == LUA_TSTRING && l_test_object(L, 1, &l_timeline_class);
  double time = is_place ? l_timeline_time(L, 1, 2, "time") : l_number(L, 2, "time");
  bool has_events =
      lua_istable(L, 3) && l_keys(L, 3, "option", keys) && l_boolean_field(L, 3, "events", false);
  return control_by(L, has_events ? lilt_animation_scrub : lilt_animation_seek, time);
}

static int l_animation_set_speed(lua_State *L) {
  return control_by(L, lilt_animation_set_speed, l_number(L, 2, "speed"));
}

static int push_boolean(lua_State *L, bool value) {
  lua_pushboolean(L, value);
  return 1;
}

static int push_number(lua_State *L, double value) {
  lua_pushnumber(L, value);
  return 1;
}

static int l_animation_done(lua_State *L) { return push_boolean(L, playback(L, 1).status > LILT_RUNNING); }
static int l_animation_cancelled(lua_State *L) {
  return push_boolean(L, playback(L, 1).status > LILT_COMPLETED);
}
static int l_animation_paused(lua_State *L) { return push_boolean(L, playback(L, 1).paused); }
static int l_animation_reversed(lua_State *L) { return push_boolean(L, playback(L, 1).reversed); }
static int l_animation_time(lua_State *L) { return push_number(L, playback(L, 1).time); }
static int l_animation_duration(lua_State *L) { return push_number(L, playback(L, 1).duration); }
static int l_animation_loops(lua_State *L) { return push_number(L, playback(L, 1).loops); }
static int l_animation_speed(lua_State *L) { return push_number(L, playback(L, 1).speed); }

static int l_timeline_release(lua_State *L) {
  lua_getiuservalue(L, 1, HANDLE_WORLD);
  if (!l_test_object(L, -1, &l_world_class)) return 0;
  Call call;
  lilt_animation animation = begin(L, &call);
  lilt_animation_release(call.world->core, animation);
  l_call_end(&call, true, NULL);
  return 0;
}

// An animation that had no need of one gets it now.
static void push_bundle(lua_State *L, int world_index, uint32_t index) {
  if (l_test_object(L, 1, &l_timeline_class)) {
    lua_getiuservalue(L, 1, HANDLE_BUNDLE);
    return;
  }
  if (l_push_anchor(L, world_index, KEEPERS, index) == LUA_TTABLE) return;
  lua_newtable(L);
  static const int TABLES[] = {BUNDLES, KEEPERS};
  for (size_t i = 0; i < LILT_COUNT(TABLES); i++) {
    lua_getiuservalue(L, world_index, TABLES[i]);
    lua_pushvalue(L, -2);
    lua_rawseti(L, -2, (lua_Integer)index + 1);
    lua_pop(L, 1);
  }
}

// Adds a value to those that hooks.wake is given when the animation ends, and returns its world.
static int l_animation_add_waiter(lua_State *L) {
  lua_settop(L, 2);
  if (playback(L, 1).status > LILT_RUNNING) l_fail(L, "the animation has ended");
  lilt_animation animation = l_handle(L, 1)->animation;
  lua_getiuservalue(L, 1, HANDLE_WORLD);
  World *world = l_object(L, 3, "its world", &l_world_class);
  push_bundle(L, 3, animation.index);
  luaL_getsubtable(L, -1, "waiters");
  lua_pushvalue(L, 2);
  lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
  lilt_error error;
  l_check(L,
          lilt_animation_listen(world->core, animation, LILT_ON_COMPLETE | LILT_ON_CANCEL, l_notify, world,
                                &error),
          &error);
  lua_settop(L, 3);
  return 1;
}

#define CONTROLS                                                                                             \
  {"pause", l_animation_pause}, {"resume", l_animation_resume}, {"cancel", l_animation_cancel},              \
      {"finish", l_animation_finish}, {"reverse", l_animation_reverse}, {"restart", l_animation_restart},    \
      {"seek", l_animation_seek}, {"set_speed", l_animation_set_speed}, {"done", l_animation_done},          \
      {"cancelled", l_animation_cancelled}, {"paused", l_animation_paused},                                  \
      {"reversed", l_animation_reversed}, {"time", l_animation_time}, {"duration", l_animation_duration},    \
      {"loops", l_animation_loops}, {                                                                        \
    "speed", l_animation_speed                                                                               \
  }

// A finaliser would double the cost of starting an animation, and only a timeline outlives its end.
static const luaL_Reg animation_methods[] = {CONTROLS, {NULL, NULL}};
static const luaL_Reg timeline_methods[] = {CONTROLS, {"__gc", l_timeline_release}, {NULL, NULL}};

const l_class l_animation_class = {
    .name = "lilt.Animation", .methods = animation_methods, .user_values = HANDLE_WORLD};
const l_class l_timeline_class = {
    .name = "lilt.Timeline", .methods = timeline_methods, .user_values = HANDLE_BUNDLE};

void l_open_animation(lua_State *L) {
  l_define_class(L, &l_animation_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"add_waiter", l_animation_add_waiter}, {NULL, NULL}}, 0);
}
