// Animations that add to fields. While one runs, its share is part of the field's Offset, and whoever holds
// the field moves the value beneath. When it stops, its share becomes part of that value.
#include "fields.h"

#include "core/drivers/drivers.h"

typedef struct Addend {
  double offset;
  double share;  // of the field's value, so far
  Offset *total; // NULL unless it is attached
  lilt_kind kind;
} Addend;

typedef struct Additive {
  bool has_found_fields;
  Addend items[];
} Additive;

static Addend *addends_of(const Animation *a) { return ((Additive *)a->state)->items; }

// The holder would write over what has been left in the field, unless it adds that from now on.
static void bias_holder(lilt_world *world, const Animation *a, const Offset *total, double amount) {
  Claim *claim = lilt_find_writer(world, a, &total->field);
  Animation *holder = claim ? lilt_claimant(world, claim) : NULL;
  if (!holder || holder->driver != &lilt_fields_driver) return;
  lilt_error error;
  if (!lilt_fields_add_shifts(holder, &error)) {
    lilt_world_note_failure(world, &error);
    return;
  }
  lilt_fields_of(holder)->shifts[claim - holder->claims].bias += amount;
  claim->is_stale = true;
}

// Moves an amount from the offset to the value beneath it. The field's own value stays.
static void move_beneath(lilt_world *world, const Animation *a, Offset *total, double amount) {
  if (amount == 0) return;
  bias_holder(world, a, total, amount);
  total->sum -= amount;
  total->applied -= amount;
  total->base += amount;
}

static Offset *find_total(lilt_world *world, const Claim *claim) {
  Offset *total = (Offset *)lilt_claims_find(&world->offsets, claim->object, claim->key);
  if (total) return total;
  lilt_error error;
  total = lilt_allocate(1, sizeof *total, &error);
  if (!total) {
    lilt_world_note_failure(world, &error);
    return NULL;
  }
  *total = (Offset){.field = {.object = claim->object, .key = claim->key}, .base = NAN, .written = NAN};
  lilt_claims_insert(&world->offsets, &total->field);
  return total;
}

static void attach(lilt_world *world, Animation *a) {
  Additive *self = a->state;
  // A first read lets the host find fields that have moved since the call.
  for (uint32_t i = 0; !self->has_found_fields && i < a->claim_count; i++) {
    double value;
    if (a->claims[i].state != CLAIM_DROPPED) lilt_read(world, a, i, LILT_NUMBER, &value);
  }
  self->has_found_fields = true;
  for (uint32_t i = 0; a->stage == STAGE_RUNNING && i < a->claim_count; i++) {
    Addend *addend = &self->items[i];
    if (addend->total || a->claims[i].state == CLAIM_DROPPED) continue;
    addend->total = find_total(world, &a->claims[i]);
    if (!addend->total) continue;
    addend->total->users++;
    move_beneath(world, a, addend->total, -addend->share);
  }
}

static void detach(lilt_world *world, Animation *a) {
  for (Addend *addend = addends_of(a); addend < addends_of(a) + a->claim_count; addend++) {
    Offset *total = addend->total;
    if (!total) continue;
    move_beneath(world, a, total, addend->share);
    addend->total = NULL;
    total->users--;
    if (total->users > 0) continue;
    lilt_claims_remove(&world->offsets, &total->field);
    lilt_free(total);
  }
}

static double progress_at(const Animation *a, const Member *member, Playhead playhead) {
  Playhead own = lilt_playhead_within(playhead, member->delay, member->duration);
  if (own.place == PLACE_END) return lilt_motion_last(a->motion);
  return own.place == PLACE_UNDER_WAY ? lilt_motion_progress(a->motion, own.time, member->duration) : 0;
}

static void show_member(lilt_world *world, Animation *a, const Member *member, Playhead playhead,
                        Writes *writes) {
  double progress = progress_at(a, member, playhead);
  for (uint32_t i = member->first; i < member->first + member->count; i++) {
    Addend *addend = &addends_of(a)[i];
    double base, share = addend->offset * progress;
    if (!addend->total || share == addend->share) continue;
    // What is read must not be older than a write that is on its way.
    if (addend->total->users > 1 || lilt_find_holder(world, a->claims[i].object, a->claims[i].key))
      lilt_writes_flush(world, writes);
    if (!lilt_read(world, a, i, LILT_NUMBER, &base) || !addend->total) continue;
    Offset *total = addend->total;
    total->sum = total->users == 1 ? share : total->sum + (share - addend->share);
    addend->share = share;
    lilt_write(world, writes, a, i, addend->kind, base);
  }
}

static void show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes) {
  Member whole = {.duration = a->clock.duration, .count = a->claim_count};
  uint32_t count = a->members ? a->members->count : 1;
  for (uint32_t i = 0; i < count; i++)
    show_member(world, a, a->members ? &a->members->items[i] : &whole, playhead, writes);
}

static void destroy(lilt_world *world, Animation *a) { lilt_fields_drop(world, a); }

static const Driver driver = {.show = show,
                              .attach = attach,
                              .detach = detach,
                              .refresh = lilt_members_refresh,
                              .destroy = destroy,
                              .is_additive = true};

double lilt_offset_velocity(const lilt_world *world, const void *object, uint32_t key) {
  const Offset *total = (const Offset *)lilt_claims_find(&world->offsets, object, key);
  double velocity = 0;
  for (uint32_t index = 0; total && index < world->record_count; index++) {
    const Animation *a = lilt_record(world, index);
    if (a->stage != STAGE_RUNNING || a->driver != &driver) continue;
    for (uint32_t i = 0; i < a->claim_count; i++) {
      if (addends_of(a)[i].total != total) continue;
      Member member = lilt_member_of(a, i);
      Playhead own = lilt_playhead_within(lilt_playhead(world, a), member.delay, member.duration);
      if (own.place != PLACE_UNDER_WAY) continue;
      double slope = lilt_motion_slopes(a->motion, own.time, member.duration).progress;
      velocity += addends_of(a)[i].offset * slope * lilt_pace(world, a, NULL);
    }
  }
  return velocity;
}

static bool set_offsets(Animation *a, const lilt_goal *goals, const lilt_options *options,
                        lilt_error *error) {
  if (options->starts || options->velocities)
    return LILT_FAIL(error, "offsets take no start values or velocities");
  for (uint32_t i = 0; i < a->claim_count; i++) {
    if (!lilt_require_finite(goals[i].value, "an offset", error)) return false;
    a->claims[i].object = goals[i].object;
    a->claims[i].key = goals[i].key;
    bool is_whole = lilt_type_of(options, i, false).kind == LILT_WHOLE;
    addends_of(a)[i] = (Addend){.offset = goals[i].value, .kind = is_whole ? LILT_WHOLE : LILT_NUMBER};
  }
  return true;
}

lilt_animation lilt_add_to_fields(lilt_world *world, const lilt_goal *goals, size_t count,
                                  lilt_motion *motion, const lilt_options *options, lilt_error *error) {
  assert(motion->type->weights);
  Animation *a =
      lilt_prepare(world, &driver, sizeof(Additive) + count * sizeof(Addend), count, motion, options, error);
  bool ready = a && set_offsets(a, goals, options, error) && lilt_members_set(a, options, error);
  return lilt_launch(world, a, ready, options, error);
}
