// Outlines in the plane, made of cubic Béziers. A path never changes once it is finished.
#ifndef LILT_PATH_H
#define LILT_PATH_H

#include "core/base.h"

enum { LILT_MAX_PATH_CURVES = 1 << 20, LILT_MAX_FLAT_POINTS = 1 << 22 };
// No coordinate lies beyond this, so squares and sums stay finite.
#define LILT_PATH_REACH 1e15

typedef struct lilt_point {
  double x, y;
} lilt_point;

// As SVG's matrix(): x' = a x + c y + e, and y' = b x + d y + f.
typedef struct lilt_affine {
  double a, b, c, d, e, f;
} lilt_affine;

static inline lilt_point lilt_affine_apply(const lilt_affine *m, lilt_point p) {
  return (lilt_point){m->a * p.x + m->c * p.y + m->e, m->b * p.x + m->d * p.y + m->f};
}

// `n` is applied first.
static inline lilt_affine lilt_affine_multiply(lilt_affine m, lilt_affine n) {
  lilt_point origin = lilt_affine_apply(&m, (lilt_point){n.e, n.f});
  return (lilt_affine){m.a * n.a + m.c * n.b,
                       m.b * n.a + m.d * n.b,
                       m.a * n.c + m.c * n.d,
                       m.b * n.c + m.d * n.d,
                       origin.x,
                       origin.y};
}

static inline lilt_point lilt_point_lerp(lilt_point a, lilt_point b, double amount) {
  return (lilt_point){lilt_lerp(a.x, b.x, amount), lilt_lerp(a.y, b.y, amount)};
}

// A subpath: 3 * curve_count + 1 points from `first` on. A closed one ends where it starts.
typedef struct lilt_contour {
  size_t first, curve_count;
  bool closed;
} lilt_contour;

struct lilt_path {
  int references;
  uint64_t serial; // never used again, so it can key a cache
  lilt_point *points;
  lilt_contour *contours; // each has a curve at least
  size_t point_count, contour_count;
  void *arc_lengths; // one block, made when it is first needed
};

// ---- build.c

// Zero is empty. A failure is remembered, so that one check at the end is enough.
typedef struct lilt_path_builder {
  lilt_path path;
  size_t point_capacity, contour_capacity;
  lilt_point start, pen;
  bool is_drawing, failed;
  lilt_error failure;
} lilt_path_builder;

void lilt_path_move(lilt_path_builder *builder, lilt_point to);
void lilt_path_line(lilt_path_builder *builder, lilt_point to);
void lilt_path_quadratic(lilt_path_builder *builder, lilt_point control, lilt_point to);
void lilt_path_cubic(lilt_path_builder *builder, lilt_point first, lilt_point second, lilt_point to);
void lilt_path_close(lilt_path_builder *builder);
void lilt_path_append(lilt_path_builder *builder, const lilt_path *path, const lilt_affine *transform);
// Leaves the builder empty, whether it fails or not.
lilt_path *lilt_path_finish(lilt_path_builder *builder, lilt_error *error);

// ---- parse.c

// Adds SVG path data. After an error, the builder has all that came before it.
bool lilt_path_parse(lilt_path_builder *builder, const char *data, lilt_error *error);

// ---- flatten.c

lilt_point lilt_bezier_at(const lilt_point curve[4], double t);

typedef struct lilt_flat_point {
  lilt_point at;
  double distance; // along its polyline
  bool is_corner;  // two of the path's curves meet here
} lilt_flat_point;

typedef struct lilt_polyline {
  size_t first, count;
  bool closed; // its last point repeats the first
} lilt_polyline;

// Zero is empty. They keep their room when they are cleared, and remember a failure.
typedef struct lilt_polylines {
  lilt_flat_point *points;
  lilt_polyline *lines;
  size_t point_count, point_capacity, line_count, line_capacity;
  bool failed;
} lilt_polylines;

void lilt_polylines_clear(lilt_polylines *polylines);
void lilt_polylines_begin(lilt_polylines *polylines, bool closed);
// A point that repeats the one before it is merged with it.
void lilt_polylines_add(lilt_polylines *polylines, lilt_point at, bool is_corner);
bool lilt_polylines_ok(const lilt_polylines *polylines, lilt_error *error);
void lilt_polylines_free(lilt_polylines *polylines);
// Replaces `out`. With `keeps_tangents`, short pieces at each curve's ends follow its direction there.
bool lilt_path_flatten(const lilt_path *path, double tolerance, bool keeps_tangents, lilt_polylines *out,
                       lilt_error *error);

#endif
