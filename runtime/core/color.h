// Colours are blended in coordinates: those of a space, premultiplied by alpha as in CSS, and then alpha.
#ifndef LILT_COLOR_H
#define LILT_COLOR_H

#include "base.h"

// A transparent colour counts for this little, so that two of them still have a blend.
#define LILT_LEAST_ALPHA 1e-9

// The last steps from Oklab's and Lab's coordinates to linear sRGB.
extern const double lilt_cones_to_rgb[3][3], lilt_xyz_to_rgb[3][3], lilt_d65[3];

// From a channel of sRGB to linear light.
double lilt_color_decode_gamma(double c);
double lilt_color_encode_gamma(double c);
void lilt_color_enter(lilt_space space, const double rgba[4], double coordinates[4]);
// Makes the straight line between two colours' coordinates the way to blend them: hue goes the short way.
void lilt_color_align(lilt_space space, double from[4], double to[4]);
// The result is clipped to 0..1.
void lilt_color_leave(lilt_space space, const double coordinates[4], double rgba[4]);
// From two colours' coordinates to the colour that is `amount` of the way between them.
void lilt_color_blend(lilt_space space, const double from[4], const double to[4], double amount,
                      double rgba[4]);
// As lilt_color_mix, with alpha.
void lilt_color_mix_rgba(lilt_space space, const double from[4], const double to[4], double amount,
                         double rgba[4]);

#endif
