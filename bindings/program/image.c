// Images, and the method of `g` that draws them.
#include "program.h"

const luaL_Reg l_image_methods[] = {{NULL, NULL}};

void l_open_image(lua_State *L) { (void)L; }
