// Points over a path's inside, as a Fibonacci lattice. The inside is cut into rows. Point i goes into the row
// that has i / count of the area above it, and a golden ratio of that row's width on from point i - 1.
#include "path.h"

#include <math.h>
#include <stdlib.h>

// An intricate path gets fewer rows, which bounds the work.
enum { MOST_ROWS = 4096, FEWEST_ROWS = 16, CROSSING_BUDGET = 1 << 22 };
static const double GOLDEN = 0.6180339887498949;

typedef struct Edge {
  lilt_point top, bottom;
  int winding;
  double x; // in the present row
} Edge;

// A part of a row that is inside.
typedef struct Run {
  double left, width_before;
} Run;

typedef struct Sweep {
  Edge *edges; // those from `first` to `next` cross the row, and the later ones are in order of their tops
  Run *runs;
  size_t edge_count, first, next, run_count, row_count;
  double top, height;
  bool even_odd;
} Sweep;

static int compare(double a, double b) { return (a > b) - (a < b); }
static int by_top(const void *a, const void *b) {
  return compare(((const Edge *)a)->top.y, ((const Edge *)b)->top.y);
}
static int by_x(const void *a, const void *b) { return compare(((const Edge *)a)->x, ((const Edge *)b)->x); }

static bool find_edges(Sweep *sweep, const lilt_polylines *flat, lilt_error *error) {
  sweep->edges = lilt_allocate(flat->point_count, sizeof(Edge), error);
  sweep->runs = sweep->edges ? lilt_allocate(flat->point_count, sizeof(Run), error) : NULL;
  if (!sweep->runs) return false;
  double rise = 0;
  for (size_t l = 0; l < flat->line_count; l++) {
    const lilt_flat_point *points = flat->points + flat->lines[l].first;
    for (size_t i = 0, count = flat->lines[l].count; i < count; i++) {
      lilt_point a = points[i].at, b = points[(i + 1) % count].at;
      if (a.y == b.y) continue;
      sweep->edges[sweep->edge_count++] = a.y < b.y ? (Edge){a, b, 1, 0} : (Edge){b, a, -1, 0};
      rise += fabs(b.y - a.y);
    }
  }
  sweep->row_count = (size_t)lilt_clamp(CROSSING_BUDGET * sweep->height / rise, FEWEST_ROWS, MOST_ROWS);
  return true;
}

static void rewind_rows(Sweep *sweep) {
  qsort(sweep->edges, sweep->edge_count, sizeof(Edge), by_top);
  sweep->first = 0;
  sweep->next = 0;
}

static double row_y(const Sweep *sweep, size_t row) {
  return sweep->top + sweep->height * ((double)row + 0.5) / (double)sweep->row_count;
}

static void cross_edges(Sweep *sweep, double y) {
  Edge *edges = sweep->edges;
  while (sweep->next < sweep->edge_count && edges[sweep->next].top.y <= y) sweep->next++;
  for (size_t i = sweep->first; i < sweep->next; i++) {
    Edge edge = edges[i];
    if (edge.bottom.y > y) {
      edges[i].x = lilt_lerp(edge.top.x, edge.bottom.x, (y - edge.top.y) / (edge.bottom.y - edge.top.y));
    } else {
      edges[i] = edges[sweep->first];
      edges[sweep->first++] = edge;
    }
  }
  qsort(edges + sweep->first, sweep->next - sweep->first, sizeof(Edge), by_x);
}

// Rows come in order. Returns the width of all its runs.
static double find_runs(Sweep *sweep, size_t row) {
  cross_edges(sweep, row_y(sweep, row));
  sweep->run_count = 0;
  double width = 0;
  int winding = 0;
  for (size_t i = sweep->first; i + 1 < sweep->next; i++) {
    const Edge *edge = &sweep->edges[i];
    winding += edge->winding;
    bool is_inside = sweep->even_odd ? winding % 2 != 0 : winding != 0;
    if (!is_inside || edge[1].x - edge->x <= 1e-13 * fabs(edge->x)) continue;
    sweep->runs[sweep->run_count++] = (Run){edge->x, width};
    width += edge[1].x - edge->x;
  }
  return width;
}

static double x_at(const Sweep *sweep, double width) {
  const Run *run = sweep->runs;
  for (size_t left = sweep->run_count; left > 1; left -= left / 2)
    if (run[left / 2].width_before <= width) run += left / 2;
  return run->left + (width - run->width_before);
}

// From -0.5 to 0.5, with no pattern.
static double noise(uint64_t index) {
  index = (index + 1) * 0x9E3779B97F4A7C15U;
  index = (index ^ index >> 30) * 0xBF58476D1CE4E5B9U;
  return (double)(index >> 11) / 0x1p53 - 0.5;
}

static bool place_points(Sweep *sweep, lilt_buffer *buffer, lilt_error *error) {
  size_t count = lilt_buffer_count(buffer), placed = 0;
  double total = 0, passed = 0;
  rewind_rows(sweep);
  for (size_t row = 0; row < sweep->row_count; row++) total += find_runs(sweep, row);
  if (total == 0 && count > 0) return LILT_FAIL(error, "the path has no inside to scatter points over");
  // A pure lattice changes its weave wherever the width does, which shows as seams.
  double jitter = 1.2 * sqrt(total * sweep->height / (double)sweep->row_count / fmax((double)count, 1));
  float *x = lilt_buffer_plane(buffer, 0), *y = lilt_buffer_plane(buffer, 1);
  rewind_rows(sweep);
  for (size_t row = 0; row < sweep->row_count && placed < count; row++) {
    double width = find_runs(sweep, row);
    passed += width;
    for (double end = passed / total * (double)count; (double)placed + 0.5 < end; placed++) {
      double turns = 0.5 + (double)placed * GOLDEN + noise(placed) * fmin(jitter / width, 1);
      x[placed] = (float)x_at(sweep, (turns - floor(turns)) * width);
      y[placed] = (float)row_y(sweep, row);
    }
  }
  assert(placed == count);
  return true;
}

lilt_buffer *lilt_path_scatter(const lilt_path *path, size_t count, bool even_odd, lilt_error *error) {
  double bounds[4];
  lilt_path_bounds(path, bounds);
  Sweep sweep = {.top = bounds[1], .height = bounds[3] - bounds[1], .even_odd = even_odd};
  double tolerance = fmin(bounds[2] - bounds[0], sweep.height) / (4 * MOST_ROWS);
  lilt_polylines flat = {0};
  lilt_buffer *buffer = lilt_buffer_new(count, 2, error);
  bool ok = buffer && lilt_path_flatten(path, tolerance > 0 ? tolerance : INFINITY, false, &flat, error) &&
            find_edges(&sweep, &flat, error) && place_points(&sweep, buffer, error);
  lilt_polylines_free(&flat);
  lilt_free(sweep.edges);
  lilt_free(sweep.runs);
  if (ok) return buffer;
  lilt_buffer_release(buffer);
  return NULL;
}
