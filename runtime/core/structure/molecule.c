#include "molecule.h"

#include <cglm/cglm.h>

// In ångströms: a little less than a bond between carbons, and what is too small to draw.
static const float FULL_BOND = 1.4F, SPECK = 1e-3F;

typedef struct Solid {
  float position[3], rotation[4], scale[3], color[4];
} Solid;

void lilt_molecule_read(const lilt_buffer *buffer, size_t index, float *out) {
  for (int c = 0; c < buffer->width; c++) out[c] = buffer->data[c * buffer->stride + index];
}

static void write_element(lilt_buffer *buffer, size_t index, const float *values, size_t width) {
  for (size_t c = 0; c < width; c++) buffer->data[c * buffer->stride + index] = values[c];
}

static void write_solid(lilt_molecule_solids *solids, size_t index, const Solid *solid) {
  if (index >= solids->positions->count) return;
  write_element(solids->positions, index, solid->position, LILT_COUNT(solid->position));
  write_element(solids->rotations, index, solid->rotation, LILT_COUNT(solid->rotation));
  write_element(solids->scales, index, solid->scale, LILT_COUNT(solid->scale));
  write_element(solids->colors, index, solid->color, LILT_COUNT(solid->color));
}

void lilt_molecule_ball(lilt_molecule *molecule, float center[3], float radius, const float color[3]) {
  if (!(radius > SPECK)) return;
  Solid ball = {{center[0], center[1], center[2]},
                {0, 0, 0, 1},
                {2 * radius, 2 * radius, 2 * radius},
                {color[0], color[1], color[2], 1}};
  write_solid(&molecule->balls, molecule->balls.count++, &ball);
}

void lilt_molecule_stick(lilt_molecule *molecule, float from[3], float to[3], float radius,
                         const float color[3]) {
  vec3 way;
  glm_vec3_sub(to, from, way);
  float length = glm_vec3_norm(way);
  if (!(radius > SPECK && length > SPECK)) return;
  // A cylinder is the same either way up, so its y axis never has to turn more than a quarter.
  glm_vec3_scale(way, (way[1] < 0 ? -1 : 1) / length, way);
  float norm = sqrtf(2 + 2 * way[1]);
  Solid stick = {.rotation = {way[2] / norm, 0, -way[0] / norm, norm / 2},
                 .scale = {2 * radius, length, 2 * radius},
                 .color = {color[0], color[1], color[2], 1}};
  glm_vec3_center(from, to, stick.position);
  write_solid(&molecule->sticks, molecule->sticks.count++, &stick);
}

typedef struct Atom {
  vec3 place;
  float paint[4]; // colour and radius
  float growth;   // from 0, at the CA, to 1
} Atom;

static Atom read_atom(const lilt_molecule *molecule, const lilt_buffer *positions, size_t index,
                      char element) {
  Atom atom = {.growth = 1};
  lilt_molecule_read(positions, index, atom.place);
  lilt_molecule_read(molecule->style.elements, (element >= 'A' && element <= 'Z' ? element : 'X') - 'A',
                     atom.paint);
  return atom;
}

// Each half has the colour of its atom.
static void add_bond(lilt_molecule *molecule, Atom *from, Atom *to) {
  float radius = molecule->style.stick_radius * fminf(from->growth, to->growth);
  if (glm_vec3_eqv(from->paint, to->paint)) {
    lilt_molecule_stick(molecule, from->place, to->place, radius, to->paint);
    return;
  }
  vec3 middle;
  glm_vec3_center(from->place, to->place, middle);
  lilt_molecule_stick(molecule, from->place, middle, radius, from->paint);
  lilt_molecule_stick(molecule, middle, to->place, radius, to->paint);
}

// Atoms shrink with the sidechain's longest bond, as the shorter ones also dip when a ring turns over. One
// that grows out of a finished sidechain goes by its own distance from the CA.
static void add_sidechain(lilt_molecule *molecule, const lilt_entity *entity, size_t residue) {
  lilt_sidechain sidechain = lilt_entity_sidechain(entity, residue);
  Atom atoms[LILT_BOND_TO_CA + 1], *ca = &atoms[LILT_BOND_TO_CA];
  *ca = read_atom(molecule, entity->backbone, 3 * residue + 1, 'C');
  float longest = 0;
  for (size_t k = 0; k < sidechain.count; k++) {
    lilt_atom atom = lilt_sidechain_atom(&sidechain, k);
    atoms[k] = read_atom(molecule, entity->sidechains, sidechain.first + k, atom.element);
    longest = fmaxf(longest, glm_vec3_distance(atoms[k].place, atoms[atom.bonds[0]].place));
  }
  for (size_t k = 0; k < sidechain.count; k++) {
    float reach = lilt_clamp(fminf(longest, glm_vec3_distance(atoms[k].place, ca->place)) / FULL_BOND, 0, 1);
    atoms[k].growth = reach * (2 - reach);
    lilt_molecule_ball(molecule, atoms[k].place, atoms[k].paint[3] * atoms[k].growth, atoms[k].paint);
    lilt_atom atom = lilt_sidechain_atom(&sidechain, k);
    for (size_t b = 0; b < LILT_COUNT(atom.bonds); b++)
      if (atom.bonds[b] != LILT_NO_BOND) add_bond(molecule, &atoms[atom.bonds[b]], &atoms[k]);
  }
}

static void park_the_rest(lilt_molecule_solids *solids, const lilt_entity *entity) {
  Solid nothing = {.rotation = {0, 0, 0, 1}};
  if (entity->backbone->count) lilt_molecule_read(entity->backbone, 1, nothing.position);
  for (size_t i = solids->count; i < solids->positions->count; i++) write_solid(solids, i, &nothing);
}

void lilt_molecule_fill(lilt_molecule *molecule, const lilt_entity *entity) {
  molecule->balls.count = molecule->sticks.count = 0;
  lilt_molecule_tubes(molecule, entity);
  for (size_t i = 0; molecule->style.sidechains && i < lilt_entity_residue_count(entity); i++)
    add_sidechain(molecule, entity, i);
  park_the_rest(&molecule->balls, entity);
  park_the_rest(&molecule->sticks, entity);
}
