// Smith and Waterman's local alignment, with Gotoh's affine gaps, in a band.
#include "alignment.h"

enum { MISMATCH_SCORE = -20, FEWEST_AT_AN_END = 4, IMPOSSIBLE = INT32_MIN / 2 };

// A cell's byte says where its best score comes from, and whether each kind of gap goes on from the last.
enum { START, PAIR, SKIP_OLD, SKIP_GOAL, SOURCE = 3, OLD_GAP_GOES_ON = 4, GOAL_GAP_GOES_ON = 8 };

typedef struct Cost {
  int32_t open, extend;
} Cost;

typedef struct Column {
  int32_t best, skipping_goal;
} Column;

typedef struct Matrix {
  lilt_alignment_side old, goal;
  lilt_band band;
  ptrdiff_t width;
  uint8_t *trace;
  Column *columns; // by old residue, from its range's first; they hold the row above
} Matrix;

// Of leaving out residues of the other side after this one. Where a chain is broken, some are missing.
static Cost gap_cost(const lilt_alignment_side *side, ptrdiff_t residue) {
  bool is_broken = residue + 1 < side->range.end && side->residues[residue + 1].after_gap;
  return is_broken ? (Cost){10, 1} : (Cost){110, 10};
}

static ptrdiff_t later(ptrdiff_t a, ptrdiff_t b) { return a > b ? a : b; }
static ptrdiff_t earlier(ptrdiff_t a, ptrdiff_t b) { return a < b ? a : b; }

static lilt_residue_range row_range(const Matrix *m, ptrdiff_t i) {
  ptrdiff_t middle = i + m->band.diagonal;
  return (lilt_residue_range){later(m->old.range.first, middle - m->band.reach),
                              earlier(m->old.range.end, middle + m->band.reach + 1)};
}

static uint8_t *row_trace(const Matrix *m, ptrdiff_t i) {
  return m->trace + (i - m->goal.range.first) * m->width;
}

// Gives whether the gap that is under way beats a new one.
static bool step_gap(int32_t *gap, int32_t best, Cost cost) {
  bool goes_on = *gap - cost.extend > best - cost.open;
  *gap = goes_on ? *gap - cost.extend : best - cost.open;
  return goes_on;
}

static void fill_row(const Matrix *m, ptrdiff_t i, lilt_alignment *out) {
  lilt_residue_range range = row_range(m, i);
  Column *column = m->columns + (range.first - m->old.range.first);
  uint8_t *trace = row_trace(m, i);
  Cost old_cost = gap_cost(&m->goal, i);
  int32_t diagonal = column > m->columns ? column[-1].best : 0, left = 0, skipping_old = IMPOSSIBLE;
  for (ptrdiff_t j = range.first; j < range.end; j++, column++) {
    int flags = step_gap(&skipping_old, left, old_cost) ? OLD_GAP_GOES_ON : 0;
    if (step_gap(&column->skipping_goal, column->best, gap_cost(&m->old, j))) flags |= GOAL_GAP_GOES_ON;
    int32_t paired = diagonal + (m->old.kinds[j] == m->goal.kinds[i] ? LILT_MATCH_SCORE : MISMATCH_SCORE);
    int32_t scores[] = {
        [START] = 0, [PAIR] = paired, [SKIP_OLD] = skipping_old, [SKIP_GOAL] = column->skipping_goal};
    int source = START;
    for (int other = PAIR; other <= SKIP_GOAL; other++)
      if (scores[other] > scores[source]) source = other;
    *trace++ = (uint8_t)(flags | source);
    diagonal = column->best;
    left = column->best = scores[source];
    if (left > out->score) *out = (lilt_alignment){.old.end = j + 1, .goal.end = i + 1, .score = left};
  }
}

static int cell_at(const Matrix *m, ptrdiff_t i, ptrdiff_t j) {
  lilt_residue_range range = row_range(m, i);
  if (i < m->goal.range.first || j < range.first || j >= range.end) return START;
  return row_trace(m, i)[j - range.first];
}

