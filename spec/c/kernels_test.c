#include "check.h"
#include "core/simd/kernels.h"

#include <string.h>

enum { STRIDE = 96, FLOATS = STRIDE * LILT_MAX_WIDTH };

static lilt_kernel *kernel_at(const lilt_kernels *kernels, int index) {
  return (lilt_kernel *[]){kernels->blend, kernels->gap, kernels->add, kernels->fill, kernels->clamp}[index];
}

static void scatter(float *values, int seed) {
  for (int i = 0; i < FLOATS; i++) values[i] = (float)((i * 37 + seed * 11) % (17 + seed)) - 8;
}

// What lies outside the run is compared too, which shows a store that strays.
static void compare_with_scalar(const lilt_kernels *kernels, int index, size_t first, size_t count,
                                int width) {
  _Alignas(64) float a[FLOATS], b[FLOATS], want[FLOATS], got[FLOATS];
  scatter(a, 1), scatter(b, 2), scatter(want, 3), scatter(got, 3);
  lilt_ramp ramp = {{0.1F, 0.9F, -1.3F, 0.7F}, 0.95F, -0.013F};
  kernel_at(&lilt_kernels_scalar,
            index)(&(lilt_run){want + first, a + first, b + first, count, STRIDE, width, NULL, NULL}, &ramp);
  kernel_at(kernels, index)(&(lilt_run){got + first, a + first, b + first, count, STRIDE, width, NULL, NULL},
                            &ramp);
  for (int i = 0; i < FLOATS; i++) CHECK_NEAR(want[i], got[i], 1e-5);
}

TEST(each_instruction_set_agrees_with_scalar_at_every_ragged_edge) {
  const char *names[] = {"baseline", "avx2"};
  for (size_t n = 0; n < sizeof names / sizeof *names; n++) {
    if (!lilt_set_simd(names[n], NULL)) continue;
    CHECK(strcmp(lilt_simd(), names[n]) == 0);
    for (int index = 0; index < 5; index++)
      for (size_t first = 0; first < 17; first++)
        for (size_t count = 0; count < 70; count++)
          compare_with_scalar(lilt_kernels_in_use(), index, first, count,
                              1 + (int)(first + count) % LILT_MAX_WIDTH);
  }
}

TEST(each_instruction_set_looks_up_delays_and_leaves_colour_spaces_as_scalar_does) {
  static lilt_table table = {.cells_per_second = LILT_TABLE_CELLS};
  for (int i = 0; i < LILT_TABLE_CELLS + 2; i++) {
    table.cells[i][0] = (float)i / LILT_TABLE_CELLS;
    table.cells[i][1] = 1.0F / LILT_TABLE_CELLS;
  }
  const char *names[] = {"baseline", "avx2"};
  for (size_t n = 0; n < sizeof names / sizeof *names; n++) {
    if (!lilt_set_simd(names[n], NULL)) continue;
    _Alignas(64) float delays[FLOATS], want[FLOATS], got[FLOATS];
    for (int i = 0; i < FLOATS; i++) delays[i] = (float)(i * 37 % 101) / 50;
    lilt_kernels_scalar.look_up(&table, 1.5F, delays, FLOATS, want);
    lilt_kernels_in_use()->look_up(&table, 1.5F, delays, FLOATS, got);
    for (int i = 0; i < FLOATS; i++) CHECK_NEAR(want[i], got[i], 1e-5);
    for (lilt_space space = LILT_SRGB; space <= LILT_XYZ; space++) {
      for (int i = 0; i < FLOATS; i++) want[i] = got[i] = delays[i] / 3;
      lilt_run run = {.out = want, .count = STRIDE - 3, .stride = STRIDE, .width = 4};
      lilt_kernels_scalar.leave_color(&run, space);
      run.out = got;
      lilt_kernels_in_use()->leave_color(&run, space);
      for (int i = 0; i < FLOATS; i++) CHECK_NEAR(want[i], got[i], 1e-4);
    }
  }
}

TEST(the_scalar_kernels_do_what_they_say) {
  float a[] = {1, 4, 2}, b[] = {3, 0, 2}, out[3];
  lilt_run run = {out, a, b, 3, 3, 1, NULL, NULL};
  lilt_ramp ramp = {{0, 1}, 0.5F, 0.75F};
  lilt_kernels_scalar.blend(&run, &ramp);
  CHECK(out[0] == 2 && out[1] == -1 && out[2] == 2);
  lilt_kernels_scalar.clamp(&run, &ramp);
  CHECK(out[0] == 2 && out[1] == 0 && out[2] == 2);
  lilt_kernels_scalar.gap(&run, &ramp);
  CHECK(out[0] == 1 && out[1] == -5 && out[2] == 0);
  lilt_kernels_scalar.add(&run, &ramp);
  CHECK(out[0] == 2.5F && out[1] == 4 && out[2] == 6);
}

TEST(an_unknown_instruction_set_is_refused) {
  lilt_error error;
  CHECK(!lilt_set_simd("altivec", &error) && strstr(error.message, "altivec"));
}
