#include "path.h"

static lilt_path *self(lua_State *L) { return l_object(L, 1, "self", &l_path_class); }

lilt_affine l_affine(lua_State *L, int index) {
  double m[6];
  for (int i = 0; i < 6; i++) m[i] = l_number(L, index + i, "each of a matrix's six numbers");
  return (lilt_affine){m[0], m[1], m[2], m[3], m[4], m[5]};
}

void l_own_path(lua_State *L, void **owner, lilt_path *path, const lilt_error *error) {
  *owner = path;
  l_check(L, path != NULL, error);
  l_account(L, path->point_count * sizeof(lilt_point));
}

void l_finish_path(lua_State *L, void **owner, lilt_path_builder *builder) {
  lilt_error error;
  l_own_path(L, owner, lilt_path_finish(builder, &error), &error);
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

static int l_path_length(lua_State *L) {
  double length;
  lilt_error error;
  l_check(L, lilt_path_length(self(L), &length, &error), &error);
  lua_pushnumber(L, length);
  return 1;
}

static int l_path_at(lua_State *L) {
  lilt_path *path = self(L);
  lilt_path_pose pose;
  lilt_error error;
  l_check(L, lilt_path_at(path, l_number(L, 2, "the share of the length"), &pose, &error), &error);
  lua_pushnumber(L, pose.x);
  lua_pushnumber(L, pose.y);
  lua_pushnumber(L, pose.angle);
  return 3;
}

static int l_path_trim(lua_State *L) {
  double from = l_number(L, 2, "from"), to = l_number(L, 3, "to");
  void **owner = l_new_object(L, &l_path_class);
  lilt_error error;
  l_own_path(L, owner, lilt_path_trim(self(L), from, to, &error), &error);
  return 1;
}

static int own_buffer(lua_State *L, void **owner, lilt_buffer *buffer, const lilt_error *error) {
  *owner = buffer;
  l_check(L, buffer != NULL, error);
  l_account(L, lilt_buffer_count(buffer) * 2 * sizeof(float));
  return 1;
}

static int l_path_points(lua_State *L) {
  size_t count = (size_t)l_integer(L, 2, "count", 0, LILT_MAX_ELEMENTS);
  void **owner = l_new_object(L, &l_buffer_class);
  lilt_error error;
  return own_buffer(L, owner, lilt_path_points(self(L), count, &error), &error);
}

static int l_path_scatter(lua_State *L) {
  static const char *const KEYS[] = {"rule", NULL}, *const RULES[] = {"nonzero", "evenodd", NULL};
  size_t count = (size_t)l_integer(L, 2, "count", 0, LILT_MAX_ELEMENTS);
  bool has_options = !lua_isnoneornil(L, 3);
  if (has_options) l_keys(L, 3, "option", KEYS);
  bool even_odd = has_options && l_choice_field(L, 3, "rule", RULES) == 1;
  void **owner = l_new_object(L, &l_buffer_class);
  lilt_error error;
  return own_buffer(L, owner, lilt_path_scatter(self(L), count, even_odd, &error), &error);
}

static void release_data(void *text) { lilt_text_free(text); }

static const l_class data_class = {.name = "lilt.PathData", .release = release_data};

static int l_path_to_svg(lua_State *L) {
  int decimals = lua_isnoneornil(L, 2) ? 6 : (int)l_integer(L, 2, "decimals", 0, LILT_MAX_PATH_DECIMALS);
  lilt_error error;
  void **owner = l_new_object(L, &data_class);
  *owner = lilt_path_to_svg(self(L), decimals, &error);
  l_check(L, *owner != NULL, &error);
  lua_pushstring(L, *owner);
  return 1;
}

static void release(void *path) { lilt_path_release(path); }

static const luaL_Reg methods[] = {
    {"bounds", l_path_bounds},   {"transform", l_path_transform}, {"length", l_path_length},
    {"at", l_path_at},           {"trim", l_path_trim},           {"points", l_path_points},
    {"scatter", l_path_scatter}, {"to_svg", l_path_to_svg},       {NULL, NULL}};

const l_class l_path_class = {.name = "lilt.Path", .release = release, .methods = methods};

void l_open_path(lua_State *L) {
  l_define_class(L, &l_path_class);
  l_define_class(L, &data_class);
  l_open_morph(L);
  luaL_setfuncs(L, (luaL_Reg[]){{"path", l_path_new}, {"parse_path", l_path_parse}, {NULL, NULL}}, 0);
}
