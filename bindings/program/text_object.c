// lilt.text: a layout, and the tables through which a script moves its glyphs, words and lines.
#include "path/path.h"
#include "text.h"

#include <string.h>

// The user values. A list follows for each level, once it has been asked for.
enum { STRING = 1, FONT, LISTS };

static const char *const list_names[LILT_TEXT_LEVELS] = {"glyphs", "words", "lines"};

static void close_text(l_text *text) {
  lilt_layout_close(&text->layout);
  for (int level = 0; level < LILT_TEXT_LEVELS; level++) lilt_free(text->poses[level]);
}

static void release(void *text) {
  close_text(text);
  lilt_free(text);
}

const char *l_text_string(lua_State *L, int index, size_t *length) {
  if (lua_type(L, index) != LUA_TNUMBER) l_expect(L, index, "text", LUA_TSTRING);
  return lua_tolstring(L, index, length);
}

int l_text_new(lua_State *L) {
  lua_settop(L, 2);
  size_t length;
  const char *string = l_text_string(L, 1, &length);
  void **owner = l_new_object(L, &l_text_class);
  lilt_text_style style = l_text_style(L, 2);
  lua_setiuservalue(L, 3, FONT);
  lua_pushvalue(L, 1);
  lua_setiuservalue(L, 3, STRING);
  lilt_error error;
  l_text *text = *owner = lilt_allocate(1, sizeof *text, &error);
  l_check(L, text && lilt_layout_make(&text->layout, string, length, &style, &error), &error);
  l_account(L, lilt_layout_bytes(&text->layout));
  return 1;
}

static void push_resting_piece(lua_State *L) {
  lua_createtable(L, 0, 11);
  l_set_number(L, "x", 0);
  l_set_number(L, "y", 0);
  l_set_number(L, "scale", 1);
  l_set_number(L, "rotation", 0);
  l_set_number(L, "opacity", 1);
  l_push_color(L, (double[]){1, 1, 1, 0}, 4);
  lua_setfield(L, -2, "color");
}

// Brings the list on top of the stack up to date. Its tables stay, as animations may hold them.
static void fill_list(lua_State *L, int index, const l_text *text, lilt_text_level level) {
  int list = lua_gettop(L);
  lua_getiuservalue(L, index, STRING);
  const char *string = lua_tostring(L, -1);
  const struct lilt_pieces *pieces = &text->layout.pieces[level];
  for (size_t i = 0; i < pieces->count; i++) {
    lilt_piece piece = pieces->items[i];
    if (lua_rawgeti(L, list, (lua_Integer)i + 1) != LUA_TTABLE) push_resting_piece(L);
    l_set_number(L, "left", piece.box.x);
    l_set_number(L, "top", piece.box.y);
    l_set_number(L, "width", piece.box.width);
    l_set_number(L, "height", piece.box.height);
    lua_pushlstring(L, string + piece.start, piece.end - piece.start);
    lua_setfield(L, -2, "text");
    lua_rawseti(L, list, (lua_Integer)i + 1);
    lua_settop(L, list + 1);
  }
  for (size_t i = lua_rawlen(L, list); i > pieces->count; i--) {
    lua_pushnil(L);
    lua_rawseti(L, list, (lua_Integer)i);
  }
  lua_settop(L, list);
}

static void lay_out_again(lua_State *L, int index, l_text *text, const lilt_text_style *style) {
  lua_getiuservalue(L, index, STRING);
  l_text fresh = {0};
  lilt_error error;
  l_check(L, lilt_layout_make(&fresh.layout, lua_tostring(L, -1), lua_rawlen(L, -1), style, &error), &error);
  close_text(text);
  *text = fresh;
  for (int level = 0; level < LILT_TEXT_LEVELS; level++)
    if (lua_getiuservalue(L, index, LISTS + level) == LUA_TTABLE) fill_list(L, index, text, level);
}

l_text *l_current_text(lua_State *L, int index, const char *name) {
  l_text *text = l_object(L, index, name, &l_text_class);
  int top = lua_gettop(L);
  lilt_text_style style = text->layout.style;
  if (lua_getiuservalue(L, index, FONT) != LUA_TNIL) style.face = l_font_face(L, -1, style.variant);
  if (style.face != text->layout.style.face) lay_out_again(L, index, text, &style);
  lua_settop(L, top);
  return text;
}

