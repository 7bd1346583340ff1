#include "bitmap.h"

#include "orientation.h"
#include "target.h"

#include <string.h>

enum { MOST_IDLE_FRAMES = 120, MOST_IDLE_BYTES = 512 << 20 };

// The one that was opened last comes first.
static lilt_bitmap *bitmaps;

static void drop_idle(size_t most_bytes, bool may_delete_textures) {
  size_t idle_bytes = 0;
  for (lilt_bitmap **link = &bitmaps; *link;) {
    lilt_bitmap *bitmap = *link;
    bool is_idle = bitmap->references == 0;
    if (is_idle) idle_bytes += bitmap->file_size + (size_t)bitmap->width * bitmap->height * 4;
    bool is_due = is_idle && (idle_bytes > most_bytes || bitmap->idle_frames > MOST_IDLE_FRAMES);
    if (!is_due || (bitmap->texture && !may_delete_textures)) {
      link = &bitmap->next;
      continue;
    }
    *link = bitmap->next;
    if (bitmap->texture) glDeleteTextures(1, &bitmap->texture);
    lilt_free(bitmap->pixels);
    lilt_free(bitmap);
  }
}

// Takes it out of the list.
static lilt_bitmap *take_known(const uint8_t *file, size_t size) {
  for (lilt_bitmap **link = &bitmaps; *link; link = &(*link)->next) {
    lilt_bitmap *bitmap = *link;
    if (bitmap->file_size != size || memcmp(bitmap->file, file, size) != 0) continue;
    *link = bitmap->next;
    return bitmap;
  }
  return NULL;
}

static bool decode(lilt_bitmap *bitmap, lilt_error *error) {
  lilt_decoded image;
  if (!lilt_decode(bitmap->file, bitmap->file_size, &image, error)) return false;
  if (!lilt_orient(&image, error)) {
    lilt_free(image.pixels);
    return false;
  }
  bitmap->pixels = image.pixels;
  bitmap->width = image.width;
  bitmap->height = image.height;
  return true;
}

static lilt_bitmap *create(const uint8_t *file, size_t size, lilt_error *error) {
  drop_idle(MOST_IDLE_BYTES, false);
  lilt_bitmap *bitmap = lilt_allocate(1, sizeof *bitmap + size, error);
  if (!bitmap) return NULL;
  bitmap->file_size = size;
  memcpy(bitmap->file, file, size);
  if (decode(bitmap, error)) return bitmap;
  lilt_free(bitmap);
  return NULL;
}

lilt_bitmap *lilt_bitmap_open(const uint8_t *file, size_t size, lilt_error *error) {
  lilt_bitmap *bitmap = take_known(file, size);
  if (!bitmap) bitmap = create(file, size, error);
  if (!bitmap) return NULL;
  bitmap->references++;
  bitmap->idle_frames = 0;
  bitmap->next = bitmaps;
  bitmaps = bitmap;
  return bitmap;
}

void lilt_bitmap_release(lilt_bitmap *bitmap) {
  assert(bitmap->references > 0);
  bitmap->references--;
}

static void premultiply(uint8_t *pixels, size_t count) {
  for (uint8_t *pixel = pixels; pixel < pixels + 4 * count; pixel += 4)
    for (int c = 0; c < 3 && pixel[3] < 255; c++) pixel[c] = (uint8_t)((pixel[c] * pixel[3] + 127) / 255);
}

// In place. glGenerateMipmap would stretch an odd side, and so mix the cells of a sheet in a way that each
// driver chooses. Here its last pixel is left out.
static void halve(uint8_t *pixels, int *width, int *height) {
  size_t stride = (size_t)*width * 4, right = *width > 1 ? 4 : 0, below = *height > 1 ? stride : 0;
  if (*width > 1) *width /= 2;
  if (*height > 1) *height /= 2;
  uint8_t *out = pixels;
  for (int y = 0; y < *height; y++) {
    const uint8_t *in = pixels + 2 * stride * y;
    // Ties round up and down by turns, or each level would be brighter than the last.
    for (int x = 0; x < *width; x++, in += 8, out += 4)
      for (int c = 0; c < 4; c++)
        out[c] =
            (uint8_t)((in[c] + in[c + right] + in[c + below] + in[c + below + right] + 1 + (x + y) % 2) / 4);
  }
}

bool lilt_bitmap_upload(lilt_bitmap *bitmap, lilt_error *error) {
  assert(bitmap->references > 0 && !bitmap->texture);
  int width = bitmap->width, height = bitmap->height;
  if (!lilt_texture_fits(width, height, "an image", error)) return false;
  // An upload that failed has used the pixels up.
  if (!bitmap->pixels && !decode(bitmap, error)) return false;
  drop_idle(MOST_IDLE_BYTES, true);
  premultiply(bitmap->pixels, (size_t)width * height);
  bitmap->texture = lilt_texture_new(GL_LINEAR_MIPMAP_NEAREST);
  for (int level = 0;; level++) {
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, bitmap->pixels);
    if (width == 1 && height == 1) break;
    halve(bitmap->pixels, &width, &height);
  }
  lilt_free(bitmap->pixels);
  bitmap->pixels = NULL;
  if (glGetError() != GL_OUT_OF_MEMORY) return true;
  glDeleteTextures(1, &bitmap->texture);
  bitmap->texture = 0;
  return LILT_FAIL(error, "OpenGL has no room for an image of %dx%d pixels", bitmap->width, bitmap->height);
}

void lilt_bitmaps_sweep(void) {
  for (lilt_bitmap *bitmap = bitmaps; bitmap; bitmap = bitmap->next)
    if (bitmap->references == 0) bitmap->idle_frames++;
  drop_idle(MOST_IDLE_BYTES, true);
}

void lilt_bitmaps_close(void) { drop_idle(0, true); }
