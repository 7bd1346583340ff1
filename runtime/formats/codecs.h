// Draco and meshopt. Their libraries need C++'s run-time library, so they are in a plug-in, codecs.so.
#ifndef LILT_CODECS_H
#define LILT_CODECS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// To be raised with any change to this file.
enum { LILT_CODECS_VERSION = 1 };

typedef struct lilt_draco_mesh {
  void *handle;
  size_t vertex_count, index_count;
  size_t size;       // of the memory that it holds; SIZE_MAX if it failed for lack of room
  char problem[128]; // why it failed
} lilt_draco_mesh;

typedef enum lilt_meshopt_mode {
  LILT_MESHOPT_ATTRIBUTES,
  LILT_MESHOPT_TRIANGLES,
  LILT_MESHOPT_INDICES
} lilt_meshopt_mode;

typedef enum lilt_meshopt_filter {
  LILT_MESHOPT_NONE,
  LILT_MESHOPT_OCTAHEDRAL,
  LILT_MESHOPT_QUATERNION,
  LILT_MESHOPT_EXPONENTIAL
} lilt_meshopt_filter;

// The caller checks that these fit each other, as EXT_meshopt_compression says.
typedef struct lilt_meshopt_layout {
  lilt_meshopt_mode mode;
  lilt_meshopt_filter filter;
  size_t count, stride;
} lilt_meshopt_layout;

typedef struct lilt_codecs {
  int version;
  // Never holds more than `room` bytes as it works.
  bool (*open_draco)(const unsigned char *bytes, size_t size, size_t room, lilt_draco_mesh *mesh);
  void (*read_draco_indices)(const lilt_draco_mesh *mesh, uint32_t *indices);
  // Gives `width` numbers a vertex, as they are stored. Fails if there is no such attribute.
  bool (*read_draco_attribute)(const lilt_draco_mesh *mesh, size_t id, size_t width, float *values,
                               bool *are_integers);
  void (*close_draco)(lilt_draco_mesh *mesh);
  bool (*decode_meshopt)(const unsigned char *bytes, size_t size, lilt_meshopt_layout layout, void *out);
} lilt_codecs;

struct lilt_error;

// Loads the plug-in for good, at the first call that finds it. The error says what to install.
const lilt_codecs *lilt_codecs_load(struct lilt_error *error);

#endif
