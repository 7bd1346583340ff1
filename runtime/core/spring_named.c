#include "spring_named.h"

lilt_named_spring *lilt_named_spring_new(lilt_spring spring, lilt_error *error) {
  lilt_named_spring *named = lilt_allocate(1, sizeof *named, error);
  if (named) *named = (lilt_named_spring){.spring = spring, .references = 1};
  return named;
}

lilt_named_spring *lilt_named_spring_retain(lilt_named_spring *named) {
  named->references++;
  return named;
}

void lilt_named_spring_release(lilt_named_spring *named) {
  if (!named) return;
  named->references--;
  if (named->references == 0) lilt_free(named);
}

void lilt_named_spring_set(lilt_named_spring *named, lilt_spring spring) {
  named->spring = spring;
  named->revision = lilt_next_revision();
}
