// Turns nodes and their instances into runs of copies.
#include "core/color.h"
#include "core/scene/placement.h"
#include "queue.h"

#include <string.h>

enum { MOST_COPIES = 1 << 22, MOST_SOLIDS_IN_TRIANGLES = 24, GAMMA_STEPS = 1020 };

// From this opacity up, a mesh that fades still hides its own far parts.
static const float NEARLY_OPAQUE = 0.75F;

typedef struct Gathering {
  lilt_queue *queue;
  lilt_cache *cache;
  const lilt_scene *scene;
  const lilt_view *view;
  size_t solids; // spheres and cylinders so far
} Gathering;

// From sRGB, by a table, as every instance needs three a frame.
static float to_linear(float channel) {
  static float table[GAMMA_STEPS + 1];
  for (int i = 0; table[GAMMA_STEPS] == 0; i++) table[i] = lilt_color_decode_gamma((double)i / GAMMA_STEPS);
  return table[(int)(lilt_clamp(channel, 0, 1) * GAMMA_STEPS + 0.5)];
}

static uint32_t far_to_near(const lilt_view *view, mat4 matrix, const float center[3]) {
  vec3 world;
  glm_mat4_mulv3(matrix, (float *)center, 1, world);
  float distance = glm_vec3_distance(world, (vec3){view->eye[0], view->eye[1], view->eye[2]});
  // The bits of positive floats are in their order, and turned over they all come after the opaque runs.
  uint32_t bits;
  memcpy(&bits, &distance, sizeof bits);
  return ~bits | UINT32_C(1) << 31;
}

// Tracing needs a solid that has not been flattened, with the eye well outside it.
static bool can_trace(const lilt_view *view, mat4 matrix, float volume) {
  float size = glm_vec3_norm2(matrix[0]) + glm_vec3_norm2(matrix[1]) + glm_vec3_norm2(matrix[2]);
  float away = glm_vec3_distance2(matrix[3], (vec3){view->eye[0], view->eye[1], view->eye[2]});
  return away > 4 * size && volume * volume > 1e-16F * size * size * size;
}

static unsigned choose_tracing(Gathering *job, const lilt_mesh *mesh, size_t count) {
  if (mesh != job->scene->sphere && mesh != job->scene->cylinder) return 0;
  job->solids += count;
  if (job->solids <= MOST_SOLIDS_IN_TRIANGLES) return 0;
  return mesh == job->scene->sphere ? LILT_TRACED : LILT_TRACED | LILT_ROD;
}

static float volume_of(mat4 matrix) {
  vec3 across;
  glm_vec3_cross(matrix[0], matrix[1], across);
  return glm_vec3_dot(across, matrix[2]);
}

// There is room for the copy.
static bool add_copy(const Gathering *job, lilt_mesh_run run, const float center[3], mat4 matrix,
                     const float color[4], lilt_error *error) {
  lilt_queue *queue = job->queue;
  float volume = volume_of(matrix);
  if (!(color[3] > 0) || !isfinite(volume + matrix[3][0] + matrix[3][1] + matrix[3][2])) return true;
  run.first = queue->copy_count++;
  lilt_copy *copy = &queue->gathered[run.first];
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 4; column++) copy->rows[row][column] = matrix[column][row];
  memcpy(copy->color, color, sizeof copy->color);

  bool sheer = run.primitive->material.alpha == LILT_BLEND;
  if (run.tracing && !can_trace(job->view, matrix, volume)) run.tracing = 0;
  run.mirrored ^= volume < 0;
  run.blended = sheer || color[3] < 1;
  run.hides = !sheer && color[3] >= NEARLY_OPAQUE;
  if (!run.blended && queue->run_count && lilt_mesh_runs_alike(&queue->runs[queue->run_count - 1], &run)) {
    queue->runs[queue->run_count - 1].count++;
    return true;
  }
  run.order = run.blended ? far_to_near(job->view, matrix, center)
                          : 4 * run.buffer + 2 * (run.tracing != 0) + run.mirrored;
  if (!lilt_reserve(&queue->runs, &queue->run_capacity, queue->run_count + 1, sizeof run, error))
    return false;
  queue->runs[queue->run_count++] = run;
  return true;
}

