#include "os/os.h"

#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define TEMP_FILE_NAME "/.lilt-XXXXXX"

typedef struct temp_file {
  struct temp_file *next;
  mode_t mode;
  bool scratch;
  char *place; // in the same block, after `path`
  char path[];
} temp_file;

// Changed only while signals are held.
static temp_file *temp_files;

bool lilt_os_temp_file_refuse(const char *name, const char *cause, lilt_error *error) {
  return LILT_FAIL(error, "cannot write %.180s: %s", name, cause);
}

static mode_t usual_mode(void) {
  mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

// Each buffer holds PATH_MAX. Returns why not, or NULL.
static const char *locate(const char *name, char *place, char *folder, mode_t *mode) {
  if (!realpath(name, place) && snprintf(place, PATH_MAX, "%s", name) >= PATH_MAX)
    return strerror(ENAMETOOLONG);
  struct stat former;
  bool replaces = stat(place, &former) == 0;
  if (!replaces && errno != ENOENT) return strerror(errno);
  if (replaces && !S_ISREG(former.st_mode)) return "it is not a regular file";
  *mode = replaces ? former.st_mode & 0777 : usual_mode();
  char copy[PATH_MAX];
  snprintf(copy, sizeof copy, "%s", place);
  return realpath(dirname(copy), folder) ? NULL : strerror(errno);
}

static bool create(temp_file *fresh, const char *name, lilt_error *error) {
  int descriptor = mkstemp(fresh->path);
  if (descriptor < 0) return lilt_os_temp_file_refuse(name, strerror(errno), error);
  close(descriptor);
  fresh->next = temp_files;
  temp_files = fresh;
  return true;
}

const char *lilt_os_temp_file_new(const char *name, bool scratch, lilt_error *error) {
  char place[PATH_MAX], folder[PATH_MAX];
  mode_t mode = 0;
  const char *cause = locate(name, place, folder, &mode);
  if (cause) {
    lilt_os_temp_file_refuse(name, cause, error);
    return NULL;
  }
  size_t path_size = strlen(folder) + sizeof TEMP_FILE_NAME, place_size = strlen(place) + 1;
  temp_file *fresh = lilt_allocate(1, sizeof *fresh + path_size + place_size, error);
  if (!fresh) return NULL;
  fresh->mode = mode;
  fresh->scratch = scratch;
  fresh->place = memcpy(fresh->path + path_size, place, place_size);
  snprintf(fresh->path, path_size, "%s" TEMP_FILE_NAME, folder);
  lilt_os_signals_hold();
  bool created = create(fresh, name, error);
  lilt_os_signals_release();
  if (created) return fresh->path;
  lilt_free(fresh);
  return NULL;
}

static bool put_in_place(const temp_file *done, lilt_error *error) {
  chmod(done->path, done->mode);
  return rename(done->path, done->place) == 0 ||
         lilt_os_temp_file_refuse(done->place, strerror(errno), error);
}

static bool settle(bool keep, lilt_error *error) {
  lilt_os_signals_hold();
  while (temp_files) {
    temp_file *done = temp_files;
    temp_files = done->next;
    if (keep && !done->scratch) keep = put_in_place(done, error);
    if (!keep || done->scratch) unlink(done->path);
    lilt_free(done);
  }
  lilt_os_signals_release();
  return keep;
}

bool lilt_os_temp_files_keep(lilt_error *error) { return settle(true, error); }

void lilt_os_temp_files_discard(void) { settle(false, NULL); }

void lilt_os_temp_files_unlink(void) {
  for (const temp_file *each = temp_files; each; each = each->next) unlink(each->path);
}
