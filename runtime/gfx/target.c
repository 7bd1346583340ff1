#include "target.h"

const char lilt_cover_source[] =
    "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }\n";

static const char fragment_source[] =
    "uniform sampler2D picture;\n"
    "uniform vec4 ink;\n"
    "uniform int rise;\n"
    "out vec4 color;\n"
    "void main() { color = ink * texelFetch(picture, ivec2(gl_FragCoord.xy) - ivec2(0, rise), 0); }\n";

bool lilt_cover_use(GLuint *program, const char *source, lilt_error *error) {
  if (!*program) *program = lilt_shader_new(lilt_cover_source, source, error);
  glUseProgram(*program);
  return *program != 0;
}

bool lilt_texture_fits(int width, int height, const char *what, lilt_error *error) {
  GLint most = 0;
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &most);
  if (width <= most && height <= most) return true;
  return LILT_FAIL(error, "%s of %dx%d pixels is too large for this OpenGL, which takes at most %d a side",
                   what, width, height, most);
}

GLuint lilt_texture_new(GLint min_filter) {
  GLuint texture;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, min_filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  return texture;
}

void lilt_target_open(lilt_target *target, GLenum format, int width, int height) {
  target->texture = lilt_texture_new(GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
  glGenFramebuffers(1, &target->framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target->texture, 0);
}

void lilt_target_close(lilt_target *target) {
  glDeleteFramebuffers(1, &target->framebuffer);
  glDeleteTextures(1, &target->texture);
  *target = (lilt_target){0};
}

bool lilt_stamp_open(lilt_stamp *stamp, lilt_error *error) {
  stamp->program = lilt_shader_new(lilt_cover_source, fragment_source, error);
  if (!stamp->program) return false;
  stamp->ink = glGetUniformLocation(stamp->program, "ink");
  stamp->rise = glGetUniformLocation(stamp->program, "rise");
  glGenVertexArrays(1, &stamp->array);
  return true;
}

void lilt_stamp_draw(const lilt_stamp *stamp, GLuint texture, lilt_rgba ink, int rise) {
  glUseProgram(stamp->program);
  glUniform4f(stamp->ink, ink.r, ink.g, ink.b, ink.a);
  glUniform1i(stamp->rise, rise);
  glBindTexture(GL_TEXTURE_2D, texture);
  lilt_stamp_cover(stamp);
}

void lilt_stamp_cover(const lilt_stamp *stamp) {
  glBindVertexArray(stamp->array);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void lilt_stamp_close(lilt_stamp *stamp) {
  glDeleteProgram(stamp->program);
  glDeleteVertexArrays(1, &stamp->array);
}
