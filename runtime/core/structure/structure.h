// The insides of structures and entities.
#ifndef LILT_STRUCTURE_H
#define LILT_STRUCTURE_H

#include "core/buffer.h"

enum { LILT_BOND_TO_CA = LILT_MAX_SIDECHAIN, LILT_NO_BOND };

// What drawing needs to know of a sidechain's atom.
typedef struct lilt_atom {
  char element;
  uint8_t bonds[2]; // to earlier atoms of its sidechain, by their place in it; the second closes a ring
} lilt_atom;

// What all conformations of a structure share.
typedef struct lilt_sequence {
  size_t references, residue_count, atom_count;
  lilt_residue *residues;
  uint32_t *starts;  // of each residue's sidechain, and then the end of the last
  lilt_atom *atoms;  // of the sidechains
  uint32_t *sources; // among all atoms: those of the backbone, and then those of the sidechains
} lilt_sequence;

struct lilt_structure {
  size_t references;
  lilt_sequence *sequence;
  lilt_buffer *backbone, *sidechains;
};

// Which sidechain a residue shows.
typedef enum lilt_look { LILT_LOOK_NONE, LILT_LOOK_OLD, LILT_LOOK_BETWEEN, LILT_LOOK_NEW } lilt_look;

// Each residue has slots enough for the sidechain that it had, and for its goal's.
typedef struct lilt_slots {
  uint32_t *starts;                             // by residue, and then the end of the last
  uint8_t *old_counts, *between_counts, *looks; // by residue, in one block
  lilt_atom *old_atoms;                         // by slot
} lilt_slots;

struct lilt_entity {
  size_t references;
  lilt_structure *goal; // NULL at first
  lilt_buffer *backbone, *sidechains;
  lilt_slots slots;
  uint64_t generation; // a morph may write only until the next one begins
};

// A sidechain as it is shown.
typedef struct lilt_sidechain {
  size_t first, count; // in the entity's buffer
  size_t goal_count;   // how many of its first atoms are the goal's; any others are as they were
  const lilt_atom *goal_atoms, *old_atoms;
} lilt_sidechain;

// Takes over the buffers, also if it fails, as it does if either is NULL.
lilt_structure *lilt_structure_of(lilt_sequence *sequence, lilt_buffer *backbone, lilt_buffer *sidechains,
                                  lilt_error *error);
// Just past the last residue of the chain that `first` is in.
size_t lilt_sequence_chain_end(const lilt_sequence *sequence, size_t first);
lilt_sidechain lilt_entity_sidechain(const lilt_entity *entity, size_t residue);
// Lets go of all that it holds.
void lilt_entity_empty(lilt_entity *entity);
// Reads a residue's atoms, of which `residue.sidechain_count` start at `first`.
void lilt_residue_place(lilt_placed_residue *out, const lilt_buffer *backbone, size_t index,
                        const lilt_buffer *sidechains, size_t first);

static inline lilt_atom lilt_sidechain_atom(const lilt_sidechain *sidechain, size_t index) {
  return (index < sidechain->goal_count ? sidechain->goal_atoms : sidechain->old_atoms)[index];
}

#endif
