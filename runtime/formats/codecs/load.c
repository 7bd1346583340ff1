// Finds the plug-in, from the place of the module or program that this code is in.
#include "formats/codecs.h"
#include "os/os.h"

#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

// Seen from the module, from a program in the build folder, and from an installed program.
static const char *const PLACES[] = {"codecs.so", "lua/lilt/codecs.so", "../share/lilt/codecs.so"};

static const lilt_codecs *open_plugin(const char *path, lilt_error *error) {
  void *library = lilt_os_plugin_open(path, error);
  if (!library) return NULL;
  const lilt_codecs *codecs = lilt_os_plugin_symbol(library, "lilt_codecs_plugin");
  if (codecs && codecs->version == LILT_CODECS_VERSION) return codecs;
  lilt_os_plugin_close(library);
  lilt_set_error(error, "its plug-in belongs to another version of lilt: %s", path);
  return NULL;
}

static const lilt_codecs *search(lilt_error *error) {
  char folder[LILT_OS_PATH_BYTES], path[LILT_OS_PATH_BYTES + 32];
  bool placed = lilt_os_own_file(folder);
  if (placed) *strrchr(folder, '/') = '\0';
  for (size_t i = 0; placed && i < LILT_COUNT(PLACES); i++) {
    lilt_os_file_status status;
    snprintf(path, sizeof path, "%s/%s", folder, PLACES[i]);
    if (lilt_os_examine(path, &status)) return open_plugin(path, error);
  }
  lilt_set_error(error,
                 "the plug-in codecs.so is missing; install g++, libdraco-dev and libmeshoptimizer-dev, "
                 "and run 'make install' for lilt");
  return NULL;
}

const lilt_codecs *lilt_codecs_load(lilt_error *error) {
  static const lilt_codecs *_Atomic loaded;
  if (!loaded) loaded = search(error);
  return loaded;
}
