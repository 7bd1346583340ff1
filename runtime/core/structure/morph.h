// An entity's way from what it showed to a goal, laid out so that each phase is a kernel or two.
#ifndef LILT_MORPH_H
#define LILT_MORPH_H

#include "core/curve.h"
#include "structure.h"

typedef enum lilt_stage {
  LILT_BACKBONE_FROM,
  // These are by slot. Sidechains that follow go from the first to the second.
  LILT_SIDECHAIN_FROM,
  LILT_SIDECHAIN_TO,
  // The others are their CA, which moves, plus a share of the old reach from it or of the new.
  LILT_ANCHOR_FROM,
  LILT_ANCHOR_TO,
  LILT_OLD_REACH,
  LILT_NEW_REACH,
  LILT_STAGE_COUNT
} lilt_stage;

// Zero is empty.
typedef struct lilt_morphing {
  lilt_entity *entity;
  lilt_buffer *stages[LILT_STAGE_COUNT];
  uint32_t *backbone_starts;
  float *backbone_places, *slot_places; // the residue of each atom
  uint64_t generation;
  lilt_curve progress, reach; // with a stagger
  size_t finished, started; // residues before `finished` show the goal, and those from `started` on the start
} lilt_morphing;

// ---- pairing.c

// Lays the entity out for its goal. If that fails, it is unchanged.
bool lilt_morph_begin(lilt_morphing *morph, lilt_structure *goal, lilt_pairing rule, bool allows_size_change,
                      lilt_error *error);
void lilt_morph_free(lilt_morphing *morph);

// ---- morph.c

// To be called again when the transition is redefined.
bool lilt_morph_plan(lilt_morphing *morph, const lilt_transition *transition, lilt_error *error);
// A time past the end needs no transition. Unless `afresh`, residues that wait or rest are left as they are.
void lilt_morph_show(lilt_morphing *morph, const lilt_transition *transition, double time, bool afresh);
// Hides each sidechain that shows atoms which were not there at the start.
void lilt_morph_suppress(lilt_morphing *morph);

#endif
