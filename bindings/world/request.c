// What starting any animation shares: its options, its anchor and its handle.
#include "core/ease/ease.h"
#include "core/spring/spring.h"
#include "core/transition.h"
#include "world.h"

#include <string.h>

// In the order of their bits.
static const char *const NAMES[] = {
    "on_start", "on_update",     "on_loop", "on_complete", "on_cancel", "duration", "ease",
    "spring",   "transition",    "stagger", "space",       "angle",     "at",       "delay",
    "loops",    "yoyo",          "paused",  "loop_delay",  "from",      "velocity", "round",
    "defaults", "time_constant", "snap",    "min",         "max",       "orient",   NULL};

// The options that only some calls take.
static const uint32_t SPECIAL = TAKES_MOTION | TAKES_KINDS | TAKES_LIMITS | OPTION_STAGGER | OPTION_FROM |
                                OPTION_VELOCITY | OPTION_DEFAULTS | OPTION_ORIENT;

bool l_is_option_name(lua_State *L, int index) {
  for (int i = 0; lua_type(L, index) == LUA_TSTRING && NAMES[i]; i++)
    if (strcmp(NAMES[i], lua_tostring(L, index)) == 0) return true;
  return false;
}

// Lua keeps one copy of a short string, so a name that is kept alive is known by its address.
void l_options_open(lua_State *L, World *world) {
  _Static_assert(LILT_COUNT(NAMES) == OPTION_COUNT + 1, "each option has a name");
  lua_createtable(L, OPTION_COUNT, 0);
  for (int i = 0; i < OPTION_COUNT; i++) {
    world->option_names[i] = lua_pushstring(L, NAMES[i]);
    lua_rawseti(L, -2, i + 1);
  }
}

static int find_option(const World *world, const void *name) {
  for (int i = 0; i < OPTION_COUNT; i++)
    if (world->option_names[i] == name) return i;
  return -1;
}

// Leaves the value of each option on the stack, and notes where.
static void push_options(lua_State *L, Request *request, const World *world) {
  bool is_plain = lua_istable(L, OPTIONS) && !lua_getmetatable(L, OPTIONS);
  int top = lua_gettop(L);
  if (is_plain) lua_pushnil(L);
  while (is_plain && lua_next(L, OPTIONS)) {
    int option = lua_type(L, -2) == LUA_TSTRING ? find_option(world, lua_tostring(L, -2)) : -1;
    is_plain = option >= 0;
    if (!is_plain) break;
    top += 2;
    request->given |= 1U << option;
    request->values[option] = top;
    lua_pushvalue(L, -2);
  }
  if (is_plain) return;
  request->given = l_keys(L, OPTIONS, "option", NAMES);
  for (int option = 0; option < OPTION_COUNT; option++) {
    if (!(request->given >> option & 1)) continue;
    lua_getfield(L, OPTIONS, NAMES[option]);
    request->values[option] = lua_gettop(L);
  }
}

// A step's own motion replaces a default one of another kind.
static void push_defaults(lua_State *L, Request *request, uint32_t takes) {
  static const uint32_t KINDS[] = {OPTION_DURATION | OPTION_EASE, OPTION_SPRING, OPTION_TRANSITION};
  lua_getiuservalue(L, request->timeline_index, HANDLE_BUNDLE);
  if (lua_getfield(L, -1, "defaults") == LUA_TNIL) return;
  int defaults = lua_gettop(L);
  uint32_t wanted = (takes | ~SPECIAL) & ~request->own;
  for (size_t i = 0; i < LILT_COUNT(KINDS); i++)
    if (request->own & KINDS[i]) wanted &= ~TAKES_MOTION | KINDS[i];
  for (int option = 0; option < OPTION_COUNT; option++) {
    if (!(wanted >> option & 1) || lua_getfield(L, defaults, NAMES[option]) == LUA_TNIL) continue;
    request->given |= 1U << option;
    request->values[option] = lua_gettop(L);
  }
}

static double number_option(lua_State *L, const Request *request, uint32_t option) {
  return l_number(L, l_option(request, option), NAMES[__builtin_ctz(option)]);
}

static bool boolean_option(lua_State *L, const Request *request, uint32_t option) {
  l_expect(L, l_option(request, option), NAMES[__builtin_ctz(option)], LUA_TBOOLEAN);
  return lua_toboolean(L, l_option(request, option));
}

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

