// A node's rest pose, mesh and skin.
#include "loader.h"

// What a node keeps for each joint and each morph weight, roughly.
enum { JOINT_COST = 144, WEIGHT_COST = 32 };

static bool read_property(gltf_loader *loader, const json_t *json, const char *key, lilt_node *node,
                          lilt_property property, size_t width) {
  double values[4];
  return !json_object_get(json, key) || (gltf_numbers(loader, json, key, values, width) &&
                                         lilt_node_set(node, property, values, width, loader->error));
}

static bool read_transform(gltf_loader *loader, const json_t *json, lilt_node *node) {
  double matrix[16];
  if (json_object_get(json, "matrix"))
    return gltf_numbers(loader, json, "matrix", matrix, 16) &&
           lilt_node_set_matrix(node, matrix, loader->error);
  return read_property(loader, json, "translation", node, LILT_POSITION, 3) &&
         read_property(loader, json, "rotation", node, LILT_ROTATION, 4) &&
         read_property(loader, json, "scale", node, LILT_SCALE, 3);
}

static bool read_visibility(gltf_loader *loader, const json_t *json, lilt_node *node) {
  bool visible = true;
  return gltf_boolean(loader, gltf_extension(json, "KHR_node_visibility"), "visible", &visible) &&
         (visible || lilt_node_set(node, LILT_VISIBLE, &(double){0}, 1, loader->error));
}

// `source` is the node or the mesh.
static bool read_weights(gltf_loader *loader, const json_t *source, size_t count, lilt_node *node) {
  if (count == 0) return true;
  if (!gltf_spend(loader, count, WEIGHT_COST)) return false;
  double *weights = lilt_allocate(count, sizeof *weights, loader->error);
  bool ok = weights && gltf_numbers(loader, source, "weights", weights, count) &&
            lilt_node_set(node, LILT_WEIGHTS, weights, count, loader->error);
  lilt_free(weights);
  return ok;
}

static bool find_joints(gltf_loader *loader, const json_t *indices, lilt_node **joints) {
  for (size_t i = 0; i < json_array_size(indices); i++) {
    size_t index = 0;
    if (!gltf_index(loader, json_array_get(indices, i), "joints", "nodes", loader->model->node_count, &index))
      return false;
    joints[i] = loader->model->nodes[index];
  }
  return true;
}

static bool read_inverse_binds(gltf_loader *loader, const json_t *skin, size_t count, float **matrices) {
  if (!json_object_get(skin, "inverseBindMatrices")) return true;
  gltf_accessor accessor;
  if (!gltf_find_accessor(loader, skin, "inverseBindMatrices", GLTF_MAT4, &accessor)) return false;
  if (accessor.count < count)
    return GLTF_FAIL(loader, "it has %zu inverse bind matrices for %zu joints", accessor.count, count);
  *matrices = gltf_unpack_floats(loader, &accessor, (gltf_range){0, count}, accessor.width);
  return *matrices != NULL;
}

static bool read_skin(gltf_loader *loader, const json_t *skin, lilt_node *node) {
  const json_t *indices = json_object_get(skin, "joints");
  size_t count = json_array_size(indices);
  if (count == 0) return GLTF_FAIL(loader, "'joints' must be an array of at least one node");
  if (!gltf_spend(loader, count, JOINT_COST)) return false;
  lilt_node **joints = lilt_allocate(count, sizeof(lilt_node *), loader->error);
  float *matrices = NULL;
  bool ok = joints && find_joints(loader, indices, joints) &&
            read_inverse_binds(loader, skin, count, &matrices) &&
            lilt_node_set_skin(node, joints, matrices, count, loader->error);
  lilt_free(joints);
  lilt_free(matrices);
  return ok;
}

bool gltf_read_node(gltf_loader *loader, const json_t *item, size_t index, void *context) {
  (void)context;
  lilt_node *node = loader->model->nodes[index];
  const char *name = NULL;
  size_t mesh = GLTF_NONE, skin = GLTF_NONE;
  if (!gltf_string(loader, item, "name", &name) || (name && !lilt_node_set_name(node, name, loader->error)) ||
      !read_transform(loader, item, node) || !read_visibility(loader, item, node) ||
      !gltf_reference(loader, item, "mesh", "meshes", &mesh) ||
      !gltf_reference(loader, item, "skin", "skins", &skin))
    return false;
  if (mesh == GLTF_NONE) return true;
  lilt_node_set_mesh(node, loader->meshes[mesh]);
  const json_t *weighted = json_object_get(item, "weights") ? item : gltf_item(loader, "meshes", mesh);
  return read_weights(loader, weighted, loader->meshes[mesh]->morph_count, node) &&
         gltf_read_instances(loader, item, index) &&
         (skin == GLTF_NONE || read_skin(loader, gltf_item(loader, "skins", skin), node) ||
          gltf_blame(loader, "skins", skin));
}

size_t gltf_morph_count(const gltf_loader *loader, size_t node) {
  const json_t *mesh = json_object_get(gltf_item(loader, "nodes", node), "mesh");
  return mesh ? loader->meshes[(size_t)json_number_value(mesh)]->morph_count : 0;
}
