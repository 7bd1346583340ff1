// Buffers, and the views into them.
#include "loader.h"

// Such a buffer is there for readers that lack meshopt. It need not have any data.
static bool is_fallback(gltf_loader *loader, const json_t *buffer, size_t index) {
  if (index > 0 && !json_object_get(buffer, "uri") && loader->codecs) return true;
  return json_is_true(json_object_get(gltf_meshopt(buffer), "fallback")) &&
         gltf_require_codecs(loader, "meshopt");
}

bool gltf_read_buffer(gltf_loader *loader, const json_t *item, size_t index, void *context) {
  (void)context;
  if (is_fallback(loader, item, index)) return true;
  gltf_resource *buffer = &loader->buffers[index];
  const char *uri = NULL;
  size_t length = 0;
  if (!gltf_require(loader, item, "byteLength") || !gltf_size(loader, item, "byteLength", &length) ||
      !gltf_string(loader, item, "uri", &uri) || (uri && !gltf_resolve(loader, uri, buffer)))
    return false;
  if (!uri) {
    if (index > 0 || !loader->binary.data)
      return GLTF_FAIL(loader, "'uri' is missing, and no binary chunk stands in for it");
    buffer->bytes = loader->binary;
  }
  if (buffer->bytes.size < length) {
    const char *source = uri && gltf_is_data_uri(uri) ? "the data URI" : uri;
    return GLTF_FAIL(loader, "%.100s is cut short: it has %zu of %zu bytes",
                     source ? source : "the binary chunk", buffer->bytes.size, length);
  }
  buffer->bytes.size = length;
  return true;
}

bool gltf_slice(gltf_loader *loader, const json_t *object, lilt_bytes *bytes) {
  size_t buffer = 0, offset = 0, length = 0;
  if (!gltf_require(loader, object, "buffer") ||
      !gltf_reference(loader, object, "buffer", "buffers", &buffer) ||
      !gltf_require(loader, object, "byteLength") || !gltf_size(loader, object, "byteLength", &length) ||
      !gltf_size(loader, object, "byteOffset", &offset))
    return false;
  lilt_bytes whole = loader->buffers[buffer].bytes;
  if (!whole.data) return GLTF_FAIL(loader, "buffers[%zu] has no data", buffer);
  if (offset + length > whole.size) return GLTF_FAIL(loader, "it runs past the end of buffers[%zu]", buffer);
  *bytes = (lilt_bytes){whole.data + offset, length};
  return true;
}

static bool read_view(gltf_loader *loader, size_t index, lilt_bytes *bytes, size_t *stride) {
  const json_t *view = gltf_item(loader, "bufferViews", index), *packing = gltf_meshopt(view);
  if (!gltf_size(loader, view, "byteStride", stride)) return false;
  // Without the plug-in, a file that requires it has been refused, and any other has plain data too.
  if (!packing || !gltf_require_codecs(loader, "meshopt")) return gltf_slice(loader, view, bytes);
  gltf_resource *unpacked = &loader->views[index];
  if (!unpacked->block && !gltf_unpack_meshopt(loader, packing, unpacked)) return false;
  *bytes = unpacked->bytes;
  return true;
}

bool gltf_view(gltf_loader *loader, const json_t *object, lilt_bytes *bytes, size_t *stride) {
  size_t index = 0;
  return gltf_require(loader, object, "bufferView") &&
         gltf_reference(loader, object, "bufferView", "bufferViews", &index) &&
         (read_view(loader, index, bytes, stride) || gltf_blame(loader, "bufferViews", index));
}
