// The grid, which fades away from the camera's focus, and the shadow of what is close above it.
#ifndef LILT_GROUND_H
#define LILT_GROUND_H

#include "meshes.h"
#include "multisample.h"

// Starts zeroed.
typedef struct lilt_shadow {
  GLuint blur, array;
  GLint step;
  lilt_target maps[2]; // the first has the result
  double x, z, reach;  // the middle of the square that it covers, and half of its side
} lilt_shadow;

// Starts zeroed.
typedef struct lilt_ground {
  GLuint program, array;
  GLint view, projection, disc, cells, shade, fine, tint;
} lilt_ground;

// Whether the queue has a shadow that is cheap enough to draw.
bool lilt_shadow_pays(const lilt_queue *queue, const lilt_extent *extent);
// For meshes whose shadow pays. Leaves the canvas bound.
bool lilt_shadow_cast(lilt_shadow *shadow, lilt_canvas *canvas, lilt_meshes *meshes, const lilt_view *view,
                      const lilt_extent *extent, double ground, lilt_error *error);
void lilt_shadow_close(lilt_shadow *shadow);

bool lilt_ground_open(lilt_ground *ground, lilt_error *error);
// `shadow` may be NULL.
void lilt_ground_draw(const lilt_ground *ground, const lilt_grid *grid, const lilt_shadow *shadow,
                      const lilt_view *view, const lilt_lens *lens);
void lilt_ground_close(lilt_ground *ground);

#endif
