// Quads on their way to a shader. The usual one draws rounded boxes from their distance field, and glyphs and
// paths from the atlas.
#ifndef LILT_BATCH_H
#define LILT_BATCH_H

#include "canvas.h"
#include "shader.h"

enum { LILT_BATCH_QUADS = 16384 };

// For an image, u, v and the radius are in half heights.
typedef struct lilt_image_vertex {
  float aspect, radius, level;
  float cell[4]; // left, top, right and bottom, in the bitmap's pixels
} lilt_image_vertex;

typedef struct lilt_vertex {
  float x, y; // device pixels
  float u, v; // from the box's centre, or in the atlas
  union {
    struct {
      float half_width, half_height, radius;
      float band; // how far inwards from the edge the ink reaches
      float blur;
      float glyph, dither; // 0 or 1
    };
    lilt_image_vertex image;
  };
  lilt_rgba ink; // premultiplied
} lilt_vertex;

// Zero stands for the usual shader, and for the atlas.
typedef struct lilt_shading {
  GLuint program, texture;
} lilt_shading;

// A vertex shader for other programs too, which need its uniform `viewport`.
extern const char lilt_batch_vertex_source[];
// How a fragment shader that follows it begins.
#define LILT_BATCH_VARYINGS                                                                                  \
  "in vec2 local; in vec4 ink; flat in vec4 box; flat in vec3 look; out vec4 color;\n"

typedef struct lilt_batch {
  GLuint program, array, vertex_buffer, index_buffer;
  lilt_shading shading;
  lilt_vertex vertices[LILT_BATCH_QUADS * 4];
  int quads;
} lilt_batch;

bool lilt_batch_open(lilt_batch *batch, lilt_error *error);
void lilt_batch_close(lilt_batch *batch);
void lilt_batch_draw(lilt_batch *batch, GLuint atlas, int width, int height);

#endif
