// Four floats that the processor works on at once.
#ifndef LILT_QUAD_H
#define LILT_QUAD_H

#include <math.h>
#include <stdint.h>

enum { QUAD = 4 };

// A user's allocator need not align its blocks for vector instructions.
typedef float Quad __attribute__((vector_size(QUAD * sizeof(float)), aligned(sizeof(float))));
typedef int32_t QuadMask __attribute__((vector_size(QUAD * sizeof(int32_t))));

static inline Quad quad_of(float value) { return (Quad){value, value, value, value}; }

static inline Quad quad_narrow(const double v[QUAD]) {
  return (Quad){(float)v[0], (float)v[1], (float)v[2], (float)v[3]};
}

static inline Quad quad_pick(QuadMask mask, Quad chosen, Quad otherwise) {
  return (Quad)(((QuadMask)chosen & mask) | ((QuadMask)otherwise & ~mask));
}

static inline Quad quad_negate_if(QuadMask mask, Quad value) {
  return (Quad)((QuadMask)value ^ (mask & INT32_MIN));
}

// One lane in all four. As integers, a constant lane takes one instruction on x86 and not two.
static inline Quad quad_lane(Quad value, int lane) {
  QuadMask bits = (QuadMask)value;
  switch (lane) {
  case 0: return (Quad)__builtin_shufflevector(bits, bits, 0, 0, 0, 0);
  case 1: return (Quad)__builtin_shufflevector(bits, bits, 1, 1, 1, 1);
  case 2: return (Quad)__builtin_shufflevector(bits, bits, 2, 2, 2, 2);
  default: return (Quad)__builtin_shufflevector(bits, bits, 3, 3, 3, 3);
  }
}

// In every lane.
static inline Quad quad_dot(Quad a, Quad b) {
  QuadMask products = (QuadMask)(a * b);
  QuadMask pairs = (QuadMask)((Quad)products + (Quad)__builtin_shufflevector(products, products, 1, 0, 3, 2));
  return (Quad)pairs + (Quad)__builtin_shufflevector(pairs, pairs, 2, 3, 0, 1);
}

static inline Quad quad_abs(Quad value) { return (Quad)((QuadMask)value & INT32_MAX); }

static inline Quad quad_sqrt(Quad value) {
  return (Quad){sqrtf(value[0]), sqrtf(value[1]), sqrtf(value[2]), sqrtf(value[3])};
}

#endif
