// Reads a CSS easing, writes it as CSS again, and compares what that reads as. Reads a colour, too.
#include "core/text.h"
#include "fuzz.h"

enum { SAMPLES = 23 };
static const double TOLERANCE = 1e-3;
// A traced curve with larger numbers is only written: no tolerance holds at such slopes.
static const double MODERATE = 1e3;

// Whether `copy` takes the value of `ease` at `t`, or passes it within a moment, as it does at a jump.
static bool follows(const lilt_ease *copy, const lilt_ease *ease, double t) {
  double value = lilt_ease_at(ease, t), low = INFINITY, high = -INFINITY;
  for (int side = -1; side <= 1; side++) {
    double near = lilt_ease_at(copy, t + side * 1e-6);
    low = fmin(low, near), high = fmax(high, near);
  }
  double slack = TOLERANCE + 1e-9 * fabs(value);
  return isfinite(value) && value >= low - slack && value <= high + slack;
}

static bool is_moderate(const char *css) {
  for (double number = 0; *css;) {
    if (!lilt_read_number(&css, &number)) css++;
    if (fabs(number) > MODERATE) return false;
  }
  return true;
}

static void round_trip(const lilt_ease *ease, bool traced) {
  char *css = lilt_ease_to_css(ease, TOLERANCE, NULL);
  assert(css);
  if (!traced || is_moderate(css)) {
    lilt_ease *copy = lilt_ease_new(css, NULL);
    assert(copy);
    // CSS cannot hold a value for the instant 0 alone, as reversed steps do.
    for (int i = traced; i <= SAMPLES; i++) assert(follows(copy, ease, (double)i / SAMPLES));
    lilt_ease_release(copy);
  }
  lilt_text_free(css);
}

static void read_color(const char *text) {
  double rgba[4] = {-1, -1, -1, -1};
  int channels = lilt_color_parse(text, rgba);
  assert(channels == 0 || channels == 4 || (channels == 3 && rgba[3] == 1));
  for (int c = 0; c < 4; c++) assert(channels ? rgba[c] >= 0 && rgba[c] <= 1 : rgba[c] == -1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *text = strndup((const char *)data, size);
  read_color(text);
  lilt_error error = {""};
  lilt_ease *ease = lilt_ease_new(text, &error);
  assert(ease || explained(&error));
  if (ease) {
    round_trip(ease, false);
    // A reversed easing has no text of its own.
    lilt_ease *reversed = lilt_ease_reverse(ease, NULL);
    round_trip(reversed, true);
    lilt_ease_release(reversed);
  }
  lilt_ease_release(ease);
  free(text);
  return 0;
}
