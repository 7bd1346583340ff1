// Threads last for one loop. That costs a hundredth of the least work that is shared, and leaves nothing
// behind for a fork or an unload to trip over.
#include "threads.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

// A thread pays once its share has left the caches; memory is the limit long before MOST_THREADS.
enum { FLOATS_PER_THREAD = 3000000, BLOCK = 1 << 16, MOST_THREADS = 8 };

static _Atomic int allowed;

bool lilt_set_threads(int count, lilt_error *error) {
  if (count < 1 || count > MOST_THREADS)
    return LILT_FAIL(error, "threads must be from 1 to %d, not %d", MOST_THREADS, count);
  allowed = count;
  return true;
}

int lilt_threads(void) {
  if (allowed) return allowed;
  const char *wanted = getenv("LILT_THREADS");
  long count = wanted ? strtol(wanted, NULL, 10) : 0;
  allowed = (int)lilt_clamp((double)(count > 0 ? count : sysconf(_SC_NPROCESSORS_ONLN)), 1, MOST_THREADS);
  return allowed;
}

typedef struct Loop {
  lilt_job *job;
  const void *context;
  size_t first, end;
  _Atomic size_t next_block;
} Loop;

static void *take_blocks(void *shared) {
  Loop *loop = shared;
  for (size_t start; (start = BLOCK * loop->next_block++) < loop->end;)
    loop->job(loop->context, start > loop->first ? start : loop->first,
              start + BLOCK < loop->end ? start + BLOCK : loop->end);
  return NULL;
}

void lilt_parallel_for(lilt_job *job, const void *context, size_t first, size_t end, size_t floats) {
  size_t wanted = floats / FLOATS_PER_THREAD, started = 0;
  if (wanted < 2) {
    job(context, first, end);
    return;
  }
  Loop loop = {job, context, first, end, first / BLOCK};
  pthread_t helpers[MOST_THREADS];
  // Signals belong to the caller's thread.
  sigset_t all, former;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &former);
  while (started + 1 < wanted && (int)started + 1 < lilt_threads() &&
         pthread_create(&helpers[started], NULL, take_blocks, &loop) == 0)
    started++;
  pthread_sigmask(SIG_SETMASK, &former, NULL);
  take_blocks(&loop);
  while (started > 0) pthread_join(helpers[--started], NULL);
}
