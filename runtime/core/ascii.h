// Classes and case of ASCII characters, which are the same in every locale.
#ifndef LILT_ASCII_H
#define LILT_ASCII_H

#include <stdbool.h>
#include <string.h>

static inline char lilt_ascii_lower(char c) { return c >= 'A' && c <= 'Z' ? (char)(c - 'A' + 'a') : c; }
static inline bool lilt_is_letter(char c) { return lilt_ascii_lower(c) >= 'a' && lilt_ascii_lower(c) <= 'z'; }
static inline bool lilt_is_digit(char c) { return c >= '0' && c <= '9'; }

// -1 for any other character.
static inline int lilt_hex_digit(char c) {
  if (lilt_is_digit(c)) return c - '0';
  return lilt_is_letter(c) && lilt_ascii_lower(c) <= 'f' ? lilt_ascii_lower(c) - 'a' + 10 : -1;
}

// These ignore the case of the first text. The second is in lower case.
static inline bool lilt_ascii_starts_with(const char *text, const char *start) {
  for (size_t i = 0; start[i]; i++)
    if (lilt_ascii_lower(text[i]) != start[i]) return false;
  return true;
}

static inline bool lilt_ascii_equal(const char *text, const char *word) {
  return lilt_ascii_starts_with(text, word) && text[strlen(word)] == '\0';
}

#endif
