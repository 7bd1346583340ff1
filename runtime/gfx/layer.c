// Groups that are drawn off screen, and then laid down as one.
#include "state.h"

static bool is_empty(lilt_bounds bounds) {
  return bounds.left >= bounds.right || bounds.top >= bounds.bottom;
}

static lilt_layer *innermost(lilt_canvas *canvas) {
  assert(canvas->layers.count > 0);
  return &canvas->layers.open[canvas->layers.count - 1];
}

void lilt_layer_touch(lilt_canvas *canvas, lilt_bounds bounds) {
  if (canvas->layers.count == 0 || is_empty(bounds)) return;
  lilt_bounds *drawn = &innermost(canvas)->content.drawn;
  if (is_empty(*drawn)) *drawn = bounds;
  if (bounds.left < drawn->left) drawn->left = bounds.left;
  if (bounds.top < drawn->top) drawn->top = bounds.top;
  if (bounds.right > drawn->right) drawn->right = bounds.right;
  if (bounds.bottom > drawn->bottom) drawn->bottom = bounds.bottom;
}

// Only what was drawn before is cleared, so a small layer is cheap.
static bool make_clear(lilt_canvas *canvas, lilt_layer_image *image, lilt_error *error) {
  lilt_picture *picture = &image->picture;
  if (picture->width != canvas->width || picture->height != canvas->height)
    image->drawn = lilt_canvas_extent(canvas);
  bool ok = lilt_picture_resize(picture, canvas->width, canvas->height, error);
  if (ok && !is_empty(image->drawn)) {
    glBindFramebuffer(GL_FRAMEBUFFER, picture->target.framebuffer);
    lilt_canvas_scissor(canvas, image->drawn);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
  }
  image->drawn = (lilt_bounds){0};
  return ok;
}

static bool resume_drawing(lilt_canvas *canvas, bool ok) {
  lilt_canvas_bind(canvas);
  lilt_canvas_scissor(canvas, canvas->pen.clip);
  return ok;
}

bool lilt_canvas_begin_layer(lilt_canvas *canvas, double opacity, double blur, lilt_error *error) {
  lilt_layers *layers = &canvas->layers;
  lilt_pen *pen = &canvas->pen;
  if (layers->count == LILT_MAX_LAYERS)
    return LILT_FAIL(error, "layers and turned clips nest at most %d deep", LILT_MAX_LAYERS);
  lilt_canvas_draw_batch(canvas);
  lilt_layer *layer = &layers->open[layers->count];
  layer->deviation = lilt_clamp(blur * pen->zoom, 0, LILT_MAX_IMAGE_SIDE);
  if (layer->deviation > 0 && !lilt_filter_prepare(canvas, true, error)) return resume_drawing(canvas, false);
  if (!make_clear(canvas, &layer->content, error)) return resume_drawing(canvas, false);
  layer->mask_mode = LILT_UNMASKED;
  layer->ink = lilt_pen_ink(pen, (lilt_rgba){1, 1, 1, (float)lilt_clamp(opacity, 0, 1)});
  layer->clip = pen->clip;
  layers->count++;
  pen->layer_count = layers->count;
  pen->opacity = 1;
  pen->additive = false;
  // What lies outside the clip is blurred into it.
  if (layer->deviation > 0) pen->clip = lilt_canvas_extent(canvas);
  return resume_drawing(canvas, true);
}

bool lilt_canvas_mask(lilt_canvas *canvas, lilt_mask_mode mode, lilt_error *error) {
  if (canvas->layers.count == 0)
    return LILT_FAIL(error, "the layer has been popped while its mask was drawn");
  lilt_layer *layer = innermost(canvas);
  lilt_canvas_draw_batch(canvas);
  if (!lilt_filter_prepare(canvas, false, error) || !make_clear(canvas, &layer->mask, error))
    return resume_drawing(canvas, false);
  lilt_layer_image drawn = layer->content;
  layer->content = layer->mask;
  layer->mask = drawn;
  layer->mask_mode = mode;
  layer->clip = lilt_bounds_within(layer->mask.drawn, layer->clip);
  if (layer->deviation == 0) canvas->pen.clip = lilt_bounds_within(layer->clip, canvas->pen.clip);
  return resume_drawing(canvas, true);
}

void lilt_layer_end(lilt_canvas *canvas) {
  lilt_canvas_draw_batch(canvas);
  const lilt_layer *layer = innermost(canvas);
  canvas->layers.count--;
  lilt_bounds shown = lilt_bounds_within(lilt_filter_reach(canvas, layer), layer->clip);
  lilt_canvas_bind(canvas);
  if (is_empty(layer->content.drawn) || is_empty(shown)) return;
  if (layer->deviation > 0 || layer->mask_mode != LILT_UNMASKED) {
    lilt_filter_draw(canvas, layer, shown);
  } else {
    lilt_canvas_scissor(canvas, shown);
    lilt_stamp_draw(&canvas->stamp, layer->content.picture.target.texture, layer->ink, 0);
  }
  canvas->draw_calls++;
  lilt_layer_touch(canvas, shown);
}

// A turned rectangle is the mask of a layer that leaves the opacity and the blending to what is drawn in it.
bool lilt_canvas_clip(lilt_canvas *canvas, lilt_rect rect, lilt_error *error) {
  lilt_pen *pen = &canvas->pen, outer = *pen;
  double slack = 1e-9 * pen->zoom;
  bool is_upright = fabs(pen->x_axis.y) + fabs(pen->y_axis.x) <= slack ||
                    fabs(pen->x_axis.x) + fabs(pen->y_axis.y) <= slack;
  if (is_upright) {
    lilt_canvas_narrow(canvas, rect);
    return true;
  }
  if (!lilt_canvas_begin_layer(canvas, 1, 0, error)) return false;
  innermost(canvas)->ink = LILT_WHITE;
  lilt_canvas_box(canvas, (lilt_box){.rect = rect}, LILT_WHITE);
  pen->opacity = outer.opacity;
  pen->additive = outer.additive;
  return lilt_canvas_mask(canvas, LILT_MASK_ALPHA, error);
}

void lilt_layers_close(lilt_layers *layers) {
  for (int i = 0; i < LILT_MAX_LAYERS; i++) {
    lilt_picture_close(&layers->open[i].content.picture);
    lilt_picture_close(&layers->open[i].mask.picture);
  }
  for (int i = 0; i < 2; i++) lilt_picture_close(&layers->scratch[i]);
  glDeleteProgram(layers->filter_program);
}
