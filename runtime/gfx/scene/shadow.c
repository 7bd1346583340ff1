// The scene is drawn from below into a small map, darker where it is lower, and that is blurred.
#include "ground.h"

enum { SIDE = 128, MOST_EFFORT = 50000 };

static const char blur_source[] = "uniform sampler2D map;\n"
                                  "uniform vec2 stride;\n"
                                  "out vec4 color;\n"
                                  "void main() {\n"
                                  "  vec2 uv = gl_FragCoord.xy / textureSize(map, 0);\n"
                                  "  float sum = 0.0;\n"
                                  "  for (int i = -4; i <= 4; i++)\n"
                                  "    sum += textureLod(map, uv + i * stride, 0.0).r * (5 - abs(i));\n"
                                  "  color = vec4(sum / 25.0, 0, 0, 1);\n"
                                  "}\n";

bool lilt_shadow_pays(const lilt_queue *queue, const lilt_extent *extent) {
  double center[3], radius;
  return queue->effort <= MOST_EFFORT && lilt_extent_measure(extent, center, &radius) && radius > 1e-18;
}

static bool open_shadow(lilt_shadow *shadow, lilt_error *error) {
  shadow->blur = lilt_shader_new(lilt_cover_source, blur_source, error);
  if (!shadow->blur) return false;
  shadow->step = glGetUniformLocation(shadow->blur, "stride");
  glGenVertexArrays(1, &shadow->array);
  for (int i = 0; i < 2; i++) lilt_target_open(&shadow->maps[i], GL_R8, SIDE, SIDE);
  return true;
}

// The map's x and y are the world's x and z, and its z runs from 0 on the ground to 1 where shadows end.
static lilt_lens aim(lilt_shadow *shadow, const lilt_view *view, const lilt_extent *extent, double ground) {
  double center[3] = {0}, radius = 1;
  lilt_extent_measure(extent, center, &radius);
  // A small thing alone on a wide stage still has a shadow when it jumps.
  radius = lilt_clamp(view->reach / 2, radius, 4 * radius);
  shadow->x = center[0];
  shadow->z = center[2];
  shadow->reach = 1.25 * radius;
  double across = 1 / shadow->reach, up = 1 / (4 * radius);
  return (lilt_lens){.view = {[0] = across,
                              [6] = up,
                              [9] = across,
                              [12] = lilt_clamp_length(-shadow->x * across),
                              [13] = lilt_clamp_length(-shadow->z * across),
                              [14] = lilt_clamp_length(-ground * up),
                              [15] = 1},
                     .projection = {[0] = 1, [5] = 1, [10] = 1.98F, [14] = -0.98F, [15] = 1},
                     .point_size = 1};
}

static void blur(const lilt_shadow *shadow) {
  glUseProgram(shadow->blur);
  glBindVertexArray(shadow->array);
  for (int pass = 0; pass < 2; pass++) {
    glBindFramebuffer(GL_FRAMEBUFFER, shadow->maps[1 - pass].framebuffer);
    glBindTexture(GL_TEXTURE_2D, shadow->maps[pass].texture);
    glUniform2f(shadow->step, pass ? 0 : 1.5F / SIDE, pass ? 1.5F / SIDE : 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
}

bool lilt_shadow_cast(lilt_shadow *shadow, lilt_canvas *canvas, lilt_meshes *meshes, const lilt_view *view,
                      const lilt_extent *extent, double ground, lilt_error *error) {
  if (!shadow->blur && !open_shadow(shadow, error)) return false;
  lilt_lens lens = aim(shadow, view, extent, ground);
  glBindFramebuffer(GL_FRAMEBUFFER, shadow->maps[0].framebuffer);
  glViewport(0, 0, SIDE, SIDE);
  glDisable(GL_SCISSOR_TEST);
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  glBlendEquation(GL_MAX);
  lilt_meshes_draw(meshes, 0, meshes->queue.run_count, &lens, true);
  glBlendEquation(GL_FUNC_ADD);
  blur(shadow);
  canvas->draw_calls += (int)meshes->queue.run_count + 2;
  lilt_canvas_bind(canvas);
  return true;
}

void lilt_shadow_close(lilt_shadow *shadow) {
  for (int i = 0; i < 2; i++) lilt_target_close(&shadow->maps[i]);
  glDeleteProgram(shadow->blur);
  glDeleteVertexArrays(1, &shadow->array);
}
