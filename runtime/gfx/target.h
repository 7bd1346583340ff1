// Pictures off screen that shaders can read, and laying one on another.
#ifndef LILT_TARGET_H
#define LILT_TARGET_H

#include "canvas.h"
#include "shader.h"

#define LILT_WHITE ((lilt_rgba){1, 1, 1, 1})

typedef struct lilt_target {
  GLuint framebuffer, texture;
} lilt_target;

// Copies texels to pixels. A blit would do, but Mesa's software driver compiles that anew at every start.
typedef struct lilt_stamp {
  GLuint program, array;
  GLint ink, rise;
} lilt_stamp;

// A vertex shader whose three vertices cover the picture.
extern const char lilt_cover_source[];
// Takes up the program of that and a fragment shader. It is compiled if `program` is still 0.
bool lilt_cover_use(GLuint *program, const char *source, lilt_error *error);

// Whether this OpenGL takes a texture so large. `what` goes into the error.
bool lilt_texture_fits(int width, int height, const char *what, lilt_error *error);
// Leaves it bound, clamped at its edges, and with no storage yet.
GLuint lilt_texture_new(GLint min_filter);

// Leaves it bound.
void lilt_target_open(lilt_target *target, GLenum format, int width, int height);
void lilt_target_close(lilt_target *target);

bool lilt_stamp_open(lilt_stamp *stamp, lilt_error *error);
// Covers the scissor with the texture times the ink, moved up by `rise` pixels.
void lilt_stamp_draw(const lilt_stamp *stamp, GLuint texture, lilt_rgba ink, int rise);
// Covers the scissor with the program that is in use.
void lilt_stamp_cover(const lilt_stamp *stamp);
void lilt_stamp_close(lilt_stamp *stamp);

#endif
