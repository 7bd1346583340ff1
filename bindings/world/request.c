// What starting any animation shares: its options, its anchor and its handle.
#include "core/world/redefine.h"
#include "world.h"

enum { OPTIONS = 4 };

// The callbacks come first, so that their bits are those of lilt_event.
static const char *const NAMES[] = {"on_start", "on_update", "on_loop", "on_complete", "on_cancel",
                                    "duration", "ease",      "spring",  "transition",  "stagger",
                                    "space",    "angle",     "at",      "delay",       "loops",
                                    "yoyo",     "paused",    NULL};
enum {
  CALLBACKS = 31,
  DURATION = 1 << 5,
  EASE = 1 << 6,
  SPRING = 1 << 7,
  TRANSITION = 1 << 8,
  STAGGER = 1 << 9,
  SPACE = 1 << 10,
  ANGLE = 1 << 11,
  AT = 1 << 12,
  DELAY = 1 << 13,
  LOOPS = 1 << 14,
  YOYO = 1 << 15,
  PAUSED = 1 << 16,
};

int l_request_bundle(lua_State *L, Request *request) {
  if (lua_isnil(L, request->bundle_index)) {
    lua_createtable(L, 0, 2);
    lua_replace(L, request->bundle_index);
  }
  return request->bundle_index;
}

static void refuse(lua_State *L, uint32_t options, const char *reason) {
  if (options) l_fail(L, "the option '%s' %s", NAMES[__builtin_ctz(options)], reason);
}

// Leaves the easing, spring or transition on the stack, which keeps it alive.
static void read_motion(lua_State *L, Request *request, uint32_t given) {
  lilt_options *options = &request->options;
  if (given & SPRING) {
    refuse(L, given & (DURATION | EASE | TRANSITION), "cannot go with 'spring'");
    if (lua_getfield(L, OPTIONS, "spring") == LUA_TSTRING) request->named_spring = l_named_spring(L, -1);
    request->spring = request->named_spring ? request->named_spring->spring : l_spring(L, -1);
    options->spring = &request->spring;
  } else if (given & TRANSITION) {
    refuse(L, given & (DURATION | EASE), "cannot go with 'transition'");
    lua_getfield(L, OPTIONS, "transition");
    options->transition = l_transition(L, -1);
    // The Lua object holds the recipe by which a redefined preset reaches the animation.
    lua_pushvalue(L, -1);
    lua_setfield(L, l_request_bundle(L, request), "transition");
  } else {
    if (given & DURATION) options->duration = l_required_field(L, OPTIONS, "duration");
    if (!(given & EASE) || lua_getfield(L, OPTIONS, "ease") == LUA_TNIL) lua_pushliteral(L, "smooth");
    options->ease = l_ease(L, -1);
  }
}

void l_expect_callable(lua_State *L, int index, const char *name) {
  if (luaL_getmetafield(L, index, "__call") == LUA_TNIL) {
    l_expect(L, index, name, LUA_TFUNCTION);
  } else {
    lua_pop(L, 1);
  }
}

static void read_callbacks(lua_State *L, Request *request, uint32_t given) {
  request->options.events = given & CALLBACKS;
  for (int i = 0; (given & CALLBACKS) >> i; i++) {
    if (!(given >> i & 1)) continue;
    int bundle = l_request_bundle(L, request);
    lua_getfield(L, OPTIONS, NAMES[i]);
    l_expect_callable(L, -1, NAMES[i]);
    lua_setfield(L, bundle, NAMES[i]);
  }
}

static void read_timing(lua_State *L, Request *request, uint32_t given) {
  lilt_options *options = &request->options;
  lilt_error error;
  if (given & DELAY) options->delay = l_required_field(L, OPTIONS, "delay");
  if (given & YOYO) options->yoyo = l_boolean_field(L, OPTIONS, "yoyo", false);
  if (given & PAUSED) request->paused = l_boolean_field(L, OPTIONS, "paused", false);
  if (given & STAGGER) {
    options->stagger = l_required_field(L, OPTIONS, "stagger");
    l_check(L, lilt_require_nonnegative(options->stagger, "stagger", &error), &error);
  }
  if (given & LOOPS) {
    lua_getfield(L, OPTIONS, "loops");
    l_expect(L, -1, "loops", LUA_TNUMBER);
    options->loops = lua_tonumber(L, -1);
  }
  if (given & AT) {
    lua_getfield(L, OPTIONS, "at");
    options->at = l_timeline_time(L, 1, -1, "at");
  }
}

