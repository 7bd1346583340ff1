#include "view.h"

#include "core/vector.h"

#include <string.h>

enum { CORNERS = 8, POINT_SIZE = 3 };

// Keeps a coordinate where its square fits a float.
static double confine(double coordinate) { return lilt_clamp(coordinate, -1e18, 1e18); }

bool lilt_extent_measure(const lilt_extent *extent, double center[3], double *radius) {
  double half[3];
  for (int c = 0; c < 3; c++) {
    half[c] = ((double)extent->high[c] - extent->low[c]) / 2;
    if (!(half[c] >= 0 && isfinite(half[c]))) return false;
  }
  for (int c = 0; c < 3; c++) center[c] = extent->low[c] + half[c];
  *radius = sqrt(lilt_dot(half, half, 3));
  return true;
}

static void frame(lilt_view *view, double fov, const lilt_extent *extent) {
  static const double three_quarters[3] = {0.48, 0.36, 0.8};
  double radius = 0;
  if (!lilt_extent_measure(extent, view->focus, &radius) || radius == 0) radius = 1;
  for (int c = 0; c < 3; c++)
    view->eye[c] = view->focus[c] + three_quarters[c] * 1.05 * radius / sin(fov / 2);
}

// Where `up` lies along the line of sight, the first of the spare directions that does not stands in.
static void find_axes(lilt_view *view, const double up[3]) {
  double *right = view->axes[0], *back = view->axes[2];
  for (int c = 0; c < 3; c++) back[c] = view->eye[c] - view->focus[c];
  view->distance = sqrt(lilt_dot(back, back, 3));
  if (!(view->distance > 1e-18) || !lilt_normalise(back, 3)) {
    memcpy(back, (double[3]){0, 0, 1}, sizeof view->axes[2]);
    view->distance = 1;
  }
  double ups[][3] = {{up[0], up[1], up[2]}, {0, 1, 0}, {0, 0, -back[1]}};
  for (size_t i = 0; i < LILT_COUNT(ups) && lilt_dot(right, right, 3) < 1e-12; i++)
    if (lilt_normalise(ups[i], 3)) lilt_cross(ups[i], back, right);
  lilt_normalise(right, 3);
  lilt_cross(back, right, view->axes[1]);
}

lilt_view lilt_view_new(const lilt_camera *camera, lilt_rect viewport, const lilt_extent *extent) {
  lilt_view view = {.center = {lilt_clamp_length(viewport.x + viewport.width / 2),
                               lilt_clamp_length(viewport.y + viewport.height / 2)}};
  double fov = lilt_clamp(camera->fov, 1e-6, LILT_PI - 1e-6);
  for (int c = 0; c < 3 && !camera->frames; c++) {
    view.eye[c] = confine(camera->position[c]);
    view.focus[c] = confine(camera->focus[c]);
  }
  if (camera->frames) frame(&view, fov, extent);
  find_axes(&view, camera->up);
  view.reach = view.distance * tan(fov / 2);
  view.focal_length = lilt_clamp(fmin(viewport.width, viewport.height), 0, 1e9) / 2 / tan(fov / 2);
  return view;
}

void lilt_view_enter(const lilt_view *view, const double world[3], double seen[3]) {
  double offset[3];
  for (int c = 0; c < 3; c++) offset[c] = confine(world[c]) - view->eye[c];
  for (int c = 0; c < 3; c++) seen[c] = lilt_dot(view->axes[c], offset, 3);
}

lilt_point lilt_view_flatten(const lilt_view *view, const double seen[3]) {
  return (lilt_point){confine(view->center.x - view->focal_length * seen[0] / seen[2]),
                      confine(view->center.y + view->focal_length * seen[1] / seen[2])};
}

static void see_corner(const lilt_view *view, const lilt_extent *extent, int corner, double seen[3]) {
  double world[3];
  for (int c = 0; c < 3; c++) world[c] = corner >> c & 1 ? extent->high[c] : extent->low[c];
  lilt_view_enter(view, world, seen);
}

static double find_near(const lilt_view *view, const lilt_extent *extent, const lilt_grid *grid) {
  double nearest = view->distance, farthest = view->distance, seen[3], radius;
  if (!lilt_extent_measure(extent, seen, &radius)) return view->distance / 100;
  if (!grid) nearest = INFINITY;
  for (int corner = 0; corner < CORNERS; corner++) {
    see_corner(view, extent, corner, seen);
    nearest = fmin(nearest, -seen[2]);
    farthest = fmax(farthest, -seen[2]);
  }
  if (grid) nearest = fmin(nearest, fabs(view->eye[1] - grid->y) / 2);
  // From inside the box, depth's precision is shared out between what is close and what is far.
  return fmax(nearest / 2, fmin(farthest / 2000, view->distance / 20));
}

lilt_lens lilt_view_lens(const lilt_view *view, const lilt_canvas *canvas, const lilt_extent *extent,
                         const lilt_grid *grid) {
  const lilt_pen *pen = &canvas->pen;
  lilt_point center = lilt_pen_apply(pen, view->center.x, view->center.y);
  double x = 2 * view->focal_length / canvas->width, y = 2 * view->focal_length / canvas->height;
  lilt_lens lens = {
      .view[15] = 1,
      .projection = {[0] = lilt_clamp_length(pen->x_axis.x * x),
                     [1] = lilt_clamp_length(-pen->x_axis.y * y),
                     [4] = lilt_clamp_length(-pen->y_axis.x * x),
                     [5] = lilt_clamp_length(pen->y_axis.y * y),
                     [8] = 1 - 2 * center.x / canvas->width,
                     [9] = 2 * center.y / canvas->height - 1,
                     [10] = -1,
                     [11] = -1,
                     [14] = -2 * find_near(view, extent, grid)},
      .point_size = lilt_clamp(POINT_SIZE * pen->zoom, 1, 64),
      .pixel = lilt_clamp_length(1 / (view->focal_length * pen->zoom)),
      .mirrored = pen->x_axis.x * pen->y_axis.y < pen->x_axis.y * pen->y_axis.x,
  };
  for (int row = 0; row < 3; row++) {
    for (int column = 0; column < 3; column++) lens.view[4 * column + row] = view->axes[row][column];
    lens.view[12 + row] = -lilt_dot(view->axes[row], view->eye, 3);
  }
  return lens;
}

lilt_bounds lilt_view_cover(const lilt_view *view, const lilt_pen *pen, const lilt_extent *extent) {
  if (extent->low[0] > extent->high[0]) return (lilt_bounds){0};
  lilt_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
  for (int corner = 0; corner < CORNERS; corner++) {
    double seen[3];
    see_corner(view, extent, corner, seen);
    if (!(seen[2] < 0)) return pen->clip;
    lilt_point place = lilt_view_flatten(view, seen);
    low = (lilt_point){fmin(low.x, place.x - POINT_SIZE), fmin(low.y, place.y - POINT_SIZE)};
    high = (lilt_point){fmax(high.x, place.x + POINT_SIZE), fmax(high.y, place.y + POINT_SIZE)};
  }
  return lilt_pen_cover(pen, (lilt_rect){low.x, low.y, high.x - low.x, high.y - low.y});
}
