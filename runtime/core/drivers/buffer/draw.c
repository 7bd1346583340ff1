// A whole layer at one time, by the kernels.
#include "layer.h"

#include "core/threads.h"

#include <math.h>
#include <string.h>

enum { LANE_GROUP = 16 };
// A layer of fewer floats stays in the processor's caches, where prefetching only costs time.
enum { UNCACHED_FLOATS = 1200000 };

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }

static lilt_run plane_of(const lilt_buffer *buffer, int plane) {
  return (lilt_run){.out = lilt_buffer_plane(buffer, plane), .count = buffer->count, .width = 1};
}

static void draw_edge(const Layer *layer, bool is_end, size_t first, size_t end, lilt_buffer *out) {
  if (first >= end) return;
  if (!lilt_layer_is_absolute(layer)) {
    lilt_buffer_assign_range(out, is_end ? layer->to : layer->from, first, end);
    return;
  }
  for (int c = 0; c < layer->width; c++)
    lilt_run_evenly(lilt_kernels_in_use()->fill, lilt_run_part(plane_of(out, c), first, end),
                    is_end ? layer->last[c] : layer->first[c]);
}

// ---- Delays in even steps, so that the elements under way are neighbours

typedef struct Stretch {
  const Layer *layer;
  lilt_stagger stagger;
  size_t first, end;
} Stretch;

static Stretch under_way(const Layer *layer, double time) {
  lilt_stagger stagger = {time, layer->each, layer->count, NULL};
  return (Stretch){layer, stagger, lilt_stagger_reached(stagger, layer->duration),
                   lilt_stagger_reached(stagger, 0)};
}

// Runs a kernel with one of the layer's weights, or with its slope.
static void apply(Stretch stretch, int curve, bool slope, lilt_kernel *kernel, lilt_run run) {
  const Layer *layer = stretch.layer;
  if (layer->curves[curve].count > 0) {
    lilt_stagger_apply(stretch.stagger, stretch.first, stretch.end, &layer->curves[curve], slope, kernel,
                       run);
    return;
  }
  double time = fmax(stretch.stagger.time, 0);
  lilt_weights weights = slope ? lilt_motion_slopes(layer->motion, time, layer->duration)
                               : layer->motion->type->weights(layer->motion, time, layer->duration);
  lilt_run_evenly(kernel, lilt_run_part(run, stretch.first, stretch.end),
                  curve == LILT_DRIFT ? weights.drift : weights.progress);
}

typedef struct Conversion {
  lilt_run run;
  lilt_space space;
} Conversion;

static void convert(const void *context, size_t first, size_t end) {
  const Conversion *conversion = context;
  lilt_run part = lilt_run_part(conversion->run, first, end);
  lilt_kernels_in_use()->leave_color(&part, conversion->space);
}

static void draw_stretch(Stretch stretch, lilt_buffer *out) {
  const Layer *layer = stretch.layer;
  const lilt_kernels *kernels = lilt_kernels_in_use();
  if (lilt_layer_is_absolute(layer)) {
    for (int c = 0; c < layer->width; c++) apply(stretch, c, false, kernels->fill, plane_of(out, c));
    return;
  }
  lilt_runs runs = lilt_runs_over(out, layer->start, layer->end);
  for (int i = 0; i < runs.count; i++) {
    apply(stretch, LILT_PROGRESS, false, kernels->blend, runs.items[i]);
    if (layer->velocity)
      apply(stretch, LILT_DRIFT, false, kernels->add, lilt_runs_over(out, out, layer->velocity).items[i]);
    if (layer->motion->type->stops_at_goal)
      lilt_run_evenly(kernels->clamp, lilt_run_part(runs.items[i], stretch.first, stretch.end), 0);
  }
  if (layer->type.kind != LILT_RGB) return;
  Conversion conversion = {lilt_run_over(out, out, out), layer->type.space};
  lilt_parallel_for(convert, &conversion, stretch.first, stretch.end,
                    (stretch.end - stretch.first) * layer->width);
}

static void draw_evenly(const Layer *layer, Drawing drawing, lilt_buffer *out) {
  Stretch now = under_way(layer, drawing.time);
  Stretch former = drawing.is_update ? under_way(layer, drawing.former_time) : (Stretch){.end = layer->count};
  draw_edge(layer, true, larger(former.first, drawing.first), now.first, out);
  if (!drawing.spares_waiting) draw_edge(layer, false, larger(now.end, drawing.first), former.end, out);
  now.first = larger(now.first, drawing.first);
  if (now.first < now.end) draw_stretch(now, out);
}

