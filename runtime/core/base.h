// Errors, memory and small sums that every layer uses.
#ifndef LILT_BASE_H
#define LILT_BASE_H

#include "lilt.h"

#include <assert.h>
#include <stdio.h>

#define LILT_PI 3.14159265358979323846
// Instants closer than this many seconds are one, so that rounding never moves an event across a frame.
#define LILT_TICK 1e-9
// A jump in a curve counts as reached this soon. A whole tick before it is still before it.
#define LILT_JUMP_SLACK (0.99 * LILT_TICK)
#define LILT_CACHE_LINE 64
#define LILT_COUNT(array) (sizeof(array) / sizeof((array)[0]))

// To MinGW, "printf" means Microsoft's old formats, though its own library takes C99's.
#ifdef __MINGW_PRINTF_FORMAT
#define LILT_PRINTF __MINGW_PRINTF_FORMAT
#else
#define LILT_PRINTF printf
#endif

void lilt_set_error(lilt_error *error, const char *format, ...) __attribute__((format(LILT_PRINTF, 2, 3)));
// Fills in the error, and is false.
#define LILT_FAIL(error, ...) (lilt_set_error(error, __VA_ARGS__), false)

// Zeroed room for `count` items, or NULL and an error. A count of 0 still gives a block.
void *lilt_allocate(size_t count, size_t size, lilt_error *error);
void lilt_free(void *block);
// Grows the array that `items` points to, so that it holds at least `needed` items. New room is not zeroed.
bool lilt_reserve(void *items, size_t *capacity, size_t needed, size_t size, lilt_error *error);

// These refuse NaN and infinities, with a message that holds `name`.
bool lilt_require_finite(double value, const char *name, lilt_error *error);
bool lilt_require_nonnegative(double value, const char *name, lilt_error *error);
bool lilt_require_within(double value, const char *name, double low, double high, lilt_error *error);

// Redefinitions are numbered, so that a world can tell what has changed since it last looked.
uint64_t lilt_revision(void);
uint64_t lilt_next_revision(void);

// FNV-1a. It goes on from `sum`, which is LILT_HASH_START at first.
#define LILT_HASH_START 0xcbf29ce484222325U
static inline uint64_t lilt_hash(uint64_t sum, const void *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) sum = (sum ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3U;
  return sum;
}

// NaN gives `low`.
static inline double lilt_clamp(double value, double low, double high) {
  return value > low ? (value < high ? value : high) : low;
}

// Exact at both ends.
static inline double lilt_lerp(double from, double to, double amount) {
  return amount == 1 ? to : from + (to - from) * amount;
}

#endif
