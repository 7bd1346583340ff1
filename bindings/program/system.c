// Time, the watchdog, the file watcher and the state of math.random.
#include "app/watchdog.h"
#include "files.h"
#include "os/os.h"
#include "program.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

static int l_now(lua_State *L) {
  lua_pushnumber(L, lilt_os_now());
  return 1;
}

static int l_sleep(lua_State *L) {
  lilt_os_sleep(lilt_clamp(l_number(L, 1, "seconds"), 0, 1e6));
  return 0;
}

// Disarming here, in C, is what stops the interruption from reaching the caller.
static int l_guard(lua_State *L) {
  double seconds = lilt_clamp(l_number(L, 1, "seconds"), 0, 1e6);
  l_expect(L, 2, "handler", LUA_TFUNCTION);
  l_expect(L, 3, "function", LUA_TFUNCTION);
  bool outermost = !lilt_watchdog_armed();
  if (outermost) lilt_watchdog_arm(L, seconds);
  int status = lua_pcall(L, lua_gettop(L) - 3, 1, 2);
  if (outermost) lilt_watchdog_disarm();
  lua_pushboolean(L, status == LUA_OK);
  lua_insert(L, -2);
  return 2;
}

static int l_watch(lua_State *L) {
  int watch = lilt_os_watcher_add(l_string(L, 1, "folder"));
  bool missing = watch < 0 && (errno == ENOENT || errno == ENOTDIR);
  watch < 0 ? lua_pushnil(L) : lua_pushinteger(L, watch);
  lua_pushboolean(L, missing);
  return 2;
}

static int l_unwatch(lua_State *L) {
  lilt_os_watcher_remove((int)l_integer(L, 1, "watch", 0, INT_MAX));
  return 0;
}

static int l_next_change(lua_State *L) {
  static const char *const names[] = {[LILT_OS_OPENED] = "opened",
                                      [LILT_OS_MODIFIED] = "modified",
                                      [LILT_OS_CLOSED] = "closed",
                                      [LILT_OS_SAVED] = "saved"};
  lilt_os_change change = LILT_OS_SAVED;
  lua_pushstring(L, lilt_os_watcher_next(&change));
  lua_pushstring(L, names[change]);
  return 2;
}

static int l_stamp(lua_State *L) {
  lilt_os_file_status status;
  lilt_os_examine(l_string(L, 1, "path"), &status);
  lua_pushinteger(L, (lua_Integer)status.stamp);
  return 1;
}

static int l_real_path(lua_State *L) {
  char path[LILT_OS_PATH_BYTES];
  bool found = lilt_os_real_path(l_string(L, 1, "path"), path);
  lua_pushstring(L, found ? path : NULL);
  return 1;
}

// The paths that readers have asked for, each with its zero byte. Those that do not fit are left out.
static char requests[1 << 16];
static size_t requests_size;

static void note_request(const char *path) {
  size_t size = strlen(path) + 1;
  for (size_t at = 0; at < requests_size; at += strlen(requests + at) + 1)
    if (strcmp(requests + at, path) == 0) return;
  if (size > sizeof requests - requests_size) return;
  memcpy(requests + requests_size, path, size);
  requests_size += size;
}

static int l_requested_files(lua_State *L) {
  l_file_listener = note_request;
  lua_pushlstring(L, requests, requests_size);
  requests_size = 0;
  return 1;
}

// Returns the state of a `math.random` as bytes, and replaces it by any that it is given.
static int l_random_state(lua_State *L) {
  lua_settop(L, 2);
  if (!lua_iscfunction(L, 1) || !lua_getupvalue(L, 1, 1) || lua_type(L, 3) != LUA_TUSERDATA)
    l_fail(L, "that is not math.random");
  size_t size = lua_rawlen(L, 3);
  lua_pushlstring(L, lua_touserdata(L, 3), size);
  if (lua_type(L, 2) == LUA_TSTRING && lua_rawlen(L, 2) == size)
    memcpy(lua_touserdata(L, 3), lua_tostring(L, 2), size);
  return 1;
}

static const luaL_Reg functions[] = {
    {"now", l_now},
    {"sleep", l_sleep},
    {"guard", l_guard},
    {"watch", l_watch},
    {"unwatch", l_unwatch},
    {"next_change", l_next_change},
    {"stamp", l_stamp},
    {"real_path", l_real_path},
    {"random_state", l_random_state},
    {"requested_files", l_requested_files},
    {NULL, NULL},
};

void l_open_system(lua_State *L) { luaL_setfuncs(L, functions, 0); }
