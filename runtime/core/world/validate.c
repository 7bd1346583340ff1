// Holds a world's records, lists and tables against each other.
#include "inspect.h"
#include "schedule.h"

#define REQUIRE(condition)                                                                                   \
  if (!(condition)) return LILT_FAIL(error, "the world is broken: %s", #condition)

typedef struct Census {
  size_t active, scheduled, listed, owners, free;
} Census;

static bool validate_claims(const lilt_world *world, const Animation *a, Census *census, lilt_error *error) {
  uint32_t left = 0;
  for (const Claim *claim = a->claims; claim < a->claims + a->claim_count; claim++) {
    bool is_in_table = lilt_claims_find(&world->owners, claim->object, claim->key) == claim;
    REQUIRE(claim->animation == a->index);
    REQUIRE(is_in_table == (claim->state == CLAIM_HELD || claim->state == CLAIM_PREVIEWED));
    REQUIRE(claim->state != CLAIM_HELD || a->stage == STAGE_RUNNING);
    REQUIRE(claim->state != CLAIM_HELD || !a->parent || lilt_is_active(a->parent));
    if (claim->state <= CLAIM_HELD) left++;
    if (is_in_table) census->owners++;
  }
  REQUIRE(left == a->claims_left);
  return true;
}

static bool validate_animation(const lilt_world *world, const Animation *a, Census *census,
                               lilt_error *error) {
  bool is_scheduled = a->schedule_slot != NOWHERE, is_listed = a->moving_slot != NOWHERE;
  double rate = lilt_rate(a);
  Event event = lilt_next_event(a, rate < 0);
  bool has_event = event.kind != EVENT_NONE && rate != 0 && isfinite(event.time);
  REQUIRE(a->clock.duration >= 0 && a->clock.pass >= 0 && a->clock.pass < a->clock.loops);
  REQUIRE(!a->parent || (lilt_has_steps(a->parent) && !a->parent->parent));
  REQUIRE(a->stage != STAGE_ENDED || a->parent || a->pending || (a->kept && lilt_has_steps(a)));
  REQUIRE(!is_scheduled || world->schedule[a->schedule_slot].animation == a);
  REQUIRE(is_scheduled || !(has_event || a->pending));
  REQUIRE(!is_listed || world->moving[a->moving_slot] == a);
  REQUIRE(is_listed || a->stage != STAGE_RUNNING || rate == 0 || !a->driver->show);
  if (lilt_is_active(a) && !a->parent) census->active++;
  if (is_scheduled) census->scheduled++;
  if (is_listed) census->listed++;
  return validate_claims(world, a, census, error);
}

bool lilt_world_validate(const lilt_world *world, lilt_error *error) {
  REQUIRE(world->depth == 0 && !world->writing && world->retired_list == NOWHERE);
  Census census = {0};
  for (uint32_t i = 0; i < world->record_count; i++) {
    const Animation *a = lilt_record(world, i);
    REQUIRE(a->stage != STAGE_NEW && a->stage != STAGE_RETIRED);
    REQUIRE(a->stage != STAGE_DESTROYED || a->kept);
    if (a->stage == STAGE_FREE) census.free++;
    if (a->stage == STAGE_FREE || a->stage == STAGE_DESTROYED) continue;
    if (!validate_animation(world, a, &census, error)) return false;
  }
  size_t on_free_list = 0;
  for (uint32_t i = world->free_list; i != NOWHERE; i = lilt_record(world, i)->next) on_free_list++;
  REQUIRE(census.free == on_free_list);
  REQUIRE(census.active == world->active);
  REQUIRE(census.scheduled == world->scheduled);
  REQUIRE(census.listed + world->moving_gaps == world->moving_count);
  REQUIRE(census.owners == world->owners.count);
  // Ties within a tick go by serial, so only a larger gap must be in order.
  for (size_t slot = 1; slot < world->scheduled; slot++)
    REQUIRE(world->schedule[(slot - 1) / 2].due <= world->schedule[slot].due + 2 * LILT_TICK);
  return true;
}
