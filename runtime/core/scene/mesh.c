#include "mesh.h"

#include <stdatomic.h>
#include <string.h>

static _Atomic uint64_t last_id;

lilt_image *lilt_image_new(const char *name, const void *bytes, size_t size, lilt_error *error) {
  size_t name_size = strlen(name) + 1;
  lilt_image *image = lilt_allocate(1, sizeof *image + name_size + size, error);
  if (!image) return NULL;
  *image = (lilt_image){.references = 1, .id = ++last_id, .size = size};
  image->name = memcpy(image + 1, name, name_size);
  image->bytes = (unsigned char *)image->name + name_size;
  if (size > 0) memcpy(image->bytes, bytes, size);
  return image;
}

lilt_image *lilt_image_retain(lilt_image *image) {
  image->references++;
  return image;
}

void lilt_image_release(lilt_image *image) {
  if (image && --image->references == 0) lilt_free(image);
}

lilt_mesh *lilt_mesh_new(size_t primitive_count, size_t morph_count, lilt_error *error) {
  lilt_primitive *primitives = lilt_allocate(primitive_count, sizeof *primitives, error);
  lilt_mesh *mesh = primitives ? lilt_allocate(1, sizeof *mesh, error) : NULL;
  if (!mesh) {
    lilt_free(primitives);
    return NULL;
  }
  for (size_t p = 0; p < primitive_count; p++)
    primitives[p].material = (lilt_material){.color = {1, 1, 1, 1}, .cutoff = 0.5F};
  *mesh = (lilt_mesh){.references = 1,
                      .id = ++last_id,
                      .primitives = primitives,
                      .primitive_count = primitive_count,
                      .morph_count = morph_count};
  return mesh;
}

lilt_mesh *lilt_mesh_retain(lilt_mesh *mesh) {
  mesh->references++;
  return mesh;
}

static void free_primitive(const lilt_primitive *primitive, size_t morph_count) {
  for (size_t m = 0; primitive->morphs && m < morph_count; m++) {
    lilt_free(primitive->morphs[m].positions);
    lilt_free(primitive->morphs[m].normals);
  }
  void *arrays[] = {primitive->positions, primitive->normals, primitive->colors, primitive->indices,
                    primitive->joints,    primitive->weights, primitive->morphs};
  for (size_t i = 0; i < LILT_COUNT(arrays); i++) lilt_free(arrays[i]);
  for (int map = 0; map < LILT_MAP_COUNT; map++) {
    lilt_free(primitive->uvs[map]);
    lilt_image_release(primitive->material.maps[map].image);
  }
}

void lilt_mesh_release(lilt_mesh *mesh) {
  if (!mesh || --mesh->references > 0) return;
  for (size_t p = 0; p < mesh->primitive_count; p++) free_primitive(&mesh->primitives[p], mesh->morph_count);
  lilt_free(mesh->primitives);
  lilt_free(mesh);
}
