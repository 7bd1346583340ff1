// Loads glTF, and poses, bounds and deforms the model. An input is a GLB, or else JSON, a zero byte, and the
// bytes of whatever file the JSON names.
#include "formats/gltf.h"
#include "fuzz.h"

static bool lend(void *context, const char *path, lilt_bytes *bytes, bool *repeated, lilt_error *error) {
  assert(path[0] != '/');
  *bytes = *(lilt_bytes *)context;
  *repeated = true;
  return strcmp(path, "gone") != 0 || LILT_FAIL(error, "no such file");
}

static void hear(void *context, const char *message) {
  (void)context;
  assert(message[0]);
}

static bool deform(void *context, const lilt_visual *visual, lilt_error *error) {
  (void)context;
  for (size_t i = 0; visual->mesh && i < visual->mesh->primitive_count; i++) {
    const lilt_primitive *primitive = &visual->mesh->primitives[i];
    assert(primitive->index_count % (3 - primitive->topology) == 0);
    for (size_t k = 0; k < primitive->index_count; k++)
      assert(primitive->indices[k] < primitive->vertex_count);
    size_t bytes = primitive->vertex_count * 3 * sizeof(float);
    float *positions = malloc(bytes), *normals = malloc(bytes);
    assert(lilt_node_deform(visual->node, i, positions, normals, error));
    free(positions);
    free(normals);
  }
  return true;
}

static void show(lilt_model *model, const lilt_layer *layers, size_t count) {
  lilt_error error = {""};
  float low[3], high[3];
  assert(lilt_model_pose(model, layers, count, &error) || explained(&error));
  assert(lilt_node_bounds(model->root, low, high, &error) || explained(&error));
  assert(lilt_node_visit(model->root, deform, NULL, &error));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const uint8_t *zero = size >= 4 && memcmp(data, "glTF", 4) == 0 ? NULL : memchr(data, 0, size);
  lilt_bytes file = {data, zero ? (size_t)(zero - data) : size};
  lilt_bytes beside = {zero ? zero + 1 : data, zero ? size - file.size - 1 : 0};
  lilt_error error = {""};
  lilt_model *model = lilt_gltf_load(file, &(lilt_gltf_host){&beside, lend, hear, "model"}, &error);
  assert(model || explained(&error));
  if (model) show(model, NULL, 0);
  for (size_t i = 0; model && i < model->clip_count; i++) {
    double duration = lilt_model_clip_duration(&model->clips[i]);
    assert(isfinite(duration));
    show(model, (lilt_layer[]){{i, 0.4 * duration, 0.6}, {0, duration, 0.3}}, 2);
  }
  lilt_model_release(model);
  return 0;
}
