// The bindings that only the executable has. Together they are the module "lilt.host".
#ifndef LILT_PROGRAM_H
#define LILT_PROGRAM_H

#include "api.h"
#include "gfx/canvas.h"

// Gives a new state Lua's libraries, "lilt.core" and "lilt.host".
void l_open_program(lua_State *L);

// Each adds its functions to the module table on top of the stack.
void l_open_frame(lua_State *L);
void l_open_image(lua_State *L);
void l_open_input(lua_State *L);
void l_open_json(lua_State *L);
void l_open_output(lua_State *L);
void l_open_picture(lua_State *L);
void l_open_sandbox(lua_State *L);
void l_open_system(lua_State *L);
void l_open_text(lua_State *L);
void l_open_text_files(lua_State *L);
void l_open_window(lua_State *L);
void l_open_xml(lua_State *L);

// Returns true, or else false and `why`, to Lua.
int l_push_outcome(lua_State *L, bool ok, const char *why);

// The methods of `g`.
extern const luaL_Reg l_image_methods[], l_layer_methods[], l_path_methods[], l_pen_methods[],
    l_scene_methods[], l_shape_methods[], l_text_methods[];

// The canvas, for a method of `g`. Raises if the colon was left out, or for l_drawing, outside a frame.
lilt_canvas *l_canvas(lua_State *L);
lilt_canvas *l_drawing(lua_State *L);
// Whether any state has begun a frame, and not yet ended it.
bool l_is_drawing(void);
// A colour, or the default ink if there is none.
lilt_rgba l_ink(lua_State *L, int index, const char *name);
// The same, or a gradient, for which there must be room.
lilt_paint l_paint(lua_State *L, int index, lilt_gradient *gradient);
// x, y, width and height, from `index` on.
lilt_rect l_rect(lua_State *L, int index);

#endif
