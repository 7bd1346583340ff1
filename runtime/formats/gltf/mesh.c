// Meshes: the attributes and morph targets of their primitives.
#include "loader.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

enum { SET_WIDTH = 4 };

typedef struct Vertices {
  lilt_primitive *primitive;
  const json_t *attributes;
  gltf_draco *draco;
  size_t count; // that each accessor has
  gltf_range used;
} Vertices;

typedef struct Key {
  char text[32];
} Key;

static Key set_key(const char *semantic, size_t set) {
  Key key;
  snprintf(key.text, sizeof key.text, "%s_%zu", semantic, set);
  return key;
}

static bool find_attribute(gltf_loader *loader, const Vertices *vertices, const json_t *attributes,
                           const char *key, unsigned types, gltf_accessor *accessor) {
  bool is_target = attributes != vertices->attributes;
  return gltf_find_accessor(loader, attributes, key, types, accessor) &&
         (is_target || gltf_draco_attribute(loader, vertices->draco, key, accessor)) &&
         (accessor->count == vertices->count ||
          GLTF_FAIL(loader, "'%s' has %zu elements for %zu vertices", key, accessor->count, vertices->count));
}

// The attribute may be absent.
static bool read_attribute(gltf_loader *loader, const Vertices *vertices, const json_t *attributes,
                           const char *key, unsigned types, float **values) {
  if (!json_object_get(attributes, key)) return true;
  gltf_accessor accessor;
  if (!find_attribute(loader, vertices, attributes, key, types, &accessor)) return false;
  *values = gltf_unpack_floats(loader, &accessor, vertices->used, types & GLTF_VEC4 ? 4 : accessor.width);
  return *values != NULL;
}

static bool read_colors(gltf_loader *loader, const Vertices *vertices) {
  float **colors = &vertices->primitive->colors;
  if (!read_attribute(loader, vertices, vertices->attributes, "COLOR_0", GLTF_VEC3 | GLTF_VEC4, colors))
    return false;
  for (size_t i = 0; *colors && i < 4 * vertices->used.count; i++)
    (*colors)[i] = (float)lilt_clamp((*colors)[i], 0, 1);
  return true;
}

static bool read_uvs(gltf_loader *loader, const Vertices *vertices, lilt_map map,
                     const gltf_mapping *mapping) {
  lilt_primitive *primitive = vertices->primitive;
  if (!primitive->material.maps[map].image) return true;
  Key key = set_key("TEXCOORD", mapping->set);
  if (!read_attribute(loader, vertices, vertices->attributes, key.text, GLTF_VEC2, &primitive->uvs[map]))
    return false;
  double cosine = cos(mapping->rotation), sine = sin(mapping->rotation);
  for (size_t i = 0; primitive->uvs[map] && i < vertices->used.count; i++) {
    float *uv = primitive->uvs[map] + 2 * i;
    double u = uv[0] * mapping->scale[0], v = uv[1] * mapping->scale[1];
    uv[0] = (float)lilt_clamp(mapping->offset[0] + cosine * u + sine * v, -FLT_MAX, FLT_MAX);
    uv[1] = (float)lilt_clamp(mapping->offset[1] - sine * u + cosine * v, -FLT_MAX, FLT_MAX);
  }
  return true;
}

static bool read_influence_set(gltf_loader *loader, const Vertices *vertices, size_t set) {
  lilt_primitive *primitive = vertices->primitive;
  Key joints_key = set_key("JOINTS", set), weights_key = set_key("WEIGHTS", set);
  gltf_accessor joints_accessor, weights_accessor;
  if (!find_attribute(loader, vertices, vertices->attributes, joints_key.text, GLTF_VEC4, &joints_accessor) ||
      !gltf_require_unsigned(loader, &joints_accessor, joints_key.text, sizeof *primitive->joints) ||
      !find_attribute(loader, vertices, vertices->attributes, weights_key.text, GLTF_VEC4, &weights_accessor))
    return false;
  double *joints = gltf_unpack(loader, &joints_accessor, vertices->used);
  double *weights = joints ? gltf_unpack(loader, &weights_accessor, vertices->used) : NULL;
  bool ok = weights != NULL;
  for (size_t i = 0; ok && i < vertices->used.count * SET_WIDTH; i++) {
    size_t at = i / SET_WIDTH * primitive->influences + set * SET_WIDTH + i % SET_WIDTH;
    primitive->joints[at] = (uint16_t)joints[i];
    primitive->weights[at] = (float)fmax(weights[i], 0);
  }
  lilt_free(joints);
  lilt_free(weights);
  return ok;
}

// Weights that miss a sum of 1 would pull their vertex towards the origin.
static void normalise(float *weights, size_t count) {
  double sum = 0;
  for (size_t i = 0; i < count; i++) sum += weights[i];
  for (size_t i = 0; sum > 0 && i < count; i++) weights[i] = (float)(weights[i] / sum);
}

