#ifndef LILT_BUFFER_H
#define LILT_BUFFER_H

#include "base.h"

struct lilt_buffer {
  size_t references;
  size_t count;
  size_t stride; // floats from one plane to the next; buffers of one shape share it, unless they are wrapped
  int width;
  float *data;          // each plane is padded to whole cache lines, unless it is wrapped
  uint64_t edits;       // counts the changes that a user has made, where a binding tells
  struct lilt_sum *sum; // NULL unless additive animations run on it
  void *context;
  void (*free_context)(void *context);
};

// Copies `source`, which must have the shape of `model`; or if it is NULL, makes zeros of that shape.
bool lilt_buffer_copy_like(lilt_buffer **out, const lilt_buffer *source, const char *name,
                           const lilt_buffer *model, lilt_error *error);
// The two have the same shape.
void lilt_buffer_assign(lilt_buffer *buffer, const lilt_buffer *source);
void lilt_buffer_assign_range(lilt_buffer *buffer, const lilt_buffer *source, size_t first, size_t end);

#endif
