#include "buffer.h"

#include <string.h>

enum { FLOATS_PER_LINE = LILT_CACHE_LINE / sizeof(float) };

static bool check_shape(size_t count, int width, lilt_error *error) {
  if (width < 1 || width > LILT_MAX_WIDTH)
    return LILT_FAIL(error, "width must be from 1 to %d, not %d", LILT_MAX_WIDTH, width);
  return count <= LILT_MAX_ELEMENTS ||
         LILT_FAIL(error, "count must be at most %d, not %zu", LILT_MAX_ELEMENTS, count);
}

lilt_buffer *lilt_buffer_new(size_t count, int width, lilt_error *error) {
  if (!check_shape(count, width, error)) return NULL;
  size_t stride = (count + FLOATS_PER_LINE - 1) / FLOATS_PER_LINE * FLOATS_PER_LINE;
  lilt_buffer *buffer =
      lilt_allocate(1, sizeof *buffer + LILT_CACHE_LINE + stride * width * sizeof(float), error);
  if (!buffer) return NULL;
  char *room = (char *)(buffer + 1);
  *buffer = (lilt_buffer){.references = 1, .count = count, .stride = stride, .width = width};
  buffer->data = (float *)(room + (LILT_CACHE_LINE - (uintptr_t)room % LILT_CACHE_LINE) % LILT_CACHE_LINE);
  return buffer;
}

static bool check_memory(const lilt_buffer_def *def, lilt_error *error) {
  if (!def->data) return LILT_FAIL(error, "data cannot be NULL");
  if ((uintptr_t)def->data % _Alignof(float) != 0)
    return LILT_FAIL(error, "data must be aligned as a float is");
  if (def->width == 1) return true;
  if (def->stride < def->count)
    return LILT_FAIL(error, "a stride of %zu makes planes of %zu floats overlap", def->stride, def->count);
  return def->stride <= PTRDIFF_MAX / sizeof(float) / LILT_MAX_WIDTH ||
         LILT_FAIL(error, "a stride of %zu is beyond any memory", def->stride);
}

lilt_buffer *lilt_buffer_wrap(const lilt_buffer_def *def, lilt_error *error) {
  if (!check_shape(def->count, def->width, error) || !check_memory(def, error)) return NULL;
  lilt_buffer *buffer = lilt_allocate(1, sizeof *buffer, error);
  if (!buffer) return NULL;
  *buffer = (lilt_buffer){.references = 1,
                          .count = def->count,
                          .stride = def->width > 1 ? def->stride : def->count,
                          .width = def->width,
                          .data = def->data,
                          .context = def->context,
                          .free_context = def->free_context};
  return buffer;
}

lilt_buffer *lilt_buffer_copy(const lilt_buffer *buffer, lilt_error *error) {
  lilt_buffer *copy = lilt_buffer_new(buffer->count, buffer->width, error);
  if (copy) lilt_buffer_assign(copy, buffer);
  return copy;
}

bool lilt_buffer_copy_like(lilt_buffer **out, const lilt_buffer *source, const char *name,
                           const lilt_buffer *model, lilt_error *error) {
  if (source && (source->count != model->count || source->width != model->width))
    return LILT_FAIL(error, "the %s has %zu elements of width %d, but the buffer has %zu of width %d", name,
                     source->count, source->width, model->count, model->width);
  *out = source ? lilt_buffer_copy(source, error) : lilt_buffer_new(model->count, model->width, error);
  return *out != NULL;
}

lilt_buffer *lilt_buffer_retain(lilt_buffer *buffer) {
  buffer->references++;
  return buffer;
}

void lilt_buffer_release(lilt_buffer *buffer) {
  if (!buffer) return;
  buffer->references--;
  if (buffer->references > 0) return;
  if (buffer->free_context) buffer->free_context(buffer->context);
  lilt_free(buffer);
}

size_t lilt_buffer_count(const lilt_buffer *buffer) { return buffer->count; }

int lilt_buffer_width(const lilt_buffer *buffer) { return buffer->width; }

float *lilt_buffer_plane(const lilt_buffer *buffer, int component) {
  return buffer->data + buffer->stride * component;
}

void lilt_buffer_assign_range(lilt_buffer *buffer, const lilt_buffer *source, size_t first, size_t end) {
  for (int c = 0; first < end && c < buffer->width; c++)
    memcpy(lilt_buffer_plane(buffer, c) + first, lilt_buffer_plane(source, c) + first,
           (end - first) * sizeof(float));
}

void lilt_buffer_assign(lilt_buffer *buffer, const lilt_buffer *source) {
  lilt_buffer_assign_range(buffer, source, 0, buffer->count);
}
