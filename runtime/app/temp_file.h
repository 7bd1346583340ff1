// Files that are written beside their places, and then all put in place or all removed.
#ifndef LILT_TEMP_FILE_H
#define LILT_TEMP_FILE_H

#include "core/base.h"

// Makes an empty file that is to become `name`, and gives its absolute path, valid until it is kept or
// discarded. A symbolic link is written through. A `scratch` file is never put in place.
const char *lilt_temp_file_new(const char *name, bool scratch, lilt_error *error);
// Either way, no temporary file is left.
bool lilt_temp_files_keep(lilt_error *error);
void lilt_temp_files_discard(void);
// Removes the files and frees nothing, so that a signal handler may call it.
void lilt_temp_files_unlink(void);
// Explains why `name` cannot be written, and is false.
bool lilt_temp_file_refuse(const char *name, const char *cause, lilt_error *error);

#endif
