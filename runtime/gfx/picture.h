// Finished frames that outlast the next one, for a window that shows them among other things.
#ifndef LILT_PICTURE_H
#define LILT_PICTURE_H

#include "target.h"

enum { LILT_ONION_SKINS = 4 };

// All zero is an empty one.
typedef struct lilt_picture {
  lilt_target target;
  int width, height; // in device pixels
} lilt_picture;

// Gives it this size. What it showed is lost if that is another.
bool lilt_picture_resize(lilt_picture *picture, int width, int height, lilt_error *error);
// The same, for one that always has another format than GL_RGBA8.
bool lilt_picture_resize_as(lilt_picture *picture, GLenum format, int width, int height, lilt_error *error);
void lilt_picture_close(lilt_picture *picture);

// Exchanges the picture with the canvas's kept one.
void lilt_canvas_take(lilt_canvas *canvas, lilt_picture *picture);
// Lays it over the rectangle, which must be upright on the device.
bool lilt_canvas_picture(lilt_canvas *canvas, const lilt_picture *picture, lilt_rect rect, lilt_error *error);
// Between frames: makes `out` the picture `now`, with what has moved in the others shown faintly behind it.
// They have its size, and are in time order, half of them earlier than it.
bool lilt_canvas_onion(lilt_canvas *canvas, lilt_picture *out, const lilt_picture *now,
                       const lilt_picture *const skins[LILT_ONION_SKINS], lilt_error *error);

#endif
