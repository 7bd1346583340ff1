// PNG, JPEG and WebP, for images and for glTF's textures.
#ifndef LILT_DECODE_H
#define LILT_DECODE_H

#include "core/base.h"

typedef struct lilt_decoded {
  uint8_t *pixels; // RGBA, top row first, not premultiplied; free it with lilt_free
  int width, height;
  int orientation; // as in orientation.h; the pixels are as they were stored
} lilt_decoded;

// The error gives the cause, and leaves it to the caller to name the file.
bool lilt_decode(const uint8_t *bytes, size_t size, lilt_decoded *out, lilt_error *error);

#endif
