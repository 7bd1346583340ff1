// Base and emissive colour, their textures, and alpha.
#include "loader.h"

// Far beyond white, and yet safe in a shader's floats.
enum { MOST_EMISSION = 1 << 16 };

enum { NEAREST = 9728, REPEAT = 10497, CLAMP_TO_EDGE = 33071, MIRRORED_REPEAT = 33648 };

static bool read_wrap(gltf_loader *loader, const json_t *sampler, const char *key, lilt_wrap *wrap) {
  size_t code = REPEAT;
  if (!gltf_size(loader, sampler, key, &code)) return false;
  switch (code) {
  case REPEAT: *wrap = LILT_REPEAT; return true;
  case CLAMP_TO_EDGE: *wrap = LILT_CLAMP_TO_EDGE; return true;
  case MIRRORED_REPEAT: *wrap = LILT_MIRRORED_REPEAT; return true;
  default: return GLTF_FAIL(loader, "'%s' cannot be %zu", key, code);
  }
}

static bool read_texture(gltf_loader *loader, const json_t *texture, lilt_sampled_image *map) {
  size_t source = GLTF_NONE, index = GLTF_NONE, filter = 0;
  if (!gltf_reference(loader, gltf_extension(texture, "EXT_texture_webp"), "source", "images", &source) ||
      !gltf_reference(loader, texture, "source", "images", &source) ||
      !gltf_reference(loader, texture, "sampler", "samplers", &index))
    return false;
  const json_t *sampler = gltf_item(loader, "samplers", index);
  if (!read_wrap(loader, sampler, "wrapS", &map->wrap[0]) ||
      !read_wrap(loader, sampler, "wrapT", &map->wrap[1]) ||
      !gltf_size(loader, sampler, "magFilter", &filter))
    return gltf_blame(loader, "samplers", index);
  map->nearest = filter == NEAREST;
  return source == GLTF_NONE || gltf_share_image(loader, source, &map->image);
}

static bool read_texture_use(gltf_loader *loader, const json_t *use, lilt_sampled_image *map,
                             gltf_mapping *mapping) {
  const json_t *transform = gltf_extension(use, "KHR_texture_transform");
  size_t index = 0;
  return gltf_size(loader, use, "texCoord", &mapping->set) &&
         gltf_size(loader, transform, "texCoord", &mapping->set) &&
         gltf_numbers(loader, transform, "offset", mapping->offset, 2) &&
         gltf_number(loader, transform, "rotation", &mapping->rotation) &&
         gltf_numbers(loader, transform, "scale", mapping->scale, 2) && gltf_require(loader, use, "index") &&
         gltf_reference(loader, use, "index", "textures", &index) &&
         (read_texture(loader, gltf_item(loader, "textures", index), map) ||
          gltf_blame(loader, "textures", index));
}

static bool read_base(gltf_loader *loader, const json_t *json, lilt_material *material,
                      gltf_mapping *mapping) {
  json_t *metallic = NULL, *texture = NULL;
  if (!gltf_member(loader, json, "pbrMetallicRoughness", JSON_OBJECT, &metallic)) return false;
  const json_t *glossy = gltf_extension(json, "KHR_materials_pbrSpecularGlossiness");
  const json_t *surface = glossy ? glossy : metallic;
  double color[4] = {1, 1, 1, 1};
  if (!gltf_numbers(loader, surface, glossy ? "diffuseFactor" : "baseColorFactor", color, 4) ||
      !gltf_member(loader, surface, glossy ? "diffuseTexture" : "baseColorTexture", JSON_OBJECT, &texture))
    return false;
  for (int i = 0; i < 4; i++) material->color[i] = (float)lilt_clamp(color[i], 0, 1);
  return !texture || read_texture_use(loader, texture, &material->maps[LILT_BASE_MAP], mapping);
}

static bool read_emission(gltf_loader *loader, const json_t *json, lilt_material *material,
                          gltf_mapping *mapping) {
  const json_t *boost = gltf_extension(json, "KHR_materials_emissive_strength");
  json_t *texture = NULL;
  double color[3] = {0}, strength = 1;
  if (!gltf_numbers(loader, json, "emissiveFactor", color, 3) ||
      !gltf_number(loader, boost, "emissiveStrength", &strength) ||
      !gltf_member(loader, json, "emissiveTexture", JSON_OBJECT, &texture))
    return false;
  for (int i = 0; i < 3; i++)
    material->emission[i] = (float)lilt_clamp(color[i] * strength, 0, MOST_EMISSION);
  material->emission_is_mapped = texture != NULL;
  if (!texture || color[0] + color[1] + color[2] <= 0) return true;
  return read_texture_use(loader, texture, &material->maps[LILT_EMISSIVE_MAP], mapping);
}

static void pass_over(gltf_loader *loader, const json_t *object, const char *key) {
  if (!json_object_get(object, key)) return;
  lilt_set_error(loader->error, "each material's %s is passed over", key);
  gltf_warn(loader);
}

static bool read_material(gltf_loader *loader, const json_t *json, lilt_material *material,
                          gltf_mapping *mappings) {
  static const char *const MODES[] = {
      [LILT_OPAQUE] = "OPAQUE", [LILT_MASK] = "MASK", [LILT_BLEND] = "BLEND", NULL};
  double cutoff = 0.5;
  int mode = LILT_OPAQUE;
  if (!gltf_choice(loader, json, "alphaMode", MODES, &mode) ||
      !gltf_number(loader, json, "alphaCutoff", &cutoff) ||
      !gltf_boolean(loader, json, "doubleSided", &material->double_sided) ||
      !read_base(loader, json, material, &mappings[LILT_BASE_MAP]))
    return false;
  material->alpha = (lilt_alpha)mode;
  material->cutoff = (float)cutoff;
  material->unlit = gltf_extension(json, "KHR_materials_unlit") != NULL;
  if (material->unlit) return true;
  pass_over(loader, json, "normalTexture");
  pass_over(loader, json, "occlusionTexture");
  pass_over(loader, json_object_get(json, "pbrMetallicRoughness"), "metallicRoughnessTexture");
  return read_emission(loader, json, material, &mappings[LILT_EMISSIVE_MAP]);
}

bool gltf_read_material(gltf_loader *loader, const json_t *primitive, lilt_material *material,
                        gltf_mapping mappings[LILT_MAP_COUNT]) {
  size_t index = GLTF_NONE;
  for (int map = 0; map < LILT_MAP_COUNT; map++) mappings[map] = (gltf_mapping){.scale = {1, 1}};
  return gltf_reference(loader, primitive, "material", "materials", &index) &&
         (read_material(loader, gltf_item(loader, "materials", index), material, mappings) ||
          gltf_blame(loader, "materials", index));
}
