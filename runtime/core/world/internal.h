// The parts of a world, file by file. Whatever reaches the host or a callback may change the world, though no
// record moves or is freed meanwhile.
#ifndef LILT_WORLD_INTERNAL_H
#define LILT_WORLD_INTERNAL_H

#include "core/curve.h"
#include "records.h"

// Instants closer than this are one, so that rounding never moves an event across a frame.
#define TICK 1e-9
// Between the values that a velocity is measured from: seconds, or a share of a motion under a second.
#define SLOPE_STEP 1e-6
// A time in a pass that shows exactly the start values.
#define BEFORE_START (-1.0)
// And one that shows what the animation found. The two differ for tracks.
#define UNDONE (-2.0)

// What differs between the kinds of animation. Any entry may be NULL.
typedef struct Driver {
  // Reads the start values and takes the fields.
  bool (*begin)(lilt_world *world, Animation *a);
  // Shows a time in the pass, plus the share `fade` of the residue.
  void (*show)(lilt_world *world, Animation *a, double time, double fade, Batch *batch);
  // Takes up a redefined motion: sets the duration.
  bool (*refresh)(Animation *a, lilt_error *error);
  // Notes how far what is shown lies from the motion.
  bool (*keep_residue)(lilt_world *world, Animation *a, double time, lilt_error *error);
  void (*destroy)(lilt_world *world, Animation *a);
  // Of each element of its buffer, per second of the pass. `velocity` is all zero so far.
  void (*measure_velocity)(const Animation *a, double time, lilt_buffer *velocity);
} Driver;

extern const Driver lilt_fields_driver, lilt_buffer_driver, lilt_procession_driver, lilt_morph_driver,
    lilt_flight_driver, lilt_timeline_driver;
extern const Extra lilt_plain;

// ---- pool.c: records, and when they are freed

static inline Animation *lilt_record(const lilt_world *world, uint32_t index) {
  return &world->pages[index / PAGE_SIZE][index % PAGE_SIZE];
}
static inline lilt_animation lilt_handle(const Animation *a) { return (lilt_animation){a->index, a->serial}; }
static inline bool lilt_is_active(const Animation *a) { return a->status <= LILT_RUNNING; }

const Driver *lilt_driver(const Animation *a);
Animation *lilt_pool_find(const lilt_world *world, lilt_animation handle);
Animation *lilt_pool_take(lilt_world *world, lilt_error *error);
// Gives the animation an Extra of its own, which is needed before any change to it.
bool lilt_pool_extend(Animation *a, lilt_error *error);
bool lilt_pool_add_details(Animation *a, lilt_error *error);
void lilt_pool_list(lilt_world *world, Animation *a);
void lilt_pool_unlist(lilt_world *world, Animation *a);
void lilt_pool_retire(lilt_world *world, Animation *a);
void lilt_pool_destroy(lilt_world *world, Animation *a);
void lilt_pool_sweep(lilt_world *world);
// Around every public call that may reach the host. Leaving reports a failure noted on the way.
void lilt_world_enter(lilt_world *world);
bool lilt_world_leave(lilt_world *world, lilt_error *error);
void lilt_world_note_failure(lilt_world *world, const lilt_error *error);

// ---- clock.c: an animation's own time

double lilt_clock_time(const lilt_world *world, const Animation *a);
// Own seconds per second of the world.
double lilt_clock_rate(const Animation *a);
double lilt_clock_total(const Animation *a);
double lilt_clock_pass(const Animation *a, double time);
// The time in the pass that is shown now, and at the end.
double lilt_clock_position(const lilt_world *world, const Animation *a);
double lilt_clock_final_position(const Animation *a);
// Seconds of that position per second of an animation that inherits its velocity.
double lilt_clock_pace(const lilt_world *world, const Animation *a, const Animation *heir);
double lilt_clock_fade(const lilt_world *world, const Animation *a);
// The animation has an Extra of its own.
void lilt_clock_set(const lilt_world *world, Animation *a, double time);
static inline bool lilt_runs_backwards(const Animation *a, double pass) {
  return a->extra->yoyo && (uint64_t)pass % 2 == 1;
}

// ---- schedule.c: what happens next

// To be called after any change to an animation's clock or status.
void lilt_schedule(lilt_world *world, Animation *a);
// The first animation with an event up to `time`, or NULL.
Animation *lilt_schedule_next(const lilt_world *world, double time);
// Whether its next event is the turn to another pass.
bool lilt_schedule_is_loop(const Animation *a);

