#ifndef LILT_IMAGE_H
#define LILT_IMAGE_H

#include "core/base.h"

// Writes RGBA rows as the temporary file of a PNG. An opaque picture is stored without alpha.
bool lilt_image_write_temp_png(const char *path, const uint8_t *pixels, int width, int height,
                               lilt_error *error);

#endif
