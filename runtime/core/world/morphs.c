// Animations of entities. Their one field stands for the entity.
#include "core/structure/morph.h"
#include "internal.h"

#include <math.h>

typedef struct Change {
  lilt_morphing morph;
  lilt_structure *goal;
  lilt_buffer *residues[2]; // NULL until they are needed
} Change;

static Change *change_of(const Animation *a) { return a->extra->state; }

static const lilt_transition *transition_of(const Animation *a) {
  return a->motion == MOTION_TRANSITION ? a->transition : NULL;
}

// Another world may have given the entity a goal since.
static bool holds_entity(const Animation *a) {
  const lilt_morphing *morph = &change_of(a)->morph;
  return a->held_count > 0 && morph->generation == morph->entity->generation;
}

static void show(lilt_world *world, Animation *a, double time, double fade, Batch *batch) {
  (void)world, (void)batch;
  if (!holds_entity(a)) return;
  Change *change = change_of(a);
  lilt_entity *entity = change->morph.entity;
  bool is_over = time >= a->duration;
  lilt_morph_show(&change->morph, transition_of(a), is_over ? INFINITY : time,
                  is_over || isnan(a->fields[0].shown));
  lilt_residue_add(a, entity->backbone, change->residues[0], fade);
  lilt_residue_add(a, entity->sidechains, change->residues[1], fade);
}

static bool refresh(Animation *a, lilt_error *error) {
  Change *change = change_of(a);
  if (!lilt_morph_plan(&change->morph, a->transition, error)) return false;
  a->duration = lilt_transition_duration(a->transition, lilt_structure_residue_count(change->goal));
  a->fields[0].shown = NAN;
  return true;
}

static bool begin(lilt_world *world, Animation *a) {
  Change *change = change_of(a);
  lilt_buffer_owner(world, a);
  lilt_transition_def def =
      transition_of(a) ? *lilt_transition_describe(a->transition) : (lilt_transition_def){0};
  size_t had = lilt_entity_residue_count(change->morph.entity);
  if (had == 0 || (had != lilt_structure_residue_count(change->goal) && !def.allows_size_change)) {
    lilt_motion_release(a);
    a->duration = 0;
  }
  lilt_error error;
  if (!lilt_morph_begin(&change->morph, change->goal, def.allows_size_change, &error)) {
    lilt_world_note_failure(world, &error);
    return false;
  }
  lilt_owners_claim(world, a, 0);
  a->fields[0].shown = NAN;
  show(world, a, 0, 0, NULL);
  if (def.suppress_initial_sidechains && had > 0) {
    lilt_morph_suppress(&change->morph);
    a->fields[0].shown = NAN;
  }
  return true;
}

static bool keep_residue(lilt_world *world, Animation *a, double time, lilt_error *error) {
  const lilt_entity *entity = change_of(a)->morph.entity;
  lilt_buffer *targets[] = {entity->backbone, entity->sidechains};
  return !holds_entity(a) || lilt_residue_keep(world, a, time, targets, change_of(a)->residues, 2, error);
}

static void destroy(lilt_world *world, Animation *a) {
  (void)world;
  Change *change = change_of(a);
  if (!change) return;
  lilt_morph_free(&change->morph);
  lilt_structure_release(change->goal);
  for (size_t i = 0; i < LILT_COUNT(change->residues); i++) lilt_buffer_release(change->residues[i]);
  lilt_free(change);
}

const Driver lilt_morph_driver = {begin, show, refresh, keep_residue, destroy, NULL};

static bool set_goal(lilt_world *world, Animation *a, lilt_entity *entity, lilt_structure *goal,
                     const lilt_options *options, lilt_error *error) {
  if (options->timeline.serial || options->spring)
    return LILT_FAIL(error, "an entity moves by a transition, with no spring or timeline");
  Change *change = lilt_pool_extend(a, error) ? lilt_allocate(1, sizeof *change, error) : NULL;
  if (!change) return false;
  a->extra->state = change;
  a->fields[0].object = change->morph.entity = lilt_entity_retain(entity);
  change->goal = lilt_structure_retain(goal);
  return !options->transition || (lilt_motion_set(world, a, options, error) && refresh(a, error));
}

lilt_animation lilt_world_entity_to(lilt_world *world, lilt_entity *entity, lilt_structure *goal,
                                    const lilt_options *options, lilt_error *error) {
  Animation *a = lilt_life_prepare(world, KIND_MORPH, 1, options, error);
  return lilt_life_launch(world, a, a && set_goal(world, a, entity, goal, options, error), options, error);
}
