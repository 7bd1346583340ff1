// What an entity shows, as instances of a sphere and of a cylinder: a tube, and ball-and-stick sidechains.
#ifndef LILT_MOLECULE_H
#define LILT_MOLECULE_H

#include "structure.h"

enum { LILT_MOLECULE_ELEMENTS = 26, LILT_MOLECULE_MOST_SEGMENTS = 32 };

// Radii are in ångströms.
typedef struct lilt_molecule_style {
  const lilt_buffer *ramp;     // width 3, not empty: colours from the start of a chain to its end
  const lilt_buffer *elements; // width 4: the colour and radius of each letter, from A to Z
  float tube_radius, stick_radius;
  int segments; // of the tube between two residues, from 1
  bool sidechains;
} lilt_molecule_style;

// Buffers of one length, with widths 3, 4, 3 and 4.
typedef struct lilt_molecule_solids {
  lilt_buffer *positions, *rotations, *scales, *colors;
  size_t count; // how many the molecule needs; those that do not fit are left out
} lilt_molecule_solids;

typedef struct lilt_molecule {
  lilt_molecule_style style;
  lilt_molecule_solids balls, sticks;
} lilt_molecule;

// Writes every element of the buffers. Those to spare are clear, have no size, and lie within the molecule.
void lilt_molecule_fill(lilt_molecule *molecule, const lilt_entity *entity);

// ---- For its own files ------------------------------------------------------------------------------------

void lilt_molecule_read(const lilt_buffer *buffer, size_t index, float *out);
void lilt_molecule_ball(lilt_molecule *molecule, float center[3], float radius, const float color[3]);
void lilt_molecule_stick(lilt_molecule *molecule, float from[3], float to[3], float radius,
                         const float color[3]);
void lilt_molecule_tubes(lilt_molecule *molecule, const lilt_entity *entity);

#endif
