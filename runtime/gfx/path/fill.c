// Fills and strokes. A shape's coverage goes into the atlas, and is used again while nothing about it
// changes.
#include "gfx/state.h"

#include <string.h>

static const double TOLERANCE = 0.025; // of flattening, in device pixels

typedef struct Painter {
  lilt_canvas *canvas;
  lilt_shading shading;
  lilt_rgba ink;
} Painter;

static void draw_strip(const Painter *painter, const lilt_stored_strip *strip) {
  const lilt_bounds *clip = &painter->canvas->pen.clip;
  if (strip->y >= clip->bottom || strip->y + strip->height <= clip->top) return;
  lilt_vertex *quad = lilt_canvas_quad_of(painter->canvas, painter->shading);
  for (int corner = 0; corner < 4; corner++) {
    int x = corner == 1 || corner == 2 ? strip->width : 0, y = corner >= 2 ? strip->height : 0;
    // Every corner of a solid strip lies at the centre of a box, so the shader finds full coverage.
    quad[corner] = (lilt_vertex){.x = strip->x + x,
                                 .y = strip->y + y,
                                 .half_width = 1,
                                 .half_height = 1,
                                 .band = 2,
                                 .ink = painter->ink};
    if (strip->is_solid) continue;
    quad[corner].u = (float)(strip->u + x) / LILT_ATLAS_SIDE;
    quad[corner].v = (float)(strip->v + y) / LILT_ATLAS_SIDE;
    quad[corner].glyph = 1;
  }
}

static void take_strip(void *context, const lilt_strip *strip) {
  const Painter *painter = context;
  lilt_paths *paths = &painter->canvas->paths;
  int u = 0, v = 0;
  if (strip->coverage) {
    uint8_t *out = lilt_atlas_reserve(painter->canvas, strip->width, strip->height, &u, &v);
    for (size_t y = 0; y < (size_t)strip->height; y++)
      memcpy(out + y * LILT_ATLAS_SIDE, strip->coverage + y * strip->stride, strip->width);
  }
  lilt_stored_strip stored = {(int16_t)strip->x,      (int16_t)strip->y, (int16_t)strip->width,
                              (int16_t)strip->height, (int16_t)u,        (int16_t)v,
                              !strip->coverage};
  if (paths->strip_count < LILT_CACHED_STRIPS) paths->strips[paths->strip_count++] = stored;
  draw_strip(painter, &stored);
}

static uint64_t hash(const void *bytes, size_t size) {
  uint64_t sum = 0;
  for (size_t i = 0; i + sizeof sum <= size; i += sizeof sum) {
    uint64_t word;
    memcpy(&word, (const char *)bytes + i, sizeof word);
    sum = (sum ^ word) * 0x9E3779B97F4A7C15U;
    sum ^= sum >> 29;
  }
  return sum;
}

// The shape's slot, which is free if it is not cached.
static lilt_cached_shape *find_shape(lilt_canvas *canvas, const lilt_shape_key *key) {
  lilt_paths *paths = &canvas->paths;
  bool is_full = paths->shape_count >= LILT_CACHED_SHAPES * 3 / 4 || paths->strip_count == LILT_CACHED_STRIPS;
  if (is_full || paths->generation != canvas->atlas.generation) {
    if (paths->shape_count > 0) memset(paths->shapes, 0, sizeof paths->shapes);
    paths->generation = canvas->atlas.generation;
    paths->shape_count = 0;
    paths->strip_count = 0;
  }
  size_t slot = hash(key, sizeof *key) % LILT_CACHED_SHAPES;
  // Equal numbers with other bits only miss the cache.
  // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison)
  while (paths->shapes[slot].key.path && memcmp(&paths->shapes[slot].key, key, sizeof *key) != 0)
    slot = (slot + 1) % LILT_CACHED_SHAPES;
  return &paths->shapes[slot];
}

static bool rasterize(Painter *painter, const lilt_polylines *outlines, bool even_odd, lilt_error *error) {
  lilt_canvas *canvas = painter->canvas;
  lilt_raster_job job = {
      outlines, lilt_pen_transform(&canvas->pen), even_odd, canvas->width, canvas->height, take_strip,
      painter};
  canvas->paths.rasterized++;
  return lilt_rasterize(&canvas->paths.raster, &job, error);
}

