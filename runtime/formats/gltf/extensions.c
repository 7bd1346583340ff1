// Which extensions are read, which are passed over with a warning, and which refuse the file.
#include "loader.h"

#include <string.h>

static const char *const READ[] = {
    "EXT_mesh_gpu_instancing", "EXT_meshopt_compression",    "EXT_texture_webp",
    "KHR_animation_pointer",   "KHR_draco_mesh_compression", "KHR_materials_emissive_strength",
    "KHR_materials_unlit",     "KHR_mesh_quantization",      "KHR_meshopt_compression",
    "KHR_node_visibility",     "KHR_texture_transform",      NULL};

// Parts of names. The first have no bearing on the picture; the second change only how surfaces look.
static const char *const UNSEEN[] = {
    "_xmp", "_audio", "_metadata", "_node_hoverability", "_node_selectability", NULL};
static const char *const COSMETIC[] = {"_materials_",  "_texture_", "_lights_",
                                       "_techniques_", "_packing_", NULL};

static bool is_read(const char *name) {
  for (size_t i = 0; READ[i]; i++)
    if (strcmp(READ[i], name) == 0) return true;
  return false;
}

static bool has_part(const char *name, const char *const *parts) {
  for (size_t i = 0; parts[i]; i++)
    if (strstr(name, parts[i])) return true;
  return false;
}

static void pass_over(gltf_loader *loader, const char *name) {
  if (is_read(name) || has_part(name, UNSEEN)) return;
  if (strcmp(name, "KHR_materials_pbrSpecularGlossiness") == 0) {
    lilt_set_error(loader->error, "of the extension %s, only the diffuse colour is drawn", name);
  } else {
    lilt_set_error(loader->error, "the extension %.80s is passed over", name);
  }
  gltf_warn(loader);
}

static bool check_required(gltf_loader *loader, const json_t *required) {
  for (size_t i = 0; i < json_array_size(required); i++) {
    const char *name = json_string_value(json_array_get(required, i));
    if (!name) return GLTF_FAIL(loader, "extensionsRequired[%zu] must be a string", i);
    if (!is_read(name) && !has_part(name, UNSEEN) && !has_part(name, COSMETIC))
      return GLTF_FAIL(loader, "the required extension %.80s is not supported", name);
    pass_over(loader, name);
    if (strstr(name, "_draco_") && !gltf_require_codecs(loader, "Draco")) return false;
    if (strstr(name, "_meshopt_") && !gltf_require_codecs(loader, "meshopt")) return false;
  }
  return true;
}

bool gltf_check_extensions(gltf_loader *loader) {
  json_t *required = NULL;
  if (!gltf_member(loader, loader->root, "extensionsRequired", JSON_ARRAY, &required) ||
      !check_required(loader, required))
    return false;
  const json_t *used = json_object_get(loader->root, "extensionsUsed");
  for (size_t i = 0; i < json_array_size(used); i++) {
    const char *name = json_string_value(json_array_get(used, i));
    if (name) pass_over(loader, name);
  }
  return true;
}

bool gltf_require_codecs(gltf_loader *loader, const char *codec) {
  lilt_error cause;
  loader->codecs = lilt_codecs_load(&cause);
  return loader->codecs || GLTF_FAIL(loader, "it is packed with %s, but %s", codec, cause.message);
}
