// Finds the amino acids among a model's atoms, and puts them in order.
#include "core/structure/amino_acids.h"
#include "reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// In ångströms, with room for strain: a peptide bond measures 1.33, and a carbonyl 1.23.
static const float LONGEST_PEPTIDE_BOND = 2.0F, LONGEST_CARBONYL = 1.6F;
// Neighbouring CAs are 3.8 apart. The same atom of two residues is never as near as two places of one atom.
static const float LONGEST_CA_STEP = 4.5F, FARTHEST_DUPLICATE = 2.0F;

enum { N, CA, C, BACKBONE_ATOMS };

typedef struct Group {
  const lilt_pdb_atom *first, *end, *backbone[BACKBONE_ATOMS];
  uint32_t chain_start; // the index of its chain's first atom
  bool is_ligand;
} Group;

static int order(uint32_t a, uint32_t b) { return (a > b) - (a < b); }

static int compare_places(const lilt_pdb_atom *a, const lilt_pdb_atom *b) {
  int chains = strcmp(a->chain, b->chain);
  if (chains) return chains;
  return a->piece != b->piece ? order(a->piece, b->piece) : strcmp(a->number, b->number);
}

static int compare_atoms(const void *left, const void *right) {
  const lilt_pdb_atom *a = left, *b = right;
  int places = compare_places(a, b);
  return places ? places : order(a->index, b->index);
}

static int compare_groups(const void *left, const void *right) {
  const Group *a = left, *b = right;
  int chains = order(a->chain_start, b->chain_start);
  return chains ? chains : order(a->first->index, b->first->index);
}

static int find_name(const lilt_pdb_atom *atom, const char *const *names) {
  for (int i = 0; names[i]; i++)
    if (strcmp(atom->name, names[i]) == 0) return i;
  return -1;
}

static int backbone_role(const lilt_pdb_atom *atom) {
  return find_name(atom, (const char *const[]){"N", "CA", "C", NULL});
}

static float distance(const lilt_pdb_model *model, const lilt_pdb_atom *a, const lilt_pdb_atom *b) {
  const float *p = model->positions + 3 * (size_t)a->index, *q = model->positions + 3 * (size_t)b->index;
  return hypotf(hypotf(p[0] - q[0], p[1] - q[1]), p[2] - q[2]);
}

static bool is_complete(const Group *group) {
  return group->backbone[N] && group->backbone[CA] && group->backbone[C];
}

// Calcium's atom has the same name.
static bool has_alpha_carbon(const Group *group) {
  const char *name = group->first->residue;
  return group->backbone[CA] && strcmp(name, "CA") != 0 && strcmp(name, "CAL") != 0 &&
         strcmp(name, "CA2") != 0;
}

// An alternate location may hold another kind of residue altogether.
static bool is_same_kind(const Group *group, const lilt_pdb_atom *atom) {
  return strcmp(atom->residue, group->first->residue) == 0;
}

// Numbers that overflow repeat, so another name, or the first atom elsewhere, also begins a residue.
static bool belongs(const lilt_pdb_model *model, const Group *group, const lilt_pdb_atom *atom) {
  const lilt_pdb_atom *first = group->first;
  if (compare_places(atom, first) != 0) return false;
  if (!is_same_kind(group, atom)) return atom->alternate && atom->alternate != first->alternate;
  return !group->backbone[CA] || atom->alternate != first->alternate ||
         strcmp(atom->name, first->name) != 0 || distance(model, atom, first) < FARTHEST_DUPLICATE;
}

static Group take_group(const lilt_pdb_model *model, const lilt_pdb_atom *first, const lilt_pdb_atom *end) {
  Group group = {.first = first, .end = first};
  for (; group.end < end && belongs(model, &group, group.end); group.end++) {
    int role = is_same_kind(&group, group.end) ? backbone_role(group.end) : -1;
    if (role >= 0 && !group.backbone[role]) group.backbone[role] = group.end;
  }
  return group;
}

