// OpenGL's copies of meshes and images, kept by id for as long as they are drawn.
#ifndef LILT_CACHE_H
#define LILT_CACHE_H

#include "core/scene/mesh.h"
#include "gfx/shader.h"

// The arrays of a primitive, as they follow each other in its buffer. The first five are attributes.
enum {
  LILT_AT_POSITIONS,
  LILT_AT_NORMALS,
  LILT_AT_UVS,
  LILT_AT_EMISSIVE_UVS,
  LILT_AT_COLORS,
  LILT_AT_INDICES,
  LILT_AT_END
};

typedef struct lilt_cached {
  uint64_t id;
  size_t part; // a mesh's primitive, or SIZE_MAX for an image
  size_t bytes;
  unsigned idle_frames;
  GLuint name;     // a buffer or a texture
  bool broken;     // an image that cannot be decoded, and so has no name
  float center[3]; // of a primitive
} lilt_cached;

// Starts zeroed.
typedef struct lilt_cache {
  lilt_cached *entries; // in the order of id and part
  size_t count, capacity;
} lilt_cache;

// What these return holds until the next call.
const lilt_cached *lilt_cache_primitive(lilt_cache *cache, const lilt_mesh *mesh, size_t part,
                                        lilt_error *error);
// An image that cannot be decoded is no failure, but a warning on standard error.
const lilt_cached *lilt_cache_image(lilt_cache *cache, const lilt_image *image, lilt_error *error);
// Once a frame, drops what is no longer drawn.
void lilt_cache_sweep(lilt_cache *cache);
void lilt_cache_close(lilt_cache *cache);

// Where each array begins in a primitive's buffer, in bytes. One that is missing takes no room.
void lilt_primitive_layout(const lilt_primitive *primitive, size_t offsets[LILT_AT_END + 1]);
// The middle of the box round points of three floats.
void lilt_points_center(const float *points, size_t count, float center[3]);

#endif
