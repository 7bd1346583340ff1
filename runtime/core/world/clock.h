// From an animation's own time to a pass, and a place in it.
#ifndef LILT_WORLD_CLOCK_H
#define LILT_WORLD_CLOCK_H

#include "core/base.h"

#include <math.h>

typedef struct Clock {
  double origin, base, rate; // own time is base + (source - origin) * rate
  double duration;           // of one pass
  double loops, rest;        // the passes, and the seconds between two
  double pass;               // the one that the events have reached
  double speed;              // for a step, what keeps its length through a redefinition
  bool paused, reversed, yoyo;
} Clock;

typedef enum Place {
  PLACE_UNDONE,    // shows what the animation found
  PLACE_START,     // exactly its start values, which differ from those if they are given or a track's
  PLACE_UNDER_WAY, // the motion at `time`
  PLACE_END,       // exactly its goals
} Place;

typedef struct Playhead {
  double time; // in the pass
  Place place;
  int is_repeat; // of a later pass than the first. As a bool it would leave padding, which stalls each frame.
} Playhead;

static inline double lilt_clock_period(const Clock *clock) { return clock->duration + clock->rest; }

static inline double lilt_clock_total(const Clock *clock) {
  if (clock->loops == 1) return clock->duration;
  double period = lilt_clock_period(clock);
  return period > 0 ? period * (clock->loops - 1) + clock->duration : 0;
}

static inline double lilt_clock_pass(const Clock *clock, double time) {
  static const double LAST_COUNTABLE = 9e15;
  double last = clock->loops - 1 < LAST_COUNTABLE ? clock->loops - 1 : LAST_COUNTABLE;
  return (double)(int64_t)lilt_clamp((time + LILT_TICK) / lilt_clock_period(clock), 0, last);
}

static inline double lilt_clock_pass_start(const Clock *clock, double pass) {
  return pass > 0 ? pass * lilt_clock_period(clock) : 0;
}

// 1, or -1 in a pass that a yoyo plays backwards.
static inline double lilt_clock_direction(const Clock *clock, double pass) {
  return (double)(1 - 2 * ((int64_t)pass & clock->yoyo));
}

// The time in a given pass.
static inline double lilt_clock_position(const Clock *clock, double pass, double time) {
  double elapsed = lilt_clamp(time - lilt_clock_pass_start(clock, pass), 0, clock->duration);
  return lilt_clock_direction(clock, pass) < 0 ? clock->duration - elapsed : elapsed;
}

// The inverse of that.
static inline double lilt_clock_time_at(const Clock *clock, double pass, double position) {
  double elapsed = lilt_clock_direction(clock, pass) < 0 ? clock->duration - position : position;
  return lilt_clock_pass_start(clock, pass) + elapsed;
}

static inline Playhead lilt_clock_edge(const Clock *clock, Place place) {
  return (Playhead){.time = place == PLACE_END ? clock->duration : 0, .place = place};
}

// Where the last pass ends.
static inline Playhead lilt_clock_final(const Clock *clock) {
  bool returns = isfinite(clock->loops) && lilt_clock_direction(clock, clock->loops - 1) < 0;
  return lilt_clock_edge(clock, returns ? PLACE_START : PLACE_END);
}

static inline Playhead lilt_clock_playhead(const Clock *clock, double time) {
  if (clock->loops == 1 && time >= 0 && time < clock->duration - LILT_TICK)
    return (Playhead){.time = time, .place = PLACE_UNDER_WAY};
  double pass = lilt_clock_pass(clock, time);
  double direction = lilt_clock_direction(clock, pass);
  double elapsed = time - lilt_clock_pass_start(clock, pass);
  if (elapsed >= clock->duration - LILT_TICK)
    return lilt_clock_edge(clock, direction < 0 ? PLACE_START : PLACE_END);
  if (elapsed < 0) elapsed = 0;
  // Without a branch, which would be mispredicted across animations in different passes.
  double position = (pass > 0 ? (1 - direction) / 2 * clock->duration : 0) + direction * elapsed;
  return (Playhead){.time = position, .place = PLACE_UNDER_WAY, .is_repeat = pass > 0};
}

// The playhead of a part that starts `delay` into the pass, and takes `duration`.
static inline Playhead lilt_playhead_within(Playhead playhead, double delay, double duration) {
  if (playhead.place == PLACE_UNDER_WAY) {
    playhead.time -= delay;
    if (playhead.time < -LILT_TICK) playhead.place = PLACE_START;
    if (playhead.time >= duration - LILT_TICK) playhead.place = PLACE_END;
  }
  if (playhead.time < 0) playhead.time = 0;
  if (playhead.place == PLACE_END) playhead.time = duration;
  return playhead;
}

#endif
