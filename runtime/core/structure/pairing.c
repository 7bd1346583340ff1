// Pairs what an entity shows with a new goal, residue by residue.
#include "alignment.h"
#include "morph.h"

#include <string.h>

// The shown residue that one of the goal starts from. One that is not `kept` grows out of that one's CA.
typedef struct Origin {
  uint32_t residue;
  bool kept;
} Origin;

// Chains pair up by id, in order, and their residues from the first on. Returns whether any did.
static bool pair_chains(const lilt_sequence *old, const lilt_sequence *goal, Origin *origins) {
  // Far more than real files skip, and it keeps the search linear.
  enum { MOST_SKIPPED = 256 };
  size_t unpaired = 0;
  for (size_t first = 0, end; first < goal->residue_count; first = end) {
    end = lilt_sequence_chain_end(goal, first);
    size_t match = unpaired;
    for (int skipped = 0;
         match < old->residue_count && strcmp(old->residues[match].chain, goal->residues[first].chain) != 0;
         skipped++)
      match = skipped < MOST_SKIPPED ? lilt_sequence_chain_end(old, match) : old->residue_count;
    if (match == old->residue_count) continue;
    unpaired = lilt_sequence_chain_end(old, match);
    for (size_t i = first; i < end; i++, match++)
      origins[i] = (Origin){(uint32_t)(match < unpaired ? match : unpaired - 1), match < unpaired};
  }
  return unpaired > 0;
}

// Those with no origin take that of the residue before them, or else of the one after.
static void spread_origins(Origin *origins, size_t first, size_t end) {
  for (size_t i = first + 1; i < end; i++)
    if (origins[i].residue == LILT_UNPAIRED) origins[i].residue = origins[i - 1].residue;
  for (size_t i = end; i-- > first + 1;)
    if (origins[i - 1].residue == LILT_UNPAIRED) origins[i - 1].residue = origins[i].residue;
}

static bool find_origins(const lilt_structure *from, const lilt_structure *to, lilt_pairing rule,
                         Origin *origins, lilt_error *error) {
  const lilt_sequence *old = from->sequence, *goal = to->sequence;
  size_t count = goal->residue_count, had = old->residue_count;
  uint32_t *partners = NULL;
  if (rule == LILT_PAIR_BY_SEQUENCE) {
    partners = lilt_pair_by_sequence(from, to, error);
    if (!partners) return false;
  }
  bool any_paired = false;
  for (size_t i = 0; i < count; i++) {
    uint32_t partner = partners ? partners[i] : LILT_UNPAIRED;
    origins[i] = (Origin){partner, partner != LILT_UNPAIRED};
    any_paired |= origins[i].kept;
  }
  lilt_free(partners);
  if (!any_paired && (count == had || !pair_chains(old, goal, origins)))
    for (size_t i = 0; i < count; i++) origins[i] = (Origin){(uint32_t)(i < had ? i : had - 1), i < had};
  for (size_t first = 0, end; first < count; first = end) {
    end = lilt_sequence_chain_end(goal, first);
    spread_origins(origins, first, end);
  }
  // For chains that are wholly new.
  spread_origins(origins, 0, count);
  return true;
}

typedef struct Pairing {
  lilt_morphing *morph;
  const lilt_structure *goal;
  Origin *origins; // NULL if nothing is shown yet
  lilt_slots slots;
  bool allows_size_change;
} Pairing;

static lilt_sidechain shown_sidechain(const Pairing *pairing, size_t residue) {
  if (!pairing->origins || !pairing->origins[residue].kept) return (lilt_sidechain){0};
  return lilt_entity_sidechain(pairing->morph->entity, pairing->origins[residue].residue);
}

static bool lay_out(Pairing *pairing, lilt_error *error) {
  const lilt_sequence *goal = pairing->goal->sequence;
  size_t count = goal->residue_count;
  lilt_slots *slots = &pairing->slots;
  slots->starts = lilt_allocate(count + 1, sizeof(uint32_t), error);
  slots->old_counts = lilt_allocate(count, 3, error);
  if (!slots->starts || !slots->old_counts) return false;
  slots->between_counts = slots->old_counts + count;
  slots->looks = slots->between_counts + count;
  for (size_t i = 0; i < count; i++) {
    size_t had = shown_sidechain(pairing, i).count, wanted = goal->residues[i].sidechain_count;
    slots->starts[i + 1] = slots->starts[i] + (uint32_t)(had > wanted ? had : wanted);
  }

  lilt_morphing *morph = pairing->morph;
  size_t total = slots->starts[count];
  for (int stage = 0; stage < LILT_STAGE_COUNT; stage++)
    if (!(morph->stages[stage] = lilt_buffer_new(stage == LILT_BACKBONE_FROM ? 3 * count : total, 3, error)))
      return false;
  slots->old_atoms = lilt_allocate(total, sizeof(lilt_atom), error);
  morph->backbone_starts = lilt_allocate(count + 1, sizeof(uint32_t), error);
  morph->backbone_places = lilt_allocate(3 * count, sizeof(float), error);
  morph->slot_places = lilt_allocate(total, sizeof(float), error);
  return slots->old_atoms && morph->backbone_starts && morph->backbone_places && morph->slot_places;
}

