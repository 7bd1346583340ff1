// EXT_mesh_gpu_instancing: a node that shows its mesh many times.
#include "core/color.h"
#include "loader.h"

enum { POSITIONS, ROTATIONS, SCALES, COLORS, PART_COUNT };

static const struct {
  const char *key;
  unsigned types;
} PARTS[PART_COUNT] = {{"TRANSLATION", GLTF_VEC3},
                       {"ROTATION", GLTF_VEC4},
                       {"SCALE", GLTF_VEC3},
                       {"_COLOR_0", GLTF_VEC3 | GLTF_VEC4}};

// `count` is 0 until the first part is read.
static bool read_part(gltf_loader *loader, const json_t *attributes, int part, size_t *count,
                      lilt_buffer **buffer) {
  const char *key = PARTS[part].key;
  gltf_accessor accessor;
  if (!json_object_get(attributes, key)) return true;
  if (!gltf_find_accessor(loader, attributes, key, PARTS[part].types, &accessor)) return false;
  if (*count > 0 && accessor.count != *count)
    return GLTF_FAIL(loader, "'%s' has %zu elements for %zu instances", key, accessor.count, *count);
  *count = accessor.count;
  double *values = gltf_unpack(loader, &accessor, (gltf_range){0, *count});
  if (values) *buffer = lilt_buffer_new(*count, (int)accessor.width, loader->error);
  for (size_t c = 0; *buffer && c < accessor.width; c++) {
    float *plane = lilt_buffer_plane(*buffer, (int)c);
    for (size_t i = 0; i < *count; i++) {
      double value = values[i * accessor.width + c];
      plane[i] = (float)(part == COLORS && c < 3 ? lilt_color_encode_gamma(lilt_clamp(value, 0, 1)) : value);
    }
  }
  lilt_free(values);
  return *buffer != NULL;
}

static bool read_parts(gltf_loader *loader, const json_t *attributes, lilt_buffer **buffers) {
  size_t count = 0;
  for (int part = 0; part < PART_COUNT; part++)
    if (!read_part(loader, attributes, part, &count, &buffers[part])) return false;
  if (count == 0 || buffers[POSITIONS]) return true;
  buffers[POSITIONS] = lilt_buffer_new(count, 3, loader->error);
  return buffers[POSITIONS] != NULL;
}

bool gltf_read_instances(gltf_loader *loader, const json_t *json, size_t index) {
  lilt_node *node = loader->model->nodes[index];
  json_t *attributes = NULL;
  if (!gltf_member(loader, gltf_extension(json, "EXT_mesh_gpu_instancing"), "attributes", JSON_OBJECT,
                   &attributes))
    return false;
  if (!attributes) return true;
  if (json_object_get(json, "skin") || lilt_node_mesh(node)->morph_count > 0) {
    lilt_set_error(loader->error, "its instances are passed over, as it has a skin or morph targets");
    return gltf_forgo(loader, "nodes", index);
  }
  lilt_buffer *buffers[PART_COUNT] = {0};
  bool ok = read_parts(loader, attributes, buffers);
  lilt_instances instances = {buffers[POSITIONS], buffers[ROTATIONS], buffers[SCALES], buffers[COLORS]};
  ok = ok && lilt_node_set_instances(node, instances, loader->error);
  for (int part = 0; part < PART_COUNT; part++) lilt_buffer_release(buffers[part]);
  return ok;
}
