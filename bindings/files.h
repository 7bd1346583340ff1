// Files, for the readers of formats.
#ifndef LILT_FILES_H
#define LILT_FILES_H

#include "core/base.h"

enum { L_MAX_FILE_BYTES = 1 << 30 };

// Hears of each file that a reader asks for, whether or not it is there. NULL at first.
extern void (*l_file_listener)(const char *path);

// Returns why the file cannot be read, or NULL. Ask first, since a pipe or a device can block, or never end.
const char *l_measure_file(const char *path, uint64_t *size);
// Reads a regular file into a block for lilt_free, with a zero byte after its `size`. It never raises. The
// error names the file and the cause.
unsigned char *l_read_file(const char *path, size_t *size, lilt_error *error);
// The end of a path that is so long that it would crowd the cause out of a message.
const char *l_short_path(const char *path);

#endif
