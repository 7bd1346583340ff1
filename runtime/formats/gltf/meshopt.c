// Buffer views that are packed with meshopt.
#include "loader.h"

enum { LARGEST_STRIDE = 256 };

const json_t *gltf_meshopt(const json_t *object) {
  const json_t *packing = gltf_extension(object, "EXT_meshopt_compression");
  return packing ? packing : gltf_extension(object, "KHR_meshopt_compression");
}

static bool fits(lilt_meshopt_layout layout) {
  size_t stride = layout.stride;
  if (layout.mode == LILT_MESHOPT_TRIANGLES && layout.count % 3 != 0) return false;
  if (layout.mode != LILT_MESHOPT_ATTRIBUTES)
    return layout.filter == LILT_MESHOPT_NONE && (stride == 2 || stride == 4);
  if (layout.filter == LILT_MESHOPT_OCTAHEDRAL) return stride == 4 || stride == 8;
  if (layout.filter == LILT_MESHOPT_QUATERNION) return stride == 8;
  return stride > 0 && stride % 4 == 0 && stride <= LARGEST_STRIDE;
}

static bool read_layout(gltf_loader *loader, const json_t *packing, lilt_meshopt_layout *layout) {
  static const char *const MODES[] = {"ATTRIBUTES", "TRIANGLES", "INDICES", NULL};
  static const char *const FILTERS[] = {"NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL", NULL};
  int mode = 0, filter = 0;
  if (!gltf_require(loader, packing, "mode") || !gltf_choice(loader, packing, "mode", MODES, &mode) ||
      !gltf_choice(loader, packing, "filter", FILTERS, &filter) || !gltf_require(loader, packing, "count") ||
      !gltf_size(loader, packing, "count", &layout->count) || !gltf_require(loader, packing, "byteStride") ||
      !gltf_size(loader, packing, "byteStride", &layout->stride))
    return false;
  layout->mode = (lilt_meshopt_mode)mode;
  layout->filter = (lilt_meshopt_filter)filter;
  return fits(*layout) ||
         GLTF_FAIL(loader, "meshopt's mode %s with the filter %s cannot have %zu elements of %zu bytes",
                   MODES[mode], FILTERS[filter], layout->count, layout->stride);
}

bool gltf_unpack_meshopt(gltf_loader *loader, const json_t *packing, gltf_resource *view) {
  lilt_meshopt_layout layout = {0};
  lilt_bytes packed;
  if (!read_layout(loader, packing, &layout) || !gltf_slice(loader, packing, &packed)) return false;
  void *block = gltf_allocate(loader, layout.count, layout.stride);
  if (!block) return false;
  if (!loader->codecs->decode_meshopt(packed.data, packed.size, layout, block)) {
    lilt_free(block);
    return GLTF_FAIL(loader, "its meshopt data are damaged, or too new for this libmeshoptimizer");
  }
  *view = (gltf_resource){{block, layout.count * layout.stride}, block};
  return true;
}
