// All that differs by system. posix/ has one file for each job; a file of the same name in the folder of the
// Makefile's SYSTEM takes its place. liblilt uses only the threads, which are all that windows/ has.
#ifndef LILT_OS_H
#define LILT_OS_H

#include "core/base.h"

// threads.c

enum { LILT_OS_MOST_THREADS = 8 };

// At least 1.
int lilt_os_processor_count(void);
// Calls `work` on up to `count` threads at once, the caller's among them, and returns when all have. If the
// system refuses a thread, there are fewer calls.
void lilt_os_run_on_threads(void (*work)(void *shared), void *shared, int count);

#endif
