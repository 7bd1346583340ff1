// An outline runs up one side of a line and down the other. Inside a turn it passes through the joint, so it
// is the sum of a rectangle for each segment and a wedge for each join, all wound one way.
#include "stroke.h"

#include <math.h>

typedef struct Stroker {
  const lilt_stroke *style;
  double radius, arc_step;
  lilt_polylines *piece, *out;
} Stroker;

typedef struct Segment {
  lilt_point direction;
  double length;
} Segment;

static Segment segment_between(lilt_point from, lilt_point to) {
  double dx = to.x - from.x, dy = to.y - from.y, length = sqrt(dx * dx + dy * dy);
  return length > 0 ? (Segment){{dx / length, dy / length}, length} : (Segment){{1, 0}, 0};
}

// In radii, along the direction and to its left.
static void add_beside(Stroker *stroker, lilt_point at, lilt_point direction, double along, double across) {
  at.x += stroker->radius * (along * direction.x + across * direction.y);
  at.y += stroker->radius * (along * direction.y - across * direction.x);
  lilt_polylines_add(stroker->out, at, false);
}

static void add_arc(Stroker *stroker, lilt_point at, lilt_point direction, double angle) {
  int steps = (int)ceil(angle / stroker->arc_step);
  for (int i = 1; i < steps; i++)
    add_beside(stroker, at, direction, sin(angle * i / steps), cos(angle * i / steps));
}

static void add_join(Stroker *stroker, const lilt_flat_point *joint, Segment before, Segment after) {
  lilt_point a = before.direction, b = after.direction;
  double cosine = a.x * b.x + a.y * b.y, sine = a.x * b.y - a.y * b.x;
  double lean = sine / (1 + cosine), limit = stroker->style->miter_limit;
  lilt_join join = joint->is_corner ? stroker->style->join : LILT_JOIN_ROUND;
  bool is_inner = sine < 0 && cosine > -1 + 1e-12;
  bool sides_meet = is_inner ? -lean * stroker->radius <= fmin(before.length, after.length) / 2
                             : join == LILT_JOIN_MITER && (1 + cosine) * limit * limit >= 2;
  if (sides_meet) {
    add_beside(stroker, joint->at, a, lean, 1);
    return;
  }
  add_beside(stroker, joint->at, a, 0, 1);
  if (is_inner) lilt_polylines_add(stroker->out, joint->at, false);
  if (!is_inner && join == LILT_JOIN_ROUND) add_arc(stroker, joint->at, a, atan2(fabs(sine), cosine));
  add_beside(stroker, joint->at, b, 0, 1);
}

static void add_cap(Stroker *stroker, lilt_point at, lilt_point direction) {
  double reach = stroker->style->cap == LILT_CAP_SQUARE;
  add_beside(stroker, at, direction, reach, 1);
  if (stroker->style->cap == LILT_CAP_ROUND) add_arc(stroker, at, direction, LILT_PI);
  add_beside(stroker, at, direction, reach, -1);
}

// From `point`, `step` at a time, over `segments` of them.
static void add_side(Stroker *stroker, const lilt_flat_point *point, ptrdiff_t step, size_t segments,
                     bool closed) {
  Segment first = segment_between(point[0].at, point[step].at), before = first;
  for (point += step; segments > 1; segments--, point += step) {
    Segment after = segment_between(point[0].at, point[step].at);
    add_join(stroker, point, before, after);
    before = after;
  }
  if (closed) {
    add_join(stroker, point, before, first);
  } else {
    add_cap(stroker, point->at, before.direction);
  }
}

// A single point has only its caps, which face along `direction`.
static void add_line(Stroker *stroker, const lilt_flat_point *points, size_t count, bool closed,
                     lilt_point direction) {
  lilt_polylines_begin(stroker->out, true);
  if (count == 1) {
    add_cap(stroker, points->at, direction);
    add_cap(stroker, points->at, (lilt_point){-direction.x, -direction.y});
    return;
  }
  add_side(stroker, points, 1, count - 1, closed);
  if (closed) lilt_polylines_begin(stroker->out, true);
  add_side(stroker, points + count - 1, -1, count - 1, closed);
}

