// color.c's way out of a colour space, over lanes.
#ifndef LILT_LANES_COLOR_H
#define LILT_LANES_COLOR_H

#include "core/color.h"
#include "lane.h"

INLINE Lane within_unit(Lane value) { return at_most(at_least(value, 0), 1); }

// The power 1 / 2.4 is that of 5 / 3 of the fourth root. This polynomial meets it at Chebyshev's points, and
// stays within 1e-5.
INLINE Lane encode_gamma(Lane linear) {
  static const float C[] = {-0.0594953793F, 0.139298271F,  1.36579158F,  -0.848797457F,
                            0.646988315F,   -0.308658659F, 0.0648733283F};
  Lane light = within_unit(linear), u = square_root(square_root(light));
  Lane curved = (((((C[6] * u + C[5]) * u + C[4]) * u + C[3]) * u + C[2]) * u + C[1]) * u + C[0];
  return keep_positive(light - 0.0031308F, curved, light * 12.92F);
}

INLINE void transform(const double matrix[3][3], Lane v[3]) {
  Lane x = v[0], y = v[1], z = v[2];
#pragma GCC unroll 3
  for (int r = 0; r < 3; r++)
    v[r] = (float)matrix[r][0] * x + (float)matrix[r][1] * y + (float)matrix[r][2] * z;
}

INLINE Lane lab_expand(Lane c) {
  return keep_positive(c - 6.0F / 29, c * c * c, (116 * c - 16) * (27.0F / 24389));
}

INLINE void hsv_to_rgb(Lane v[3]) {
  // Whole turns are added, so that truncating rounds down.
  Lane turns = at_most(at_least(v[0], -90), 90) * (1.0F / 6) + 16, saturation = v[1], value = v[2];
#pragma GCC unroll 3
  for (int c = 0; c < 3; c++) {
    Lane turn = turns - (float)c / 3, away = turn - truncated(turn + 0.5F);
    v[c] = value * (1 - saturation * within_unit(6 * keep_positive(away, away, -away) - 1));
  }
}

INLINE void leave_lane(lilt_run run, lilt_space space, size_t index, size_t count) {
  Lane v[3];
#pragma GCC unroll 3
  for (int c = 0; c < 3; c++) v[c] = load(run.out + c * run.stride + index, count);
  if (run.width == 4) {
    float *alphas = run.out + 3 * run.stride + index;
    Lane alpha = at_least(load(alphas, count), (float)LILT_LEAST_ALPHA), inverse = 1 / alpha;
    if (space != LILT_HSV) v[0] *= inverse;
    v[1] *= inverse;
    v[2] *= inverse;
    store(alphas, keep_positive(alpha - 2 * (float)LILT_LEAST_ALPHA, at_most(alpha, 1), all(0)), count);
  }
#pragma GCC unroll 3
  for (int c = 0; c < 3; c++) {
    if (space == LILT_OKLAB) v[c] = v[c] * v[c] * v[c];
    if (space == LILT_LAB) v[c] = lab_expand(v[c]) * (float)lilt_d65[c];
  }
  if (space == LILT_OKLAB) transform(lilt_cones_to_rgb, v);
  if (space == LILT_LAB) transform(lilt_xyz_to_rgb, v);
  if (space == LILT_HSV) hsv_to_rgb(v);
  bool is_linear = space != LILT_SRGB && space != LILT_HSV;
#pragma GCC unroll 3
  for (int c = 0; c < 3; c++)
    store(run.out + c * run.stride + index, within_unit(is_linear ? encode_gamma(v[c]) : v[c]), count);
}

static void leave_color(const lilt_run *run, lilt_space space) {
  lilt_run local = *run;
  size_t index = 0;
  for (; index + LANES <= local.count; index += LANES) leave_lane(local, space, index, LANES);
  if (index < local.count) leave_lane(local, space, index, local.count - index);
}

#endif
