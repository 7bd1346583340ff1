#include "batch.h"

const char lilt_batch_vertex_source[] =
    "uniform vec2 viewport;\n"
    "layout(location = 0) in vec4 a_place;\n"
    "layout(location = 1) in vec4 a_box;\n"
    "layout(location = 2) in vec3 a_look;\n"
    "layout(location = 3) in vec4 a_ink;\n"
    "out vec2 local;\n"
    "out vec4 ink;\n"
    "flat out vec4 box;\n"
    "flat out vec3 look;\n"
    "void main() {\n"
    "  gl_Position = vec4(a_place.xy / viewport * vec2(2, -2) + vec2(-1, 1), 0, 1);\n"
    "  local = a_place.zw; box = a_box; look = a_look; ink = a_ink;\n"
    "}\n";

// Coverage is the outer edge's less the inner edge's, so that shapes thinner than a pixel fade. The pixel's
// size is taken along the edge's normal, which keeps edges sharp under any stretch.
static const char fragment_source[] = LILT_BATCH_VARYINGS
    "uniform sampler2D atlas;\n"
    "void main() {\n"
    "  vec2 q = abs(local) - box.xy + box.z;\n"
    "  vec2 beyond = max(q, 0.0);\n"
    "  float reach = length(beyond);\n"
    "  float edge = reach + min(max(q.x, q.y), 0.0) - box.z;\n"
    "  vec2 normal = reach > 0.0 ? beyond / reach : q.x > q.y ? vec2(1, 0) : vec2(0, 1);\n"
    "  normal = mix(normal, -normal, lessThan(local, vec2(0)));\n"
    "  float pixel = length(vec2(dot(normal, dFdx(local)), dot(normal, dFdy(local))));\n"
    "  vec2 s = clamp(0.5 - vec2(edge, edge + box.w) / max(pixel, 2.0 * look.x + 1e-12), 0.0, 1.0);\n"
    "  if (look.x > 0.0) s = s * s * s * (s * (s * 6.0 - 15.0) + 10.0);\n"
    "  float cover = look.y > 0.0 ? textureLod(atlas, local, 0.0).r : s.x - s.y;\n"
    "  float noise = fract(52.98292 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715)))) - 0.5;\n"
    "  color = ink * cover + vec4(vec3(noise * look.z * min(cover * 64.0, 1.0) / 256.0), 0);\n"
    "}\n";

static void attribute(GLuint location, GLint size, size_t offset) {
  glEnableVertexAttribArray(location);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes offsets as pointers.
  glVertexAttribPointer(location, size, GL_FLOAT, GL_FALSE, sizeof(lilt_vertex), (const void *)offset);
}

static bool upload_indices(lilt_error *error) {
  static const int corners[] = {0, 1, 2, 0, 2, 3};
  size_t count = (size_t)LILT_BATCH_QUADS * 6;
  uint16_t *indices = lilt_allocate(count, sizeof *indices, error);
  if (!indices) return false;
  for (size_t i = 0; i < count; i++) indices[i] = (uint16_t)(i / 6 * 4 + corners[i % 6]);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, count * sizeof *indices, indices, GL_STATIC_DRAW);
  lilt_free(indices);
  return true;
}

bool lilt_batch_open(lilt_batch *batch, lilt_error *error) {
  batch->program = lilt_shader_new(lilt_batch_vertex_source, fragment_source, error);
  if (!batch->program) return false;
  glGenVertexArrays(1, &batch->array);
  glGenBuffers(1, &batch->vertex_buffer);
  glGenBuffers(1, &batch->index_buffer);
  glBindVertexArray(batch->array);
  glBindBuffer(GL_ARRAY_BUFFER, batch->vertex_buffer);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, batch->index_buffer);
  attribute(0, 4, offsetof(lilt_vertex, x));
  attribute(1, 4, offsetof(lilt_vertex, half_width));
  attribute(2, 3, offsetof(lilt_vertex, blur));
  attribute(3, 4, offsetof(lilt_vertex, ink));
  return upload_indices(error);
}

void lilt_batch_close(lilt_batch *batch) {
  glDeleteProgram(batch->program);
  glDeleteVertexArrays(1, &batch->array);
  glDeleteBuffers(1, &batch->vertex_buffer);
  glDeleteBuffers(1, &batch->index_buffer);
}

void lilt_batch_draw(lilt_batch *batch, GLuint atlas, int width, int height) {
  GLuint program = batch->shading.program ? batch->shading.program : batch->program;
  glUseProgram(program);
  glUniform2f(glGetUniformLocation(program, "viewport"), width, height);
  glBindTexture(GL_TEXTURE_2D, batch->shading.texture ? batch->shading.texture : atlas);
  glBindVertexArray(batch->array);
  glBindBuffer(GL_ARRAY_BUFFER, batch->vertex_buffer);
  glBufferData(GL_ARRAY_BUFFER, sizeof(lilt_vertex) * 4 * batch->quads, batch->vertices, GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, batch->quads * 6, GL_UNSIGNED_SHORT, NULL);
  batch->quads = 0;
}