void l_check_defaults(lua_State *L, int index) {
  uint32_t given = l_keys(L, index, "option", NAMES);
  refuse(L, given & (OPTION_PAUSED | OPTION_FROM | OPTION_VELOCITY | OPTION_DEFAULTS), "cannot be a default");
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

// The easing, named spring or transition stays on the stack, which keeps it alive.
static void read_motion(lua_State *L, Request *request) {
  lilt_options *options = &request->options;
  uint32_t given = request->given;
  if (given & OPTION_SPRING) {
    refuse(L, given & (OPTION_DURATION | OPTION_EASE | OPTION_TRANSITION), "cannot go with 'spring'");
    int spring = l_option(request, OPTION_SPRING);
    if (lua_type(L, spring) == LUA_TSTRING) {
      request->motion = l_named_spring(L, spring);
    } else {
      request->spring = l_spring(L, spring);
      options->spring = &request->spring;
    }
  } else if (given & OPTION_TRANSITION) {
    refuse(L, given & (OPTION_DURATION | OPTION_EASE), "cannot go with 'transition'");
    options->transition = l_transition(L, l_option(request, OPTION_TRANSITION));
    request->motion = &options->transition->motion;
    // The Lua object holds the recipe by which a redefined preset reaches the animation.
    int bundle = l_request_bundle(L, request);
    lua_pushvalue(L, l_option(request, OPTION_TRANSITION));
    lua_setfield(L, bundle, "transition");
  } else {
    if (given & OPTION_DURATION) options->duration = number_option(L, request, OPTION_DURATION);
    if (!(given & OPTION_EASE)) lua_pushliteral(L, "smooth");
    request->motion = &l_ease(L, given & OPTION_EASE ? l_option(request, OPTION_EASE) : -1)->motion;
  }
}

void l_expect_callable(lua_State *L, int index, const char *name) {
  if (luaL_getmetafield(L, index, "__call") == LUA_TNIL) {
    l_expect(L, index, name, LUA_TFUNCTION);
  } else {
    lua_pop(L, 1);
  }
}

static void read_callbacks(lua_State *L, Request *request) {
  request->options.events = request->given & OPTION_CALLBACKS;
  for (int i = 0; request->options.events >> i; i++) {
    if (!(request->given >> i & 1)) continue;
    int bundle = l_request_bundle(L, request);
    l_expect_callable(L, request->values[i], NAMES[i]);
    lua_pushvalue(L, request->values[i]);
    lua_setfield(L, bundle, NAMES[i]);
  }
}

static void read_timing(lua_State *L, Request *request) {
  lilt_options *options = &request->options;
  uint32_t given = request->given;
  if (given & OPTION_DELAY) options->delay = number_option(L, request, OPTION_DELAY);
  if (given & OPTION_YOYO) options->yoyo = boolean_option(L, request, OPTION_YOYO);
  if (options->yoyo && !(given & OPTION_LOOPS))
    l_warn(L, "yoyo needs more than one pass; add loops = 2, or math.huge");
  if (given & OPTION_PAUSED) options->paused = boolean_option(L, request, OPTION_PAUSED);
  if (given & OPTION_LOOP_DELAY) options->loop_delay = number_option(L, request, OPTION_LOOP_DELAY);
  if (given & OPTION_STAGGER) l_request_read_stagger(L, request);
  if (given & OPTION_LOOPS) {
    l_expect(L, l_option(request, OPTION_LOOPS), "loops", LUA_TNUMBER);
    options->loops = lua_tonumber(L, l_option(request, OPTION_LOOPS));
  }
  if (given & OPTION_AT) options->at = l_timeline_time(L, 1, l_option(request, OPTION_AT), "at");
}

void l_request_read(lua_State *L, Request *request, uint32_t takes) {
  enum { EXTRA = OPTIONS + 1, BUNDLE, TIMELINES_WORLD };
  lua_settop(L, EXTRA);
  luaL_checkstack(L, 3 * OPTION_COUNT + 4 * LUA_MINSTACK, NULL);
  lua_pushnil(L);
  request->options = lilt_options_default();
  request->motion = NULL;
  request->handle = NULL;
  request->given = 0;
  request->bundle_index = BUNDLE;
  request->world_index = 1;
  request->timeline_index = 0;
  request->world = l_test_object(L, 1, &l_world_class);
  const Handle *timeline = request->world ? NULL : l_test_object(L, 1, &l_timeline_class);
  if (timeline) {
    if (lua_isstring(L, EXTRA)) l_fail(L, "a step's place goes into its options, as 'at'");
    lua_getiuservalue(L, 1, HANDLE_WORLD);
    request->world_index = TIMELINES_WORLD;
    request->timeline_index = 1;
    request->options.timeline = timeline->animation;
  }
  if (!request->world) request->world = l_object(L, request->world_index, "self", &l_world_class);
  request->options.user = request->world;
  request->options.callback = l_notify;

  if (!lua_isnil(L, OPTIONS)) push_options(L, request, request->world);
  uint32_t given = request->given;
  refuse(L, given & (timeline ? OPTION_PAUSED : OPTION_AT),
         timeline ? "is not for a step" : "is for the steps of a timeline");
  request->own = given;
  bool is_object = lua_type(L, TARGET) == LUA_TUSERDATA;
  request->group_size = is_object ? l_test_object(L, TARGET, &l_group_class) : NULL;
  if (!request->group_size && !(is_object && l_test_object(L, TARGET, &l_buffer_class)))
    takes &= ~OPTION_STAGGER;
  refuse(L, given & ~takes & OPTION_STAGGER, "is for buffers, and for lilt.group(list)");
  refuse(L, given & ~takes & TAKES_LIMITS, "is for fling");
  refuse(L, given & ~takes & OPTION_ORIENT, "is for `to` with a path as its goal");
  refuse(L, given & ~takes & SPECIAL, "does not apply here");
  if (timeline && takes & TAKES_DEFAULTS) push_defaults(L, request, takes);
  if (takes & OPTION_EASE || request->given & TAKES_MOTION) read_motion(L, request);
  read_timing(L, request);
  read_callbacks(L, request);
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
  // Making the handle may have run the world's finaliser, which frees nothing while this call holds it.
  World *world = request->world;
  if (request->options.spring) request->motion = share_spring(L, world, request->spring);
  request->index = l_anchor(L, request->world_index, anchors);
  l_call_enter(L, world, request->world_index, &request->call);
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
