// What the bindings of text share.
#ifndef LILT_BINDINGS_TEXT_H
#define LILT_BINDINGS_TEXT_H

#include "gfx/text/text.h"
#include "program.h"

// ---- text_style.c

// A table, a size or nil. Pushes the style's font file, or nil. The face holds until Lua next runs.
lilt_text_style l_text_style(lua_State *L, int index);
// The face that the font file at `index` has now.
lilt_face *l_font_face(lua_State *L, int index, lilt_variant variant);
void l_open_fonts(lua_State *L);

// ---- text_object.c

// What lilt.text makes.
typedef struct l_text {
  lilt_layout layout;
  lilt_pose *poses[LILT_TEXT_LEVELS]; // NULL until a script asks for the level's list
} l_text;

extern const l_class l_text_class;

// A number at `index` becomes a string.
const char *l_text_string(lua_State *L, int index, size_t *length);
// The text at `index`, laid out again if its font file has been saved.
l_text *l_current_text(lua_State *L, int index, const char *name);
// Takes up what the tables of its glyphs, words and lines say.
void l_read_poses(lua_State *L, int index, l_text *text);
int l_text_new(lua_State *L);

#endif
