// The inside of a canvas, for the files that draw on it.
#ifndef LILT_CANVAS_STATE_H
#define LILT_CANVAS_STATE_H

#include "atlas.h"
#include "batch.h"
#include "exposure.h"
#include "layer.h"
#include "path/paths.h"
#include "splat.h"
#include "text/glyphs.h"

#include <math.h>

// What a push saves. A point lands on the device at origin + x * x_axis + y * y_axis.
typedef struct lilt_pen {
  lilt_point x_axis, y_axis, origin;
  lilt_point pixel; // how far to go along each axis to be a device pixel away from a line along the other
  double zoom;      // device pixels in a unit, along the longer axis
  float opacity;
  bool additive;
  lilt_bounds clip;
  int layer_count;
} lilt_pen;

struct lilt_canvas {
  lilt_picture back, kept;
  bool off_screen;
  int width, height, draw_calls;
  lilt_pen pen, saved[LILT_MAX_PUSHES];
  int depth;
  lilt_point *scratch;
  size_t scratch_capacity;
  lilt_glyphs glyphs;
  lilt_atlas atlas;
  lilt_paths paths;
  lilt_layers layers;
  lilt_sprites sprites;
  lilt_splat splat;
  lilt_exposure exposure;
  // What scenes keep from frame to frame. The first scene that is drawn sets all three.
  struct lilt_stage *stage;
  void (*sweep_stage)(struct lilt_stage *stage);
  void (*free_stage)(struct lilt_stage *stage);
  lilt_stamp stamp;
  GLuint image_program, show_program, onion_program; // 0 until they are needed
  lilt_batch batch;
};

// Takes up the identity transform, at `density`, with nothing clipped.
void lilt_canvas_reset_pen(lilt_canvas *canvas, double density);

// As lilt_canvas_flush, where no other pass follows.
void lilt_canvas_draw_batch(lilt_canvas *canvas);
// Makes the innermost layer, or else the picture, the target of drawing.
void lilt_canvas_bind(const lilt_canvas *canvas);
// Draws what is batched, and confines OpenGL to the bounds.
void lilt_canvas_scissor(lilt_canvas *canvas, lilt_bounds bounds);
lilt_bounds lilt_bounds_within(lilt_bounds bounds, lilt_bounds limit);
// The rectangle's upright bounds on the device, within the clip.
lilt_bounds lilt_pen_cover(const lilt_pen *pen, lilt_rect rect);
// Narrows the clip to that.
void lilt_canvas_narrow(lilt_canvas *canvas, lilt_rect rect);

static inline lilt_bounds lilt_canvas_extent(const lilt_canvas *canvas) {
  return (lilt_bounds){0, 0, canvas->width, canvas->height};
}

// Room for the four corners of a quad, in order round it. Quads of one shading in a row are one draw call.
static inline lilt_vertex *lilt_canvas_quad_of(lilt_canvas *canvas, lilt_shading shading) {
  lilt_batch *batch = &canvas->batch;
  bool is_same = batch->shading.program == shading.program && batch->shading.texture == shading.texture;
  if (!is_same || batch->quads == LILT_BATCH_QUADS) lilt_canvas_draw_batch(canvas);
  batch->shading = shading;
  return &batch->vertices[4 * (size_t)batch->quads++];
}

static inline lilt_vertex *lilt_canvas_quad(lilt_canvas *canvas) {
  return lilt_canvas_quad_of(canvas, (lilt_shading){0});
}

static inline lilt_affine lilt_pen_transform(const lilt_pen *pen) {
  return (lilt_affine){pen->x_axis.x, pen->x_axis.y, pen->y_axis.x,
                       pen->y_axis.y, pen->origin.x, pen->origin.y};
}

// Keeps a length where floats, and their squares, stay finite.
static inline float lilt_clamp_length(double length) { return (float)lilt_clamp(length, -1e9, 1e9); }

static inline lilt_point lilt_pen_apply(const lilt_pen *pen, double x, double y) {
  return (lilt_point){lilt_clamp_length(pen->origin.x + x * pen->x_axis.x + y * pen->y_axis.x),
                      lilt_clamp_length(pen->origin.y + x * pen->x_axis.y + y * pen->y_axis.y)};
}

// False once a scale has flattened everything.
static inline bool lilt_pen_draws(const lilt_pen *pen) { return pen->pixel.x + pen->pixel.y < 1e9; }

// Premultiplied. Ink without alpha adds to what lies below, so both blend modes share a batch.
static inline lilt_rgba lilt_pen_ink(const lilt_pen *pen, lilt_rgba color) {
  float alpha = color.a * pen->opacity;
  return (lilt_rgba){color.r * alpha, color.g * alpha, color.b * alpha, pen->additive ? 0 : alpha};
}

#endif
