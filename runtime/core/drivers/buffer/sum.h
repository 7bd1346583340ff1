// While additive animations run on a buffer, whoever holds it draws into a base, and the buffer is the sum of
// that and their shares.
#ifndef LILT_BUFFER_SUM_H
#define LILT_BUFFER_SUM_H

#include "core/buffer.h"
#include "core/world/access.h"

typedef struct Share {
  lilt_buffer *values;
  struct Share *next;
  bool is_attached;
} Share;

// What an animation reads and draws into, for a buffer. With `writes`, the sum is made again after them.
lilt_buffer *lilt_surface_of(lilt_buffer *buffer, Writes *writes);
// The buffer's values stay as they are: the share moves out of the base, or into it.
bool lilt_sum_attach(lilt_buffer *buffer, Share *share, lilt_error *error);
void lilt_sum_detach(lilt_buffer *buffer, Share *share);
void lilt_buffer_add(lilt_buffer *out, const lilt_buffer *values, double factor);

#endif
