#include "state.h"

// Additive ink can be brighter than its alpha, which is then raised as lilt_canvas_read raises it.
static const char add_source[] =
    "uniform sampler2D picture;\n"
    "uniform float weight;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "  vec4 texel = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);\n"
    "  float alpha = max(max(texel.r, texel.g), max(texel.b, texel.a));\n"
    "  vec3 c = texel.rgb / max(alpha, 1e-9);\n"
    "  vec3 light = mix(pow((c + 0.055) / 1.055, vec3(2.4)), c / 12.92, lessThan(c, vec3(0.04045)));\n"
    "  color = vec4(light, 1) * (alpha * weight);\n"
    "}\n";

static const char mean_source[] = "uniform sampler2D sum;\n"
                                  "out vec4 color;\n"
                                  "void main() {\n"
                                  "  vec4 mean = texelFetch(sum, ivec2(gl_FragCoord.xy), 0);\n"
                                  "  vec3 light = mean.rgb / max(mean.a, 1e-9);\n"
                                  "  vec3 c = mix(1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, 12.92 * "
                                  "light, lessThan(light, vec3(0.0031308)));\n"
                                  "  color = vec4(c, 1) * mean.a;\n"
                                  "}\n";

void lilt_exposure_close(lilt_exposure *exposure) {
  lilt_picture_close(&exposure->sum);
  glDeleteProgram(exposure->add_program);
  glDeleteProgram(exposure->mean_program);
}

static void pass(const lilt_canvas *canvas, const lilt_picture *from, const lilt_picture *to) {
  glBindFramebuffer(GL_FRAMEBUFFER, to->target.framebuffer);
  glViewport(0, 0, to->width, to->height);
  glDisable(GL_SCISSOR_TEST);
  glBindTexture(GL_TEXTURE_2D, from->target.texture);
  lilt_stamp_cover(&canvas->stamp);
}

bool lilt_canvas_expose(lilt_canvas *canvas, int index, int count, lilt_error *error) {
  assert(index >= 0 && index < count);
  lilt_exposure *exposure = &canvas->exposure;
  const lilt_picture *kept = &canvas->kept;
  if (!kept->target.framebuffer) return LILT_FAIL(error, "nothing has been drawn yet");
  if (!lilt_picture_resize_as(&exposure->sum, GL_RGBA32F, kept->width, kept->height, error)) return false;
  if (!lilt_cover_use(&exposure->add_program, add_source, error)) return false;
  glUniform1f(glGetUniformLocation(exposure->add_program, "weight"), 1.0f / (float)count);
  (index > 0 ? glEnable : glDisable)(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  pass(canvas, kept, &exposure->sum);
  if (index < count - 1) return true;

  if (!lilt_cover_use(&exposure->mean_program, mean_source, error)) return false;
  glDisable(GL_BLEND);
  pass(canvas, &exposure->sum, kept);
  return true;
}
