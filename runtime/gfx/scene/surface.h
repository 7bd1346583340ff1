// The shaders of meshes: one program for each mix of features, so that none pays for what it lacks.
#ifndef LILT_SURFACE_H
#define LILT_SURFACE_H

#include "gfx/shader.h"

enum {
  LILT_LIT = 1,
  LILT_FACETED = 2,
  LILT_TEXTURED = 4,
  LILT_PAINTED = 8, // it has vertex colours
  LILT_MASKED = 16,
  LILT_SHEER = 32,
  LILT_SHADOW = 64,  // darkness by height, in place of colour
  LILT_TRACED = 128, // a sphere is found by rays, on two triangles
  LILT_ROD = 256,    // a cylinder is, instead
  LILT_EMISSIVE = 512,
  LILT_EMISSION_TEXTURED = 1024,
  LILT_SURFACE_KINDS = 2048,
};

// The attributes of a lilt_copy follow those of a vertex.
enum { LILT_COPY_ATTRIBUTE = 5, LILT_COPY_ATTRIBUTES = 4 };

typedef struct lilt_surface {
  GLuint program;
  GLint view, projection, point_size, pixel, base, cutoff, emission, emissive_image;
} lilt_surface;

bool lilt_surface_open(lilt_surface *surface, unsigned features, lilt_error *error);

#endif
