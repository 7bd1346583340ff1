// The easing object, and the easings that are made from others or from samples.
#include "ease.h"

#include <math.h>
#include <string.h>

enum { MAX_NESTING = 12, SAMPLED_CELLS = 8192, FORMULA_CELLS = 512 };
// Half of the promised 1e-4 would do between the probes; the rest is room for float32 kernels.
static const double SAMPLED_TOLERANCE = 2e-5, FORMULA_TOLERANCE = 5e-6;

static void free_shape(lilt_shape *shape) {
  lilt_curve_free(&shape->table);
  lilt_curve_free(&shape->guess);
  lilt_ease_release(shape->inner);
  lilt_free(shape->css);
}

static lilt_weights weights(const lilt_motion *motion, double time, double duration) {
  return (lilt_weights){lilt_ease_after((const lilt_ease *)motion, time, duration), 0};
}

static bool trace(lilt_motion *motion, double duration, lilt_curve *curves, lilt_error *error) {
  return lilt_ease_trace((lilt_ease *)motion, &curves[LILT_PROGRESS], (lilt_frame){0, duration, 0, 1}, error);
}

static uint64_t revision(const lilt_motion *motion) { return lilt_ease_revision((const lilt_ease *)motion); }

static void destroy(lilt_motion *motion) { free_shape(&((lilt_ease *)motion)->shape); }

static const lilt_motion_type type = {
    .weights = weights, .trace = trace, .revision = revision, .destroy = destroy};

lilt_ease *lilt_ease_make(lilt_shape shape, const char *css, lilt_error *error) {
  shape.css = css ? lilt_allocate(strlen(css) + 1, 1, error) : NULL;
  lilt_ease *ease = css && !shape.css ? NULL : lilt_motion_new(&type, sizeof *ease, error);
  if (!ease) {
    free_shape(&shape);
    return NULL;
  }
  if (css) memcpy(shape.css, css, strlen(css) + 1);
  ease->shape = shape;
  return ease;
}

lilt_ease *lilt_ease_retain(lilt_ease *ease) { return (lilt_ease *)lilt_motion_retain(&ease->motion); }

void lilt_ease_release(lilt_ease *ease) { lilt_motion_release((lilt_motion *)ease); }

double lilt_ease_at(const lilt_ease *ease, double t) {
  return ease->shape.formula(ease, lilt_clamp(t, 0, 1), 0);
}

static double look_up(const lilt_ease *ease, double t, double slack) {
  if (t + slack >= 1) return ease->shape.parameters[0];
  return lilt_piece_at(lilt_curve_find(&ease->shape.table, t + slack), t);
}

lilt_ease *lilt_ease_from_table(lilt_curve table, double last, const char *css, lilt_error *error) {
  return lilt_ease_make((lilt_shape){.formula = look_up, .parameters = {last}, .table = table}, css, error);
}

typedef struct Checked {
  lilt_sampler *sampler;
  void *context;
  lilt_error *error;
} Checked;

static bool sample_checked(void *context, double t, double *value) {
  const Checked *checked = context;
  if (!checked->sampler(checked->context, t, value))
    return LILT_FAIL(checked->error, "the curve failed at t = %g", t);
  if (fabs(*value) <= 1e30) return true;
  return LILT_FAIL(checked->error, "the curve gives %s at t = %g",
                   isnan(*value) ? "NaN" : "too large a value", t);
}

lilt_ease *lilt_ease_sample(lilt_sampler *sampler, void *context, lilt_error *error) {
  Checked checked = {sampler, context, error};
  lilt_fit fit = {sample_checked, &checked, 0, 1, SAMPLED_TOLERANCE, SAMPLED_CELLS};
  lilt_curve table = {0};
  double last = 0;
  if (lilt_curve_add_fit(&table, &fit, error) && sample_checked(&checked, 1, &last))
    return lilt_ease_from_table(table, last, NULL, error);
  lilt_curve_free(&table);
  return NULL;
}

static double reversed(const lilt_ease *ease, double t, double slack) {
  const lilt_ease *inner = ease->shape.inner;
  return 1 - inner->shape.formula(inner, 1 - t, -slack);
}

