// Moves a timeline's cursor along with its clock.
#include "timeline.h"

#include "core/world/schedule.h"

#include <stdlib.h>

double lilt_timeline_position(const lilt_world *world, const Animation *a) {
  const Timeline *timeline = lilt_timeline(a);
  if (timeline->is_crossing) return timeline->crossing_time;
  const Clock *clock = &a->clock;
  return lilt_clock_position(clock, clock->pass, clock->base + (world->now - clock->origin) * clock->rate);
}

static bool heads_forwards(const Animation *a) {
  return a->clock.reversed == (lilt_clock_direction(&a->clock, a->clock.pass) < 0);
}

static const Cue *next_cue(const Animation *a) {
  const Timeline *timeline = lilt_timeline(a);
  if (heads_forwards(a)) return timeline->heard < timeline->count ? &timeline->cues[timeline->heard] : NULL;
  return timeline->cursor > 0 ? &timeline->cues[timeline->cursor - 1] : NULL;
}

// How many cues lie before a time.
static size_t count_before(const Timeline *timeline, double time) {
  size_t low = 0, high = timeline->count;
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (timeline->cues[middle].time < time) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static bool is_call(const Cue *cue) { return !cue->step->driver->show && cue->step->clock.duration == 0; }

// All that lies at the very position shows. But a call there, and what follows it, is left for the next
// update to play.
static void wind_to(lilt_world *world, Timeline *timeline, double position, SeekMode mode) {
  size_t heard = count_before(timeline, position - LILT_TICK);
  size_t cursor = count_before(timeline, position + LILT_TICK);
  while (mode == SEEK_SILENTLY && heard < cursor && !is_call(&timeline->cues[heard])) heard++;
  lilt_timeline_wind(world, timeline, heard);
  timeline->is_provisional = true;
  lilt_timeline_wind(world, timeline, cursor);
  timeline->is_provisional = false;
  timeline->heard = heard;
}

// Steps that follow a call read their start values again, after it.
static void rewind_to_heard(lilt_world *world, Timeline *timeline) {
  size_t first = timeline->heard, end = timeline->cursor;
  lilt_timeline_wind(world, timeline, first);
  for (const Cue *cue = timeline->cues + first; cue < timeline->cues + end; cue++) {
    Member member = lilt_cue_member(cue);
    Binding *bindings = lilt_step(cue->step)->bindings + member.first;
    for (uint32_t n = 0; cue->kind != CUE_END && n < member.count; n++)
      if (bindings[n].is_provisional) bindings[n].is_bound = false;
  }
}

// Times are rounded, so that a step's end and the next one's start tie however they were summed.
static int compare_cues(const void *first, const void *second) {
  const Cue *a = first, *b = second;
  double a_time = round(a->time / LILT_TICK), b_time = round(b->time / LILT_TICK);
  if (a_time != b_time) return a_time < b_time ? -1 : 1;
  return (a->order > b->order) - (a->order < b->order);
}

void lilt_timeline_sort(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  Cue *cues = timeline->cues;
  size_t unsorted = timeline->sorted > 0 ? timeline->sorted : 1;
  while (unsorted < timeline->count && compare_cues(&cues[unsorted - 1], &cues[unsorted]) < 0) unsorted++;
  timeline->sorted = timeline->count;
  if (unsorted >= timeline->count) return;

  size_t cursor = timeline->cursor;
  qsort(cues + cursor, timeline->count - cursor, sizeof *cues, compare_cues);
  if (cursor == 0 || compare_cues(&cues[cursor - 1], &cues[cursor]) < 0) return;
  // A step was put behind the playhead, so the past is played again with it.
  lilt_timeline_wind(world, timeline, 0);
  qsort(cues, timeline->count, sizeof *cues, compare_cues);
  wind_to(world, timeline, lilt_timeline_position(world, a), SEEK_SILENTLY);
}

// New cues are sorted as the first thing that the timeline does next.
bool lilt_timeline_next_event(const Animation *a, double *time) {
  const Timeline *timeline = lilt_timeline(a);
  if (timeline->sorted < timeline->count) {
    *time = a->clock.base;
    return true;
  }
  const Cue *cue = next_cue(a);
  if (cue) *time = lilt_clock_time_at(&a->clock, a->clock.pass, cue->time);
  return cue != NULL;
}

static void notify(const Animation *step, lilt_event event) {
  if (event == LILT_ON_COMPLETE) lilt_notify(step, LILT_ON_UPDATE);
  if (event != LILT_ON_LOOP) {
    lilt_notify(step, event);
  } else if (lilt_step(step)->reports_loops) {
    step->callback(step->user, lilt_handle(step), event);
  }
}

void lilt_timeline_advance(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  if (timeline->sorted < timeline->count) {
    lilt_timeline_sort(world, a);
    lilt_schedule(world, a);
    return;
  }
  const Animation *step = next_cue(a)->step;
  if (heads_forwards(a)) rewind_to_heard(world, timeline);
  lilt_event event = lilt_timeline_cross(world, timeline, heads_forwards(a));
  lilt_schedule(world, a);
  notify(step, event);
}

void lilt_timeline_turn(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  if (!a->clock.yoyo) lilt_timeline_wind(world, timeline, a->clock.reversed ? timeline->count : 0);
  lilt_timeline_sync(world, a);
}

// Its steps write as if it were crossing a cue, so that a host's setter cannot change it meanwhile.
static void show_steps(lilt_world *world, Animation *a, bool spares_edits) {
  Timeline *timeline = lilt_timeline(a);
  timeline->crossing_time = lilt_timeline_position(world, a);
  timeline->is_crossing = true;
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running) {
    if (spares_edits) {
      lilt_catch_up(world, step);
    } else {
      lilt_end_fade(step);
      lilt_show(world, step, lilt_playhead(world, step));
    }
  }
  timeline->is_crossing = false;
}

