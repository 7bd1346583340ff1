#include "gfx/state.h"

#include FT_OUTLINE_H
#include <string.h>

// Above this size in pixels, hinting gains nothing and makes a zoom jitter.
enum { LARGEST_HINTED = 20 };

static FT_GlyphSlot rasterise(FT_Face face, unsigned glyph, int size, int shift) {
  int hinting = size <= LARGEST_HINTED * LILT_GLYPH_STEPS ? FT_LOAD_TARGET_LIGHT : FT_LOAD_NO_HINTING;
  if (FT_Set_Char_Size(face, 0, size * 64 / LILT_GLYPH_STEPS, 72, 72) != 0 ||
      FT_Load_Glyph(face, glyph, FT_LOAD_NO_BITMAP | hinting) != 0)
    return NULL;
  FT_Outline_Translate(&face->glyph->outline, shift * 64 / LILT_GLYPH_STEPS, 0);
  return FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL) == 0 ? face->glyph : NULL;
}

// Blending in sRGB thins light text on a dark ground, so partial coverage is raised a little.
static uint8_t embolden(int cover) { return (uint8_t)(cover + cover * (255 - cover) / 800); }

static void store(lilt_canvas *canvas, lilt_glyph *glyph, const FT_Bitmap *bitmap) {
  int left, top;
  uint8_t *out = lilt_atlas_reserve(canvas, glyph->width, glyph->height, &left, &top);
  glyph->x = (int16_t)left;
  glyph->y = (int16_t)top;
  for (size_t y = 0; y < (size_t)glyph->height; y++) memset(out + y * LILT_ATLAS_SIDE, 0, glyph->width);
  for (int y = 0; y < (int)bitmap->rows; y++)
    for (int x = 0; x < (int)bitmap->width; x++)
      out[(y + 1) * LILT_ATLAS_SIDE + x + 1] = embolden(bitmap->buffer[y * bitmap->pitch + x]);
}

lilt_glyph lilt_glyphs_find(lilt_canvas *canvas, const lilt_letter *letter, int size, int shift) {
  lilt_glyphs *glyphs = &canvas->glyphs;
  if (glyphs->count >= LILT_GLYPH_SLOTS * 3 / 4 || glyphs->generation != canvas->atlas.generation) {
    memset(glyphs, 0, sizeof *glyphs);
    glyphs->generation = canvas->atlas.generation;
  }
  uint64_t key = (uint64_t)letter->glyph << 32 | (uint64_t)size << 16 | (uint64_t)letter->face << 8 | shift;
  size_t slot = (key * 0x9E3779B97F4A7C15u >> 48) % LILT_GLYPH_SLOTS;
  for (; glyphs->slots[slot].key; slot = (slot + 1) % LILT_GLYPH_SLOTS)
    if (glyphs->slots[slot].key == key) return glyphs->slots[slot];

  lilt_glyph glyph = {.key = key};
  FT_GlyphSlot drawn = rasterise(canvas->fonts.faces[letter->face], letter->glyph, size, shift);
  if (drawn && drawn->bitmap.width && drawn->bitmap.width + drawn->bitmap.rows < LILT_ATLAS_SIDE - 2) {
    glyph.width = (int16_t)(drawn->bitmap.width + 2);
    glyph.height = (int16_t)(drawn->bitmap.rows + 2);
    glyph.left = (int16_t)(drawn->bitmap_left - 1);
    glyph.top = (int16_t)(-drawn->bitmap_top - 1);
    store(canvas, &glyph, &drawn->bitmap);
  }
  glyphs->count++;
  glyphs->slots[slot] = glyph;
  return glyph;
}