static void trace_back(const Matrix *m, uint32_t *partners, lilt_alignment *out) {
  ptrdiff_t i = out->goal.end - 1, j = out->old.end - 1;
  for (int move = cell_at(m, i, j) & SOURCE; move != START;) {
    int cell = cell_at(m, i, j);
    bool goes_on =
        (move == SKIP_OLD && cell & OLD_GAP_GOES_ON) || (move == SKIP_GOAL && cell & GOAL_GAP_GOES_ON);
    if (move == PAIR) {
      partners[i] = (uint32_t)j;
      out->goal.first = i;
    }
    i -= move != SKIP_OLD;
    j -= move != SKIP_GOAL;
    if (!goes_on) move = cell_at(m, i, j) & SOURCE;
  }
}

// Whether two pairs are neighbours in both chains, with a break between them in both or in neither.
static bool is_in_step(const Matrix *m, const uint32_t *partners, ptrdiff_t i) {
  return partners[i - 1] != LILT_UNPAIRED && partners[i] == partners[i - 1] + 1 &&
         m->goal.residues[i].after_gap == m->old.residues[partners[i]].after_gap;
}

// Gaps at a break are cheap, so an end may jump to a residue or two that match by chance. This unpairs them,
// going inwards by `step` from the pair at `end`, and gives the new end.
static ptrdiff_t trim(const Matrix *m, uint32_t *partners, ptrdiff_t end, ptrdiff_t other_end,
                      ptrdiff_t step) {
  int identical = 0;
  for (ptrdiff_t i = end; i != other_end; i += step) {
    if (partners[i] != LILT_UNPAIRED) identical += m->old.kinds[partners[i]] == m->goal.kinds[i];
    if (identical == FEWEST_AT_AN_END) break;
    if (partners[i + step] == LILT_UNPAIRED || is_in_step(m, partners, later(i, i + step))) continue;
    for (; end != i + step; end += step) partners[end] = LILT_UNPAIRED;
    identical = 0;
  }
  return end;
}

static void summarize(const Matrix *m, uint32_t *partners, lilt_alignment *out) {
  ptrdiff_t last = trim(m, partners, out->goal.end - 1, out->goal.first, -1);
  ptrdiff_t first = trim(m, partners, out->goal.first, last, 1);
  out->goal = (lilt_residue_range){first, last + 1};
  out->old = (lilt_residue_range){partners[first], (ptrdiff_t)partners[last] + 1};
  for (ptrdiff_t i = first; i <= last; i++) {
    if (partners[i] == LILT_UNPAIRED) continue;
    out->pairs++;
    out->identical += m->old.kinds[partners[i]] == m->goal.kinds[i];
  }
}

bool lilt_align_sequences(lilt_alignment_side old, lilt_alignment_side goal, lilt_band band,
                          uint32_t *partners, lilt_alignment *out, lilt_error *error) {
  goal.range.first = later(goal.range.first, old.range.first - band.diagonal - band.reach);
  goal.range.end = earlier(goal.range.end, old.range.end - band.diagonal + band.reach);
  ptrdiff_t rows = goal.range.end - goal.range.first, columns = old.range.end - old.range.first;
  assert(rows > 0 && columns > 0);
  Matrix m = {old, goal, band, earlier(2 * band.reach + 1, columns), NULL, NULL};
  m.trace = lilt_allocate((size_t)rows, (size_t)m.width, error);
  m.columns = lilt_allocate((size_t)columns, sizeof *m.columns, error);
  bool ok = m.trace && m.columns;
  *out = (lilt_alignment){0};
  for (ptrdiff_t i = goal.range.first; ok && i < goal.range.end; i++) fill_row(&m, i, out);
  if (out->score > 0) {
    trace_back(&m, partners, out);
    summarize(&m, partners, out);
  }
  out->cells = (size_t)(rows * m.width + columns);
  lilt_free(m.trace);
  lilt_free(m.columns);
  return ok;
}
