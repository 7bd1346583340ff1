// What the glTF loader puts into meshes, which scripts cannot see, and how it fails.
#include "check.h"
#include "formats/gltf.h"

#include <stdio.h>
#include <string.h>

static const struct {
  float positions[15], uvs[10], times[2];
  uint8_t indices[4], colors[20], joints[20];
} BUFFER = {{0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0},
            {0, 0, 1, 0, 0, 1, 1, 1, 0, 2},
            {0, 1},
            {4, 2, 3},
            {255, 51, 0, 102},
            {1, 0, 1, 0}};

// With ' for ". It takes the rest of the primitive, and further members of the file.
static const char TEMPLATE[] =
    "{'asset':{'version':'2.0'},'buffers':[{'uri':'data.bin','byteLength':152}],"
    "'bufferViews':[{'buffer':0,'byteLength':152},{'buffer':0,'byteLength':152,'byteStride':4}],'accessors':["
    "{'bufferView':0,'componentType':5126,'type':'VEC3','count':5},"
    "{'bufferView':0,'byteOffset':60,'componentType':5126,'type':'VEC2','count':5},"
    "{'bufferView':0,'byteOffset':100,'componentType':5126,'type':'SCALAR','count':2},"
    "{'bufferView':0,'byteOffset':108,'componentType':5121,'type':'SCALAR','count':3},"
    "{'bufferView':1,'byteOffset':112,'componentType':5121,'normalized':true,'type':'VEC3','count':5},"
    "{'bufferView':0,'byteOffset':132,'componentType':5121,'type':'VEC4','count':5},"
    "{'bufferView':0,'byteOffset':112,'componentType':5121,'normalized':true,'type':'VEC4','count':5}],"
    "'nodes':[{'name':'shape','mesh':0,'skin':0,'children':[1]},{}],'skins':[{'joints':[0,1]}],"
    "'meshes':[{'primitives':[{'attributes':{}},{%s}]}]%s}";

static const char TEXTURED[] =
    ",'images':[{'uri':'data:image/png;base64,iVBORw=='}],'samplers':[{'wrapT':33648,'magFilter':9728}],"
    "'textures':[{'source':0,'sampler':0}],'materials':[{'alphaMode':'MASK','alphaCutoff':0.25,"
    "'doubleSided':true,'extensions':{'KHR_materials_unlit':{}},'pbrMetallicRoughness':{"
    "'baseColorFactor':[0.5,1,1,0.75],'baseColorTexture':{'index':0,'texCoord':1,'extensions':{"
    "'KHR_texture_transform':{'offset':[5,7],'rotation':1.5707963267949,'scale':[2,3]}}}}}]";

static int warnings;

static bool lend(void *context, const char *path, lilt_bytes *bytes, bool *repeated, lilt_error *error) {
  (void)context, (void)error;
  CHECK(strcmp(path, "data.bin") == 0);
  *bytes = (lilt_bytes){(const unsigned char *)&BUFFER, sizeof BUFFER};
  *repeated = false;
  return true;
}

static void count_warning(void *context, const char *message) {
  (void)context, (void)message;
  warnings++;
}

static lilt_model *load(const char *primitive, const char *members, lilt_error *error) {
  char text[4096];
  int size = snprintf(text, sizeof text, TEMPLATE, primitive, members);
  for (char *quote = text; (quote = strchr(quote, '\''));) *quote = '"';
  return lilt_gltf_load((lilt_bytes){(unsigned char *)text, (size_t)size},
                        &(lilt_gltf_host){NULL, lend, count_warning, NULL}, error);
}

static bool find_mesh(void *context, const lilt_visual *visual, lilt_error *error) {
  (void)error;
  if (visual->mesh) *(const lilt_mesh **)context = visual->mesh;
  return true;
}

static const lilt_primitive *only_primitive(lilt_model *model) {
  const lilt_mesh *mesh = NULL;
  CHECK(model && lilt_node_pose(model->root, 0, NULL) &&
        lilt_node_visit(model->root, find_mesh, &mesh, NULL));
  CHECK(mesh && mesh->primitive_count == 1);
  return mesh->primitives;
}