void l_request_read(lua_State *L, Request *request, unsigned takes) {
  lua_settop(L, OPTIONS + 1);
  luaL_checkstack(L, 2 * LUA_MINSTACK, NULL);
  lua_pushnil(L);
  *request = (Request){.options = lilt_options_default(), .world_index = 1, .bundle_index = lua_gettop(L)};
  const Handle *timeline = l_test_object(L, 1, &l_timeline_class);
  if (timeline) {
    if (lua_isstring(L, OPTIONS + 1)) l_fail(L, "a step's place goes into its options, as 'at'");
    lua_getiuservalue(L, 1, HANDLE_WORLD);
    request->world_index = lua_gettop(L);
    request->timeline_index = 1;
    request->options.timeline = timeline->animation;
  }
  request->options.user = l_object(L, request->world_index, "self", &l_world_class);
  request->options.callback = l_notify;
  request->options.keep = true;

  uint32_t given = lua_isnil(L, OPTIONS) ? 0 : l_keys(L, OPTIONS, "option", NAMES);
  refuse(L, given & (timeline ? PAUSED : AT),
         timeline ? "is not for a step" : "is for the steps of a timeline");
  if (!(takes & TAKES_MOTION)) refuse(L, given & (DURATION | EASE | SPRING), "does not apply here");
  if (!(takes & (TAKES_MOTION | TAKES_TRANSITION))) refuse(L, given & TRANSITION, "does not apply here");
  if (!(takes & TAKES_BLENDING)) refuse(L, given & (SPACE | ANGLE), "does not apply here");
  if (!(takes & TAKES_STAGGER)) refuse(L, given & STAGGER, "is for buffers");
  if (takes & TAKES_MOTION || given & TRANSITION) read_motion(L, request, given);
  read_timing(L, request, given);
  read_callbacks(L, request, given);
  if (given & ANGLE) request->options.angle = l_boolean_field(L, OPTIONS, "angle", false);
  if (given & SPACE && lua_getfield(L, OPTIONS, "space")) request->options.space = l_space(L, -1);
}

// A step has no handle of its own, so a bare userdata carries its bundle. The timeline's bundle lists it.
static void push_step_anchor(lua_State *L, Request *request) {
  lua_newuserdatauv(L, 0, HANDLE_VALUES);
  lua_getiuservalue(L, request->timeline_index, HANDLE_BUNDLE);
  lua_pushvalue(L, -2);
  lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
  lua_pop(L, 1);
}

void l_request_begin(lua_State *L, Request *request, const l_class *class, int owner_index) {
  bool is_step = request->timeline_index != 0;
  bool bundled =
      is_step || !owner_index || !lua_istable(L, owner_index) || !lua_isnil(L, request->bundle_index);
  if (bundled) l_request_bundle(L, request);
  if (bundled && owner_index) {
    lua_pushvalue(L, owner_index);
    lua_rawseti(L, request->bundle_index, 0);
  }
  if (is_step) {
    push_step_anchor(L, request);
  } else {
    request->handle = l_new_value(L, class, sizeof(Handle));
    lua_pushvalue(L, request->world_index);
    lua_setiuservalue(L, -2, HANDLE_WORLD);
  }
  lua_pushvalue(L, request->bundle_index);
  lua_setiuservalue(L, -2, HANDLE_BUNDLE);
  int anchor_index = bundled ? lua_gettop(L) : owner_index;
  l_call_begin(L, request->world_index, &request->call);
  request->call.anchor_index = anchor_index;
  request->call.weak = is_step;
}

int l_request_finish(lua_State *L, Request *request, lilt_animation animation, const lilt_error *error) {
  bool ok = animation.serial != 0;
  if (request->handle) request->handle->animation = animation;
  lilt_error failure = ok ? (lilt_error){""} : *error;
  if (request->named_spring)
    lilt_animation_follow_spring(request->call.world->core, animation, request->named_spring);
  if (ok && request->paused) ok = lilt_animation_pause(request->call.world->core, animation, &failure);
  l_call_end(&request->call, ok, &failure);
  if (!request->timeline_index) return 1;
  l_timeline_anchor(L, request->timeline_index);
  lua_pushvalue(L, request->timeline_index);
  return 1;
}

int l_start_timer(lua_State *L, Request *request, int callback_index) {
  l_expect(L, callback_index, "the callback", LUA_TFUNCTION);
  int bundle = l_request_bundle(L, request);
  lua_pushvalue(L, callback_index);
  lua_setfield(L, bundle, "on_complete");
  request->options.events = LILT_ON_COMPLETE;
  lilt_error error;
  l_request_begin(L, request, &l_animation_class, 0);
  return l_request_finish(L, request, lilt_world_timer(request->call.world->core, &request->options, &error),
                          &error);
}
