// Text styles, and the font files that they name.
#include "core/ascii.h"
#include "text.h"

#include <math.h>
#include <string.h>

static const double LARGEST = 1e9;

static void release_font(void *file) {
  lilt_font_file_close(file);
  lilt_free(file);
}

static const l_class font_class = {.name = "lilt.program.Font", .release = release_font};

static int l_new_font(lua_State *L) {
  void **owner = l_new_object(L, &font_class);
  lilt_error error;
  *owner = lilt_allocate(1, sizeof(lilt_font_file), &error);
  l_check(L, *owner != NULL, &error);
  return 1;
}

// Returns why the bytes are damaged, if they are.
static int l_decode_font(lua_State *L) {
  lilt_font_file *file = l_object(L, 1, "font", &font_class);
  l_expect(L, 2, "bytes", LUA_TSTRING);
  lilt_error error;
  if (lilt_font_file_read(file, lua_tostring(L, 2), lua_rawlen(L, 2), &error)) return 0;
  lua_pushstring(L, error.message);
  return 1;
}

lilt_face *l_font_face(lua_State *L, int index, lilt_variant variant) {
  lilt_error error;
  lilt_face *face = lilt_font_file_face(l_object(L, index, "font", &font_class), variant, &error);
  l_check(L, face != NULL, &error);
  return face;
}

static bool is_file_name(const char *name) {
  static const char *const endings[] = {".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"};
  const char *ending = strrchr(name, '.');
  for (size_t i = 0; ending && i < LILT_COUNT(endings); i++)
    if (lilt_ascii_equal(ending, endings[i])) return true;
  return strchr(name, '/') != NULL;
}

// Replaces the name on top of the stack by its file, which each state opens once.
static void open_font(lua_State *L) {
  int name = lua_gettop(L);
  luaL_getsubtable(L, LUA_REGISTRYINDEX, "lilt.fonts");
  lua_pushvalue(L, name);
  if (lua_rawget(L, name + 1) == LUA_TNIL) {
    lua_getglobal(L, "require");
    lua_pushliteral(L, "lilt.text");
    lua_call(L, 1, 1);
    lua_getfield(L, -1, "open_font");
    lua_pushvalue(L, name);
    lua_call(L, 1, 1);
    lua_pushvalue(L, name);
    lua_pushvalue(L, -2);
    lua_rawset(L, name + 1);
  }
  lua_replace(L, name);
  lua_settop(L, name);
}

// Takes the font's name, or nil, from the top of the stack, and leaves its file or nil there.
static lilt_face *find_face(lua_State *L, const lilt_text_style *style) {
  const char *name = lua_isnil(L, -1) ? NULL : l_string(L, -1, "font");
  if (name && is_file_name(name)) {
    open_font(L);
    return l_font_face(L, -1, style->variant);
  }
  lilt_error error;
  lilt_face *face = name ? lilt_fonts_family(name, style->variant, &error)
                         : lilt_fonts_default(style->mono, style->variant, &error);
  l_check(L, face != NULL, &error);
  lua_pushnil(L);
  lua_replace(L, -2);
  return face;
}

static int read_weight(lua_State *L, int table, int bold) {
  static const char *const names[] = {"regular", "medium",   "bold",  "thin",
                                      "light",   "semibold", "black", NULL};
  const int weights[] = {LILT_REGULAR, LILT_MEDIUM, bold, 100, 300, LILT_SEMIBOLD, 900};
  int type = lua_getfield(L, table, "weight"), weight = LILT_REGULAR;
  if (type == LUA_TNUMBER) {
    weight = (int)round(lilt_clamp(l_number(L, -1, "weight"), 1, LILT_HEAVIEST));
  } else if (type != LUA_TNIL) {
    weight = weights[l_choice(L, -1, "weight", names)];
  }
  lua_pop(L, 1);
  return weight;
}

// Pushes the font's name, or nil.
static void read_fields(lua_State *L, int table, lilt_text_style *style) {
  static const char *const keys[] = {"size",   "weight",   "mono",  "align",       "valign",
                                     "font",   "tracking", "width", "line_height", "ligatures",
                                     "italic", "tabular",  NULL};
  static const char *const aligns[] = {"left", "center", "right", NULL};
  static const char *const valigns[] = {"top", "middle", "bottom", "baseline", NULL};
  l_keys(L, table, "text style", keys);
  bool has_font = lua_getfield(L, table, "font") != LUA_TNIL;
  style->size = l_number_field(L, table, "size", style->size);
  style->mono = l_boolean_field(L, table, "mono", false);
  // Inter's own bold is too heavy for labels.
  style->variant.weight = read_weight(L, table, has_font || style->mono ? LILT_BOLD : LILT_SEMIBOLD);
  style->variant.italic = l_boolean_field(L, table, "italic", false);
  style->align = l_choice_field(L, table, "align", aligns);
  style->valign = l_choice_field(L, table, "valign", valigns);
  style->tracking = lilt_clamp(l_number_field(L, table, "tracking", 0), -LARGEST, LARGEST);
  style->width = fmax(l_number_field(L, table, "width", INFINITY), 0);
  style->line_height = lilt_clamp(l_number_field(L, table, "line_height", style->line_height), 0, LARGEST);
  // The default fonts would turn code such as "->" and "!=" into symbols.
  style->tabular = l_boolean_field(L, table, "tabular", false);
  style->ligatures = l_boolean_field(L, table, "ligatures", has_font && style->tracking == 0);
}

lilt_text_style l_text_style(lua_State *L, int index) {
  lilt_text_style style = {
      .variant = {LILT_REGULAR, false}, .size = 16, .width = INFINITY, .line_height = 1.3};
  if (lua_istable(L, index)) {
    read_fields(L, index, &style);
  } else {
    style.size = l_optional_number(L, index, "size", style.size);
    lua_pushnil(L);
  }
  style.size = lilt_clamp(style.size, 0, LARGEST);
  style.face = find_face(L, &style);
  return style;
}

void l_open_fonts(lua_State *L) {
  l_define_class(L, &font_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"new_font", l_new_font}, {"decode_font", l_decode_font}, {NULL, NULL}}, 0);
}
