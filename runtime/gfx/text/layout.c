// Wraps paragraphs into lines, cuts those into words and clusters, and aligns them.
#include "paragraph.h"

#include <math.h>
#include <string.h>

// Between these sizes baselines lie on whole units, which keeps small text crisp.
static const double LEAST_ROUNDED = 8, MOST_ROUNDED = 24;
// So that a text fits the width that it measured.
static const double SLACK = 1e-6;

enum { NO_CLUSTER = -1 };

static uint64_t made;

static lilt_piece *last_piece(const lilt_layout *layout, lilt_text_level level) {
  return &layout->pieces[level].items[layout->pieces[level].count - 1];
}

// It belongs to the last piece of the next level.
static bool add_piece(lilt_layout *layout, lilt_text_level level, lilt_piece piece, lilt_error *error) {
  struct lilt_pieces *pieces = &layout->pieces[level];
  if (!lilt_reserve(&pieces->items, &pieces->capacity, pieces->count + 1, sizeof piece, error)) return false;
  if (level < LILT_TEXT_LINES) piece.parent = (uint32_t)layout->pieces[level + 1].count - 1;
  pieces->items[pieces->count++] = piece;
  return true;
}

static void extend(lilt_piece *word, const lilt_piece *cluster) {
  double right = fmax(word->box.x + word->box.width, cluster->box.x + cluster->box.width);
  word->box.x = fmin(word->box.x, cluster->box.x);
  word->box.width = right - word->box.x;
  word->end = cluster->end;
}

static size_t cluster_end(const lilt_paragraph *paragraph, size_t start, size_t line_end) {
  size_t end = start + 1;
  while (end < line_end && !paragraph->characters[end].starts_cluster) end++;
  return end;
}

static bool is_blank(const lilt_paragraph *paragraph, size_t start, size_t end) {
  while (start < end && lilt_is_blank(paragraph->codes[start])) start++;
  return start == end;
}

static bool add_words(lilt_layout *layout, lilt_paragraph *paragraph, size_t start, size_t end, double shift,
                      lilt_error *error) {
  bool is_in_word = false;
  for (size_t at = start, next; at < end; at = next) {
    next = cluster_end(paragraph, at, end);
    lilt_character *first = &paragraph->characters[at];
    first->cluster = (uint32_t)NO_CLUSTER;
    if (is_blank(paragraph, at, next)) {
      is_in_word = false;
      continue;
    }
    lilt_piece cluster = {
        first->byte, paragraph->characters[next].byte, 0, {first->left + shift, 0, first->width, 0}};
    if (is_in_word && !lilt_parts_words(paragraph->codes[at - 1], paragraph->codes[at])) {
      extend(last_piece(layout, LILT_TEXT_WORDS), &cluster);
    } else if (!add_piece(layout, LILT_TEXT_WORDS, cluster, error)) {
      return false;
    }
    is_in_word = true;
    first->cluster = (uint32_t)layout->pieces[LILT_TEXT_CLUSTERS].count;
    if (!add_piece(layout, LILT_TEXT_CLUSTERS, cluster, error)) return false;
  }
  return true;
}

// The characters of a ligature share its width. The last caret follows the line's last character.
static bool add_carets(lilt_layout *layout, const lilt_paragraph *paragraph, size_t start, size_t end,
                       double shift, lilt_error *error) {
  if (!lilt_reserve(&layout->carets, &layout->caret_capacity, layout->caret_count + end - start + 1,
                    sizeof(lilt_caret), error))
    return false;
  uint32_t line = (uint32_t)layout->pieces[LILT_TEXT_LINES].count - 1;
  double x = shift;
  for (size_t at = start, next; at < end; at = next) {
    next = cluster_end(paragraph, at, end);
    const lilt_character *first = &paragraph->characters[at];
    bool is_leftward = paragraph->levels[at] % 2;
    double step = (is_leftward ? -first->width : first->width) / (double)(next - at);
    x = shift + first->left + (is_leftward ? first->width : 0);
    for (size_t i = at; i < next; i++) {
      layout->carets[layout->caret_count++] = (lilt_caret){paragraph->characters[i].byte, line, x};
      x += step;
    }
  }
  layout->carets[layout->caret_count++] = (lilt_caret){paragraph->characters[end].byte, line, x};
  return true;
}

// Makes a line of the characters that were shaped last, whose glyphs start at `first_glyph`.
static bool add_line(lilt_layout *layout, lilt_paragraph *paragraph, size_t start, size_t end,
                     size_t first_glyph, double width, lilt_error *error) {
  double shift = 0 - width * layout->style.align / 2;
  lilt_piece line = {
      paragraph->characters[start].byte, paragraph->characters[end].byte, 0, {shift, 0, width, 0}};
  if (!add_piece(layout, LILT_TEXT_LINES, line, error) ||
      !add_words(layout, paragraph, start, end, shift, error) ||
      !add_carets(layout, paragraph, start, end, shift, error))
    return false;
  layout->width = fmax(layout->width, width);
  size_t kept = first_glyph;
  for (size_t i = first_glyph; i < layout->glyph_count; i++) {
    lilt_placed_glyph glyph = layout->glyphs[i];
    glyph.cluster = paragraph->characters[glyph.cluster].cluster;
    glyph.at.x += shift;
    glyph.line_left = shift;
    if (glyph.cluster != (uint32_t)NO_CLUSTER) layout->glyphs[kept++] = glyph;
  }
  layout->glyph_count = kept;
  return true;
}

