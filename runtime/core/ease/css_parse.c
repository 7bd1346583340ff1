// Reads an easing's text: a built-in name, or a function of CSS Easing Functions Level 2.
#include "core/css.h"
#include "core/text.h"
#include "ease.h"

#include <math.h>
#include <string.h>

enum { MAX_STOPS = 1 << 20, LEAD_IN_DECIMALS = 8 };
static const double MAX_MAGNITUDE = 1e9;
// Stops that are closer than this make a jump.
static const double INSTANT = 1e-12;

typedef struct Stop {
  double input, output; // an input that is left out is NaN
} Stop;

typedef struct Stops {
  Stop *items;
  size_t count, capacity;
} Stops;

static bool take_numeric(const char **cursor, bool percentage, double *value) {
  lilt_css_skip_blanks(cursor);
  const char *after = *cursor;
  double number;
  if (!lilt_read_number(&after, &number) || fabs(number) > MAX_MAGNITUDE || (*after == '%') != percentage)
    return false;
  *value = percentage ? number / 100 : number;
  *cursor = after + percentage;
  return true;
}

// To CSS, 2.0 and 2e0 are no integers.
static bool take_integer(const char **cursor, double *value) {
  lilt_css_skip_blanks(cursor);
  const char *end = *cursor + strspn(*cursor, "+-0123456789");
  return take_numeric(cursor, false, value) && *cursor == end;
}

static lilt_ease *parse_bezier(const char *cursor, lilt_error *error) {
  double p[4];
  bool ok = true;
  for (int i = 0; ok && i < 4; i++)
    ok = (i == 0 || lilt_css_take(&cursor, ",")) && take_numeric(&cursor, false, &p[i]);
  if (ok && lilt_css_closes(cursor)) return lilt_ease_bezier(p[0], p[1], p[2], p[3], error);
  lilt_set_error(error, "cubic-bezier() takes four numbers, as in cubic-bezier(0.2, 0, 0, 1)");
  return NULL;
}

static bool take_position(const char **cursor, lilt_jump *jump) {
  static const struct {
    const char *name;
    lilt_jump jump;
  } positions[] = {{"jump-start", LILT_JUMP_START}, {"start", LILT_JUMP_START},
                   {"jump-end", LILT_JUMP_END},     {"end", LILT_JUMP_END},
                   {"jump-none", LILT_JUMP_NONE},   {"jump-both", LILT_JUMP_BOTH}};
  for (size_t i = 0; i < LILT_COUNT(positions); i++) {
    *jump = positions[i].jump;
    if (lilt_css_take(cursor, positions[i].name)) return true;
  }
  return false;
}

static lilt_ease *parse_steps(const char *cursor, lilt_error *error) {
  double count;
  lilt_jump jump = LILT_JUMP_END;
  if (take_integer(&cursor, &count) && (!lilt_css_take(&cursor, ",") || take_position(&cursor, &jump)) &&
      lilt_css_closes(cursor))
    return lilt_ease_steps(count, jump, error);
  lilt_set_error(error,
                 "steps() takes a whole count, and perhaps jump-start, jump-end, jump-none or jump-both");
  return NULL;
}

static bool read_stops(const char *cursor, Stops *stops, lilt_error *error) {
  size_t written = 0;
  bool ok = true;
  do {
    double output = 0, inputs[2] = {NAN, NAN};
    int given = 0;
    bool output_first = take_numeric(&cursor, false, &output);
    while (given < 2 && take_numeric(&cursor, true, &inputs[given])) given++;
    ok = output_first || take_numeric(&cursor, false, &output);
    if (!lilt_reserve(&stops->items, &stops->capacity, stops->count + 2, sizeof(Stop), error)) return false;
    stops->items[stops->count++] = (Stop){inputs[0], output};
    if (given == 2) stops->items[stops->count++] = (Stop){inputs[1], output};
    if (++written > MAX_STOPS) return LILT_FAIL(error, "linear() takes at most %d stops", MAX_STOPS);
  } while (ok && lilt_css_take(&cursor, ","));
  return (ok && written >= 2 && lilt_css_closes(cursor)) ||
         LILT_FAIL(error, "linear() takes two or more stops, each a number with up to two percentages");
}

static void fill_in_inputs(Stop *stops, size_t count) {
  if (isnan(stops[0].input)) stops[0].input = 0;
  if (isnan(stops[count - 1].input)) stops[count - 1].input = 1;
  for (size_t known = 0, i = 1; i < count; i++) {
    if (isnan(stops[i].input)) continue;
    stops[i].input = fmax(stops[i].input, stops[known].input);
    for (size_t k = known + 1; k < i; k++)
      stops[k].input =
          lilt_lerp(stops[known].input, stops[i].input, (double)(k - known) / (double)(i - known));
    known = i;
  }
}

