// Where lines and words may end: the commonest rules of Unicode's line breaking (UAX #14).
#include "paragraph.h"

enum {
  ZERO_WIDTH_SPACE = 0x200B,
  FIGURE_SPACE = 0x2007,
  EN_DASH = 0x2013,
  EM_DASH = 0x2014,
  HYPHEN = 0x2010
};

static hb_unicode_general_category_t category(uint32_t code) {
  return hb_unicode_general_category(hb_unicode_funcs_get_default(), code);
}

static bool is_among(uint32_t code, const uint_least32_t *codes) {
  while (*codes && *codes != code) codes++;
  return *codes != 0;
}

bool lilt_is_space(uint32_t code) {
  return code == ' ' || code == 0x3000 ||
         (code >= 0x2000 && code <= ZERO_WIDTH_SPACE && code != FIGURE_SPACE);
}

bool lilt_is_blank(uint32_t code) {
  bool is_control = (code >= 0x200B && code <= 0x200F) || (code >= 0x2028 && code <= 0x202E) ||
                    (code >= 0x2060 && code <= 0x2069) || code == 0xAD || code == 0xFEFF;
  return is_control || category(code) == HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR;
}

// Chinese and Japanese, with their punctuation. Korean has spaces.
static bool is_ideographic(uint32_t code) {
  return (code >= 0x2E80 && code < 0xA4D0) || (code >= 0xF900 && code < 0xFB00) ||
         (code >= 0xFF00 && code < 0xFFA0) || (code >= 0x20000 && code < 0x40000);
}

static bool clings_to_former(uint32_t code) {
  hb_unicode_general_category_t kind = category(code);
  return kind == HB_UNICODE_GENERAL_CATEGORY_CLOSE_PUNCTUATION ||
         kind == HB_UNICODE_GENERAL_CATEGORY_FINAL_PUNCTUATION ||
         is_among(
             code,
             U"!%,.:;?"
             U"\u00A0\u2060…‥、。，．：；！？％・ー々〜ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ");
}

static bool clings_to_next(uint32_t code) {
  hb_unicode_general_category_t kind = category(code);
  return kind == HB_UNICODE_GENERAL_CATEGORY_OPEN_PUNCTUATION ||
         kind == HB_UNICODE_GENERAL_CATEGORY_INITIAL_PUNCTUATION || is_among(code, U"$£¥￥\u00A0\u2060");
}

bool lilt_parts_words(uint32_t before, uint32_t after) {
  return (is_ideographic(before) || is_ideographic(after)) && !clings_to_next(before) &&
         !clings_to_former(after);
}

bool lilt_paragraph_may_break(const lilt_paragraph *paragraph, size_t at) {
  assert(at > 0 && at < paragraph->count);
  uint32_t before = paragraph->codes[at - 1], after = paragraph->codes[at];
  if (lilt_is_space(after)) return false;
  if (lilt_is_space(before)) return true;
  bool is_dash = before == '-' || before == HYPHEN || before == EN_DASH || before == EM_DASH;
  if (!is_dash) return lilt_parts_words(before, after);
  // A dash that starts a word is a sign, or an option's.
  bool follows_word = at > 1 && !lilt_is_space(paragraph->codes[at - 2]) && paragraph->codes[at - 2] != '-';
  return follows_word && after != before && !clings_to_former(after);
}
