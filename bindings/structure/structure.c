#include "structure.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *const BACKBONE[] = {"n", "ca", "c"};

static lilt_structure *self(lua_State *L) { return l_object(L, 1, "self", &l_structure_class); }

void l_account_structure(lua_State *L, const lilt_structure *structure) {
  l_account(L, lilt_structure_atom_count(structure) * 3 * sizeof(float));
}

// The residues that have been read so far. A Lua object owns it, since reading may raise.
typedef struct Builder {
  lilt_residue *residues;
  float *positions;
  char *elements;
  size_t residue_capacity, position_capacity, element_capacity, atom_count;
} Builder;

static void release_builder(void *pointer) {
  Builder *builder = pointer;
  lilt_free(builder->residues);
  lilt_free(builder->positions);
  lilt_free(builder->elements);
  lilt_free(builder);
}

static const l_class builder_class = {.name = "lilt.StructureBuilder", .release = release_builder};

// Pops a position.
static void add_atom(lua_State *L, Builder *builder, size_t residue, const char *field, char element) {
  char name[64];
  snprintf(name, sizeof name, "residue %zu: %s", residue + 1, field);
  double position[3];
  l_vector(L, -1, name, position, 3);
  lua_pop(L, 1);
  lilt_error error;
  size_t atom = builder->atom_count++;
  l_check(
      L,
      lilt_reserve(&builder->positions, &builder->position_capacity, 3 * atom + 3, sizeof(float), &error) &&
          lilt_reserve(&builder->elements, &builder->element_capacity, atom + 1, 1, &error),
      &error);
  builder->elements[atom] = element;
  for (size_t c = 0; c < 3; c++) {
    if (fabs(position[c]) > FLT_MAX) l_fail(L, "%s is too far out for a float", name);
    builder->positions[3 * atom + c] = (float)position[c];
  }
}

static void read_label(lua_State *L, size_t residue, const char *field, char out[LILT_LABEL_SIZE]) {
  if (lua_getfield(L, -1, field) != LUA_TNIL) {
    const char *text = lua_type(L, -1) == LUA_TSTRING ? l_string(L, -1, field) : NULL;
    if (!text || strlen(text) >= LILT_LABEL_SIZE)
      l_fail(L, "residue %zu: %s must be a string of at most %d bytes", residue + 1, field,
             LILT_LABEL_SIZE - 1);
    memcpy(out, text, strlen(text) + 1);
  }
  lua_pop(L, 1);
}

static uint32_t read_sidechain(lua_State *L, Builder *builder, size_t residue) {
  int table = lua_gettop(L), elements = table + 1, sidechain = table + 2;
  lua_getfield(L, table, "elements");
  int type = lua_getfield(L, table, "sidechain");
  lua_Integer count = type == LUA_TNIL ? 0 : l_length(L, sidechain, "sidechain");
  if (count < 0 || count > LILT_MAX_SIDECHAIN)
    l_fail(L, "residue %zu: sidechain must be an array of at most %d positions", residue + 1,
           LILT_MAX_SIDECHAIN);
  const char *letters = lua_isnil(L, elements) ? NULL : l_string(L, elements, "elements");
  if (letters && strlen(letters) != (size_t)count)
    l_fail(L, "residue %zu: elements needs one letter for each of %lld sidechain atoms", residue + 1, count);
  for (lua_Integer k = 0; k < count; k++) {
    lua_geti(L, sidechain, k + 1);
    add_atom(L, builder, residue, "a sidechain's position", (char)(letters ? letters[k] : 'C'));
  }
  lua_settop(L, table);
  return (uint32_t)count;
}

// From the top of the stack.
static lilt_residue read_residue(lua_State *L, Builder *builder, size_t index) {
  static const char *const keys[] = {"chain",     "name",     "n",         "ca", "c",
                                     "sidechain", "elements", "after_gap", NULL};
  l_keys(L, -1, "residue field", keys);
  lilt_residue residue = {.after_gap = l_boolean_field(L, -1, "after_gap", false)};
  read_label(L, index, "chain", residue.chain);
  read_label(L, index, "name", residue.name);
  for (size_t k = 0; k < 3; k++) {
    lua_getfield(L, -1, BACKBONE[k]);
    add_atom(L, builder, index, BACKBONE[k], "NCC"[k]);
  }
  residue.sidechain_count = read_sidechain(L, builder, index);
  return residue;
}

// Before any is read, since memory could run out long before the limit.
static void limit_atoms(lua_State *L, lua_Integer residues) {
  double atoms = 3 * (double)residues;
  for (lua_Integer i = 1; i <= residues; i++, lua_settop(L, 1))
    if (lua_geti(L, 1, i) == LUA_TTABLE && lua_getfield(L, -1, "sidechain") == LUA_TTABLE)
      atoms += lilt_clamp((double)l_length(L, -1, "sidechain"), 0, LILT_MAX_SIDECHAIN);
  if (atoms > LILT_MAX_ELEMENTS) l_fail(L, "a structure has at most %d atoms", LILT_MAX_ELEMENTS);
}

