#include "color.h"

#include <math.h>
#include <string.h>

// The sRGB primaries under D65, from CSS Color 4.
static const double RGB_TO_XYZ[3][3] = {{0.4123907992659593, 0.3575843393838780, 0.1804807884018343},
                                        {0.2126390058715102, 0.7151686787677560, 0.0721923153607337},
                                        {0.0193308187155918, 0.1191947797946260, 0.9505321522496607}};
const double lilt_xyz_to_rgb[3][3] = {{3.2409699419045226, -1.5373831775700939, -0.4986107602930034},
                                      {-0.9692436362808796, 1.8759675015077204, 0.0415550574071756},
                                      {0.0556300796969936, -0.2039769588889765, 1.0569715142428784}};
const double lilt_d65[3] = {0.3127 / 0.3290, 1, (1 - 0.3127 - 0.3290) / 0.3290};

// Björn Ottosson's cone responses.
static const double RGB_TO_CONES[3][3] = {{0.4122214708, 0.5363325363, 0.0514459929},
                                          {0.2119034982, 0.6806995451, 0.1073969566},
                                          {0.0883024619, 0.2817188376, 0.6299787005}};
const double lilt_cones_to_rgb[3][3] = {{4.0767416621, -3.3077115913, 0.2309699292},
                                        {-1.2684380046, 2.6097574011, -0.3413193965},
                                        {-0.0041960863, -0.7034186147, 1.7076147010}};

static void transform(const double matrix[3][3], double v[3]) {
  double x = v[0], y = v[1], z = v[2];
  for (int r = 0; r < 3; r++) v[r] = matrix[r][0] * x + matrix[r][1] * y + matrix[r][2] * z;
}

double lilt_color_decode_gamma(double c) { return c <= 0.04045 ? c / 12.92 : pow((c + 0.055) / 1.055, 2.4); }

double lilt_color_encode_gamma(double c) {
  return c <= 0.0031308 ? c * 12.92 : 1.055 * pow(c, 1 / 2.4) - 0.055;
}

static double lab_compress(double c) { return c > 216.0 / 24389 ? cbrt(c) : (24389.0 / 27 * c + 16) / 116; }

static double lab_expand(double c) { return c > 6.0 / 29 ? c * c * c : (116 * c - 16) * 27 / 24389; }

// Hue is in sixths of a turn.
static void rgb_to_hsv(const double rgb[3], double hsv[3]) {
  // A computed grey is never quite one.
  static const double LEAST_CHROMA = 1e-5;
  int top = 0;
  for (int c = 1; c < 3; c++)
    if (rgb[c] > rgb[top]) top = c;
  double chroma = rgb[top] - fmin(rgb[0], fmin(rgb[1], rgb[2]));
  bool is_grey = chroma < LEAST_CHROMA || rgb[top] <= 0;
  hsv[0] = is_grey ? 0 : 2 * top + (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / chroma;
  hsv[1] = is_grey ? 0 : chroma / rgb[top];
  hsv[2] = rgb[top];
}

static void hsv_to_rgb(double v[3]) {
  double hue = v[0], saturation = v[1], value = v[2];
  for (int c = 0; c < 3; c++)
    v[c] = value * (1 - saturation * lilt_clamp(fabs(remainder(hue - 2 * c, 6)) - 1, 0, 1));
}

// Oklab and Lab each end in an affine map, which commutes with blending and so is left out.
static void rgb_to_space(lilt_space space, const double rgb[3], double v[3]) {
  if (space == LILT_HSV) {
    rgb_to_hsv(rgb, v);
    return;
  }
  for (int c = 0; c < 3; c++) v[c] = space == LILT_SRGB ? rgb[c] : lilt_color_decode_gamma(rgb[c]);
  if (space == LILT_OKLAB) {
    transform(RGB_TO_CONES, v);
    for (int c = 0; c < 3; c++) v[c] = cbrt(v[c]);
  } else if (space == LILT_LAB) {
    transform(RGB_TO_XYZ, v);
    for (int c = 0; c < 3; c++) v[c] = lab_compress(v[c] / lilt_d65[c]);
  }
}

static void space_to_rgb(lilt_space space, double v[3]) {
  if (space == LILT_HSV) hsv_to_rgb(v);
  if (space == LILT_HSV || space == LILT_SRGB) return;
  if (space == LILT_OKLAB) {
    for (int c = 0; c < 3; c++) v[c] = v[c] * v[c] * v[c];
    transform(lilt_cones_to_rgb, v);
  } else if (space == LILT_LAB) {
    for (int c = 0; c < 3; c++) v[c] = lab_expand(v[c]) * lilt_d65[c];
    transform(lilt_xyz_to_rgb, v);
  }
  for (int c = 0; c < 3; c++) v[c] = lilt_color_encode_gamma(v[c]);
}

// A hue is an angle, and is not premultiplied.
static int first_premultiplied(lilt_space space) { return space == LILT_HSV ? 1 : 0; }

void lilt_color_enter(lilt_space space, const double rgba[4], double coordinates[4]) {
  rgb_to_space(space, rgba, coordinates);
  coordinates[3] = fmax(rgba[3], LILT_LEAST_ALPHA);
  for (int c = first_premultiplied(space); c < 3; c++) coordinates[c] *= coordinates[3];
}

void lilt_color_align(lilt_space space, double from[4], double to[4]) {
  if (space != LILT_HSV) return;
  // A grey has no hue of its own, and borrows the other end's.
  if (from[1] <= 0) from[0] = to[0];
  if (to[1] <= 0) to[0] = from[0];
  to[0] = from[0] + remainder(to[0] - from[0], 6);
}

void lilt_color_leave(lilt_space space, const double coordinates[4], double rgba[4]) {
  double alpha = fmax(coordinates[3], LILT_LEAST_ALPHA);
  rgba[0] = coordinates[0];
  for (int c = first_premultiplied(space); c < 3; c++) rgba[c] = coordinates[c] / alpha;
  space_to_rgb(space, rgba);
  rgba[3] = alpha < 2 * LILT_LEAST_ALPHA ? 0 : alpha;
  for (int c = 0; c < 4; c++) rgba[c] = lilt_clamp(rgba[c], 0, 1);
}

void lilt_color_blend(lilt_space space, const double from[4], const double to[4], double amount,
                      double rgba[4]) {
  double start[4], end[4];
  memcpy(start, from, sizeof start);
  memcpy(end, to, sizeof end);
  lilt_color_align(space, start, end);
  for (int c = 0; c < 4; c++) start[c] = lilt_lerp(start[c], end[c], amount);
  lilt_color_leave(space, start, rgba);
}

void lilt_color_mix_rgba(lilt_space space, const double from[4], const double to[4], double amount,
                         double rgba[4]) {
  double start[4], end[4];
  lilt_color_enter(space, from, start);
  lilt_color_enter(space, to, end);
  lilt_color_blend(space, start, end, amount, rgba);
}

void lilt_color_mix(lilt_space space, const double from[3], const double to[3], double amount,
                    double out[3]) {
  double rgba[4];
  lilt_color_mix_rgba(space, (double[]){from[0], from[1], from[2], 1}, (double[]){to[0], to[1], to[2], 1},
                      amount, rgba);
  memcpy(out, rgba, 3 * sizeof *out);
}
