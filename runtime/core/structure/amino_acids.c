#include "amino_acids.h"

#include <string.h>

// After each standard name come those of its charge states, and of its common modified forms.
static const char *const NAMES[LILT_OTHER_RESIDUE] = {"ALA",
                                                      "ARG ARN",
                                                      "ASN",
                                                      "ASP ASH",
                                                      "CYS CYX CYM CSO CME SEC",
                                                      "GLN",
                                                      "GLU GLH PCA",
                                                      "GLY",
                                                      "HIS HSD HSE HSP HID HIE HIP",
                                                      "ILE",
                                                      "LEU",
                                                      "LYS LYN LSN MLY KCX",
                                                      "MET MSE",
                                                      "PHE",
                                                      "PRO HYP",
                                                      "SER SEP",
                                                      "THR TPO",
                                                      "TRP",
                                                      "TYR PTR",
                                                      "VAL",
                                                      "UNK"};

enum { LETTERS = 3 };

static uint8_t find(const char *letters) {
  for (int kind = 0; kind < LILT_OTHER_RESIDUE; kind++)
    for (const char *name = NAMES[kind];; name += LETTERS + 1) {
      if (memcmp(name, letters, LETTERS) == 0) return (uint8_t)kind;
      if (name[LETTERS] == '\0') break;
    }
  return LILT_OTHER_RESIDUE;
}

// A fourth letter gives a state, as in HISE, or a terminus, as in NALA.
uint8_t lilt_amino_acid(const char *name) {
  size_t length = strlen(name);
  if (length != LETTERS && length != LETTERS + 1) return LILT_OTHER_RESIDUE;
  uint8_t kind = find(name);
  bool may_be_terminus = length > LETTERS && (name[0] == 'N' || name[0] == 'C');
  return kind == LILT_OTHER_RESIDUE && may_be_terminus ? find(name + 1) : kind;
}
