// A canvas's life, and its frames.
#include "bitmap.h"
#include "state.h"

#include <string.h>

static const lilt_rgba background = {16 / 255.0f, 20 / 255.0f, 24 / 255.0f, 1};

lilt_canvas *lilt_canvas_new(lilt_error *error) {
  lilt_canvas *canvas = lilt_allocate(1, sizeof *canvas, error);
  if (!canvas) return NULL;
  if (lilt_batch_open(&canvas->batch, error) && lilt_stamp_open(&canvas->stamp, error)) return canvas;
  lilt_canvas_free(canvas);
  return NULL;
}

void lilt_canvas_free(lilt_canvas *canvas) {
  if (!canvas) return;
  lilt_picture_close(&canvas->back);
  lilt_picture_close(&canvas->kept);
  lilt_bitmaps_close();
  glDeleteProgram(canvas->image_program);
  glDeleteProgram(canvas->show_program);
  glDeleteProgram(canvas->onion_program);
  lilt_stamp_close(&canvas->stamp);
  lilt_batch_close(&canvas->batch);
  lilt_sprites_close(&canvas->sprites);
  lilt_splat_close(&canvas->splat);
  lilt_exposure_close(&canvas->exposure);
  if (canvas->stage) canvas->free_stage(canvas->stage);
  lilt_atlas_close(&canvas->atlas);
  lilt_paths_close(&canvas->paths);
  lilt_layers_close(&canvas->layers);
  lilt_free(canvas->scratch);
  lilt_free(canvas);
}

void lilt_canvas_bind(const lilt_canvas *canvas) {
  const lilt_layers *layers = &canvas->layers;
  GLuint framebuffer = canvas->off_screen ? canvas->back.target.framebuffer : 0;
  if (layers->count > 0) framebuffer = layers->open[layers->count - 1].content.picture.target.framebuffer;
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glViewport(0, 0, canvas->width, canvas->height);
  glEnable(GL_SCISSOR_TEST);
}

static void begin(lilt_canvas *canvas, bool off_screen, int width, int height, double density) {
  canvas->off_screen = off_screen;
  canvas->width = width;
  canvas->height = height;
  lilt_canvas_bind(canvas);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  lilt_canvas_reset_pen(canvas, density);
}

bool lilt_canvas_begin(lilt_canvas *canvas, int width, int height, double density, lilt_error *error) {
  if (!lilt_picture_resize(&canvas->back, width, height, error)) return false;
  begin(canvas, true, width, height, density);
  canvas->draw_calls = 0;
  lilt_bitmaps_sweep();
  if (canvas->stage) canvas->sweep_stage(canvas->stage);
  lilt_canvas_clear(canvas, background);
  return true;
}

void lilt_canvas_begin_window(lilt_canvas *canvas, int width, int height, double density) {
  begin(canvas, false, width, height, density);
}

void lilt_canvas_show_kept(lilt_canvas *canvas) {
  const lilt_picture *kept = &canvas->kept;
  int width = canvas->width, height = canvas->height;
  if (kept->width != width || kept->height != height) lilt_canvas_clear(canvas, background);
  if (!kept->target.framebuffer) return;
  glDisable(GL_BLEND);
  lilt_canvas_scissor(canvas,
                      lilt_bounds_within((lilt_bounds){0, 0, kept->width, kept->height}, canvas->pen.clip));
  lilt_stamp_draw(&canvas->stamp, kept->target.texture, LILT_WHITE, height - kept->height);
  lilt_canvas_scissor(canvas, canvas->pen.clip);
  glEnable(GL_BLEND);
}

void lilt_canvas_end(lilt_canvas *canvas, bool keep) {
  while (canvas->layers.count > 0) lilt_layer_end(canvas);
  lilt_canvas_draw_batch(canvas);
  lilt_canvas_end_text(canvas);
  if (!keep || !canvas->off_screen) return;
  lilt_picture former = canvas->kept;
  canvas->kept = canvas->back;
  canvas->back = former;
}

static lilt_bounds batch_bounds(const lilt_canvas *canvas) {
  lilt_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
  for (int i = 0; i < 4 * canvas->batch.quads; i++) {
    const lilt_vertex *vertex = &canvas->batch.vertices[i];
    low = (lilt_point){fmin(low.x, vertex->x), fmin(low.y, vertex->y)};
    high = (lilt_point){fmax(high.x, vertex->x), fmax(high.y, vertex->y)};
  }
  return (lilt_bounds){(int)lilt_clamp(low.x, 0, canvas->width), (int)lilt_clamp(low.y, 0, canvas->height),
                       (int)lilt_clamp(ceil(high.x), 0, canvas->width),
                       (int)lilt_clamp(ceil(high.y), 0, canvas->height)};
}

void lilt_canvas_draw_batch(lilt_canvas *canvas) {
  if (!canvas->batch.quads) return;
  if (canvas->layers.count > 0) lilt_layer_touch(canvas, batch_bounds(canvas));
  lilt_batch_draw(&canvas->batch, lilt_atlas_upload(&canvas->atlas), canvas->width, canvas->height);
  canvas->draw_calls++;
}

void lilt_canvas_flush(lilt_canvas *canvas) {
  lilt_canvas_draw_batch(canvas);
  lilt_layer_touch(canvas, canvas->pen.clip);
}

int lilt_canvas_draw_calls(const lilt_canvas *canvas) {
  return canvas->draw_calls + (canvas->batch.quads > 0);
}

void lilt_canvas_clear(lilt_canvas *canvas, lilt_rgba color) {
  canvas->batch.quads = 0; // They share the clip, so all of them would be painted over.
  lilt_layer_touch(canvas, canvas->pen.clip);
  glClearColor(color.r * color.a, color.g * color.a, color.b * color.a, color.a);
  glClear(GL_COLOR_BUFFER_BIT);
}

lilt_point *lilt_canvas_scratch(lilt_canvas *canvas, size_t count, lilt_error *error) {
  bool ok =
      lilt_reserve(&canvas->scratch, &canvas->scratch_capacity, count + 1, sizeof *canvas->scratch, error);
  return ok ? canvas->scratch : NULL;
}

static void unpremultiply(uint8_t *pixel) {
  // Additive ink can be brighter than its alpha.
  for (int c = 0; c < 3; c++)
    if (pixel[c] > pixel[3]) pixel[3] = pixel[c];
  for (int c = 0; c < 3 && pixel[3]; c++) pixel[c] = (uint8_t)((pixel[c] * 255 + pixel[3] / 2) / pixel[3]);
}

uint8_t *lilt_canvas_read(lilt_canvas *canvas, int *width, int *height, lilt_error *error) {
  const lilt_picture *kept = &canvas->kept;
  if (!kept->target.framebuffer) {
    lilt_set_error(error, "nothing has been drawn yet");
    return NULL;
  }
  size_t stride = (size_t)kept->width * 4, rows = kept->height;
  uint8_t *pixels = lilt_allocate(rows + 1, stride, error);
  if (!pixels) return NULL;
  glBindFramebuffer(GL_READ_FRAMEBUFFER, kept->target.framebuffer);
  glReadPixels(0, 0, kept->width, kept->height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  uint8_t *spare = pixels + rows * stride;
  for (uint8_t *top = pixels, *bottom = spare - stride; top < bottom; top += stride, bottom -= stride) {
    memcpy(spare, top, stride);
    memcpy(top, bottom, stride);
    memcpy(bottom, spare, stride);
  }
  for (uint8_t *pixel = pixels; pixel < spare; pixel += 4)
    if (pixel[3] < 255) unpremultiply(pixel);
  *width = kept->width;
  *height = kept->height;
  return pixels;
}
