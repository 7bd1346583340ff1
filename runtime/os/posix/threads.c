#include "os/os.h"

#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

typedef struct Call {
  void (*work)(void *shared);
  void *shared;
} Call;

int lilt_os_processor_count(void) {
  long count = sysconf(_SC_NPROCESSORS_ONLN);
  return count > 1 ? (int)count : 1;
}

static void *run(void *argument) {
  const Call *call = argument;
  call->work(call->shared);
  return NULL;
}

void lilt_os_run_on_threads(void (*work)(void *shared), void *shared, int count) {
  assert(count <= LILT_OS_MOST_THREADS);
  Call call = {work, shared};
  pthread_t helpers[LILT_OS_MOST_THREADS];
  int started = 0;
  // Signals belong to the caller's thread.
  sigset_t all, former;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &former);
  for (; started + 1 < count; started++)
    if (pthread_create(&helpers[started], NULL, run, &call) != 0) break;
  pthread_sigmask(SIG_SETMASK, &former, NULL);
  work(shared);
  for (int i = 0; i < started; i++) pthread_join(helpers[i], NULL);
}
