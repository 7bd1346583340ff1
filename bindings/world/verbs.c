// to, from, set, by and fling, on a table, a group or a buffer.
#include "core/buffer.h"
#include "core/drivers/drivers.h"
#include "path/path.h"
#include "walk.h"

#include <math.h>

typedef enum Verb { TO, FROM, SET, BY, FLING } Verb;

static const double DEFAULT_TIME_CONSTANT = 0.325;

static const uint32_t TAKES[] = {
    [TO] = TAKES_MOTION | TAKES_KINDS | OPTION_STAGGER | OPTION_FROM | OPTION_VELOCITY,
    [FROM] = TAKES_MOTION | TAKES_KINDS | OPTION_STAGGER | OPTION_VELOCITY,
    [SET] = OPTION_ROUND | OPTION_STAGGER,
    [BY] = TAKES_MOTION | OPTION_ROUND | OPTION_STAGGER,
    [FLING] = OPTION_SPRING | OPTION_ROUND | OPTION_STAGGER | TAKES_LIMITS,
};

static void read_request(lua_State *L, Request *request, Verb verb) {
  if (lua_type(L, GOAL) == LUA_TNUMBER && lua_istable(L, TARGET) && lua_istable(L, GOAL + 1))
    l_fail(L, "goal must be a table, not number; the order is to(target, goal, { duration = seconds })");
  // A timeline's `set` takes its place by itself too, as `call` does.
  if (verb != SET && lua_type(L, OPTIONS) == LUA_TSTRING && l_test_object(L, 1, &l_timeline_class))
    l_fail(L, "a step's place goes into its options, as 'at'");
  if (verb == SET && lua_isstring(L, OPTIONS)) {
    lua_createtable(L, 0, 1);
    lua_pushvalue(L, OPTIONS);
    lua_setfield(L, -2, "at");
    lua_replace(L, OPTIONS);
  }
  l_request_read(L, request, verb == SET ? TAKES[verb] : TAKES[verb] | TAKES_DEFAULTS);
  if (verb == SET) {
    lua_pushliteral(L, "linear");
    request->motion = (lilt_motion *)l_ease(L, -1);
    request->options.duration = 0;
  }
  bool aims = verb == TO || verb == FROM;
  if (aims && request->motion && fabs(lilt_motion_last(request->motion) - 1) > 0.02)
    l_warn(L, "this curve does not end on 1, so the tween jumps to its goal at the end; `by` leaves a field "
              "where its curve ends");
}

// ---- Tables and groups

typedef struct Action {
  Verb verb;
  double time_constant;
  const lilt_limits *limits;
} Action;

static void walk_target(lua_State *L, Walk *walk, void *context) {
  static const struct {
    uint32_t option;
    Column column;
  } COMPANIONS[] = {{OPTION_FROM, COLUMN_START},
                    {OPTION_VELOCITY, COLUMN_VELOCITY},
                    {OPTION_MIN, COLUMN_MIN},
                    {OPTION_MAX, COLUMN_MAX},
                    {OPTION_SNAP, COLUMN_SNAP}};
  Verb verb = ((const Action *)context)->verb;
  l_walk_values(L, walk, GOAL, COLUMN_GOAL, verb == BY || verb == FLING);
  uint32_t given = walk->request->given;
  if (!(given & (OPTION_FROM | OPTION_VELOCITY | TAKES_LIMITS))) return;
  for (size_t i = 0; i < LILT_COUNT(COMPANIONS); i++) {
    Column column = COMPANIONS[i].column;
    if (given & COMPANIONS[i].option)
      l_walk_values(L, walk, l_option(walk->request, COMPANIONS[i].option), column, column != COLUMN_START);
  }
}

static lilt_animation start_fields(Request *request, const Columns *columns, void *context,
                                   lilt_error *error) {
  const Action *action = context;
  lilt_world *world = request->world->core;
  const lilt_options *options = &request->options;
  if (action->verb == BY)
    return lilt_add_to_fields(world, columns->goals, columns->count, request->motion, options, error);
  if (action->verb == FLING)
    return lilt_fling_fields(world, columns->goals, columns->count, action->time_constant, action->limits,
                             request->motion, options, error);
  lilt_animation animation =
      lilt_animate_fields(world, columns->goals, columns->count, request->motion, options, error);
  return action->verb == SET ? lilt_finish_set(world, animation, options, error) : animation;
}

static const lilt_limits *push_limits(lua_State *L, const Walk *walk) {
  lilt_limits *limits = lua_newuserdatauv(L, walk->count * sizeof *limits, 0);
  for (size_t i = 0; i < walk->count; i++) {
    const Found *found = &walk->items[i];
    limits[i] = (lilt_limits){.min = isnan(found->values[COLUMN_MIN]) ? -INFINITY : found->values[COLUMN_MIN],
                              .max = isnan(found->values[COLUMN_MAX]) ? INFINITY : found->values[COLUMN_MAX]};
    if (found->snap_points) {
      limits[i].snap_points = found->snap_points;
      limits[i].snap_count = (size_t)found->values[COLUMN_SNAP];
    } else if (!isnan(found->values[COLUMN_SNAP])) {
      limits[i].snap_step = found->values[COLUMN_SNAP];
    }
  }
  return limits;
}

