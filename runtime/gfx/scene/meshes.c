#include "meshes.h"

static unsigned emission_of(const lilt_mesh_run *run) {
  const lilt_material *material = &run->primitive->material;
  if (run->textures[LILT_EMISSIVE_MAP]) return LILT_EMISSIVE | LILT_EMISSION_TEXTURED;
  bool glows = material->emission[0] + material->emission[1] + material->emission[2] > 0;
  return glows && !material->emission_is_mapped ? LILT_EMISSIVE : 0;
}

static unsigned features_of(const lilt_mesh_run *run, bool shadow) {
  const lilt_primitive *primitive = run->primitive;
  const lilt_material *material = &primitive->material;
  unsigned features =
      (run->textures[LILT_BASE_MAP] ? LILT_TEXTURED : 0) | (primitive->colors ? LILT_PAINTED : 0) |
      (material->alpha == LILT_MASK ? LILT_MASKED : 0) | (material->alpha == LILT_BLEND ? LILT_SHEER : 0);
  if (run->tracing)
    return run->tracing | (shadow ? LILT_SHADOW : LILT_LIT) | (run->blended || shadow ? LILT_SHEER : 0);
  if (shadow) return LILT_SHADOW | (material->alpha == LILT_OPAQUE ? 0 : features);
  if (material->unlit) return features;
  features |= emission_of(run);
  if (primitive->normals) return features | LILT_LIT;
  return primitive->topology == LILT_TRIANGLES ? features | LILT_LIT | LILT_FACETED : features;
}

static bool require_surface(lilt_meshes *meshes, unsigned features, lilt_error *error) {
  return meshes->surfaces[features].program ||
         lilt_surface_open(&meshes->surfaces[features], features, error);
}

static void open_array(lilt_meshes *meshes) {
  glGenVertexArrays(1, &meshes->array);
  glGenBuffers(1, &meshes->copies);
  glGenBuffers(1, &meshes->vertices);
  glBindVertexArray(meshes->array);
  for (GLuint i = 0; i < LILT_COPY_ATTRIBUTES; i++) glVertexAttribDivisor(LILT_COPY_ATTRIBUTE + i, 1);
  glEnable(GL_PROGRAM_POINT_SIZE);
}

bool lilt_meshes_prepare(lilt_meshes *meshes, bool shadow, lilt_error *error) {
  const lilt_queue *queue = &meshes->queue;
  for (size_t i = 0; i < queue->run_count; i++)
    if (!require_surface(meshes, features_of(&queue->runs[i], false), error) ||
        !require_surface(meshes, features_of(&queue->runs[i], shadow), error))
      return false;
  if (!meshes->array) open_array(meshes);
  glBindBuffer(GL_ARRAY_BUFFER, meshes->copies);
  glBufferData(GL_ARRAY_BUFFER, queue->copy_count * sizeof(lilt_copy), queue->copies, GL_STREAM_DRAW);
  glBindBuffer(GL_ARRAY_BUFFER, meshes->vertices);
  glBufferData(GL_ARRAY_BUFFER, queue->float_count * sizeof(float), queue->vertices, GL_STREAM_DRAW);
  return true;
}

static const void *as_pointer(size_t offset) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes offsets as pointers.
  return (const void *)offset;
}

static void point_attribute(GLuint location, GLuint buffer, GLint floats, GLsizei stride, size_t offset) {
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, stride, as_pointer(offset));
  glEnableVertexAttribArray(location);
}

