#include "orientation.h"

#include <string.h>

enum { TIFF_HEADER = 8, ENTRY = 12, ENTRY_VALUE = 8, ORIENTATION_TAG = 0x112, ORIENTATIONS = 8 };

typedef struct Tiff {
  const uint8_t *bytes;
  size_t size;
} Tiff;

// Zero beyond the end.
static uint32_t read_unsigned(Tiff tiff, uint64_t at, size_t length) {
  if (at + length > tiff.size) return 0;
  bool is_big_endian = tiff.bytes[0] == 'M';
  uint32_t value = 0;
  for (size_t i = 0; i < length; i++)
    value = value << 8 | tiff.bytes[at + (is_big_endian ? i : length - 1 - i)];
  return value;
}

int lilt_exif_orientation(const uint8_t *segment, size_t size) {
  static const char signature[] = "Exif\0";
  if (size < sizeof signature + TIFF_HEADER || memcmp(segment, signature, sizeof signature) != 0)
    return LILT_UPRIGHT;
  Tiff tiff = {segment + sizeof signature, size - sizeof signature};
  uint64_t directory = read_unsigned(tiff, 4, 4), count = read_unsigned(tiff, directory, 2);
  for (uint64_t i = 0; i < count; i++) {
    uint64_t entry = directory + 2 + ENTRY * i;
    if (read_unsigned(tiff, entry, 2) != ORIENTATION_TAG) continue;
    uint32_t value = read_unsigned(tiff, entry + ENTRY_VALUE, 2);
    if (value >= LILT_UPRIGHT && value <= ORIENTATIONS) return (int)value;
  }
  return LILT_UPRIGHT;
}

bool lilt_orient(lilt_decoded *image, lilt_error *error) {
  // The stored image is mirrored first, and then transposed.
  static const struct {
    bool mirrors_x, mirrors_y, transposes;
  } ways[ORIENTATIONS] = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0},
                          {0, 0, 1}, {0, 1, 1}, {1, 1, 1}, {1, 0, 1}};
  assert(image->orientation >= LILT_UPRIGHT && image->orientation <= ORIENTATIONS);
  if (image->orientation == LILT_UPRIGHT) return true;
  size_t width = image->width, height = image->height, way = image->orientation - LILT_UPRIGHT;
  uint8_t *upright = lilt_allocate(width * height, 4, error);
  if (!upright) return false;
  for (size_t y = 0; y < height; y++) {
    size_t row = ways[way].mirrors_y ? height - 1 - y : y;
    for (size_t x = 0; x < width; x++) {
      size_t column = ways[way].mirrors_x ? width - 1 - x : x;
      size_t place = ways[way].transposes ? column * height + row : row * width + column;
      memcpy(upright + 4 * place, image->pixels + 4 * (y * width + x), 4);
    }
  }
  lilt_free(image->pixels);
  image->pixels = upright;
  image->orientation = LILT_UPRIGHT;
  if (ways[way].transposes) {
    image->width = (int)height;
    image->height = (int)width;
  }
  return true;
}
