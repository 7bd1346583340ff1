// Triangles with their material, morph targets and skin weights, laid out as in glTF.
#ifndef LILT_MESH_H
#define LILT_MESH_H

#include "core/base.h"

// WebP can pack any number of pixels into a few bytes. An image may have the free ones, and so many for each
// byte, which is about the most that a PNG reaches.
enum { LILT_WEBP_FREE_PIXELS = 4096 * 4096, LILT_WEBP_PIXELS_IN_A_BYTE = 8192 };

// A PNG, JPEG or WebP file, still encoded. Only drawing decodes it.
typedef struct lilt_image {
  size_t references;
  uint64_t id; // never used again, so that a cache can be keyed on it
  char *name;  // for messages
  unsigned char *bytes;
  size_t size;
} lilt_image;

typedef enum lilt_wrap { LILT_REPEAT, LILT_CLAMP_TO_EDGE, LILT_MIRRORED_REPEAT } lilt_wrap;
typedef enum lilt_alpha { LILT_OPAQUE, LILT_MASK, LILT_BLEND } lilt_alpha;
typedef enum lilt_topology { LILT_TRIANGLES, LILT_LINES, LILT_POINTS } lilt_topology;

// The textures of a material. Each multiplies a colour.
typedef enum lilt_map { LILT_BASE_MAP, LILT_EMISSIVE_MAP, LILT_MAP_COUNT } lilt_map;

typedef struct lilt_sampled_image {
  lilt_image *image; // sRGB; may be NULL
  lilt_wrap wrap[2];
  bool nearest;
} lilt_sampled_image;

typedef struct lilt_material {
  float color[4], emission[3]; // linear
  lilt_sampled_image maps[LILT_MAP_COUNT];
  lilt_alpha alpha;
  float cutoff;
  bool double_sided, unlit;
  bool emission_is_mapped; // so that without its image nothing glows, rather than everything
} lilt_material;

// What a weight of 1 adds, three floats a vertex. Either may be NULL.
typedef struct lilt_morph {
  float *positions, *normals;
} lilt_morph;

// Owns its arrays, which come from lilt_allocate. All but `positions` and `indices` may be NULL.
typedef struct lilt_primitive {
  lilt_topology topology;
  size_t vertex_count, index_count;
  float *positions, *normals; // three a vertex; without normals, shading is flat
  float *uvs[LILT_MAP_COUNT]; // two a vertex
  float *colors;              // four a vertex, linear
  uint32_t *indices;          // each below vertex_count
  size_t influences;          // joints a vertex
  uint16_t *joints;           // one that the skin lacks has no effect
  float *weights;
  lilt_morph *morphs; // the mesh's morph_count of them
  lilt_material material;
} lilt_primitive;

// Filled in by its maker, and then never changed, but for its box.
typedef struct lilt_mesh {
  size_t references;
  uint64_t id; // as an image's
  lilt_primitive *primitives;
  size_t primitive_count, morph_count;
  bool has_box; // found when it is first needed
  float box[2][3];
} lilt_mesh;

// Each fits the cube from -0.5 to 0.5, with y as its axis.
typedef enum lilt_solid { LILT_SPHERE, LILT_BOX, LILT_CYLINDER, LILT_CONE } lilt_solid;

// Copies the name and the bytes.
lilt_image *lilt_image_new(const char *name, const void *bytes, size_t size, lilt_error *error);
lilt_image *lilt_image_retain(lilt_image *image);
void lilt_image_release(lilt_image *image);

// Its primitives are empty and white. It can be released at any stage of being filled in.
lilt_mesh *lilt_mesh_new(size_t primitive_count, size_t morph_count, lilt_error *error);
// `segments` go once round a curved solid.
lilt_mesh *lilt_mesh_solid(lilt_solid solid, int segments, lilt_error *error);
lilt_mesh *lilt_mesh_retain(lilt_mesh *mesh);
void lilt_mesh_release(lilt_mesh *mesh);

#endif
