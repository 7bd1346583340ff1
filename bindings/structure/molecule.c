// Fills the buffers of which scripts/lilt/molecule.lua makes a molecule.
#include "core/structure/molecule.h"
#include "structure.h"

// The tables are read raw, so no script runs that could let go of a buffer while it is in use.
static void push_field(lua_State *L, int table, const char *key) {
  l_expect(L, table, key, LUA_TTABLE);
  lua_pushstring(L, key);
  lua_rawget(L, table);
}

static lilt_buffer *buffer_field(lua_State *L, int table, const char *key, int width, size_t least) {
  push_field(L, table, key);
  lilt_buffer *buffer = l_object(L, -1, key, &l_buffer_class);
  if (buffer->width != width || buffer->count < least)
    l_fail(L, "%s must have width %d and at least %zu elements", key, width, least);
  return buffer;
}

static lilt_molecule_style read_style(lua_State *L, int table) {
  lilt_molecule_style style = {.ramp = buffer_field(L, table, "ramp", 3, 1),
                               .elements = buffer_field(L, table, "elements", 4, LILT_MOLECULE_ELEMENTS)};
  push_field(L, table, "tube_radius");
  style.tube_radius = l_number(L, -1, "tube_radius");
  push_field(L, table, "stick_radius");
  style.stick_radius = l_number(L, -1, "stick_radius");
  push_field(L, table, "segments");
  style.segments = (int)l_integer(L, -1, "segments", 1, LILT_MOLECULE_MOST_SEGMENTS);
  push_field(L, table, "sidechains");
  style.sidechains = lua_toboolean(L, -1);
  return style;
}

static lilt_molecule_solids read_solids(lua_State *L, int table) {
  lilt_molecule_solids solids = {.positions = buffer_field(L, table, "positions", 3, 0)};
  solids.rotations = buffer_field(L, table, "rotations", 4, solids.positions->count);
  solids.scales = buffer_field(L, table, "scales", 3, solids.positions->count);
  solids.colors = buffer_field(L, table, "colors", 4, solids.positions->count);
  return solids;
}

// (entity, style, balls, sticks) gives how many of each are needed.
static int l_molecule_fill(lua_State *L) {
  lua_settop(L, 4);
  lilt_molecule molecule = {read_style(L, 2), read_solids(L, 3), read_solids(L, 4)};
  lilt_molecule_fill(&molecule, l_object(L, 1, "entity", &l_entity_class));
  lua_pushinteger(L, (lua_Integer)molecule.balls.count);
  lua_pushinteger(L, (lua_Integer)molecule.sticks.count);
  return 2;
}

void l_open_molecule(lua_State *L) {
  lua_pushcfunction(L, l_molecule_fill);
  lua_setfield(L, -2, "fill_molecule");
}