static void place_instance(const lilt_instances *instances, size_t index, mat4 matrix, float color[4]) {
  double own[4] = {1, 1, 1, 1};
  mat4 local;
  lilt_instance_read(instances->colors, index, own);
  lilt_instance_matrix(instances, index, local);
  glm_mul(matrix, local, matrix);
  for (int c = 0; c < 3; c++) color[c] *= to_linear(own[c]);
  color[3] *= lilt_clamp(own[3], 0, 1);
}

static bool deform(lilt_queue *queue, const lilt_node *node, size_t part, lilt_mesh_run *run, float center[3],
                   lilt_error *error) {
  size_t count = run->primitive->vertex_count, floats = (run->primitive->normals ? 6 : 3) * count;
  if (!lilt_reserve(&queue->vertices, &queue->float_capacity, queue->float_count + floats, sizeof(float),
                    error))
    return false;
  run->deformed = queue->float_count;
  queue->float_count += floats;
  float *positions = queue->vertices + run->deformed;
  if (!lilt_node_deform(node, part, positions, positions + 3 * count, error)) return false;
  lilt_points_center(positions, count, center);
  return true;
}

static bool upload(lilt_cache *cache, const lilt_mesh *mesh, size_t part, lilt_mesh_run *run, float center[3],
                   lilt_error *error) {
  const lilt_cached *entry = lilt_cache_primitive(cache, mesh, part, error);
  if (!entry) return false;
  run->buffer = entry->name;
  memcpy(center, entry->center, sizeof entry->center);
  for (int map = 0; map < LILT_MAP_COUNT; map++) {
    const lilt_image *image = run->primitive->material.maps[map].image;
    if (!image || !run->primitive->uvs[map]) continue;
    entry = lilt_cache_image(cache, image, error);
    if (!entry) return false;
    run->textures[map] = entry->name;
  }
  return true;
}

static bool add_primitive(Gathering *job, const lilt_visual *visual, size_t part, lilt_error *error) {
  lilt_queue *queue = job->queue;
  lilt_mesh_run run = {.primitive = &visual->mesh->primitives[part], .deformed = SIZE_MAX, .count = 1};
  const lilt_buffer *positions = visual->instances.positions;
  size_t count = positions ? positions->count : 1, needed = queue->copy_count + count;
  if (!run.primitive->index_count) return true;
  if (needed > MOST_COPIES) return LILT_FAIL(error, "a scene can show at most %d meshes", MOST_COPIES);
  float center[3];
  if (!lilt_reserve(&queue->gathered, &queue->gathered_capacity, needed, sizeof(lilt_copy), error) ||
      !upload(job->cache, visual->mesh, part, &run, center, error) ||
      (visual->deforms && !deform(queue, visual->node, part, &run, center, error)))
    return false;
  // Deformed vertices are in the world already, so only their winding still needs the node's matrix.
  run.mirrored = visual->deforms && volume_of((vec4 *)visual->matrix) < 0;
  if (!visual->deforms) run.tracing = choose_tracing(job, visual->mesh, count);
  const float *tint = visual->color;
  for (size_t i = 0; i < count; i++) {
    float color[4] = {to_linear(tint[0]), to_linear(tint[1]), to_linear(tint[2]), tint[3]};
    mat4 matrix = GLM_MAT4_IDENTITY_INIT;
    if (!visual->deforms) memcpy(matrix, visual->matrix, sizeof matrix);
    if (positions) place_instance(&visual->instances, i, matrix, color);
    if (!add_copy(job, run, center, matrix, color, error)) return false;
  }
  return true;
}

static bool add_visual(void *job, const lilt_visual *visual, lilt_error *error) {
  for (size_t part = 0; visual->mesh && visual->color[3] > 0 && part < visual->mesh->primitive_count; part++)
    if (!add_primitive(job, visual, part, error)) return false;
  return true;
}

bool lilt_queue_gather(lilt_queue *queue, lilt_cache *cache, const lilt_scene *scene, const lilt_view *view,
                       lilt_error *error) {
  queue->run_count = queue->copy_count = queue->float_count = 0;
  return lilt_node_visit(scene->root, add_visual, &(Gathering){queue, cache, scene, view, 0}, error);
}
