#include "stagger.h"

#include "buffer.h"
#include "threads.h"

#include <math.h>

size_t lilt_stagger_reached(lilt_stagger stagger, double time) {
  double ahead = stagger.time + LILT_TICK - time;
  if (ahead < 0) return 0;
  if (stagger.delay == 0) return stagger.count;
  return (size_t)lilt_clamp(floor(ahead / stagger.delay) + 1, 0, (double)stagger.count);
}

lilt_run lilt_run_over(lilt_buffer *out, const lilt_buffer *a, const lilt_buffer *b) {
  assert(a->stride == out->stride && b->stride == out->stride);
  return (lilt_run){.out = out->data,
                    .a = a->data,
                    .b = b->data,
                    .count = out->count,
                    .stride = out->stride,
                    .width = out->width};
}

lilt_runs lilt_runs_over(lilt_buffer *out, const lilt_buffer *a, const lilt_buffer *b) {
  if (a->stride == out->stride && b->stride == out->stride) return (lilt_runs){{lilt_run_over(out, a, b)}, 1};
  lilt_runs runs = {.count = out->width};
  for (int c = 0; c < out->width; c++)
    runs.items[c] = (lilt_run){.out = lilt_buffer_plane(out, c),
                               .a = lilt_buffer_plane(a, c),
                               .b = lilt_buffer_plane(b, c),
                               .count = out->count,
                               .width = 1};
  return runs;
}

lilt_run lilt_run_part(lilt_run run, size_t first, size_t end) {
  run.out += first;
  if (run.a) run.a += first;
  if (run.b) run.b += first;
  if (run.places) run.places += first;
  if (run.weights) run.weights += first;
  run.count = end - first;
  return run;
}

typedef struct Sweep {
  lilt_kernel *kernel;
  lilt_run run;
  double weight; // without a curve
  const lilt_curve *curve;
  lilt_stagger stagger;
  bool slope;
} Sweep;

static void sweep_evenly(const void *context, size_t first, size_t end) {
  const Sweep *sweep = context;
  lilt_run part = lilt_run_part(sweep->run, first, end);
  sweep->kernel(&part, &(lilt_ramp){.coefficients = {(float)sweep->weight}});
}

void lilt_run_evenly(lilt_kernel *kernel, lilt_run run, double weight) {
  lilt_parallel_for(sweep_evenly, &(Sweep){.kernel = kernel, .run = run, .weight = weight}, 0, run.count,
                    run.count * run.width);
}

void lilt_runs_evenly(lilt_kernel *kernel, lilt_runs runs, double weight) {
  for (int i = 0; i < runs.count; i++) lilt_run_evenly(kernel, runs.items[i], weight);
}

static void sweep_pieces(const void *context, size_t first, size_t last) {
  const Sweep *sweep = context;
  lilt_stagger stagger = sweep->stagger;
  const uint32_t *starts = stagger.starts;
  while (first < last) {
    // A ramp starts at its first item, so elements with none are passed over.
    if (starts && starts[first] == starts[first + 1]) {
      first++;
      continue;
    }
    double time = stagger.time - (double)first * stagger.delay;
    const lilt_piece *piece = lilt_curve_find(sweep->curve, time + LILT_TICK);
    size_t end = lilt_stagger_reached(stagger, piece->start);
    if (end <= first) end = first + 1;
    if (end > last) end = last;

    const double *c = piece->coefficients, s = piece->scale;
    lilt_ramp ramp = sweep->slope ? (lilt_ramp){.coefficients = {c[1] * s, 2 * c[2] * s, 3 * c[3] * s}}
                                  : (lilt_ramp){.coefficients = {c[0], c[1], c[2], c[3]}};
    ramp.start = (float)lilt_clamp((time - piece->start) * s, 0, 1);
    ramp.step = (float)-fmin(stagger.delay * s, 1);
    lilt_run part = starts ? lilt_run_part(sweep->run, starts[first], starts[end])
                           : lilt_run_part(sweep->run, first, end);
    sweep->kernel(&part, &ramp);
    first = end;
  }
}

void lilt_stagger_apply(lilt_stagger stagger, size_t first, size_t last, const lilt_curve *curve, bool slope,
                        lilt_kernel *kernel, lilt_run run) {
  Sweep sweep = {kernel, run, 0, curve, stagger, slope};
  if (first < last) lilt_parallel_for(sweep_pieces, &sweep, first, last, (last - first) * run.width);
}
