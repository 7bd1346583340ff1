#include "check.h"

#include <string.h>

// Two residues along x, of which the second has a sidechain of one oxygen.
static lilt_structure *dipeptide(void) {
  static const lilt_residue RESIDUES[] = {{"A", "GLY", 0, false}, {"A", "SER", 1, false}};
  static const float POSITIONS[] = {0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0, 5, 0, 0, 4, 1, 0};
  return lilt_structure_new(&(lilt_structure_def){RESIDUES, 2, 7, POSITIONS, "NCCNCCO", NULL}, NULL);
}

TEST(an_entity_moves_between_structures) {
  lilt_structure *flat = dipeptide();
  lilt_structure_release(lilt_structure_retain(flat));
  CHECK(lilt_structure_residue_count(flat) == 2 && lilt_structure_atom_count(flat) == 7);
  float planes[3][7] = {{0, 1, 2, 3, 4, 5, 4}, {0, 0, 0, 0, 0, 0, 1}, {8, 8, 8, 8, 8, 8, 8}};
  lilt_buffer *positions = lilt_buffer_wrap(
      &(lilt_buffer_def){.data = (float *)planes, .count = 7, .width = 3, .stride = 7}, NULL);
  lilt_structure *raised = lilt_structure_with_positions(flat, positions, NULL);
  lilt_placed_residue placed;
  lilt_structure_residue(raised, 1, &placed);
  CHECK(strcmp(placed.residue.name, "SER") == 0 && placed.elements[0] == 'O' && placed.sidechain[0][2] == 8);

  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_entity *entity = lilt_entity_new(NULL);
  lilt_entity_release(lilt_entity_retain(entity));
  lilt_options options = lilt_options_default();
  CHECK(lilt_entity_residue_count(entity) == 0);
  CHECK(lilt_world_entity_to(world, entity, flat, &options, NULL).serial &&
        lilt_world_update(world, 0, NULL));
  CHECK(lilt_entity_residue_count(entity) == 2 && lilt_buffer_plane(lilt_entity_backbone(entity), 0)[5] == 5);

  lilt_phase phase = {.duration = 1, .to = 1, .ease = lilt_ease_new("linear", NULL)};
  options.transition = lilt_transition_new(&(lilt_transition_def){.phases = &phase, .phase_count = 1}, NULL);
  CHECK(lilt_world_entity_to_paired(world, entity, raised, LILT_PAIR_BY_SEQUENCE, &options, NULL).serial);
  CHECK(lilt_world_update(world, 0.25, NULL));
  lilt_entity_residue(entity, 1, &placed);
  CHECK_NEAR(2, placed.backbone[1][2], 1e-5);
  CHECK_NEAR(2, lilt_buffer_plane(lilt_entity_sidechains(entity), 2)[0], 1e-5);
  lilt_world_free(world);
  lilt_transition_release(options.transition);
  lilt_ease_release(phase.ease);
  lilt_entity_release(entity);
  lilt_structure_release(flat);
  lilt_structure_release(raised);
  lilt_buffer_release(positions);
}
