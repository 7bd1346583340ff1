// The passes of a scene: its shadow, the ground, the opaque meshes and then the others.
#include "stage.h"

typedef struct Shot {
  lilt_extent extent;
  lilt_lens lens;
  const lilt_grid *grid;
  const lilt_shadow *shadow;
} Shot;

static void sweep_stage(lilt_stage *stage) { lilt_cache_sweep(&stage->cache); }

static void free_stage(lilt_stage *stage) {
  lilt_cache_close(&stage->cache);
  lilt_meshes_close(&stage->meshes);
  lilt_multisample_close(&stage->multisample);
  lilt_ground_close(&stage->ground);
  lilt_shadow_close(&stage->shadow);
  lilt_free(stage);
}

static bool prepare(lilt_canvas *canvas, const lilt_scene *scene, Shot *shot, lilt_error *error) {
  lilt_stage *stage = canvas->stage;
  lilt_queue *queue = &stage->meshes.queue;
  const lilt_grid *grid = shot->grid;
  if (!lilt_queue_gather(queue, &stage->cache, scene, &stage->view, error) ||
      !lilt_queue_sort(queue, error) ||
      (grid && !stage->ground.program && !lilt_ground_open(&stage->ground, error)))
    return false;
  bool shaded = grid && grid->shadow && lilt_shadow_pays(queue, &shot->extent);
  shot->lens = lilt_view_lens(&stage->view, canvas, &shot->extent, grid);
  shot->shadow = shaded ? &stage->shadow : NULL;
  return lilt_meshes_prepare(&stage->meshes, shaded, error) &&
         (!shaded || lilt_shadow_cast(&stage->shadow, canvas, &stage->meshes, &stage->view, &shot->extent,
                                      grid->y, error));
}

static void draw_ground(lilt_canvas *canvas, const Shot *shot) {
  lilt_stage *stage = canvas->stage;
  lilt_ground_draw(&stage->ground, shot->grid, shot->shadow, &stage->view, &shot->lens);
  canvas->draw_calls++;
}

// Samples are dear, so a ground that lies behind all else goes straight on the canvas, and multisampling is
// used only where the meshes are.
static bool draw(lilt_canvas *canvas, const Shot *shot, lilt_error *error) {
  lilt_stage *stage = canvas->stage;
  const lilt_queue *queue = &stage->meshes.queue;
  const lilt_grid *grid = shot->grid;
  bool ground_between =
      grid && (stage->view.eye[1] < grid->y || canvas->pen.opacity < 1 || canvas->pen.additive ||
               shot->extent.low[1] < grid->y - stage->view.reach / 50);
  if (grid && !ground_between) draw_ground(canvas, shot);
  if (!ground_between)
    lilt_canvas_scissor(canvas, lilt_view_cover(&stage->view, &canvas->pen, &shot->extent));
  if (!lilt_multisample_begin(&stage->multisample, canvas, error)) return false;
  lilt_meshes_draw(&stage->meshes, 0, queue->opaque_runs, &shot->lens, false);
  if (ground_between) draw_ground(canvas, shot);
  lilt_meshes_draw(&stage->meshes, queue->opaque_runs, queue->run_count, &shot->lens, false);
  canvas->draw_calls += (int)queue->run_count;
  lilt_multisample_end(&stage->multisample, canvas);
  return true;
}

bool lilt_canvas_scene(lilt_canvas *canvas, const lilt_scene *scene, lilt_error *error) {
  Shot shot = {.grid = scene->grid};
  lilt_rect viewport = scene->viewport;
  if (!lilt_node_bounds(scene->root, shot.extent.low, shot.extent.high, error)) return false;
  if (!canvas->stage) canvas->stage = lilt_allocate(1, sizeof *canvas->stage, error);
  if (!canvas->stage) return false;
  canvas->sweep_stage = sweep_stage;
  canvas->free_stage = free_stage;
  canvas->stage->view = lilt_view_new(&scene->camera, viewport, &shot.extent);
  canvas->stage->viewport = viewport;
  if (!(viewport.width > 0 && viewport.height > 0) || !lilt_pen_draws(&canvas->pen)) return true;
  lilt_bounds clip = canvas->pen.clip;
  lilt_canvas_narrow(canvas, viewport);
  lilt_canvas_flush(canvas);
  bool ok = prepare(canvas, scene, &shot, error) && draw(canvas, &shot, error);
  lilt_canvas_bind(canvas);
  lilt_canvas_scissor(canvas, canvas->pen.clip = clip);
  return ok;
}

bool lilt_canvas_has_view(const lilt_canvas *canvas) { return canvas->stage != NULL; }

double lilt_canvas_project(const lilt_canvas *canvas, const double point[3], lilt_point *place) {
  double seen[3];
  lilt_view_enter(&canvas->stage->view, point, seen);
  if (seen[2] < 0) *place = lilt_view_flatten(&canvas->stage->view, seen);
  return -seen[2];
}
