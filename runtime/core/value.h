// Kinds of value. Each has coordinates in which it moves as plain numbers do, so every motion suits every
// kind.
#ifndef LILT_VALUE_H
#define LILT_VALUE_H

#include "motion.h"

// The numbers that make up one value.
typedef struct lilt_value {
  lilt_value_type type;
  int width;
} lilt_value;

// The value that begins at `types`, of which `left` remain. Its width is 0 if it is cut short.
lilt_value lilt_value_read(const lilt_value_type *types, size_t left);
// Whether the numbers can be of its kind: a colour lies within 0..1, and a rotation is not all zero.
bool lilt_value_admits(lilt_value value, const double *numbers);
// Gives a course in coordinates for each of its numbers. `velocity` may be NULL.
void lilt_value_plan(lilt_value value, const double *from, const double *to, const double *velocity,
                     lilt_course *courses);
// Turns coordinates on such a course back into numbers, in place.
void lilt_value_leave(lilt_value value, const double *from, double *numbers);

#endif
