// Primitives that are packed with Draco. Their accessors give the types, and Draco the counts and the data.
#include "loader.h"

#include <math.h>
#include <string.h>

// A file may hold the plain data as well, for readers that lack Draco.
static bool has_plain_data(const gltf_loader *loader, const json_t *primitive) {
  const json_t *positions = json_object_get(json_object_get(primitive, "attributes"), "POSITION");
  return json_object_get(gltf_peek(loader, "accessors", positions), "bufferView") != NULL;
}

bool gltf_open_draco(gltf_loader *loader, const json_t *primitive, gltf_draco *draco) {
  const json_t *packing = gltf_extension(primitive, "KHR_draco_mesh_compression");
  *draco = (gltf_draco){0};
  if (!packing) return true;
  if (!gltf_require_codecs(loader, "Draco")) return has_plain_data(loader, primitive);
  lilt_bytes bytes;
  size_t stride = 0;
  if (!gltf_require(loader, packing, "attributes") ||
      !gltf_member(loader, packing, "attributes", JSON_OBJECT, &draco->ids) ||
      !gltf_view(loader, packing, &bytes, &stride))
    return false;
  lilt_draco_mesh *mesh = &draco->mesh;
  bool opened = loader->codecs->open_draco(bytes.data, bytes.size, (size_t)loader->allowance, mesh);
  if (!gltf_spend(loader, mesh->size, 1)) return false;
  return opened || GLTF_FAIL(loader, "its Draco data cannot be decoded: %s", mesh->problem);
}

void gltf_close_draco(gltf_loader *loader, gltf_draco *draco) {
  if (draco->mesh.handle) loader->codecs->close_draco(&draco->mesh);
  for (size_t i = 0; i < draco->block_count; i++) lilt_free(draco->blocks[i]);
  lilt_free(draco->blocks);
}

// Points the accessor at new room for `count` elements of 32-bit numbers.
static void *redirect(gltf_loader *loader, gltf_draco *draco, size_t count, gltf_accessor *accessor) {
  if (!lilt_reserve(&draco->blocks, &draco->block_capacity, draco->block_count + 1, sizeof(void *),
                    loader->error))
    return NULL;
  size_t stride = accessor->width * sizeof(uint32_t);
  // Unpacking the accessor pays for more than this, so here the size is only checked.
  double allowance = loader->allowance;
  void *block = gltf_allocate(loader, count, stride);
  if (!block) return NULL;
  loader->allowance = allowance;
  draco->blocks[draco->block_count++] = block;
  accessor->data = block;
  accessor->count = count;
  accessor->stride = stride;
  accessor->sparse_count = 0;
  return block;
}

bool gltf_draco_indices(gltf_loader *loader, gltf_draco *draco, gltf_accessor *accessor) {
  *accessor = (gltf_accessor){.width = 1, .component = {.size = sizeof(uint32_t)}};
  uint32_t *indices = redirect(loader, draco, draco->mesh.index_count, accessor);
  if (indices) loader->codecs->read_draco_indices(&draco->mesh, indices);
  return indices != NULL;
}

// Rewrites each element of floats as the integers that the accessor announces.
static void store_integers(const gltf_accessor *accessor, unsigned char *data, bool are_integers) {
  gltf_component component = accessor->component;
  double largest = ldexp(1, 8 * (int)component.size - component.is_signed) - 1;
  double least = component.is_signed ? -largest - 1 : 0;
  double scale = component.normalized && !are_integers ? largest : 1;
  for (size_t i = 0; i < accessor->count; i++) {
    unsigned char *element = data + i * accessor->stride;
    for (size_t c = 0; c < accessor->width; c++) {
      float value;
      memcpy(&value, element + c * sizeof value, sizeof value);
      uint64_t bits = (uint64_t)(int64_t)fmin(fmax(round(value * scale), least), largest);
      for (size_t b = 0; b < component.size; b++) element[c * component.size + b] = (bits >> 8 * b) & 0xff;
    }
  }
}

bool gltf_draco_attribute(gltf_loader *loader, gltf_draco *draco, const char *key, gltf_accessor *accessor) {
  size_t id = GLTF_NONE;
  if (!gltf_size(loader, draco->ids, key, &id)) return false;
  if (id == GLTF_NONE) return true;
  void *values = redirect(loader, draco, draco->mesh.vertex_count, accessor);
  if (!values) return false;
  bool are_integers = false;
  if (!loader->codecs->read_draco_attribute(&draco->mesh, id, accessor->width, values, &are_integers))
    return GLTF_FAIL(loader, "its Draco data lack the attribute %zu, which is '%s'", id, key);
  if (!accessor->component.is_float) store_integers(accessor, values, are_integers);
  return true;
}
