// Reads one path, or two with a '|' between them. Measures, trims, writes, scatters, strokes and morphs them.
#include "core/path/stroke.h"
#include "fuzz.h"

static double length_of(lilt_path *path) {
  double length = NAN;
  lilt_path_length(path, &length, NULL);
  assert(isfinite(length) && length >= 0);
  return length;
}

// What rounding may cost, in a path this far from the origin.
static double slack_of(const lilt_path *path) {
  double reach = 1e-100;
  for (size_t i = 0; i < path->point_count; i++)
    reach = fmax(reach, fabs(path->points[i].x) + fabs(path->points[i].y));
  return 1e-9 * reach;
}

static void check_within(const lilt_path *path, double x, double y, double slack) {
  double bounds[4];
  lilt_path_bounds(path, bounds);
  assert(x >= bounds[0] - slack && y >= bounds[1] - slack && x <= bounds[2] + slack &&
         y <= bounds[3] + slack);
}

// Rounding can carry a point at the very limit over it.
static bool is_made(const void *path, const lilt_error *error) {
  assert(path || strstr(error->message, "must lie within"));
  return path != NULL;
}

static void measure(lilt_path *path) {
  double length = length_of(path), slack = slack_of(path);
  for (int i = 0; i <= 4; i++) {
    lilt_path_pose pose = {NAN, NAN, NAN};
    lilt_path_at(path, i / 4.0, &pose, NULL);
    check_within(path, pose.x, pose.y, 1e-6 * length + slack);
    assert(fabs(pose.angle) <= LILT_PI + 1e-9);
  }
  lilt_error error;
  lilt_path *part = lilt_path_trim(path, 0.75, 0.25, &error);
  if (is_made(part, &error)) assert(fabs(length_of(part) - length / 2) <= 1e-3 * length + slack);
  lilt_path_release(part);
}

static void write_back(lilt_path *path) {
  lilt_error error;
  char *data = lilt_path_to_svg(path, LILT_MAX_PATH_DECIMALS, NULL);
  lilt_path *copy = lilt_path_new(data, &error);
  if (is_made(copy, &error)) {
    assert(copy->contour_count == path->contour_count);
    assert(fabs(length_of(copy) - length_of(path)) <= 1e-3 * length_of(path) + slack_of(path) + 1e-9);
  }
  lilt_path_release(copy);
  lilt_text_free(data);
}

static void scatter(const lilt_path *path, bool even_odd) {
  enum { COUNT = 3 };
  lilt_error error = {""};
  lilt_buffer *points = lilt_path_scatter(path, COUNT, even_odd, &error);
  assert(points || explained(&error));
  for (int i = 0; points && i < COUNT; i++)
    check_within(path, lilt_buffer_plane(points, 0)[i], lilt_buffer_plane(points, 1)[i],
                 1e3 * slack_of(path) + 1e-30);
  lilt_buffer_release(points);
}

static void stroke(lilt_path *path, size_t style) {
  double length = length_of(path), tolerance = 1e-3 * length + 1e-9;
  lilt_stroke pen = {.thickness = 30 * tolerance,
                     .from = style % 2 ? 0.2 : 0,
                     .to = 1,
                     .cap = (lilt_cap)(style % 3),
                     .join = (lilt_join)(style / 3 % 3),
                     .miter_limit = 4,
                     .dash_count = style % 5 ? 0 : 2,
                     .dashes = {length / 9, length / 17}};
  lilt_polylines flat = {0}, piece = {0}, out = {0};
  lilt_error error = {""};
  bool ok = lilt_path_flatten(path, tolerance, true, &flat, &error) &&
            lilt_stroke_outline(&pen, &flat, tolerance, &piece, &out, &error);
  assert(ok || explained(&error));
  for (size_t i = 0; i < out.point_count; i++)
    assert(isfinite(out.points[i].at.x) && isfinite(out.points[i].at.y));
  lilt_polylines_free(&flat);
  lilt_polylines_free(&piece);
  lilt_polylines_free(&out);
}

// Next to each end, the morph is as long as the path there.
static void morph_between(lilt_path *ends[2]) {
  lilt_error error;
  lilt_path_morph *morph = lilt_path_morph_new(ends[0], ends[1], &error);
  double slack = 1e3 * (slack_of(ends[0]) + slack_of(ends[1]));
  for (int side = 0; side < 2 && is_made(morph, &error); side++) {
    lilt_path *near = lilt_path_morph_at(morph, side ? 1 - 1e-12 : 1e-12, &error);
    double length = length_of(ends[side]);
    if (is_made(near, &error)) assert(fabs(length_of(near) - length) <= 1e-2 * length + slack);
    lilt_path_release(near);
  }
  lilt_path_morph_release(morph);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *text = strndup((const char *)data, size), *bar = strchr(text, '|');
  if (bar) *bar = '\0';
  lilt_error error = {""};
  lilt_path *paths[] = {lilt_path_new(text, &error), bar ? lilt_path_new(bar + 1, NULL) : NULL};
  assert(paths[0] || explained(&error));
  if (paths[0] && paths[1]) {
    morph_between(paths);
  } else if (paths[0]) {
    measure(paths[0]);
    write_back(paths[0]);
    stroke(paths[0], size);
    // It takes as long as all the rest many times over.
    if (size % 8 == 0) scatter(paths[0], size % 16 == 0);
  }
  lilt_path_release(paths[0]);
  lilt_path_release(paths[1]);
  free(text);
  return 0;
}
