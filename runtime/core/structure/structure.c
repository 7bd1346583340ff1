#include "structure.h"

#include <math.h>
#include <string.h>

// In ångströms: longer than a bond to sulphur, and shorter than the way across an angle.
static const float LONGEST_BOND = 1.95F;

static void release_sequence(lilt_sequence *sequence) {
  if (!sequence || --sequence->references > 0) return;
  void *blocks[] = {sequence->residues, sequence->starts, sequence->atoms, sequence->sources, sequence};
  for (size_t i = 0; i < LILT_COUNT(blocks); i++) lilt_free(blocks[i]);
}

static bool count_sidechains(const lilt_structure_def *def, size_t *total, lilt_error *error) {
  if (def->residue_count > LILT_MAX_RESIDUES)
    return LILT_FAIL(error, "a structure has at most %d residues, not %zu", LILT_MAX_RESIDUES,
                     def->residue_count);
  for (size_t i = 0; i < def->residue_count; i++) {
    if (def->residues[i].sidechain_count > LILT_MAX_SIDECHAIN)
      return LILT_FAIL(error, "the sidechain of residue %zu has more than %d atoms", i + 1,
                       LILT_MAX_SIDECHAIN);
    *total += def->residues[i].sidechain_count;
  }
  if (def->atom_count > LILT_MAX_ELEMENTS || *total > LILT_MAX_ELEMENTS)
    return LILT_FAIL(error, "a structure has at most %d atoms", LILT_MAX_ELEMENTS);
  return true;
}

static bool list_sources(lilt_sequence *sequence, const lilt_structure_def *def, lilt_error *error) {
  uint32_t *sidechains = sequence->sources + 3 * def->residue_count, next = 0;
  for (size_t i = 0; i < def->residue_count; i++) {
    lilt_residue *residue = &sequence->residues[i];
    *residue = def->residues[i];
    residue->chain[LILT_LABEL_SIZE - 1] = residue->name[LILT_LABEL_SIZE - 1] = '\0';
    sequence->starts[i + 1] = sequence->starts[i] + residue->sidechain_count;
    for (size_t k = 0; k < 3 + residue->sidechain_count; k++, next++) {
      uint32_t atom = def->atoms ? def->atoms[next] : next;
      if (atom >= def->atom_count)
        return LILT_FAIL(error, "residue %zu names an atom that is missing", i + 1);
      *(k < 3 ? &sequence->sources[3 * i + k] : sidechains++) = atom;
    }
  }
  return true;
}

static float distance(const float *positions, size_t a, size_t b) {
  const float *p = positions + 3 * a, *q = positions + 3 * b;
  return sqrtf((p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]) + (p[2] - q[2]) * (p[2] - q[2]));
}

// An atom hangs on the nearest before it, so that a sidechain holds together at any scale.
static lilt_atom find_bonds(const lilt_structure_def *def, uint32_t ca, const uint32_t *sidechain,
                            size_t index) {
  lilt_atom atom = {(char)(def->elements ? def->elements[sidechain[index]] : 'C'),
                    {LILT_BOND_TO_CA, LILT_NO_BOND}};
  float nearest = distance(def->positions, sidechain[index], ca), second = INFINITY;
  for (size_t other = 0; other < index; other++) {
    float length = distance(def->positions, sidechain[index], sidechain[other]);
    if (length < nearest) {
      atom = (lilt_atom){atom.element, {(uint8_t)other, atom.bonds[0]}};
      second = nearest;
      nearest = length;
    } else if (length < second) {
      atom.bonds[1] = (uint8_t)other;
      second = length;
    }
  }
  if (!(second < LONGEST_BOND)) atom.bonds[1] = LILT_NO_BOND;
  return atom;
}

static lilt_sequence *new_sequence(const lilt_structure_def *def, lilt_error *error) {
  size_t count = def->residue_count, total = 0;
  lilt_sequence *sequence =
      count_sidechains(def, &total, error) ? lilt_allocate(1, sizeof *sequence, error) : NULL;
  if (!sequence) return NULL;
  *sequence = (lilt_sequence){1,
                              count,
                              def->atom_count,
                              lilt_allocate(count, sizeof(lilt_residue), error),
                              lilt_allocate(count + 1, sizeof(uint32_t), error),
                              lilt_allocate(total, sizeof(lilt_atom), error),
                              lilt_allocate(3 * count + total, sizeof(uint32_t), error)};
  if (!sequence->residues || !sequence->starts || !sequence->atoms || !sequence->sources ||
      !list_sources(sequence, def, error)) {
    release_sequence(sequence);
    return NULL;
  }
  for (size_t i = 0; i < count; i++)
    for (size_t k = 0, first = sequence->starts[i]; first + k < sequence->starts[i + 1]; k++)
      sequence->atoms[first + k] =
          find_bonds(def, sequence->sources[3 * i + 1], sequence->sources + 3 * count + first, k);
  return sequence;
}

