// Pairs the residues of two structures by their sequences.
#ifndef LILT_ALIGNMENT_H
#define LILT_ALIGNMENT_H

#include "structure.h"

#define LILT_UNPAIRED UINT32_MAX

// The residues from `first` to before `end`.
typedef struct lilt_residue_range {
  ptrdiff_t first, end;
} lilt_residue_range;

// One side of an alignment.
typedef struct lilt_alignment_side {
  const lilt_residue *residues;
  const uint8_t *kinds; // by residue
  lilt_residue_range range;
} lilt_alignment_side;

// Residue i of the goal may pair with the old ones within `reach` of i + `diagonal`.
typedef struct lilt_band {
  ptrdiff_t diagonal, reach;
} lilt_band;

enum { LILT_MATCH_SCORE = 50 };

typedef struct lilt_alignment {
  lilt_residue_range old, goal; // from the first pair to the last
  size_t pairs, identical, cells;
  int32_t score;
} lilt_alignment;

// ---- alignment.c

// The best local alignment in the band. It writes `partners` for the residues of `out->goal` alone.
bool lilt_align_sequences(lilt_alignment_side old, lilt_alignment_side goal, lilt_band band,
                          uint32_t *partners, lilt_alignment *out, lilt_error *error);

// ---- chain_matching.c

// How to choose among the copies of a chain. Zero goes by their ids, and then by their order.
typedef struct lilt_chain_guide {
  bool by_distance; // each takes the nearest, as the structures lie
  bool first_only;  // only one stretch is paired, with the copy of this number, from 0
  size_t copy;
} lilt_chain_guide;

// For each residue of the goal, the old one that it pairs with or LILT_UNPAIRED, in a block for lilt_free.
uint32_t *lilt_match_chains(const lilt_structure *old, const lilt_structure *goal, lilt_chain_guide guide,
                            lilt_error *error);

// ---- chain_copies.c

// The same, with the choice of copies that fits best. Where the two structures lie plays no part.
uint32_t *lilt_pair_by_sequence(const lilt_structure *old, const lilt_structure *goal, lilt_error *error);

// ---- superposition.c; `partners` are by residue of `moved`

// What superposing would give. It is zero if none pair.
lilt_superposition lilt_measure_fit(const lilt_structure *moved, const lilt_structure *fixed,
                                    const uint32_t *partners);
lilt_structure *lilt_superpose(const lilt_structure *moved, const lilt_structure *fixed,
                               const uint32_t *partners, lilt_error *error);

#endif
