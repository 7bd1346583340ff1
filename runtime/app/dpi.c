// X11 has no scale of its own. Desktops set the resource Xft.dpi, which SDL 2 does not heed.
#include "dpi.h"

#include "core/text.h"

#include <SDL.h>
#include <string.h>

static const double USUAL_DPI = 96;

static double scale_in(const char *resources) {
  static const char NAME[] = "Xft.dpi:";
  const char *line = resources;
  while (line && strncmp(line, NAME, strlen(NAME)) != 0) {
    line = strchr(line, '\n');
    if (line) line++;
  }
  if (!line) return 1;
  line += strlen(NAME);
  line += strspn(line, " \t");
  double dpi;
  return lilt_read_number(&line, &dpi) ? lilt_clamp(dpi / USUAL_DPI, 1, 8) : 1;
}

// SDL has loaded Xlib already, so it is asked without being linked.
double lilt_desktop_scale(void) {
  void *xlib = strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0 ? SDL_LoadObject("libX11.so.6") : NULL;
  if (!xlib) return 1;
  void *(*open_display)(const char *) = SDL_LoadFunction(xlib, "XOpenDisplay");
  char *(*resources_of)(void *) = SDL_LoadFunction(xlib, "XResourceManagerString");
  int (*close_display)(void *) = SDL_LoadFunction(xlib, "XCloseDisplay");
  void *display = open_display && resources_of && close_display ? open_display(NULL) : NULL;
  double scale = display ? scale_in(resources_of(display)) : 1;
  if (display) close_display(display);
  SDL_UnloadObject(xlib);
  return scale;
}
