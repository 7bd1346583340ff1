// The steps of making a morph: a path is split into outlines, and two outlines are aligned.
#ifndef LILT_PATH_MORPH_H
#define LILT_PATH_MORPH_H

#include "measure.h"

enum { LILT_OUTLINE_SAMPLES = 64, LILT_OUTLINE_KNOTS = 256 };

// One contour of a path.
typedef struct lilt_outline {
  lilt_path *path; // measured
  lilt_point samples[LILT_OUTLINE_SAMPLES];
  double bounds[4];
  lilt_point center;
  double radius;                     // the samples' root mean square distance from the centre
  double area;                       // its sign is the winding
  bool is_loop;                      // it ends where it starts, whether it is closed or not
  struct lilt_outline *parent;       // the smallest that holds it
  struct lilt_outline *child, *next; // its largest child, and its next smaller sibling
} lilt_outline;

typedef struct lilt_outlines {
  lilt_outline *items; // the largest first
  size_t count;
  lilt_outline whole; // has only the path's bounds, and the outermost outlines as children
} lilt_outlines;

// ---- outline.c

// `outlines` is zero at first, and is to be freed even after a failure.
bool lilt_outlines_split(lilt_outlines *outlines, const lilt_path *path, lilt_error *error);
// Reverses outermost outlines, each with all that it holds, until they wind the way of `sign`.
bool lilt_outlines_wind(lilt_outlines *outlines, double sign, lilt_error *error);
void lilt_outlines_free(lilt_outlines *outlines);
bool lilt_outline_reverse(lilt_outline *outline, lilt_error *error);
// From 0 to 1 across the bounds, and 0.5 where they have no extent.
lilt_point lilt_outline_relative(const lilt_outline *outline, lilt_point point);
bool lilt_samples_contain(const lilt_point samples[LILT_OUTLINE_SAMPLES], lilt_point point);

// ---- align.c

// Which places of two outlines become one another. From one knot to the next, both are passed evenly.
typedef struct lilt_alignment {
  const lilt_outline *outlines[2];
  size_t count;
  double knots[LILT_OUTLINE_KNOTS + 2][2]; // shares that rise by 1 in all; on a loop they may pass 1
} lilt_alignment;

// It may reverse an open outline that holds no others.
bool lilt_align(lilt_outline *a, lilt_outline *b, lilt_alignment *alignment, lilt_error *error);
// Pairs of points that become one another, evenly spread.
void lilt_alignment_sample(const lilt_alignment *alignment, lilt_point samples[2][LILT_OUTLINE_SAMPLES]);
// Adds a contour to each builder. The two are open, and have the same number of curves.
void lilt_alignment_cut(const lilt_alignment *alignment, lilt_path_builder builders[2]);

// ---- pairing.c

// What becomes of a contour of the morph.
typedef enum lilt_fate { LILT_STAYS, LILT_VANISHES, LILT_APPEARS } lilt_fate;

typedef struct lilt_morph_contour {
  lilt_fate fate;
  bool closed;
} lilt_morph_contour;

// Fills the builders with open contours that match curve for curve, and `contours` with an entry for each.
bool lilt_outlines_pair(lilt_outlines sides[2], lilt_path_builder builders[2], lilt_morph_contour *contours,
                        lilt_error *error);

#endif
