#include "tokens.h"

static bool is_break(char c) { return c == '\n' || c == '\r'; }
static bool is_space(char c) { return (unsigned char)c <= ' '; }

static void advance(lilt_cif_cursor *cursor) {
  char c = *cursor->next++;
  bool precedes_line_feed = c == '\r' && cursor->next < cursor->end && *cursor->next == '\n';
  cursor->begins_line = is_break(c);
  cursor->line += is_break(c) && !precedes_line_feed;
}

static void skip_spaces_and_comments(lilt_cif_cursor *cursor) {
  for (bool in_comment = false; cursor->next < cursor->end; advance(cursor)) {
    char c = *cursor->next;
    in_comment = c == '#' || (in_comment && !is_break(c));
    if (!in_comment && !is_space(c)) return;
  }
}

static void take_text_field(lilt_cif_cursor *cursor, lilt_cif_token *token) {
  advance(cursor);
  const char *first = cursor->next;
  while (cursor->next < cursor->end && !(cursor->begins_line && *cursor->next == ';')) advance(cursor);
  const char *end = cursor->next;
  while (end > first && is_space(end[-1])) end--;
  token->text = (lilt_pdb_line){first, (size_t)(end - first)};
  if (cursor->next == cursor->end) {
    token->kind = LILT_CIF_OPEN_TEXT;
  } else {
    advance(cursor);
  }
}

// A quote closes only before a space. One that is left open, as in a careless title, ends with its line.
static void take_quoted(lilt_cif_cursor *cursor, lilt_cif_token *token) {
  const char quote = *cursor->next, *first = cursor->next + 1, *c = first;
  while (c < cursor->end && !is_break(*c) && !(*c == quote && (c + 1 == cursor->end || is_space(c[1])))) c++;
  token->text = (lilt_pdb_line){first, (size_t)(c - first)};
  cursor->next = c + (c < cursor->end && *c == quote);
}

static lilt_cif_kind kind_of(lilt_pdb_line word) {
  static const char *const keywords[] = {"DATA_", "SAVE_", "GLOBAL_", "STOP_"};
  if (word.chars[0] == '_') return LILT_CIF_TAG;
  if (lilt_pdb_is(word, "LOOP_")) return LILT_CIF_LOOP;
  for (size_t i = 0; i < LILT_COUNT(keywords); i++)
    if (lilt_pdb_begins(word, keywords[i])) return LILT_CIF_KEYWORD;
  return LILT_CIF_VALUE;
}

static void take_word(lilt_cif_cursor *cursor, lilt_cif_token *token) {
  const char *first = cursor->next;
  while (cursor->next < cursor->end && !is_space(*cursor->next)) cursor->next++;
  token->text = (lilt_pdb_line){first, (size_t)(cursor->next - first)};
  token->kind = kind_of(token->text);
  if (token->text.length == 1 && (*first == '.' || *first == '?')) token->text.length = 0;
}

lilt_cif_token lilt_cif_take(lilt_cif_cursor *cursor) {
  skip_spaces_and_comments(cursor);
  lilt_cif_token token = {LILT_CIF_VALUE, {cursor->next, 0}, cursor->line};
  if (cursor->next == cursor->end) {
    token.kind = LILT_CIF_END;
  } else if (*cursor->next == ';' && cursor->begins_line) {
    take_text_field(cursor, &token);
  } else if (*cursor->next == '\'' || *cursor->next == '"') {
    take_quoted(cursor, &token);
  } else {
    take_word(cursor, &token);
  }
  cursor->begins_line = false;
  return token;
}
