// What the parts of the glTF loader share. Whatever returns false or NULL has filled in the loader's error.
#ifndef LILT_GLTF_LOADER_H
#define LILT_GLTF_LOADER_H

#include "formats/codecs.h"
#include "formats/gltf.h"

#include <jansson.h>

#define GLTF_FAIL(loader, ...) LILT_FAIL((loader)->error, __VA_ARGS__)
#define GLTF_NONE SIZE_MAX

typedef struct gltf_resource {
  lilt_bytes bytes;
  void *block; // to be freed, unless the bytes are borrowed
} gltf_resource;

typedef struct gltf_image {
  bool tried;
  lilt_image *image;
} gltf_image;

typedef struct gltf_loader {
  const lilt_gltf_host *host;
  lilt_error *error;
  json_t *root;
  lilt_bytes binary;              // a GLB's BIN chunk
  double allowance;               // bytes that may still be unpacked
  double excess_pixels;           // that WebP images have beyond what their size earns
  const lilt_codecs *codecs;      // NULL until they are needed
  gltf_resource *buffers, *views; // a view is here once it is unpacked
  gltf_image *images;
  lilt_mesh **meshes;
  lilt_model *model;
} gltf_loader;

// ---- json.c -----------------------------------------------------------------------------------------------

// Each checks a member of `object`, which may be NULL. If there is no such member, the result stays as it is.
bool gltf_member(gltf_loader *loader, const json_t *object, const char *key, json_type type, json_t **member);
bool gltf_string(gltf_loader *loader, const json_t *object, const char *key, const char **text);
bool gltf_boolean(gltf_loader *loader, const json_t *object, const char *key, bool *value);
bool gltf_size(gltf_loader *loader, const json_t *object, const char *key, size_t *value);
// Numbers are within the range of a float.
bool gltf_number(gltf_loader *loader, const json_t *object, const char *key, double *value);
bool gltf_numbers(gltf_loader *loader, const json_t *object, const char *key, double *values, size_t count);
// The position of a string among the NULL-ended `names`.
bool gltf_choice(gltf_loader *loader, const json_t *object, const char *key, const char *const *names,
                 int *choice);
// An index into the top-level array `list`.
bool gltf_reference(gltf_loader *loader, const json_t *object, const char *key, const char *list,
                    size_t *index);

bool gltf_require(gltf_loader *loader, const json_t *object, const char *key);
// Checks a value that is called `name` as an index into `list`, which has `count` items.
bool gltf_index(gltf_loader *loader, const json_t *value, const char *name, const char *list, size_t count,
                size_t *index);
size_t gltf_count(const gltf_loader *loader, const char *list);
json_t *gltf_item(const gltf_loader *loader, const char *list, size_t index);
// The item at an index that has not been checked yet, or NULL.
json_t *gltf_peek(const gltf_loader *loader, const char *list, const json_t *index);

typedef bool gltf_reader(gltf_loader *loader, const json_t *item, size_t index, void *context);
// Checks that a member of `object` is an array of objects, and gives each to `reader`, unless that is NULL.
bool gltf_each(gltf_loader *loader, const json_t *object, const char *key, gltf_reader *reader,
               void *context);
static inline const json_t *gltf_extension(const json_t *object, const char *name) {
  return json_object_get(json_object_get(object, "extensions"), name);
}
// Makes a warning of the error.
static inline void gltf_warn(gltf_loader *loader) {
  loader->host->warn(loader->host->context, loader->error->message);
}
// Puts "list[index]" before the error, and is false.
static inline bool gltf_blame(gltf_loader *loader, const char *list, size_t index) {
  lilt_error cause = *loader->error;
  return GLTF_FAIL(loader, "%s[%zu]: %s", list, index, cause.message);
}
// Likewise, but makes a warning of the error, and is true.
static inline bool gltf_forgo(gltf_loader *loader, const char *list, size_t index) {
  gltf_blame(loader, list, index);
  gltf_warn(loader);
  return true;
}

// ---- allowance.c ------------------------------------------------------------------------------------------

// A file can use its data any number of times, and can ask for zeros that it does not store. So input earns
// an allowance, from which everything is paid that is not done just once for a piece of the JSON.
void gltf_start_allowance(gltf_loader *loader);
void gltf_earn(gltf_loader *loader, size_t input_bytes);
bool gltf_spend(gltf_loader *loader, size_t count, size_t size);
// Spends and allocates.
void *gltf_allocate(gltf_loader *loader, size_t count, size_t size);

// ---- container.c, extensions.c, uri.c, buffers.c, meshopt.c------------------------------------------------

