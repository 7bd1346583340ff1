// The loops that run per element per frame, over planar floats.
#ifndef LILT_KERNELS_H
#define LILT_KERNELS_H

#include "core/base.h"

// Gives element k of a run the weight c0 + c1 u + c2 u² + c3 u³, where u = start + k step. If the run
// has places, places[k] - places[0] stands for k.
typedef struct lilt_ramp {
  float coefficients[4];
  float start, step;
} lilt_ramp;

// `count` elements in each of `width` planes, which lie `stride` floats apart in all three arrays. `a` or `b`
// may be `out` itself.
typedef struct lilt_run {
  float *out;
  const float *a, *b;
  size_t count, stride;
  int width;
  const float *places;  // may be NULL
  const float *weights; // if set, each element's own, in place of the ramp's
} lilt_run;

typedef void lilt_kernel(const lilt_run *run, const lilt_ramp *ramp);

// A curve in even cells, each with its first value and its rise. One more cell at either end holds the value
// outside. A cell that no line fits is NaN.
enum { LILT_TABLE_CELLS = 4096 };

typedef struct lilt_table {
  float cells_per_second;
  float cells[LILT_TABLE_CELLS + 2][2];
} lilt_table;

// Elements that start at times of their own, in one plane.
typedef struct lilt_selection {
  float *out;
  const float *delays;
  const float *waiting, *moving, *finished;
  float started_by, finished_by; // the latest delay of an element that has
  size_t count;
} lilt_selection;

typedef struct lilt_kernels {
  const char *name;
  lilt_kernel *blend; // out = a + (b - a) weight
  lilt_kernel *gap;   // out = (b - a) weight
  lilt_kernel *add;   // out = a + b weight
  lilt_kernel *fill;  // out = weight
  lilt_kernel *clamp; // out = b, wherever out has passed b on its way from a
  // out = the table at `time` less each delay. Returns whether any is NaN. `count` is a multiple of 16.
  bool (*look_up)(const lilt_table *table, float time, const float *delays, size_t count, float *out);
  // out = one of the three sources, by each element's delay. The count is a multiple of 16.
  void (*select)(const lilt_selection *selection);
  // Turns the run's `out`, of width 3 or 4, from a colour space's coordinates into sRGB.
  void (*leave_color)(const lilt_run *run, lilt_space space);
} lilt_kernels;

extern const lilt_kernels lilt_kernels_scalar, lilt_kernels_baseline, lilt_kernels_avx2;

const lilt_kernels *lilt_kernels_in_use(void);

#endif
