// The plug-in: Draco and meshoptimizer behind the C interface of codecs.h.
#include "formats/codecs.h"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

#include <cstdio>
#include <cstdlib>
#include <malloc.h>
#include <new>

// Draco allocates whatever a header asks for. It is linked statically, so that it gets the operators below,
// which count. plugin.map hides them from the rest of the process.
static thread_local ptrdiff_t held, most_held = PTRDIFF_MAX;

struct OutOfRoom : std::bad_alloc {};

void *operator new(size_t size) {
  if (held > most_held || size > size_t(most_held) - size_t(held)) throw OutOfRoom();
  void *block = malloc(size ? size : 1);
  if (!block) throw std::bad_alloc();
  held += ptrdiff_t(malloc_usable_size(block));
  return block;
}

void operator delete(void *block) noexcept {
  held -= ptrdiff_t(malloc_usable_size(block));
  free(block);
}

void operator delete(void *block, size_t) noexcept { operator delete(block); }

static bool fail(lilt_draco_mesh *mesh, const char *problem) {
  snprintf(mesh->problem, sizeof mesh->problem, "%s", problem);
  return false;
}

static bool decode_draco(const unsigned char *bytes, size_t size, lilt_draco_mesh *mesh) {
  draco::DecoderBuffer buffer;
  buffer.Init(reinterpret_cast<const char *>(bytes), size);
  auto result = draco::Decoder().DecodeMeshFromBuffer(&buffer);
  if (!result.ok()) return fail(mesh, result.status().error_msg());
  std::unique_ptr<draco::Mesh> decoded = std::move(result).value();
  mesh->vertex_count = decoded->num_points();
  mesh->index_count = 3 * size_t(decoded->num_faces());
  mesh->handle = decoded.release();
  return true;
}

static bool open_draco(const unsigned char *bytes, size_t size, size_t room, lilt_draco_mesh *mesh) {
  *mesh = {};
  held = 0;
  most_held = ptrdiff_t(std::min<size_t>(room, PTRDIFF_MAX));
  try {
    if (decode_draco(bytes, size, mesh)) mesh->size = size_t(held);
  } catch (const OutOfRoom &) {
    mesh->size = SIZE_MAX;
  } catch (const std::bad_alloc &) {
    fail(mesh, "not enough memory");
  } catch (const std::exception &exception) {
    fail(mesh, exception.what());
  }
  most_held = PTRDIFF_MAX;
  return mesh->handle != nullptr;
}

static const draco::Mesh &unwrap(const lilt_draco_mesh *mesh) {
  return *static_cast<const draco::Mesh *>(mesh->handle);
}

static void read_draco_indices(const lilt_draco_mesh *mesh, uint32_t *indices) {
  for (size_t i = 0; i < mesh->index_count; i++)
    indices[i] = unwrap(mesh).face(draco::FaceIndex(uint32_t(i / 3)))[i % 3].value();
}

static bool read_draco_attribute(const lilt_draco_mesh *mesh, size_t id, size_t width, float *values,
                                 bool *are_integers) {
  if (id > UINT32_MAX) return false;
  auto *attribute = const_cast<draco::PointAttribute *>(unwrap(mesh).GetAttributeByUniqueId(uint32_t(id)));
  if (!attribute || !attribute->buffer()) return false;
  if (!attribute->is_mapping_identity() && attribute->indices_map_size() < mesh->vertex_count) return false;
  *are_integers = draco::IsDataTypeIntegral(attribute->data_type());
  // The accessor has the say on this.
  attribute->set_normalized(false);
  size_t stored = attribute->buffer()->data_size() / size_t(std::max<int64_t>(attribute->byte_stride(), 1));
  for (uint32_t v = 0; v < mesh->vertex_count; v++) {
    draco::AttributeValueIndex index = attribute->mapped_index(draco::PointIndex(v));
    if (index.value() >= stored) return false;
    if (!attribute->ConvertValue(index, int8_t(width), values + v * width)) return false;
  }
  return true;
}

static void close_draco(lilt_draco_mesh *mesh) {
  delete static_cast<draco::Mesh *>(mesh->handle);
  mesh->handle = nullptr;
}

static bool decode_meshopt(const unsigned char *bytes, size_t size, lilt_meshopt_layout layout, void *out) {
  static const decltype(&meshopt_decodeVertexBuffer) modes[] = {
      meshopt_decodeVertexBuffer, meshopt_decodeIndexBuffer, meshopt_decodeIndexSequence};
  static const decltype(&meshopt_decodeFilterOct) filters[] = {
      nullptr, meshopt_decodeFilterOct, meshopt_decodeFilterQuat, meshopt_decodeFilterExp};
  if (modes[layout.mode](out, layout.count, layout.stride, bytes, size) != 0) return false;
  if (filters[layout.filter]) filters[layout.filter](out, layout.count, layout.stride);
  return true;
}

extern "C" const lilt_codecs lilt_codecs_plugin = {LILT_CODECS_VERSION,  open_draco,  read_draco_indices,
                                                   read_draco_attribute, close_draco, decode_meshopt};
