#include "output.h"

#include "os/os.h"

#include <errno.h>
#include <string.h>

bool lilt_output_open(lilt_output *output, const char *name, lilt_error *error) {
  const char *path = lilt_os_temp_file_new(name, false, error);
  *output = (lilt_output){.file = path ? fopen(path, "wb") : NULL, .name = name};
  if (output->file) return true;
  if (path) lilt_os_temp_file_refuse(name, strerror(errno), error);
  lilt_os_temp_files_discard();
  return false;
}

bool lilt_output_set_aside(lilt_output *output, bool complete, lilt_error *error) {
  int cause = errno;
  if (fclose(output->file) == 0 && complete) return true;
  lilt_os_temp_file_refuse(output->name, strerror(complete ? errno : cause), error);
  lilt_os_temp_files_discard();
  return false;
}
