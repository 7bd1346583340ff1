// Gathers the atoms of either format into models.
#include "reader.h"

#include <string.h>

bool lilt_pdb_add_atom(lilt_pdb_reader *reader, lilt_pdb_atom atom, const float position[3],
                       lilt_error *error) {
  lilt_pdb_model *model = &reader->model;
  size_t index = model->count;
  if (index == LILT_MAX_ELEMENTS) return LILT_FAIL(error, "a model has at most %d atoms", LILT_MAX_ELEMENTS);
  if (!lilt_reserve(&model->atoms, &model->atom_capacity, index + 1, sizeof *model->atoms, error) ||
      !lilt_reserve(&model->positions, &model->position_capacity, 3 * index + 3, sizeof(float), error))
    return false;
  if (index > 0 && strcmp(atom.segment, model->atoms[index - 1].segment) != 0) reader->piece++;
  atom.index = (uint32_t)index;
  atom.piece = reader->piece;
  memcpy(model->positions + 3 * index, position, 3 * sizeof(float));
  model->atoms[model->count++] = atom;
  return true;
}

bool lilt_pdb_finish_model(lilt_pdb_reader *reader, lilt_error *error) {
  lilt_pdb *pdb = reader->pdb;
  if (reader->model.count == 0) return true;
  if (!lilt_reserve(&pdb->models, &pdb->capacity, pdb->count + 1, sizeof(lilt_structure *), error))
    return false;
  lilt_structure *structure = lilt_pdb_assemble(&reader->model, error);
  if (structure) pdb->models[pdb->count++] = structure;
  reader->model.count = 0;
  return structure != NULL;
}
