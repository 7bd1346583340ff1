// A log of the changes to a world's clocks, which the studio makes its lanes from.
#include "world.h"

enum { MOST_ENTRIES = 1 << 20, NUMBERS_PER_ENTRY = 6 };

// What there is no room for is left out: a trace must not change what the world does.
static void append(void *user, const lilt_observation *observation) {
  Trace *trace = user;
  if (trace->count == MOST_ENTRIES) return;
  if (lilt_reserve(&trace->entries, &trace->capacity, trace->count + 1, sizeof *observation, NULL))
    trace->entries[trace->count++] = *observation;
}

// The first call starts the log. Each empties it into an array, with the fields of each entry in turn.
int l_world_trace(lua_State *L) {
  World *world = l_object(L, 1, "world", &l_world_class);
  Trace *trace = &world->trace;
  lilt_world_observe(world->core, append, trace);
  lua_createtable(L, (int)trace->count * NUMBERS_PER_ENTRY, 0);
  for (size_t i = 0; i < trace->count; i++) {
    const lilt_observation *entry = &trace->entries[i];
    lua_pushinteger(L, (lua_Integer)entry->serial);
    lua_pushboolean(L, entry->running);
    lua_pushnumber(L, entry->now);
    lua_pushnumber(L, entry->time);
    lua_pushnumber(L, entry->rate);
    lua_pushnumber(L, entry->duration);
    for (int place = NUMBERS_PER_ENTRY; place > 0; place--)
      lua_rawseti(L, -1 - place, (lua_Integer)i * NUMBERS_PER_ENTRY + place);
  }
  trace->count = 0;
  return 1;
}
