#include "app/watchdog.h"
#include "program.h"

#include <lualib.h>

static int open_host(lua_State *L) {
  lua_newtable(L);
  luaL_getsubtable(L, -1, "classes");
  lua_pop(L, 1);
  l_open_frame(L);
  l_open_image(L);
  l_open_input(L);
  l_open_json(L);
  l_open_output(L);
  l_open_picture(L);
  l_open_sandbox(L);
  l_open_system(L);
  l_open_text(L);
  l_open_text_files(L);
  l_open_window(L);
  l_open_xml(L);
  return 1;
}

static void preload(lua_State *L, const char *name, lua_CFunction open) {
  luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
  lua_pushcfunction(L, open);
  lua_setfield(L, -2, name);
  lua_pop(L, 1);
}

void l_open_program(lua_State *L) {
  luaL_openlibs(L);
  lilt_watchdog_install(L);
  preload(L, "lilt.core", luaopen_lilt_core);
  preload(L, "lilt.host", open_host);
}