static bool read_influences(gltf_loader *loader, const Vertices *vertices) {
  lilt_primitive *primitive = vertices->primitive;
  size_t sets = 0, count = vertices->used.count;
  while (json_object_get(vertices->attributes, set_key("JOINTS", sets).text)) sets++;
  if (sets == 0) return true;
  size_t influences = primitive->influences = sets * SET_WIDTH;
  primitive->joints = gltf_allocate(loader, count, influences * sizeof *primitive->joints);
  if (!primitive->joints) return false;
  primitive->weights = gltf_allocate(loader, count, influences * sizeof *primitive->weights);
  if (!primitive->weights) return false;
  for (size_t set = 0; set < sets; set++)
    if (!read_influence_set(loader, vertices, set)) return false;
  for (size_t i = 0; i < count; i++) normalise(primitive->weights + i * influences, influences);
  return true;
}

static bool read_target(gltf_loader *loader, const json_t *target, size_t index, void *context) {
  const Vertices *vertices = context;
  lilt_morph *morph = &vertices->primitive->morphs[index];
  return read_attribute(loader, vertices, target, "POSITION", GLTF_VEC3, &morph->positions) &&
         (!vertices->primitive->normals ||
          read_attribute(loader, vertices, target, "NORMAL", GLTF_VEC3, &morph->normals));
}

static size_t target_count(const json_t *primitive) {
  return json_array_size(json_object_get(primitive, "targets"));
}

static bool read_targets(gltf_loader *loader, const json_t *json, Vertices *vertices) {
  size_t count = target_count(json);
  if (count > 0) vertices->primitive->morphs = lilt_allocate(count, sizeof(lilt_morph), loader->error);
  return (count == 0 || vertices->primitive->morphs) &&
         gltf_each(loader, json, "targets", read_target, vertices);
}

// One without positions has nothing to draw. Optimisers leave some with a count of 0, though glTF forbids it.
static bool is_drawn(const gltf_loader *loader, const json_t *primitive) {
  const json_t *positions = json_object_get(json_object_get(primitive, "attributes"), "POSITION");
  const json_t *count = json_object_get(gltf_peek(loader, "accessors", positions), "count");
  return positions && !(json_is_number(count) && json_number_value(count) == 0);
}

typedef struct Census {
  size_t primitives, morphs;
} Census;

static bool count_primitive(gltf_loader *loader, const json_t *json, size_t index, void *context) {
  (void)index;
  Census *census = context;
  json_t *attributes;
  size_t targets = target_count(json);
  census->primitives += is_drawn(loader, json);
  if (census->morphs == 0) census->morphs = targets;
  if (targets > 0 && targets != census->morphs)
    return GLTF_FAIL(loader, "it has %zu morph targets, but an earlier one has %zu", targets, census->morphs);
  return gltf_require(loader, json, "attributes") &&
         gltf_member(loader, json, "attributes", JSON_OBJECT, &attributes);
}

static bool read_surface(gltf_loader *loader, const json_t *json, const Vertices *vertices) {
  gltf_mapping mappings[LILT_MAP_COUNT];
  if (!gltf_read_material(loader, json, &vertices->primitive->material, mappings)) return false;
  for (lilt_map map = 0; map < LILT_MAP_COUNT; map++)
    if (!read_uvs(loader, vertices, map, &mappings[map])) return false;
  return true;
}

static bool read_vertices(gltf_loader *loader, const json_t *json, gltf_draco *draco,
                          lilt_primitive *primitive) {
  const json_t *attributes = json_object_get(json, "attributes");
  gltf_accessor positions;
  if (!gltf_find_accessor(loader, attributes, "POSITION", GLTF_VEC3, &positions)) return false;
  Vertices vertices = {.primitive = primitive,
                       .attributes = attributes,
                       .draco = draco,
                       .count = draco->mesh.handle ? draco->mesh.vertex_count : positions.count};
  if (!gltf_read_indices(loader, json, draco, vertices.count, primitive, &vertices.used)) return false;
  primitive->vertex_count = vertices.used.count;
  return read_attribute(loader, &vertices, attributes, "POSITION", GLTF_VEC3, &primitive->positions) &&
         read_attribute(loader, &vertices, attributes, "NORMAL", GLTF_VEC3, &primitive->normals) &&
         read_colors(loader, &vertices) && read_surface(loader, json, &vertices) &&
         read_influences(loader, &vertices) && read_targets(loader, json, &vertices);
}

// The context is a cursor over the mesh's primitives.
static bool read_primitive(gltf_loader *loader, const json_t *json, size_t index, void *context) {
  (void)index;
  if (!is_drawn(loader, json)) return true;
  lilt_primitive **next = context, *primitive = (*next)++;
  gltf_draco draco;
  bool ok = gltf_open_draco(loader, json, &draco) && read_vertices(loader, json, &draco, primitive);
  gltf_close_draco(loader, &draco);
  return ok;
}

bool gltf_read_mesh(gltf_loader *loader, const json_t *item, size_t index, void *context) {
  (void)context;
  Census census = {0};
  if (!gltf_each(loader, item, "primitives", count_primitive, &census)) return false;
  lilt_mesh *mesh = loader->meshes[index] = lilt_mesh_new(census.primitives, census.morphs, loader->error);
  if (!mesh) return false;
  lilt_primitive *next = mesh->primitives;
  return gltf_each(loader, item, "primitives", read_primitive, &next);
}
