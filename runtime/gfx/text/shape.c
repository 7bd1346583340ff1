// Turns a line's characters into glyphs, from left to right. Advances are unhinted, so a text measures the
// same at every scale.
#include "paragraph.h"

enum { TAB_SPACES = 4 };

typedef struct Line {
  lilt_paragraph *paragraph;
  lilt_layout *layout;
  size_t start, end;
  double x;
  double gap; // the tracking that is due before the next cluster
} Line;

static bool continues_run(const lilt_paragraph *paragraph, size_t at) {
  const lilt_character *former = &paragraph->characters[at - 1], *next = former + 1;
  return former->face == next->face && former->script == next->script &&
         paragraph->levels[at - 1] == paragraph->levels[at];
}

static bool find_runs(const Line *line, size_t *count, lilt_error *error) {
  lilt_paragraph *paragraph = line->paragraph;
  for (size_t start = line->start, end; start < line->end; start = end) {
    end = start + 1;
    while (end < line->end && continues_run(paragraph, end)) end++;
    if (!lilt_reserve(&paragraph->runs, &paragraph->run_capacity, *count + 1, sizeof(lilt_run), error))
      return false;
    paragraph->runs[(*count)++] = (lilt_run){start, end, paragraph->levels[start]};
  }
  return true;
}

static void reverse(lilt_run *runs, size_t count) {
  for (size_t i = 0; i < count / 2; i++) {
    lilt_run swapped = runs[i];
    runs[i] = runs[count - 1 - i];
    runs[count - 1 - i] = swapped;
  }
}

// Rule L2 of Unicode's bidirectional algorithm.
static void order_runs(lilt_run *runs, size_t count) {
  int highest = 0;
  for (size_t i = 0; i < count; i++)
    if (runs[i].level > highest) highest = runs[i].level;
  for (int level = highest; level > 0; level--)
    for (size_t start = 0, end; start < count; start = end + 1) {
      end = start;
      while (end < count && runs[end].level >= level) end++;
      reverse(runs + start, end - start);
    }
}

// Tracking would tear their letters apart.
static bool is_cursive(hb_script_t script) {
  return script == HB_SCRIPT_ARABIC || script == HB_SCRIPT_SYRIAC || script == HB_SCRIPT_NKO ||
         script == HB_SCRIPT_MONGOLIAN;
}

static void fill_buffer(const Line *line, lilt_run run) {
  // All but the first turn ligatures off.
  const hb_feature_t features[] = {
      {HB_TAG('t', 'n', 'u', 'm'), line->layout->style.tabular, 0, HB_FEATURE_GLOBAL_END},
      {HB_TAG('l', 'i', 'g', 'a'), 0, 0, HB_FEATURE_GLOBAL_END},
      {HB_TAG('c', 'l', 'i', 'g'), 0, 0, HB_FEATURE_GLOBAL_END},
      {HB_TAG('c', 'a', 'l', 't'), 0, 0, HB_FEATURE_GLOBAL_END}};
  const lilt_character *first = &line->paragraph->characters[run.start];
  hb_buffer_t *buffer = line->paragraph->buffer;
  hb_buffer_clear_contents(buffer);
  hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  hb_buffer_add_codepoints(buffer, line->paragraph->codes + line->start, (int)(line->end - line->start),
                           (unsigned)(run.start - line->start), (int)(run.end - run.start));
  hb_buffer_set_direction(buffer, run.level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_buffer_set_script(buffer, first->script);
  bool keeps_ligatures = line->layout->style.ligatures || is_cursive(first->script);
  hb_shape(first->face->shaper, buffer, features, keeps_ligatures ? 1 : LILT_COUNT(features));
}

static bool shape_run(Line *line, lilt_run run, lilt_error *error) {
  lilt_layout *layout = line->layout;
  lilt_character *characters = line->paragraph->characters;
  hb_buffer_t *buffer = line->paragraph->buffer;
  fill_buffer(line, run);
  if (!hb_buffer_allocation_successful(buffer)) return LILT_FAIL(error, "not enough memory");
  unsigned count = hb_buffer_get_length(buffer);
  const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, NULL);
  const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, NULL);
  if (!lilt_reserve(&layout->glyphs, &layout->glyph_capacity, layout->glyph_count + count + 1,
                    sizeof *layout->glyphs, error))
    return false;

  lilt_face *face = characters[run.start].face;
  double scale = layout->style.size / face->em;
  for (unsigned i = 0; i < count; i++) {
    size_t index = line->start + glyphs[i].cluster;
    lilt_character *character = &characters[index];
    if (!character->starts_cluster) {
      line->x += line->gap;
      line->gap = is_cursive(character->script) ? 0 : layout->style.tracking;
      character->starts_cluster = true;
      character->left = line->x;
      character->tracking = line->gap;
    }
    lilt_point at = {line->x + positions[i].x_offset * scale, -(positions[i].y_offset * scale)};
    layout->glyphs[layout->glyph_count++] =
        (lilt_placed_glyph){face, glyphs[i].codepoint, (uint32_t)index, at, 0};
    line->x += positions[i].x_advance * scale * (character->is_tab ? TAB_SPACES : 1);
    character->width = line->x - character->left;
  }
  return true;
}

bool lilt_paragraph_shape(lilt_paragraph *paragraph, size_t start, size_t end, lilt_layout *layout,
                          double *width, lilt_error *error) {
  Line line = {paragraph, layout, start, end, 0, 0};
  for (size_t i = start; i < end; i++) {
    lilt_character *character = &paragraph->characters[i];
    character->starts_cluster = false;
    character->left = character->width = character->tracking = 0;
  }
  size_t count = 0;
  if (!find_runs(&line, &count, error)) return false;
  order_runs(paragraph->runs, count);
  for (size_t i = 0; i < count; i++)
    if (!shape_run(&line, paragraph->runs[i], error)) return false;
  *width = line.x;
  return true;
}