static lilt_point point_at(const lilt_flat_point *segment, double distance) {
  double share = (distance - segment[0].distance) / (segment[1].distance - segment[0].distance);
  return lilt_point_lerp(segment[0].at, segment[1].at, lilt_clamp(share, 0, 1));
}

// Pieces come in order, so `*cursor` only moves on, up to the segment before `last`.
static void add_piece(Stroker *stroker, const lilt_flat_point **cursor, const lilt_flat_point *last,
                      double from, double to) {
  const lilt_flat_point *segment = *cursor;
  lilt_polylines *piece = stroker->piece;
  while (segment + 1 < last && segment[1].distance <= from) segment++;
  lilt_polylines_clear(piece);
  lilt_polylines_begin(piece, false);
  lilt_polylines_add(piece, point_at(segment, from), false);
  for (; segment + 1 < last && segment[1].distance < to; segment++)
    lilt_polylines_add(piece, segment[1].at, segment[1].is_corner);
  lilt_polylines_add(piece, point_at(segment, to), false);
  *cursor = segment;
  if (piece->failed) stroker->out->failed = true;
  if (piece->failed) return;
  add_line(stroker, piece->points, piece->point_count, false,
           segment_between(segment[0].at, segment[1].at).direction);
}

static void add_part(Stroker *stroker, const lilt_flat_point *cursor, size_t count, double period,
                     double from, double to) {
  const lilt_stroke *style = stroker->style;
  const lilt_flat_point *last = cursor + count - 1;
  if (period == 0 || style->dash_count == 0) {
    add_piece(stroker, &cursor, last, from, to);
    return;
  }
  double phase = fmod(style->dash_offset, period);
  double start = -(phase < 0 ? phase + period : phase);
  for (size_t i = 0; start <= to && !stroker->out->failed; i = (i + 2) % style->dash_count) {
    double end = start + style->dashes[i];
    bool shows = start == end ? start >= from : end > from && start < to;
    if (shows) add_piece(stroker, &cursor, last, fmax(start, from), fmin(end, to));
    start = end + style->dashes[i + 1];
  }
}

static double length_of(const lilt_polylines *lines, size_t index) {
  return lines->points[lines->lines[index].first + lines->lines[index].count - 1].distance;
}

bool lilt_stroke_outline(const lilt_stroke *stroke, const lilt_polylines *lines, double tolerance,
                         lilt_polylines *piece, lilt_polylines *out, lilt_error *error) {
  assert(stroke->dash_count % 2 == 0 && stroke->from <= stroke->to);
  double radius = stroke->thickness / 2, total = 0, period = 0, passed = 0;
  Stroker stroker = {stroke, radius, lilt_clamp(sqrt(8 * tolerance / radius), 0.004, 1), piece, out};
  for (size_t i = 0; i < lines->line_count; i++) total += length_of(lines, i);
  for (size_t i = 0; i < stroke->dash_count; i++) period += stroke->dashes[i];
  if (period > 0 && total / period * (double)stroke->dash_count / 2 > LILT_MAX_DASHES)
    return LILT_FAIL(error, "a stroke has at most %d dashes", LILT_MAX_DASHES);

  lilt_polylines_clear(out);
  for (size_t i = 0; i < lines->line_count && stroke->from < stroke->to; i++) {
    const lilt_polyline *line = &lines->lines[i];
    const lilt_flat_point *points = lines->points + line->first;
    double length = length_of(lines, i), from = stroke->from * total - passed;
    double to = stroke->to == 1 ? INFINITY : stroke->to * total - passed;
    passed += length;
    if (from <= 0 && to >= length && (period == 0 || line->count == 1)) {
      add_line(&stroker, points, line->count, line->closed, (lilt_point){1, 0});
    } else if (from < length && to > 0) {
      add_part(&stroker, points, line->count, period, fmax(from, 0), fmin(to, length));
    }
  }
  return lilt_polylines_ok(out, error);
}
