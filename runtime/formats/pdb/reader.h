// What the readers of PDB and mmCIF share.
#ifndef LILT_PDB_READER_H
#define LILT_PDB_READER_H

#include "formats/pdb.h"

#include <string.h>

// Without its line break, and not ended by a zero byte.
typedef struct lilt_pdb_line {
  const char *chars;
  size_t length;
} lilt_pdb_line;

// Labels are trimmed, and a blank column is a zero byte.
typedef struct lilt_pdb_atom {
  char name[8], residue[8], segment[8], chain[LILT_LABEL_SIZE];
  char number[13]; // with the insertion code; only ever compared, so any way of counting will do
  char alternate;
  bool is_hetero;
  char element;   // 'H' for all that is no heavy atom, and 'X' for a symbol of two letters
  uint32_t index; // among the model's records
  uint32_t piece; // counts the TER records and changes of segment before it
} lilt_pdb_atom;

typedef struct lilt_pdb_model {
  lilt_pdb_atom *atoms;
  float *positions; // by `index`
  size_t count, atom_capacity, position_capacity;
} lilt_pdb_model;

typedef struct lilt_pdb_reader {
  lilt_pdb *pdb;
  lilt_pdb_model model; // the one being read
  uint32_t piece;
} lilt_pdb_reader;

// Unlike toupper, the same in every locale.
static inline char lilt_pdb_upper(char c) { return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c); }

static inline char lilt_pdb_printable(char c) { return (char)(c >= ' ' && c <= '~' ? c : '?'); }

// These two ignore case.
static inline bool lilt_pdb_begins(lilt_pdb_line text, const char *word) {
  for (size_t i = 0; word[i]; i++)
    if (i == text.length || lilt_pdb_upper(text.chars[i]) != lilt_pdb_upper(word[i])) return false;
  return true;
}

static inline bool lilt_pdb_is(lilt_pdb_line text, const char *word) {
  return text.length == strlen(word) && lilt_pdb_begins(text, word);
}

// From the symbol, or from the atom's name if that is none. Both are in upper case.
char lilt_pdb_element(const char *symbol, const char *name);
// Sets the atom's `index` and `piece`.
bool lilt_pdb_add_atom(lilt_pdb_reader *reader, lilt_pdb_atom atom, const float position[3],
                       lilt_error *error);
// Does nothing if the model has no atoms.
bool lilt_pdb_finish_model(lilt_pdb_reader *reader, lilt_error *error);
// Gives the reader at least one model, or fails.
bool lilt_cif_read(lilt_pdb_reader *reader, lilt_pdb_line text, lilt_error *error);
// An ATOM or HETATM record. It leaves `index` and `piece` alone.
bool lilt_pdb_read_atom(lilt_pdb_line line, lilt_pdb_atom *atom, float position[3], lilt_error *error);
// Reorders the model's atoms.
lilt_structure *lilt_pdb_assemble(lilt_pdb_model *model, lilt_error *error);

#endif
