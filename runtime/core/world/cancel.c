// Cancels by field.
#include "lifecycle.h"
#include "schedule.h"

#include <stdlib.h>

typedef struct Cancelling {
  ClaimTable fields;
  Animation **ended;
  size_t count;
} Cancelling;

static bool is_named(const Cancelling *cancelling, const Claim *claim) {
  const ClaimTable *fields = &cancelling->fields;
  return claim->state != CLAIM_DROPPED && (lilt_claims_find(fields, claim->object, claim->key) ||
                                           lilt_claims_find(fields, claim->object, LILT_ALL_KEYS));
}

static bool may_still_move(const Animation *a) {
  if (a->stage < STAGE_WAITING || a->stage > STAGE_ENDED) return false;
  if (!a->parent) return lilt_is_active(a);
  return lilt_is_active(a->parent) && !a->parent->driver->refusal(a->parent);
}

static void drop_claims(lilt_world *world, Animation *a, Cancelling *cancelling) {
  uint32_t first = 0;
  while (first < a->claim_count && !is_named(cancelling, &a->claims[first])) first++;
  if (first == a->claim_count) return;
  if (world->updating) lilt_catch_up(world, a);
  if (!may_still_move(a)) return;
  bool is_attached = a->stage == STAGE_RUNNING && a->driver->detach;
  if (is_attached) a->driver->detach(world, a);
  for (uint32_t i = first; i < a->claim_count; i++)
    if (is_named(cancelling, &a->claims[i])) lilt_set_claim(world, &a->claims[i], CLAIM_DROPPED);
  if (a->claims_left > 0) {
    if (is_attached) a->driver->attach(world, a);
  } else if (a->parent) {
    a->cancelled = true;
  } else {
    lilt_end(world, a, true);
    cancelling->ended[cancelling->count++] = a;
  }
}

static int compare_serials(const void *first, const void *second) {
  const Animation *const *a = first, *const *b = second;
  return (*a)->serial < (*b)->serial ? -1 : 1;
}

static void cancel_all(lilt_world *world, Cancelling *cancelling, uint32_t record_count) {
  uint64_t newest = world->next_serial;
  for (uint32_t i = 0; i < record_count; i++) {
    Animation *a = lilt_record(world, i);
    if (may_still_move(a) && a->serial <= newest) drop_claims(world, a, cancelling);
  }
  qsort(cancelling->ended, cancelling->count, sizeof(Animation *), compare_serials);
  for (size_t i = 0; i < cancelling->count; i++) lilt_deliver_pending(world, cancelling->ended[i]);
}

bool lilt_world_cancel(lilt_world *world, const lilt_field *fields, size_t count, lilt_error *error) {
  uint32_t record_count = world->record_count;
  Cancelling cancelling = {.ended = lilt_allocate(record_count, sizeof(Animation *), error)};
  Claim *named = lilt_allocate(count, sizeof *named, error);
  bool ok = named && cancelling.ended && lilt_claims_open(&cancelling.fields, error);
  for (size_t i = 0; ok && i < count; i++) {
    named[i] = (Claim){.object = fields[i].object, .key = fields[i].key};
    if (!lilt_claims_find(&cancelling.fields, named[i].object, named[i].key))
      lilt_claims_insert(&cancelling.fields, &named[i]);
  }
  lilt_world_enter(world);
  if (ok) cancel_all(world, &cancelling, record_count);
  lilt_claims_close(&cancelling.fields);
  lilt_free(cancelling.ended);
  lilt_free(named);
  return lilt_world_leave(world, ok ? error : NULL) && ok;
}