static void close_up_jumps(Stop *stops, size_t count) {
  for (size_t i = 1; i < count; i++)
    if (stops[i].input - stops[i - 1].input <= INSTANT) stops[i].input = stops[i - 1].input;
}

static bool opens_with_jump(const Stop *stops) {
  return stops[0].input > INSTANT && stops[1].input == stops[0].input;
}

// Such a curve holds its first value until the jump, which takes one more stop. Browsers hold the second
// value, so the CSS that we write has that stop too.
static bool lead_in(Stops *stops, const char *list, lilt_text *css, lilt_error *error) {
  if (!lilt_reserve(&stops->items, &stops->capacity, stops->count + 1, sizeof(Stop), error)) return false;
  memmove(stops->items + 1, stops->items, stops->count * sizeof(Stop));
  stops->count++;
  stops->items[0].input = 0;
  lilt_text_add(css, "linear(");
  lilt_text_add_number(css, stops->items[0].output, LEAD_IN_DECIMALS);
  lilt_text_add(css, ", ");
  lilt_text_add(css, list);
  return lilt_text_ok(css, error);
}

// On the line through a stop and the next.
static double along(const Stop *stop, double t) {
  double width = stop[1].input - stop[0].input;
  return width > 0 ? lilt_lerp(stop[0].output, stop[1].output, (t - stop[0].input) / width) : stop[1].output;
}

static lilt_ease *join_stops(const Stop *stops, size_t count, const char *css, lilt_error *error) {
  lilt_curve table = {0};
  double last = 0;
  for (size_t i = 0; i + 1 < count; i++) {
    // The first and last lines reach out to the ends.
    double start = i == 0 ? 0 : fmax(stops[i].input, 0),
           end = i + 2 == count ? 1 : fmin(stops[i + 1].input, 1);
    if (start > 1) break;
    last = along(&stops[i], 1);
    if (!lilt_curve_add_line(&table, (lilt_frame){start, end, along(&stops[i], start), along(&stops[i], end)},
                             error)) {
      lilt_curve_free(&table);
      return NULL;
    }
  }
  return lilt_ease_from_table(table, last, css, error);
}

static lilt_ease *parse_linear(const char *cursor, const char *css, lilt_error *error) {
  Stops stops = {0};
  lilt_text rewritten = {0};
  lilt_ease *ease = NULL;
  if (read_stops(cursor, &stops, error)) {
    fill_in_inputs(stops.items, stops.count);
    close_up_jumps(stops.items, stops.count);
    if (!opens_with_jump(stops.items)) {
      ease = join_stops(stops.items, stops.count, css, error);
    } else if (lead_in(&stops, cursor, &rewritten, error)) {
      ease = join_stops(stops.items, stops.count, rewritten.chars, error);
    }
  }
  lilt_free(rewritten.chars);
  lilt_free(stops.items);
  return ease;
}

static lilt_ease *parse_css(const char *text, lilt_error *error) {
  static const char *const keywords[][2] = {
      {"linear", "linear(0, 1)"},
      {"ease", "cubic-bezier(0.25, 0.1, 0.25, 1)"},
      {"ease-in", "cubic-bezier(0.42, 0, 1, 1)"},
      {"ease-out", "cubic-bezier(0, 0, 0.58, 1)"},
      {"ease-in-out", "cubic-bezier(0.42, 0, 0.58, 1)"},
      {"step-start", "steps(1, start)"},
      {"step-end", "steps(1, end)"},
  };
  lilt_css_skip_blanks(&text);
  const char *cursor = text;
  if (lilt_css_take(&cursor, "cubic-bezier(")) return parse_bezier(cursor, error);
  if (lilt_css_take(&cursor, "steps(")) return parse_steps(cursor, error);
  if (lilt_css_take(&cursor, "linear(")) return parse_linear(cursor, text, error);
  for (size_t i = 0; i < LILT_COUNT(keywords); i++) {
    cursor = text;
    if (lilt_css_take(&cursor, keywords[i][0]) && lilt_css_at_end(cursor))
      return parse_css(keywords[i][1], error);
  }
  lilt_set_error(error, "unknown easing '%.100s'", text);
  return NULL;
}

lilt_ease *lilt_ease_new(const char *text, lilt_error *error) {
  lilt_formula *formula = lilt_ease_find_formula(text);
  if (!formula) return parse_css(text, error);
  return lilt_ease_make((lilt_shape){.formula = formula}, NULL, error);
}
