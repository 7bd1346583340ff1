#include "path.h"

static int l_morph_new(lua_State *L) {
  lua_settop(L, 2);
  void **owner = l_new_object(L, &l_morph_class);
  lilt_path *from = l_object(L, 1, "the path to morph from", &l_path_class);
  lilt_path *to = l_object(L, 2, "the path to morph to", &l_path_class);
  size_t bytes = 2 * (from->point_count + to->point_count) * sizeof(lilt_point);
  lilt_error error;
  *owner = lilt_path_morph_new(from, to, &error);
  l_check(L, *owner != NULL, &error);
  l_account(L, bytes);
  return 1;
}

static int l_morph_at(lua_State *L) {
  double amount = l_number(L, 2, "the amount");
  void **owner = l_new_object(L, &l_path_class);
  lilt_error error;
  l_own_path(L, owner, lilt_path_morph_at(l_object(L, 1, "self", &l_morph_class), amount, &error), &error);
  return 1;
}

static void release(void *morph) { lilt_path_morph_release(morph); }

static const luaL_Reg methods[] = {{"at", l_morph_at}, {NULL, NULL}};

const l_class l_morph_class = {.name = "lilt.Morph", .release = release, .methods = methods};

void l_open_morph(lua_State *L) {
  l_define_class(L, &l_morph_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"morph", l_morph_new}, {NULL, NULL}}, 0);
}