static bool is_bonded(const lilt_pdb_model *model, const Group *before, const Group *after) {
  if (is_complete(before) && is_complete(after))
    return distance(model, before->backbone[C], after->backbone[N]) <= LONGEST_PEPTIDE_BOND;
  return distance(model, before->backbone[CA], after->backbone[CA]) <= LONGEST_CA_STEP;
}

// Archives write an amino acid of a chain as ATOM, but for selenomethionine, and a free one as HETATM.
static bool is_surely_protein(const Group *group) {
  const lilt_pdb_atom *atom = group->first;
  return atom->is_hetero ? strcmp(atom->residue, "MSE") == 0
                         : lilt_amino_acid(atom->residue) != LILT_OTHER_RESIDUE;
}

// Of the rows of bonded residues in a chain, one with nothing that is surely protein is a ligand if it comes
// after the protein's TER, or if it is one residue and not within the protein.
static void mark_ligands(const lilt_pdb_model *model, Group *groups, size_t count) {
  size_t first_sure = count, last_sure = 0;
  for (size_t i = 0; i < count; i++) {
    if (!is_surely_protein(&groups[i])) continue;
    if (first_sure == count) first_sure = i;
    last_sure = i;
  }
  for (size_t first = 0, end; first < count; first = end) {
    bool is_sure = is_surely_protein(&groups[first]);
    for (end = first + 1; end < count && is_bonded(model, &groups[end - 1], &groups[end]); end++)
      is_sure |= is_surely_protein(&groups[end]);
    uint32_t piece = groups[first].first->piece;
    bool follows = first_sure < count && piece > groups[last_sure].first->piece;
    bool is_within = first_sure < first && first < last_sure && piece == groups[first - 1].first->piece &&
                     piece == groups[first + 1].first->piece;
    bool is_ligand = !is_sure && (follows || (end == first + 1 && !is_within));
    for (size_t i = first; i < end; i++) groups[i].is_ligand = is_ligand;
  }
}

// Keeps those for which `test` holds, and gives their number.
static size_t keep(Group *groups, size_t count, bool (*test)(const Group *)) {
  size_t kept = 0;
  for (size_t i = 0; i < count; i++)
    if (test(&groups[i])) groups[kept++] = groups[i];
  return kept;
}

static bool is_in_protein(const Group *group) { return !group->is_ligand; }

// The atoms are those of one chain.
static size_t find_residues(const lilt_pdb_model *model, const lilt_pdb_atom *first, const lilt_pdb_atom *end,
                            Group *groups) {
  uint32_t chain_start = first->index;
  for (const lilt_pdb_atom *atom = first; atom < end; atom++)
    if (atom->index < chain_start) chain_start = atom->index;
  size_t count = 0, complete = 0;
  for (const lilt_pdb_atom *atom = first; atom < end;) {
    Group group = take_group(model, atom, end);
    group.chain_start = chain_start;
    complete += is_complete(&group);
    if (is_complete(&group) || has_alpha_carbon(&group)) groups[count++] = group;
    atom = group.end;
  }
  bool is_ca_trace = 2 * complete < count;
  if (!is_ca_trace) count = keep(groups, count, is_complete);
  qsort(groups, count, sizeof *groups, compare_groups);
  mark_ligands(model, groups, count);
  return keep(groups, count, is_in_protein);
}

// Sorting brings together a residue whose atoms are listed apart, as added hydrogens and alternates can be.
static size_t find_groups(lilt_pdb_model *model, Group *groups) {
  qsort(model->atoms, model->count, sizeof *model->atoms, compare_atoms);
  size_t count = 0;
  const lilt_pdb_atom *limit = model->atoms + model->count;
  for (const lilt_pdb_atom *first = model->atoms, *end = first; first < limit; first = end) {
    while (end < limit && strcmp(end->chain, first->chain) == 0) end++;
    count += find_residues(model, first, end, groups + count);
  }
  qsort(groups, count, sizeof *groups, compare_groups);
  return count;
}

