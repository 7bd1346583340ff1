#include "path.h"

static lilt_path *self(lua_State *L) { return l_object(L, 1, "self", &l_path_class); }

lilt_affine l_affine(lua_State *L, int index) {
  double m[6];
  for (int i = 0; i < 6; i++) m[i] = l_number(L, index + i, "each of a matrix's six numbers");
  return (lilt_affine){m[0], m[1], m[2], m[3], m[4], m[5]};
}

void l_finish_path(lua_State *L, void **owner, lilt_path_builder *builder) {
  lilt_error error;
  size_t bytes = builder->point_capacity * sizeof(lilt_point);
  *owner = lilt_path_finish(builder, &error);
  l_check(L, *owner != NULL, &error);
  l_account(L, bytes);
}

// Gives the path up to any error, and then the message.
static int l_path_parse(lua_State *L) {
  const char *data = l_string(L, 1, "the path data");
  void **owner = l_new_object(L, &l_path_class);
  lilt_path_builder builder = {0};
  lilt_error error;
  bool ok = lilt_path_parse(&builder, data, &error);
  l_finish_path(L, owner, &builder);
  if (!ok) lua_pushstring(L, error.message);
  return ok ? 1 : 2;
}

static int l_path_new(lua_State *L) {
  if (l_path_parse(L) == 2) l_fail(L, "%s", lua_tostring(L, -1));
  return 1;
}

static int l_path_bounds(lua_State *L) {
  double bounds[4];
  lilt_path_bounds(self(L), bounds);
  for (int i = 0; i < 4; i++) lua_pushnumber(L, bounds[i]);
  return 4;
}

static int l_path_transform(lua_State *L) {
  lilt_affine transform = l_affine(L, 2);
  void **owner = l_new_object(L, &l_path_class);
  lilt_path_builder builder = {0};
  lilt_path_append(&builder, self(L), &transform);
  l_finish_path(L, owner, &builder);
  return 1;
}

static void release(void *path) { lilt_path_release(path); }

static const luaL_Reg methods[] = {{"bounds", l_path_bounds}, {"transform", l_path_transform}, {NULL, NULL}};

const l_class l_path_class = {.name = "lilt.Path", .release = release, .methods = methods};

void l_open_path(lua_State *L) {
  l_define_class(L, &l_path_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"path", l_path_new}, {"parse_path", l_path_parse}, {NULL, NULL}}, 0);
}
