#include "ground.h"

// In units of what the viewport spans round the focus.
static const double RADIUS = 3.2, FINEST_SPACING = 0.25;

// `cells` and `shade` are an offset and a scale, from the disc to the grid's lines and to the shadow's map.
static const char vertex_source[] =
    "uniform mat4 view, projection;\n"
    "uniform vec4 disc;\n"
    "uniform vec3 cells, shade;\n"
    "out vec2 spot, cell, uv;\n"
    "void main() {\n"
    "  spot = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;\n"
    "  cell = cells.xy + cells.z * spot;\n"
    "  uv = shade.xy + shade.z * spot;\n"
    "  gl_Position = projection * (view * vec4(disc.xyz + disc.w * vec3(spot.x, 0, spot.y), 1));\n"
    "}\n";

// Lines are a pixel wide, and fade before they crowd. A pool of light lets a shadow show on a dark page.
static const char fragment_source[] =
    "uniform sampler2D shadow;\n"
    "uniform vec3 shade;\n"
    "uniform float fine;\n"
    "uniform vec4 tint;\n"
    "in vec2 spot, cell, uv;\n"
    "out vec4 color;\n"
    "float lines(vec2 at, vec2 pixel) {\n"
    "  vec2 cover = max(1.0 - abs(fract(at + 0.5) - 0.5) / pixel, 0.0)\n"
    "    * clamp(1.2 - 4.0 * pixel, 0.0, 1.0);\n"
    "  return max(cover.x, cover.y);\n"
    "}\n"
    "void main() {\n"
    "  vec2 dx = dFdx(cell), dy = dFdy(cell), pixel = sqrt(dx * dx + dy * dy) + 1e-9;\n"
    "  float line = max(lines(cell, pixel) * fine, lines(cell / 2.0, pixel / 2.0));\n"
    "  float fade = max(1.0 - dot(spot, spot), 0.0), pool = fade * fade * fade * fade;\n"
    "  float dark = shade.z > 0.0 ? textureLod(shadow, uv, 0.0).r : 0.0;\n"
    "  float noise = fract(52.98292 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715)))) - 0.5;\n"
    "  float alpha = tint.a * (0.3 * line * fade * fade * fade + (0.15 * pool + 0.008 * noise) * pool);\n"
    "  color = mix(vec4(tint.rgb, 1) * max(alpha, 0.0), vec4(0, 0, 0, 0.6), 0.9 * dark);\n"
    "}\n";

bool lilt_ground_open(lilt_ground *ground, lilt_error *error) {
  GLuint program = lilt_shader_new(vertex_source, fragment_source, error);
  if (!program) return false;
  *ground = (lilt_ground){.program = program,
                          .view = glGetUniformLocation(program, "view"),
                          .projection = glGetUniformLocation(program, "projection"),
                          .disc = glGetUniformLocation(program, "disc"),
                          .cells = glGetUniformLocation(program, "cells"),
                          .shade = glGetUniformLocation(program, "shade"),
                          .fine = glGetUniformLocation(program, "fine"),
                          .tint = glGetUniformLocation(program, "tint")};
  glGenVertexArrays(1, &ground->array);
  return true;
}

// Left to itself the spacing is a power of two, and every other line fades out before it doubles.
static void set_lines(const lilt_ground *ground, double spacing, const lilt_view *view, double radius) {
  double level = log2(view->reach * FINEST_SPACING);
  glUniform1f(ground->fine, spacing > 0 ? 1 : fmin(1, 1.5 * (1 - level + floor(level))));
  if (!(spacing > 0)) spacing = exp2(floor(level));
  glUniform3f(ground->cells, lilt_clamp_length(fmod(view->focus[0] / spacing, 2)),
              lilt_clamp_length(fmod(view->focus[2] / spacing, 2)), lilt_clamp_length(radius / spacing));
}

static void set_shadow(const lilt_ground *ground, const lilt_shadow *shadow, const lilt_view *view,
                       double radius) {
  double scale = shadow ? 0.5 / shadow->reach : 0;
  glBindTexture(GL_TEXTURE_2D, shadow ? shadow->maps[0].texture : 0);
  glUniform3f(ground->shade, shadow ? lilt_clamp_length(0.5 + (view->focus[0] - shadow->x) * scale) : 0,
              shadow ? lilt_clamp_length(0.5 + (view->focus[2] - shadow->z) * scale) : 0,
              lilt_clamp_length(radius * scale));
}

void lilt_ground_draw(const lilt_ground *ground, const lilt_grid *grid, const lilt_shadow *shadow,
                      const lilt_view *view, const lilt_lens *lens) {
  double radius = RADIUS * view->reach;
  glUseProgram(ground->program);
  glUniformMatrix4fv(ground->view, 1, GL_FALSE, lens->view);
  glUniformMatrix4fv(ground->projection, 1, GL_FALSE, lens->projection);
  glUniform4f(ground->disc, view->focus[0], lilt_clamp_length(grid->y), view->focus[2], radius);
  glUniform4f(ground->tint, grid->color.r, grid->color.g, grid->color.b, grid->color.a);
  set_lines(ground, grid->spacing, view, radius);
  set_shadow(ground, shadow, view, radius);
  glBindVertexArray(ground->array);
  // The ground hides nothing, and gives way to a face that lies in it.
  glDepthMask(GL_FALSE);
  glEnable(GL_POLYGON_OFFSET_FILL);
  glPolygonOffset(1, 4);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  glDisable(GL_POLYGON_OFFSET_FILL);
  glDepthMask(GL_TRUE);
}

void lilt_ground_close(lilt_ground *ground) {
  glDeleteProgram(ground->program);
  glDeleteVertexArrays(1, &ground->array);
}
