// POSIX has no place for fonts. These are macOS's, where Homebrew puts them; Fontconfig finds any others.
#include "os/os.h"

#include <stdlib.h>

static bool find_under(const char *top, const char *name, char path[LILT_OS_PATH_BYTES]) {
  int size = snprintf(path, LILT_OS_PATH_BYTES, "%s/Library/Fonts/%s", top, name);
  return size < LILT_OS_PATH_BYTES && lilt_os_is_readable(path);
}

bool lilt_os_find_font(const char *name, char path[LILT_OS_PATH_BYTES]) {
  const char *home = getenv("HOME");
  return (home && find_under(home, name, path)) || find_under("", name, path);
}
