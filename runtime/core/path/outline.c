// A path's contours one by one, and which lies in which.
#include "morph.h"

#include <math.h>
#include <stdlib.h>

enum { SAMPLES = LILT_OUTLINE_SAMPLES };

static double signed_area(const lilt_path *path) {
  // Green's theorem, about the first point, so that an open contour's gap adds nothing.
  static const double WEIGHTS[4][4] = {{0, 6, 3, 1}, {0, 0, 3, 3}, {0, 0, 0, 6}};
  lilt_point origin = path->points[0];
  double sum = 0;
  for (const lilt_point *p = path->points; p + 1 < path->points + path->point_count; p += 3)
    for (int i = 0; i < 3; i++)
      for (int j = i + 1; j < 4; j++)
        sum += WEIGHTS[i][j] *
               ((p[i].x - origin.x) * (p[j].y - origin.y) - (p[j].x - origin.x) * (p[i].y - origin.y));
  return sum / 20;
}

static bool describe(lilt_outline *outline, lilt_error *error) {
  lilt_path *path = outline->path;
  if (!lilt_path_measure(path, error)) return false;
  lilt_path_bounds(path, outline->bounds);
  lilt_point first = path->points[0], last = path->points[path->point_count - 1], center = {0, 0};
  // Tools that shorten path data leave out a Z, and round the numbers.
  outline->is_loop = hypot(last.x - first.x, last.y - first.y) <= 1e-3 * lilt_path_table(path)->length;
  outline->area = signed_area(path);
  for (int i = 0; i < SAMPLES; i++) {
    lilt_path_pose pose = lilt_path_unwrapped_at(path, (i + 0.5) / SAMPLES);
    outline->samples[i] = (lilt_point){pose.x, pose.y};
    center = lilt_point_lerp(center, outline->samples[i], 1.0 / (i + 1));
  }
  double sum = 0;
  for (int i = 0; i < SAMPLES; i++)
    sum += pow(outline->samples[i].x - center.x, 2) + pow(outline->samples[i].y - center.y, 2);
  outline->center = center;
  outline->radius = sqrt(sum / SAMPLES);
  return true;
}

bool lilt_outline_reverse(lilt_outline *outline, lilt_error *error) {
  lilt_path *reversed = lilt_path_trim(outline->path, 1, 0, error);
  if (!reversed) return false;
  lilt_path_release(outline->path);
  outline->path = reversed;
  return describe(outline, error);
}

lilt_point lilt_outline_relative(const lilt_outline *outline, lilt_point point) {
  const double *bounds = outline->bounds;
  double width = bounds[2] - bounds[0], height = bounds[3] - bounds[1], least = 1e-9 * (width + height);
  return (lilt_point){width > least ? (point.x - bounds[0]) / width : 0.5,
                      height > least ? (point.y - bounds[1]) / height : 0.5};
}

static int winding_of(lilt_point a, lilt_point b, lilt_point point) {
  if ((a.y <= point.y) == (b.y <= point.y)) return 0;
  double side = (b.x - a.x) * (point.y - a.y) - (point.x - a.x) * (b.y - a.y);
  return b.y > a.y ? side > 0 : -(side < 0);
}

bool lilt_samples_contain(const lilt_point samples[SAMPLES], lilt_point point) {
  int winding = 0;
  for (int i = 0; i < SAMPLES; i++) winding += winding_of(samples[i], samples[(i + 1) % SAMPLES], point);
  return winding != 0;
}

// Samples would cut the corners of a thin frame, so this follows the spans.
static bool contains(const lilt_outline *outline, lilt_point point) {
  const lilt_path *path = outline->path;
  const lilt_arc_table *table = lilt_path_table(path);
  lilt_point before = path->points[0];
  int winding = 0;
  for (const lilt_arc_span *span = table->spans; span < table->spans + table->count; span++) {
    lilt_point after = lilt_bezier_at(path->points + span->curve, span->to);
    winding += winding_of(before, after, point);
    before = after;
  }
  return winding + winding_of(before, path->points[0], point) != 0;
}

// A loop that winds against the other is a hole even if it juts out. One that winds with it may just overlap.
static bool holds(const lilt_outline *outer, const lilt_outline *inner) {
  enum { STEP = 4 };
  const double *bounds = outer->bounds;
  lilt_point center = inner->center;
  if (center.x < bounds[0] || center.y < bounds[1] || center.x > bounds[2] || center.y > bounds[3])
    return false;
  bool is_opposed = outer->area * inner->area < 0;
  if (!inner->is_loop || !(outer->is_loop || is_opposed)) return false;
  int spare = is_opposed && outer->is_loop ? SAMPLES / STEP / 2 : 0;
  for (int i = 0; i < SAMPLES && spare >= 0; i += STEP) spare -= !contains(outer, inner->samples[i]);
  return spare >= 0;
}

static int by_size(const void *first, const void *second) {
  const lilt_outline *a = first, *b = second;
  if (fabs(a->area) != fabs(b->area)) return fabs(a->area) < fabs(b->area) ? 1 : -1;
  return a->path->serial > b->path->serial ? 1 : -1;
}

static void nest(lilt_outlines *outlines) {
  qsort(outlines->items, outlines->count, sizeof(lilt_outline), by_size);
  for (size_t i = outlines->count; i-- > 0;) {
    lilt_outline *outline = &outlines->items[i];
    for (size_t j = i; j-- > 0 && !outline->parent;)
      if (holds(&outlines->items[j], outline)) outline->parent = &outlines->items[j];
    lilt_outline *holder = outline->parent ? outline->parent : &outlines->whole;
    outline->next = holder->child;
    holder->child = outline;
  }
}

bool lilt_outlines_split(lilt_outlines *outlines, const lilt_path *path, lilt_error *error) {
  if (path->contour_count > LILT_MAX_MORPH_OUTLINES)
    return LILT_FAIL(error, "a path to morph has at most %d outlines, not %zu", LILT_MAX_MORPH_OUTLINES,
                     path->contour_count);
  outlines->items = lilt_allocate(path->contour_count, sizeof(lilt_outline), error);
  if (!outlines->items) return false;
  outlines->count = path->contour_count;
  lilt_path_bounds(path, outlines->whole.bounds);
  for (size_t i = 0; i < outlines->count; i++) {
    lilt_path single = {.points = path->points, .contours = &path->contours[i], .contour_count = 1};
    lilt_path_builder builder = {0};
    lilt_path_append(&builder, &single, &(lilt_affine){.a = 1, .d = 1});
    outlines->items[i].path = lilt_path_finish(&builder, error);
    if (!outlines->items[i].path || !describe(&outlines->items[i], error)) return false;
  }
  nest(outlines);
  return true;
}

bool lilt_outlines_wind(lilt_outlines *outlines, double sign, lilt_error *error) {
  // The smallest come first, so that the outermost still winds as it did.
  for (size_t i = outlines->count; i-- > 0;) {
    const lilt_outline *outermost = &outlines->items[i];
    while (outermost->parent) outermost = outermost->parent;
    bool is_against = outermost->area * sign < 0 && (outermost->is_loop || outermost->child);
    if (is_against && !lilt_outline_reverse(&outlines->items[i], error)) return false;
  }
  return true;
}

void lilt_outlines_free(lilt_outlines *outlines) {
  for (size_t i = 0; i < outlines->count; i++) lilt_path_release(outlines->items[i].path);
  lilt_free(outlines->items);
}
