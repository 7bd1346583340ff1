// The tokens of CIF 1.1.
#ifndef LILT_CIF_TOKENS_H
#define LILT_CIF_TOKENS_H

#include "formats/pdb/reader.h"

typedef struct lilt_cif_cursor {
  const char *next, *end;
  size_t line; // from 1
  bool begins_line;
} lilt_cif_cursor;

typedef enum lilt_cif_kind {
  LILT_CIF_END,
  LILT_CIF_VALUE, // without its quotes; empty for `.` and `?`
  LILT_CIF_TAG,
  LILT_CIF_LOOP,
  LILT_CIF_KEYWORD,  // data_, save_, global_ or stop_
  LILT_CIF_OPEN_TEXT // a text field that the file ends in
} lilt_cif_kind;

typedef struct lilt_cif_token {
  lilt_cif_kind kind;
  lilt_pdb_line text;
  size_t line;
} lilt_cif_token;

lilt_cif_token lilt_cif_take(lilt_cif_cursor *cursor);

#endif