static lilt_pose read_pose(lua_State *L, int table, lilt_piece piece) {
  lilt_point offset;
  offset.x = l_number_field(L, table, "x", 0);
  offset.y = l_number_field(L, table, "y", 0);
  double scale = l_number_field(L, table, "scale", 1);
  lilt_pose pose = lilt_piece_pose(&piece, offset, scale, l_number_field(L, table, "rotation", 0));
  pose.opacity = (float)lilt_clamp(l_number_field(L, table, "opacity", 1), 0, 1);
  if (lua_getfield(L, table, "color") != LUA_TNIL) pose.tint = l_ink(L, table + 1, "color");
  return pose;
}

static void read_list(lua_State *L, l_text *text, lilt_text_level level) {
  int list = lua_gettop(L);
  const struct lilt_pieces *pieces = &text->layout.pieces[level];
  lilt_error error;
  if (!text->poses[level]) text->poses[level] = lilt_allocate(pieces->count, sizeof(lilt_pose), &error);
  l_check(L, text->poses[level] != NULL, &error);
  for (size_t i = 0; i < pieces->count; i++, lua_settop(L, list)) {
    if (lua_rawgeti(L, list, (lua_Integer)i + 1) != LUA_TTABLE)
      l_fail(L, "%s[%zu] of the text must be a table, not %s", list_names[level], i + 1, l_type_name(L, -1));
    lilt_pose pose = read_pose(L, list + 1, pieces->items[i]);
    // A metamethod may have had the text laid out again.
    if (!text->poses[level] || i >= pieces->count) break;
    text->poses[level][i] = pose;
  }
}

void l_read_poses(lua_State *L, int index, l_text *text) {
  int top = lua_gettop(L);
  for (int level = 0; level < LILT_TEXT_LEVELS; level++, lua_settop(L, top))
    if (lua_getiuservalue(L, index, LISTS + level) == LUA_TTABLE) read_list(L, text, level);
}

static int push_list(lua_State *L, const l_text *text, lilt_text_level level) {
  if (lua_getiuservalue(L, 1, LISTS + (int)level) == LUA_TTABLE) return 1;
  lua_createtable(L, (int)text->layout.pieces[level].count, 0);
  fill_list(L, 1, text, level);
  lua_pushvalue(L, -1);
  lua_setiuservalue(L, 1, LISTS + (int)level);
  return 1;
}

static int l_text_property(lua_State *L) {
  const l_text *text = l_current_text(L, 1, "self");
  const char *key = lua_tostring(L, 2);
  for (int level = 0; level < LILT_TEXT_LEVELS; level++)
    if (strcmp(key, list_names[level]) == 0) return push_list(L, text, level);
  bool is_width = strcmp(key, "width") == 0;
  if (!is_width && strcmp(key, "height") != 0) return 0;
  lua_pushnumber(L, is_width ? text->layout.width : text->layout.height);
  return 1;
}

static int l_text_path(lua_State *L) {
  const l_text *text = l_current_text(L, 1, "self");
  void **owner = l_new_object(L, &l_path_class);
  lilt_path_builder builder = {0};
  if (!lilt_layout_trace(&text->layout, &builder, &builder.failure)) builder.failed = true;
  l_finish_path(L, owner, &builder);
  return 1;
}

static int l_text_caret(lua_State *L) {
  const l_text *text = l_current_text(L, 1, "self");
  const lilt_caret *caret =
      lilt_layout_caret(&text->layout, l_integer(L, 2, "place", 0, LILT_MAX_TEXT_BYTES));
  lua_pushnumber(L, caret->x);
  lua_pushnumber(L, text->layout.pieces[LILT_TEXT_LINES].items[caret->line].box.y);
  return 2;
}

static const luaL_Reg methods[] = {{"path", l_text_path}, {"caret", l_text_caret}, {NULL, NULL}};

const l_class l_text_class = {.name = "lilt.Text",
                              .release = release,
                              .methods = methods,
                              .property = l_text_property,
                              .user_values = FONT + LILT_TEXT_LEVELS};