TEST(gltf_modes_become_lists) {
  static const struct {
    lilt_topology topology;
    const char *indices;
  } MODES[] = {{LILT_POINTS, "01234"},       {LILT_LINES, "0123"},    {LILT_LINES, "0112233440"},
               {LILT_LINES, "01122334"},     {LILT_TRIANGLES, "012"}, {LILT_TRIANGLES, "012132234"},
               {LILT_TRIANGLES, "120230340"}};
  for (size_t mode = 0; mode < LILT_COUNT(MODES); mode++) {
    char text[64];
    snprintf(text, sizeof text, "'attributes':{'POSITION':0},'mode':%zu", mode);
    lilt_model *model = load(text, "", NULL);
    const lilt_primitive *primitive = only_primitive(model);
    CHECK(primitive->topology == MODES[mode].topology &&
          primitive->index_count == strlen(MODES[mode].indices));
    for (size_t i = 0; i < primitive->index_count; i++)
      CHECK(primitive->indices[i] == (uint32_t)(MODES[mode].indices[i] - '0'));
    lilt_model_release(model);
  }
}

TEST(gltf_keeps_only_the_stretch_of_vertices_in_use) {
  lilt_model *model =
      load("'attributes':{'POSITION':0,'NORMAL':0},'indices':3,'targets':[{'NORMAL':0}]", "", NULL);
  const lilt_primitive *primitive = only_primitive(model);
  CHECK(primitive->vertex_count == 3 && memcmp(primitive->indices, (uint32_t[]){2, 0, 1}, 12) == 0);
  for (int i = 0; i < 9; i++) {
    CHECK(primitive->positions[i] == BUFFER.positions[6 + i] &&
          primitive->normals[i] == BUFFER.positions[6 + i]);
    CHECK(primitive->morphs[0].normals[i] == BUFFER.positions[6 + i]);
  }
  CHECK(!primitive->morphs[0].positions);
  lilt_model_release(model);
}

TEST(gltf_reads_colors_and_sets_of_joints) {
  lilt_model *model =
      load("'attributes':{'POSITION':0,'COLOR_0':4,'JOINTS_0':5,'WEIGHTS_0':6,'JOINTS_1':5,'WEIGHTS_1':6}",
           "", NULL);
  const lilt_primitive *primitive = only_primitive(model);
  for (int i = 0; i < 4; i++) CHECK_NEAR(((double[]){1, 0.2, 0, 1})[i], primitive->colors[i], 1e-6);
  CHECK(primitive->influences == 8);
  for (int i = 0; i < 8; i++) {
    CHECK(primitive->joints[i] == BUFFER.joints[i % 4]);
    CHECK_NEAR(BUFFER.colors[i % 4] / (2.0 * (255 + 51 + 102)), primitive->weights[i], 1e-6);
  }
  lilt_model_release(model);
}

TEST(gltf_reads_a_material_with_its_texture) {
  lilt_model *model = load("'attributes':{'POSITION':0,'TEXCOORD_1':1},'material':0", TEXTURED, NULL);
  const lilt_primitive *primitive = only_primitive(model);
  const lilt_material *material = &primitive->material;
  CHECK(material->color[0] == 0.5f && material->color[3] == 0.75f);
  CHECK(material->alpha == LILT_MASK && material->cutoff == 0.25f && material->double_sided &&
        material->unlit);
  const lilt_sampled_image *map = &material->maps[LILT_BASE_MAP];
  CHECK(map->wrap[0] == LILT_REPEAT && map->wrap[1] == LILT_MIRRORED_REPEAT && map->nearest);
  CHECK(map->image->size == 4 && memcmp(map->image->bytes, "\x89PNG", 4) == 0);
  for (int i = 0; i < 6; i++)
    CHECK_NEAR(((double[]){5, 7, 5, 5, 8, 7})[i], primitive->uvs[LILT_BASE_MAP][i], 1e-6);
  lilt_model_release(model);
}

TEST(gltf_survives_each_failed_allocation) {
  char members[1024];
  snprintf(members, sizeof members,
           "%s,'animations':[{'name':'clip','samplers':[{'input':2,'output':2}],"
           "'channels':[{'sampler':0,'target':{'node':0,'path':'weights'}}]}]",
           TEXTURED);
  for (long doomed = 0;; doomed++) {
    lilt_error error = {""};
    warnings = 0;
    failing_allocation = allocations_made + doomed;
    lilt_model *model = load("'attributes':{'POSITION':0,'TEXCOORD_1':1,'JOINTS_0':5,'WEIGHTS_0':6},"
                             "'indices':3,'material':0,'targets':[{'POSITION':0}]",
                             members, &error);
    bool spared = allocations_made <= failing_allocation;
    CHECK(model ? spared || warnings == 1 : !spared && strstr(error.message, "not enough memory"));
    lilt_model_release(model);
    if (spared) return;
  }
}
