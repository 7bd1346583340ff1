// How any animation is made, takes its fields, and ends. animation.h has the stages.
#ifndef LILT_WORLD_LIFECYCLE_H
#define LILT_WORLD_LIFECYCLE_H

#include "access.h"
#include "members.h"
#include "pool.h"

// ---- launch.c

// Enters the world, and makes a record that retains the motion. The caller fills in the claims and its state,
// and in any case passes the result to lilt_launch.
Animation *lilt_prepare(lilt_world *world, const Driver *driver, size_t state_size, size_t claim_count,
                        lilt_motion *motion, const lilt_options *options, lilt_error *error);
// Starts the animation if it is `ready`, and else discards it. Then leaves the world.
lilt_animation lilt_launch(lilt_world *world, Animation *a, bool ready, const lilt_options *options,
                           lilt_error *error);
// The animation that a handle names, if it can take a step.
Animation *lilt_find_parent(const lilt_world *world, lilt_animation handle, lilt_error *error);

// ---- lifecycle.c

static inline Animation *lilt_claimant(const lilt_world *world, const Claim *claim) {
  return lilt_record(world, claim->animation);
}

// The claim by which an animation holds the field, or NULL.
static inline Claim *lilt_find_holder(const lilt_world *world, const void *object, uint32_t key) {
  Claim *claim = lilt_claims_find(&world->owners, object, key);
  return claim && claim->state == CLAIM_HELD ? claim : NULL;
}

// Who must go on showing what the additive `a` leaves in a field: its holder, or else the step that moved it
// last, which a rewind shows again.
static inline Claim *lilt_find_writer(const lilt_world *world, const Animation *a, const Claim *field) {
  Claim *holder = lilt_find_holder(world, field->object, field->key);
  return holder || !a->parent ? holder : a->parent->driver->last_writer(a->parent, field);
}

// Takes the field from whoever holds it, which is cancelled if that was its last.
void lilt_take(lilt_world *world, Claim *claim);
void lilt_set_claim(lilt_world *world, Claim *claim, ClaimState state);

void lilt_begin(lilt_world *world, Animation *a);
// Begins the members whose delays end by `time`.
void lilt_begin_members(lilt_world *world, Animation *a, double time);
// Goes on to the next pass, or back to the former.
void lilt_turn(lilt_world *world, Animation *a, double passes);
// Its last event is left pending.
void lilt_end(lilt_world *world, Animation *a, bool cancelled);
// Cancels it with no event.
void lilt_abandon(lilt_world *world, Animation *a);
// Shows where it ends in that direction, and ends with both events delivered.
void lilt_complete(lilt_world *world, Animation *a, bool backwards);
// Makes an ended animation with steps run again.
void lilt_revive(lilt_world *world, Animation *a);

void lilt_notify(const Animation *a, lilt_event event);
void lilt_deliver_pending(lilt_world *world, Animation *a);
void lilt_show(lilt_world *world, Animation *a, Playhead playhead);
// Writes the present values of one that runs, but spares what the user has set.
void lilt_catch_up(lilt_world *world, Animation *a);

#endif
