// Lays out lines of UTF-8. Advances are unhinted, so a text measures the same at every scale.
#include "gfx/state.h"

#include <string.h>

// In ems. The baseline is placed so that capitals are centred in their line.
static const double line_height = 1.3, cap_height = 0.73;

enum { REPLACEMENT = 0xFFFD, TAB_SPACES = 4 };

// How a text is put on the device.
typedef struct setting {
  lilt_rgba ink;
  int size;     // in the atlas's steps
  double texel; // units in a pixel of the atlas
  bool snapped; // upright and unstretched, so glyphs can sit on the pixel grid
} setting;

static uint32_t decode(const char **cursor, const char *end) {
  static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
  uint8_t lead = (uint8_t) * (*cursor)++;
  if (lead < 0x80) return lead;
  if (lead < 0xC0 || lead > 0xF4) return REPLACEMENT;
  int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  uint32_t codepoint = lead & (0x3F >> following);
  for (int i = 0; i < following; i++) {
    if (*cursor == end || (**cursor & 0xC0) != 0x80) return REPLACEMENT;
    codepoint = codepoint << 6 | (*(*cursor)++ & 0x3F);
  }
  bool surrogate = codepoint >= 0xD800 && codepoint < 0xE000;
  return codepoint < least[following] || codepoint > 0x10FFFF || surrogate ? REPLACEMENT : codepoint;
}

static void add_glyph(lilt_canvas *canvas, const setting *set, const lilt_letter *letter, lilt_point at) {
  const lilt_pen *pen = &canvas->pen;
  lilt_point origin = lilt_pen_apply(pen, at.x, at.y);
  double margin = 3 * pen->zoom * set->texel * set->size / LILT_GLYPH_STEPS;
  if (origin.x < pen->clip.left - margin || origin.x > pen->clip.right + margin ||
      origin.y < pen->clip.top - margin || origin.y > pen->clip.bottom + margin)
    return;

  int shift = 0;
  if (set->snapped) {
    double x = round(origin.x * LILT_GLYPH_STEPS) / LILT_GLYPH_STEPS;
    origin = (lilt_point){floor(x), round(origin.y)};
    shift = (int)((x - origin.x) * LILT_GLYPH_STEPS);
  }
  lilt_glyph glyph = lilt_glyphs_find(canvas, letter, set->size, shift);
  if (!glyph.width) return;

  lilt_vertex *quad = lilt_canvas_quad(canvas);
  for (int corner = 0; corner < 4; corner++) {
    int x = corner == 1 || corner == 2 ? glyph.width : 0, y = corner >= 2 ? glyph.height : 0;
    lilt_point place = set->snapped ? (lilt_point){origin.x + glyph.left + x, origin.y + glyph.top + y}
                                    : lilt_pen_apply(pen, at.x + (glyph.left + x) * set->texel,
                                                     at.y + (glyph.top + y) * set->texel);
    quad[corner] = (lilt_vertex){.x = (float)place.x,
                                 .y = (float)place.y,
                                 .u = (float)(glyph.x + x) / LILT_ATLAS_SIDE,
                                 .v = (float)(glyph.y + y) / LILT_ATLAS_SIDE,
                                 .glyph = 1,
                                 .ink = set->ink};
  }
}

// Moves `at` along a line, drawing it unless `set` is NULL.
static bool run_line(lilt_canvas *canvas, const char *text, const char *end, const lilt_text_style *style,
                     const setting *set, lilt_point *at, lilt_error *error) {
  while (text < end) {
    uint32_t codepoint = decode(&text, end);
    bool tab = codepoint == '\t';
    if (codepoint < ' ' && !tab) continue;
    const lilt_letter *letter = lilt_fonts_letter(&canvas->fonts, tab ? ' ' : codepoint, style, error);
    if (!letter) return false;
    if (set) add_glyph(canvas, set, letter, *at);
    at->x += letter->advance * style->size * (tab ? TAB_SPACES : 1);
  }
  return true;
}

static const char *line_end(const char *text, const char *end) {
  const char *newline = memchr(text, '\n', end - text);
  return newline ? newline : end;
}

static double text_height(const char *text, const char *end, double size) {
  size_t lines = 1;
  for (; text < end; text++) lines += *text == '\n';
  return lines * line_height * size;
}

bool lilt_canvas_measure(lilt_canvas *canvas, const char *text, size_t length, const lilt_text_style *style,
                         lilt_point *size, lilt_error *error) {
  const char *end = text + length;
  *size = (lilt_point){0, text_height(text, end, style->size)};
  for (const char *stop = text; stop < end; text = stop + 1) {
    stop = line_end(text, end);
    lilt_point at = {0, 0};
    if (!run_line(canvas, text, stop, style, NULL, &at, error)) return false;
    size->x = fmax(size->x, at.x);
  }
  return true;
}

static setting choose_setting(const lilt_pen *pen, double size, lilt_rgba color) {
  double pixels = size * pen->zoom;
  setting set = {.ink = lilt_pen_ink(pen, color)};
  set.size = (int)round(lilt_clamp(pixels, 1, LILT_LARGEST_GLYPH) * LILT_GLYPH_STEPS);
  set.texel = size * LILT_GLYPH_STEPS / set.size;
  set.snapped = pixels >= 1 && pixels <= LILT_LARGEST_GLYPH && pen->x_axis.y == 0 && pen->y_axis.x == 0 &&
                pen->x_axis.x > 0 && pen->x_axis.x == pen->y_axis.y;
  return set;
}

bool lilt_canvas_text(lilt_canvas *canvas, const char *text, size_t length, lilt_point at,
                      const lilt_text_style *style, lilt_rgba color, lilt_error *error) {
  if (!(style->size > 0) || !lilt_pen_draws(&canvas->pen)) return true;
  const char *end = text + length;
  setting set = choose_setting(&canvas->pen, style->size, color);
  if (style->valign != LILT_BASELINE)
    at.y +=
        ((line_height + cap_height) * style->size - text_height(text, end, style->size) * style->valign) / 2;
  for (const char *stop = text; stop < end; text = stop + 1) {
    stop = line_end(text, end);
    lilt_point extent = {0, 0};
    if (style->align != LILT_LEFT && !run_line(canvas, text, stop, style, NULL, &extent, error)) return false;
    lilt_point start = {at.x - extent.x * style->align / 2, at.y};
    if (!run_line(canvas, text, stop, style, &set, &start, error)) return false;
    at.y += line_height * style->size;
  }
  return true;
}
