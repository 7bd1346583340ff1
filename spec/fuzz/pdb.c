// Loads a PDB file, and morphs an entity through its models.
#include "formats/pdb.h"
#include "fuzz.h"

static void read_residues(const lilt_structure *model) {
  for (size_t i = 0; i < lilt_structure_residue_count(model); i++) {
    lilt_placed_residue placed;
    lilt_structure_residue(model, i, &placed);
    assert(strlen(placed.residue.name) < LILT_LABEL_SIZE && strlen(placed.residue.chain) < LILT_LABEL_SIZE);
    assert(all_finite((float *)placed.backbone, 9));
    assert(all_finite((float *)placed.sidechain, 3 * placed.residue.sidechain_count));
  }
}

static void morph_through(const lilt_pdb *pdb) {
  lilt_ease *ease = lilt_ease_new("quad_in", NULL);
  lilt_phase phases[] = {{1, 0, 0.5, ease, LILT_SIDECHAINS_COLLAPSE},
                         {1, 0.5, 1, ease, LILT_SIDECHAINS_EXPAND}};
  lilt_options options = lilt_options_default();
  options.transition = lilt_transition_new(
      &(lilt_transition_def){.phases = phases, .phase_count = 2, .allows_size_change = true}, NULL);
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_entity *entity = lilt_entity_new(NULL);
  for (size_t i = 0; i < pdb->count; i++) {
    assert(lilt_world_entity_to(world, entity, pdb->models[i], &options, NULL).serial);
    assert(lilt_world_update(world, 0.7 * (double)(i % 4), NULL));
    const lilt_buffer *backbone = lilt_entity_backbone(entity);
    assert(all_finite(lilt_buffer_plane(backbone, 0), lilt_buffer_count(backbone)));
  }
  lilt_world_free(world);
  lilt_entity_release(entity);
  lilt_transition_release(options.transition);
  lilt_ease_release(ease);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  lilt_error error = {""};
  lilt_pdb pdb;
  if (lilt_pdb_load(&pdb, (const char *)data, size, &error)) {
    for (size_t i = 0; i < pdb.count; i++) read_residues(pdb.models[i]);
    morph_through(&pdb);
  } else {
    assert(explained(&error) && pdb.count == 0 && (pdb.faulty_line <= size || data[0] == 0x1f));
  }
  lilt_pdb_empty(&pdb);
  return 0;
}