static int on_fields(lua_State *L, Verb verb) {
  Request request;
  read_request(L, &request, verb);
  Walk walk;
  l_walk_begin(L, &walk, &request);
  l_walk_read_kinds(L, &walk);
  Action action = {.verb = verb, .time_constant = DEFAULT_TIME_CONSTANT};
  l_walk_targets(L, &walk, walk_target, &action);
  l_walk_check_kinds(L, &walk);
  for (size_t i = 0; verb == FROM && i < walk.count; i++) {
    walk.items[i].values[COLUMN_START] = walk.items[i].values[COLUMN_GOAL];
    walk.items[i].values[COLUMN_GOAL] = NAN;
  }
  // An integer stays one. A step would round what it shows when it is rewound, too.
  for (size_t i = 0; verb == SET && !request.timeline_index && i < walk.count; i++) {
    if (!walk.items[i].is_integer || walk.items[i].type.kind != LILT_NUMBER) continue;
    walk.items[i].type.kind = LILT_WHOLE;
    walk.has_kinds = true;
  }
  walk.has_starts = verb == FROM || request.given & OPTION_FROM;
  if (request.given & OPTION_TIME_CONSTANT)
    action.time_constant = l_number(L, l_option(&request, OPTION_TIME_CONSTANT), "time_constant");
  if (verb == FLING) action.limits = push_limits(L, &walk);
  return l_walk_finish(L, &walk, start_fields, &action);
}

// ---- Buffers

static lilt_value_type buffer_type(lua_State *L, const Request *request, const lilt_buffer *buffer) {
  lilt_value_type type = {0};
  if (request->own & OPTION_ROUND) l_fail(L, "the option 'round' is not for buffers, which hold floats");
  if (request->given & OPTION_ANGLE) {
    l_expect(L, l_option(request, OPTION_ANGLE), "on a buffer, angle", LUA_TBOOLEAN);
    if (lua_toboolean(L, l_option(request, OPTION_ANGLE))) type.kind = LILT_ANGLE;
  }
  if (!(request->given & OPTION_SPACE)) return type;
  lilt_space space = l_space(L, l_option(request, OPTION_SPACE));
  // "srgb" is the default, and so suits any buffer.
  bool is_moot = lilt_buffer_width(buffer) < 3 && (space == LILT_SRGB || !(request->own & OPTION_SPACE));
  return is_moot ? type : (lilt_value_type){LILT_RGB, space};
}

static const lilt_buffer *buffer_option(lua_State *L, const Request *request, uint32_t option,
                                        const char *name, const lilt_buffer *shape) {
  if (!(request->given & option)) return NULL;
  return l_buffer_like(L, l_option(request, option), name, shape->count, shape->width);
}

static int on_buffer(lua_State *L, Verb verb, lilt_buffer *buffer) {
  if (verb == FLING) l_fail(L, "fling is for tables and groups; give a buffer's spring a `velocity`");
  Request request;
  read_request(L, &request, verb);
  lilt_options *options = &request.options;
  lilt_value_type type = buffer_type(L, &request, buffer);
  const lilt_buffer *goal = l_buffer_like(L, GOAL, "the goal of a buffer", buffer->count, buffer->width);
  options->types = &type;
  options->start_buffer =
      verb == FROM ? goal : buffer_option(L, &request, OPTION_FROM, "a buffer's from", buffer);
  options->velocity_buffer = buffer_option(L, &request, OPTION_VELOCITY, "a buffer's velocity", buffer);
  if (verb == FROM) goal = buffer;

  lilt_error error;
  l_request_begin(L, &request, &l_animation_class, TARGET);
  lilt_world *world = request.world->core;
  lilt_animation animation = verb == BY
                                 ? lilt_add_to_buffer(world, buffer, goal, request.motion, options, &error)
                                 : lilt_animate_buffer(world, buffer, goal, request.motion, options, &error);
  if (verb == SET) animation = lilt_finish_set(world, animation, options, &error);
  return l_request_finish(L, &request, animation, &error);
}

static int start(lua_State *L, Verb verb) {
  lilt_buffer *buffer = l_test_object(L, TARGET, &l_buffer_class);
  if (verb == TO && !buffer && l_test_object(L, GOAL, &l_path_class)) return l_world_follow(L);
  return buffer ? on_buffer(L, verb, buffer) : on_fields(L, verb);
}

static int l_world_to(lua_State *L) { return start(L, TO); }
static int l_world_from(lua_State *L) { return start(L, FROM); }
static int l_world_set(lua_State *L) { return start(L, SET); }
static int l_world_by(lua_State *L) { return start(L, BY); }
static int l_world_fling(lua_State *L) { return start(L, FLING); }

const luaL_Reg l_verbs[] = {{"to", l_world_to}, {"from", l_world_from},   {"set", l_world_set},
                            {"by", l_world_by}, {"fling", l_world_fling}, {"play", l_world_play},
                            {NULL, NULL}};
