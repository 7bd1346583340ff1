#include "os/os.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#define st_mtim st_mtimespec
#endif

_Static_assert(PATH_MAX <= LILT_OS_PATH_BYTES, "realpath writes up to PATH_MAX bytes");

// A program can set the modification time back, but not the change time; some file systems lack the latter.
static uint64_t stamp_of(const struct stat *file) {
  uint64_t parts[] = {file->st_dev,          file->st_ino,         file->st_size,        file->st_ctim.tv_sec,
                      file->st_ctim.tv_nsec, file->st_mtim.tv_sec, file->st_mtim.tv_nsec};
  uint64_t stamp = 0;
  for (size_t i = 0; i < LILT_COUNT(parts); i++) stamp = (stamp ^ parts[i]) * 0x9e3779b97f4a7c15U;
  return stamp;
}

bool lilt_os_examine(const char *path, lilt_os_file_status *status) {
  *status = (lilt_os_file_status){0};
  struct stat file;
  if (stat(path, &file) != 0) return false;
  *status = (lilt_os_file_status){.is_regular = S_ISREG(file.st_mode),
                                  .is_folder = S_ISDIR(file.st_mode),
                                  .size = (uint64_t)file.st_size,
                                  .device = (uint64_t)file.st_dev,
                                  .inode = file.st_ino,
                                  .stamp = stamp_of(&file)};
  return true;
}

bool lilt_os_is_link(const char *path) {
  struct stat file;
  return lstat(path, &file) == 0 && S_ISLNK(file.st_mode);
}

bool lilt_os_is_readable(const char *path) { return access(path, R_OK) == 0; }

bool lilt_os_real_path(const char *path, char real[LILT_OS_PATH_BYTES]) {
  return realpath(path, real) != NULL;
}

bool lilt_os_make_folder(const char *path) { return mkdir(path, 0777) == 0 || errno == EEXIST; }

int lilt_os_open(const char *path) { return open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC); }

bool lilt_os_read_at(int file, uint64_t offset, void *out, size_t *count) {
  for (size_t done = 0; done < *count;) {
    ssize_t got = pread(file, (char *)out + done, *count - done, (off_t)(offset + done));
    if (got < 0 && errno != EINTR) return false;
    if (got == 0) *count = done;
    if (got > 0) done += (size_t)got;
  }
  return true;
}

void lilt_os_close(int file) { close(file); }
