// Runs kernels over elements that follow one curve, each a little later than the one before.
#ifndef LILT_STAGGER_H
#define LILT_STAGGER_H

#include "curve.h"
#include "simd/kernels.h"

// Element i is at the time `time - i * delay`.
typedef struct lilt_stagger {
  double time, delay;
  size_t count;
  // If set, element i is the items of a run from starts[i] to before starts[i + 1], whose places are all i.
  const uint32_t *starts;
} lilt_stagger;

// How many elements have reached `time`. They are the first ones.
size_t lilt_stagger_reached(lilt_stagger stagger, double time);
// Three whole buffers of one shape.
lilt_run lilt_run_over(lilt_buffer *out, const lilt_buffer *a, const lilt_buffer *b);

// The same for buffers that may be wrapped. A run has one stride, so where theirs differ each plane is a run.
typedef struct lilt_runs {
  lilt_run items[LILT_MAX_WIDTH];
  int count;
} lilt_runs;

lilt_runs lilt_runs_over(lilt_buffer *out, const lilt_buffer *a, const lilt_buffer *b);
void lilt_runs_evenly(lilt_kernel *kernel, lilt_runs runs, double weight);

// Calls the kernel with one weight for all.
void lilt_run_evenly(lilt_kernel *kernel, lilt_run run, double weight);
// The part of `run` from element `first` to before `end`.
lilt_run lilt_run_part(lilt_run run, size_t first, size_t end);
// Calls the kernel on the elements from `first` to before `last`, with the curve's value or slope as the
// weight.
void lilt_stagger_apply(lilt_stagger stagger, size_t first, size_t last, const lilt_curve *curve, bool slope,
                        lilt_kernel *kernel, lilt_run run);

#endif
