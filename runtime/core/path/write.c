// A path as SVG path data.
#include "core/text.h"
#include "path.h"

#include <math.h>

static bool is_line(const lilt_point *curve) {
  double slack = 1e-12 * (fabs(curve[0].x) + fabs(curve[0].y) + fabs(curve[3].x) + fabs(curve[3].y));
  for (int i = 1; i < 3; i++) {
    lilt_point even = lilt_point_lerp(curve[0], curve[3], i / 3.0);
    if (hypot(curve[i].x - even.x, curve[i].y - even.y) > slack) return false;
  }
  return true;
}

static void add_command(lilt_text *text, const char *letter, const lilt_point *points, int count,
                        int decimals) {
  for (int i = 0; i < count; i++) {
    lilt_text_add(text, i == 0 ? letter : " ");
    lilt_text_add_number(text, points[i].x, decimals);
    lilt_text_add(text, " ");
    lilt_text_add_number(text, points[i].y, decimals);
  }
}

char *lilt_path_to_svg(const lilt_path *path, int decimals, lilt_error *error) {
  if (!lilt_require_within(decimals, "decimals", 0, LILT_MAX_PATH_DECIMALS, error)) return NULL;
  lilt_text text = {0};
  lilt_text_add(&text, "");
  for (size_t c = 0; c < path->contour_count; c++) {
    const lilt_contour *contour = &path->contours[c];
    const lilt_point *curve = path->points + contour->first;
    add_command(&text, "M", curve, 1, decimals);
    for (size_t left = contour->curve_count; left > 0; left--, curve += 3) {
      if (!is_line(curve)) {
        add_command(&text, "C", curve + 1, 3, decimals);
      } else if (left > 1 || !contour->closed) {
        add_command(&text, "L", curve + 3, 1, decimals);
      }
    }
    if (contour->closed) lilt_text_add(&text, "Z");
  }
  if (lilt_text_ok(&text, error)) return text.chars;
  lilt_free(text.chars);
  return NULL;
}
