// The Protein Data Bank's formats, PDB and mmCIF, plain or gzipped: bytes in, a structure for each model out.
#ifndef LILT_PDB_H
#define LILT_PDB_H

#include "core/base.h"

typedef struct lilt_pdb {
  lilt_structure **models;
  size_t count, capacity;
  size_t faulty_line; // after a failure: from 1, or 0 if no one line is to blame
} lilt_pdb;

// Gives at least one model, or none and the cause; naming the file is left to the caller.
bool lilt_pdb_load(lilt_pdb *pdb, const char *text, size_t size, lilt_error *error);
// Releases the models, of which any may have been taken and set to NULL.
void lilt_pdb_empty(lilt_pdb *pdb);

#endif
