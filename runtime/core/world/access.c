#include "access.h"

#include "plain.h"

static void add_offsets(const lilt_world *world, Writes *writes) {
  for (lilt_access *access = writes->items; access < writes->items + writes->count; access++) {
    Offset *offset = (Offset *)lilt_claims_find(&world->offsets, access->object, access->key);
    if (!offset) continue;
    offset->base = access->value;
    offset->applied = offset->sum;
    access->value += offset->sum;
    if (access->kind == LILT_WHOLE) access->value = lilt_round(access->value);
    // Else rounding would look like the user's edit, and add up from frame to frame.
    if (access->key == LILT_FLOAT_KEY) access->value = lilt_plain_float(access->value);
    offset->written = access->value;
  }
}

// A host's setter has led to `newer`: what the host has yet to write of `older` must not undo those.
static void supersede(Writes *older, const Writes *newer) {
  for (lilt_access *stale = older->items; stale < older->items + older->count; stale++) {
    for (const lilt_access *fresh = newer->items; fresh < newer->items + newer->count; fresh++)
      if (fresh->object == stale->object && fresh->key == stale->key) stale->value = fresh->value;
  }
}

void lilt_writes_flush(lilt_world *world, Writes *writes) {
  if (writes->count == 0) return;
  if (world->offsets.count > 0) add_offsets(world, writes);
  for (Writes *outer = world->writing; outer; outer = outer->outer) supersede(outer, writes);
  writes->outer = world->writing;
  world->writing = writes;
  world->host.write(world->host.context, writes->items, writes->count);
  world->writing = writes->outer;
  writes->count = 0;
}

void lilt_writes_defer(Writes *writes, Deferred *work) {
  if (work->is_queued) return;
  work->is_queued = true;
  work->next = writes->deferred;
  writes->deferred = work;
}

void lilt_writes_end(lilt_world *world, Writes *writes) {
  lilt_writes_flush(world, writes);
  for (Deferred *work = writes->deferred, *next; work; work = next) {
    next = work->next;
    work->is_queued = false;
    work->run(work);
  }
  writes->deferred = NULL;
}

double lilt_base_of(const lilt_world *world, const void *object, uint32_t key, double value) {
  if (world->offsets.count == 0) return value;
  const Offset *offset = (const Offset *)lilt_claims_find(&world->offsets, object, key);
  if (!offset) return value;
  return value == offset->written ? offset->base : value - offset->applied;
}

bool lilt_read(lilt_world *world, Animation *a, uint32_t index, lilt_kind kind, double *value) {
  Claim *claim = &a->claims[index];
  lilt_access access = {claim->object, claim->key, a->index, index, kind, 0};
  if (!world->host.read(world->host.context, &access)) return false;
  if (claim->state == CLAIM_PENDING) claim->object = access.object;
  *value = lilt_base_of(world, claim->object, claim->key, access.value);
  return true;
}
