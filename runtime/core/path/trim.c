// The part of a path between two shares of its length.
#include "measure.h"

#include <math.h>

static lilt_point blossom(const lilt_point *p, double r, double s, double t) {
  lilt_point a = lilt_point_lerp(p[0], p[1], r), b = lilt_point_lerp(p[1], p[2], r);
  lilt_point c = lilt_point_lerp(p[2], p[3], r);
  return lilt_point_lerp(lilt_point_lerp(a, b, s), lilt_point_lerp(b, c, s), t);
}

void lilt_bezier_part(const lilt_point curve[4], double from, double to, lilt_point part[4]) {
  part[0] = blossom(curve, from, from, from);
  part[1] = blossom(curve, from, from, to);
  part[2] = blossom(curve, from, to, to);
  part[3] = blossom(curve, to, to, to);
}

// The ends take in what has no length, such as a dot.
static lilt_path_place place_of(const lilt_path *path, double share, bool ends_part) {
  if (share == 0) return (lilt_path_place){0};
  if (share == 1) return (lilt_path_place){.curve = path->point_count - 4, .t = 1};
  const lilt_arc_table *table = lilt_path_table(path);
  lilt_path_place place = lilt_path_locate(path, share);
  bool is_at_joint = place.span && place.span > table->spans &&
                     share * table->length - place.span->start <= 1e-14 * table->length;
  if (!ends_part || !is_at_joint) return place;
  return (lilt_path_place){.curve = place.span[-1].curve, .t = place.span[-1].to};
}

static void add_contour(lilt_path_builder *builder, const lilt_path *path, const lilt_contour *contour,
                        lilt_path_place start, lilt_path_place end, bool is_reversed) {
  size_t first = contour->first, last = first + 3 * (contour->curve_count - 1);
  if (start.curve < first) start = (lilt_path_place){.curve = first};
  if (end.curve > last) end = (lilt_path_place){.curve = last, .t = 1};
  if (start.curve > end.curve) return;
  for (size_t step = 0; step <= end.curve - start.curve; step += 3) {
    size_t curve = is_reversed ? end.curve - step : start.curve + step;
    double range[] = {curve == start.curve ? start.t : 0, curve == end.curve ? end.t : 1};
    lilt_point part[4];
    lilt_bezier_part(path->points + curve, range[is_reversed], range[!is_reversed], part);
    if (step == 0) lilt_path_move(builder, part[0]);
    lilt_path_cubic(builder, part[1], part[2], part[3]);
  }
  bool is_whole = start.curve == first && start.t < 1e-12 && end.curve == last && end.t > 1 - 1e-12;
  if (contour->closed && is_whole) lilt_path_close(builder);
}

lilt_path *lilt_path_trim(lilt_path *path, double from, double to, lilt_error *error) {
  if (!lilt_require_finite(from, "from", error) || !lilt_require_finite(to, "to", error) ||
      !lilt_path_measure(path, error))
    return NULL;
  double low = lilt_clamp(fmin(from, to), 0, 1), high = lilt_clamp(fmax(from, to), 0, 1);
  lilt_path_builder builder = {0};
  if (low == high || path->contour_count == 0) return lilt_path_finish(&builder, error);
  lilt_path_place start = place_of(path, low, false), end = place_of(path, high, true);
  bool is_reversed = from > to;
  for (size_t i = 0; i < path->contour_count; i++) {
    const lilt_contour *contour = &path->contours[is_reversed ? path->contour_count - 1 - i : i];
    add_contour(&builder, path, contour, start, end, is_reversed);
  }
  return lilt_path_finish(&builder, error);
}
