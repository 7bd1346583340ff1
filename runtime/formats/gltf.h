// glTF 2.0, as JSON or in a GLB container: bytes in, a model out.
#ifndef LILT_GLTF_H
#define LILT_GLTF_H

#include "core/scene/model.h"

typedef struct lilt_bytes {
  const unsigned char *data;
  size_t size;
} lilt_bytes;

typedef struct lilt_gltf_host {
  void *context;
  // Lends the file at `path`, which is relative to the model's, until the load returns. `repeated` tells that
  // the file was lent before, under any name, and so does not count as more input.
  bool (*read)(void *context, const char *path, lilt_bytes *bytes, bool *repeated, lilt_error *error);
  // Hears of what the model goes without, maybe more than once.
  void (*warn)(void *context, const char *message);
  const char *name; // of the model, for messages about its images when they are drawn; may be NULL
} lilt_gltf_host;

// Refuses a file that unpacks to more than 64 MiB plus 64 times its input. An error gives the place in the
// JSON and the cause; naming the file is left to the caller.
lilt_model *lilt_gltf_load(lilt_bytes file, const lilt_gltf_host *host, lilt_error *error);

#endif
