#include "lifecycle.h"

#include "schedule.h"

static bool is_in_table(ClaimState state) { return state == CLAIM_PREVIEWED || state == CLAIM_HELD; }

void lilt_set_claim(lilt_world *world, Claim *claim, ClaimState state) {
  if (claim->state == CLAIM_DROPPED) return;
  Animation *a = lilt_claimant(world, claim);
  if (is_in_table(claim->state) && !is_in_table(state)) lilt_claims_remove(&world->owners, claim);
  if (!is_in_table(claim->state) && is_in_table(state)) lilt_claims_insert(&world->owners, claim);
  if (claim->state <= CLAIM_HELD) a->claims_left--;
  if (state <= CLAIM_HELD) a->claims_left++;
  if (claim->state == CLAIM_HELD && state != CLAIM_HELD) claim->is_stale = true;
  claim->state = state;
}

// One that reaches its end at this very instant has lost nothing, and completes.
static bool has_arrived(const lilt_world *world, const Animation *a) {
  bool goes_forwards = a->parent || a->clock.rate > 0;
  return goes_forwards && lilt_time(world, a) >= lilt_clock_total(&a->clock) - LILT_TICK;
}

static void displace(lilt_world *world, Claim *claim) {
  Animation *a = lilt_claimant(world, claim);
  lilt_set_claim(world, claim, claim->state == CLAIM_PREVIEWED ? CLAIM_PENDING : CLAIM_RELEASED);
  if (a->claims_left > 0 || has_arrived(world, a)) return;
  if (a->parent) {
    a->cancelled = true;
  } else {
    lilt_end(world, a, true);
  }
}

void lilt_take(lilt_world *world, Claim *claim) {
  if (claim->state == CLAIM_DROPPED) return;
  Claim *former = lilt_claims_find(&world->owners, claim->object, claim->key);
  if (former && former != claim) displace(world, former);
  lilt_set_claim(world, claim, CLAIM_HELD);
  lilt_claimant(world, claim)->cancelled = false;
}

static void begin_member(lilt_world *world, Animation *a, Member *member) {
  // Reading may run the host's code, so nothing is taken until all is read.
  if (a->driver->begin && !a->driver->begin(world, a, member)) lilt_end(world, a, true);
  if (a->stage != STAGE_RUNNING || a->driver->is_additive) return;
  for (uint32_t i = member->first; i < member->first + member->count; i++) lilt_take(world, &a->claims[i]);
}

void lilt_begin_members(lilt_world *world, Animation *a, double time) {
  Members *members = a->members;
  while (members && members->started < members->count && a->stage == STAGE_RUNNING) {
    Member *member = &members->items[members->order[members->started]];
    if (member->delay > time + LILT_TICK) break;
    members->started++;
    begin_member(world, a, member);
    a->clock.duration = fmax(a->clock.duration, member->delay + member->duration);
  }
}

void lilt_begin(lilt_world *world, Animation *a) {
  lilt_set_stage(a, STAGE_RUNNING);
  if (a->members) {
    lilt_begin_members(world, a, 0);
  } else {
    Member whole = {.duration = a->clock.duration, .count = a->claim_count};
    double expected = whole.duration;
    begin_member(world, a, &whole);
    if (whole.duration != expected) a->clock.duration = whole.duration;
  }
  if (a->stage != STAGE_RUNNING) return;
  if (a->driver->attach) a->driver->attach(world, a);
  a->pending = a->events & LILT_ON_START;
  lilt_pool_list(world, a);
  lilt_schedule(world, a);
}

void lilt_turn(lilt_world *world, Animation *a, double passes) {
  a->clock.pass += passes;
  if (a->driver->turn) a->driver->turn(world, a);
  lilt_schedule(world, a);
  lilt_show(world, a, lilt_playhead(world, a));
  lilt_notify(a, LILT_ON_LOOP);
}

void lilt_end(lilt_world *world, Animation *a, bool cancelled) {
  if (!lilt_is_active(a)) return;
  if (a->driver->detach) a->driver->detach(world, a);
  for (uint32_t i = 0; a->claims_left > 0; i++) lilt_set_claim(world, &a->claims[i], CLAIM_RELEASED);
  double time = lilt_clamp(lilt_time(world, a), 0, lilt_clock_total(&a->clock));
  lilt_set_stage(a, STAGE_ENDED);
  lilt_set_time(world, a, time);
  a->cancelled = cancelled;
  a->pending = a->events & (cancelled ? LILT_ON_CANCEL : LILT_ON_COMPLETE);
  world->active--;
  if (a->driver->sync) a->driver->sync(world, a);
  lilt_schedule(world, a);
  lilt_pool_retire(world, a);
}

void lilt_abandon(lilt_world *world, Animation *a) {
  lilt_end(world, a, true);
  a->pending = 0;
  lilt_schedule(world, a);
  lilt_pool_retire(world, a);
}

void lilt_complete(lilt_world *world, Animation *a, bool backwards) {
  bool has_begun = a->stage == STAGE_RUNNING;
  lilt_end_fade(a);
  if (has_begun)
    lilt_show(world, a, backwards ? lilt_clock_edge(&a->clock, PLACE_START) : lilt_clock_final(&a->clock));
  if (!lilt_is_active(a)) return;
  lilt_end(world, a, false);
  if (has_begun) lilt_notify(a, LILT_ON_UPDATE);
  lilt_deliver_pending(world, a);
}

void lilt_revive(lilt_world *world, Animation *a) {
  if (a->stage != STAGE_ENDED || !lilt_has_steps(a)) return;
  lilt_set_stage(a, STAGE_RUNNING);
  lilt_set_time(world, a, a->clock.base);
  a->cancelled = false;
  world->active++;
  a->driver->sync(world, a);
  lilt_pool_list(world, a);
}

void lilt_notify(const Animation *a, lilt_event event) {
  if (a->events & event) a->callback(a->user, lilt_handle(a), event);
}

void lilt_deliver_pending(lilt_world *world, Animation *a) {
  lilt_event event = a->pending;
  if (!event) return;
  a->pending = 0;
  lilt_schedule(world, a);
  lilt_notify(a, event);
  lilt_pool_retire(world, a);
}

void lilt_show(lilt_world *world, Animation *a, Playhead playhead) {
  if (!a->driver->show) return;
  Writes writes;
  lilt_writes_begin(&writes);
  a->driver->show(world, a, playhead, &writes);
  lilt_writes_end(world, &writes);
}

void lilt_catch_up(lilt_world *world, Animation *a) {
  if (a->stage != STAGE_RUNNING) return;
  if (a->driver->catch_up) {
    a->driver->catch_up(world, a);
  } else {
    lilt_show(world, a, lilt_playhead(world, a));
  }
}
