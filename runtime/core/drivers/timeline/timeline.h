// A timeline is a sorted list of cues, each an edge of a step, and a cursor among them. Playing and seeking
// both cross cues one at a time. Crossing one notes what it changed, so crossing it backwards undoes it
// exactly. A nested timeline is flattened, with a copy of its cues for each pass.
#ifndef LILT_TIMELINE_H
#define LILT_TIMELINE_H

#include "core/world/lifecycle.h"

// The step that decides a field's value: while it is under way, or by the edge at which it stopped.
typedef struct Writer {
  Claim *claim; // NULL before any step has
  Place place;
} Writer;

// One field of a timeline.
typedef struct Channel {
  Claim field;
  Writer writer;
  double first_start; // of the steps that move it
} Channel;

// What a timeline keeps for one claim of a step.
typedef struct Binding {
  Channel *channel; // the `own` one of the first step on that field
  Channel own;
  Writer predecessor;  // when it read its start value
  uint32_t cue;        // the order of the cue at which it did
  bool is_bound;       // it has read it, and keeps it
  bool is_provisional; // it did so ahead of a call that has yet to be made
} Binding;

typedef struct Step {
  Animation *next, *next_running, *previous_running;
  bool reports_loops; // a nested timeline's are cues
  Binding bindings[];
} Step;

typedef enum CueKind { CUE_START, CUE_MEMBER, CUE_LOOP, CUE_END } CueKind;

typedef struct Cue {
  double time;
  double zero, slope; // the step's clock while it runs
  Animation *step;
  size_t transfers; // the first of one for each claim that it concerns
  uint32_t order;   // settles ties
  uint32_t member;
  uint8_t kind;
  bool is_mirrored; // of a nested pass that runs backwards
  bool is_silent;
} Cue;

// What a cue does to one field.
typedef struct Transfer {
  Claim *heir;   // who is to be under way after it, or NULL
  Writer before; // as of its last crossing
} Transfer;

typedef struct Timeline {
  Cue *cues;
  size_t count, capacity;
  size_t sorted; // those after it were added since the last sort
  size_t cursor; // those before it are crossed
  size_t heard;  // a seek has crossed those from here to the cursor, but their events are still to come
  Transfer *transfers;
  size_t transfer_count, transfer_capacity;
  ClaimTable channels;
  Animation *steps, *running;
  bool has_let_go; // of its running steps' fields, as it has ended
  bool is_crossing, is_provisional;
  bool has_loop_listeners, has_additive_steps;
  double crossing_time;
  double last_start, last_end; // of the step that was added last
} Timeline;

static inline Timeline *lilt_timeline(const Animation *a) { return a->state; }
static inline Step *lilt_step(const Animation *step) { return step->step; }

// ---- cues.c: crossing

// The claims that a cue concerns, as a member.
Member lilt_cue_member(const Cue *cue);
// Notes the writer of the cue's nth field, and puts the next in its place. It takes and shows nothing.
Channel *lilt_cue_apply(Timeline *timeline, const Cue *cue, uint32_t n);
// Returns the event of the cue's step, or 0. That is left to the caller, for when the timeline is whole
// again.
lilt_event lilt_timeline_cross(lilt_world *world, Timeline *timeline, bool forwards);
// Crosses cues silently until `cursor` of them are crossed.
void lilt_timeline_wind(lilt_world *world, Timeline *timeline, size_t cursor);
// The running steps take their fields, or give them up.
void lilt_timeline_hold(lilt_world *world, Timeline *timeline);
void lilt_timeline_let_go(lilt_world *world, Timeline *timeline);
// After a change to its clock.
void lilt_step_resume(lilt_world *world, Animation *step);

// ---- play.c: the driver's hooks

double lilt_timeline_position(const lilt_world *world, const Animation *a);
void lilt_timeline_sort(lilt_world *world, Animation *a);
bool lilt_timeline_next_event(const Animation *a, double *time);
void lilt_timeline_advance(lilt_world *world, Animation *a);
void lilt_timeline_turn(lilt_world *world, Animation *a);
void lilt_timeline_seek(lilt_world *world, Animation *a, SeekMode mode);
void lilt_timeline_scrub(lilt_world *world, Animation *a, bool has_arrived);
void lilt_timeline_sync(lilt_world *world, Animation *a);
void lilt_timeline_finish(lilt_world *world, Animation *a);
void lilt_timeline_catch_up(lilt_world *world, Animation *a);
void lilt_timeline_cancel(Animation *a);

#endif
