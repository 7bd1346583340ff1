// Text: laid out without a window, and drawn on a canvas.
#ifndef LILT_GFX_TEXT_H
#define LILT_GFX_TEXT_H

#include "fonts.h"
#include "gfx/canvas.h"

enum { LILT_MAX_TEXT_BYTES = 1 << 24 };

typedef enum lilt_align { LILT_LEFT, LILT_CENTER, LILT_RIGHT } lilt_align;
typedef enum lilt_valign { LILT_TOP, LILT_MIDDLE, LILT_BOTTOM, LILT_BASELINE } lilt_valign;

// Its numbers lie within ±1e9.
typedef struct lilt_text_style {
  lilt_face *face;
  lilt_variant variant; // with `mono`, it chooses among the fallbacks
  bool mono, ligatures, tabular;
  double size;
  double tracking;    // room added between characters
  double width;       // where lines wrap; may be INFINITY
  double line_height; // in ems
  lilt_align align;
  lilt_valign valign;
} lilt_text_style;

// A cluster is what a reader takes for a glyph: a letter with its marks, or a ligature.
typedef enum lilt_text_level {
  LILT_TEXT_CLUSTERS,
  LILT_TEXT_WORDS,
  LILT_TEXT_LINES,
  LILT_TEXT_LEVELS
} lilt_text_level;

// A cluster, a word or a line. Those of a level are in reading order, and spaces belong only to lines.
typedef struct lilt_piece {
  uint32_t start, end; // in bytes
  uint32_t parent;     // in the next level
  lilt_rect box;
} lilt_piece;

// How a piece differs from its layout. It turns and scales about the centre of its box.
typedef struct lilt_pose {
  lilt_affine transform;
  float opacity;
  lilt_rgba tint; // painted over the text's colour, as far as its alpha says
} lilt_pose;

typedef struct lilt_placed_glyph {
  lilt_face *face;
  uint32_t id, cluster;
  lilt_point at;
  double line_left;
} lilt_placed_glyph;

typedef struct lilt_caret {
  uint32_t byte, line;
  double x;
} lilt_caret;

// Zero is empty. Places are measured from the point at which the text is drawn.
typedef struct lilt_layout {
  lilt_text_style style;
  double width, height;
  lilt_placed_glyph *glyphs;
  lilt_caret *carets; // one before each character, and one at the end of each paragraph
  size_t glyph_count, glyph_capacity, caret_count, caret_capacity;
  struct lilt_pieces {
    lilt_piece *items;
    size_t count, capacity;
  } pieces[LILT_TEXT_LEVELS];
} lilt_layout;

// ---- layout.c

// `text` is UTF-8, and a bad byte shows as U+FFFD. It retains the style's face. A failure leaves it empty.
bool lilt_layout_make(lilt_layout *layout, const char *text, size_t length, const lilt_text_style *style,
                      lilt_error *error);
void lilt_layout_close(lilt_layout *layout);
size_t lilt_layout_bytes(const lilt_layout *layout);
// The last caret that is not after the byte.
const lilt_caret *lilt_layout_caret(const lilt_layout *layout, size_t byte);
// How many layouts the process has made.
uint64_t lilt_layouts_made(void);

// ---- cache.c

// Lays out a text only if it has not been used lately. The result holds until the next call of either.
const lilt_layout *lilt_layouts_find(const char *text, size_t length, const lilt_text_style *style,
                                     lilt_error *error);
// Call it after each frame.
void lilt_layouts_sweep(void);

// ---- draw.c

lilt_pose lilt_piece_pose(const lilt_piece *piece, lilt_point offset, double scale, double rotation);
// `poses` has NULL, or a pose for each piece, for each level.
bool lilt_canvas_text(lilt_canvas *canvas, const lilt_layout *layout,
                      lilt_pose *const poses[LILT_TEXT_LEVELS], lilt_point at, lilt_rgba color,
                      lilt_error *error);
// Whether small upright text keeps to whole rows of pixels, until the frame ends. In the window it always
// does. Returns the former setting.
bool lilt_canvas_snap_text(lilt_canvas *canvas, bool snaps);
void lilt_canvas_end_text(lilt_canvas *canvas);
bool lilt_layout_trace(const lilt_layout *layout, lilt_path_builder *builder, lilt_error *error);

#endif
