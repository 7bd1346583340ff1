// What starting any animation shares: its options, its anchor and its handle.
#include "core/ease/ease.h"
#include "core/spring/spring.h"
#include "core/transition.h"
#include "world.h"

// In the order of their bits.
static const char *const NAMES[] = {"on_start", "on_update", "on_loop", "on_complete", "on_cancel",
                                    "duration", "ease",      "spring",  "transition",  "stagger",
                                    "space",    "angle",     "at",      "delay",       "loops",
                                    "yoyo",     "paused",    NULL};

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

// Animations in a row tend to have one spring, and then share its motion.
static lilt_motion *share_spring(lua_State *L, World *world, lilt_spring spring) {
  const lilt_spring *last = world->last_spring ? lilt_spring_motion_get(world->last_spring) : NULL;
  if (last && last->frequency == spring.frequency && last->ratio == spring.ratio &&
      last->clamp == spring.clamp)
    return world->last_spring;
  lilt_error error;
  lilt_motion *motion = lilt_spring_motion_new(&spring, &error);
  l_check(L, motion != NULL, &error);
  lilt_motion_release(world->last_spring);
  world->last_spring = motion;
  return motion;
}

// Leaves the easing, named spring or transition on the stack, which keeps it alive.
static void read_motion(lua_State *L, Request *request, uint32_t given) {
  lilt_options *options = &request->options;
  if (given & OPTION_SPRING) {
    refuse(L, given & (OPTION_DURATION | OPTION_EASE | OPTION_TRANSITION), "cannot go with 'spring'");
    if (lua_getfield(L, OPTIONS, "spring") == LUA_TSTRING) {
      request->motion = l_named_spring(L, -1);
    } else {
      request->spring = l_spring(L, -1);
      options->spring = &request->spring;
    }
  } else if (given & OPTION_TRANSITION) {
    refuse(L, given & (OPTION_DURATION | OPTION_EASE), "cannot go with 'transition'");
    lua_getfield(L, OPTIONS, "transition");
    options->transition = l_transition(L, -1);
    request->motion = &options->transition->motion;
    // The Lua object holds the recipe by which a redefined preset reaches the animation.
    lua_pushvalue(L, -1);
    lua_setfield(L, l_request_bundle(L, request), "transition");
  } else {
    if (given & OPTION_DURATION) options->duration = l_required_field(L, OPTIONS, "duration");
    if (!(given & OPTION_EASE) || lua_getfield(L, OPTIONS, "ease") == LUA_TNIL) lua_pushliteral(L, "smooth");
    request->motion = &l_ease(L, -1)->motion;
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
  request->options.events = given & OPTION_CALLBACKS;
  for (int i = 0; (given & OPTION_CALLBACKS) >> i; i++) {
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
  if (given & OPTION_DELAY) options->delay = l_required_field(L, OPTIONS, "delay");
  if (given & OPTION_YOYO) options->yoyo = l_boolean_field(L, OPTIONS, "yoyo", false);
  if (given & OPTION_PAUSED) options->paused = l_boolean_field(L, OPTIONS, "paused", false);
  if (given & OPTION_STAGGER) {
    options->stagger = l_required_field(L, OPTIONS, "stagger");
    l_check(L, lilt_require_nonnegative(options->stagger, "stagger", &error), &error);
  }
  if (given & OPTION_LOOPS) {
    lua_getfield(L, OPTIONS, "loops");
    l_expect(L, -1, "loops", LUA_TNUMBER);
    options->loops = lua_tonumber(L, -1);
  }
  if (given & OPTION_AT) {
    lua_getfield(L, OPTIONS, "at");
    options->at = l_timeline_time(L, 1, -1, "at");
  }
}

void l_request_read(lua_State *L, Request *request, uint32_t takes) {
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

  uint32_t given = lua_isnil(L, OPTIONS) ? 0 : l_keys(L, OPTIONS, "option", NAMES);
  refuse(L, given & (timeline ? OPTION_PAUSED : OPTION_AT),
         timeline ? "is not for a step" : "is for the steps of a timeline");
  refuse(L, given & ~takes & (TAKES_MOTION | TAKES_KINDS), "does not apply here");
  refuse(L, given & ~takes & OPTION_STAGGER, "is for buffers");
  request->given = given;
  if (takes & OPTION_EASE || given & OPTION_TRANSITION) read_motion(L, request, given);
  read_timing(L, request, given);
  read_callbacks(L, request, given);
}

// A step has no handle. Its bundle holds its owner, and the timeline's bundle lists that.
static void list_step(lua_State *L, Request *request, int owner_index) {
  int bundle = l_request_bundle(L, request);
  if (owner_index) {
    lua_pushvalue(L, owner_index);
    lua_rawseti(L, bundle, 0);
  }
  lua_getiuservalue(L, request->timeline_index, HANDLE_BUNDLE);
  lua_pushvalue(L, bundle);
  lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
  lua_pop(L, 1);
}

static void push_handle(lua_State *L, Request *request, const l_class *class, Anchors *anchors) {
  request->handle = l_new_value(L, class, sizeof(Handle));
  lua_pushvalue(L, request->world_index);
  lua_setiuservalue(L, -2, HANDLE_WORLD);
  if (class != &l_timeline_class) {
    anchors->handle = lua_gettop(L);
    return;
  }
  request->options.keep = true;
  lua_pushvalue(L, l_request_bundle(L, request));
  lua_setiuservalue(L, -2, HANDLE_BUNDLE);
  anchors->keeper = lua_gettop(L);
}

void l_request_begin(lua_State *L, Request *request, const l_class *class, int owner_index) {
  Anchors anchors = {.owner = owner_index, .is_step = request->timeline_index != 0};
  if (anchors.is_step) {
    list_step(L, request, owner_index);
  } else {
    push_handle(L, request, class, &anchors);
  }
  if (!lua_isnil(L, request->bundle_index)) anchors.bundle = request->bundle_index;
  if (!anchors.keeper && !anchors.is_step) anchors.keeper = anchors.bundle;
  luaL_checkstack(L, 2 * LUA_MINSTACK, NULL);
  World *world = l_object(L, request->world_index, "self", &l_world_class);
  if (request->options.spring) request->motion = share_spring(L, world, request->spring);
  request->index = l_anchor(L, request->world_index, anchors);
  l_call_begin(L, request->world_index, &request->call);
}

int l_request_finish(lua_State *L, Request *request, lilt_animation animation, const lilt_error *error) {
  if (request->handle) request->handle->animation = animation;
  if (!request->call.adopted) l_unanchor(L, request->world_index, request->index);
  if (request->timeline_index) l_timeline_anchor(L, request->timeline_index);
  l_call_end(&request->call, animation.serial != 0, error);
  if (request->timeline_index) lua_pushvalue(L, request->timeline_index);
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
