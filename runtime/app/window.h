// The one window, with its OpenGL context and its canvas. Until it is open, the setters do nothing.
#ifndef LILT_WINDOW_H
#define LILT_WINDOW_H

#include "gfx/canvas.h"

typedef struct lilt_window_size {
  int width, height; // in units
  int pixel_width, pixel_height;
  double density; // pixels to a unit
} lilt_window_size;

// A headless window needs no display. A `density` of 0 stands for the screen's, or for 1 without a screen.
bool lilt_window_open(const char *title, int width, int height, bool headless, double density,
                      lilt_error *error);
void lilt_window_close(void);
// NULL until the window is open.
lilt_canvas *lilt_window_canvas(void);
lilt_window_size lilt_window_measure(void);
// The coordinates of SDL's events to a unit.
double lilt_window_scale(void);
// A script's picture fills the window, unless it has been given a size of its own, in units.
void lilt_window_set_picture_size(int width, int height);
lilt_window_size lilt_window_measure_picture(void);
// As far as the screen has room. A headless window keeps its size.
void lilt_window_resize(int width, int height);
// Of the screen that the window is on, in hertz; 60 if that is unknown.
int lilt_window_refresh_rate(void);
void lilt_window_present(void);
// While it is off, drawing does all its work but for filling pixels.
void lilt_window_set_painting(bool on);

void lilt_window_set_title(const char *title);
// NULL-ended, and named as in CSS.
extern const char *const lilt_cursor_names[];
void lilt_window_set_cursor(int cursor);
// Valid until the next call.
const char *lilt_window_clipboard(void);
void lilt_window_set_clipboard(const char *text);

#endif
