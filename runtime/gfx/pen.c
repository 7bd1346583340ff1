// The transform, opacity, blending and clip, and their stack.
#include "state.h"

#include <string.h>

static void set_axes(lilt_pen *pen, lilt_point x, lilt_point y) {
  double area = fabs(x.x * y.y - x.y * y.x), x_length = hypot(x.x, x.y), y_length = hypot(y.x, y.y);
  pen->x_axis = x;
  pen->y_axis = y;
  pen->pixel = area > 0 ? (lilt_point){y_length / area, x_length / area} : (lilt_point){INFINITY, INFINITY};
  pen->zoom = fmax(x_length, y_length);
}

lilt_bounds lilt_bounds_within(lilt_bounds bounds, lilt_bounds limit) {
  return (lilt_bounds){(int)lilt_clamp(bounds.left, limit.left, limit.right),
                       (int)lilt_clamp(bounds.top, limit.top, limit.bottom),
                       (int)lilt_clamp(bounds.right, limit.left, limit.right),
                       (int)lilt_clamp(bounds.bottom, limit.top, limit.bottom)};
}

void lilt_canvas_scissor(lilt_canvas *canvas, lilt_bounds clip) {
  lilt_canvas_draw_batch(canvas);
  glScissor(clip.left, canvas->height - clip.bottom, clip.right - clip.left, clip.bottom - clip.top);
}

void lilt_canvas_reset_pen(lilt_canvas *canvas, double density) {
  canvas->depth = 0;
  canvas->pen = (lilt_pen){.opacity = 1, .clip = {0, 0, canvas->width, canvas->height}};
  set_axes(&canvas->pen, (lilt_point){density, 0}, (lilt_point){0, density});
  lilt_canvas_scissor(canvas, canvas->pen.clip);
}

bool lilt_canvas_push(lilt_canvas *canvas) {
  if (canvas->depth == LILT_MAX_PUSHES) return false;
  canvas->saved[canvas->depth++] = canvas->pen;
  return true;
}

bool lilt_canvas_pop(lilt_canvas *canvas) {
  if (canvas->depth == 0) return false;
  const lilt_pen *saved = &canvas->saved[--canvas->depth];
  bool ends_layers = canvas->layers.count > saved->layer_count;
  while (canvas->layers.count > saved->layer_count) lilt_layer_end(canvas);
  if (ends_layers || memcmp(&saved->clip, &canvas->pen.clip, sizeof saved->clip) != 0)
    lilt_canvas_scissor(canvas, saved->clip);
  canvas->pen = *saved;
  return true;
}

int lilt_canvas_depth(const lilt_canvas *canvas) { return canvas->depth; }

void lilt_canvas_translate(lilt_canvas *canvas, double x, double y) {
  lilt_pen *pen = &canvas->pen;
  pen->origin.x += x * pen->x_axis.x + y * pen->y_axis.x;
  pen->origin.y += x * pen->x_axis.y + y * pen->y_axis.y;
}

void lilt_canvas_transform(lilt_canvas *canvas, lilt_affine transform) {
  lilt_affine m = lilt_affine_multiply(lilt_pen_transform(&canvas->pen), transform);
  canvas->pen.origin = (lilt_point){m.e, m.f};
  set_axes(&canvas->pen, (lilt_point){m.a, m.b}, (lilt_point){m.c, m.d});
}

void lilt_canvas_rotate(lilt_canvas *canvas, double angle) {
  lilt_canvas_transform(canvas, (lilt_affine){cos(angle), sin(angle), -sin(angle), cos(angle), 0, 0});
}

void lilt_canvas_scale(lilt_canvas *canvas, double x, double y) {
  lilt_canvas_transform(canvas, (lilt_affine){x, 0, 0, y, 0, 0});
}

void lilt_canvas_opacity(lilt_canvas *canvas, double opacity) {
  canvas->pen.opacity *= (float)lilt_clamp(opacity, 0, 1);
}

void lilt_canvas_additive(lilt_canvas *canvas, bool additive) { canvas->pen.additive = additive; }

lilt_affine lilt_canvas_placement(const lilt_canvas *canvas, lilt_bounds *clip) {
  *clip = canvas->pen.clip;
  return lilt_pen_transform(&canvas->pen);
}

bool lilt_canvas_is_plain(const lilt_canvas *canvas) {
  return canvas->pen.opacity == 1 && !canvas->pen.additive;
}

lilt_bounds lilt_pen_cover(const lilt_pen *pen, lilt_rect rect) {
  lilt_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
  for (int corner = 0; corner < 4; corner++) {
    lilt_point p =
        lilt_pen_apply(pen, rect.x + (corner & 1 ? rect.width : 0), rect.y + (corner & 2 ? rect.height : 0));
    low = (lilt_point){fmin(low.x, p.x), fmin(low.y, p.y)};
    high = (lilt_point){fmax(high.x, p.x), fmax(high.y, p.y)};
  }
  lilt_bounds bounds = {(int)round(low.x), (int)round(low.y), (int)round(high.x), (int)round(high.y)};
  return lilt_bounds_within(bounds, pen->clip);
}

void lilt_canvas_narrow(lilt_canvas *canvas, lilt_rect rect) {
  canvas->pen.clip = lilt_pen_cover(&canvas->pen, rect);
  lilt_canvas_scissor(canvas, canvas->pen.clip);
}
