// The parts of a track, file by file. A span runs from one key to the next, and has the first one's index.
#ifndef LILT_TRACK_H
#define LILT_TRACK_H

#include "core/motion.h"

typedef struct lilt_spline {
  double *parameters; // of each key
  double *knots, *points;
  size_t count; // of control points
  int degree;
} lilt_spline;

// The distance along the path at even steps of each span.
typedef struct lilt_arc_lengths {
  double *distances, *scratch;
  size_t steps; // a span
  size_t count; // of steps in all
} lilt_arc_lengths;

// What a redefinition exchanges.
typedef struct lilt_keys {
  lilt_track_def def; // owns its arrays
  double *converted;  // four numbers a key, as they are blended: a colour's coordinates, or a unit rotation
  lilt_spline spline;
  lilt_arc_lengths arc_lengths;
  void *baked; // see baked.h
  uint64_t timing;
  bool tried_baking;
} lilt_keys;

struct lilt_track {
  lilt_keys keys;
  size_t references;
  uint64_t revision;
  int samplings; // in progress, since a custom interpolator may call back
};

// ---- track.c

// When the track, or an easing of its keys, was last redefined.
uint64_t lilt_track_revision(const lilt_track *track);

// ---- sample.c

// The last of `count` sorted numbers that is at most `value`, or the first.
size_t lilt_search(const double *sorted, size_t count, double value);
// The values a share `u` of the way through a span, which is taken as it is, with no easing.
bool lilt_track_on_span(lilt_track *track, size_t span, double u, double *values, lilt_error *error);

// ---- formulas.c

void lilt_keys_blend(const lilt_keys *keys, size_t span, double u, double *values);

// ---- spline.c

bool lilt_spline_solve(lilt_spline *spline, const lilt_track_def *def, lilt_error *error);
void lilt_spline_at(const lilt_spline *spline, size_t width, size_t span, double u, double *values);

// ---- arc_length.c

// Does nothing if the track is measured already.
bool lilt_track_measure(lilt_track *track, lilt_error *error);
// The values a share of the way along the path of a measured track.
bool lilt_track_along(lilt_track *track, double share, double *values, lilt_error *error);

// ---- motion.c

size_t lilt_tracks_width(lilt_track *const *tracks, size_t count);
// Each track drives as many of an animation's numbers, in order, as it is wide.
lilt_motion *lilt_track_motion_new(lilt_track *const *tracks, size_t count, lilt_error *error);

// ---- trace.c

// Fills an empty curve for each of at most LILT_MAX_WIDTH channels, from time 0 to the track's duration.
bool lilt_track_trace(lilt_track *track, lilt_curve *curves, lilt_error *error);

#endif
