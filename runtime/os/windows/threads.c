#include "os/os.h"

#define WIN32_LEAN_AND_MEAN
#include <assert.h>
#include <process.h>
#include <windows.h>

typedef struct Call {
  void (*work)(void *shared);
  void *shared;
} Call;

int lilt_os_processor_count(void) {
  SYSTEM_INFO system;
  GetSystemInfo(&system);
  return (int)system.dwNumberOfProcessors;
}

static unsigned __stdcall run(void *argument) {
  const Call *call = argument;
  call->work(call->shared);
  return 0;
}

void lilt_os_run_on_threads(void (*work)(void *shared), void *shared, int count) {
  assert(count <= LILT_OS_MOST_THREADS);
  Call call = {work, shared};
  HANDLE helpers[LILT_OS_MOST_THREADS];
  int started = 0;
  for (; started + 1 < count; started++) {
    // Unlike CreateThread, this prepares the C library for the thread.
    helpers[started] = (HANDLE)_beginthreadex(NULL, 0, run, &call, 0, NULL);
    if (!helpers[started]) break;
  }
  work(shared);
  for (int i = 0; i < started; i++) {
    WaitForSingleObject(helpers[i], INFINITE);
    CloseHandle(helpers[i]);
  }
}
