// Decides which stretches of two structures to align. Words of four residues that they share, the seeds, vote
// for a chain and then for a diagonal. What an alignment leaves of a chain may still pair with another, since
// some files put all their chains under one id.
#include "alignment.h"
#include "amino_acids.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WORD = 4, WORD_BITS = 16 };
// These bound time and memory: the residues of a stretch that vote, the places that each votes for, the cells
// of one alignment, and the steps that each pass adds.
enum { MOST_VOTERS = 2048, MOST_PLACES = 64, MOST_CELLS = 1 << 25, MOST_STEPS = 1 << 27 };
enum { LEAST_REACH = 4, MOST_REACH = 1024 };
// As many identical residues in a row are no chance likeness.
enum { SIGNIFICANT_MATCHES = 12 };

typedef struct Pass {
  bool needs_same_id;
  double least_identity;
} Pass;

// The surest first, so that no chain takes its relative's partner.
static const Pass PASSES[] = {{true, 0.9}, {false, 0.9}, {false, 0.9}, {false, 0.6}, {false, 0.25}};

typedef struct Side {
  const lilt_sequence *sequence;
  const lilt_buffer *backbone;
  uint8_t *kinds;
  bool *taken;
  uint32_t *chains; // by residue: the first one of its chain
} Side;

typedef struct Seed {
  uint32_t old, goal;
} Seed;

typedef struct Search {
  Side old, goal;
  lilt_chain_guide guide;
  uint32_t *partners;
  uint32_t *heads,
      *links;      // lists of the old residues that begin each word; they count from 1, and 0 ends one
  uint32_t *votes; // by chain or by diagonal; all 0 between elections
  Seed *seeds;
  size_t seed_count, seed_capacity, steps;
  ptrdiff_t reach;
  bool is_done;
} Search;

static bool open_side(Side *side, const lilt_structure *structure, lilt_error *error) {
  const lilt_sequence *sequence = structure->sequence;
  size_t count = sequence->residue_count;
  *side = (Side){sequence, structure->backbone, lilt_allocate(count, 1, error),
                 lilt_allocate(count, sizeof(bool), error), lilt_allocate(count, sizeof(uint32_t), error)};
  if (!side->kinds || !side->taken || !side->chains) return false;
  for (size_t first = 0, end; first < count; first = end) {
    end = lilt_sequence_chain_end(sequence, first);
    for (size_t i = first; i < end; i++) {
      side->kinds[i] = lilt_amino_acid(sequence->residues[i].name);
      side->chains[i] = (uint32_t)first;
    }
  }
  return true;
}

static uint32_t word_at(const Side *side, size_t residue) {
  uint32_t word = 0;
  for (size_t k = 0; k < WORD; k++) word = word << 8 | side->kinds[residue + k];
  return word;
}

static uint32_t *head_of(const Search *search, uint32_t word) {
  return &search->heads[(word * 0x9e3779b1U) >> (32 - WORD_BITS)];
}

static void index_words(Search *search) {
  const Side *old = &search->old;
  for (size_t end = old->sequence->residue_count; end >= WORD; end--) {
    size_t first = end - WORD;
    if (old->chains[first] != old->chains[end - 1]) continue;
    uint32_t *head = head_of(search, word_at(old, first));
    search->links[first] = *head;
    *head = (uint32_t)first + 1;
  }
}

// Residues that are taken leave their list, so that the next of many copies is found at once.
static bool add_seeds(Search *search, uint32_t residue, Pass pass, lilt_error *error) {
  if (!lilt_reserve(&search->seeds, &search->seed_capacity, search->seed_count + MOST_PLACES, sizeof(Seed),
                    error))
    return false;
  const char *id = search->goal.sequence->residues[residue].chain;
  uint32_t word = word_at(&search->goal, residue), *link = head_of(search, word);
  for (int places = 0; *link && places < MOST_PLACES; search->steps++) {
    uint32_t old = *link - 1;
    if (search->old.taken[old]) {
      *link = search->links[old];
      continue;
    }
    bool may_pair = !pass.needs_same_id || strcmp(search->old.sequence->residues[old].chain, id) == 0;
    if (may_pair && word_at(&search->old, old) == word)
      search->seeds[search->seed_count++] = (Seed){old, residue};
    link = &search->links[old];
    places++;
  }
  return true;
}