// Sets the loader's `root` and `binary`.
bool gltf_open(gltf_loader *loader, lilt_bytes file);
bool gltf_check_extensions(gltf_loader *loader);
// Sets the loader's `codecs`.
bool gltf_require_codecs(gltf_loader *loader, const char *codec);
// An unsigned little-endian integer of up to four bytes.
static inline uint32_t gltf_unsigned(const unsigned char *bytes, size_t size) {
  uint32_t value = 0;
  while (size--) value = value << 8 | bytes[size];
  return value;
}

bool gltf_is_data_uri(const char *uri);
// The resource's block is the caller's, also after a failure.
bool gltf_resolve(gltf_loader *loader, const char *uri, gltf_resource *resource);

gltf_reader gltf_read_buffer;
// The part of a buffer that `object` names.
bool gltf_slice(gltf_loader *loader, const json_t *object, lilt_bytes *bytes);
// The meshopt extension of a buffer or a view, or NULL.
const json_t *gltf_meshopt(const json_t *object);
bool gltf_unpack_meshopt(gltf_loader *loader, const json_t *packing, gltf_resource *view);
// The view that `object` names. `stride` stays as it is if the view has none.
bool gltf_view(gltf_loader *loader, const json_t *object, lilt_bytes *bytes, size_t *stride);

// ---- accessor.c -------------------------------------------------------------------------------------------

// Bits, for the types that a use allows.
enum { GLTF_SCALAR = 1, GLTF_VEC2 = 2, GLTF_VEC3 = 4, GLTF_VEC4 = 8, GLTF_MAT4 = 16 };

typedef struct gltf_component {
  size_t size;
  bool is_signed, is_float, normalized;
} gltf_component;

// Checked: all that it points to lies within the buffers.
typedef struct gltf_accessor {
  size_t index, count, width, stride;
  gltf_component component;
  const unsigned char *data; // NULL for zeros
  size_t sparse_count, sparse_index_size;
  const unsigned char *sparse_indices, *sparse_values;
} gltf_accessor;

// The elements from `first` on.
typedef struct gltf_range {
  size_t first, count;
} gltf_range;

// The accessor that a member of `object` names.
bool gltf_find_accessor(gltf_loader *loader, const json_t *object, const char *key, unsigned types,
                        gltf_accessor *accessor);
bool gltf_require_unsigned(gltf_loader *loader, const gltf_accessor *accessor, const char *key, size_t size);
// A new array of finite numbers.
double *gltf_unpack(gltf_loader *loader, const gltf_accessor *accessor, gltf_range range);
// Likewise, with each element filled up to `width` by ones.
float *gltf_unpack_floats(gltf_loader *loader, const gltf_accessor *accessor, gltf_range range, size_t width);

// ---- draco.c ----------------------------------------------------------------------------------------------

typedef struct gltf_draco {
  lilt_draco_mesh mesh; // has no handle if the primitive is plain
  json_t *ids;          // of its attributes, by name
  void **blocks;        // that accessors point into
  size_t block_count, block_capacity;
} gltf_draco;

// It must be closed, also after a failure.
bool gltf_open_draco(gltf_loader *loader, const json_t *primitive, gltf_draco *draco);
void gltf_close_draco(gltf_loader *loader, gltf_draco *draco);
bool gltf_draco_indices(gltf_loader *loader, gltf_draco *draco, gltf_accessor *accessor);
// Points an attribute's accessor at the decoded data, if that attribute is packed.
bool gltf_draco_attribute(gltf_loader *loader, gltf_draco *draco, const char *key, gltf_accessor *accessor);

// ---- The model --------------------------------------------------------------------------------------------

// Which texture coordinates a texture wants, and how KHR_texture_transform moves them.
typedef struct gltf_mapping {
  size_t set;
  double offset[2], rotation, scale[2];
} gltf_mapping;

// Leaves `image` as it is if the file's cannot be used.
bool gltf_share_image(gltf_loader *loader, size_t index, lilt_image **image);
bool gltf_read_material(gltf_loader *loader, const json_t *primitive, lilt_material *material,
                        gltf_mapping mappings[LILT_MAP_COUNT]);
// Makes a plain list of points, lines or triangles. `used` spans the vertices that it needs, of the `count`
// that there are, and the indices start from its first.
bool gltf_read_indices(gltf_loader *loader, const json_t *json, gltf_draco *draco, size_t count,
                       lilt_primitive *primitive, gltf_range *used);
gltf_reader gltf_read_mesh, gltf_read_node, gltf_read_animation;
bool gltf_read_instances(gltf_loader *loader, const json_t *json, size_t index);
size_t gltf_morph_count(const gltf_loader *loader, size_t node);
bool gltf_link_nodes(gltf_loader *loader);

#endif
