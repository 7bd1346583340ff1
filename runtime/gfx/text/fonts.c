#include "fonts.h"

#include FT_ADVANCES_H
#include <stdio.h>

enum { SANS = 0, MONO = 3, SPARE_SANS = 6, SPARE_MONO = 8, WEIGHTS = 3 };

static const char *const files[LILT_FACES] = {
    "Inter-Regular.otf",        "Inter-Medium.otf",        "Inter-SemiBold.otf", "JetBrainsMono-Regular.ttf",
    "JetBrainsMono-Medium.ttf", "JetBrainsMono-Bold.ttf",  "DejaVuSans.ttf",     "DejaVuSans-Bold.ttf",
    "DejaVuSansMono.ttf",       "DejaVuSansMono-Bold.ttf",
};

// Where Debian, Fedora, Arch and Alpine put them. Asking Fontconfig would more than double start-up.
static const char *const folders[] = {
    "opentype/inter",
    "truetype/jetbrains-mono",
    "truetype/dejavu",
    "rsms-inter-fonts",
    "jetbrains-mono-fonts",
    "dejavu-sans-fonts",
    "dejavu-sans-mono-fonts",
    "inter",
    "TTF",
    "jetbrains-mono",
    "dejavu",
};

FT_Library lilt_fonts_library(lilt_fonts *fonts, lilt_error *error) {
  if (!fonts->library && FT_Init_FreeType(&fonts->library) != 0)
    lilt_set_error(error, "FreeType cannot start");
  return fonts->library;
}

static FT_Face open_face(lilt_fonts *fonts, int face) {
  for (size_t i = 0; i < LILT_COUNT(folders) && !fonts->sought[face] && !fonts->faces[face]; i++) {
    char path[128];
    snprintf(path, sizeof path, "/usr/share/fonts/%s/%s", folders[i], files[face]);
    if (FT_New_Face(fonts->library, path, 0, &fonts->faces[face]) != 0) fonts->faces[face] = NULL;
  }
  fonts->sought[face] = true;
  return fonts->faces[face];
}

// A character that no face has gets the first face's box.
static bool find_letter(lilt_fonts *fonts, uint32_t codepoint, const lilt_text_style *style,
                        lilt_letter *letter) {
  int bold = style->weight == LILT_BOLD;
  int choices[] = {(style->mono ? MONO : SANS) + (int)style->weight,
                   (style->mono ? SPARE_MONO : SPARE_SANS) + bold, SPARE_SANS, SANS};
  *letter = (lilt_letter){.face = -1};
  for (size_t i = 0; i < LILT_COUNT(choices) && !letter->glyph; i++) {
    FT_Face face = open_face(fonts, choices[i]);
    if (!face) continue;
    letter->glyph = FT_Get_Char_Index(face, codepoint);
    if (letter->glyph || letter->face < 0) letter->face = choices[i];
  }
  if (letter->face < 0) return false;
  FT_Fixed advance = 0;
  FT_Get_Advance(fonts->faces[letter->face], letter->glyph, FT_LOAD_NO_SCALE, &advance);
  letter->advance = (float)advance / fonts->faces[letter->face]->units_per_EM;
  return true;
}

const lilt_letter *lilt_fonts_letter(lilt_fonts *fonts, uint32_t codepoint, const lilt_text_style *style,
                                     lilt_error *error) {
  uint32_t key = 1 + (codepoint * 2 + style->mono) * WEIGHTS + style->weight;
  lilt_letter *letter = &fonts->letters[key % LILT_LETTER_SLOTS];
  if (letter->key == key) return letter;
  if (!lilt_fonts_library(fonts, error)) return NULL;
  if (!find_letter(fonts, codepoint, style, letter)) {
    lilt_set_error(error,
                   "no font was found: install fonts-inter, fonts-jetbrains-mono and fonts-dejavu-core");
    return NULL;
  }
  letter->key = key;
  return letter;
}

void lilt_fonts_close(lilt_fonts *fonts) {
  if (fonts->library) FT_Done_FreeType(fonts->library);
}
