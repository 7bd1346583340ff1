// world:to, on a table or on a buffer.
#include "core/drivers/drivers.h"
#include "walk.h"

static lilt_animation start_fields(const Request *request, const lilt_goal *goals, size_t count,
                                   void *context, lilt_error *error) {
  (void)context;
  return lilt_animate_fields(request->call.world->core, goals, count, request->motion, &request->options,
                             error);
}

static int table_to(lua_State *L) {
  Request request;
  l_request_read(L, &request, TAKES_MOTION | TAKES_KINDS);
  Walk walk;
  l_walk_begin(L, &walk, &request);
  if (lua_type(L, GOAL) != LUA_TSTRING) l_expect(L, GOAL, "goal", LUA_TTABLE);
  l_walk_goal(L, &walk, TARGET, GOAL);
  return l_walk_finish(L, &walk, start_fields, NULL);
}

static lilt_value_type buffer_type(lua_State *L, uint32_t given) {
  lilt_value_type type = {0};
  if (given & OPTION_ANGLE && l_boolean_field(L, OPTIONS, "angle", false)) type.kind = LILT_ANGLE;
  if (!(given & OPTION_SPACE)) return type;
  lua_getfield(L, OPTIONS, "space");
  return (lilt_value_type){LILT_RGB, l_space(L, -1)};
}

static int buffer_to(lua_State *L, lilt_buffer *buffer) {
  Request request;
  l_request_read(L, &request, TAKES_MOTION | TAKES_KINDS | OPTION_STAGGER);
  lilt_value_type type = buffer_type(L, request.given);
  // "srgb" is the default, and so suits any buffer.
  if (type.space == LILT_SRGB && lilt_buffer_width(buffer) < 3 && type.kind == LILT_RGB)
    type.kind = LILT_NUMBER;
  request.options.types = &type;
  const lilt_buffer *goal = l_object(L, GOAL, "the goal of a buffer", &l_buffer_class);
  lilt_error error;
  l_request_begin(L, &request, &l_animation_class, TARGET);
  lilt_world *world = request.call.world->core;
  return l_request_finish(L, &request,
                          lilt_animate_buffer(world, buffer, goal, request.motion, &request.options, &error),
                          &error);
}

int l_world_to(lua_State *L) {
  if (lua_type(L, GOAL) == LUA_TNUMBER && lua_istable(L, TARGET) && lua_istable(L, GOAL + 1))
    l_fail(L, "goal must be a table, not number; the order is to(target, goal, { duration = seconds })");
  lilt_buffer *buffer = l_test_object(L, TARGET, &l_buffer_class);
  return buffer ? buffer_to(L, buffer) : table_to(L);
}
