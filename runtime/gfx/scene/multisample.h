// The multisampled picture that a scene is drawn in.
#ifndef LILT_MULTISAMPLE_H
#define LILT_MULTISAMPLE_H

#include "gfx/state.h"

// Starts zeroed.
typedef struct lilt_multisample {
  GLuint framebuffer, storage[2];
  lilt_target resolved;
  int width, height;
} lilt_multisample;

// Binds it, clear inside the scissor, with the depth test on.
bool lilt_multisample_begin(lilt_multisample *multisample, const lilt_canvas *canvas, lilt_error *error);
// Lays what is inside the scissor on the canvas, with the pen's opacity and blending.
void lilt_multisample_end(lilt_multisample *multisample, lilt_canvas *canvas);
void lilt_multisample_close(lilt_multisample *multisample);

#endif
