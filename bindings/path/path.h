// What other bindings use of paths.
#ifndef LILT_BINDINGS_PATH_H
#define LILT_BINDINGS_PATH_H

#include "api.h"
#include "core/path/path.h"

extern const l_class l_path_class, l_morph_class;

// Six numbers from `index` on, in the order of SVG's matrix().
lilt_affine l_affine(lua_State *L, int index);
// Finishes the builder into an owner from l_new_object, which was made before the builder held anything.
void l_finish_path(lua_State *L, void **owner, lilt_path_builder *builder);
// The same for a reference that the core has just returned, or its failure.
void l_own_path(lua_State *L, void **owner, lilt_path *path, const lilt_error *error);
void l_open_morph(lua_State *L);

#endif
