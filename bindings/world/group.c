// lilt.group: many targets under one handle. Its user value is a copy of the list.
#include "walk.h"

static size_t *self(lua_State *L) { return l_object(L, 1, "self", &l_group_class); }

static int l_group_new(lua_State *L) {
  lua_Integer count = l_length(L, 1, "the list of a group");
  if (count < 0) l_fail(L, "a group is made from a list of targets, not %s", l_type_name(L, 1));
  if (count > MAX_GOALS) l_fail(L, "a group has at most %d members; a buffer takes more", MAX_GOALS);
  lua_settop(L, 1);
  size_t *size = l_new_value(L, &l_group_class, sizeof *size);
  lua_createtable(L, (int)count, 0);
  for (lua_Integer i = 1; i <= count; i++) {
    int type = lua_geti(L, 1, i);
    bool is_crowd = l_test_object(L, -1, &l_buffer_class) || l_test_object(L, -1, &l_group_class);
    if (is_crowd || (type != LUA_TTABLE && type != LUA_TUSERDATA))
      l_fail(L, "member %lld of a group must be a table or a node, not %s", i, l_type_name(L, -1));
    lua_rawseti(L, -2, i);
  }
  lua_setiuservalue(L, 2, 1);
  *size = (size_t)count;
  return 1;
}

static int l_group_count(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)*self(L));
  return 1;
}

static const luaL_Reg methods[] = {{"__len", l_group_count}, {NULL, NULL}};

const l_class l_group_class = {.name = "lilt.Group", .methods = methods, .user_values = 1};

void l_open_group(lua_State *L) {
  l_define_class(L, &l_group_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"group", l_group_new}, {NULL, NULL}}, 0);
}

// A member is where its `position` is, or else its own x and y.
static const lilt_buffer *push_positions(lua_State *L, int list, size_t count) {
  lilt_buffer *positions = l_push_buffer(L, count, 3);
  int top = lua_gettop(L);
  for (size_t i = 0; i < count; i++, lua_settop(L, top)) {
    lua_rawgeti(L, list, (lua_Integer)i + 1);
    int point = lua_getfield(L, -1, "position") == LUA_TTABLE ? top + 2 : top + 1;
    double place[3] = {0};
    l_point(L, point, "a member that is staggered from a point", place);
    for (int c = 0; c < 3; c++) lilt_buffer_plane(positions, c)[i] = (float)lilt_clamp(place[c], -1e30, 1e30);
  }
  return positions;
}

static void read_delays(lua_State *L, Request *request, int list, size_t count) {
  lilt_options *options = &request->options;
  const lilt_buffer *given = options->delay_buffer;
  if (given) {
    if (lilt_buffer_count(given) != count || lilt_buffer_width(given) != 1)
      l_fail(L, "the stagger needs %zu elements of width 1, one for each member", count);
    double *delays = lua_newuserdatauv(L, count * sizeof *delays, 0);
    for (size_t i = 0; i < count; i++) delays[i] = lilt_buffer_plane(given, 0)[i];
    options->delays = delays;
    return;
  }
  const lilt_spread *spread = options->spread;
  if (!(request->given & OPTION_STAGGER) && options->transition)
    spread = lilt_transition_describe(options->transition)->spread;
  if (spread && spread->from == LILT_FROM_POINT && !options->positions)
    options->positions = push_positions(L, list, count);
}

void l_walk_targets(lua_State *L, Walk *walk, TargetWalker *visit, void *context) {
  const size_t *count = walk->request->group_size;
  walk->member = 0;
  walk->target = TARGET;
  walk->first = 0;
  if (!count) {
    visit(L, walk, context);
    return;
  }
  lua_getiuservalue(L, TARGET, 1);
  int list = lua_gettop(L);
  read_delays(L, walk->request, list, *count);
  size_t *sizes = lua_newuserdatauv(L, *count * sizeof *sizes, 0);
  walk->request->options.member_count = *count;
  walk->request->options.member_sizes = sizes;
  walk->target = lua_gettop(L) + 1;
  for (; walk->member < *count; walk->member++) {
    lua_rawgeti(L, list, (lua_Integer)walk->member + 1);
    walk->first = walk->count;
    visit(L, walk, context);
    sizes[walk->member] = walk->count - walk->first;
    lua_settop(L, walk->target - 1);
  }
}
