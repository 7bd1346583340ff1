#include "os/os.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

bool lilt_os_stderr_is_terminal(void) { return isatty(STDERR_FILENO); }

FILE *lilt_os_take_stdout(void) {
  int descriptor = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (descriptor < 0) return NULL;
  FILE *stream = fdopen(descriptor, "w");
  if (!stream) {
    int cause = errno;
    close(descriptor);
    errno = cause;
    return NULL;
  }
  if (dup2(STDERR_FILENO, STDOUT_FILENO) < 0) close(STDOUT_FILENO);
  signal(SIGPIPE, SIG_IGN);
  return stream;
}
