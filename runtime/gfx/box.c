// Rounded boxes: rectangles, circles, outlines, shadows and gradients.
#include "state.h"

// NULL if there is nothing to draw.
static lilt_vertex *add_box(lilt_canvas *canvas, const lilt_box *box, lilt_rgba ink) {
  const lilt_pen *pen = &canvas->pen;
  double half_width = fabs(box->rect.width) / 2, half_height = fabs(box->rect.height) / 2;
  double half_least = half_width < half_height ? half_width : half_height;
  if (!(half_least > 0) || !lilt_pen_draws(pen)) return NULL;

  double x = box->rect.x + box->rect.width / 2, y = box->rect.y + box->rect.height / 2;
  double blur = lilt_clamp(box->blur, 0, 1e9);
  double reach_x = half_width + blur + pen->pixel.x / 2, reach_y = half_height + blur + pen->pixel.y / 2;
  lilt_vertex vertex = {
      .half_width = lilt_clamp_length(half_width),
      .half_height = lilt_clamp_length(half_height),
      .radius = lilt_clamp_length(lilt_clamp(box->radius, 0, half_least)),
      .band =
          lilt_clamp_length(box->outline > 0 && box->outline < half_least ? box->outline : 2 * half_least),
      .blur = (float)blur,
      .dither = blur > 0 ? 1 : 0,
      .ink = ink,
  };
  lilt_vertex *quad = lilt_canvas_quad(canvas);
  for (int corner = 0; corner < 4; corner++) {
    double u = corner == 1 || corner == 2 ? reach_x : -reach_x, v = corner >= 2 ? reach_y : -reach_y;
    lilt_point place = lilt_pen_apply(pen, x + u, y + v);
    quad[corner] = vertex;
    quad[corner].x = (float)place.x;
    quad[corner].y = (float)place.y;
    quad[corner].u = lilt_clamp_length(u);
    quad[corner].v = lilt_clamp_length(v);
  }
  return quad;
}

void lilt_canvas_box(lilt_canvas *canvas, lilt_box box, lilt_rgba color) {
  add_box(canvas, &box, lilt_pen_ink(&canvas->pen, color));
}

void lilt_canvas_gradient(lilt_canvas *canvas, lilt_box box, lilt_rgba from, lilt_rgba to, double angle) {
  lilt_rgba a = lilt_pen_ink(&canvas->pen, from), b = lilt_pen_ink(&canvas->pen, to);
  lilt_vertex *quad = add_box(canvas, &box, a);
  if (!quad) return;
  double c = cos(angle), s = sin(angle);
  double span = fabs(box.rect.width * c) + fabs(box.rect.height * s);
  for (lilt_vertex *corner = quad; corner < quad + 4; corner++) {
    float t = lilt_clamp_length(0.5 + (corner->u * c + corner->v * s) / span);
    corner->ink = (lilt_rgba){a.r + (b.r - a.r) * t, a.g + (b.g - a.g) * t, a.b + (b.b - a.b) * t,
                              a.a + (b.a - a.a) * t};
    corner->dither = 1;
  }
}