// The CA stands in for an N or a C that is missing.
static const lilt_pdb_atom *backbone_atom(const Group *group, size_t role) {
  return group->backbone[role] ? group->backbone[role] : group->backbone[CA];
}

static bool is_backbone_oxygen(const lilt_pdb_model *model, const Group *group, const lilt_pdb_atom *atom) {
  static const char *const certain[] = {"O", "OXT", "OT", "OT1", "OT2", "OC1", "OC2", "O'", "O''", NULL};
  // GROMOS's terminal pair, whose names a modified sidechain may have too.
  static const char *const possible[] = {"O1", "O2", NULL};
  return find_name(atom, certain) >= 0 || (find_name(atom, possible) >= 0 &&
                                           distance(model, atom, backbone_atom(group, C)) < LONGEST_CARBONYL);
}

static bool repeats(const lilt_pdb_atom *atom, const lilt_pdb_atom *const *taken, uint32_t count) {
  for (uint32_t k = 0; k < count; k++)
    if (strcmp(taken[k]->name, atom->name) == 0) return true;
  return false;
}

// Lists the residue's atoms at `*next`, and moves past them.
static bool list_atoms(const lilt_pdb_model *model, const Group *group, lilt_residue *residue,
                       uint32_t **next, lilt_error *error) {
  for (size_t k = 0; k < BACKBONE_ATOMS; k++) *(*next)++ = backbone_atom(group, k)->index;
  const lilt_pdb_atom *taken[LILT_MAX_SIDECHAIN];
  uint32_t count = 0;
  for (const lilt_pdb_atom *atom = group->first; atom < group->end; atom++) {
    if (atom->element == 'H' || !is_same_kind(group, atom) || backbone_role(atom) >= 0 ||
        is_backbone_oxygen(model, group, atom) || repeats(atom, taken, count))
      continue;
    if (count == LILT_MAX_SIDECHAIN)
      return LILT_FAIL(error, "the sidechain of %s %s has more than %d atoms", atom->residue, atom->number,
                       LILT_MAX_SIDECHAIN);
    taken[count++] = atom;
    *(*next)++ = atom->index;
  }
  residue->sidechain_count = count;
  return true;
}

static bool is_gap(const lilt_pdb_model *model, const Group *before, const Group *after) {
  return before->chain_start == after->chain_start &&
         (before->first->piece != after->first->piece || !is_bonded(model, before, after));
}

lilt_structure *lilt_pdb_assemble(lilt_pdb_model *model, lilt_error *error) {
  size_t alpha_carbons = 0;
  for (size_t i = 0; i < model->count; i++) alpha_carbons += backbone_role(&model->atoms[i]) == CA;
  Group *groups = lilt_allocate(alpha_carbons, sizeof *groups, error);
  size_t count = groups ? find_groups(model, groups) : 0;
  lilt_residue *residues = lilt_allocate(count, sizeof *residues, error);
  uint32_t *atoms = lilt_allocate(model->count + 2 * count, sizeof *atoms, error), *next = atoms;
  char *elements = lilt_allocate(model->count, 1, error);
  bool ok = groups && residues && atoms && elements;
  for (size_t i = 0; ok && i < model->count; i++) elements[model->atoms[i].index] = model->atoms[i].element;
  for (size_t i = 0; ok && i < count; i++) {
    const lilt_pdb_atom *first = groups[i].first;
    memcpy(residues[i].chain, first->chain, sizeof first->chain);
    memcpy(residues[i].name, first->residue, sizeof first->residue);
    residues[i].after_gap = i > 0 && is_gap(model, &groups[i - 1], &groups[i]);
    ok = list_atoms(model, &groups[i], &residues[i], &next, error);
  }
  lilt_structure_def def = {residues, count, model->count, model->positions, elements, atoms};
  lilt_structure *structure = ok ? lilt_structure_new(&def, error) : NULL;
  void *blocks[] = {groups, residues, atoms, elements};
  for (size_t i = 0; i < LILT_COUNT(blocks); i++) lilt_free(blocks[i]);
  return structure;
}
