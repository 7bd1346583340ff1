// What a world is made of. It keeps clocks, the schedule and who holds which field. What an animation moves
// is its driver's affair, and how is its motion's.
//
// Whatever reaches the host or a callback may change the world, but no record moves or is freed meanwhile.
#ifndef LILT_WORLD_ANIMATION_H
#define LILT_WORLD_ANIMATION_H

#include "claims.h"
#include "clock.h"
#include "core/motion.h"
#include "observe.h"

#define NOWHERE UINT32_MAX
enum { PAGE_SIZE = 128 };

typedef struct Animation Animation;
typedef struct Writes Writes;

// The life of a record:
//
//   FREE → NEW → WAITING ⇄ RUNNING ⇄ ENDED → RETIRED → DESTROYED → FREE
//
// A step goes back to WAITING when it is rewound, and a step or a kept timeline can run again after its end.
// An animation that is cancelled while it waits goes straight to ENDED. Its last callback runs there. A
// failed start, and the steps of a timeline that is gone, go straight to DESTROYED.
typedef enum Stage {
  STAGE_FREE,
  STAGE_NEW, // being made
  STAGE_WAITING,
  STAGE_RUNNING,
  STAGE_ENDED,
  STAGE_RETIRED,   // nothing more will happen to it; it is destroyed when no call is in progress
  STAGE_DESTROYED, // only the record is left, for a handle that is kept
} Stage;

// Fields that start together. An animation without a stagger is one member.
typedef struct Member {
  double delay, duration;
  uint32_t first, count; // of the animation's claims
} Member;

typedef struct Members {
  uint32_t count, started;
  uint32_t *order;     // by delay
  bool follows_motion; // the delays are those of the motion's stagger
  Member items[];
} Members;

// After a redefinition, what was shown fades into the new motion. Times are the animation's own.
typedef struct Fade {
  double start, length;
  double overtime; // it does not end before this
} Fade;

typedef enum SeekMode {
  SEEK_SILENTLY,
  SEEK_TO_RESTART, // the events of that instant are still to come
} SeekMode;

// What an animation moves. Any entry may be NULL.
typedef struct Driver {
  // Reads a member's start values, and may set its duration. False cancels the animation.
  bool (*begin)(lilt_world *world, Animation *a, Member *member);
  // Writes all that it holds.
  void (*show)(lilt_world *world, Animation *a, Playhead playhead, Writes *writes);
  // Writes one claim, whether it holds it or not.
  void (*show_claim)(lilt_world *world, Animation *a, uint32_t index, Playhead playhead, Writes *writes);
  // Writes a claim's start value, if one was given, and tells whether it was.
  bool (*preview)(lilt_world *world, Animation *a, uint32_t index, Writes *writes);
  // Writes the present values, but spares what the user has set. Without it, `show` is used.
  void (*catch_up)(lilt_world *world, Animation *a);
  // It has started to run, or has stopped.
  void (*attach)(lilt_world *world, Animation *a);
  void (*detach)(lilt_world *world, Animation *a);
  // Takes up a redefined motion, and sets the duration.
  bool (*refresh)(Animation *a, lilt_error *error);
  // Notes how far what is shown lies from the motion, for a fade.
  bool (*measure_blend_offset)(lilt_world *world, Animation *a, lilt_error *error);
  void (*destroy)(lilt_world *world, Animation *a);

  // Whether it has an event of its own in this pass, and at what time; `advance` handles it.
  bool (*next_event)(const Animation *a, double *time);
  void (*advance)(lilt_world *world, Animation *a);

  // The rest is for a driver that has steps.
  bool (*add_step)(lilt_world *world, Animation *a, Animation *step, const lilt_options *options,
                   lilt_error *error);
  // The time that its steps' clocks run on.
  double (*position)(const lilt_world *world, const Animation *a);
  // The claim of the step that has moved a field last, or NULL.
  Claim *(*last_writer)(const Animation *a, const Claim *field);
  // Why it cannot be changed at the moment, or NULL.
  const char *(*refusal)(const Animation *a);
  // These follow a change to its clock: of pass, of time, and of pace or stage.
  void (*turn)(lilt_world *world, Animation *a);
  void (*seek)(lilt_world *world, Animation *a, SeekMode mode);
  void (*sync)(lilt_world *world, Animation *a);
  // Shows its steps where its clock has been put, and runs their callbacks for loops and updates.
  void (*scrub)(lilt_world *world, Animation *a, bool has_arrived);
  // Plays out the present pass, with its events.
  void (*finish)(lilt_world *world, Animation *a);
  // Tells the steps that run of a cancellation.
  void (*cancel)(Animation *a);

  bool is_additive; // it never takes its claims
} Driver;

