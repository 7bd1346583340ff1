// Animations of entities. Their one claim stands for the entity.
#include "core/stagger.h"
#include "core/transition.h"
#include "core/world/lifecycle.h"
#include "morph.h"

enum { PARTS = 2 };

typedef struct EntityAnimation {
  lilt_morphing morph;
  lilt_structure *goal;
  lilt_pairing pairing;
  lilt_buffer *blend_offsets[PARTS]; // of the backbone and the sidechains; NULL until they are needed
  bool is_drawn;                     // so that residues which wait or rest can be left as they are
} EntityAnimation;

static EntityAnimation *self_of(const Animation *a) { return a->state; }

static const lilt_transition *transition_of(const Animation *a) { return (const lilt_transition *)a->motion; }

static lilt_buffer *part_of(const Animation *a, int part) {
  const lilt_entity *entity = self_of(a)->morph.entity;
  return part == 0 ? entity->backbone : entity->sidechains;
}

// Another world may have given the entity a goal since.
static bool holds_entity(const Animation *a) {
  const lilt_morphing *morph = &self_of(a)->morph;
  return a->claims->state == CLAIM_HELD && morph->generation == morph->entity->generation;
}

static void draw(Animation *a, Playhead playhead, double fade) {
  EntityAnimation *self = self_of(a);
  double time = playhead.time;
  if (playhead.place != PLACE_UNDER_WAY) time = playhead.place == PLACE_END ? INFINITY : -INFINITY;
  lilt_morph_show(&self->morph, transition_of(a), time, playhead.place == PLACE_END || !self->is_drawn);
  for (int part = 0; fade > 0 && part < PARTS && self->blend_offsets[part]; part++) {
    lilt_buffer *target = part_of(a, part);
    lilt_run_evenly(lilt_kernels_in_use()->add, lilt_run_over(target, target, self->blend_offsets[part]),
                    fade);
  }
  self->is_drawn = fade == 0;
}

static void show(lilt_world *world, Animation *a, Playhead playhead, Writes *writes) {
  (void)writes;
  if (holds_entity(a)) draw(a, playhead, lilt_fade_left(world, a));
}

static bool refresh(Animation *a, lilt_error *error) {
  EntityAnimation *self = self_of(a);
  if (transition_of(a)->def.spread)
    return LILT_FAIL(error, "for an entity, a transition's stagger must be a number");
  if (!lilt_morph_plan(&self->morph, transition_of(a), error)) return false;
  a->clock.duration = lilt_transition_duration(transition_of(a), lilt_structure_residue_count(self->goal));
  self->is_drawn = false;
  return true;
}

static bool begin(lilt_world *world, Animation *a, Member *member) {
  (void)member;
  EntityAnimation *self = self_of(a);
  const Claim *holder = lilt_find_holder(world, a->claims->object, a->claims->key);
  Animation *owner = holder ? lilt_claimant(world, holder) : NULL;
  if (owner && (world->updating || owner->clock.duration == 0)) lilt_catch_up(world, owner);

  lilt_transition_def def = a->motion ? transition_of(a)->def : (lilt_transition_def){0};
  size_t had = lilt_entity_residue_count(self->morph.entity);
  bool may_resize = def.allows_size_change || self->pairing == LILT_PAIR_BY_SEQUENCE;
  if (had == 0 || (had != lilt_structure_residue_count(self->goal) && !may_resize)) {
    lilt_motion_release(a->motion);
    a->motion = NULL;
    a->clock.duration = 0;
  }
  lilt_error error;
  if (!lilt_morph_begin(&self->morph, self->goal, self->pairing, def.allows_size_change, &error)) {
    lilt_world_note_failure(world, &error);
    return false;
  }
  draw(a, lilt_clock_playhead(&a->clock, 0), 0);
  if (def.suppress_initial_sidechains && had > 0) {
    lilt_morph_suppress(&self->morph);
    self->is_drawn = false;
  }
  return true;
}

static bool measure_blend_offset(lilt_world *world, Animation *a, lilt_error *error) {
  if (!holds_entity(a)) return true;
  lilt_buffer **offsets = self_of(a)->blend_offsets;
  for (int part = 0; part < PARTS; part++) {
    if (!offsets[part]) offsets[part] = lilt_buffer_copy(part_of(a, part), error);
    if (!offsets[part]) return false;
    lilt_buffer_assign(offsets[part], part_of(a, part));
  }
  draw(a, lilt_playhead(world, a), 0);
  for (int part = 0; part < PARTS; part++)
    lilt_run_evenly(lilt_kernels_in_use()->gap, lilt_run_over(offsets[part], part_of(a, part), offsets[part]),
                    1);
  draw(a, lilt_playhead(world, a), 1);
  return true;
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  EntityAnimation *self = self_of(a);
  lilt_morph_free(&self->morph);
  lilt_structure_release(self->goal);
  for (int part = 0; part < PARTS; part++) lilt_buffer_release(self->blend_offsets[part]);
}

static const Driver driver = {.begin = begin,
                              .show = show,
                              .refresh = refresh,
                              .measure_blend_offset = measure_blend_offset,
                              .destroy = destroy};

static bool set_goal(Animation *a, lilt_entity *entity, lilt_structure *goal, const lilt_options *options,
                     lilt_error *error) {
  if (options->timeline.serial || options->spring)
    return LILT_FAIL(error, "an entity moves by a transition, with no spring or timeline");
  EntityAnimation *self = self_of(a);
  a->claims->object = entity;
  self->morph.entity = lilt_entity_retain(entity);
  self->goal = lilt_structure_retain(goal);
  return !a->motion || refresh(a, error);
}

lilt_animation lilt_world_entity_to_paired(lilt_world *world, lilt_entity *entity, lilt_structure *goal,
                                           lilt_pairing pairing, const lilt_options *options,
                                           lilt_error *error) {
  lilt_motion *motion = (lilt_motion *)options->transition;
  Animation *a = lilt_prepare(world, &driver, sizeof(EntityAnimation), 1, motion, options, error);
  if (a) self_of(a)->pairing = pairing;
  return lilt_launch(world, a, a && set_goal(a, entity, goal, options, error), options, error);
}

lilt_animation lilt_world_entity_to(lilt_world *world, lilt_entity *entity, lilt_structure *goal,
                                    const lilt_options *options, lilt_error *error) {
  return lilt_world_entity_to_paired(world, entity, goal, LILT_PAIR_BY_ORDER, options, error);
}