void lilt_layer_draw_velocity(const Layer *layer, double time, const lilt_buffer *values,
                              lilt_buffer *velocity) {
  assert(!layer->delays && layer->type.kind != LILT_RGB);
  const lilt_kernels *kernels = lilt_kernels_in_use();
  Stretch stretch = under_way(layer, time);
  if (stretch.first >= stretch.end) return;
  if (lilt_layer_is_absolute(layer)) {
    for (int c = 0; c < layer->width; c++) apply(stretch, c, true, kernels->fill, plane_of(velocity, c));
    return;
  }
  apply(stretch, LILT_PROGRESS, true, kernels->gap, lilt_run_over(velocity, layer->start, layer->end));
  if (layer->velocity)
    apply(stretch, LILT_DRIFT, true, kernels->add, lilt_run_over(velocity, velocity, layer->velocity));
  for (int c = 0; layer->motion->type->stops_at_goal && c < layer->width; c++) {
    const float *shown = lilt_buffer_plane(values, c), *goals = lilt_buffer_plane(layer->end, c);
    float *speeds = lilt_buffer_plane(velocity, c);
    for (size_t i = 0; i < layer->count; i++)
      if (shown[i] == goals[i]) speeds[i] = 0;
  }
}

// ---- Any delays

typedef struct Ripple {
  const Layer *layer;
  Drawing drawing;
  lilt_buffer *out;
} Ripple;

// The padded part of the layer that a block covers.
typedef struct Block {
  size_t first, count;
  bool prefetches; // the next block, which is whole
} Block;

// Blocks read many arrays a little at a time, which the processor does not foresee.
// GCC drops a call to a function that only prefetches.
__attribute__((always_inline)) static inline void prefetch_next(Block block, const float *floats) {
  enum { FOR_READING = 0, SECOND_LEVEL = 2 };
  if (!block.prefetches) return;
#pragma GCC unroll 32
  for (size_t i = 0; i < BLOCK_SIZE; i += LILT_CACHE_LINE / sizeof *floats)
    __builtin_prefetch(floats + BLOCK_SIZE + i, FOR_READING, SECOND_LEVEL);
}

// What no table gives is taken from the curve itself.
static void look_up(const Layer *layer, int curve, double time, Block block, float *weights) {
  const float *delays = layer->delays->data + block.first;
  const lilt_table *table = layer->tables[curve];
  if (table && !lilt_kernels_in_use()->look_up(table, (float)time, delays, block.count, weights)) return;
  const lilt_curve *source = &layer->curves[curve];
  double slack = lilt_layer_slack(layer);
  for (size_t i = 0; i < block.count; i++) {
    if (table && !isnan(weights[i])) continue;
    double own = time - delays[i];
    weights[i] = source->count > 0 ? (float)lilt_piece_at(lilt_curve_find(source, own + slack), own) : 0;
  }
}

static void run_on_planes(lilt_kernel *kernel, float (*out)[BLOCK_SIZE], const lilt_buffer *a,
                          const lilt_buffer *b, Block block, const float *weights) {
  for (int c = 0; c < b->width; c++) {
    size_t at = c * b->stride + block.first;
    lilt_run run = {out[c], a ? a->data + at : out[c], b->data + at, block.count, 0, 1, NULL, weights};
    if (a) prefetch_next(block, a->data + at);
    prefetch_next(block, b->data + at);
    kernel(&run, &(lilt_ramp){0});
  }
}

// As if every element of the block were under way.
static void draw_moving(const Layer *layer, double time, Block block, float (*values)[BLOCK_SIZE]) {
  const lilt_kernels *kernels = lilt_kernels_in_use();
  if (lilt_layer_is_absolute(layer)) {
    for (int c = 0; c < layer->width; c++) look_up(layer, c, time, block, values[c]);
    return;
  }
  _Alignas(LILT_CACHE_LINE) float weights[BLOCK_SIZE];
  look_up(layer, LILT_PROGRESS, time, block, weights);
  run_on_planes(kernels->blend, values, layer->start, layer->end, block, weights);
  if (layer->velocity) {
    look_up(layer, LILT_DRIFT, time, block, weights);
    run_on_planes(kernels->add, values, NULL, layer->velocity, block, weights);
  }
  if (layer->motion->type->stops_at_goal)
    run_on_planes(kernels->clamp, values, layer->start, layer->end, block, NULL);
  lilt_run run = {.out = values[0], .count = block.count, .stride = BLOCK_SIZE, .width = layer->width};
  if (layer->type.kind == LILT_RGB) kernels->leave_color(&run, layer->type.space);
}

