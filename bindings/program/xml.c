// XML as Lua tables, for SVG.
#include "program.h"

void l_open_xml(lua_State *L) { (void)L; }
