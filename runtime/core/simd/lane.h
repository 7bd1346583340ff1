// The lane type, which holds LANES floats, and what the kernels need of it beyond arithmetic.
#ifndef LILT_LANE_H
#define LILT_LANE_H

#include "kernels.h"

#include <math.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

#if LANES == 1
typedef float Lane;

INLINE Lane lane_numbers(void) { return 0; }
INLINE Lane keep_positive(Lane test, Lane value, Lane otherwise) { return test > 0 ? value : otherwise; }
INLINE Lane truncated(Lane value) { return (float)(int)value; }
INLINE Lane square_root(Lane value) { return sqrtf(value); }
INLINE bool has_nan(Lane value) { return isnan(value); }

INLINE Lane gather_pairs(const float (*pairs)[2], Lane place, Lane *first, Lane *second) {
  *first = pairs[(int)place][0];
  *second = pairs[(int)place][1];
  return truncated(place);
}
#else
typedef float Lane __attribute__((vector_size(LANES * sizeof(float))));
typedef int Mask __attribute__((vector_size(LANES * sizeof(int))));
typedef double Pairs __attribute__((vector_size(LANES * sizeof(float))));

INLINE Lane lane_numbers(void) {
  Lane numbers = {0};
  for (int i = 0; i < LANES; i++) numbers[i] = (float)i;
  return numbers;
}

INLINE Lane keep_positive(Lane test, Lane value, Lane otherwise) {
  Mask positive = test > 0;
  return (Lane)(((Mask)value & positive) | ((Mask)otherwise & ~positive));
}

INLINE Lane truncated(Lane value) {
  return __builtin_convertvector(__builtin_convertvector(value, Mask), Lane);
}

INLINE Lane square_root(Lane value) {
#pragma GCC unroll 8
  for (int i = 0; i < LANES; i++) value[i] = sqrtf(value[i]);
  return value;
}

INLINE bool has_nan(Lane value) {
  for (int i = 0; i < LANES; i++)
    if (isnan(value[i])) return true;
  return false;
}

INLINE double pair_at(const float (*pairs)[2], int index) {
  double both;
  memcpy(&both, pairs[index], sizeof both);
  return both;
}

// Returns the whole part of each place. Each pair is one load, and two shuffles sort them out.
INLINE Lane gather_pairs(const float (*pairs)[2], Lane place, Lane *first, Lane *second) {
  Mask i = __builtin_convertvector(place, Mask);
#if LANES == 4
  Lane a = (Lane)(Pairs){pair_at(pairs, i[0]), pair_at(pairs, i[1])};
  Lane b = (Lane)(Pairs){pair_at(pairs, i[2]), pair_at(pairs, i[3])};
  *first = __builtin_shufflevector(a, b, 0, 2, 4, 6);
  *second = __builtin_shufflevector(a, b, 1, 3, 5, 7);
#else
  Lane a =
      (Lane)(Pairs){pair_at(pairs, i[0]), pair_at(pairs, i[1]), pair_at(pairs, i[4]), pair_at(pairs, i[5])};
  Lane b =
      (Lane)(Pairs){pair_at(pairs, i[2]), pair_at(pairs, i[3]), pair_at(pairs, i[6]), pair_at(pairs, i[7])};
  *first = __builtin_shufflevector(a, b, 0, 2, 8, 10, 4, 6, 12, 14);
  *second = __builtin_shufflevector(a, b, 1, 3, 9, 11, 5, 7, 13, 15);
#endif
  return __builtin_convertvector(i, Lane);
}
#endif

INLINE Lane all(float value) { return (Lane){0} + value; }
INLINE Lane at_least(Lane value, float low) { return keep_positive(value - low, value, all(low)); }
INLINE Lane at_most(Lane value, float high) { return keep_positive(value - high, all(high), value); }

INLINE Lane load(const float *source, size_t count) {
  Lane lane = {0};
  memcpy(&lane, source, count * sizeof(float));
  return lane;
}

INLINE void store(float *out, Lane lane, size_t count) { memcpy(out, &lane, count * sizeof(float)); }

#endif
