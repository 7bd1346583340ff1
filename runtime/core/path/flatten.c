// From curves to polylines, and their bounds.
#include "path.h"

#include <math.h>

enum { MOST_PIECES = 1024 };

lilt_point lilt_bezier_at(const lilt_point curve[4], double t) {
  double s = 1 - t, a = s * s * s, b = 3 * s * s * t, c = 3 * s * t * t, d = t * t * t;
  return (lilt_point){a * curve[0].x + b * curve[1].x + c * curve[2].x + d * curve[3].x,
                      a * curve[0].y + b * curve[1].y + c * curve[2].y + d * curve[3].y};
}

static void include(double bounds[4], lilt_point point) {
  bounds[0] = fmin(bounds[0], point.x);
  bounds[1] = fmin(bounds[1], point.y);
  bounds[2] = fmax(bounds[2], point.x);
  bounds[3] = fmax(bounds[3], point.y);
}

// Where the coordinate with these three differences turns. This form of the roots also holds for a line.
static void include_turns(double bounds[4], const lilt_point *curve, double d0, double d1, double d2) {
  double a = d0 - 2 * d1 + d2, b = d1 - d0, q = -(b + copysign(sqrt(b * b - a * d0), b));
  double roots[] = {q / a, d0 / q};
  for (int i = 0; i < 2; i++)
    if (roots[i] > 0 && roots[i] < 1) include(bounds, lilt_bezier_at(curve, roots[i]));
}

void lilt_path_bounds(const lilt_path *path, double bounds[4]) {
  lilt_point first = path->point_count ? path->points[0] : (lilt_point){0, 0};
  for (int i = 0; i < 4; i++) bounds[i] = i % 2 ? first.y : first.x;
  for (size_t c = 0; c < path->contour_count; c++) {
    const lilt_point *p = path->points + path->contours[c].first;
    include(bounds, p[0]);
    for (size_t i = 0; i < path->contours[c].curve_count; i++, p += 3) {
      include(bounds, p[3]);
      include_turns(bounds, p, p[1].x - p[0].x, p[2].x - p[1].x, p[3].x - p[2].x);
      include_turns(bounds, p, p[1].y - p[0].y, p[2].y - p[1].y, p[3].y - p[2].y);
    }
  }
}

void lilt_polylines_clear(lilt_polylines *polylines) {
  polylines->point_count = 0;
  polylines->line_count = 0;
  polylines->failed = false;
}

void lilt_polylines_begin(lilt_polylines *self, bool closed) {
  if (!lilt_reserve(&self->lines, &self->line_capacity, self->line_count + 1, sizeof *self->lines, NULL))
    self->failed = true;
  if (!self->failed) self->lines[self->line_count++] = (lilt_polyline){self->point_count, 0, closed};
}

void lilt_polylines_add(lilt_polylines *self, lilt_point at, bool is_corner) {
  if (self->point_count == LILT_MAX_FLAT_POINTS ||
      !lilt_reserve(&self->points, &self->point_capacity, self->point_count + 1, sizeof *self->points, NULL))
    self->failed = true;
  if (self->failed) return;
  lilt_polyline *line = &self->lines[self->line_count - 1];
  double distance = 0;
  if (line->count > 0) {
    lilt_flat_point *last = &self->points[self->point_count - 1];
    double dx = at.x - last->at.x, dy = at.y - last->at.y, step = sqrt(dx * dx + dy * dy);
    if (step <= 1e-13 * (fabs(at.x) + fabs(at.y))) {
      last->is_corner = last->is_corner || is_corner;
      return;
    }
    distance = last->distance + step;
  }
  self->points[self->point_count++] = (lilt_flat_point){at, distance, is_corner};
  line->count++;
}

bool lilt_polylines_ok(const lilt_polylines *polylines, lilt_error *error) {
  if (!polylines->failed) return true;
  if (polylines->point_count < LILT_MAX_FLAT_POINTS) return LILT_FAIL(error, "not enough memory");
  return LILT_FAIL(error, "the path is too intricate: it needs more than %d straight pieces",
                   LILT_MAX_FLAT_POINTS);
}

void lilt_polylines_free(lilt_polylines *polylines) {
  lilt_free(polylines->points);
  lilt_free(polylines->lines);
  *polylines = (lilt_polylines){0};
}

static double bend_at(const lilt_point *p) {
  return hypot(p[0].x - 2 * p[1].x + p[2].x, p[0].y - 2 * p[1].y + p[2].y);
}

// Wang's formula gives the number of even pieces.
static void add_curve(lilt_polylines *out, const lilt_point *curve, double tolerance, bool keeps_tangents) {
  static const double NEAR_END[] = {1.0 / 64, 1.0 / 4};
  double bend = fmax(bend_at(curve), bend_at(curve + 1));
  int pieces = (int)lilt_clamp(ceil(sqrt(0.75 * bend / tolerance)), 1, MOST_PIECES);
  int extra = keeps_tangents && bend > tolerance / 16 ? LILT_COUNT(NEAR_END) : 0;
  for (int i = 0; i < extra; i++) lilt_polylines_add(out, lilt_bezier_at(curve, NEAR_END[i] / pieces), false);
  for (int i = 1; i < pieces; i++) lilt_polylines_add(out, lilt_bezier_at(curve, (double)i / pieces), false);
  for (int i = extra - 1; i >= 0; i--)
    lilt_polylines_add(out, lilt_bezier_at(curve, 1 - NEAR_END[i] / pieces), false);
  lilt_polylines_add(out, curve[3], true);
}

bool lilt_path_flatten(const lilt_path *path, double tolerance, bool keeps_tangents, lilt_polylines *out,
                       lilt_error *error) {
  lilt_polylines_clear(out);
  for (size_t c = 0; c < path->contour_count; c++) {
    const lilt_contour *contour = &path->contours[c];
    const lilt_point *points = path->points + contour->first;
    lilt_polylines_begin(out, contour->closed);
    lilt_polylines_add(out, points[0], true);
    for (size_t i = 0; i < contour->curve_count && !out->failed; i++)
      add_curve(out, points + 3 * i, tolerance, keeps_tangents);
  }
  return lilt_polylines_ok(out, error);
}
