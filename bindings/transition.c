#include "core/spread.h"
#include "world/world.h"

#include <math.h>
#include <string.h>

// The user value is the recipe: the preset's name and arguments, which belong to the Lua half.
static const l_class transition_class;

lilt_transition *l_transition(lua_State *L, int index) {
  return l_resolve(L, index, "transition", &transition_class);
}

static lilt_transition *self(lua_State *L) { return l_object(L, 1, "self", &transition_class); }

static lilt_sidechains read_sidechains(lua_State *L, int index) {
  if (lua_isnil(L, index)) return LILT_SIDECHAINS_FOLLOW;
  if (lua_isboolean(L, index))
    return lua_toboolean(L, index) ? LILT_SIDECHAINS_FOLLOW : LILT_SIDECHAINS_HIDDEN;
  static const char *const names[] = {"collapse", "expand", NULL};
  return l_choice(L, index, "sidechains", names) == 0 ? LILT_SIDECHAINS_COLLAPSE : LILT_SIDECHAINS_EXPAND;
}

static void push_sidechains(lua_State *L, lilt_sidechains mode) {
  if (mode == LILT_SIDECHAINS_FOLLOW || mode == LILT_SIDECHAINS_HIDDEN) {
    lua_pushboolean(L, mode == LILT_SIDECHAINS_FOLLOW);
  } else {
    lua_pushstring(L, mode == LILT_SIDECHAINS_COLLAPSE ? "collapse" : "expand");
  }
}

// Replaces the phase on top of the stack by its easing, which has to stay alive.
static lilt_phase read_phase(lua_State *L, double previous_end) {
  static const char *const keys[] = {"duration", "ease", "from", "to", "sidechains", NULL};
  int table = lua_gettop(L);
  l_expect(L, table, "each of the phases", LUA_TTABLE);
  l_keys(L, table, "phase field", keys);
  lilt_phase phase = {.duration = l_required_field(L, table, "duration"),
                      .from = l_number_field(L, table, "from", previous_end),
                      .to = l_number_field(L, table, "to", 1)};
  lua_getfield(L, table, "sidechains");
  phase.sidechains = read_sidechains(L, -1);
  if (lua_getfield(L, table, "ease") == LUA_TNIL) lua_pushliteral(L, "smooth");
  phase.ease = l_ease(L, -1);
  lua_replace(L, table);
  lua_settop(L, table);
  return phase;
}

static void read_stagger(lua_State *L, lilt_transition_def *def, lilt_spread *spread) {
  if (lua_getfield(L, 1, "stagger") != LUA_TTABLE) {
    def->stagger = l_optional_number(L, -1, "stagger", 0);
    return;
  }
  if (l_spread(L, lua_gettop(L), spread)) l_fail(L, "a transition's stagger takes no positions");
  bool is_number = spread->amount == 0 && lilt_spread_is_even(spread, 0, &def->stagger);
  if (!is_number) def->spread = spread;
}

static int l_transition_new(lua_State *L) {
  static const char *const keys[] = {"phases", "stagger", "allows_size_change", "suppress_initial_sidechains",
                                     NULL};
  lua_settop(L, 2);
  l_expect(L, 2, "recipe", LUA_TTABLE);
  l_keys(L, 1, "transition field", keys);
  lilt_transition_def def = {.allows_size_change = l_boolean_field(L, 1, "allows_size_change", false) ||
                                                   l_boolean_field(L, 2, "allows_size_change", false),
                             .suppress_initial_sidechains =
                                 l_boolean_field(L, 1, "suppress_initial_sidechains", false) ||
                                 l_boolean_field(L, 2, "suppress_initial_sidechains", false)};
  lua_getfield(L, 1, "phases");
  l_expect(L, 3, "phases", LUA_TTABLE);
  lilt_spread spread;
  read_stagger(L, &def, &spread);
  lua_Integer count = l_length(L, 3, "phases");
  if (count < 1 || count > LILT_MAX_PHASES)
    l_fail(L, "a transition has 1 to %d phases, not %lld", LILT_MAX_PHASES, count);
  luaL_checkstack(L, (int)count + LUA_MINSTACK, "phases");
  lilt_phase *phases = lua_newuserdatauv(L, (size_t)count * sizeof *phases, 0);
  for (lua_Integer i = 0; i < count; i++) {
    lua_geti(L, 3, i + 1);
    phases[i] = read_phase(L, i > 0 ? phases[i - 1].to : 0);
  }
  def.phases = phases;
  def.phase_count = (size_t)count;

  lilt_error error;
  void **slot = l_new_object(L, &transition_class);
  l_check(L, (*slot = lilt_transition_new(&def, &error)) != NULL, &error);
  lua_pushvalue(L, 2);
  lua_setiuservalue(L, -2, 1);
  return 1;
}

