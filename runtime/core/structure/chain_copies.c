// Sequence cannot tell copies of a chain apart, and two entries often name them differently. So the first
// chain is laid on each of its copies in turn, the others take the nearest, and the closest fit wins.
#include "alignment.h"

// The residues of both sides, times the copies that are tried, stay within MOST_WORK.
enum { MOST_TRIES = 24, MOST_WORK = 100000 };
// The chains' own order stands if it fits within GOOD_RMSD ångströms, or if no other is clearly better.
static const double GOOD_RMSD = 4, CLEARLY_CLOSER = 0.8, NEARLY_AS_MANY = 0.95;

typedef struct Candidate {
  uint32_t *partners;
  lilt_superposition fit;
} Candidate;

static bool find_candidate(const lilt_structure *old, const lilt_structure *goal, lilt_chain_guide guide,
                           Candidate *out, lilt_error *error) {
  out->partners = lilt_match_chains(old, goal, guide, error);
  if (out->partners) out->fit = lilt_measure_fit(goal, old, out->partners);
  return out->partners != NULL;
}

// It leaves `out` with no pairs if there is no such copy.
static bool try_copy(const lilt_structure *old, const lilt_structure *goal, size_t copy, Candidate *out,
                     lilt_error *error) {
  Candidate anchor = {0};
  bool ok = find_candidate(old, goal, (lilt_chain_guide){.first_only = true, .copy = copy}, &anchor, error);
  if (ok && anchor.fit.paired > 0) {
    lilt_structure *placed = lilt_superpose(goal, old, anchor.partners, error);
    ok = placed && find_candidate(old, placed, (lilt_chain_guide){.by_distance = true}, out, error);
    lilt_structure_release(placed);
  }
  lilt_free(anchor.partners);
  return ok;
}

uint32_t *lilt_pair_by_sequence(const lilt_structure *old, const lilt_structure *goal, lilt_error *error) {
  Candidate best = {0};
  if (!find_candidate(old, goal, (lilt_chain_guide){0}, &best, error)) return NULL;
  size_t had = old->sequence->residue_count;
  if (best.fit.rmsd < GOOD_RMSD || lilt_sequence_chain_end(old->sequence, 0) == had) return best.partners;
  double rmsd = CLEARLY_CLOSER * best.fit.rmsd, fewest = NEARLY_AS_MANY * (double)best.fit.paired;
  size_t tries = MOST_WORK / (had + goal->sequence->residue_count);
  for (size_t copy = 0; copy < tries && copy < MOST_TRIES; copy++) {
    Candidate other = {0};
    if (!try_copy(old, goal, copy, &other, error)) {
      lilt_free(best.partners);
      return NULL;
    }
    bool is_better = other.fit.rmsd < rmsd && (double)other.fit.paired >= fewest;
    lilt_free(is_better ? best.partners : other.partners);
    if (other.fit.paired == 0) break;
    if (!is_better) continue;
    best = other;
    rmsd = other.fit.rmsd;
  }
  return best.partners;
}
