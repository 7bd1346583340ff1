// EXIF orientation: how a camera's pixels must be turned or mirrored to stand upright, as a number from 1
// to 8.
#ifndef LILT_ORIENTATION_H
#define LILT_ORIENTATION_H

#include "decode.h"

enum { LILT_UPRIGHT = 1 };

// From the contents of a JPEG's APP1 segment. LILT_UPRIGHT if it names none, or is damaged.
int lilt_exif_orientation(const uint8_t *segment, size_t size);
// Makes the image upright. On failure it is as it was.
bool lilt_orient(lilt_decoded *image, lilt_error *error);

#endif
