#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for dladdr1
#include "os/os.h"

#include <dlfcn.h>
#include <link.h>

static const char PROGRAM_LINK[] = "/proc/self/exe";

const char *lilt_os_find_executable(const char *invoked_as) {
  static char executable[LILT_OS_PATH_BYTES];
  bool found = lilt_os_real_path(PROGRAM_LINK, executable) || lilt_os_real_path(invoked_as, executable);
  return found ? executable : NULL;
}

bool lilt_os_own_file(char path[LILT_OS_PATH_BYTES]) {
  Dl_info info;
  struct link_map *own = NULL;
  if (!dladdr1(PROGRAM_LINK, &info, (void **)&own, RTLD_DL_LINKMAP)) return false;
  return lilt_os_real_path(own->l_name[0] ? own->l_name : PROGRAM_LINK, path);
}