// Component c of atom i is at positions[i * pitch + c * stride].
typedef struct Positions {
  const float *numbers;
  size_t pitch, stride;
} Positions;

static lilt_buffer *gather(Positions positions, const uint32_t *sources, size_t count, lilt_error *error) {
  lilt_buffer *buffer = lilt_buffer_new(count, 3, error);
  for (size_t c = 0; buffer && c < 3; c++) {
    for (size_t i = 0; i < count; i++) {
      float value = positions.numbers[sources[i] * positions.pitch + c * positions.stride];
      buffer->data[c * buffer->stride + i] = value;
      if (isfinite(value)) continue;
      lilt_set_error(error, "the position of atom %u is not finite", sources[i] + 1);
      lilt_buffer_release(buffer);
      return NULL;
    }
  }
  return buffer;
}

lilt_structure *lilt_structure_of(lilt_sequence *sequence, lilt_buffer *backbone, lilt_buffer *sidechains,
                                  lilt_error *error) {
  lilt_structure *structure = backbone && sidechains ? lilt_allocate(1, sizeof *structure, error) : NULL;
  if (!structure) {
    lilt_buffer_release(backbone);
    lilt_buffer_release(sidechains);
    return NULL;
  }
  sequence->references++;
  *structure = (lilt_structure){1, sequence, backbone, sidechains};
  return structure;
}

static lilt_structure *conform(lilt_sequence *sequence, Positions positions, lilt_error *error) {
  size_t count = sequence->residue_count;
  lilt_buffer *backbone = gather(positions, sequence->sources, 3 * count, error);
  lilt_buffer *sidechains = gather(positions, sequence->sources + 3 * count, sequence->starts[count], error);
  return lilt_structure_of(sequence, backbone, sidechains, error);
}

lilt_structure *lilt_structure_new(const lilt_structure_def *def, lilt_error *error) {
  lilt_sequence *sequence = new_sequence(def, error);
  lilt_structure *structure = sequence ? conform(sequence, (Positions){def->positions, 3, 1}, error) : NULL;
  release_sequence(sequence);
  return structure;
}

lilt_structure *lilt_structure_with_positions(const lilt_structure *structure, const lilt_buffer *positions,
                                              lilt_error *error) {
  size_t needed = structure->sequence->atom_count;
  if (positions->width != 3) {
    lilt_set_error(error, "positions need a buffer of width 3, not %d", positions->width);
  } else if (positions->count != needed) {
    lilt_set_error(error, "there are positions for %zu atoms, but the structure has %zu", positions->count,
                   needed);
  } else {
    return conform(structure->sequence, (Positions){positions->data, 1, positions->stride}, error);
  }
  return NULL;
}

lilt_structure *lilt_structure_retain(lilt_structure *structure) {
  structure->references++;
  return structure;
}

void lilt_structure_release(lilt_structure *structure) {
  if (!structure || --structure->references > 0) return;
  release_sequence(structure->sequence);
  lilt_buffer_release(structure->backbone);
  lilt_buffer_release(structure->sidechains);
  lilt_free(structure);
}

size_t lilt_structure_residue_count(const lilt_structure *structure) {
  return structure->sequence->residue_count;
}

size_t lilt_structure_atom_count(const lilt_structure *structure) { return structure->sequence->atom_count; }

size_t lilt_sequence_chain_end(const lilt_sequence *sequence, size_t first) {
  size_t end = first + 1;
  while (end < sequence->residue_count &&
         strcmp(sequence->residues[end].chain, sequence->residues[first].chain) == 0)
    end++;
  return end;
}

void lilt_residue_place(lilt_placed_residue *out, const lilt_buffer *backbone, size_t index,
                        const lilt_buffer *sidechains, size_t first) {
  for (int c = 0; c < 3; c++) {
    for (size_t k = 0; k < 3; k++) out->backbone[k][c] = lilt_buffer_plane(backbone, c)[3 * index + k];
    for (size_t k = 0; k < out->residue.sidechain_count; k++)
      out->sidechain[k][c] = lilt_buffer_plane(sidechains, c)[first + k];
  }
}

void lilt_structure_residue(const lilt_structure *structure, size_t index, lilt_placed_residue *out) {
  const lilt_sequence *sequence = structure->sequence;
  out->residue = sequence->residues[index];
  for (size_t k = 0; k < out->residue.sidechain_count; k++)
    out->elements[k] = sequence->atoms[sequence->starts[index] + k].element;
  lilt_residue_place(out, structure->backbone, index, structure->sidechains, sequence->starts[index]);
}
