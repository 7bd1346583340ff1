// The backbone: short cylinders along a spline through the CAs, with a ball to close each joint.
#include "molecule.h"

#include <cglm/cglm.h>

// Residues that are bonded in a row, and the chain that they are in.
typedef struct Strand {
  const lilt_buffer *backbone;
  ptrdiff_t first, last, chain_first, chain_last;
} Strand;

static void add_ca(const Strand *strand, ptrdiff_t residue, float weight, vec3 sum) {
  vec3 ca = {0};
  lilt_molecule_read(strand->backbone, 3 * (size_t)lilt_clamp(residue, strand->first, strand->last) + 1, ca);
  glm_vec3_muladds(ca, weight, sum);
}

// Close to a natural spline's tangent, which keeps a helix round where Catmull-Rom's would square it.
static void add_tangent(const Strand *strand, ptrdiff_t residue, float weight, vec3 sum) {
  static const float taps[] = {0.15F, -0.8F, 0, 0.8F, -0.15F};
  for (int k = 0; k < 5; k++) add_ca(strand, residue + k - 2, weight * taps[k], sum);
}

static void find_point(const Strand *strand, ptrdiff_t residue, float t, vec3 out) {
  float u = 1 - t;
  glm_vec3_zero(out);
  add_ca(strand, residue, u * u * (1 + 2 * t), out);
  add_ca(strand, residue + 1, t * t * (1 + 2 * u), out);
  add_tangent(strand, residue, t * u * u, out);
  add_tangent(strand, residue + 1, -t * t * u, out);
}

static void find_color(const lilt_buffer *ramp, const Strand *strand, double residue, vec3 out) {
  double share = (residue - strand->chain_first) / fmax(strand->chain_last - strand->chain_first, 1);
  double place = lilt_clamp(share, 0, 1) * (ramp->count - 1);
  vec3 before = {0}, after = {0};
  lilt_molecule_read(ramp, (size_t)place, before);
  lilt_molecule_read(ramp, (size_t)ceil(place), after);
  glm_vec3_lerp(before, after, place - floor(place), out);
}

static void add_strand(lilt_molecule *molecule, const Strand *strand) {
  const lilt_molecule_style *style = &molecule->style;
  vec3 former = {0}, joint, color;
  for (ptrdiff_t step = 0; step <= (strand->last - strand->first) * style->segments; step++) {
    ptrdiff_t residue = strand->first + step / style->segments;
    float t = (float)(step % style->segments) / style->segments;
    find_point(strand, residue, t, joint);
    find_color(style->ramp, strand, (double)residue + t, color);
    lilt_molecule_ball(molecule, joint, style->tube_radius, color);
    if (step > 0) lilt_molecule_stick(molecule, former, joint, style->tube_radius, color);
    glm_vec3_copy(joint, former);
  }
}

void lilt_molecule_tubes(lilt_molecule *molecule, const lilt_entity *entity) {
  Strand strand = {entity->backbone, .last = -1, .chain_last = -1};
  while ((strand.first = ++strand.last) < (ptrdiff_t)lilt_entity_residue_count(entity)) {
    const lilt_sequence *sequence = entity->goal->sequence;
    if (strand.first > strand.chain_last) {
      strand.chain_first = strand.first;
      strand.chain_last = (ptrdiff_t)lilt_sequence_chain_end(sequence, strand.first) - 1;
    }
    while (strand.last < strand.chain_last && !sequence->residues[strand.last + 1].after_gap) strand.last++;
    add_strand(molecule, &strand);
  }
}