// ---- owners.c: who holds which field

// Makes room for more fields, so that taking one cannot fail.
bool lilt_owners_reserve(lilt_world *world, size_t more, lilt_error *error);
Animation *lilt_owners_find(const lilt_world *world, const Field *field, uint32_t *index);
// Takes a field from whoever holds it, which is cancelled if that was its last.
void lilt_owners_claim(lilt_world *world, Animation *a, uint32_t index);
void lilt_owners_release(lilt_world *world, Animation *a);

// ---- motion.c: easings, transitions and springs as progress over time

// Sets the motion, and the duration of one element.
bool lilt_motion_set(lilt_world *world, Animation *a, const lilt_options *options, lilt_error *error);
void lilt_motion_release(Animation *a);
uint64_t lilt_motion_revision(const Animation *a);
// Takes up a redefinition, and returns the duration of one element, which was `span`.
double lilt_motion_refresh(Animation *a, double span);
// `span` is the duration of one element.
double lilt_motion_progress(const Animation *a, double time, double span);
bool lilt_motion_trace(const Animation *a, double span, lilt_curve *curve, lilt_error *error);
// The slope at the middle of three values that lie `step` apart, taken on the side that has no jump.
double lilt_motion_slope(double before, double at, double after, double step);

// ---- lifecycle.c: making, beginning and ending

// Makes a record and enters the world. The caller adds what its kind needs, and hands the result to launch.
Animation *lilt_life_prepare(lilt_world *world, Kind kind, size_t fields, const lilt_options *options,
                             lilt_error *error);
// Starts the animation if `ready`, else discards it; then leaves the world.
lilt_animation lilt_life_launch(lilt_world *world, Animation *a, bool ready, const lilt_options *options,
                                lilt_error *error);
void lilt_life_begin(lilt_world *world, Animation *a);
// Its last event is left pending.
void lilt_life_end(lilt_world *world, Animation *a, lilt_status status);
// Cancels it with no event.
void lilt_life_abandon(lilt_world *world, Animation *a);
// Shows the position, and ends with both events delivered.
void lilt_life_complete(lilt_world *world, Animation *a, double position);
void lilt_life_notify(Animation *a, lilt_event event);
void lilt_life_deliver_pending(lilt_world *world, Animation *a);
void lilt_life_show(lilt_world *world, Animation *a, double position, double fade);
void lilt_life_show_now(lilt_world *world, Animation *a);
// Inside an update, brings an animation that is about to stop to the present instant.
void lilt_life_catch_up(lilt_world *world, Animation *a);

// ---- fields.c

void lilt_batch_flush(lilt_world *world, Batch *batch);
void lilt_fields_catch_up(lilt_world *world, Animation *a);

static inline void lilt_batch_add(lilt_world *world, Batch *batch, const Animation *a, uint32_t index,
                                  double value) {
  Field *field = &a->fields[index];
  field->shown = (float)value;
  batch->items[batch->count++] = (lilt_access){field->object, field->key, a->index, index, value};
  if (batch->count == BATCH_SIZE) lilt_batch_flush(world, batch);
}

// ---- players.c: tracks as the motion of fields

// The tracks' widths add up to the number of fields.
bool lilt_players_set(lilt_world *world, Animation *a, lilt_track *const *tracks, size_t count,
                      lilt_error *error);
void lilt_players_release(Animation *a);
uint64_t lilt_players_revision(const Animation *a);
void lilt_players_refresh(Animation *a);
double lilt_players_value(const Animation *a, uint32_t field, double time);

// ---- handover.c: for animations whose one field stands for buffers

// Whoever holds the buffer, brought to the present instant; or NULL.
Animation *lilt_buffer_owner(lilt_world *world, const Animation *a);
bool lilt_residue_keep(lilt_world *world, Animation *a, double time, lilt_buffer *const *targets,
                       lilt_buffer **residues, size_t count, lilt_error *error);
// The last step of showing.
void lilt_residue_add(Animation *a, lilt_buffer *target, const lilt_buffer *residue, double fade);

// ---- spring_interpolator.c

// At the end of a spring interpolator's flight: puts the end off and returns true, unless it has settled.
bool lilt_flight_prolong(Animation *a);

// ---- redefine.c

// What moves fades into its new motion, unless `at_once`. What is paused shows it at once.
void lilt_follow_redefinitions(lilt_world *world, bool at_once);

#endif
