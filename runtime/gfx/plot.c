// An easing as a line, with points only where it bends.
#include "state.h"

enum { FIRST_SPANS = 48, MAX_SPLITS = 7, MAX_POINTS = (FIRST_SPANS << MAX_SPLITS) + 1 };

typedef struct plotter {
  const lilt_ease *ease;
  lilt_rect rect;
  double tolerance;
  lilt_point *points;
  size_t count;
} plotter;

static lilt_point point_at(const plotter *plot, double t) {
  lilt_rect rect = plot->rect;
  return (lilt_point){rect.x + t * rect.width, rect.y + (1 - lilt_ease_at(plot->ease, t)) * rect.height};
}

static double distance_to_chord(lilt_point from, lilt_point to, lilt_point p) {
  double dx = to.x - from.x, dy = to.y - from.y, x = p.x - from.x, y = p.y - from.y;
  double along = lilt_clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
  x -= along * dx;
  y -= along * dy;
  return sqrt(x * x + y * y);
}

static bool strays(const plotter *plot, lilt_point from, lilt_point to, lilt_point p) {
  return distance_to_chord(from, to, p) > plot->tolerance / 2;
}

// Two probes, since a curve may cross its chord at one.
static void add_span(plotter *plot, double start, double end, int splits) {
  lilt_point from = plot->points[plot->count - 1], to = point_at(plot, end);
  if (splits < MAX_SPLITS && (strays(plot, from, to, point_at(plot, lilt_lerp(start, end, 0.3))) ||
                              strays(plot, from, to, point_at(plot, lilt_lerp(start, end, 0.7))))) {
    add_span(plot, start, (start + end) / 2, splits + 1);
    add_span(plot, (start + end) / 2, end, splits + 1);
  } else {
    plot->points[plot->count++] = to;
  }
}

// Douglas and Peucker's method, in place. Long segments on both sides of a cusp are what let it join cleanly.
static void keep_needed(plotter *plot, size_t first, size_t last) {
  size_t farthest = first;
  double most = plot->tolerance;
  for (size_t i = first + 1; i < last; i++) {
    double distance = distance_to_chord(plot->points[first], plot->points[last], plot->points[i]);
    if (distance <= most) continue;
    most = distance;
    farthest = i;
  }
  if (farthest == first) {
    plot->points[plot->count++] = plot->points[last];
    return;
  }
  keep_needed(plot, first, farthest);
  keep_needed(plot, farthest, last);
}

bool lilt_canvas_plot(lilt_canvas *canvas, const lilt_ease *ease, lilt_rect rect, double width,
                      lilt_rgba color, lilt_error *error) {
  // The floor bounds the work under an absurd zoom.
  double tolerance = fmax(0.08 / canvas->pen.zoom, 1e-5 * (fabs(rect.width) + fabs(rect.height)));
  rect = (lilt_rect){lilt_clamp_length(rect.x), lilt_clamp_length(rect.y), lilt_clamp_length(rect.width),
                     lilt_clamp_length(rect.height)};
  plotter plot = {ease, rect, tolerance, lilt_canvas_scratch(canvas, MAX_POINTS, error), 1};
  if (!plot.points) return false;
  plot.points[0] = point_at(&plot, 0);
  for (int i = 0; i < FIRST_SPANS; i++) add_span(&plot, (double)i / FIRST_SPANS, (i + 1.0) / FIRST_SPANS, 0);
  size_t last = plot.count - 1;
  plot.count = 1;
  keep_needed(&plot, 0, last);
  lilt_canvas_polyline(canvas, plot.points, plot.count, width, color);
  return true;
}
