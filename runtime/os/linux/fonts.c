#include "os/os.h"

// Where Debian, Fedora, Arch and Alpine put them.
static const char *const folders[] = {
    "opentype/inter",
    "truetype/jetbrains-mono",
    "truetype/dejavu",
    "rsms-inter-fonts",
    "jetbrains-mono-fonts",
    "dejavu-sans-fonts",
    "dejavu-sans-mono-fonts",
    "inter",
    "TTF",
    "jetbrains-mono",
    "dejavu",
};

bool lilt_os_find_font(const char *name, char path[LILT_OS_PATH_BYTES]) {
  for (size_t i = 0; i < LILT_COUNT(folders); i++) {
    snprintf(path, LILT_OS_PATH_BYTES, "/usr/share/fonts/%s/%s", folders[i], name);
    if (lilt_os_is_readable(path)) return true;
  }
  return false;
}
