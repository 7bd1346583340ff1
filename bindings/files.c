#include "files.h"

#include "os/os.h"

#include <errno.h>
#include <string.h>

enum { LONGEST_SHOWN = 160 };

void (*l_file_listener)(const char *path);

const char *l_short_path(const char *path) {
  size_t length = strlen(path);
  if (length <= LONGEST_SHOWN) return path;
  const char *tail = path + length - LONGEST_SHOWN, *slash = strchr(tail, '/');
  return slash ? slash + 1 : tail;
}

const char *l_measure_file(const char *path, uint64_t *size) {
  if (l_file_listener) l_file_listener(path);
  lilt_os_file_status status;
  if (!lilt_os_examine(path, &status)) return strerror(errno);
  if (!status.is_regular) return status.is_folder ? "it is a directory" : "it is not a regular file";
  *size = status.size;
  return NULL;
}

static bool measure(const char *path, size_t *size, lilt_error *cause) {
  uint64_t bytes = 0;
  const char *fault = l_measure_file(path, &bytes);
  if (fault) return LILT_FAIL(cause, "%s", fault);
  if (bytes > L_MAX_FILE_BYTES) return LILT_FAIL(cause, "it is larger than %d MiB", L_MAX_FILE_BYTES >> 20);
  *size = (size_t)bytes;
  return true;
}

// `size` shrinks if the file has.
static bool fill(const char *path, unsigned char *bytes, size_t *size, lilt_error *cause) {
  int file = lilt_os_open(path);
  if (file < 0) return LILT_FAIL(cause, "%s", strerror(errno));
  bool ok = lilt_os_read_at(file, 0, bytes, size) || LILT_FAIL(cause, "%s", strerror(errno));
  lilt_os_close(file);
  return ok;
}

unsigned char *l_read_file(const char *path, size_t *size, lilt_error *error) {
  lilt_error cause;
  unsigned char *bytes = measure(path, size, &cause) ? lilt_allocate(*size + 1, 1, &cause) : NULL;
  if (bytes && fill(path, bytes, size, &cause)) return bytes;
  lilt_free(bytes);
  lilt_set_error(error, "cannot read '%s': %s", l_short_path(path), cause.message);
  return NULL;
}
