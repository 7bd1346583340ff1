// The text between two newlines, on its way to being laid out.
#ifndef LILT_PARAGRAPH_H
#define LILT_PARAGRAPH_H

#include "text.h"

typedef struct lilt_character {
  uint32_t byte;
  hb_script_t script;
  lilt_face *face;
  bool is_tab;
  // Shaping sets these. Only the first character of a cluster has a box.
  bool starts_cluster;
  double left, width, tracking;
  uint32_t cluster; // its piece
} lilt_character;

// Characters with one face, script and direction.
typedef struct lilt_run {
  size_t start, end;
  int level;
} lilt_run;

// Zero is empty. The first three arrays have `count` items and one more, which stands for the end.
typedef struct lilt_paragraph {
  size_t count;
  uint32_t *codes;
  signed char *levels; // of bidirectional embedding: odd ones run from right to left
  lilt_character *characters;
  lilt_run *runs;
  size_t run_capacity;
  hb_buffer_t *buffer;
} lilt_paragraph;

// ---- paragraph.c

// Decodes the bytes from `start` to `end`, and finds each character's direction, script and face.
bool lilt_paragraph_open(lilt_paragraph *paragraph, const char *text, size_t start, size_t end,
                         const lilt_text_style *style, lilt_error *error);
void lilt_paragraph_close(lilt_paragraph *paragraph);

// ---- shape.c

// Adds the glyphs of these characters, as one line from x = 0 on y = 0. Their `cluster` is a character's
// index.
bool lilt_paragraph_shape(lilt_paragraph *paragraph, size_t start, size_t end, lilt_layout *layout,
                          double *width, lilt_error *error);

// ---- breaks.c

// A space at which a line may end.
bool lilt_is_space(uint32_t code);
// Any space, or a character that only steers its neighbours.
bool lilt_is_blank(uint32_t code);
// Whether the two belong to different words of a script that has no spaces.
bool lilt_parts_words(uint32_t before, uint32_t after);
// Whether a line may start at this character, which is not the first.
bool lilt_paragraph_may_break(const lilt_paragraph *paragraph, size_t at);

#endif
