// What the bindings of structures share.
#ifndef LILT_BINDINGS_STRUCTURE_H
#define LILT_BINDINGS_STRUCTURE_H

#include "api.h"
#include "core/structure/structure.h"

extern const l_class l_structure_class, l_entity_class;

void l_account_structure(lua_State *L, const lilt_structure *structure);
void l_push_residue(lua_State *L, const lilt_placed_residue *placed);
void l_open_entity(lua_State *L);
void l_open_molecule(lua_State *L);

#endif
