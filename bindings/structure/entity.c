// Entities, of which scripts/lilt/animator.lua makes the animator.
#include "structure.h"
#include "world/world.h"

// The user values: the Lua objects of its buffers, so that asking again makes no garbage.
enum { BACKBONE = 1, SIDECHAINS };

static lilt_entity *self(lua_State *L) { return l_object(L, 1, "entity", &l_entity_class); }

static int l_entity_new(lua_State *L) {
  lilt_error error;
  void **slot = l_new_object(L, &l_entity_class);
  l_check(L, (*slot = lilt_entity_new(&error)) != NULL, &error);
  return 1;
}

// (world, entity, structure, options, whether residues pair by sequence)
static int l_entity_to(lua_State *L) {
  l_object(L, 1, "world", &l_world_class);
  lilt_pairing pairing = lua_toboolean(L, OPTIONS + 1) ? LILT_PAIR_BY_SEQUENCE : LILT_PAIR_BY_ORDER;
  Request request;
  l_request_read(L, &request, OPTION_TRANSITION);
  lilt_entity *entity = l_object(L, 2, "entity", &l_entity_class);
  lilt_structure *goal = l_object(L, 3, "structure", &l_structure_class);
  lilt_error error;
  l_request_begin(L, &request, &l_animation_class, 2);
  return l_request_finish(
      L, &request,
      lilt_world_entity_to_paired(request.call.world->core, entity, goal, pairing, &request.options, &error),
      &error);
}

static int l_entity_count(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_entity_residue_count(self(L)));
  return 1;
}

static int l_entity_residue(lua_State *L) {
  const lilt_entity *entity = self(L);
  lua_Integer index = l_integer(L, 2, "index", 1, (lua_Integer)lilt_entity_residue_count(entity));
  lilt_placed_residue residue;
  lilt_entity_residue(entity, (size_t)index - 1, &residue);
  l_push_residue(L, &residue);
  return 1;
}

static int push_buffer(lua_State *L, int value, lilt_buffer *(*buffer_of)(const lilt_entity *)) {
  const lilt_entity *entity = self(L);
  lua_getiuservalue(L, 1, value);
  if (l_test_object(L, -1, &l_buffer_class) == buffer_of(entity)) return 1;
  void **slot = l_new_object(L, &l_buffer_class);
  *slot = lilt_buffer_retain(buffer_of(entity));
  lua_pushvalue(L, -1);
  lua_setiuservalue(L, 1, value);
  return 1;
}

static int l_entity_backbone(lua_State *L) { return push_buffer(L, BACKBONE, lilt_entity_backbone); }

static int l_entity_sidechains(lua_State *L) { return push_buffer(L, SIDECHAINS, lilt_entity_sidechains); }

static void release(void *entity) { lilt_entity_release(entity); }

const l_class l_entity_class = {.name = "lilt.Entity", .release = release, .user_values = SIDECHAINS};

void l_open_entity(lua_State *L) {
  static const luaL_Reg functions[] = {{"new", l_entity_new},
                                       {"to", l_entity_to},
                                       {"count", l_entity_count},
                                       {"residue", l_entity_residue},
                                       {"backbone", l_entity_backbone},
                                       {"sidechains", l_entity_sidechains},
                                       {NULL, NULL}};
  l_define_class(L, &l_entity_class);
  luaL_newlib(L, functions);
  lua_setfield(L, -2, "entity");
}
