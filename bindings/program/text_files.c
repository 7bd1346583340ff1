// Text that leaves the program: files that appear whole, and a standard output that no script can reach.
#include "app/output.h"
#include "os/os.h"
#include "program.h"

#include <errno.h>
#include <string.h>

static bool put_text(lua_State *L, int index, FILE *file) {
  return fwrite(lua_tostring(L, index), 1, lua_rawlen(L, index), file) == lua_rawlen(L, index);
}

// Takes a path and a text for each file.
static int l_write_text(lua_State *L) {
  int count = lua_gettop(L);
  for (int i = 1; i <= count; i += 2) {
    l_string(L, i, "path");
    l_expect(L, i + 1, "text", LUA_TSTRING);
  }
  lilt_error error;
  for (int i = 1; i <= count; i += 2) {
    lilt_output output;
    bool written = lilt_output_open(&output, lua_tostring(L, i), &error) &&
                   lilt_output_set_aside(&output, put_text(L, i + 1, output.file), &error);
    if (!written) return l_push_outcome(L, false, error.message);
  }
  return l_push_outcome(L, lilt_os_temp_files_keep(&error), error.message);
}

static int l_create_text(lua_State *L) {
  const char *path = l_string(L, 1, "path");
  l_expect(L, 2, "text", LUA_TSTRING);
  FILE *file = fopen(path, "wx");
  bool written = file && put_text(L, 2, file);
  if (file && fclose(file) != 0) written = false;
  int cause = errno;
  if (file && !written) remove(path);
  l_push_outcome(L, written, strerror(cause));
  lua_pushboolean(L, !file && cause == EEXIST);
  return 3;
}

static int l_make_folder(lua_State *L) {
  bool there = lilt_os_make_folder(l_string(L, 1, "path"));
  return l_push_outcome(L, there, strerror(errno));
}

static int close_stream(lua_State *L) {
  const luaL_Stream *stream = luaL_checkudata(L, 1, LUA_FILEHANDLE);
  return luaL_fileresult(L, fclose(stream->f) == 0, NULL);
}

static int l_take_stdout(lua_State *L) {
  luaL_Stream *stream = lua_newuserdatauv(L, sizeof *stream, 0);
  *stream = (luaL_Stream){0};
  luaL_setmetatable(L, LUA_FILEHANDLE);
  stream->f = lilt_os_take_stdout();
  if (!stream->f) return l_push_outcome(L, false, strerror(errno));
  stream->closef = close_stream;
  return 1;
}

static const luaL_Reg functions[] = {{"write_text", l_write_text},
                                     {"create_text", l_create_text},
                                     {"make_folder", l_make_folder},
                                     {"take_stdout", l_take_stdout},
                                     {NULL, NULL}};

void l_open_text_files(lua_State *L) { luaL_setfuncs(L, functions, 0); }
