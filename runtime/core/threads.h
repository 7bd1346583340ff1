// Shares a very long loop among processors.
#ifndef LILT_THREADS_H
#define LILT_THREADS_H

#include "base.h"

typedef void lilt_job(const void *context, size_t first, size_t end);

// Does the elements from `first` to before `end`, which hold `floats` numbers in all. How they are cut up
// does not depend on the number of threads, so neither does any result.
void lilt_parallel_for(lilt_job *job, const void *context, size_t first, size_t end, size_t floats);

#endif
