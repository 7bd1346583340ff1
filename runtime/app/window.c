#include "window.h"

#include "dpi.h"

#include <SDL.h>
#include <epoxy/gl.h>
#include <math.h>
#include <stdlib.h>

const char *const lilt_cursor_names[] = {"default",   "pointer",   "text",        "crosshair", "move",
                                         "ew-resize", "ns-resize", "not-allowed", NULL};
static const SDL_SystemCursor cursor_shapes[] = {SDL_SYSTEM_CURSOR_ARROW,   SDL_SYSTEM_CURSOR_HAND,
                                                 SDL_SYSTEM_CURSOR_IBEAM,   SDL_SYSTEM_CURSOR_CROSSHAIR,
                                                 SDL_SYSTEM_CURSOR_SIZEALL, SDL_SYSTEM_CURSOR_SIZEWE,
                                                 SDL_SYSTEM_CURSOR_SIZENS,  SDL_SYSTEM_CURSOR_NO};

static struct window_state {
  SDL_Window *handle;
  SDL_GLContext context;
  lilt_canvas *canvas;
  bool headless;
  double scale; // SDL's coordinates to a unit
  lilt_window_size headless_size;
  int picture_width, picture_height; // 0 for the window's own
  SDL_Cursor *cursors[LILT_COUNT(cursor_shapes)];
  char *clipboard;
} window;

static bool start_video(bool headless, lilt_error *error) {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  if (headless) SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, "offscreen", SDL_HINT_OVERRIDE);
  bool chosen = headless || getenv("SDL_VIDEODRIVER");
  if (SDL_Init(SDL_INIT_VIDEO) != 0 && chosen)
    return LILT_FAIL(error, "SDL cannot start: %s", SDL_GetError());
  // Left to itself, SDL would fall back on a window that nobody can see.
  const char *driver = SDL_GetCurrentVideoDriver();
  if (!chosen && (!driver || SDL_strcmp(driver, "offscreen") == 0 || SDL_strcmp(driver, "dummy") == 0))
    return LILT_FAIL(error, "there is no display to open a window on: use --headless, or lilt render");
  return true;
}

static int in_coordinates(int units) {
  return (int)lilt_clamp(round(units * window.scale), 1, LILT_MAX_IMAGE_SIDE);
}

// Where SDL scales by itself, a density that is asked for includes that.
static void take_density(int width, int height, double density) {
  double own = lilt_window_measure().density / window.scale;
  if (own == 1) return;
  window.scale = density / own;
  SDL_SetWindowSize(window.handle, in_coordinates(width), in_coordinates(height));
}

static bool create(const char *title, int width, int height, double density, lilt_error *error) {
  window.scale = density > 0 ? density : lilt_desktop_scale();
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
  SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  window.handle = SDL_CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                   in_coordinates(width), in_coordinates(height),
                                   SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (window.handle) window.context = SDL_GL_CreateContext(window.handle);
  if (!window.context)
    return LILT_FAIL(error,
                     "OpenGL 3.3 is not available: install Mesa (on Debian, the packages libgl1, libegl1 and "
                     "libgl1-mesa-dri). SDL says: %s",
                     SDL_GetError());
  if (!window.headless) SDL_GL_SetSwapInterval(1);
  if (!window.headless && density > 0) take_density(width, height, density);
  window.canvas = lilt_canvas_new(error);
  return window.canvas != NULL;
}

bool lilt_window_open(const char *title, int width, int height, bool headless, double density,
                      lilt_error *error) {
  if (window.canvas) return LILT_FAIL(error, "the window is open already");
  double least = density > 0 ? density : 1;
  double across = fmax(1, round(width * least)), down = fmax(1, round(height * least));
  if (!(fmax(across, down) <= LILT_MAX_IMAGE_SIDE))
    return LILT_FAIL(error, "a picture has at most %d pixels a side, not %.0fx%.0f", LILT_MAX_IMAGE_SIDE,
                     across, down);
  window.headless = headless;
  window.headless_size = (lilt_window_size){width, height, (int)across, (int)down, across / width};
  if (start_video(headless, error) && create(title, width, height, density, error)) return true;
  lilt_window_close();
  return false;
}

void lilt_window_close(void) {
  lilt_canvas_free(window.canvas);
  SDL_free(window.clipboard);
  if (window.context) SDL_GL_DeleteContext(window.context);
  if (window.handle) SDL_DestroyWindow(window.handle);
  if (SDL_WasInit(0)) SDL_Quit();
  window = (struct window_state){0};
}

lilt_canvas *lilt_window_canvas(void) { return window.canvas; }

lilt_window_size lilt_window_measure(void) {
  lilt_window_size size = window.headless_size;
  if (window.handle && !window.headless) {
    SDL_GetWindowSize(window.handle, &size.width, &size.height);
    SDL_GL_GetDrawableSize(window.handle, &size.pixel_width, &size.pixel_height);
    size.density = window.scale * size.pixel_width / size.width;
    size.width = (int)fmax(1, round(size.width / window.scale));
    size.height = (int)fmax(1, round(size.height / window.scale));
  }
  return size;
}

double lilt_window_scale(void) { return window.handle ? window.scale : 1; }

void lilt_window_set_picture_size(int width, int height) {
  window.picture_width = width;
  window.picture_height = height;
}

lilt_window_size lilt_window_measure_picture(void) {
  lilt_window_size size = lilt_window_measure();
  int width = window.picture_width, height = window.picture_height;
  if (width == 0) return size;
  double density = fmin(size.density, LILT_MAX_IMAGE_SIDE / fmax(width, height));
  double across = fmax(1, round(width * density)), down = fmax(1, round(height * density));
  return (lilt_window_size){width, height, (int)across, (int)down, across / width};
}

void lilt_window_resize(int width, int height) {
  SDL_Rect screen;
  if (!window.handle || window.headless) return;
  width = in_coordinates(width);
  height = in_coordinates(height);
  if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(window.handle), &screen) == 0) {
    width = SDL_min(width, screen.w);
    height = SDL_min(height, screen.h);
  }
  SDL_SetWindowSize(window.handle, width, height);
  SDL_SetWindowPosition(window.handle, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
}

int lilt_window_refresh_rate(void) {
  SDL_DisplayMode mode;
  bool known =
      window.handle && SDL_GetDesktopDisplayMode(SDL_GetWindowDisplayIndex(window.handle), &mode) == 0;
  return known && mode.refresh_rate >= 24 ? mode.refresh_rate : 60;
}

void lilt_window_present(void) {
  if (window.handle) SDL_GL_SwapWindow(window.handle);
}

void lilt_window_set_painting(bool on) {
  if (window.context) (on ? glDisable : glEnable)(GL_RASTERIZER_DISCARD);
}

void lilt_window_set_title(const char *title) {
  if (window.handle) SDL_SetWindowTitle(window.handle, title);
}

void lilt_window_set_cursor(int cursor) {
  if (!window.handle || window.headless) return;
  if (!window.cursors[cursor]) window.cursors[cursor] = SDL_CreateSystemCursor(cursor_shapes[cursor]);
  if (window.cursors[cursor] != SDL_GetCursor()) SDL_SetCursor(window.cursors[cursor]);
}

const char *lilt_window_clipboard(void) {
  SDL_free(window.clipboard);
  window.clipboard = window.handle ? SDL_GetClipboardText() : NULL;
  return window.clipboard ? window.clipboard : "";
}

void lilt_window_set_clipboard(const char *text) {
  if (window.handle) SDL_SetClipboardText(text);
}
