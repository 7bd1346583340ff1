// The arc-length table, and the points that are found with it.
#include "measure.h"

#include <math.h>

enum { MOST_HALVINGS = 12, MOST_STEPS = 48 };
// By how much a span's control polygon may be longer than its chord.
static const double SLACK = 0.005;

static double norm(lilt_point p) { return sqrt(p.x * p.x + p.y * p.y); }

// The blossom of the derivative, which is the derivative itself where `s` equals `t`.
static lilt_point derivative(const lilt_point *p, double s, double t) {
  double a = 3 * (1 - s) * (1 - t), b = 3 * (s * (1 - t) + t * (1 - s)), c = 3 * s * t;
  return (lilt_point){a * (p[1].x - p[0].x) + b * (p[2].x - p[1].x) + c * (p[3].x - p[2].x),
                      a * (p[1].y - p[0].y) + b * (p[2].y - p[1].y) + c * (p[3].y - p[2].y)};
}

// By Gauss-Legendre quadrature.
static double length_between(const lilt_point *curve, double from, double to) {
  static const double NODES[] = {-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831,
                                 0.906179845938664};
  static const double WEIGHTS[] = {0.23692688505618908, 0.47862867049936647, 0.5688888888888889,
                                   0.47862867049936647, 0.23692688505618908};
  double half = (to - from) / 2, sum = 0;
  for (size_t i = 0; i < LILT_COUNT(NODES); i++) {
    double t = from + half * (1 + NODES[i]);
    sum += WEIGHTS[i] * norm(derivative(curve, t, t));
  }
  return sum * half;
}

static double unwrap(double angle, double near) {
  return angle + 2 * LILT_PI * nearbyint((near - angle) / (2 * LILT_PI));
}

// Without room for spans, it only counts them.
static void add_spans(lilt_arc_table *table, lilt_arc_span *spans, const lilt_path *path, size_t first,
                      double from, double to) {
  const lilt_point *curve = path->points + first;
  lilt_point a = derivative(curve, from, from), b = derivative(curve, from, to),
             c = derivative(curve, to, to);
  lilt_point chord = {a.x + b.x + c.x, a.y + b.y + c.y};
  double polygon = norm(a) + norm(b) + norm(c);
  if (polygon > (1 + SLACK) * norm(chord) && to - from > 1.0 / (1 << MOST_HALVINGS)) {
    add_spans(table, spans, path, first, from, (from + to) / 2);
    add_spans(table, spans, path, first, (from + to) / 2, to);
    return;
  }
  // What is left by rounding has no direction to speak of.
  if (polygon <= 1e-13 * (fabs(curve->x) + fabs(curve->y))) return;
  if (spans) {
    double start = table->length, heading = atan2(chord.y, chord.x);
    if (table->count > 0) heading = unwrap(heading, spans[table->count - 1].heading);
    table->length += length_between(curve, from, to);
    spans[table->count] = (lilt_arc_span){first, from, to, start, table->length, heading};
  }
  table->count++;
}

static void add_curves(lilt_arc_table *table, lilt_arc_span *spans, const lilt_path *path) {
  for (size_t c = 0; c < path->contour_count; c++)
    for (size_t i = 0; i < path->contours[c].curve_count; i++)
      add_spans(table, spans, path, path->contours[c].first + 3 * i, 0, 1);
}

bool lilt_path_measure(lilt_path *path, lilt_error *error) {
  if (path->arc_lengths) return true;
  lilt_arc_table counted = {0};
  add_curves(&counted, NULL, path);
  lilt_arc_table *table = lilt_allocate(1, sizeof *table + counted.count * sizeof(lilt_arc_span), error);
  if (!table) return false;
  add_curves(table, table->spans, path);
  assert(table->count == counted.count);
  path->arc_lengths = table;
  return true;
}

// Newton's method, which falls back on bisection where the curve nearly stops.
static double parameter_at(const lilt_point *curve, const lilt_arc_span *span, double distance) {
  if (distance >= span->end) return span->to;
  if (distance <= span->start) return span->from;
  double wanted = distance - span->start, length = span->end - span->start;
  double low = span->from, high = span->to, t = lilt_lerp(low, high, wanted / length);
  for (int i = 0; i < MOST_STEPS; i++) {
    double excess = length_between(curve, span->from, t) - wanted;
    if (fabs(excess) <= 1e-11 * length) break;
    if (excess > 0) {
      high = t;
    } else {
      low = t;
    }
    t -= excess / norm(derivative(curve, t, t));
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

lilt_path_place lilt_path_locate(const lilt_path *path, double share) {
  const lilt_arc_table *table = lilt_path_table(path);
  if (table->count == 0) return (lilt_path_place){0};
  double distance = lilt_clamp(share, 0, 1) * table->length;
  // A share that is meant for a joint must not fall short of it by rounding.
  double reach = distance + 1e-14 * table->length;
  const lilt_arc_span *span = table->spans;
  for (size_t left = table->count; left > 1; left -= left / 2)
    if (span[left / 2].start <= reach) span += left / 2;
  return (lilt_path_place){span->curve, parameter_at(path->points + span->curve, span, distance), span};
}

lilt_path_pose lilt_path_unwrapped_at(const lilt_path *path, double share) {
  if (path->point_count == 0) return (lilt_path_pose){0};
  lilt_path_place place = lilt_path_locate(path, share);
  const lilt_point *curve = path->points + place.curve;
  lilt_point at = lilt_bezier_at(curve, place.t), tangent = derivative(curve, place.t, place.t);
  const lilt_arc_span *span = place.span;
  if (!span) return (lilt_path_pose){at.x, at.y, 0};
  // A curve whose handle lies on its end stands still there, but has a direction just beside it.
  if (norm(tangent) <= 1e-9 * (span->end - span->start)) {
    double t = lilt_lerp(place.t, (span->from + span->to) / 2, 1e-6);
    tangent = derivative(curve, t, t);
  }
  return (lilt_path_pose){at.x, at.y, unwrap(atan2(tangent.y, tangent.x), span->heading)};
}

bool lilt_path_length(lilt_path *path, double *length, lilt_error *error) {
  if (!lilt_path_measure(path, error)) return false;
  *length = lilt_path_table(path)->length;
  return true;
}

bool lilt_path_at(lilt_path *path, double share, lilt_path_pose *pose, lilt_error *error) {
  if (!lilt_require_finite(share, "the share of the length", error) || !lilt_path_measure(path, error))
    return false;
  *pose = lilt_path_unwrapped_at(path, share);
  pose->angle = unwrap(pose->angle, 0);
  if (pose->angle < -LILT_PI + 1e-12) pose->angle = LILT_PI;
  return true;
}

lilt_buffer *lilt_path_points(lilt_path *path, size_t count, lilt_error *error) {
  lilt_buffer *buffer = lilt_path_measure(path, error) ? lilt_buffer_new(count, 2, error) : NULL;
  if (!buffer || path->contour_count == 0) return buffer;
  // A closed outline's end is its start, which has a point already.
  bool reaches_end = !path->contours[path->contour_count - 1].closed && count > 1;
  double steps = (double)(count - reaches_end);
  float *x = lilt_buffer_plane(buffer, 0), *y = lilt_buffer_plane(buffer, 1);
  for (size_t i = 0; i < count; i++) {
    lilt_path_place place = lilt_path_locate(path, (double)i / steps);
    lilt_point at = lilt_bezier_at(path->points + place.curve, place.t);
    x[i] = (float)at.x;
    y[i] = (float)at.y;
  }
  return buffer;
}
