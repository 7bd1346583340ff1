// Threads last for one loop. That costs a hundredth of the least work that is shared, and leaves nothing
// behind for a fork or an unload to trip over.
#include "threads.h"

#include "os/os.h"

#include <stdatomic.h>
#include <stdlib.h>

// A thread pays once its share has left the caches; memory is the limit long before MOST_THREADS.
enum { FLOATS_PER_THREAD = 3000000, BLOCK = 1 << 16, MOST_THREADS = LILT_OS_MOST_THREADS };

static _Atomic int allowed;
static lilt_job_system *job_system;
static void *job_system_context;

void lilt_set_job_system(lilt_job_system *system, void *context) {
  job_system = system;
  job_system_context = context;
}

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
  allowed = (int)lilt_clamp((double)(count > 0 ? count : lilt_os_processor_count()), 1, MOST_THREADS);
  return allowed;
}

// Blocks begin at multiples of BLOCK, and are counted from the one that holds `first`.
typedef struct Loop {
  lilt_job *job;
  const void *context;
  size_t first, end, block_count;
  _Atomic size_t next_block;
} Loop;

static void do_block(void *shared, size_t index) {
  const Loop *loop = shared;
  assert(index < loop->block_count);
  size_t start = (loop->first / BLOCK + index) * BLOCK;
  loop->job(loop->context, start > loop->first ? start : loop->first,
            start + BLOCK < loop->end ? start + BLOCK : loop->end);
}

static void take_blocks(void *shared) {
  Loop *loop = shared;
  for (size_t index = loop->next_block++; index < loop->block_count; index = loop->next_block++)
    do_block(loop, index);
}

void lilt_parallel_for(lilt_job *job, const void *context, size_t first, size_t end, size_t floats) {
  size_t wanted = floats / FLOATS_PER_THREAD;
  if (wanted < 2) {
    job(context, first, end);
    return;
  }
  Loop loop = {job, context, first, end, (end + BLOCK - 1) / BLOCK - first / BLOCK, 0};
  if (job_system) {
    job_system(job_system_context, do_block, &loop, loop.block_count);
    return;
  }
  size_t most = (size_t)lilt_threads();
  lilt_os_run_on_threads(take_blocks, &loop, (int)(wanted < most ? wanted : most));
}
