// The glyphs that are in the atlas, each rasterised when it is first drawn.
#ifndef LILT_GLYPHS_H
#define LILT_GLYPHS_H

#include "text.h"

enum {
  LILT_GLYPH_SLOTS = 16384,
  LILT_GLYPH_STEPS = 4, // sizes and positions come in these parts of a pixel
};

// In pixels, with a clear border. `left` and `top` lead from the pen to the corner.
typedef struct lilt_glyph {
  uint64_t key;
  int16_t x, y, width, height, left, top;
} lilt_glyph;

// Starts zeroed.
typedef struct lilt_glyphs {
  uint64_t generation; // of the atlas
  int count;
  bool snaps; // see lilt_canvas_snap_text
  lilt_glyph slots[LILT_GLYPH_SLOTS];
} lilt_glyphs;

// How a glyph is rasterised, in steps.
typedef struct lilt_strike {
  int size, shift_x, shift_y;
  bool is_hinted;
} lilt_strike;

lilt_glyph lilt_glyphs_find(lilt_canvas *canvas, const lilt_placed_glyph *placed, lilt_strike strike);

#endif
