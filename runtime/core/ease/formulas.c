// The easings that have a closed form: the named ones, and those that take parameters.
#include "core/spring/spring.h"
#include "core/text.h"
#include "ease.h"

#include <math.h>
#include <string.h>

enum { MAX_STEPS = 100000, GUESS_PIECES = 64 };
static const double BACK = 1.70158;
static const double MAX_PARAMETER = 1e6;

static double quad(double t) { return t * t; }
static double cubic(double t) { return t * t * t; }
static double quart(double t) { return quad(t * t); }
static double quint(double t) { return quad(t * t) * t; }
static double sine(double t) { return t == 1 ? 1 : 1 - cos(t * LILT_PI / 2); }
static double expo(double t) { return t == 0 ? 0 : exp2(10 * t - 10); }
static double circ(double t) { return 1 - sqrt(1 - t * t); }

static double back_by(double t, double overshoot) { return t * t * (t + overshoot * (t - 1)); }
static double back(double t) { return back_by(t, BACK); }
static double back_halved(double t) { return back_by(t, BACK * 1.525); }

static double elastic_by(double t, double amplitude, double period) {
  if (t == 0 || t == 1) return t;
  return amplitude * exp2(10 * t - 10) * sin(asin(1 / amplitude) + (t - 1) * 2 * LILT_PI / period);
}
static double elastic(double t) { return elastic_by(t, 1, 0.3); }
static double elastic_halved(double t) { return elastic_by(t, 1, 0.45); }

// Four parabolas, each half as wide as the next.
static double bounce(double t) {
  double x = 2.75 * (1 - t);
  static const double APEXES[] = {0, 1.5, 2.25, 2.625}, REACHES[] = {1, 0.5, 0.25, 0.125};
  int arc = (x >= 1) + (x >= 2) + (x >= 2.5);
  return quad(REACHES[arc]) - quad(x - APEXES[arc]);
}

static double hermite(double t, double c1, double c2) {
  return 3 * t * (1 - t) * (c1 * (1 - t) + c2 * t) + cubic(t);
}

#define FORMULA(name, expression)                                                                            \
  static double name(const lilt_ease *ease, double t, double slack) {                                        \
    (void)slack;                                                                                             \
    const double *p __attribute__((unused)) = ease->shape.parameters;                                        \
    return expression;                                                                                       \
  }