static const float *edge_of(const lilt_buffer *edge, double constant, int plane, Block block, float *room) {
  if (edge) return lilt_buffer_plane(edge, plane) + block.first;
  for (size_t i = 0; i < block.count; i++) room[i] = (float)constant;
  return room;
}

static void draw_mixed(const Ripple *ripple, Block block, float started_by, float finished_by) {
  const Layer *layer = ripple->layer;
  _Alignas(LILT_CACHE_LINE) float values[LILT_MAX_WIDTH][BLOCK_SIZE], edges[2][BLOCK_SIZE], spare[BLOCK_SIZE];
  // The kernel writes whole groups of lanes, and a wrapped buffer has no padding to take the last one.
  size_t left = layer->count - block.first;
  bool is_ragged = left < block.count;
  draw_moving(layer, ripple->drawing.time, block, values);
  for (int c = 0; c < layer->width; c++) {
    float *plane = lilt_buffer_plane(ripple->out, c) + block.first;
    float *out = is_ragged ? spare : plane;
    if (is_ragged && ripple->drawing.spares_waiting) {
      memcpy(spare, plane, left * sizeof(float));
      memset(spare + left, 0, (block.count - left) * sizeof(float));
    }
    lilt_selection selection = {.out = out,
                                .delays = layer->delays->data + block.first,
                                .waiting = ripple->drawing.spares_waiting
                                               ? out
                                               : edge_of(layer->from, layer->first[c], c, block, edges[0]),
                                .moving = values[c],
                                .finished = edge_of(layer->to, layer->last[c], c, block, edges[1]),
                                .started_by = started_by,
                                .finished_by = finished_by,
                                .count = block.count};
    prefetch_next(block, plane);
    lilt_kernels_in_use()->select(&selection);
    if (is_ragged) memcpy(plane, spare, left * sizeof(float));
  }
}

// The latest delay of an element that has come so many seconds by `time`.
static float reached_by(const Layer *layer, double time, double seconds) {
  return (float)lilt_clamp(time + lilt_layer_slack(layer) - seconds, -1, 1e38);
}

// It takes the blocks that begin in the range.
static void draw_blocks(const void *context, size_t first, size_t last) {
  const Ripple *ripple = context;
  const Layer *layer = ripple->layer;
  Drawing drawing = ripple->drawing;
  float started_by = reached_by(layer, drawing.time, 0);
  float finished_by = reached_by(layer, drawing.time, layer->duration);
  for (size_t index = (first + BLOCK_SIZE - 1) / BLOCK_SIZE; index * BLOCK_SIZE < last; index++) {
    size_t start = index * BLOCK_SIZE,
           end = start + BLOCK_SIZE < layer->count ? start + BLOCK_SIZE : layer->count;
    DelayRange delays = layer->blocks[index];
    if (delays.latest <= finished_by) {
      bool is_drawn =
          drawing.is_update && delays.latest <= reached_by(layer, drawing.former_time, layer->duration);
      if (!is_drawn) draw_edge(layer, true, start, end, ripple->out);
    } else if (delays.earliest > started_by) {
      bool is_drawn = drawing.is_update && delays.earliest > reached_by(layer, drawing.former_time, 0);
      if (!is_drawn && !drawing.spares_waiting) draw_edge(layer, false, start, end, ripple->out);
    } else {
      size_t padded = (end - start + LANE_GROUP - 1) / LANE_GROUP * LANE_GROUP;
      bool prefetches = layer->count * layer->width >= UNCACHED_FLOATS && end + BLOCK_SIZE <= layer->count;
      draw_mixed(ripple, (Block){start, padded, prefetches}, started_by, finished_by);
    }
  }
}

void lilt_layer_draw(const Layer *layer, Drawing drawing, lilt_buffer *out) {
  assert(out->count == layer->count && out->width == layer->width);
  if (!layer->delays) {
    draw_evenly(layer, drawing, out);
    return;
  }
  size_t first = drawing.first / BLOCK_SIZE * BLOCK_SIZE;
  lilt_parallel_for(draw_blocks, &(Ripple){layer, drawing, out}, first, layer->count,
                    (layer->count - first) * layer->width);
}
