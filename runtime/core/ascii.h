// Comparisons that ignore the case of ASCII letters, in every locale. The second text is in lower case.
#ifndef LILT_ASCII_H
#define LILT_ASCII_H

#include "css.h"

static inline bool lilt_ascii_starts_with(const char *text, const char *start) {
  for (size_t i = 0; start[i]; i++)
    if (lilt_css_lower(text[i]) != start[i]) return false;
  return true;
}

static inline bool lilt_ascii_equal(const char *text, const char *word) {
  return lilt_ascii_starts_with(text, word) && text[strlen(word)] == '\0';
}

#endif