static float *at(const lilt_buffer *buffer, int c, size_t index) {
  return buffer->data + c * buffer->stride + index;
}

static void stage_backbone(const Pairing *pairing, size_t i) {
  lilt_morphing *morph = pairing->morph;
  const lilt_buffer *shown = pairing->origins ? morph->entity->backbone : pairing->goal->backbone;
  Origin origin = pairing->origins ? pairing->origins[i] : (Origin){(uint32_t)i, true};
  morph->backbone_starts[i + 1] = (uint32_t)(3 * i + 3);
  for (size_t k = 0; k < 3; k++) {
    morph->backbone_places[3 * i + k] = (float)i;
    for (int c = 0; c < 3; c++)
      *at(morph->stages[LILT_BACKBONE_FROM], c, 3 * i + k) =
          *at(shown, c, (size_t)3 * origin.residue + (origin.kept ? k : 1));
  }
}

static void stage_sidechain(Pairing *pairing, size_t i) {
  lilt_buffer *const *stages = pairing->morph->stages;
  const lilt_entity *entity = pairing->morph->entity;
  const lilt_structure *goal = pairing->goal;
  lilt_slots *slots = &pairing->slots;
  lilt_sidechain shown = shown_sidechain(pairing, i);
  size_t first = slots->starts[i], count = slots->starts[i + 1] - first;
  size_t wanted = goal->sequence->residues[i].sidechain_count;
  // One that was already on its way to this size carries on.
  bool morphs = pairing->allows_size_change || shown.count == wanted ||
                (pairing->origins &&
                 entity->goal->sequence->residues[pairing->origins[i].residue].sidechain_count == wanted);
  slots->old_counts[i] = (uint8_t)shown.count;
  slots->between_counts[i] = (uint8_t)(morphs ? count : wanted);
  for (size_t k = 0; k < count; k++) pairing->morph->slot_places[first + k] = (float)i;
  for (size_t k = 0; k < shown.count; k++) slots->old_atoms[first + k] = lilt_sidechain_atom(&shown, k);

  for (int c = 0; c < 3; c++) {
    float old_ca = *at(stages[LILT_BACKBONE_FROM], c, 3 * i + 1), new_ca = *at(goal->backbone, c, 3 * i + 1);
    for (size_t k = 0; k < count; k++) {
      float from = k < shown.count ? *at(entity->sidechains, c, shown.first + k) : old_ca;
      float to = k < wanted ? *at(goal->sidechains, c, goal->sequence->starts[i] + k) : new_ca;
      *at(stages[LILT_SIDECHAIN_FROM], c, first + k) = morphs ? from : old_ca + (to - new_ca);
      *at(stages[LILT_SIDECHAIN_TO], c, first + k) = to;
      *at(stages[LILT_ANCHOR_FROM], c, first + k) = old_ca;
      *at(stages[LILT_ANCHOR_TO], c, first + k) = new_ca;
      *at(stages[LILT_OLD_REACH], c, first + k) = from - old_ca;
      *at(stages[LILT_NEW_REACH], c, first + k) = to - new_ca;
    }
  }
}

static lilt_buffer *of_size(lilt_buffer *buffer, size_t count, lilt_error *error) {
  return buffer->count == count ? lilt_buffer_retain(buffer) : lilt_buffer_new(count, 3, error);
}

bool lilt_morph_begin(lilt_morphing *morph, lilt_structure *goal, lilt_pairing rule, bool allows_size_change,
                      lilt_error *error) {
  lilt_entity *entity = morph->entity;
  size_t count = goal->sequence->residue_count;
  Pairing pairing = {morph, goal, NULL, {0}, allows_size_change};
  bool ok = true;
  if (lilt_entity_residue_count(entity) > 0) {
    pairing.origins = lilt_allocate(count, sizeof(Origin), error);
    ok = pairing.origins && find_origins(entity->goal, goal, rule, pairing.origins, error);
  }
  lilt_entity other = {0};
  ok = ok && lay_out(&pairing, error) && (other.backbone = of_size(entity->backbone, 3 * count, error)) &&
       (other.sidechains = of_size(entity->sidechains, pairing.slots.starts[count], error));
  for (size_t i = 0; ok && i < count; i++) {
    stage_backbone(&pairing, i);
    stage_sidechain(&pairing, i);
  }
  other.slots = pairing.slots;
  if (ok) {
    lilt_entity former = *entity;
    morph->generation = former.generation + 1;
    *entity = (lilt_entity){former.references, lilt_structure_retain(goal),
                            other.backbone,    other.sidechains,
                            other.slots,       morph->generation};
    other = former;
  }
  lilt_entity_empty(&other);
  lilt_free(pairing.origins);
  return ok;
}

void lilt_morph_free(lilt_morphing *morph) {
  lilt_entity_release(morph->entity);
  for (int stage = 0; stage < LILT_STAGE_COUNT; stage++) lilt_buffer_release(morph->stages[stage]);
  lilt_free(morph->backbone_starts);
  lilt_free(morph->backbone_places);
  lilt_free(morph->slot_places);
  lilt_curve_free(&morph->progress);
  lilt_curve_free(&morph->reach);
}
