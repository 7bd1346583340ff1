// What a world is made of. internal.h has the functions that work on it.
#ifndef LILT_WORLD_RECORDS_H
#define LILT_WORLD_RECORDS_H

#include "core/base.h"
#include "observe.h"

enum { MAX_FIELDS = (1 << 24) - 1, PAGE_SIZE = 128, BATCH_SIZE = 128, OWN_FIELDS = 2 };
#define NOWHERE UINT32_MAX

typedef struct Animation Animation;

// One thing that an animation writes and that another may take from it: a number, or a whole buffer.
typedef struct Field {
  void *object;
  double from, to;
  uint32_t key : 31;
  uint32_t held : 1;
  // What was last written, which tells a stale value from one that the user has set. NaN from the time that
  // the field is given up until it is written again.
  float shown;
} Field;

// What a field needs beyond the plainest tween.
typedef struct Detail {
  double velocity;  // that a spring started with
  double residue;   // of a redefinition, being faded out
  Animation *donor; // the step of the same timeline that gets the field back on a rewind
  uint32_t donor_field;
  bool lent; // to a later step of the same timeline
  bool starts_color;
} Detail;

// What an animation needs beyond the plainest tween. Those that need none of it share one constant record.
typedef struct Extra {
  double base; // the animation's own time at its `origin`
  double speed, loops;
  double pass; // the one that the events have reached
  bool paused, reversed, yoyo, angle;
  lilt_space space;
  lilt_spring spring;
  Detail *details;
  void *state; // the driver's

  unsigned events, pending;
  lilt_callback *callback;
  void *user;

  struct {
    double start, length; // in the animation's own time
    double overtime;      // it does not end before this
  } fade;

  struct {
    Animation *timeline; // NULL unless this is a step
    double zero, slope;  // own time = (the timeline's position - zero) * slope * stretch
    double stretch;      // keeps the step's length through a redefinition
    bool bound;          // it has read its start values, and keeps them
    Animation *next, *next_running, *previous_running;
  } step;
} Extra;

typedef enum Kind {
  KIND_TIMER,
  KIND_FIELDS,
  KIND_BUFFER,
  KIND_PROCESSION,
  KIND_MORPH,
  KIND_FLIGHT,
  KIND_TIMELINE
} Kind;
typedef enum Motion {
  MOTION_NONE,
  MOTION_EASE,
  MOTION_TRANSITION,
  MOTION_SPRING,
  MOTION_TRACK,
  MOTION_TRACKS
} Motion;

struct Animation {
  double origin;   // on the world's clock
  double duration; // of one pass
  union {
    lilt_ease *ease;
    lilt_transition *transition;
    lilt_track *track;
    struct lilt_named_spring *named_spring; // NULL for a spring that is only a value
  };
  Field *fields;
  Extra *extra;
  uint32_t field_count : 24, kind : 4, motion : 4;
  uint32_t held_count : 24, status : 3;
  uint32_t listed : 1;    // in the world's `moving`
  uint32_t kept : 1;      // someone holds the handle
  uint32_t retired : 1;   // nothing more will happen to it
  uint32_t destroyed : 1; // only this record is left
  uint32_t index;
  uint32_t link; // its place in the schedule; once retired, the next in the dead or the free list
  double due;
  uint64_t serial;              // gives the order of creation, and tells a stale handle
  Field own_fields[OWN_FIELDS]; // are `fields` if they are enough, which spares a block and a cache miss
};

typedef struct Owner {
  uint32_t animation;
  uint32_t field : 24;
  uint32_t distance : 8; // from its home slot, plus one; 0 marks an empty slot
} Owner;

// Writes on their way to the host.
typedef struct Batch {
  size_t count;
  struct Batch *outer; // the one whose delivery led to this one
  lilt_access items[BATCH_SIZE];
} Batch;

struct lilt_world {
  double now;          // the instant being handled
  double clock, carry; // where the update ends, as a compensated sum
  lilt_host host;
  lilt_ease *default_ease;
  uint64_t revision, next_serial;
  size_t active;

  // Records lie in pages, so a pointer holds while callbacks make more.
  Animation **pages;
  size_t page_capacity;
  uint32_t record_count, free_list, dead_list;

  uint32_t *schedule; // a heap, by time and then by serial
  size_t scheduled, schedule_capacity;
  uint32_t *moving; // what a frame shows; entries that have stopped are removed late
  size_t moving_count, moving_capacity, stale;
  Owner *owners; // who holds each field: a Robin Hood hash table
  size_t owner_capacity, field_total;

  lilt_observer *observer;
  void *observer_user;

  Batch *batch_in_flight;
  int depth; // of calls in progress; nothing is freed beneath one
  bool updating, failed;
  lilt_error failure;
};

#endif
