// The option `stagger`, and the same field of a transition.
#include "world.h"

#include <math.h>

static const char *const KEYS_OF_STAGGER[] = {"each", "amount", "speed",     "from", "grid",
                                              "axis", "ease",   "positions", NULL};
enum { EACH = 1, AMOUNT = 2, SPEED = 4, POSITIONS = 128 };

// Through the script's own generator, so that a render repeats.
static uint64_t draw_seed(lua_State *L) {
  l_push_hook(L, "random");
  lua_call(L, 0, 1);
  uint64_t seed = (uint64_t)lua_tointeger(L, -1);
  lua_pop(L, 1);
  return seed;
}

int l_point(lua_State *L, int index, const char *name, double point[3]) {
  int width = 0;
  for (; width < 3; width++, lua_pop(L, 1)) {
    if (lua_geti(L, index, width + 1) == LUA_TNIL) {
      lua_pop(L, 1);
      lua_getfield(L, index, (char[]){"xyz"[width], 0});
    }
    if (lua_isnil(L, -1)) break;
    point[width] = l_number(L, -1, name);
  }
  if (width < 3) lua_pop(L, 1);
  if (width == 0) l_fail(L, "%s must have an x and a y, by name or in an array", name);
  return width;
}

static void read_origin(lua_State *L, int table, lilt_spread *spread) {
  static const char *const NAMES[] = {"start", "center", "end", "edges", "random", NULL};
  int type = lua_getfield(L, table, "from");
  if (type == LUA_TNUMBER) {
    spread->from = LILT_FROM_INDEX;
    spread->index = (size_t)l_integer(L, -1, "the stagger's from", 1, LILT_MAX_ELEMENTS) - 1;
  } else if (type == LUA_TTABLE) {
    spread->from = LILT_FROM_POINT;
    spread->point_width = l_point(L, lua_gettop(L), "the stagger's point", spread->point);
  } else if (type != LUA_TNIL) {
    spread->from = (lilt_origin)l_choice(L, -1, "origin of a stagger", NAMES);
  }
  if (spread->from == LILT_FROM_RANDOM) spread->seed = draw_seed(L);
}

static void read_grid(lua_State *L, int table, lilt_spread *spread) {
  static const char *const AXES[] = {"x", "y", NULL};
  if (lua_getfield(L, table, "axis") != LUA_TNIL)
    spread->axis = (lilt_axis)(1 + l_choice(L, -1, "axis", AXES));
  if (lua_getfield(L, table, "grid") == LUA_TNIL) return;
  int grid = lua_gettop(L);
  if (!lua_istable(L, grid))
    l_fail(L, "the stagger's grid must be { columns, rows }, not %s", l_type_name(L, grid));
  lua_geti(L, grid, 1);
  spread->columns = (size_t)l_integer(L, -1, "the grid's columns", 1, LILT_MAX_ELEMENTS);
  if (lua_geti(L, grid, 2) != LUA_TNIL)
    spread->rows = (size_t)l_integer(L, -1, "the grid's rows", 1, LILT_MAX_ELEMENTS);
}

const lilt_buffer *l_spread(lua_State *L, int table, lilt_spread *spread) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  uint32_t given = l_keys(L, table, "field of a stagger", KEYS_OF_STAGGER),
           pace = given & (EACH | AMOUNT | SPEED);
  if (pace == 0 || pace & (pace - 1)) l_fail(L, "a stagger needs one of each, amount and speed");
  *spread = (lilt_spread){.each = l_number_field(L, table, "each", 0),
                          .amount = l_number_field(L, table, "amount", 0)};
  if (given & SPEED) spread->each = 1 / l_required_field(L, table, "speed");
  if (given & SPEED && !(spread->each > 0 && isfinite(spread->each)))
    l_fail(L, "the stagger's speed must be above 0");
  read_origin(L, table, spread);
  read_grid(L, table, spread);
  if (lua_getfield(L, table, "ease") != LUA_TNIL) spread->ease = l_ease(L, -1);
  if (!(given & POSITIONS)) return NULL;
  lua_getfield(L, table, "positions");
  return l_object(L, -1, "the stagger's positions", &l_buffer_class);
}

void l_request_read_stagger(lua_State *L, Request *request) {
  lilt_options *options = &request->options;
  int value = l_option(request, OPTION_STAGGER);
  lilt_error error;
  options->delay_buffer = l_test_object(L, value, &l_buffer_class);
  if (options->delay_buffer) return;
  if (lua_istable(L, value)) {
    options->positions = l_spread(L, value, &request->spread);
    options->spread = &request->spread;
    return;
  }
  if (lua_type(L, value) != LUA_TNUMBER)
    l_fail(L, "stagger must be a number, a table or a buffer, not %s", l_type_name(L, value));
  options->stagger = l_number(L, value, "stagger");
  l_check(L, lilt_require_nonnegative(options->stagger, "stagger", &error), &error);
}
