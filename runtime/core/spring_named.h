// A spring that can be redefined. lilt_spring itself is a plain value, which animations copy.
#ifndef LILT_SPRING_NAMED_H
#define LILT_SPRING_NAMED_H

#include "base.h"

typedef struct lilt_named_spring {
  lilt_spring spring;
  size_t references;
  uint64_t revision;
} lilt_named_spring;

lilt_named_spring *lilt_named_spring_new(lilt_spring spring, lilt_error *error);
lilt_named_spring *lilt_named_spring_retain(lilt_named_spring *named);
void lilt_named_spring_release(lilt_named_spring *named);
// Redefinition, as lilt_ease_swap.
void lilt_named_spring_set(lilt_named_spring *named, lilt_spring spring);

#endif