// What a frame reads comes first.
struct Animation {
  const Driver *driver;
  lilt_motion *motion; // may be NULL
  void *state;         // the driver's
  Claim *claims;
  Animation *parent; // the timeline, if this is a step
  Members *members;  // NULL if it is one
  Fade *fade;        // NULL until a redefinition
  uint32_t index, claim_count;
  Clock clock;
  uint8_t stage;
  uint8_t events, pending; // the lilt_event bits that the callback wants, and the one that is due
  bool cancelled;          // how it ended; for a step, whether it has lost all its fields
  bool kept;               // someone holds its handle
  uint32_t claims_left;    // that it holds, or has yet to take
  uint32_t moving_slot, schedule_slot;
  uint32_t next;   // in the list of retired or of free records
  uint64_t serial; // gives the order of creation, and tells a stale handle
  lilt_callback *callback;
  void *user;
  void *step; // the parent's
};

typedef struct Appointment {
  double due;
  uint64_t serial;
  Animation *animation;
} Appointment;

struct lilt_world {
  double now;          // the instant being handled
  double clock, carry; // where the update ends, as a compensated sum
  lilt_host host;
  uint64_t revision;
  uint64_t base_serial, next_serial; // its animations have the serials above the first, up to the second
  size_t active;                     // animations that wait or run, steps aside

  // Records lie in pages, so a pointer holds while callbacks make more.
  Animation **pages;
  size_t page_capacity;
  uint32_t record_count, free_list, retired_list;

  Appointment *schedule; // a heap
  size_t scheduled, schedule_capacity;
  Animation **moving; // what a frame shows, in the order of their starts; NULL where one was destroyed
  size_t moving_count, moving_capacity, moving_gaps;
  ClaimTable owners, offsets;
  Writes *writing; // on their way to the host

  lilt_observer *observer;
  void *observer_user;

  int depth; // of calls in progress
  bool updating, failed;
  lilt_error failure;
};

static inline Animation *lilt_record(const lilt_world *world, uint32_t index) {
  assert(index < world->record_count);
  return &world->pages[index / PAGE_SIZE][index % PAGE_SIZE];
}

static inline lilt_animation lilt_handle(const Animation *a) { return (lilt_animation){a->index, a->serial}; }

static inline bool lilt_is_active(const Animation *a) {
  return a->stage == STAGE_WAITING || a->stage == STAGE_RUNNING;
}

static inline bool lilt_has_steps(const Animation *a) { return a->driver->add_step != NULL; }

// Its own time, since the end of its delay. It is worked out from the world's, and never summed.
static inline double lilt_time(const lilt_world *world, const Animation *a) {
  double source = a->parent ? a->parent->driver->position(world, a->parent) : world->now;
  return a->clock.base + (source - a->clock.origin) * a->clock.rate;
}

// Own seconds per second of the world.
static inline double lilt_rate(const Animation *a) {
  if (!a->parent) return a->clock.rate;
  const Clock *outer = &a->parent->clock;
  return outer->rate * lilt_clock_direction(outer, outer->pass) * a->clock.rate;
}

static inline Playhead lilt_playhead(const lilt_world *world, const Animation *a) {
  return lilt_clock_playhead(&a->clock, lilt_time(world, a));
}

// Sets the time of one that is no step, and takes up its speed, its direction and whether it runs.
static inline void lilt_set_time(const lilt_world *world, Animation *a, double time) {
  assert(!a->parent);
  Clock *clock = &a->clock;
  clock->origin = world->now;
  clock->base = time;
  clock->rate = clock->reversed ? -clock->speed : clock->speed;
  if (clock->paused || !lilt_is_active(a)) clock->rate = 0;
}

// Seconds of `a`'s playhead per second of an animation that inherits its velocity.
static inline double lilt_pace(const lilt_world *world, const Animation *a, const Animation *heir) {
  // Between steps of one timeline, how that is being played must not matter.
  bool are_siblings = heir && a->parent && a->parent == heir->parent;
  double rate = are_siblings ? a->clock.rate * heir->clock.speed / heir->clock.rate : lilt_rate(a);
  return rate * lilt_clock_direction(&a->clock, lilt_clock_pass(&a->clock, lilt_time(world, a)));
}

// The share of its blend offset that still shows.
static inline double lilt_fade_left(const lilt_world *world, const Animation *a) {
  if (!a->fade || a->fade->length == 0) return 0;
  double left = 1 - lilt_clamp(fabs(lilt_time(world, a) - a->fade->start) / a->fade->length, 0, 1);
  return left * left * (3 - 2 * left);
}

static inline void lilt_end_fade(Animation *a) {
  if (a->fade) *a->fade = (Fade){0};
}

// Keeps the first failure of a call, which is reported as the call leaves.
static inline void lilt_world_note_failure(lilt_world *world, const lilt_error *error) {
  if (!world->failed) world->failure = *error;
  world->failed = true;
}

#endif
