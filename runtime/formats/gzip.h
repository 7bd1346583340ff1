// Unpacks gzip in memory.
#ifndef LILT_GZIP_H
#define LILT_GZIP_H

#include "core/base.h"

bool lilt_is_gzip(const char *bytes, size_t size);
// Gives all members in a row, in a block for lilt_free. It refuses to make more than 64 MiB plus 64 times
// `size`, or more than 1 GiB.
char *lilt_gzip_unpack(const char *bytes, size_t size, size_t *unpacked_size, lilt_error *error);

#endif
