// A tree's meshes in the order of drawing: the opaque ones by mesh, and then the others from far to near.
#ifndef LILT_QUEUE_H
#define LILT_QUEUE_H

#include "cache.h"
#include "surface.h"
#include "view.h"

// One placing of a primitive, as the vertex shader reads it.
typedef struct lilt_copy {
  float rows[3][4]; // to the world
  float color[4];   // linear, not premultiplied
} lilt_copy;

// Copies of a primitive that can go in one draw call.
typedef struct lilt_mesh_run {
  const lilt_primitive *primitive;
  GLuint buffer, textures[LILT_MAP_COUNT];
  size_t deformed; // where its positions begin in `vertices`, with its normals after them; or SIZE_MAX
  uint32_t first, count;
  uint32_t order;
  bool mirrored, blended;
  unsigned tracing; // LILT_TRACED and LILT_ROD, or 0 for triangles
  bool hides;       // it writes depth
} lilt_mesh_run;

// Starts zeroed, and keeps its room from frame to frame.
typedef struct lilt_queue {
  lilt_mesh_run *runs, *spare_runs;
  size_t run_count, run_capacity, spare_run_capacity;
  lilt_copy *copies, *gathered;
  size_t copy_count, copy_capacity, gathered_capacity;
  float *vertices;
  size_t float_count, float_capacity;
  size_t opaque_runs;
  size_t effort; // in triangles, or what costs as much
} lilt_queue;

// Leaves the copies in `gathered`, for lilt_queue_sort.
bool lilt_queue_gather(lilt_queue *queue, lilt_cache *cache, const lilt_scene *scene, const lilt_view *view,
                       lilt_error *error);
// Orders the runs, joins those that are alike, and lays out `copies` to match.
bool lilt_queue_sort(lilt_queue *queue, lilt_error *error);
void lilt_queue_close(lilt_queue *queue);

static inline bool lilt_mesh_runs_alike(const lilt_mesh_run *a, const lilt_mesh_run *b) {
  return a->primitive == b->primitive && a->deformed == b->deformed && a->mirrored == b->mirrored &&
         a->blended == b->blended && a->hides == b->hides && a->tracing == b->tracing;
}

#endif
