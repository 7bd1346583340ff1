#include "os/os.h"

#include <dlfcn.h>

void *lilt_os_plugin_open(const char *path, lilt_error *error) {
  void *plugin = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (!plugin) lilt_set_error(error, "its plug-in does not load: %s", dlerror());
  return plugin;
}

const void *lilt_os_plugin_symbol(void *plugin, const char *name) { return dlsym(plugin, name); }

void lilt_os_plugin_close(void *plugin) { dlclose(plugin); }
