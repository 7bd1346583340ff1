// Decoded images and their textures. The process has one for each file's contents, and keeps it a while after
// its last release, so a script that is loaded afresh, even in another Lua state, decodes nothing again.
#ifndef LILT_BITMAP_H
#define LILT_BITMAP_H

#include "canvas.h"
#include "shader.h"

struct lilt_bitmap {
  int width, height; // upright
  GLuint texture;    // 0 until it is drawn
  uint8_t *pixels;   // NULL from then on
  size_t references;
  unsigned idle_frames;
  lilt_bitmap *next;
  size_t file_size;
  uint8_t file[];
};

// From the bytes of a PNG or a JPEG. Neither this nor releasing needs OpenGL, or disturbs a batch.
lilt_bitmap *lilt_bitmap_open(const uint8_t *file, size_t size, lilt_error *error);
void lilt_bitmap_release(lilt_bitmap *bitmap);
// Makes the texture: premultiplied, and texel i of level n is the mean of the pixels from i * 2^n on. It may
// delete the textures of released bitmaps, so nothing may be batched.
bool lilt_bitmap_upload(lilt_bitmap *bitmap, lilt_error *error);

// Once a frame, with nothing batched: drops those that were released long ago.
void lilt_bitmaps_sweep(void);
// Drops all that are released.
void lilt_bitmaps_close(void);

#endif
