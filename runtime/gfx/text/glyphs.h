// The glyphs that are in the atlas, each rasterised when it is first drawn.
#ifndef LILT_GLYPHS_H
#define LILT_GLYPHS_H

#include "fonts.h"

enum {
  LILT_GLYPH_SLOTS = 16384,
  LILT_LARGEST_GLYPH = 256, // pixels to the em; larger text is magnified
  LILT_GLYPH_STEPS = 4,     // sizes and positions come in these parts of a pixel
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
  lilt_glyph slots[LILT_GLYPH_SLOTS];
} lilt_glyphs;

// `size` and `shift` are in steps.
lilt_glyph lilt_glyphs_find(lilt_canvas *canvas, const lilt_letter *letter, int size, int shift);

#endif