void lilt_timeline_seek(lilt_world *world, Animation *a, SeekMode mode) {
  Timeline *timeline = lilt_timeline(a);
  lilt_timeline_hold(world, timeline);
  lilt_timeline_sort(world, a);
  wind_to(world, timeline, lilt_timeline_position(world, a), mode);
  show_steps(world, a, false);
}

// A callback may end it, or make it a step.
static bool is_playing(const Animation *a) { return a->stage == STAGE_RUNNING && !a->parent; }

// A callback may stop any step, so the list is walked only while the cursor stays.
void lilt_timeline_scrub(lilt_world *world, Animation *a, bool has_arrived) {
  static const double MOST_TURNS = 1e6;
  Timeline *timeline = lilt_timeline(a);
  if (has_arrived) show_steps(world, a, false);
  if (!has_arrived && !timeline->has_loop_listeners) return;
  size_t cursor = timeline->cursor;
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running) {
    double passes = lilt_clock_pass(&step->clock, lilt_time(world, step)) - step->clock.pass;
    int turns = step->events & LILT_ON_LOOP ? (int)fmin(fabs(passes), MOST_TURNS) : 0;
    step->clock.pass += passes;
    for (int i = 0; i < turns; i++) lilt_notify(step, LILT_ON_LOOP);
    if (has_arrived) lilt_notify(step, LILT_ON_UPDATE);
    if (!is_playing(a) || timeline->cursor != cursor || step->stage != STAGE_RUNNING) return;
  }
}

void lilt_timeline_catch_up(lilt_world *world, Animation *a) { show_steps(world, a, true); }

void lilt_timeline_sync(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  if (lilt_is_active(a)) {
    lilt_timeline_hold(world, timeline);
  } else {
    lilt_timeline_let_go(world, timeline);
  }
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running)
    lilt_step_resume(world, step);
}

void lilt_timeline_finish(lilt_world *world, Animation *a) {
  Timeline *timeline = lilt_timeline(a);
  double time;
  for (size_t left = timeline->count + 1; left > 0 && is_playing(a) && lilt_timeline_next_event(a, &time);
       left--)
    lilt_timeline_advance(world, a);
  if (!is_playing(a)) return;
  bool is_at_start = a->clock.reversed || lilt_clock_final(&a->clock).place == PLACE_START;
  lilt_timeline_sort(world, a);
  lilt_timeline_wind(world, timeline, is_at_start ? 0 : timeline->count);
}

// A step's callback may revive the timeline, and then the rest are no longer cancelled.
void lilt_timeline_cancel(Animation *a) {
  for (Animation *step = lilt_timeline(a)->running; step && a->stage == STAGE_ENDED;
       step = lilt_step(step)->next_running)
    lilt_notify(step, LILT_ON_CANCEL);
}
