// POSIX tells of no change to a file. Every watch is refused, which makes the caller poll.
#include "os/os.h"

#include <errno.h>

int lilt_os_watcher_add(const char *folder) {
  (void)folder;
  errno = ENOSYS;
  return -1;
}

void lilt_os_watcher_remove(int watch) { (void)watch; }

const char *lilt_os_watcher_next(lilt_os_change *change) {
  (void)change;
  return NULL;
}
