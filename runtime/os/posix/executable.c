// POSIX cannot be asked where a program is, so this repeats the search that started it.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): glibc hides dladdr
#include "os/os.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Empty in a shared library.
static char executable[LILT_OS_PATH_BYTES];

static bool is_program(const char *path) {
  lilt_os_file_status status;
  return lilt_os_examine(path, &status) && status.is_regular && access(path, X_OK) == 0;
}

static bool search_path(const char *name, char real[LILT_OS_PATH_BYTES]) {
  const char *folder = getenv("PATH");
  if (!folder) folder = "/usr/bin:/bin";
  for (;;) {
    int length = (int)strcspn(folder, ":");
    char path[LILT_OS_PATH_BYTES];
    // An empty entry stands for the current folder.
    int size = snprintf(path, sizeof path, "%.*s%s%s", length, folder, length > 0 ? "/" : "", name);
    if (size < LILT_OS_PATH_BYTES && is_program(path)) return lilt_os_real_path(path, real);
    if (folder[length] == '\0') return false;
    folder += length + 1;
  }
}

const char *lilt_os_find_executable(const char *invoked_as) {
  bool found = strchr(invoked_as, '/') ? lilt_os_real_path(invoked_as, executable)
                                       : search_path(invoked_as, executable);
  if (found) return executable;
  executable[0] = '\0';
  return NULL;
}

bool lilt_os_own_file(char path[LILT_OS_PATH_BYTES]) {
  if (executable[0]) return lilt_os_real_path(executable, path);
  Dl_info own;
  return dladdr(executable, &own) && lilt_os_real_path(own.dli_fname, path);
}
