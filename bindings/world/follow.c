// world:to with a path as its goal.
#include "core/path/follow.h"
#include "path/path.h"
#include "walk.h"

typedef struct Course {
  lilt_path *path;
  bool is_settled, orients; // without the option, the first target tells
  double added_angle;
} Course;

static void add_field(lua_State *L, Walk *walk, const char *name, double goal) {
  lua_pushstring(L, name);
  lilt_kind kind = l_context_below(L, walk->context, lua_gettop(L)).number;
  lua_pushnumber(L, goal);
  l_walk_add(L, walk, walk->target, (lilt_value_type){.kind = kind});
  lua_pop(L, 2);
}

static void walk_target(lua_State *L, Walk *walk, void *context) {
  Course *course = context;
  if (lua_istable(L, walk->target) && lua_rawlen(L, walk->target) > 0 &&
      !l_has_number(L, walk->target, "x")) {
    l_walk_components(L, walk, walk->target, 2, walk->context.number);
  } else {
    add_field(L, walk, "x", 0);
    add_field(L, walk, "y", 0);
  }
  if (!course->is_settled)
    course->orients = !l_letters_of(L, walk->target) && l_has_number(L, walk->target, "rotation");
  course->is_settled = true;
  if (course->orients) add_field(L, walk, "rotation", course->added_angle);
}

static lilt_animation start(Request *request, const Columns *columns, void *context, lilt_error *error) {
  return lilt_follow_path(request->world->core, columns->goals, columns->count, ((Course *)context)->path,
                          request->motion, &request->options, error);
}

static void read_orient(lua_State *L, int index, Course *course) {
  course->is_settled = true;
  course->orients = lua_toboolean(L, index);
  if (lua_isboolean(L, index)) return;
  course->added_angle = l_number(L, index, "orient, if it is not true or false,");
}

int l_world_follow(lua_State *L) {
  Request request;
  l_request_read(L, &request, TAKES_MOTION | TAKES_DEFAULTS | OPTION_STAGGER | OPTION_ROUND | OPTION_ORIENT);
  Course course = {.path = l_object(L, GOAL, "the path", &l_path_class)};
  if (request.given & OPTION_ORIENT) read_orient(L, l_option(&request, OPTION_ORIENT), &course);
  Walk walk;
  l_walk_begin(L, &walk, &request);
  l_walk_read_kinds(L, &walk);
  l_walk_targets(L, &walk, walk_target, &course);
  l_walk_check_kinds(L, &walk);
  return l_walk_finish(L, &walk, start, &course);
}
