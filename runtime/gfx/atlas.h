// One texture for the coverage of glyphs and paths. It fills shelf by shelf, and is emptied when it is full.
#ifndef LILT_ATLAS_H
#define LILT_ATLAS_H

#include "canvas.h"
#include "shader.h"

enum { LILT_ATLAS_SIDE = 2048 };

// Starts zeroed.
typedef struct lilt_atlas {
  GLuint texture;
  uint64_t generation; // counts the emptyings, after which no former place holds
  int shelf_x, shelf_y, shelf_height;
  int sent_x, sent_y; // the texture has all that came before this place on a shelf
  uint8_t pixels[LILT_ATLAS_SIDE][LILT_ATLAS_SIDE];
} lilt_atlas;

// Room at x and y, whose rows lie LILT_ATLAS_SIDE apart and must all be written. It may empty the atlas.
uint8_t *lilt_atlas_reserve(lilt_canvas *canvas, int width, int height, int *x, int *y);
// Gives the texture, up to date.
GLuint lilt_atlas_upload(lilt_atlas *atlas);
void lilt_atlas_close(lilt_atlas *atlas);

#endif
