// Tells by their first bytes the files that are given to the readers of molecules by mistake.
#ifndef LILT_SIGNATURES_H
#define LILT_SIGNATURES_H

#include "core/base.h"

enum { LILT_SIGNATURE_BYTES = 512 };

// Fails if it knows the file's kind, and says what that is and what to do. It looks at no more than
// LILT_SIGNATURE_BYTES.
bool lilt_refuse_known_kind(const char *bytes, size_t size, lilt_error *error);

#endif
