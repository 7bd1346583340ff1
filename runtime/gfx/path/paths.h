// What a canvas keeps for drawing paths.
#ifndef LILT_PATHS_H
#define LILT_PATHS_H

#include "gfx/batch.h"
#include "raster.h"

enum { LILT_CACHED_SHAPES = 16384, LILT_CACHED_STRIPS = 1 << 18 };

// A strip, with the place of its coverage in the atlas.
typedef struct lilt_stored_strip {
  int16_t x, y, width, height, u, v;
  bool is_solid;
} lilt_stored_strip;

// All that decides a shape's coverage. It has no padding, so that it can be hashed and compared whole.
typedef struct lilt_shape_key {
  uint64_t path; // its serial, or 0 in a free slot
  uint64_t style;
  lilt_affine to_device;
  int32_t width, height;
} lilt_shape_key;

typedef struct lilt_cached_shape {
  lilt_shape_key key;
  uint32_t first, count; // of the strips
} lilt_cached_shape;

// Starts zeroed. The cache lasts as long as the atlas's generation.
typedef struct lilt_paths {
  lilt_polylines flat, piece, outline;
  lilt_raster raster;
  uint64_t generation;
  uint64_t rasterized; // counts the shapes that were not in the cache
  size_t shape_count, strip_count;
  lilt_cached_shape shapes[LILT_CACHED_SHAPES];
  lilt_stored_strip strips[LILT_CACHED_STRIPS];
  GLuint gradient_program; // 0 until it is needed
} lilt_paths;

void lilt_paths_close(lilt_paths *paths);
// Draws what is batched, and sets up the shading that paints the gradient.
bool lilt_gradient_use(lilt_canvas *canvas, const lilt_gradient *gradient, lilt_shading *shading,
                       lilt_error *error);

#endif
