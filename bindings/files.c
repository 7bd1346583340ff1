#include "files.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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
  struct stat status;
  if (stat(path, &status) != 0) return strerror(errno);
  if (!S_ISREG(status.st_mode))
    return S_ISDIR(status.st_mode) ? "it is a directory" : "it is not a regular file";
  *size = (uint64_t)status.st_size;
  return NULL;
}

int l_file_descriptor(const char *path) { return open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC); }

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
  int file = l_file_descriptor(path);
  if (file < 0) return LILT_FAIL(cause, "%s", strerror(errno));
  bool ok = true;
  for (size_t done = 0; ok && done < *size;) {
    ssize_t got = read(file, bytes + done, *size - done);
    if (got > 0) done += (size_t)got;
    if (got == 0) *size = done;
    if (got < 0 && errno != EINTR) ok = LILT_FAIL(cause, "%s", strerror(errno));
  }
  close(file);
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
