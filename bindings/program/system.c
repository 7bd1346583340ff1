// Time, the watchdog, the file watcher and the state of math.random.
#include "app/watchdog.h"
#include "app/watcher.h"
#include "files.h"
#include "program.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static int l_now(lua_State *L) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  lua_pushnumber(L, now.tv_sec + now.tv_nsec * 1e-9);
  return 1;
}

static int l_sleep(lua_State *L) {
  double seconds = lilt_clamp(l_number(L, 1, "seconds"), 0, 1e6);
  struct timespec span = {(time_t)seconds, (long)((seconds - (time_t)seconds) * 1e9)};
  nanosleep(&span, NULL);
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
  int watch = lilt_watcher_add(l_string(L, 1, "folder"));
  bool missing = watch < 0 && (errno == ENOENT || errno == ENOTDIR);
  watch < 0 ? lua_pushnil(L) : lua_pushinteger(L, watch);
  lua_pushboolean(L, missing);
  return 2;
}

static int l_unwatch(lua_State *L) {
  lilt_watcher_remove((int)l_integer(L, 1, "watch", 0, INT_MAX));
  return 0;
}

static int l_next_write(lua_State *L) {
  bool whole = false;
  lua_pushstring(L, lilt_watcher_next(&whole));
  lua_pushboolean(L, whole);
  return 2;
}

static int l_stamp(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_watcher_stamp(l_string(L, 1, "path")));
  return 1;
}

static int l_real_path(lua_State *L) {
  char path[PATH_MAX];
  lua_pushstring(L, realpath(l_string(L, 1, "path"), path));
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
    {"next_write", l_next_write},
    {"stamp", l_stamp},
    {"real_path", l_real_path},
    {"random_state", l_random_state},
    {"requested_files", l_requested_files},
    {NULL, NULL},
};

void l_open_system(lua_State *L) { luaL_setfuncs(L, functions, 0); }