// Of the seeds in an old chain from their residues of the goal.
static double mean_distance(Search *search, uint32_t chain) {
  double sum = 0, count = 0;
  for (const Seed *seed = search->seeds; seed < search->seeds + search->seed_count; seed++) {
    if (search->old.chains[seed->old] != chain) continue;
    double square = 0;
    for (int c = 0; c < 3; c++)
      square += pow((double)lilt_buffer_plane(search->old.backbone, c)[3 * seed->old + 1] -
                        lilt_buffer_plane(search->goal.backbone, c)[3 * seed->goal + 1],
                    2);
    sum += sqrt(square);
    count++;
  }
  search->steps += search->seed_count;
  return sum / count;
}

// `copies` are in order. Gives LILT_UNPAIRED if the guide asks for one that is not there.
static uint32_t choose_copy(Search *search, const uint32_t *copies, size_t count) {
  if (!search->guide.by_distance)
    return search->guide.copy < count ? copies[search->guide.copy] : LILT_UNPAIRED;
  uint32_t chosen = LILT_UNPAIRED;
  double nearest = INFINITY;
  for (size_t i = 0; i < count; i++) {
    double distance = mean_distance(search, copies[i]);
    if (distance >= nearest) continue;
    nearest = distance;
    chosen = copies[i];
  }
  return chosen;
}

static int compare_chains(const void *left, const void *right) {
  const uint32_t *a = left, *b = right;
  return (*a > *b) - (*a < *b);
}

// A residue votes once for a chain, however often its word is there.
static uint32_t elect_chain(Search *search) {
  const uint32_t *chains = search->old.chains;
  const Seed *seeds = search->seeds;
  uint32_t most = 0, copies[MOST_PLACES];
  size_t count = 0;
  for (size_t i = 0; i < search->seed_count; i++) {
    uint32_t chain = chains[seeds[i].old];
    if (i > 0 && seeds[i - 1].goal == seeds[i].goal && chains[seeds[i - 1].old] == chain) continue;
    search->votes[chain]++;
    if (search->votes[chain] > most) most = search->votes[chain];
  }
  // Copies of one chain differ a little in what is missing.
  for (size_t i = 0; i < search->seed_count; i++) {
    uint32_t chain = chains[seeds[i].old];
    if (5 * search->votes[chain] >= 4 * most && count < MOST_PLACES) copies[count++] = chain;
    search->votes[chain] = 0;
  }
  qsort(copies, count, sizeof *copies, compare_chains);
  return choose_copy(search, copies, count);
}

static uint32_t *diagonal_votes(const Search *search, Seed seed) {
  return &search->votes[search->goal.sequence->residue_count + seed.old - seed.goal];
}

// The first seed in the chain whose diagonal has at least half the votes of the best.
static Seed elect_seed(Search *search, uint32_t chain) {
  uint32_t most = 0;
  for (size_t i = 0; i < search->seed_count; i++) {
    uint32_t *votes = diagonal_votes(search, search->seeds[i]);
    *votes += search->old.chains[search->seeds[i].old] == chain;
    if (*votes > most) most = *votes;
  }
  const Seed *chosen = search->seeds;
  while (search->old.chains[chosen->old] != chain || 2 * *diagonal_votes(search, *chosen) < most) chosen++;
  for (size_t i = 0; i < search->seed_count; i++) *diagonal_votes(search, search->seeds[i]) = 0;
  return *chosen;
}

// The residues of a chain around this one that are not taken.
static lilt_alignment_side free_stretch(Search *search, const Side *side, ptrdiff_t residue) {
  ptrdiff_t first = residue, end = residue + 1, count = (ptrdiff_t)side->sequence->residue_count;
  while (first > side->chains[residue] && !side->taken[first - 1]) first--;
  while (end < count && side->chains[end] == side->chains[residue] && !side->taken[end]) end++;
  search->steps += (size_t)(end - first);
  return (lilt_alignment_side){side->sequence->residues, side->kinds, {first, end}};
}

// A whole chain that is short needs only half its length.
static double least_matches(const Side *side, lilt_residue_range range) {
  bool is_whole =
      side->chains[range.first] == range.first &&
      ((size_t)range.end == side->sequence->residue_count || side->chains[range.end] == range.end);
  return is_whole ? fmin(SIGNIFICANT_MATCHES, (double)(range.end - range.first) / 2) : SIGNIFICANT_MATCHES;
}

