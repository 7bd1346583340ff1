#include "path.h"

#include <math.h>
#include <stdatomic.h>

static bool make_room(lilt_path_builder *builder) {
  lilt_path *path = &builder->path;
  lilt_error *error = &builder->failure;
  if (path->point_count - path->contour_count >= 3 * (size_t)LILT_MAX_PATH_CURVES)
    return LILT_FAIL(error, "a path has at most %d segments", LILT_MAX_PATH_CURVES);
  return lilt_reserve(&path->points, &builder->point_capacity, path->point_count + 4, sizeof(lilt_point),
                      error) &&
         lilt_reserve(&path->contours, &builder->contour_capacity, path->contour_count + 1,
                      sizeof(lilt_contour), error);
}

static void add_point(lilt_path_builder *builder, lilt_point point) {
  builder->path.points[builder->path.point_count++] = point;
  if (fabs(point.x) <= LILT_PATH_REACH && fabs(point.y) <= LILT_PATH_REACH) return;
  builder->failed = true;
  lilt_set_error(&builder->failure, "a path's coordinates must lie within ±%g", LILT_PATH_REACH);
}

void lilt_path_move(lilt_path_builder *builder, lilt_point to) {
  builder->start = to;
  builder->pen = to;
  builder->is_drawing = false;
}

void lilt_path_cubic(lilt_path_builder *builder, lilt_point first, lilt_point second, lilt_point to) {
  lilt_path *path = &builder->path;
  if (!builder->failed) builder->failed = !make_room(builder);
  if (builder->failed) return;
  if (!builder->is_drawing) {
    path->contours[path->contour_count++] = (lilt_contour){.first = path->point_count};
    add_point(builder, builder->pen);
  }
  add_point(builder, first);
  add_point(builder, second);
  add_point(builder, to);
  path->contours[path->contour_count - 1].curve_count++;
  builder->pen = to;
  builder->is_drawing = true;
}

void lilt_path_line(lilt_path_builder *builder, lilt_point to) {
  lilt_point from = builder->pen;
  lilt_path_cubic(builder, lilt_point_lerp(from, to, 1.0 / 3), lilt_point_lerp(from, to, 2.0 / 3), to);
}

void lilt_path_quadratic(lilt_path_builder *builder, lilt_point control, lilt_point to) {
  lilt_path_cubic(builder, lilt_point_lerp(builder->pen, control, 2.0 / 3),
                  lilt_point_lerp(to, control, 2.0 / 3), to);
}

void lilt_path_close(lilt_path_builder *builder) {
  lilt_path *path = &builder->path;
  lilt_point start = builder->start, pen = builder->pen;
  // Relative commands come back to the start only within rounding, and the sliver would get joins of its own.
  double slack = 1e-12 * (1 + fabs(start.x) + fabs(start.y));
  if (!builder->is_drawing || hypot(pen.x - start.x, pen.y - start.y) > slack) lilt_path_line(builder, start);
  if (builder->failed) return;
  path->points[path->point_count - 1] = start;
  path->contours[path->contour_count - 1].closed = true;
  lilt_path_move(builder, start);
}

void lilt_path_append(lilt_path_builder *builder, const lilt_path *path, const lilt_affine *transform) {
  for (size_t c = 0; c < path->contour_count; c++) {
    const lilt_contour *contour = &path->contours[c];
    const lilt_point *point = path->points + contour->first;
    lilt_path_move(builder, lilt_affine_apply(transform, point[0]));
    for (size_t i = 0; i < contour->curve_count; i++, point += 3)
      lilt_path_cubic(builder, lilt_affine_apply(transform, point[1]), lilt_affine_apply(transform, point[2]),
                      lilt_affine_apply(transform, point[3]));
    if (contour->closed) lilt_path_close(builder);
  }
}

lilt_path *lilt_path_finish(lilt_path_builder *builder, lilt_error *error) {
  static _Atomic uint64_t last_serial;
  if (builder->failed && error) *error = builder->failure;
  lilt_path *path = builder->failed ? NULL : lilt_allocate(1, sizeof *path, error);
  if (path) {
    *path = builder->path;
    path->references = 1;
    path->serial = atomic_fetch_add(&last_serial, 1) + 1;
  } else {
    lilt_free(builder->path.points);
    lilt_free(builder->path.contours);
  }
  *builder = (lilt_path_builder){0};
  return path;
}

lilt_path *lilt_path_retain(lilt_path *path) {
  path->references++;
  return path;
}

void lilt_path_release(lilt_path *path) {
  if (!path) return;
  path->references--;
  if (path->references > 0) return;
  lilt_free(path->points);
  lilt_free(path->contours);
  lilt_free(path->arc_lengths);
  lilt_free(path);
}