// Returns where the indices begin.
static size_t bind_geometry(const lilt_meshes *meshes, const lilt_mesh_run *run) {
  size_t offsets[LILT_AT_END + 1];
  lilt_primitive_layout(run->primitive, offsets);
  for (GLuint i = 0; i < LILT_AT_INDICES; i++) {
    GLint floats = (offsets[i + 1] - offsets[i]) / sizeof(float) / run->primitive->vertex_count;
    if (!floats)
      glDisableVertexAttribArray(i);
    else if (run->deformed != SIZE_MAX && i <= LILT_AT_NORMALS)
      point_attribute(i, meshes->vertices, floats, 0, run->deformed * sizeof(float) + offsets[i]);
    else
      point_attribute(i, run->buffer, floats, 0, offsets[i]);
  }
  for (GLuint i = 0; i < LILT_COPY_ATTRIBUTES; i++)
    point_attribute(LILT_COPY_ATTRIBUTE + i, meshes->copies, 4, sizeof(lilt_copy),
                    run->first * sizeof(lilt_copy) + i * sizeof(float[4]));
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, run->buffer);
  return offsets[LILT_AT_INDICES];
}

static void bind_texture(GLuint texture, const lilt_sampled_image *map) {
  static const GLint wraps[] = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[map->wrap[0]]);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wraps[map->wrap[1]]);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, map->nearest ? GL_NEAREST : GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

// Ends on the first unit, which all other drawing expects to be active.
static void bind_textures(const lilt_mesh_run *run) {
  for (int map = LILT_MAP_COUNT - 1; map >= 0; map--) {
    glActiveTexture(GL_TEXTURE0 + map);
    if (run->textures[map]) bind_texture(run->textures[map], &run->primitive->material.maps[map]);
  }
}

static void bind_surface(const lilt_surface *surface, const lilt_lens *lens, const lilt_material *material) {
  glUseProgram(surface->program);
  glUniformMatrix4fv(surface->view, 1, GL_FALSE, lens->view);
  glUniformMatrix4fv(surface->projection, 1, GL_FALSE, lens->projection);
  glUniform1f(surface->point_size, lens->point_size);
  glUniform1f(surface->pixel, lens->pixel);
  glUniform4fv(surface->base, 1, material->color);
  glUniform3fv(surface->emission, 1, material->emission);
  glUniform1i(surface->emissive_image, LILT_EMISSIVE_MAP);
  glUniform1f(surface->cutoff, material->cutoff);
}

static void turn(GLenum capability, bool on) { (on ? glEnable : glDisable)(capability); }

static void cover_by_alpha(bool on) {
  turn(GL_SAMPLE_ALPHA_TO_COVERAGE, on);
  turn(GL_SAMPLE_ALPHA_TO_ONE, on);
}

void lilt_meshes_draw(lilt_meshes *meshes, size_t first, size_t end, const lilt_lens *lens, bool shadow) {
  static const GLenum modes[] = {GL_TRIANGLES, GL_LINES, GL_POINTS};
  glBindVertexArray(meshes->array);
  for (size_t i = first; i < end; i++) {
    const lilt_mesh_run *run = &meshes->queue.runs[i];
    const lilt_material *material = &run->primitive->material;
    bind_surface(&meshes->surfaces[features_of(run, shadow)], lens, material);
    bind_textures(run);
    turn(GL_CULL_FACE, !material->double_sided && !shadow && !run->tracing);
    cover_by_alpha(run->tracing && !run->blended && !shadow);
    turn(GL_BLEND, run->blended || shadow);
    glDepthMask(run->hides);
    glFrontFace(run->mirrored != lens->mirrored ? GL_CW : GL_CCW);
    const void *indices = as_pointer(bind_geometry(meshes, run));
    if (run->tracing)
      glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, run->count);
    else
      glDrawElementsInstanced(modes[run->primitive->topology], run->primitive->index_count, GL_UNSIGNED_INT,
                              indices, run->count);
  }
  cover_by_alpha(false);
  glDisable(GL_CULL_FACE);
  glEnable(GL_BLEND);
  glDepthMask(GL_TRUE);
}

void lilt_meshes_close(lilt_meshes *meshes) {
  for (int i = 0; i < LILT_SURFACE_KINDS; i++) glDeleteProgram(meshes->surfaces[i].program);
  glDeleteVertexArrays(1, &meshes->array);
  glDeleteBuffers(1, &meshes->copies);
  glDeleteBuffers(1, &meshes->vertices);
  lilt_queue_close(&meshes->queue);
}