// The halves are picked by arithmetic: a branch would be mispredicted across animations of mixed lengths.
#define FAMILY(name, in, halved)                                                                             \
  FORMULA(name##_in, in(t))                                                                                  \
  FORMULA(name##_out, 1 - in(1 - t))                                                                         \
  FORMULA(name##_in_out, (t >= 0.5) + copysign(0.5, 0.5 - t - 1e-300) * halved(1 - fabs(2 * t - 1)))

FAMILY(quad, quad, quad)
FAMILY(cubic, cubic, cubic)
FAMILY(quart, quart, quart)
FAMILY(quint, quint, quint)
FAMILY(sine, sine, sine)
FAMILY(expo, expo, expo)
FAMILY(circ, circ, circ)
FAMILY(back, back, back_halved)
FAMILY(elastic, elastic, elastic_halved)
FAMILY(bounce, bounce, bounce)
FORMULA(linear, t)
FORMULA(sqrt_out, sqrt(t))
FORMULA(smooth, hermite(t, 0.33, 1))

FORMULA(tuned_hermite, hermite(t, p[0], p[1]))
FORMULA(tuned_back, 1 - back_by(1 - t, p[0]))
FORMULA(tuned_elastic, 1 - elastic_by(1 - t, p[0], p[1]))
FORMULA(tuned_spring,
        t == 1 ? 1 : lilt_spring_at(&(lilt_spring){p[0], p[1], p[2] != 0}, t *p[3], 0, 1, 0).value)

#define NAMED(name)                                                                                          \
  { #name, name }
#define NAMED_FAMILY(name) NAMED(name##_in), NAMED(name##_out), NAMED(name##_in_out)

static const struct {
  const char *name;
  lilt_formula *formula;
} named[] = {NAMED(linear),       NAMED(smooth),       NAMED_FAMILY(quad),    NAMED_FAMILY(cubic),
             NAMED_FAMILY(quart), NAMED_FAMILY(quint), NAMED_FAMILY(sine),    NAMED_FAMILY(expo),
             NAMED_FAMILY(circ),  NAMED_FAMILY(back),  NAMED_FAMILY(elastic), NAMED_FAMILY(bounce),
             NAMED(sqrt_out)};

const char *lilt_ease_name(size_t index) { return index < LILT_COUNT(named) ? named[index].name : NULL; }

lilt_formula *lilt_ease_find_formula(const char *name) {
  for (size_t i = 0; i < LILT_COUNT(named); i++)
    if (strcmp(named[i].name, name) == 0) return named[i].formula;
  return NULL;
}

static bool moderate(double value, const char *name, lilt_error *error) {
  return lilt_require_within(value, name, -MAX_PARAMETER, MAX_PARAMETER, error);
}

lilt_ease *lilt_ease_hermite(double c1, double c2, lilt_error *error) {
  if (!moderate(c1, "c1", error) || !moderate(c2, "c2", error)) return NULL;
  return lilt_ease_make((lilt_shape){.formula = tuned_hermite, .parameters = {c1, c2}}, NULL, error);
}

lilt_ease *lilt_ease_back(double overshoot, lilt_error *error) {
  if (!moderate(overshoot, "overshoot", error)) return NULL;
  return lilt_ease_make((lilt_shape){.formula = tuned_back, .parameters = {overshoot}}, NULL, error);
}

lilt_ease *lilt_ease_elastic(double amplitude, double period, lilt_error *error) {
  if (!lilt_require_within(amplitude, "amplitude", 1, MAX_PARAMETER, error) ||
      !lilt_require_within(period, "period", 0.01, MAX_PARAMETER, error))
    return NULL;
  return lilt_ease_make((lilt_shape){.formula = tuned_elastic, .parameters = {amplitude, period}}, NULL,
                        error);
}

lilt_ease *lilt_ease_spring(const lilt_spring *spring, lilt_error *error) {
  if (!lilt_spring_check(spring, error)) return NULL;
  double duration = lilt_spring_rest_duration(spring);
  if (!isfinite(duration)) {
    lilt_set_error(error, "a spring without damping never rests, so it makes no easing");
    return NULL;
  }
  lilt_shape shape = {.formula = tuned_spring,
                      .parameters = {spring->frequency, spring->ratio, spring->clamp, duration}};
  return lilt_ease_make(shape, NULL, error);
}

// The parameter at which a Bézier's x is `t`. Newton's method is kept in a bracket, as the slope may vanish.
static double solve_bezier(double x1, double x2, double t, double guess) {
  double c1 = 3 * x1, c2 = 3 * (x2 - 2 * x1), c3 = 1 + 3 * (x1 - x2);
  double low = 0, high = 1, s = guess;
  for (int i = 0; i < 64; i++) {
    double miss = ((c3 * s + c2) * s + c1) * s - t;
    double slope = (3 * c3 * s + 2 * c2) * s + c1;
    double next = s - miss / slope;
    // The error after a step is about the square of that step, over the slope.
    if (quad(miss) < 1e-14 * cubic(slope)) return lilt_clamp(next, 0, 1);
    if (fabs(miss) <= 2e-16 * t) break;
    low = miss < 0 ? s : low;
    high = miss < 0 ? high : s;
    s = next > low && next < high ? next : (low + high) / 2;
  }
  return s;
}

static double bezier(const lilt_ease *ease, double t, double slack) {
  (void)slack;
  if (t == 0 || t == 1) return t;
  const double *p = ease->shape.parameters;
  int index = (int)(t * GUESS_PIECES);
  double guess = lilt_cubic_at(ease->shape.guess.pieces[index].coefficients, t * GUESS_PIECES - index);
  return hermite(solve_bezier(p[0], p[2], t, lilt_clamp(guess, 0, 1)), p[1], p[3]);
}

// A cubic through four solutions in each piece leaves most times with one step of Newton's.
static bool guess_bezier(double x1, double x2, lilt_curve *guess, lilt_error *error) {
  double s[4] = {0};
  for (int i = 0; i < GUESS_PIECES; i++) {
    s[0] = s[3];
    for (int k = 1; k < 4; k++) {
      double t = (i + k / 3.0) / GUESS_PIECES;
      s[k] = solve_bezier(x1, x2, t, t);
    }
    double first = s[1] - s[0], second = s[2] - 2 * s[1] + s[0], third = s[3] - 3 * (s[2] - s[1]) - s[0];
    double c[4] = {s[0], 3 * first - 1.5 * second + third, 4.5 * (second - third), 4.5 * third};
    if (!lilt_curve_add_piece(guess, (double)i / GUESS_PIECES, (i + 1.0) / GUESS_PIECES, c, error))
      return false;
  }
  return true;
}

lilt_ease *lilt_ease_bezier(double x1, double y1, double x2, double y2, lilt_error *error) {
  if (!lilt_require_within(x1, "x1 of a cubic-bezier", 0, 1, error) ||
      !moderate(y1, "y1 of a cubic-bezier", error) ||
      !lilt_require_within(x2, "x2 of a cubic-bezier", 0, 1, error) ||
      !moderate(y2, "y2 of a cubic-bezier", error))
    return NULL;
  lilt_shape shape = {.formula = bezier, .parameters = {x1, y1, x2, y2}};
  lilt_text css = {0};
  lilt_text_add_call(&css, "cubic-bezier", shape.parameters, 4);
  bool ok = lilt_text_ok(&css, error) && guess_bezier(x1, x2, &shape.guess, error);
  lilt_ease *ease = ok ? lilt_ease_make(shape, css.chars, error) : NULL;
  if (!ok) lilt_curve_free(&shape.guess);
  lilt_free(css.chars);
  return ease;
}

lilt_ease *lilt_ease_steps(double count, lilt_jump jump, lilt_error *error) {
  static const char *const endings[] = {")", ", jump-start)", ", jump-none)", ", jump-both)"};
  int fewest = jump == LILT_JUMP_NONE ? 2 : 1;
  if (!(count >= fewest && count <= MAX_STEPS && count == floor(count))) {
    lilt_set_error(error, "the count of steps must be a whole number from %d to %d, not %g", fewest,
                   MAX_STEPS, count);
    return NULL;
  }
  double jumps = count + (jump == LILT_JUMP_BOTH) - (jump == LILT_JUMP_NONE);
  int head_start = jump == LILT_JUMP_START || jump == LILT_JUMP_BOTH;
  lilt_text css = {0};
  lilt_text_add(&css, "steps(");
  lilt_text_add_number(&css, count, 0);
  lilt_text_add(&css, endings[jump]);
  lilt_curve table = {0};
  bool ok = lilt_text_ok(&css, error);
  for (int i = 0; ok && i < count; i++) {
    double level = (i + head_start) / jumps;
    ok = lilt_curve_add_line(&table, (lilt_frame){i / count, (i + 1) / count, level, level}, error);
  }
  lilt_ease *ease = ok ? lilt_ease_from_table(table, 1, css.chars, error) : NULL;
  if (!ok) lilt_curve_free(&table);
  lilt_free(css.chars);
  return ease;
}