static double mirrored(const lilt_ease *ease, double t, double slack) {
  const lilt_ease *inner = ease->shape.inner;
  if (t + slack < 0.5) return inner->shape.formula(inner, fmin(2 * t, 1), 2 * slack) / 2;
  return 1 - inner->shape.formula(inner, fmin(2 - 2 * t, 1), -2 * slack) / 2;
}

static lilt_ease *wrap(lilt_ease *ease, lilt_formula *formula, lilt_error *error) {
  int nesting = 0;
  for (const lilt_ease *link = ease->shape.inner; link; link = link->shape.inner) nesting++;
  if (nesting >= MAX_NESTING) {
    lilt_set_error(error, "an easing can be reversed or mirrored at most %d times", MAX_NESTING);
    return NULL;
  }
  return lilt_ease_make((lilt_shape){.formula = formula, .inner = lilt_ease_retain(ease)}, NULL, error);
}

lilt_ease *lilt_ease_reverse(lilt_ease *ease, lilt_error *error) { return wrap(ease, reversed, error); }

lilt_ease *lilt_ease_mirror(lilt_ease *ease, lilt_error *error) { return wrap(ease, mirrored, error); }

lilt_ease *lilt_ease_copy(const lilt_ease *ease, lilt_error *error) {
  lilt_shape shape = ease->shape;
  if (shape.inner) {
    lilt_ease *inner = lilt_ease_copy(shape.inner, error);
    lilt_ease *copy = inner ? wrap(inner, shape.formula, error) : NULL;
    lilt_ease_release(inner);
    return copy;
  }
  lilt_frame same = {0, 1, 0, 1};
  shape.table = (lilt_curve){0};
  shape.guess = (lilt_curve){0};
  if (lilt_curve_add_curve(&shape.table, &ease->shape.table, same, error) &&
      lilt_curve_add_curve(&shape.guess, &ease->shape.guess, same, error))
    return lilt_ease_make(shape, ease->shape.css, error);
  lilt_curve_free(&shape.table);
  lilt_curve_free(&shape.guess);
  return NULL;
}

void lilt_ease_swap(lilt_ease *a, lilt_ease *b) {
  lilt_shape shape = a->shape;
  a->shape = b->shape;
  b->shape = shape;
  a->revision = b->revision = lilt_next_revision();
}

uint64_t lilt_ease_revision(const lilt_ease *ease) {
  uint64_t latest = 0;
  for (; ease; ease = ease->shape.inner)
    if (ease->revision > latest) latest = ease->revision;
  return latest;
}

static bool sample_formula(void *ease, double t, double *value) {
  *value = lilt_ease_at(ease, t);
  return true;
}

bool lilt_ease_trace(const lilt_ease *ease, lilt_curve *curve, lilt_frame frame, lilt_error *error) {
  const lilt_shape *shape = &ease->shape;
  if (shape->formula == look_up) return lilt_curve_add_curve(curve, &shape->table, frame, error);
  if (shape->formula == reversed)
    return lilt_ease_trace(shape->inner, curve, (lilt_frame){frame.end, frame.start, frame.to, frame.from},
                           error);
  if (shape->formula == mirrored) {
    double middle = (frame.start + frame.end) / 2, halfway = (frame.from + frame.to) / 2;
    lilt_frame halves[2] = {{frame.start, middle, frame.from, halfway},
                            {frame.end, middle, frame.to, halfway}};
    int first = frame.end < frame.start;
    return lilt_ease_trace(shape->inner, curve, halves[first], error) &&
           lilt_ease_trace(shape->inner, curve, halves[!first], error);
  }
  lilt_fit fit = {sample_formula, (void *)ease, 0, 1, FORMULA_TOLERANCE, FORMULA_CELLS};
  lilt_curve table = {0};
  bool ok = lilt_curve_add_fit(&table, &fit, error) && lilt_curve_add_curve(curve, &table, frame, error);
  lilt_curve_free(&table);
  return ok;
}
