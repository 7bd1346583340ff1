// Turns glTF's seven modes, indexed or not, into lists of points, lines or triangles.
#include "loader.h"

enum { POINTS, LINES, LINE_LOOP, LINE_STRIP, TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN };

// Vertices that complete no shape are dropped, as OpenGL does.
static size_t list_length(size_t mode, size_t count) {
  switch (mode) {
  case POINTS: return count;
  case LINES: return count - count % 2;
  case LINE_LOOP: return count < 2 ? 0 : 2 * count;
  case LINE_STRIP: return 2 * (count - 1);
  case TRIANGLES: return count - count % 3;
  default: return count < 3 ? 0 : 3 * (count - 2);
  }
}

// Where in the file's `count` vertices the list's entry `at` comes from.
static size_t source_of(size_t mode, size_t count, size_t at) {
  size_t triangle = at / 3, corner = at % 3;
  switch (mode) {
  case LINE_LOOP:
  case LINE_STRIP: return (at + 1) / 2 % count;
  case TRIANGLE_STRIP: return triangle + (triangle % 2 && corner ? 3 - corner : corner);
  case TRIANGLE_FAN: return corner == 2 ? 0 : triangle + corner + 1;
  default: return at;
  }
}

// Primitives often share one array of vertices, of which each needs only a stretch.
static bool find_used(gltf_loader *loader, const double *order, size_t length, gltf_range *used) {
  size_t low = SIZE_MAX, high = 0;
  for (size_t i = 0; i < length; i++) {
    size_t index = (size_t)order[i];
    if (index < low) low = index;
    if (index > high) high = index;
  }
  if (high >= used->count)
    return GLTF_FAIL(loader, "an index is %zu, but there are only %zu vertices", high, used->count);
  *used = (gltf_range){low, high - low + 1};
  return true;
}

static bool make_list(gltf_loader *loader, size_t mode, const double *order, size_t length, size_t first,
                      lilt_primitive *primitive) {
  size_t count = list_length(mode, length);
  primitive->indices = gltf_allocate(loader, count, sizeof *primitive->indices);
  if (!primitive->indices) return false;
  for (size_t i = 0; i < count; i++) {
    size_t source = source_of(mode, length, i);
    primitive->indices[i] = (uint32_t)(order ? (size_t)order[source] - first : source);
  }
  primitive->index_count = count;
  primitive->topology = mode == POINTS ? LILT_POINTS : mode < TRIANGLES ? LILT_LINES : LILT_TRIANGLES;
  return true;
}

bool gltf_read_indices(gltf_loader *loader, const json_t *json, gltf_draco *draco, size_t count,
                       lilt_primitive *primitive, gltf_range *used) {
  size_t mode = TRIANGLES;
  if (!gltf_size(loader, json, "mode", &mode)) return false;
  if (mode > TRIANGLE_FAN) return GLTF_FAIL(loader, "'mode' cannot be %zu", mode);
  *used = (gltf_range){0, count};
  gltf_accessor accessor;
  if (draco->mesh.handle) {
    // Draco gives a list, even where a strip was packed.
    mode = TRIANGLES;
    if (draco->mesh.index_count == 0) return make_list(loader, mode, NULL, 0, 0, primitive);
    if (!gltf_draco_indices(loader, draco, &accessor)) return false;
  } else if (!json_object_get(json, "indices")) {
    return make_list(loader, mode, NULL, count, 0, primitive);
  } else if (!gltf_find_accessor(loader, json, "indices", GLTF_SCALAR, &accessor) ||
             !gltf_require_unsigned(loader, &accessor, "indices", sizeof *primitive->indices)) {
    return false;
  }
  double *order = gltf_unpack(loader, &accessor, (gltf_range){0, accessor.count});
  bool ok = order && find_used(loader, order, accessor.count, used) &&
            make_list(loader, mode, order, accessor.count, used->first, primitive);
  lilt_free(order);
  return ok;
}
