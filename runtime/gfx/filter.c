// A layer's blur and mask. A wide blur is done at a lower resolution, so its cost does not grow with its
// width.
#include "state.h"

static const double WIDEST_DEVIATION = 3; // in texels

// Each pair of the Gaussian's taps is one filtered sample between them.
static const char fragment_source[] =
    "uniform sampler2D source, mask;\n"
    "uniform vec4 limits, ink;\n"
    "uniform vec2 direction;\n"
    "uniform float scale, deviation;\n"
    "uniform int mask_mode;\n"
    "out vec4 color;\n"
    "vec4 tap(float offset) {\n"
    "  vec2 at = clamp(gl_FragCoord.xy * scale + direction * offset, limits.xy + 0.5, limits.zw - 0.5);\n"
    "  return textureLod(source, at / vec2(textureSize(source, 0)), 0.0);\n"
    "}\n"
    "void main() {\n"
    "  vec4 sum = tap(0.0);\n"
    "  float total = 1.0;\n"
    "  for (float i = 1.0; i < 4.0 * deviation && i < 3.0 * deviation + 1.0; i += 2.0) {\n"
    "    vec2 x = vec2(i, i + 1.0) / deviation, w = exp(-0.5 * x * x);\n"
    "    float weight = w.x + w.y, offset = i + w.y / weight;\n"
    "    sum += weight * (tap(offset) + tap(-offset));\n"
    "    total += 2.0 * weight;\n"
    "  }\n"
    "  color = ink * sum / total;\n"
    "  if (mask_mode == 0) return;\n"
    "  vec4 m = texelFetch(mask, ivec2(gl_FragCoord.xy), 0);\n"
    "  color *= mask_mode == 1 ? m.a : dot(m.rgb, vec3(0.2126, 0.7152, 0.0722));\n"
    "}\n";

// The texels that hold a picture, from OpenGL's bottom left.
typedef struct Source {
  GLuint texture;
  int left, bottom, right, top;
} Source;

typedef struct Pass {
  double scale; // source texels to a pixel
  double deviation;
  lilt_point direction;
  lilt_rgba ink;
  lilt_mask_mode mask_mode;
} Pass;

bool lilt_filter_prepare(lilt_canvas *canvas, bool blurs, lilt_error *error) {
  lilt_layers *layers = &canvas->layers;
  if (!layers->filter_program)
    layers->filter_program = lilt_shader_new(lilt_cover_source, fragment_source, error);
  bool ok = layers->filter_program != 0;
  for (int i = 0; ok && blurs && i < 2; i++)
    ok = lilt_picture_resize(&layers->scratch[i], canvas->width, canvas->height, error);
  return ok;
}

lilt_bounds lilt_filter_reach(const lilt_canvas *canvas, const lilt_layer *layer) {
  lilt_bounds b = layer->content.drawn;
  int margin = (int)ceil(3.5 * layer->deviation);
  return lilt_bounds_within(
      (lilt_bounds){b.left - margin, b.top - margin, b.right + margin, b.bottom + margin},
      lilt_canvas_extent(canvas));
}

static void draw_pass(const lilt_canvas *canvas, Source source, Pass pass) {
  GLuint program = canvas->layers.filter_program;
  glUseProgram(program);
  glUniform4f(glGetUniformLocation(program, "limits"), source.left, source.bottom, source.right, source.top);
  glUniform4f(glGetUniformLocation(program, "ink"), pass.ink.r, pass.ink.g, pass.ink.b, pass.ink.a);
  glUniform2f(glGetUniformLocation(program, "direction"), pass.direction.x, pass.direction.y);
  glUniform1f(glGetUniformLocation(program, "scale"), pass.scale);
  glUniform1f(glGetUniformLocation(program, "deviation"), pass.deviation);
  glUniform1i(glGetUniformLocation(program, "mask_mode"), (GLint)pass.mask_mode);
  glUniform1i(glGetUniformLocation(program, "mask"), pass.mask_mode != LILT_UNMASKED);
  glBindTexture(GL_TEXTURE_2D, source.texture);
  glBindVertexArray(canvas->stamp.array);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

// Into whichever scratch picture the source is not.
static Source filter_aside(lilt_canvas *canvas, Source source, Pass pass) {
  const lilt_picture *scratch = canvas->layers.scratch;
  lilt_target target = scratch[source.texture == scratch[0].target.texture].target;
  int scale = (int)pass.scale;
  Source result = {target.texture, source.left / scale, source.bottom / scale,
                   (source.right + scale - 1) / scale, (source.top + scale - 1) / scale};
  glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
  glScissor(result.left, result.bottom, result.right - result.left, result.top - result.bottom);
  pass.ink = LILT_WHITE;
  draw_pass(canvas, source, pass);
  canvas->draw_calls++;
  return result;
}

void lilt_filter_draw(lilt_canvas *canvas, const lilt_layer *layer, lilt_bounds shown) {
  lilt_bounds reach = lilt_filter_reach(canvas, layer);
  Source source = {layer->content.picture.target.texture, reach.left, canvas->height - reach.bottom,
                   reach.right, canvas->height - reach.top};
  Pass last = {.scale = 1, .direction = {0, 1}, .ink = layer->ink, .mask_mode = layer->mask_mode};
  glDisable(GL_BLEND);
  for (; layer->deviation * last.scale > WIDEST_DEVIATION; last.scale /= 2)
    source = filter_aside(canvas, source, (Pass){.scale = 2});
  // Halving and enlarging blur too, by about half a texel.
  double deviation = layer->deviation * last.scale;
  if (last.scale < 1) deviation = sqrt(deviation * deviation - 0.25);
  if (deviation > 0) source = filter_aside(canvas, source, (Pass){1, deviation, .direction = {1, 0}});
  if (last.scale < 1) source = filter_aside(canvas, source, (Pass){1, deviation, .direction = {0, 1}});
  if (last.scale == 1) last.deviation = deviation;
  glEnable(GL_BLEND);

  lilt_canvas_bind(canvas);
  lilt_canvas_scissor(canvas, shown);
  glActiveTexture(GL_TEXTURE1);
  glBindTexture(GL_TEXTURE_2D, layer->mask.picture.target.texture);
  glActiveTexture(GL_TEXTURE0);
  draw_pass(canvas, source, last);
}
