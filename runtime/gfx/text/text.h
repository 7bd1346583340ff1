// Text on a canvas.
#ifndef LILT_GFX_TEXT_H
#define LILT_GFX_TEXT_H

#include "gfx/canvas.h"

typedef enum lilt_weight { LILT_REGULAR, LILT_MEDIUM, LILT_BOLD } lilt_weight;
typedef enum lilt_align { LILT_LEFT, LILT_CENTER, LILT_RIGHT } lilt_align;
typedef enum lilt_valign { LILT_TOP, LILT_MIDDLE, LILT_BOTTOM, LILT_BASELINE } lilt_valign;

typedef struct lilt_text_style {
  double size;
  lilt_weight weight;
  bool mono;
  lilt_align align;
  lilt_valign valign;
} lilt_text_style;

// `text` is UTF-8, and may have several lines. A bad byte shows as U+FFFD.
bool lilt_canvas_text(lilt_canvas *canvas, const char *text, size_t length, lilt_point at,
                      const lilt_text_style *style, lilt_rgba color, lilt_error *error);
bool lilt_canvas_measure(lilt_canvas *canvas, const char *text, size_t length, const lilt_text_style *style,
                         lilt_point *size, lilt_error *error);

#endif
