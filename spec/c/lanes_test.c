// The kernels that take no ramp, each held against its scalar twin.
#include "check.h"
#include "core/simd/kernels.h"

enum { STRIDE = 48, FLOATS = STRIDE * 4 };

static void scatter(float *values, int seed, float low, float high) {
  for (int i = 0; i < FLOATS; i++) values[i] = low + (high - low) * (float)((i * 37 + seed * 11) % 101) / 100;
}

static void for_each_instruction_set(void (*compare)(const lilt_kernels *kernels)) {
  CHECK(lilt_set_simd("baseline", NULL));
  compare(lilt_kernels_in_use());
  if (lilt_set_simd("avx2", NULL)) compare(lilt_kernels_in_use());
}

static void compare_look_up(const lilt_kernels *kernels) {
  static lilt_table table = {.cells_per_second = LILT_TABLE_CELLS};
  for (int i = 0; i < LILT_TABLE_CELLS + 2; i++) {
    table.cells[i][0] = sinf((float)i / 500);
    table.cells[i][1] = sinf((float)(i + 1) / 500) - table.cells[i][0];
  }
  _Alignas(64) float delays[FLOATS], want[FLOATS], got[FLOATS];
  // Some elements have yet to start, and some have finished.
  scatter(delays, 1, 0, 2);
  CHECK(!lilt_kernels_scalar.look_up(&table, 1.5F, delays, FLOATS, want));
  CHECK(!kernels->look_up(&table, 1.5F, delays, FLOATS, got));
  for (int i = 0; i < FLOATS; i++) CHECK_NEAR(want[i], got[i], 1e-5);
  table.cells[0][0] = NAN;
  CHECK(kernels->look_up(&table, 1.5F, delays, FLOATS, got));
  for (int i = 0; i < FLOATS; i++) CHECK(!isnan(got[i]) == (delays[i] <= 1.5F));
}

TEST(each_instruction_set_looks_up_a_table_as_scalar_does) { for_each_instruction_set(compare_look_up); }

static void compare_select(const lilt_kernels *kernels) {
  _Alignas(64) float sources[4][FLOATS], want[FLOATS], got[FLOATS];
  for (int i = 0; i < 4; i++) scatter(sources[i], i, (float)i, (float)i + 1);
  lilt_selection selection = {want, sources[0], sources[1], sources[2], sources[3], 0.75F, 0.25F, FLOATS};
  lilt_kernels_scalar.select(&selection);
  selection.out = got;
  kernels->select(&selection);
  for (int i = 0; i < FLOATS; i++) CHECK(want[i] == got[i]);
}

TEST(each_instruction_set_selects_as_scalar_does) { for_each_instruction_set(compare_select); }

static void compare_leave_color(const lilt_kernels *kernels) {
  for (lilt_space space = LILT_SRGB; space <= LILT_XYZ; space++)
    for (int width = 3; width <= 4; width++)
      for (size_t count = 0; count < STRIDE; count++) {
        _Alignas(64) float want[FLOATS], got[FLOATS];
        scatter(want, (int)count, 0.1F, 1);
        scatter(got, (int)count, 0.1F, 1);
        lilt_run run = {.out = want, .count = count, .stride = STRIDE, .width = width};
        lilt_kernels_scalar.leave_color(&run, space);
        run.out = got;
        kernels->leave_color(&run, space);
        for (int i = 0; i < FLOATS; i++) CHECK_NEAR(want[i], got[i], 1e-4);
      }
}

TEST(each_instruction_set_leaves_color_spaces_as_scalar_does) {
  for_each_instruction_set(compare_leave_color);
}