static void take(Side *side, lilt_residue_range range) {
  for (ptrdiff_t i = range.first; i < range.end; i++) side->taken[i] = true;
}

// Tries to pair the stretch that begins at `*next`, which stays there only if some of the stretch was taken.
static bool pair_stretch(Search *search, Pass pass, ptrdiff_t *next, lilt_error *error) {
  lilt_alignment_side goal = free_stretch(search, &search->goal, *next);
  ptrdiff_t first = *next, end = first + MOST_VOTERS < goal.range.end ? first + MOST_VOTERS : goal.range.end;
  *next = end;
  search->seed_count = 0;
  for (ptrdiff_t i = first; i + WORD <= end; i++)
    if (!add_seeds(search, (uint32_t)i, pass, error)) return false;
  if (search->seed_count == 0) return true;

  uint32_t chain = elect_chain(search);
  if (chain == LILT_UNPAIRED) return true;
  Seed seed = elect_seed(search, chain);
  lilt_alignment_side old = free_stretch(search, &search->old, seed.old);
  lilt_band band = {(ptrdiff_t)seed.old - (ptrdiff_t)seed.goal, search->reach};
  lilt_alignment found;
  if (!lilt_align_sequences(old, goal, band, search->partners, &found, error)) return false;
  search->steps += found.cells;
  double matches = fmin(least_matches(&search->old, old.range), least_matches(&search->goal, goal.range));
  if (found.score >= matches * LILT_MATCH_SCORE &&
      (double)found.identical >= pass.least_identity * (double)found.pairs) {
    take(&search->old, found.old);
    take(&search->goal, found.goal);
    *next = first;
    search->is_done = search->guide.first_only;
  } else {
    for (ptrdiff_t i = found.goal.first; i < found.goal.end; i++) search->partners[i] = LILT_UNPAIRED;
  }
  return true;
}

static bool is_guided(const Search *search) { return search->guide.by_distance || search->guide.first_only; }

static bool run_passes(Search *search, lilt_error *error) {
  size_t had = search->old.sequence->residue_count, count = search->goal.sequence->residue_count;
  search->heads = lilt_allocate(1 << WORD_BITS, sizeof(uint32_t), error);
  search->links = lilt_allocate(had, sizeof(uint32_t), error);
  search->votes = lilt_allocate(had + count, sizeof(uint32_t), error);
  if (!search->heads || !search->links || !search->votes) return false;
  search->reach = (ptrdiff_t)lilt_clamp(MOST_CELLS / (2 * (double)count + 1), LEAST_REACH, MOST_REACH);
  index_words(search);
  // A guide overrules the ids.
  for (size_t pass = is_guided(search) ? 1 : 0; pass < LILT_COUNT(PASSES); pass++)
    for (ptrdiff_t next = 0;
         !search->is_done && next < (ptrdiff_t)count && search->steps < MOST_STEPS * (pass + 1);) {
      if (search->goal.taken[next]) {
        next++;
      } else if (!pair_stretch(search, PASSES[pass], &next, error)) {
        return false;
      }
    }
  return true;
}

static bool is_same_sequence(const Search *search) {
  size_t count = search->goal.sequence->residue_count;
  return search->old.sequence->residue_count == count &&
         memcmp(search->old.kinds, search->goal.kinds, count) == 0;
}

uint32_t *lilt_match_chains(const lilt_structure *old, const lilt_structure *goal, lilt_chain_guide guide,
                            lilt_error *error) {
  size_t count = goal->sequence->residue_count;
  Search search = {.guide = guide, .partners = lilt_allocate(count, sizeof(uint32_t), error)};
  bool ok = search.partners && open_side(&search.old, old, error) && open_side(&search.goal, goal, error);
  bool is_same = ok && !is_guided(&search) && is_same_sequence(&search);
  for (uint32_t i = 0; ok && i < count; i++) search.partners[i] = is_same ? i : LILT_UNPAIRED;
  ok = ok && (is_same || run_passes(&search, error));
  void *blocks[] = {search.old.kinds,  search.old.taken,   search.old.chains, search.goal.kinds,
                    search.goal.taken, search.goal.chains, search.heads,      search.links,
                    search.votes,      search.seeds};
  for (size_t i = 0; i < LILT_COUNT(blocks); i++) lilt_free(blocks[i]);
  if (ok) return search.partners;
  lilt_free(search.partners);
  return NULL;
}
