// The shading of a shape that is painted with a gradient.
#include "gfx/state.h"

// In the gradient's own plane a linear one runs along x from 0 to 1, and a radial one ends on the unit
// circle.
static const char fragment_source[] = LILT_BATCH_VARYINGS
    "uniform sampler2D atlas;\n"
    "uniform mat3x2 to_gradient;\n"
    "uniform vec2 focus;\n"
    "uniform int radial, spread, count;\n"
    "uniform vec4 colors[64];\n"
    "uniform float stops[64];\n"
    "void main() {\n"
    "  vec2 p = to_gradient * vec3(gl_FragCoord.xy, 1), d = p - focus;\n"
    "  float room = 1.0 - dot(focus, focus), along = dot(d, focus);\n"
    "  float t = radial == 0 ? p.x : (along + sqrt(along * along + room * dot(d, d))) / room;\n"
    "  if (spread == 1) t = fract(t);\n"
    "  if (spread == 2) t = 1.0 - abs(mod(t, 2.0) - 1.0);\n"
    "  vec4 paint = colors[0];\n"
    "  for (int i = 1; i < count; i++)\n"
    "    paint = mix(paint, colors[i], clamp((t - stops[i - 1]) / max(stops[i] - stops[i - 1], 1e-9), 0.0, "
    "1.0));\n"
    "  float cover = look.y > 0.0 ? textureLod(atlas, local, 0.0).r : 1.0;\n"
    "  float noise = fract(52.98292 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715)))) - 0.5;\n"
    "  color = (paint + vec4(vec3(noise * min(paint.a * 64.0, 1.0) / 256.0), 0)) * ink * cover;\n"
    "}\n";

static bool invert(lilt_affine m, lilt_affine *inverse) {
  double area = m.a * m.d - m.b * m.c;
  *inverse = (lilt_affine){m.d / area,
                           -m.b / area,
                           -m.c / area,
                           m.a / area,
                           (m.c * m.f - m.d * m.e) / area,
                           (m.b * m.e - m.a * m.f) / area};
  return isfinite(inverse->a + inverse->b + inverse->c + inverse->d + inverse->e + inverse->f);
}

static void set_stops(GLuint program, const lilt_gradient *gradient, int first) {
  float colors[LILT_MAX_STOPS][4];
  for (int i = 0; i < gradient->count; i++) {
    lilt_rgba color = gradient->colors[i];
    float channels[] = {color.r, color.g, color.b, 1};
    for (int c = 0; c < 4; c++) colors[i][c] = channels[c] * color.a;
  }
  int count = gradient->count - first;
  glUniform1i(glGetUniformLocation(program, "count"), count);
  glUniform4fv(glGetUniformLocation(program, "colors"), count, colors[first]);
  glUniform1fv(glGetUniformLocation(program, "stops"), count, gradient->stops + first);
}

bool lilt_gradient_use(lilt_canvas *canvas, const lilt_gradient *gradient, lilt_shading *shading,
                       lilt_error *error) {
  assert(gradient->count >= 1 && gradient->count <= LILT_MAX_STOPS);
  GLuint program = canvas->paths.gradient_program;
  if (!program) program = lilt_shader_new(lilt_batch_vertex_source, fragment_source, error);
  if (!program) return false;
  canvas->paths.gradient_program = program;
  *shading = (lilt_shading){.program = program};
  lilt_canvas_draw_batch(canvas);
  glUseProgram(program);

  lilt_affine flip = {1, 0, 0, -1, 0, canvas->height}, m;
  lilt_affine to_device = lilt_affine_multiply(lilt_pen_transform(&canvas->pen), gradient->placement);
  // As in SVG, a gradient of no extent has its last colour.
  bool has_extent = invert(lilt_affine_multiply(flip, to_device), &m);
  set_stops(program, gradient, has_extent ? 0 : gradient->count - 1);
  float matrix[] = {lilt_clamp_length(m.a), lilt_clamp_length(m.b), lilt_clamp_length(m.c),
                    lilt_clamp_length(m.d), lilt_clamp_length(m.e), lilt_clamp_length(m.f)};
  glUniformMatrix3x2fv(glGetUniformLocation(program, "to_gradient"), 1, GL_FALSE, matrix);
  double inside = fmin(1, 0.999 / hypot(gradient->focus.x, gradient->focus.y));
  glUniform2f(glGetUniformLocation(program, "focus"), lilt_clamp_length(gradient->focus.x * inside),
              lilt_clamp_length(gradient->focus.y * inside));
  glUniform1i(glGetUniformLocation(program, "radial"), gradient->is_radial);
  glUniform1i(glGetUniformLocation(program, "spread"), (GLint)gradient->spread);
  return true;
}
