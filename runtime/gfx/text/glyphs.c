#include "gfx/state.h"

#include FT_OUTLINE_H
#include <string.h>

// A damaged glyph can be of any size.
enum { LARGEST_SIDE = 1024 };

static FT_GlyphSlot rasterise(FT_Face face, unsigned glyph, lilt_strike strike) {
  enum { STEP = 64 / LILT_GLYPH_STEPS };
  int hinting = strike.is_hinted ? FT_LOAD_TARGET_LIGHT : FT_LOAD_NO_HINTING;
  if (FT_Set_Char_Size(face, 0, (long)strike.size * STEP, 72, 72) != 0 ||
      FT_Load_Glyph(face, glyph, FT_LOAD_NO_BITMAP | hinting) != 0)
    return NULL;
  FT_GlyphSlot slot = face->glyph;
  if (slot->format != FT_GLYPH_FORMAT_OUTLINE || slot->bitmap.width > LARGEST_SIDE ||
      slot->bitmap.rows > LARGEST_SIDE)
    return NULL;
  FT_Outline_Translate(&slot->outline, (long)strike.shift_x * STEP, (long)-strike.shift_y * STEP);
  return FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL) == 0 ? slot : NULL;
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

lilt_glyph lilt_glyphs_find(lilt_canvas *canvas, const lilt_placed_glyph *placed, lilt_strike strike) {
  lilt_glyphs *glyphs = &canvas->glyphs;
  if (glyphs->count >= LILT_GLYPH_SLOTS * 3 / 4 || glyphs->generation != canvas->atlas.generation) {
    memset(glyphs->slots, 0, sizeof glyphs->slots);
    glyphs->count = 0;
    glyphs->generation = canvas->atlas.generation;
  }
  assert(strike.size < 1 << 11);
  uint64_t key = (uint64_t)placed->face->serial << 32 | (placed->id & 0xFFFF) << 16 | strike.size << 5 |
                 strike.shift_x << 3 | strike.shift_y << 1 | strike.is_hinted;
  size_t slot = (key * 0x9E3779B97F4A7C15u >> 48) % LILT_GLYPH_SLOTS;
  for (; glyphs->slots[slot].key; slot = (slot + 1) % LILT_GLYPH_SLOTS)
    if (glyphs->slots[slot].key == key) return glyphs->slots[slot];

  lilt_glyph glyph = {.key = key};
  FT_GlyphSlot drawn = rasterise(placed->face->drawer, placed->id, strike);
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
