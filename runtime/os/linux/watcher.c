#include "os/os.h"

#include <stdalign.h>
#include <sys/inotify.h>
#include <unistd.h>

enum { READING = IN_OPEN | IN_CLOSE_NOWRITE };

static int descriptor = -1;
// A read gives whole events only, and needs room for one with the longest name.
static alignas(struct inotify_event) char events[4096];
static ssize_t filled, consumed;

int lilt_os_watcher_add(const char *folder) {
  if (descriptor < 0) descriptor = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
  uint32_t mask = READING | IN_MODIFY | IN_CLOSE_WRITE | IN_MOVED_TO | IN_CREATE | IN_MOVE_SELF | IN_ONLYDIR;
  return descriptor < 0 ? -1 : inotify_add_watch(descriptor, folder, mask);
}

void lilt_os_watcher_remove(int watch) { inotify_rm_watch(descriptor, watch); }

static lilt_os_change change_of(uint32_t mask) {
  if (mask & IN_OPEN) return LILT_OS_OPENED;
  if (mask & IN_MODIFY) return LILT_OS_MODIFIED;
  if (mask & IN_CLOSE_NOWRITE) return LILT_OS_CLOSED;
  return LILT_OS_SAVED;
}

const char *lilt_os_watcher_next(lilt_os_change *change) {
  while (descriptor >= 0) {
    if (consumed >= filled) {
      consumed = 0;
      filled = read(descriptor, events, sizeof events);
      if (filled <= 0) break;
    }
    const struct inotify_event *event = (const void *)(events + consumed);
    consumed += (ssize_t)(sizeof *event + event->len);
    // Listing a folder changes nothing.
    if (event->mask & IN_ISDIR && event->mask & READING) continue;
    *change = change_of(event->mask);
    // With no name: the queue has overflowed, or a watched folder was moved, removed or unmounted.
    if (event->len == 0 || event->mask & IN_ISDIR) return "";
    // A new file's writing will be told. A new link has none, and is left to its stamp.
    if (!(event->mask & IN_CREATE)) return event->name;
  }
  return NULL;
}
