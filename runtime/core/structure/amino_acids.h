// The kinds of residue that a sequence tells apart.
#ifndef LILT_AMINO_ACIDS_H
#define LILT_AMINO_ACIDS_H

#include "core/base.h"

enum { LILT_OTHER_RESIDUE = 21, LILT_RESIDUE_KINDS };

// One of the twenty or UNK, from 0, or else LILT_OTHER_RESIDUE. It knows force fields' names too.
uint8_t lilt_amino_acid(const char *name);

#endif