static int l_structure_new(lua_State *L) {
  l_expect(L, 1, "residues", LUA_TTABLE);
  lua_Integer count = l_length(L, 1, "residues");
  if (count < 0 || count > LILT_MAX_RESIDUES)
    l_fail(L, "a structure has at most %d residues, not %lld", LILT_MAX_RESIDUES, count);
  limit_atoms(L, count);
  lilt_error error;
  void **owner = l_new_object(L, &builder_class), **slot = l_new_object(L, &l_structure_class);
  Builder *builder = *owner = lilt_allocate(1, sizeof *builder, &error);
  l_check(L, builder != NULL, &error);
  for (size_t i = 0; i < (size_t)count; i++, lua_pop(L, 1)) {
    l_check(L,
            lilt_reserve(&builder->residues, &builder->residue_capacity, i + 1, sizeof(lilt_residue), &error),
            &error);
    lua_geti(L, 1, (lua_Integer)i + 1);
    builder->residues[i] = read_residue(L, builder, i);
  }
  lilt_structure_def def = {builder->residues,  (size_t)count,     builder->atom_count,
                            builder->positions, builder->elements, NULL};
  *slot = lilt_structure_new(&def, &error);
  *owner = NULL;
  release_builder(builder);
  l_check(L, *slot != NULL, &error);
  l_account_structure(L, *slot);
  return 1;
}

static void push_position(lua_State *L, const float position[3]) {
  l_push_vector(L, (double[]){position[0], position[1], position[2]}, 3);
}

void l_push_residue(lua_State *L, const lilt_placed_residue *placed) {
  const lilt_residue *residue = &placed->residue;
  lua_createtable(L, 0, 8);
  l_set_string(L, "chain", residue->chain);
  l_set_string(L, "name", residue->name);
  lua_pushlstring(L, placed->elements, residue->sidechain_count);
  lua_setfield(L, -2, "elements");
  l_set_boolean(L, "after_gap", residue->after_gap);
  for (size_t k = 0; k < 3; k++) {
    push_position(L, placed->backbone[k]);
    lua_setfield(L, -2, BACKBONE[k]);
  }
  lua_createtable(L, (int)residue->sidechain_count, 0);
  for (size_t k = 0; k < residue->sidechain_count; k++) {
    push_position(L, placed->sidechain[k]);
    lua_rawseti(L, -2, (lua_Integer)k + 1);
  }
  lua_setfield(L, -2, "sidechain");
}

static int l_structure_residue(lua_State *L) {
  const lilt_structure *structure = self(L);
  lua_Integer index = l_integer(L, 2, "index", 1, (lua_Integer)lilt_structure_residue_count(structure));
  lilt_placed_residue residue;
  lilt_structure_residue(structure, (size_t)index - 1, &residue);
  l_push_residue(L, &residue);
  return 1;
}

static int l_structure_chains(lua_State *L) {
  const lilt_sequence *sequence = self(L)->sequence;
  lua_newtable(L);
  for (size_t first = 0, end, count = 0; first < sequence->residue_count; first = end) {
    end = lilt_sequence_chain_end(sequence, first);
    lua_createtable(L, 0, 2);
    l_set_string(L, "id", sequence->residues[first].chain);
    l_set_integer(L, "length", (lua_Integer)(end - first));
    lua_rawseti(L, -2, (lua_Integer)++count);
  }
  return 1;
}

static int l_structure_with_positions(lua_State *L) {
  const lilt_structure *structure = self(L);
  const lilt_buffer *positions = l_object(L, 2, "positions", &l_buffer_class);
  lilt_error error;
  void **slot = l_new_object(L, &l_structure_class);
  l_check(L, (*slot = lilt_structure_with_positions(structure, positions, &error)) != NULL, &error);
  l_account_structure(L, structure);
  return 1;
}

static int l_structure_aligned_to(lua_State *L) {
  const lilt_structure *structure = self(L), *other = l_object(L, 2, "other", &l_structure_class);
  lilt_error error;
  lilt_superposition superposition;
  void **slot = l_new_object(L, &l_structure_class);
  *slot = lilt_structure_aligned_to(structure, other, &superposition, &error);
  l_check(L, *slot != NULL, &error);
  l_account_structure(L, *slot);
  lua_pushnumber(L, superposition.rmsd);
  lua_pushinteger(L, (lua_Integer)superposition.paired);
  return 3;
}

static int l_structure_length(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_structure_residue_count(self(L)));
  return 1;
}

static int l_structure_property(lua_State *L) {
  if (strcmp(lua_tostring(L, 2), "atom_count") != 0) return 0;
  lua_pushinteger(L, (lua_Integer)lilt_structure_atom_count(self(L)));
  return 1;
}

static void release(void *structure) { lilt_structure_release(structure); }

static const luaL_Reg methods[] = {{"residue", l_structure_residue},
                                   {"chains", l_structure_chains},
                                   {"with_positions", l_structure_with_positions},
                                   {"aligned_to", l_structure_aligned_to},
                                   {"__len", l_structure_length},
                                   {NULL, NULL}};

const l_class l_structure_class = {
    .name = "lilt.Structure", .release = release, .methods = methods, .property = l_structure_property};

void l_open_structure(lua_State *L) {
  l_define_class(L, &builder_class);
  l_define_class(L, &l_structure_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"structure", l_structure_new}, {NULL, NULL}}, 0);
  l_open_entity(L);
  l_open_molecule(L);
}
