// What a canvas keeps for its layers.
#ifndef LILT_LAYER_H
#define LILT_LAYER_H

#include "picture.h"

// A picture of the canvas's size, which is clear outside `drawn`.
typedef struct lilt_layer_image {
  lilt_picture picture;
  lilt_bounds drawn;
} lilt_layer_image;

typedef struct lilt_layer {
  lilt_layer_image content, mask;
  lilt_mask_mode mask_mode;
  lilt_rgba ink;
  double deviation; // of its blur, in device pixels
  lilt_bounds clip; // outside it
} lilt_layer;

// Starts zeroed.
typedef struct lilt_layers {
  lilt_layer open[LILT_MAX_LAYERS];
  int count;
  lilt_picture scratch[2]; // for blurring
  GLuint filter_program;   // 0 until it is needed
} lilt_layers;

// Lays the innermost layer on what lies below it.
void lilt_layer_end(lilt_canvas *canvas);
// Notes that the innermost layer, if there is one, has been drawn on there.
void lilt_layer_touch(lilt_canvas *canvas, lilt_bounds bounds);
void lilt_layers_close(lilt_layers *layers);

// ---- filter.c

bool lilt_filter_prepare(lilt_canvas *canvas, bool blurs, lilt_error *error);
// Blurs and masks a layer that has just been closed, and lays it within `shown` on what is now the target.
void lilt_filter_draw(lilt_canvas *canvas, const lilt_layer *layer, lilt_bounds shown);
// The content's bounds, widened by the blur.
lilt_bounds lilt_filter_reach(const lilt_canvas *canvas, const lilt_layer *layer);

#endif
