// Each segment is a capsule. Neighbours are cut apart along the bisector of their joint, so a translucent
// line does not darken there.
#include "state.h"

typedef struct segment {
  lilt_point from, to, direction;
  double length; // 0 stands for no segment
} segment;

typedef struct stroke {
  double radius, reach;
  lilt_rgba ink;
} stroke;

static segment join_points(lilt_point from, lilt_point to) {
  double dx = to.x - from.x, dy = to.y - from.y, length = sqrt(dx * dx + dy * dy);
  if (!(length > 1e-9)) return (segment){from, from, {1, 0}, 0};
  return (segment){from, to, {dx / length, dy / length}, length};
}

// The first segment with a length from points[*index] on, which moves to its end.
static segment next_segment(const lilt_point *points, size_t count, size_t *index) {
  segment found = join_points(points[*index], points[*index]);
  while (found.length == 0 && *index + 1 < count) found = join_points(found.from, points[++*index]);
  return found;
}

// How far the cut between two segments leans along them. False where they must overlap instead: at an end, or
// at a turn too sharp for their lengths.
static bool find_cut(const segment *a, const segment *b, double reach, double *lean) {
  double cosine = a->direction.x * b->direction.x + a->direction.y * b->direction.y;
  double sine = a->direction.x * b->direction.y - a->direction.y * b->direction.x;
  if (a->length == 0 || b->length == 0 || cosine < -0.99) return false;
  *lean = reach * sine / (1 + cosine);
  return fabs(*lean) <= fmin(a->length, b->length);
}

static void add_segment(lilt_canvas *canvas, const stroke *style, const segment *before, const segment *this,
                        const segment *after) {
  lilt_vertex *quad = lilt_canvas_quad(canvas);
  for (int end = 0; end < 2; end++) {
    double lean = 0, outwards = end ? 1 : -1;
    bool cut = find_cut(end ? this : before, end ? after : this, style->reach, &lean);
    lilt_point joint = end ? this->to : this->from, d = this->direction;
    for (int side = 0; side < 2; side++) {
      double sign = side == end ? 1 : -1;
      double along = outwards * (cut ? -sign * lean : style->reach), across = sign * style->reach;
      lilt_point place = lilt_pen_apply(&canvas->pen, joint.x + along * d.x - across * d.y,
                                        joint.y + along * d.y + across * d.x);
      quad[2 * end + side] = (lilt_vertex){
          .x = (float)place.x,
          .y = (float)place.y,
          .u = lilt_clamp_length(outwards * this->length / 2 + along),
          .v = lilt_clamp_length(across),
          .half_width = lilt_clamp_length(this->length / 2 + style->radius),
          .half_height = lilt_clamp_length(style->radius),
          .radius = lilt_clamp_length(style->radius),
          .band = lilt_clamp_length(2 * style->radius),
          .ink = style->ink,
      };
    }
  }
}

void lilt_canvas_polyline(lilt_canvas *canvas, const lilt_point *points, size_t count, double width,
                          lilt_rgba color) {
  const lilt_pen *pen = &canvas->pen;
  if (count == 0 || !(width > 0) || !lilt_pen_draws(pen)) return;
  stroke style = {width / 2, width / 2 + 0.6 * fmax(pen->pixel.x, pen->pixel.y), lilt_pen_ink(pen, color)};

  size_t index = 0;
  segment before = {0}, this = next_segment(points, count, &index), beyond_last = {0};
  if (count > 3 && join_points(points[count - 1], points[0]).length == 0) {
    before = join_points(points[count - 2], points[count - 1]);
    if (before.length > 0) beyond_last = this;
  }
  do {
    segment after = next_segment(points, count, &index);
    add_segment(canvas, &style, &before, &this, after.length > 0 ? &after : &beyond_last);
    before = this;
    this = after;
  } while (this.length > 0);
}
