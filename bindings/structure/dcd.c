// lilt.dcd: keeps a trajectory's file open, and lends it to the reader.
#include "formats/dcd.h"
#include "api.h"
#include "files.h"
#include "os/os.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { WARNING = 1 }; // its user value

typedef struct Trajectory {
  int file;      // negative once closed
  lilt_dcd *dcd; // NULL once closed
  lilt_dcd_contents contents;
  char path[];
} Trajectory;

static const l_class trajectory_class;

static Trajectory *self(lua_State *L) { return l_object(L, 1, "self", &trajectory_class); }

static void shut(Trajectory *trajectory) {
  lilt_dcd_close(trajectory->dcd);
  if (trajectory->file >= 0) lilt_os_close(trajectory->file);
  trajectory->dcd = NULL;
  trajectory->file = -1;
}

static _Noreturn void fail(lua_State *L, const Trajectory *trajectory, const char *cause) {
  l_fail(L, "%s: %s", l_short_path(trajectory->path), cause);
}

static bool read_at(void *context, uint64_t offset, void *out, size_t count, lilt_error *error) {
  const Trajectory *trajectory = context;
  size_t got = count;
  if (!lilt_os_read_at(trajectory->file, offset, out, &got)) return LILT_FAIL(error, "%s", strerror(errno));
  return got == count || LILT_FAIL(error, "it has shrunk since it was opened");
}

// Returns the cause of a failure, or NULL.
static const char *open_file(lua_State *L, Trajectory *trajectory, uint64_t *size) {
  const char *cause = l_measure_file(trajectory->path, size);
  if (cause) return cause;
  for (bool collected = false;; collected = true) {
    trajectory->file = lilt_os_open(trajectory->path);
    if (trajectory->file >= 0) return NULL;
    if (errno != EMFILE || collected) return strerror(errno);
    // Trajectories that were dropped without being closed still hold their files, for two collections.
    lua_gc(L, LUA_GCCOLLECT);
    lua_gc(L, LUA_GCCOLLECT);
  }
}

static void warn_of_cut(lua_State *L, const Trajectory *trajectory) {
  lua_Integer whole = (lua_Integer)trajectory->contents.frame_count;
  const char *warning = lua_pushfstring(L, "%s: frame %I is cut short and left out, which leaves %I",
                                        l_short_path(trajectory->path), whole + 1, whole);
  fprintf(stderr, "lilt: %s\n", warning);
  lua_setiuservalue(L, -2, WARNING);
}

static int l_dcd_open(lua_State *L) {
  const char *path = l_string(L, 1, "path");
  size_t path_bytes = strlen(path) + 1;
  lilt_error error;
  void **slot = l_new_object(L, &trajectory_class);
  Trajectory *trajectory = *slot = lilt_allocate(1, sizeof *trajectory + path_bytes, &error);
  l_check(L, trajectory != NULL, &error);
  trajectory->file = -1;
  memcpy(trajectory->path, path, path_bytes);
  lilt_dcd_source source = {trajectory, read_at, 0};
  const char *cause = open_file(L, trajectory, &source.size);
  if (cause) l_fail(L, "cannot read '%s': %s", l_short_path(path), cause);
  trajectory->dcd = lilt_dcd_open(source, &trajectory->contents, &error);
  if (!trajectory->dcd) {
    shut(trajectory);
    fail(L, trajectory, error.message);
  }
  if (trajectory->contents.cut) warn_of_cut(L, trajectory);
  if (trajectory->contents.frame_count > 0) l_account(L, trajectory->contents.atom_count * 3 * sizeof(float));
  return 1;
}

// From 0, of a trajectory that is still open.
static uint64_t frame_index(lua_State *L, const Trajectory *trajectory) {
  if (!trajectory->dcd) fail(L, trajectory, "it has been closed");
  if (trajectory->contents.frame_count == 0) fail(L, trajectory, "it has no whole frame");
  return (uint64_t)l_integer(L, 2, "index", 1, (lua_Integer)trajectory->contents.frame_count) - 1;
}

static int l_trajectory_frame(lua_State *L) {
  if (lua_isnoneornil(L, 3)) {
    frame_index(L, self(L)); // only a file with a frame justifies the buffer
    lua_settop(L, 2);
    l_push_buffer(L, self(L)->contents.atom_count, 3);
  }
  // Making the buffer can run finalisers, and one of them might close this.
  Trajectory *trajectory = self(L);
  uint64_t index = frame_index(L, trajectory);
  lilt_error error;
  if (!lilt_dcd_read_frame(trajectory->dcd, index, l_object(L, 3, "buffer", &l_buffer_class), &error))
    fail(L, trajectory, error.message);
  lua_settop(L, 3);
  return 1;
}

static int l_trajectory_cell(lua_State *L) {
  const Trajectory *trajectory = self(L);
  lilt_dcd_cell cell;
  lilt_error error;
  if (!lilt_dcd_read_cell(trajectory->dcd, frame_index(L, trajectory), &cell, &error))
    fail(L, trajectory, error.message);
  if (!cell.present) {
    lua_pushnil(L);
    return 1;
  }
  for (size_t k = 0; k < 3; k++) lua_pushnumber(L, cell.lengths[k]);
  for (size_t k = 0; k < 3; k++) lua_pushnumber(L, cell.angles[k]);
  return 6;
}

static int l_trajectory_close(lua_State *L) {
  shut(self(L));
  return 0;
}

static int l_trajectory_length(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)self(L)->contents.frame_count);
  return 1;
}

static int l_trajectory_property(lua_State *L) {
  const Trajectory *trajectory = self(L);
  const char *key = lua_tostring(L, 2);
  if (strcmp(key, "atom_count") == 0)
    lua_pushinteger(L, (lua_Integer)trajectory->contents.atom_count);
  else if (strcmp(key, "path") == 0)
    lua_pushstring(L, trajectory->path);
  else if (strcmp(key, "warning") == 0)
    lua_getiuservalue(L, 1, WARNING);
  else
    return 0;
  return 1;
}

static void release(void *trajectory) {
  shut(trajectory);
  lilt_free(trajectory);
}

static const luaL_Reg methods[] = {{"frame", l_trajectory_frame},  {"cell", l_trajectory_cell},
                                   {"close", l_trajectory_close},  {"__close", l_trajectory_close},
                                   {"__len", l_trajectory_length}, {NULL, NULL}};

static const l_class trajectory_class = {.name = "lilt.Trajectory",
                                         .release = release,
                                         .methods = methods,
                                         .property = l_trajectory_property,
                                         .user_values = WARNING};

void l_open_dcd(lua_State *L) {
  static const luaL_Reg functions[] = {{"open", l_dcd_open}, {NULL, NULL}};
  l_define_class(L, &trajectory_class);
  luaL_newlib(L, functions);
  lua_setfield(L, -2, "dcd");
}
