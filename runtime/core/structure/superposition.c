// The rigid motion that brings paired CAs closest, by Horn's quaternion method, which never mirrors.
#include "alignment.h"

#include <float.h>
#include <math.h>

enum { SWEEPS = 16 };

typedef struct Pairs {
  const lilt_buffer *moved, *fixed; // backbones
  const uint32_t *partners;         // by residue of `moved`
  size_t count;
} Pairs;

typedef struct Motion {
  double from[3], to[3], rotation[3][3];
} Motion;

static double ca(const lilt_buffer *backbone, size_t residue, int axis) {
  return lilt_buffer_plane(backbone, axis)[3 * residue + 1];
}

static void turn(double *a, double *b, double cosine, double sine) {
  double first = *a;
  *a = cosine * first - sine * *b;
  *b = sine * first + cosine * *b;
}

// Of a symmetric matrix's largest eigenvalue, by Jacobi's rotations. Of equal ones it takes the first.
static void find_eigenvector(double m[4][4], double out[4]) {
  double vectors[4][4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
  for (int sweep = 0; sweep < SWEEPS; sweep++)
    for (int p = 0; p < 3; p++)
      for (int q = p + 1; q < 4; q++) {
        if (m[p][q] == 0) continue;
        double spread = m[q][q] - m[p][p];
        double angle = spread == 0 ? LILT_PI / 4 : atan(2 * m[p][q] / spread) / 2;
        double cosine = cos(angle), sine = sin(angle);
        for (int k = 0; k < 4; k++) turn(&m[k][p], &m[k][q], cosine, sine);
        for (int k = 0; k < 4; k++) turn(&m[p][k], &m[q][k], cosine, sine);
        for (int k = 0; k < 4; k++) turn(&vectors[p][k], &vectors[q][k], cosine, sine);
      }
  int largest = 0;
  for (int k = 1; k < 4; k++)
    if (m[k][k] > m[largest][largest]) largest = k;
  for (int k = 0; k < 4; k++) out[k] = vectors[largest][k];
}

// `s` sums the products of each axis of the moved points with each axis of the fixed.
static void find_rotation(double s[3][3], double rotation[3][3]) {
  double trace = s[0][0] + s[1][1] + s[2][2], m[4][4] = {{trace}}, q[4];
  for (int a = 0; a < 3; a++) {
    int b = (a + 1) % 3, c = (a + 2) % 3;
    m[0][a + 1] = m[a + 1][0] = s[b][c] - s[c][b];
    m[a + 1][b + 1] = m[b + 1][a + 1] = s[a][b] + s[b][a];
    m[a + 1][a + 1] = 2 * s[a][a] - trace;
  }
  find_eigenvector(m, q);
  const double w = q[0], *v = q + 1;
  for (int a = 0; a < 3; a++) {
    int b = (a + 1) % 3, c = (a + 2) % 3;
    rotation[a][a] = 1 - 2 * (v[b] * v[b] + v[c] * v[c]);
    rotation[a][b] = 2 * (v[a] * v[b] - w * v[c]);
    rotation[b][a] = 2 * (v[a] * v[b] + w * v[c]);
  }
}

static Motion find_motion(Pairs pairs) {
  Motion motion = {0};
  size_t residues = pairs.moved->count / 3;
  for (size_t i = 0; i < residues; i++)
    for (int a = 0; pairs.partners[i] != LILT_UNPAIRED && a < 3; a++) {
      motion.from[a] += ca(pairs.moved, i, a) / (double)pairs.count;
      motion.to[a] += ca(pairs.fixed, pairs.partners[i], a) / (double)pairs.count;
    }
  double sums[3][3] = {{0}};
  for (size_t i = 0; i < residues; i++)
    for (int a = 0; pairs.partners[i] != LILT_UNPAIRED && a < 3; a++)
      for (int b = 0; b < 3; b++)
        sums[a][b] +=
            (ca(pairs.moved, i, a) - motion.from[a]) * (ca(pairs.fixed, pairs.partners[i], b) - motion.to[b]);
  find_rotation(sums, motion.rotation);
  return motion;
}

static double moved_coordinate(const Motion *motion, const lilt_buffer *points, size_t index, int axis) {
  double value = motion->to[axis];
  for (int b = 0; b < 3; b++)
    value += motion->rotation[axis][b] * (lilt_buffer_plane(points, b)[index] - motion->from[b]);
  return value;
}

static lilt_buffer *moved_copy(const lilt_buffer *points, const Motion *motion, lilt_error *error) {
  lilt_buffer *copy = lilt_buffer_new(points->count, 3, error);
  for (size_t i = 0; copy && i < points->count; i++)
    for (int a = 0; a < 3; a++) {
      double value = moved_coordinate(motion, points, i, a);
      if (fabs(value) > FLT_MAX) {
        lilt_set_error(error, "an atom would be too far out for a float");
        lilt_buffer_release(copy);
        return NULL;
      }
      lilt_buffer_plane(copy, a)[i] = (float)value;
    }
  return copy;
}

static Pairs pairs_of(const lilt_structure *moved, const lilt_structure *fixed, const uint32_t *partners) {
  Pairs pairs = {moved->backbone, fixed->backbone, partners, 0};
  for (size_t i = 0; i < moved->sequence->residue_count; i++) pairs.count += partners[i] != LILT_UNPAIRED;
  return pairs;
}

lilt_superposition lilt_measure_fit(const lilt_structure *moved, const lilt_structure *fixed,
                                    const uint32_t *partners) {
  Pairs pairs = pairs_of(moved, fixed, partners);
  if (pairs.count == 0) return (lilt_superposition){0};
  Motion motion = find_motion(pairs);
  double sum = 0;
  for (size_t i = 0; i < moved->sequence->residue_count; i++)
    for (int a = 0; partners[i] != LILT_UNPAIRED && a < 3; a++)
      sum += pow(moved_coordinate(&motion, pairs.moved, 3 * i + 1, a) - ca(pairs.fixed, partners[i], a), 2);
  return (lilt_superposition){pairs.count, sqrt(sum / (double)pairs.count)};
}

lilt_structure *lilt_superpose(const lilt_structure *moved, const lilt_structure *fixed,
                               const uint32_t *partners, lilt_error *error) {
  Pairs pairs = pairs_of(moved, fixed, partners);
  if (pairs.count == 0) {
    lilt_set_error(error, "no residues pair, as the two sequences are not alike");
    return NULL;
  }
  Motion motion = find_motion(pairs);
  return lilt_structure_of(moved->sequence, moved_copy(moved->backbone, &motion, error),
                           moved_copy(moved->sidechains, &motion, error), error);
}

lilt_structure *lilt_structure_aligned_to(const lilt_structure *structure, const lilt_structure *other,
                                          lilt_superposition *superposition, lilt_error *error) {
  uint32_t *partners = lilt_pair_by_sequence(other, structure, error);
  if (!partners) return NULL;
  lilt_structure *aligned = lilt_superpose(structure, other, partners, error);
  if (superposition) *superposition = lilt_measure_fit(structure, other, partners);
  lilt_free(partners);
  return aligned;
}
