// Finds the program's Lua half, and hands it the command line.
#include "os/os.h"
#include "program/program.h"
#include "watchdog.h"
#include "window.h"

#include <stdio.h>
#include <string.h>

#define ENTRY "/lilt/program/boot.lua"

static const char *executable;
static char root[LILT_OS_PATH_BYTES], own_folder[LILT_OS_PATH_BYTES + 8];

// A checkout's scripts come first, so that an edit to a preset there is seen.
static bool find_root(const char *invoked_as) {
  static const char *const places[] = {"../scripts", "lua", "../share/lua/5.4"};
  char folder[LILT_OS_PATH_BYTES], path[LILT_OS_PATH_BYTES + 64];
  executable = lilt_os_find_executable(invoked_as);
  if (!executable) return false;
  snprintf(folder, sizeof folder, "%s", executable);
  *strrchr(folder, '/') = '\0';
  for (size_t i = 0; i < LILT_COUNT(places); i++) {
    snprintf(path, sizeof path, "%s/%s" ENTRY, folder, places[i]);
    if (!lilt_os_is_readable(path)) continue;
    path[strlen(path) - strlen(ENTRY)] = '\0';
    return lilt_os_real_path(path, root);
  }
  return false;
}

static int add_traceback(lua_State *L) {
  luaL_traceback(L, L, luaL_tolstring(L, 1, NULL), 1);
  return 1;
}

static int boot(lua_State *L) {
  char **arguments = lua_touserdata(L, 1);
  snprintf(own_folder, sizeof own_folder, "%s/lilt/", root);
  lilt_watchdog_start(own_folder);
  l_open_program(L);
  if (luaL_loadfile(L, lua_pushfstring(L, "%s" ENTRY, root)) != LUA_OK) return lua_error(L);
  lua_pushstring(L, root);
  lua_newtable(L);
  for (int i = 1; arguments[i]; i++) {
    lua_pushstring(L, arguments[i]);
    lua_rawseti(L, -2, i);
  }
  lua_pushstring(L, executable);
  lua_call(L, 3, 1);
  return 1;
}

int main(int count, char **arguments) {
  if (count < 1 || !find_root(arguments[0])) {
    fputs("lilt: its Lua files are not in ../scripts, lua or ../share/lua/5.4, seen from the program\n",
          stderr);
    return 1;
  }
  lua_State *L = luaL_newstate();
  if (!L) {
    fputs("lilt: out of memory\n", stderr);
    return 1;
  }
  lua_pushcfunction(L, add_traceback);
  lua_pushcfunction(L, boot);
  lua_pushlightuserdata(L, arguments);
  bool ran = lua_pcall(L, 1, 1, 1) == LUA_OK;
  if (!ran) fprintf(stderr, "lilt: %s\n", lua_tostring(L, -1));
  int status = ran ? (int)lua_tointeger(L, -1) : 1;
  lua_close(L);
  lilt_window_close();
  return status;
}
