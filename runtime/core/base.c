#include "base.h"

#include <math.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *standard_allocator(void *block, size_t size) {
  if (size > 0) return realloc(block, size);
  free(block);
  return NULL;
}

static lilt_allocator *allocator = standard_allocator;
static _Atomic uint64_t revision;

void lilt_set_allocator(lilt_allocator *chosen) { allocator = chosen ? chosen : standard_allocator; }

void lilt_set_error(lilt_error *error, const char *format, ...) {
  if (!error) return;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error->message, sizeof error->message, format, arguments);
  va_end(arguments);
}

static void *resize(void *block, size_t count, size_t size, lilt_error *error) {
  size_t bytes = 0;
  void *resized = __builtin_mul_overflow(count, size, &bytes) ? NULL : allocator(block, bytes ? bytes : 1);
  if (!resized) lilt_set_error(error, "not enough memory");
  return resized;
}

void *lilt_allocate(size_t count, size_t size, lilt_error *error) {
  void *block = resize(NULL, count, size, error);
  return block ? memset(block, 0, count * size) : NULL;
}

void lilt_free(void *block) {
  if (block) allocator(block, 0);
}

void lilt_text_free(char *text) { lilt_free(text); }

bool lilt_reserve(void *items, size_t *capacity, size_t needed, size_t size, lilt_error *error) {
  if (needed <= *capacity) return true;
  size_t wanted = *capacity + *capacity / 2 + 8;
  if (wanted < needed) wanted = needed;
  void *block;
  memcpy(&block, items, sizeof block);
  block = resize(block, wanted, size, error);
  if (!block) return false;
  memcpy(items, &block, sizeof block);
  *capacity = wanted;
  return true;
}

bool lilt_require_finite(double value, const char *name, lilt_error *error) {
  return isfinite(value) || LILT_FAIL(error, "%s must be a finite number, not %g", name, value);
}

bool lilt_require_nonnegative(double value, const char *name, lilt_error *error) {
  return (isfinite(value) && value >= 0) ||
         LILT_FAIL(error, "%s must be a finite number from 0 up, not %g", name, value);
}

bool lilt_require_within(double value, const char *name, double low, double high, lilt_error *error) {
  return (value >= low && value <= high) ||
         LILT_FAIL(error, "%s must be from %g to %g, not %g", name, low, high, value);
}

uint64_t lilt_revision(void) { return atomic_load_explicit(&revision, memory_order_relaxed); }

uint64_t lilt_next_revision(void) { return ++revision; }
