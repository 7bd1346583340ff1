#include "text.h"

#include "ascii.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

void lilt_text_add(lilt_text *text, const char *part) {
  size_t length = strlen(part);
  text->failed =
      text->failed || !lilt_reserve(&text->chars, &text->capacity, text->length + length + 1, 1, NULL);
  if (text->failed) return;
  memcpy(text->chars + text->length, part, length + 1);
  text->length += length;
}

void lilt_text_add_number(lilt_text *text, double value, int decimals) {
  char digits[352];
  int length =
      snprintf(digits, sizeof digits, "%0*.0f", decimals + 1, round(fabs(value) * pow(10, decimals)));
  char *fraction = digits + length - decimals;
  while (digits + length > fraction && digits[length - 1] == '0') digits[--length] = '\0';
  if (*fraction) {
    memmove(fraction + 1, fraction, strlen(fraction) + 1);
    *fraction = '.';
  }
  if (value < 0 && strcmp(digits, "0") != 0) lilt_text_add(text, "-");
  lilt_text_add(text, digits);
}

void lilt_text_add_call(lilt_text *text, const char *name, const double *arguments, int count) {
  lilt_text_add(text, name);
  for (int i = 0; i < count; i++) {
    lilt_text_add(text, i == 0 ? "(" : ", ");
    lilt_text_add_number(text, arguments[i], 8);
  }
  lilt_text_add(text, ")");
}

bool lilt_text_ok(const lilt_text *text, lilt_error *error) {
  return !text->failed || LILT_FAIL(error, "not enough memory");
}

static double read_sign(const char **cursor) {
  if (**cursor != '+' && **cursor != '-') return 1;
  return *(*cursor)++ == '-' ? -1 : 1;
}

bool lilt_read_number(const char **cursor, double *value) {
  const char *c = *cursor;
  double sign = read_sign(&c), digits = 0, exponent = 0;
  if (!lilt_is_digit(c[0]) && !(c[0] == '.' && lilt_is_digit(c[1]))) return false;
  for (; lilt_is_digit(*c); c++) digits = digits * 10 + (*c - '0');
  if (c[0] == '.' && lilt_is_digit(c[1])) {
    for (c++; lilt_is_digit(*c); c++) {
      if (digits >= 1e17) continue;
      digits = digits * 10 + (*c - '0');
      exponent--;
    }
  }
  if ((c[0] == 'e' || c[0] == 'E') && lilt_is_digit(c[c[1] == '+' || c[1] == '-' ? 2 : 1])) {
    c++;
    double direction = read_sign(&c), power = 0;
    for (; lilt_is_digit(*c); c++) power = power * 10 + (*c - '0');
    exponent += direction * power;
  }
  // Dividing by a power of ten rounds correctly where multiplying by its inverse would not.
  double magnitude = digits == 0    ? 0
                     : exponent < 0 ? digits / pow(10, -exponent)
                                    : digits * pow(10, exponent);
  if (!isfinite(magnitude)) return false;
  *value = sign * magnitude;
  *cursor = c;
  return true;
}
