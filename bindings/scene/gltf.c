// lilt.gltf: gives the loader its files, and Lua the model.
#include "formats/gltf.h"
#include "files.h"
#include "node.h"
#include "os/os.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WARNINGS = 16, BUCKETS = 1024 };

typedef struct Loan {
  uint64_t device, inode;
  unsigned char *bytes;
  size_t size;
  size_t former; // in the same bucket
} Loan;

typedef struct Source {
  const char *path;
  Loan *loans;
  size_t loan_count, loan_capacity;
  size_t latest[BUCKETS]; // by inode; loans count from 1 here
  lilt_error warnings[MOST_WARNINGS];
  int warning_count;
} Source;

static const Loan *borrow(Source *source, const char *path, bool *repeated, lilt_error *error) {
  lilt_os_file_status status;
  bool exists = lilt_os_examine(path, &status);
  *repeated = true;
  size_t *latest = &source->latest[status.inode % BUCKETS];
  for (size_t i = exists && source->loans ? *latest : 0; i > 0; i = source->loans[i - 1].former) {
    const Loan *known = &source->loans[i - 1];
    if (known->inode == status.inode && known->device == status.device) return known;
  }
  *repeated = false;
  if (!lilt_reserve(&source->loans, &source->loan_capacity, source->loan_count + 1, sizeof(Loan), error))
    return NULL;
  Loan loan = {.device = status.device, .inode = status.inode, .former = *latest};
  loan.bytes = l_read_file(path, &loan.size, error);
  if (!loan.bytes) return NULL;
  source->loans[source->loan_count] = loan;
  *latest = ++source->loan_count;
  return &source->loans[*latest - 1];
}

static char *path_beside(const char *file, const char *relative, lilt_error *error) {
  const char *slash = strrchr(file, '/');
  size_t folder = slash ? (size_t)(slash + 1 - file) : 0, rest = strlen(relative) + 1;
  char *path = lilt_allocate(folder + rest, 1, error);
  if (!path) return NULL;
  memcpy(path, file, folder);
  memcpy(path + folder, relative, rest);
  return path;
}

// A linked model finds its files beside the link, or else beside the model itself.
static char *locate(const char *model, const char *relative, lilt_error *error) {
  char real[LILT_OS_PATH_BYTES], *path = path_beside(model, relative, error);
  lilt_os_file_status status;
  if (!path || !lilt_os_is_link(model) || lilt_os_examine(path, &status)) return path;
  if (!lilt_os_real_path(model, real)) return path;
  lilt_free(path);
  return path_beside(real, relative, error);
}

static bool read_beside(void *context, const char *relative, lilt_bytes *bytes, bool *repeated,
                        lilt_error *error) {
  Source *source = context;
  char *path = locate(source->path, relative, error);
  if (!path) return false;
  const Loan *loan = borrow(source, path, repeated, error);
  lilt_free(path);
  if (loan) *bytes = (lilt_bytes){loan->bytes, loan->size};
  return loan != NULL;
}

static void keep_warning(void *context, const char *message) {
  Source *source = context;
  for (int i = 0; i < source->warning_count; i++)
    if (strcmp(source->warnings[i].message, message) == 0) return;
  if (source->warning_count < MOST_WARNINGS)
    lilt_set_error(&source->warnings[source->warning_count++], "%s", message);
}

static void push_warnings(lua_State *L, const Source *source) {
  lua_createtable(L, source->warning_count, 0);
  for (int i = 0; i < source->warning_count; i++) {
    lua_pushfstring(L, "%s: %s", l_short_path(source->path), source->warnings[i].message);
    lua_rawseti(L, -2, i + 1);
  }
}

static int l_gltf_load(lua_State *L) {
  Source source = {.path = l_string(L, 1, "path")};
  void **model = l_new_model(L);
  lilt_error error;
  bool repeated;
  const Loan *file = borrow(&source, source.path, &repeated, &error);
  bool found = file != NULL;
  if (found)
    *model = lilt_gltf_load((lilt_bytes){file->bytes, file->size},
                            &(lilt_gltf_host){&source, read_beside, keep_warning, l_short_path(source.path)},
                            &error);
  size_t input_bytes = 0;
  for (size_t i = 0; i < source.loan_count; i++) {
    input_bytes += source.loans[i].size;
    lilt_free(source.loans[i].bytes);
  }
  lilt_free(source.loans);
  l_check(L, found, &error);
  if (!*model) l_fail(L, "%s: %s", l_short_path(source.path), error.message);
  l_finish_model(L);
  l_account(L, input_bytes);
  lua_getiuservalue(L, -1, MODEL_FIELDS);
  push_warnings(L, &source);
  lua_setfield(L, -2, "warnings");
  lua_pop(L, 1);
  return 1;
}

void l_open_gltf(lua_State *L) {
  static const luaL_Reg functions[] = {{"load", l_gltf_load}, {NULL, NULL}};
  luaL_newlib(L, functions);
  lua_setfield(L, -2, "gltf");
}
