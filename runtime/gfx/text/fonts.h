// Finds the font files, each when it is first needed, and the face that has a character.
#ifndef LILT_FONTS_H
#define LILT_FONTS_H

#include "text.h"

#include <ft2build.h>
#include FT_FREETYPE_H

enum { LILT_FACES = 10, LILT_LETTER_SLOTS = 4096 };

typedef struct lilt_letter {
  uint32_t key;
  int face;
  unsigned glyph;
  float advance; // in ems
} lilt_letter;

// Starts zeroed.
typedef struct lilt_fonts {
  FT_Library library;
  FT_Face faces[LILT_FACES];
  bool sought[LILT_FACES];
  lilt_letter letters[LILT_LETTER_SLOTS];
} lilt_fonts;

FT_Library lilt_fonts_library(lilt_fonts *fonts, lilt_error *error);
// Valid until the next call. It fails only when there is no font at all.
const lilt_letter *lilt_fonts_letter(lilt_fonts *fonts, uint32_t codepoint, const lilt_text_style *style,
                                     lilt_error *error);
void lilt_fonts_close(lilt_fonts *fonts);

#endif
