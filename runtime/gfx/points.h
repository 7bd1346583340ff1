// What drawing a buffer's points needs. It is made on first use.
#ifndef LILT_POINTS_H
#define LILT_POINTS_H

#include "canvas.h"
#include "shader.h"

// A radius in pixels. Larger discs are drawn as circles, which a transform can stretch.
enum { LILT_LARGEST_DOT = 8 };
enum { LILT_DOT_X, LILT_DOT_Y, LILT_DOT_RADIUS, LILT_DOT_RED, LILT_DOT_PLANES = LILT_DOT_RED + 4 };

// A small disc. It covers a pixel at distance d by strength * clamp(reach - d, 0, 1).
typedef struct lilt_disc {
  float reach, strength;
} lilt_disc;

typedef struct lilt_dots {
  const float *planes[LILT_DOT_PLANES]; // a missing plane is all ones
  size_t count;
  float scale; // from the plane's radii to pixels
  lilt_rgba ink;
} lilt_dots;

// Discs under a pixel wide would flicker between pixels, so they keep that size and give up ink instead. The
// twelfth is the area that the soft edge adds.
static inline lilt_disc lilt_disc_of(float radius) {
  float drawn = radius > 0.5f ? radius : 0.5f;
  return (lilt_disc){drawn + 0.5f, radius * radius / (drawn * drawn + 1.0f / 12)};
}

// Starts zeroed.
typedef struct lilt_sprites {
  GLuint program, array, buffer;
  GLint to_window, viewport, scale, ink;
} lilt_sprites;

void lilt_sprites_close(lilt_sprites *sprites);

#endif
