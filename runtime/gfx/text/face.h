// One typeface at one weight, ready for HarfBuzz to shape and for FreeType to draw. It needs no window.
#ifndef LILT_FACE_H
#define LILT_FACE_H

#include "core/path/path.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <hb.h>

typedef struct lilt_face {
  int references;
  uint32_t serial; // never used again, so it can key a cache
  hb_font_t *shaper;
  FT_Face drawer;
  double em;         // in the font's units
  double cap_height; // in ems
  lilt_path **outlines;
} lilt_face;

// Takes the face at `index` in the bytes, which it retains. Only a variable font heeds the weight.
lilt_face *lilt_face_new(hb_blob_t *bytes, unsigned index, int weight, lilt_error *error);
lilt_face *lilt_face_retain(lilt_face *face);
void lilt_face_release(lilt_face *face);
// A face of bitmaps, as colour emoji are, has no character that can be drawn.
bool lilt_face_has(const lilt_face *face, uint32_t codepoint);
// In ems, from the pen, with y down. The face keeps it. A damaged glyph is empty.
const lilt_path *lilt_face_outline(lilt_face *face, unsigned glyph, lilt_error *error);

#endif
