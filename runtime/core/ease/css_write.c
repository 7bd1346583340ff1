// Writes any easing as CSS.
#include "core/text.h"
#include "ease.h"

#include <math.h>

static const double MIN_TOLERANCE = 1e-5;
// Closer than this, two points of an outline are the two sides of a jump.
static const double INSTANT = 1e-7;
// A point this near the end is written at the end.
static const double LAST_INSTANT = 1e-8;

typedef struct Point {
  double t, value;
} Point;

typedef struct Outline {
  Point *points;
  size_t count, capacity;
} Outline;

// Polynomials of degree three at most are Béziers whose time runs evenly.
static bool add_cubic(lilt_text *text, const lilt_curve *curve, double last) {
  const double *c = curve->pieces[0].coefficients;
  if (curve->count > 1 || fabs(c[0]) > 1e-9 || fabs(lilt_cubic_at(c, 1) - 1) > 1e-9 || fabs(last - 1) > 1e-9)
    return false;
  if (fabs(c[2]) + fabs(c[3]) < 1e-9) {
    lilt_text_add(text, "linear");
  } else {
    lilt_text_add_call(text, "cubic-bezier", (double[]){1.0 / 3, c[1] / 3, 2.0 / 3, (2 * c[1] + c[2]) / 3},
                       4);
  }
  return true;
}

static bool add_point(Outline *outline, Point point, lilt_error *error) {
  if (!lilt_reserve(&outline->points, &outline->capacity, outline->count + 1, sizeof point, error))
    return false;
  outline->points[outline->count++] = point;
  return true;
}

// Dense enough that the lines between the points stay within `tolerance` of the curve.
static bool flatten(const lilt_curve *curve, double last, double tolerance, Outline *outline,
                    lilt_error *error) {
  for (size_t i = 0; i < curve->count; i++) {
    const lilt_piece *piece = &curve->pieces[i];
    const double *c = piece->coefficients;
    double bend = fmax(fabs(2 * c[2]), fabs(2 * c[2] + 6 * c[3]));
    int lines = (int)lilt_clamp(ceil(sqrt(bend / (8 * tolerance))), 1, 4096);
    for (int k = 0; k <= lines; k++) {
      double u = (double)k / lines;
      if (!add_point(outline, (Point){piece->start + u / piece->scale, lilt_cubic_at(c, u)}, error))
        return false;
    }
  }
  return add_point(outline, (Point){1, last}, error);
}

// The farthest point that a line from `from` reaches while all between stay within the tolerance.
static size_t reach(const Outline *outline, size_t from, double tolerance) {
  Point origin = outline->points[from];
  double low = -INFINITY, high = INFINITY;
  size_t best = from + 1;
  for (size_t i = from + 1; i < outline->count && low <= high; i++) {
    double run = outline->points[i].t - origin.t, rise = outline->points[i].value - origin.value;
    if (run < INSTANT) {
      best = i;
      if (fabs(rise) > tolerance) break;
      continue;
    }
    if (rise / run >= low && rise / run <= high) best = i;
    low = fmax(low, (rise - tolerance) / run);
    high = fmin(high, (rise + tolerance) / run);
  }
  return best;
}

static double steepness(Point a, Point b) { return fabs(b.value - a.value) / fmax(fabs(b.t - a.t), 1e-300); }

static int decimals_for(double precision) { return (int)lilt_clamp(ceil(-log10(2 * precision)), 0, 7); }

// Moves the points that are needed to the front, and counts them.
static size_t thin(Outline *outline, double tolerance) {
  Point *points = outline->points;
  size_t kept = 1;
  for (size_t i = 0; i + 1 < outline->count; kept++) {
    i = reach(outline, i, tolerance);
    points[kept] = points[i];
  }
  // A jump in the last instant, such as a spring's to rest, needs only its two sides.
  for (size_t i = 1; i + 1 < kept; i++) {
    if (1 - points[i].t > LAST_INSTANT) continue;
    points[i].t = 1;
    points[i + 1] = points[kept - 1];
    return i + 2;
  }
  return kept;
}

static void add_stops(lilt_text *text, Outline *outline, double tolerance) {
  const Point *points = outline->points;
  size_t kept = thin(outline, 0.8 * tolerance);
  lilt_text_add(text, "linear(");
  for (size_t i = 0; i < kept; i++) {
    if (i > 0) lilt_text_add(text, ", ");
    lilt_text_add_number(text, points[i].value, decimals_for(0.05 * tolerance));
    if (i == 0 || i + 1 == kept) continue;
    double slope = fmax(steepness(points[i - 1], points[i]), steepness(points[i], points[i + 1]));
    lilt_text_add(text, " ");
    lilt_text_add_number(text, 100 * points[i].t, decimals_for(100 * 0.05 * tolerance / fmax(slope, 0.1)));
    lilt_text_add(text, "%");
  }
  lilt_text_add(text, ")");
}

static bool add_traced(lilt_text *text, const lilt_ease *ease, double tolerance, lilt_error *error) {
  lilt_curve curve = {0};
  Outline outline = {0};
  double last = lilt_ease_at(ease, 1);
  bool ok = lilt_ease_trace(ease, &curve, (lilt_frame){0, 1, 0, 1}, error);
  // A sampled curve is known only to its table's error, so no form of it can be called exact.
  if (ok && (ease->shape.table.count > 0 || !add_cubic(text, &curve, last))) {
    ok = flatten(&curve, last, 0.05 * tolerance, &outline, error);
    if (ok) add_stops(text, &outline, tolerance);
  }
  lilt_curve_free(&curve);
  lilt_free(outline.points);
  return ok;
}

char *lilt_ease_to_css(const lilt_ease *ease, double tolerance, lilt_error *error) {
  if (!(tolerance >= MIN_TOLERANCE && tolerance <= 1)) {
    lilt_set_error(error, "tolerance must be from %g to 1, not %g", MIN_TOLERANCE, tolerance);
    return NULL;
  }
  lilt_text text = {0};
  if (ease->shape.css) lilt_text_add(&text, ease->shape.css);
  if ((ease->shape.css || add_traced(&text, ease, tolerance, error)) && lilt_text_ok(&text, error))
    return text.chars;
  lilt_free(text.chars);
  return NULL;
}