static bool draw_afresh(Painter *painter, const lilt_path *path, const lilt_stroke *stroke, bool even_odd,
                        lilt_error *error) {
  lilt_paths *paths = &painter->canvas->paths;
  double tolerance = TOLERANCE / painter->canvas->pen.zoom;
  if (!lilt_path_flatten(path, tolerance, stroke != NULL, &paths->flat, error)) return false;
  if (!stroke) return rasterize(painter, &paths->flat, even_odd, error);
  return lilt_stroke_outline(stroke, &paths->flat, tolerance, &paths->piece, &paths->outline, error) &&
         rasterize(painter, &paths->outline, false, error);
}

static bool draw_shape(lilt_canvas *canvas, const lilt_path *path, const lilt_stroke *stroke, bool even_odd,
                       lilt_paint paint, lilt_error *error) {
  Painter painter = {canvas, .ink = lilt_pen_ink(&canvas->pen, paint.color)};
  if (!lilt_pen_draws(&canvas->pen) || paint.color.a * canvas->pen.opacity == 0) return true;
  if (paint.gradient && !lilt_gradient_use(canvas, paint.gradient, &painter.shading, error)) return false;

  lilt_paths *paths = &canvas->paths;
  lilt_shape_key key = {path->serial, even_odd, lilt_pen_transform(&canvas->pen), canvas->width,
                        canvas->height};
  if (stroke) key.style = hash(stroke, offsetof(lilt_stroke, dashes) + stroke->dash_count * sizeof(double));
  lilt_cached_shape *shape = find_shape(canvas, &key);
  if (shape->key.path) {
    for (uint32_t i = 0; i < shape->count; i++) draw_strip(&painter, &paths->strips[shape->first + i]);
    return true;
  }
  size_t first = paths->strip_count;
  if (!draw_afresh(&painter, path, stroke, even_odd, error)) return false;
  // If the atlas or the strips ran out meanwhile, the next search drops this.
  *shape = (lilt_cached_shape){key, (uint32_t)first, (uint32_t)(paths->strip_count - first)};
  paths->shape_count++;
  return true;
}

bool lilt_canvas_fill(lilt_canvas *canvas, const lilt_path *path, bool even_odd, lilt_paint paint,
                      lilt_error *error) {
  return draw_shape(canvas, path, NULL, even_odd, paint, error);
}

bool lilt_canvas_stroke(lilt_canvas *canvas, const lilt_path *path, const lilt_stroke *stroke,
                        lilt_paint paint, lilt_error *error) {
  return !(stroke->thickness > 0) || draw_shape(canvas, path, stroke, false, paint, error);
}

bool lilt_canvas_polygon(lilt_canvas *canvas, const lilt_point *points, size_t count, lilt_rgba color,
                         lilt_error *error) {
  if (count > LILT_MAX_POLYGON_POINTS)
    return LILT_FAIL(error, "a polygon has at most %d points, not %zu", LILT_MAX_POLYGON_POINTS, count);
  lilt_paths *paths = &canvas->paths;
  lilt_polylines_clear(&paths->flat);
  lilt_polylines_begin(&paths->flat, true);
  for (size_t i = 0; i < count; i++) lilt_polylines_add(&paths->flat, points[i], true);
  Painter painter = {canvas, .ink = lilt_pen_ink(&canvas->pen, color)};
  size_t stored = paths->strip_count;
  bool ok = lilt_polylines_ok(&paths->flat, error) && rasterize(&painter, &paths->flat, false, error);
  paths->strip_count = stored;
  return ok;
}

uint64_t lilt_canvas_rasterized(const lilt_canvas *canvas) { return canvas->paths.rasterized; }

void lilt_paths_close(lilt_paths *paths) {
  lilt_polylines_free(&paths->flat);
  lilt_polylines_free(&paths->piece);
  lilt_polylines_free(&paths->outline);
  lilt_raster_close(&paths->raster);
  glDeleteProgram(paths->gradient_program);
}
