// Finds the plug-in, from the place of the module or program that this code is in.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for dladdr1
#include "core/base.h"
#include "formats/codecs.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Seen from the module, from a program in the build folder, and from an installed program.
static const char *const PLACES[] = {"codecs.so", "lua/lilt/codecs.so", "../share/lilt/codecs.so"};

static bool find_own_folder(char folder[PATH_MAX]) {
  Dl_info info;
  struct link_map *own = NULL;
  if (!dladdr1(PLACES, &info, (void **)&own, RTLD_DL_LINKMAP)) return false;
  if (!realpath(own->l_name[0] ? own->l_name : "/proc/self/exe", folder)) return false;
  *strrchr(folder, '/') = '\0';
  return true;
}

static const lilt_codecs *open_plugin(const char *path, lilt_error *error) {
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (!library) {
    lilt_set_error(error, "its plug-in does not load: %s", dlerror());
    return NULL;
  }
  const lilt_codecs *codecs = dlsym(library, "lilt_codecs_plugin");
  if (codecs && codecs->version == LILT_CODECS_VERSION) return codecs;
  dlclose(library);
  lilt_set_error(error, "its plug-in belongs to another version of lilt: %s", path);
  return NULL;
}

static const lilt_codecs *search(lilt_error *error) {
  char folder[PATH_MAX], path[PATH_MAX + 32];
  bool placed = find_own_folder(folder);
  for (size_t i = 0; placed && i < LILT_COUNT(PLACES); i++) {
    snprintf(path, sizeof path, "%s/%s", folder, PLACES[i]);
    if (access(path, F_OK) == 0) return open_plugin(path, error);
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
