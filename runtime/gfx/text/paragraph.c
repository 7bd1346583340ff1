#include "paragraph.h"

#include <fribidi.h>

enum { REPLACEMENT = 0xFFFD, WORD_JOINER = 0x2060, FIRST_RIGHT_TO_LEFT = 0x590 };

static size_t following_bytes(uint8_t lead) { return 1 + (lead >= 0xE0) + (lead >= 0xF0); }

static uint32_t decode(const char *text, size_t *at, size_t end) {
  static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
  uint8_t lead = (uint8_t)text[(*at)++];
  if (lead < 0x80) return lead;
  if (lead < 0xC0 || lead > 0xF4) return REPLACEMENT;
  size_t following = following_bytes(lead);
  uint32_t code = lead & (0x3F >> following);
  for (size_t i = 0; i < following; i++) {
    if (*at == end || (text[*at] & 0xC0) != 0x80) return REPLACEMENT;
    code = code << 6 | (text[(*at)++] & 0x3F);
  }
  bool is_surrogate = code >= 0xD800 && code < 0xE000;
  return code < least[following] || code > 0x10FFFF || is_surrogate ? REPLACEMENT : code;
}

static bool find_levels(lilt_paragraph *paragraph, lilt_error *error) {
  size_t count = paragraph->count, plain = 0;
  while (plain < count && paragraph->codes[plain] < FIRST_RIGHT_TO_LEFT) plain++;
  if (plain == count) return true;
  FriBidiCharType *types = lilt_allocate(count, sizeof *types, error);
  FriBidiBracketType *brackets = lilt_allocate(count, sizeof *brackets, error);
  bool ok = types && brackets;
  if (ok) {
    FriBidiParType direction = FRIBIDI_PAR_ON;
    fribidi_get_bidi_types(paragraph->codes, (int)count, types);
    fribidi_get_bracket_types(paragraph->codes, (int)count, types, brackets);
    ok = fribidi_get_par_embedding_levels_ex(types, brackets, (int)count, &direction, paragraph->levels) != 0;
  }
  lilt_free(types);
  lilt_free(brackets);
  return ok || LILT_FAIL(error, "not enough memory");
}

// Spaces, digits and marks take the script before them, or at the start, the first one.
static void find_scripts(lilt_paragraph *paragraph) {
  hb_script_t current = HB_SCRIPT_COMMON;
  for (size_t i = 0; i < paragraph->count; i++) {
    hb_script_t own = hb_unicode_script(hb_unicode_funcs_get_default(), paragraph->codes[i]);
    if (own != HB_SCRIPT_COMMON && own != HB_SCRIPT_INHERITED && own != HB_SCRIPT_UNKNOWN) {
      for (size_t j = 0; current == HB_SCRIPT_COMMON && j < i; j++) paragraph->characters[j].script = own;
      current = own;
    }
    paragraph->characters[i].script = current;
  }
}

// HarfBuzz hides these, or makes them from a space, so any face will do.
static bool needs_no_glyph(uint32_t code) {
  bool is_selector = (code >= 0xFE00 && code <= 0xFE0F) || (code >= 0xE0000 && code <= 0xE0FFF);
  return is_selector || lilt_is_blank(code);
}

static bool is_mark(uint32_t code) {
  hb_unicode_general_category_t kind = hb_unicode_general_category(hb_unicode_funcs_get_default(), code);
  return kind == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
         kind == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
         kind == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK;
}

// A character that no face has gets the style's box.
static bool find_faces(lilt_paragraph *paragraph, const lilt_text_style *style, lilt_error *error) {
  lilt_face *first = style->face;
  if (!FT_IS_SCALABLE(first->drawer)) first = lilt_fonts_default(style->mono, style->variant, error);
  if (!first) return false;
  lilt_face *former = first;
  for (size_t i = 0; i < paragraph->count; i++) {
    uint32_t code = paragraph->codes[i];
    bool is_hidden = code > 0xA0 && needs_no_glyph(code);
    bool stays = (is_hidden && !lilt_is_space(code)) || (is_mark(code) && lilt_face_has(former, code));
    lilt_face *face = stays ? former : first;
    bool is_lacking = !is_hidden && !lilt_face_has(face, code);
    if (is_lacking && !lilt_fonts_fallback(code, style->mono, style->variant, &face, error)) return false;
    former = face ? face : first;
    paragraph->characters[i].face = former;
  }
  return true;
}

bool lilt_paragraph_open(lilt_paragraph *paragraph, const char *text, size_t start, size_t end,
                         const lilt_text_style *style, lilt_error *error) {
  size_t room = end - start + 1;
  paragraph->codes = lilt_allocate(room, sizeof *paragraph->codes, error);
  paragraph->levels = lilt_allocate(room, sizeof *paragraph->levels, error);
  paragraph->characters = lilt_allocate(room, sizeof *paragraph->characters, error);
  paragraph->buffer = hb_buffer_create();
  if (!paragraph->codes || !paragraph->levels || !paragraph->characters) return false;
  for (size_t at = start; at < end; paragraph->count++) {
    lilt_character *character = &paragraph->characters[paragraph->count];
    character->byte = (uint32_t)at;
    uint32_t code = decode(text, &at, end);
    character->is_tab = code == '\t';
    if (code < ' ') code = character->is_tab ? ' ' : WORD_JOINER;
    paragraph->codes[paragraph->count] = code;
  }
  paragraph->characters[paragraph->count] = (lilt_character){.byte = (uint32_t)end, .starts_cluster = true};
  find_scripts(paragraph);
  return find_levels(paragraph, error) && find_faces(paragraph, style, error);
}

void lilt_paragraph_close(lilt_paragraph *paragraph) {
  lilt_free(paragraph->codes);
  lilt_free(paragraph->levels);
  lilt_free(paragraph->characters);
  lilt_free(paragraph->runs);
  hb_buffer_destroy(paragraph->buffer);
}
