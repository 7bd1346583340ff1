#include "sum.h"

#include "core/stagger.h"

typedef struct lilt_sum {
  Deferred work;
  lilt_buffer *buffer, *base;
  Share *shares;
  uint64_t edits; // the buffer's, when the sum was last made
} Sum;

void lilt_buffer_add(lilt_buffer *out, const lilt_buffer *values, double factor) {
  lilt_runs_evenly(lilt_kernels_in_use()->add, lilt_runs_over(out, out, values), factor);
}

// It outlives its last share until any work that was deferred has run.
static void free_if_unused(Sum *sum) {
  if (sum->shares || sum->work.is_queued) return;
  lilt_buffer_release(sum->base);
  lilt_free(sum);
}

static void add_up(const Sum *sum) {
  const lilt_buffer *partial = sum->base;
  for (const Share *share = sum->shares; share; share = share->next) {
    lilt_runs_evenly(lilt_kernels_in_use()->add, lilt_runs_over(sum->buffer, partial, share->values), 1);
    partial = sum->buffer;
  }
}

static void run(Deferred *work) {
  add_up((Sum *)work);
  free_if_unused((Sum *)work);
}

lilt_buffer *lilt_surface_of(lilt_buffer *buffer, Writes *writes) {
  Sum *sum = buffer->sum;
  if (!sum) return buffer;
  if (sum->edits != buffer->edits) {
    lilt_buffer_assign(sum->base, buffer);
    for (const Share *share = sum->shares; share; share = share->next)
      lilt_buffer_add(sum->base, share->values, -1);
    sum->edits = buffer->edits;
  }
  if (writes) lilt_writes_defer(writes, &sum->work);
  return sum->base;
}

bool lilt_sum_attach(lilt_buffer *buffer, Share *share, lilt_error *error) {
  assert(!share->is_attached);
  if (!buffer->sum) {
    Sum *sum = lilt_allocate(1, sizeof *sum, error);
    lilt_buffer *base = sum ? lilt_buffer_copy(buffer, error) : NULL;
    if (!base) {
      lilt_free(sum);
      return false;
    }
    *sum = (Sum){.work.run = run, .buffer = buffer, .base = base, .edits = buffer->edits};
    buffer->sum = sum;
  }
  lilt_buffer_add(lilt_surface_of(buffer, NULL), share->values, -1);
  share->next = buffer->sum->shares;
  share->is_attached = true;
  buffer->sum->shares = share;
  return true;
}

void lilt_sum_detach(lilt_buffer *buffer, Share *share) {
  assert(share->is_attached);
  lilt_buffer_add(lilt_surface_of(buffer, NULL), share->values, 1);
  Sum *sum = buffer->sum;
  Share **link = &sum->shares;
  while (*link && *link != share) link = &(*link)->next;
  assert(*link);
  *link = share->next;
  share->is_attached = false;
  if (sum->shares) return;
  lilt_buffer_assign(buffer, sum->base);
  buffer->sum = NULL;
  free_if_unused(sum);
}
