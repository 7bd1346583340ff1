// A small harness. Each TEST registers itself, and a failed check ends the process.
#ifndef CHECK_H
#define CHECK_H

#include "core/lilt.h"

#include <math.h>

typedef struct Test {
  const char *name;
  void (*run)(void);
  struct Test *next;
} Test;

void check_register(Test *test);
void check_that(bool holds, const char *what, const char *file, int line);

// Every test runs under an allocator that counts, and that can be told to fail; a leak fails the test.
extern long allocations_made, failing_allocation;

// The default options, but for one second at an even pace. The caller releases their easing.
static inline lilt_options linear_second(void) {
  lilt_options options = lilt_options_default();
  options.duration = 1;
  options.ease = lilt_ease_new("linear", NULL);
  return options;
}

#define TEST(name)                                                                                           \
  static void name(void);                                                                                    \
  __attribute__((constructor)) static void register_##name(void) {                                           \
    static Test test = {#name, name, NULL};                                                                  \
    check_register(&test);                                                                                   \
  }                                                                                                          \
  static void name(void)

#define CHECK(condition) check_that(condition, #condition, __FILE__, __LINE__)
#define CHECK_NEAR(want, got, tolerance) CHECK(fabs((double)(want) - (double)(got)) <= (tolerance))

#endif
