// The kept picture on its way to a file: as a PNG, or through an encoder.
#include "app/image.h"
#include "app/window.h"
#include "gfx/exposure.h"
#include "os/os.h"
#include "program.h"

enum { MAX_ARGUMENTS = 96 };

int l_push_outcome(lua_State *L, bool ok, const char *why) {
  lua_pushboolean(L, ok);
  lua_pushstring(L, ok ? NULL : why);
  return 2;
}

static lilt_canvas *open_canvas(lua_State *L) {
  if (!lilt_window_canvas()) l_fail(L, "the window is not open yet");
  return lilt_window_canvas();
}

static int l_expose(lua_State *L) {
  int count = (int)l_integer(L, 2, "count", 1, LILT_MAX_SAMPLES);
  int index = (int)l_integer(L, 1, "index", 0, count - 1);
  if (l_is_drawing()) l_fail(L, "the frame has not ended");
  lilt_error error;
  return l_push_outcome(L, lilt_canvas_expose(open_canvas(L), index, count, &error), error.message);
}

static bool write_temp_png(lua_State *L, lilt_error *error) {
  const char *path = l_string(L, 1, "path");
  int width, height;
  uint8_t *pixels = lilt_canvas_read(open_canvas(L), &width, &height, error);
  bool written = pixels && lilt_image_write_temp_png(path, pixels, width, height, error);
  lilt_free(pixels);
  return written;
}

static int l_write_temp_png(lua_State *L) {
  lilt_error error;
  return l_push_outcome(L, write_temp_png(L, &error), error.message);
}

static int l_write_png(lua_State *L) {
  lilt_error error;
  return l_push_outcome(L, write_temp_png(L, &error) && lilt_os_temp_files_keep(&error), error.message);
}

static int l_temp_file(lua_State *L) {
  lilt_error error;
  const char *path = lilt_os_temp_file_new(l_string(L, 1, "path"), lua_toboolean(L, 2), &error);
  if (!path) return l_push_outcome(L, false, error.message);
  lua_pushstring(L, path);
  return 1;
}

static int l_keep_temp_files(lua_State *L) {
  lilt_error error;
  return l_push_outcome(L, lilt_os_temp_files_keep(&error), error.message);
}

static void abandon(void) {
  lilt_os_process_kill();
  lilt_os_temp_files_unlink();
}

static int l_clean_up_at_end(lua_State *L) {
  (void)L;
  lilt_os_signals_clean_up_with(abandon);
  return 0;
}

static int l_start_encoder(lua_State *L) {
  char *arguments[MAX_ARGUMENTS + 1] = {0};
  int count = lua_gettop(L);
  if (count < 1 || count > MAX_ARGUMENTS) l_fail(L, "a command has 1 to %d words", MAX_ARGUMENTS);
  for (int i = 0; i < count; i++) arguments[i] = (char *)l_string(L, i + 1, "an argument");
  lilt_error error;
  return l_push_outcome(L, lilt_os_process_start(arguments, &error), error.message);
}

static int l_feed_encoder(lua_State *L) {
  lilt_error error;
  int width, height;
  uint8_t *pixels = lilt_canvas_read(open_canvas(L), &width, &height, &error);
  bool fed = pixels && lilt_os_process_feed(pixels, (size_t)width * height * 4, &error);
  lilt_free(pixels);
  return l_push_outcome(L, fed, error.message);
}

static int l_finish_encoder(lua_State *L) {
  lilt_error error;
  return l_push_outcome(L, lilt_os_process_finish(&error), error.message);
}

static int l_encoder_ended(lua_State *L) {
  lua_pushboolean(L, lilt_os_process_ended());
  return 1;
}

static int l_interrupt_encoder(lua_State *L) {
  (void)L;
  lilt_os_process_interrupt();
  return 0;
}

static int l_picture_size(lua_State *L) {
  lilt_window_size size = lilt_window_measure();
  lua_pushinteger(L, size.pixel_width);
  lua_pushinteger(L, size.pixel_height);
  return 2;
}

static int l_set_painting(lua_State *L) {
  lilt_window_set_painting(lua_toboolean(L, 1));
  return 0;
}

static int l_has_terminal(lua_State *L) {
  lua_pushboolean(L, lilt_os_stderr_is_terminal());
  return 1;
}

static const luaL_Reg functions[] = {
    {"expose", l_expose},
    {"write_png", l_write_png},
    {"write_temp_png", l_write_temp_png},
    {"temp_file", l_temp_file},
    {"keep_temp_files", l_keep_temp_files},
    {"clean_up_at_end", l_clean_up_at_end},
    {"start_encoder", l_start_encoder},
    {"feed_encoder", l_feed_encoder},
    {"finish_encoder", l_finish_encoder},
    {"encoder_ended", l_encoder_ended},
    {"interrupt_encoder", l_interrupt_encoder},
    {"picture_size", l_picture_size},
    {"set_painting", l_set_painting},
    {"has_terminal", l_has_terminal},
    {NULL, NULL},
};

void l_open_output(lua_State *L) { luaL_setfuncs(L, functions, 0); }
