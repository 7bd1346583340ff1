// Motion blur: the mean of several pictures, in linear light.
#ifndef LILT_EXPOSURE_H
#define LILT_EXPOSURE_H

#include "picture.h"

enum { LILT_MAX_SAMPLES = 256 };

// Starts zeroed.
typedef struct lilt_exposure {
  lilt_picture sum; // in floats, premultiplied
  GLuint add_program, mean_program;
} lilt_exposure;

// Between frames: takes the kept picture as sample `index`, from 0, of `count`. After the last, their mean is
// the kept picture.
bool lilt_canvas_expose(lilt_canvas *canvas, int index, int count, lilt_error *error);
void lilt_exposure_close(lilt_exposure *exposure);

#endif
