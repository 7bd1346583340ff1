#include "multisample.h"

enum { SAMPLES = 4 };

static bool is_complete(void) { return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE; }

static bool resize(lilt_multisample *multisample, int width, int height, lilt_error *error) {
  static const GLenum formats[] = {GL_RGBA8, GL_DEPTH_COMPONENT24};
  static const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT};
  lilt_target_close(&multisample->resolved);
  lilt_target_open(&multisample->resolved, GL_RGBA8, width, height);
  bool ok = is_complete();
  glBindFramebuffer(GL_FRAMEBUFFER, multisample->framebuffer);
  for (int i = 0; i < 2; i++) {
    glBindRenderbuffer(GL_RENDERBUFFER, multisample->storage[i]);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, SAMPLES, formats[i], width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, multisample->storage[i]);
  }
  ok = ok && is_complete();
  multisample->width = ok ? width : 0;
  multisample->height = height;
  return ok || LILT_FAIL(error, "OpenGL has no room for a scene of %dx%d pixels", width, height);
}

bool lilt_multisample_begin(lilt_multisample *multisample, const lilt_canvas *canvas, lilt_error *error) {
  if (!multisample->framebuffer) {
    glGenFramebuffers(1, &multisample->framebuffer);
    glGenRenderbuffers(2, multisample->storage);
  }
  bool fits = multisample->width == canvas->width && multisample->height == canvas->height;
  if (!fits && !resize(multisample, canvas->width, canvas->height, error)) return false;
  glBindFramebuffer(GL_FRAMEBUFFER, multisample->framebuffer);
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);
  return true;
}

void lilt_multisample_end(lilt_multisample *multisample, lilt_canvas *canvas) {
  glDisable(GL_DEPTH_TEST);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, multisample->resolved.framebuffer);
  glBlitFramebuffer(0, 0, multisample->width, multisample->height, 0, 0, multisample->width,
                    multisample->height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  lilt_canvas_bind(canvas);
  lilt_stamp_draw(&canvas->stamp, multisample->resolved.texture, lilt_pen_ink(&canvas->pen, LILT_WHITE), 0);
  canvas->draw_calls++;
}

void lilt_multisample_close(lilt_multisample *multisample) {
  lilt_target_close(&multisample->resolved);
  glDeleteFramebuffers(1, &multisample->framebuffer);
  glDeleteRenderbuffers(2, multisample->storage);
}
