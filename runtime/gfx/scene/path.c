// A track's way through space, as a 2D line. A custom interpolator may draw, or redefine the track, while it
// is sampled, so nothing here holds on to the canvas's scratch room or to the track's keys.
#include "stage.h"

#include <string.h>

enum { MOST_SAMPLES = 8192, MOST_SAMPLES_IN_A_SPAN = 64, MOST_MARKS = 1024, STROKE_POINTS = 512 };

typedef struct Tracer {
  lilt_canvas *canvas;
  lilt_track *track;
  lilt_view view;
  lilt_path_style style;
  size_t cursor, count;
  bool joined;    // the next sample goes on from `last`
  double last[3]; // in the view's space
  lilt_point points[STROKE_POINTS];
} Tracer;

static size_t key_count(const Tracer *tracer) { return lilt_track_describe(tracer->track)->count; }

static double key_time(const Tracer *tracer, size_t key) {
  return lilt_track_describe(tracer->track)->times[key < key_count(tracer) ? key : key_count(tracer) - 1];
}

static bool sample(Tracer *tracer, double time, double seen[3], lilt_error *error) {
  double world[3];
  if (!lilt_track_at(tracer->track, time, &tracer->cursor, world, error)) return false;
  lilt_view_enter(&tracer->view, world, seen);
  return true;
}

static void stroke(Tracer *tracer) {
  if (tracer->count > 1)
    lilt_canvas_polyline(tracer->canvas, tracer->points, tracer->count, tracer->style.width,
                         tracer->style.color);
  tracer->count = 0;
}

static void add_point(Tracer *tracer, const double seen[3]) {
  if (tracer->count == STROKE_POINTS) {
    stroke(tracer);
    tracer->points[tracer->count++] = tracer->points[STROKE_POINTS - 1];
  }
  tracer->points[tracer->count++] = lilt_view_flatten(&tracer->view, seen);
}

// The line is cut just ahead of the camera.
static bool trace_to(Tracer *tracer, double time, lilt_error *error) {
  double seen[3], crossing[3], limit = -tracer->view.distance / 1000;
  if (!sample(tracer, time, seen, error)) return false;
  bool ahead = seen[2] < limit;
  if (tracer->joined && ahead != (tracer->last[2] < limit)) {
    double share = (limit - tracer->last[2]) / (seen[2] - tracer->last[2]);
    for (int c = 0; c < 3; c++) crossing[c] = lilt_lerp(tracer->last[c], seen[c], share);
    add_point(tracer, crossing);
  }
  if (ahead)
    add_point(tracer, seen);
  else
    stroke(tracer);
  memcpy(tracer->last, seen, sizeof seen);
  tracer->joined = true;
  return true;
}

// A cut counts as reached within a tick.
static double just_before(double time) { return nextafter(time - 2 * LILT_TICK, -INFINITY); }

// Each span stops just short of its end, where a cut would already have jumped.
static bool trace(Tracer *tracer, lilt_error *error) {
  size_t spans = key_count(tracer) - 1, skip = spans / MOST_SAMPLES + 1;
  int steps = (int)lilt_clamp((double)MOST_SAMPLES / (spans + 1), 1, MOST_SAMPLES_IN_A_SPAN);
  for (size_t key = 0; key < spans; key += skip) {
    double from = key_time(tracer, key), to = just_before(key_time(tracer, key + skip));
    if (to < from) {
      stroke(tracer);
      tracer->joined = false;
    }
    for (int step = tracer->joined; from <= to && step <= steps; step++)
      if (!trace_to(tracer, lilt_lerp(from, to, (double)step / steps), error)) return false;
  }
  stroke(tracer);
  return true;
}

static void disc(lilt_canvas *canvas, lilt_point at, double radius, lilt_rgba color) {
  lilt_rect rect = {at.x - radius, at.y - radius, 2 * radius, 2 * radius};
  lilt_canvas_box(canvas, (lilt_box){.rect = rect, .radius = radius}, color);
}

static bool mark_keys(Tracer *tracer, lilt_error *error) {
  size_t count = key_count(tracer);
  lilt_rgba color = tracer->style.color;
  double core = 1.25 + tracer->style.width / 2, seen[3];
  for (size_t key = 0; key < count; key += (count - 1) / MOST_MARKS + 1) {
    // The first key of a cut shows only just before its time.
    double time = key_time(tracer, key);
    if (key + 1 < count && key_time(tracer, key + 1) == time) time = just_before(time);
    if (!sample(tracer, time, seen, error)) return false;
    if (!(seen[2] < 0)) continue;
    lilt_point at = lilt_view_flatten(&tracer->view, seen);
    disc(tracer->canvas, at, core + 2, color);
    disc(tracer->canvas, at, core, (lilt_rgba){1, 1, 1, color.a});
  }
  return true;
}

bool lilt_canvas_motion_path(lilt_canvas *canvas, lilt_track *track, lilt_path_style style,
                             lilt_error *error) {
  const lilt_track_def *def = lilt_track_describe(track);
  if (def->width != 3) return LILT_FAIL(error, "a path needs a track of 3 numbers, not of %zu", def->width);
  Tracer tracer = {.canvas = canvas, .track = track, .view = canvas->stage->view, .style = style};
  lilt_bounds clip = canvas->pen.clip;
  lilt_canvas_narrow(canvas, canvas->stage->viewport);
  bool jumps = def->interpolator == LILT_STEP && !def->sampler;
  bool ok = (jumps || trace(&tracer, error)) && (!style.keys || mark_keys(&tracer, error));
  lilt_canvas_scissor(canvas, canvas->pen.clip = clip);
  return ok;
}