static int l_transition_at(lua_State *L) {
  const lilt_transition *transition = self(L);
  double seconds = l_number(L, 2, "seconds");
  lua_Integer index = lua_isnoneornil(L, 3) ? 1 : l_integer(L, 3, "index", 1, LUA_MAXINTEGER);
  const lilt_phase *phase;
  lua_pushnumber(L, lilt_transition_at(transition, seconds, (size_t)index - 1, &phase));
  push_sidechains(L, phase->sidechains);
  return 2;
}

static double latest_delay(lua_State *L, lilt_spread spread, lua_Integer count) {
  if (count > LILT_MAX_ELEMENTS) l_fail(L, "count must be at most %d", LILT_MAX_ELEMENTS);
  // Its ease is the transition's, which a finaliser could redefine while the room is made.
  double *delays = lua_newuserdatauv(L, (size_t)count * sizeof *delays, 0), latest = 0;
  const lilt_spread *present = lilt_transition_describe(self(L))->spread;
  spread.ease = present ? present->ease : NULL;
  if (spread.from == LILT_FROM_POINT && spread.amount > 0) return spread.amount;
  lilt_error error;
  l_check(L, lilt_spread_delays(&spread, (size_t)count, NULL, delays, &error), &error);
  for (lua_Integer i = 0; i < count; i++) latest = fmax(latest, delays[i]);
  return latest;
}

static int l_transition_duration(lua_State *L) {
  const lilt_transition *transition = self(L);
  lua_Integer count = lua_isnoneornil(L, 2) ? 1 : l_integer(L, 2, "count", 0, LUA_MAXINTEGER);
  const lilt_spread *spread = lilt_transition_describe(transition)->spread;
  double latest = spread && count > 1 ? latest_delay(L, *spread, count) : 0;
  lua_pushnumber(L, lilt_transition_duration(transition, (size_t)count) + latest);
  return 1;
}

static int l_transition_swap(lua_State *L) {
  lilt_transition_swap(self(L), l_object(L, 2, "other", &transition_class));
  return 0;
}

static int l_transition_recipe(lua_State *L) {
  self(L);
  lua_getiuservalue(L, 1, 1);
  return 1;
}

static int l_transition_property(lua_State *L) {
  const lilt_transition_def *def = lilt_transition_describe(self(L));
  const char *key = lua_tostring(L, 2);
  if (strcmp(key, "name") == 0) return lua_getiuservalue(L, 1, 1), lua_getfield(L, -1, "name"), 1;
  if (strcmp(key, "stagger") == 0) return lua_pushnumber(L, def->stagger), 1;
  if (strcmp(key, "allows_size_change") == 0) return lua_pushboolean(L, def->allows_size_change), 1;
  if (strcmp(key, "suppress_initial_sidechains") == 0)
    return lua_pushboolean(L, def->suppress_initial_sidechains), 1;
  return 0;
}

static void release(void *transition) { lilt_transition_release(transition); }

static const luaL_Reg methods[] = {
    {"at", l_transition_at}, {"duration", l_transition_duration}, {NULL, NULL}};

static const l_class transition_class = {.name = "lilt.Transition",
                                         .release = release,
                                         .methods = methods,
                                         .property = l_transition_property,
                                         .user_values = 1};

void l_open_transition(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"new", l_transition_new}, {"swap", l_transition_swap}, {"recipe", l_transition_recipe}, {NULL, NULL}};
  l_define_class(L, &transition_class);
  luaL_newlib(L, functions);
  lua_setfield(L, -2, "transition");
}
