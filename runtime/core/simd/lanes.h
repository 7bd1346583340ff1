// Every kernel, written once over a lane type. An instruction set defines LANES, KERNELS and NAME, and
// includes this file.
#include "lane.h"
#include "lanes_color.h"

typedef enum Operation { BLEND, GAP, ADD, FILL, CLAMP } Operation;

INLINE Lane weigh(lilt_run run, lilt_ramp ramp, size_t index, size_t count) {
  if (run.weights) return load(run.weights + index, count);
  const float *c = ramp.coefficients;
  Lane place =
      run.places ? load(run.places + index, count) - run.places[0] : lane_numbers() + (float)(int)index;
  Lane u = place * ramp.step + ramp.start;
  return ((u * c[3] + c[2]) * u + c[1]) * u + c[0];
}

INLINE Lane operate(Operation operation, lilt_run run, Lane weight, size_t at, size_t count) {
  if (operation == FILL) return weight;
  Lane a = load(run.a + at, count), b = load(run.b + at, count);
  if (operation == BLEND) return a + (b - a) * weight;
  if (operation == GAP) return (b - a) * weight;
  if (operation == ADD) return a + b * weight;
  Lane out = load(run.out + at, count);
  Lane way_left = keep_positive(a - b, out - b, keep_positive(b - a, b - out, a - b));
  return keep_positive(way_left, out, b);
}

INLINE void step(Operation operation, lilt_run run, Lane weight, int width, size_t index, size_t count) {
#pragma GCC unroll 4
  for (int plane = 0; plane < width; plane++) {
    size_t at = plane * run.stride + index;
    store(run.out + at, operate(operation, run, weight, at, count), count);
  }
}

INLINE void sweep(Operation operation, lilt_run run, lilt_ramp ramp, int width) {
  // A short first step aligns the rest, so that no load or store straddles two cache lines.
  size_t index = (size_t)(-(uintptr_t)run.out / sizeof(float)) % LANES;
  if (index > run.count) index = run.count;
  if (index > 0) step(operation, run, weigh(run, ramp, 0, index), width, 0, index);
  if (ramp.step == 0 && !run.weights) {
    Lane even = weigh(run, ramp, 0, 0);
    for (; index + LANES <= run.count; index += LANES) step(operation, run, even, width, index, LANES);
  }
  for (; index + LANES <= run.count; index += LANES)
    step(operation, run, weigh(run, ramp, index, LANES), width, index, LANES);
  size_t left = run.count - index;
  if (left > 0) step(operation, run, weigh(run, ramp, index, left), width, index, left);
}

#define KERNEL(name, operation)                                                                              \
  static void name(const lilt_run *run, const lilt_ramp *ramp) {                                             \
    switch (run->width) {                                                                                    \
    case 1: sweep(operation, *run, *ramp, 1); break;                                                         \
    case 2: sweep(operation, *run, *ramp, 2); break;                                                         \
    case 3: sweep(operation, *run, *ramp, 3); break;                                                         \
    default: sweep(operation, *run, *ramp, 4);                                                               \
    }                                                                                                        \
  }

KERNEL(blend, BLEND)
KERNEL(gap, GAP)
KERNEL(add, ADD)
KERNEL(fill, FILL)
KERNEL(clamp, CLAMP)

static bool look_up(const lilt_table *table, float time, const float *delays, size_t count, float *out) {
  Lane sum = {0};
  for (size_t i = 0; i < count; i += LANES) {
    Lane place = (time - load(delays + i, LANES)) * table->cells_per_second + 1;
    place = at_most(at_least(place, 0), LILT_TABLE_CELLS + 1);
    Lane first, rise, cell = gather_pairs(table->cells, place, &first, &rise);
    Lane value = first + rise * (place - cell);
    store(out + i, value, LANES);
    sum += value * 0;
  }
  return has_nan(sum);
}

static void choose(const lilt_selection *selection) {
  lilt_selection s = *selection;
  for (size_t i = 0; i < s.count; i += LANES) {
    Lane delay = load(s.delays + i, LANES);
    Lane value = keep_positive(delay - s.finished_by, load(s.moving + i, LANES), load(s.finished + i, LANES));
    store(s.out + i, keep_positive(delay - s.started_by, load(s.waiting + i, LANES), value), LANES);
  }
}

const lilt_kernels KERNELS = {NAME, blend, gap, add, fill, clamp, look_up, choose, leave_color};
