// A file that appears whole or not at all: a stream on a temporary file.
#ifndef LILT_OUTPUT_H
#define LILT_OUTPUT_H

#include "core/base.h"

#include <stdio.h>

typedef struct lilt_output {
  FILE *file;
  const char *name;
} lilt_output;

// `name` must outlive the output. If any of these fails, all temporary files are discarded.
bool lilt_output_open(lilt_output *output, const char *name, lilt_error *error);
// Leaves the file as a temporary file if it is `complete`; else reports errno.
bool lilt_output_set_aside(lilt_output *output, bool complete, lilt_error *error);

#endif
