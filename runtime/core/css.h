// The tokens that CSS's easings and colours share. Case and blanks do not depend on the locale.
#ifndef LILT_CSS_H
#define LILT_CSS_H

#include "ascii.h"

static inline void lilt_css_skip_blanks(const char **cursor) {
  for (;;) {
    *cursor += strspn(*cursor, " \t\n\r\f");
    const char *close = strncmp(*cursor, "/*", 2) == 0 ? strstr(*cursor + 2, "*/") : NULL;
    if (!close) return;
    *cursor = close + 2;
  }
}

static inline bool lilt_css_continues_name(char c) { return lilt_is_letter(c) || c == '-' || c == '_'; }

// Takes a keyword, a function's opening or a sign, in any case.
static inline bool lilt_css_take(const char **cursor, const char *token) {
  lilt_css_skip_blanks(cursor);
  if (!lilt_ascii_starts_with(*cursor, token)) return false;
  size_t length = strlen(token);
  if (lilt_css_continues_name(token[length - 1]) && lilt_css_continues_name((*cursor)[length])) return false;
  *cursor += length;
  return true;
}

static inline bool lilt_css_at_end(const char *cursor) {
  lilt_css_skip_blanks(&cursor);
  return *cursor == '\0';
}

static inline bool lilt_css_closes(const char *cursor) {
  return lilt_css_take(&cursor, ")") && lilt_css_at_end(cursor);
}

#endif