// Where the next line starts, by the last shaping. A word that is too long is cut between clusters.
static size_t find_break(const lilt_paragraph *paragraph, size_t start, size_t end, double limit) {
  size_t last_break = start;
  double x = 0;
  bool has_ink = false;
  for (size_t at = start; at < end; at++) {
    const lilt_character *character = &paragraph->characters[at];
    if (!character->starts_cluster) continue;
    if (has_ink && lilt_paragraph_may_break(paragraph, at)) last_break = at;
    bool is_space = lilt_is_space(paragraph->codes[at]);
    if (has_ink && !is_space && x + character->width > limit) return last_break > start ? last_break : at;
    has_ink = has_ink || !is_space;
    x += character->width + character->tracking;
  }
  return end;
}

static size_t without_spaces(const lilt_paragraph *paragraph, size_t start, size_t end) {
  while (end > start && lilt_is_space(paragraph->codes[end - 1])) end--;
  return end;
}

// Kerning and joining change at a break, so each line is shaped by itself, and cut again if it has grown.
static bool wrap(lilt_layout *layout, lilt_paragraph *paragraph, size_t first_glyph, lilt_error *error) {
  double limit = layout->style.width + SLACK, width;
  for (size_t start = 0, next; start < paragraph->count; start = next) {
    size_t end, shorter = find_break(paragraph, start, paragraph->count, limit);
    do {
      next = shorter;
      end = without_spaces(paragraph, start, next);
      layout->glyph_count = first_glyph;
      if (!lilt_paragraph_shape(paragraph, start, end, layout, &width, error)) return false;
      shorter = find_break(paragraph, start, end, limit);
    } while (shorter < end);
    if (!add_line(layout, paragraph, start, end, first_glyph, width, error)) return false;
    first_glyph = layout->glyph_count;
  }
  return true;
}

static bool add_paragraph(lilt_layout *layout, lilt_paragraph *paragraph, lilt_error *error) {
  size_t first_glyph = layout->glyph_count;
  double width;
  if (!lilt_paragraph_shape(paragraph, 0, paragraph->count, layout, &width, error)) return false;
  if (paragraph->count > 0 && width > layout->style.width + SLACK)
    return wrap(layout, paragraph, first_glyph, error);
  return add_line(layout, paragraph, 0, paragraph->count, first_glyph, width, error);
}

// Capitals are centred in their line.
static void stack_lines(lilt_layout *layout) {
  const lilt_text_style *style = &layout->style;
  const struct lilt_pieces *pieces = layout->pieces;
  double height = style->line_height * style->size,
         ascent = (height + style->face->cap_height * style->size) / 2;
  layout->height = height * (double)pieces[LILT_TEXT_LINES].count;
  double top = style->valign == LILT_BASELINE ? -ascent : 0 - layout->height * style->valign / 2;
  for (int level = LILT_TEXT_LINES; level >= 0; level--)
    for (size_t i = 0; i < pieces[level].count; i++) {
      lilt_piece *piece = &pieces[level].items[i];
      piece->box.y =
          level == LILT_TEXT_LINES ? top + height * (double)i : pieces[level + 1].items[piece->parent].box.y;
      piece->box.height = height;
    }
  bool is_rounded = style->size >= LEAST_ROUNDED && style->size <= MOST_ROUNDED;
  for (size_t i = 0; i < layout->glyph_count; i++) {
    double baseline = pieces[LILT_TEXT_CLUSTERS].items[layout->glyphs[i].cluster].box.y + ascent;
    layout->glyphs[i].at.y += is_rounded ? floor(baseline + 0.5) : baseline;
  }
}

bool lilt_layout_make(lilt_layout *layout, const char *text, size_t length, const lilt_text_style *style,
                      lilt_error *error) {
  *layout = (lilt_layout){0};
  if (length > LILT_MAX_TEXT_BYTES)
    return LILT_FAIL(error, "a text has at most %d bytes", LILT_MAX_TEXT_BYTES);
  layout->style = *style;
  lilt_face_retain(style->face);
  made++;
  bool ok = true;
  for (size_t start = 0, end; ok && start <= length; start = end + 1) {
    const char *newline = memchr(text + start, '\n', length - start);
    end = newline ? (size_t)(newline - text) : length;
    lilt_paragraph paragraph = {0};
    ok = lilt_paragraph_open(&paragraph, text, start, end, style, error) &&
         add_paragraph(layout, &paragraph, error);
    lilt_paragraph_close(&paragraph);
  }
  if (ok) stack_lines(layout);
  if (!ok) lilt_layout_close(layout);
  return ok;
}

void lilt_layout_close(lilt_layout *layout) {
  lilt_face_release(layout->style.face);
  lilt_free(layout->glyphs);
  lilt_free(layout->carets);
  for (int level = 0; level < LILT_TEXT_LEVELS; level++) lilt_free(layout->pieces[level].items);
  *layout = (lilt_layout){0};
}

size_t lilt_layout_bytes(const lilt_layout *layout) {
  size_t bytes =
      layout->glyph_capacity * sizeof(lilt_placed_glyph) + layout->caret_capacity * sizeof(lilt_caret);
  for (int level = 0; level < LILT_TEXT_LEVELS; level++)
    bytes += layout->pieces[level].capacity * sizeof(lilt_piece);
  return bytes;
}

const lilt_caret *lilt_layout_caret(const lilt_layout *layout, size_t byte) {
  assert(layout->caret_count > 0);
  size_t low = 0, high = layout->caret_count;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    if (layout->carets[middle].byte <= byte) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return &layout->carets[low];
}

uint64_t lilt_layouts_made(void) { return made; }
