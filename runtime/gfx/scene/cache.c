#include "cache.h"

#include "gfx/decode.h"
#include "gfx/target.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

// What blinks is not uploaded again each time, unless much lies idle.
enum { MOST_IDLE_FRAMES = 120, MOST_IDLE_BYTES = 32 << 20 };

// Where the entry is, or belongs.
static size_t locate(const lilt_cache *cache, uint64_t id, size_t part) {
  size_t low = 0, high = cache->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    const lilt_cached *entry = &cache->entries[middle];
    if (entry->id < id || (entry->id == id && entry->part < part))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

// A new entry has no name yet.
static lilt_cached *claim(lilt_cache *cache, uint64_t id, size_t part, lilt_error *error) {
  if (!lilt_reserve(&cache->entries, &cache->capacity, cache->count + 1, sizeof *cache->entries, error))
    return NULL;
  size_t index = locate(cache, id, part);
  lilt_cached *entry = &cache->entries[index];
  if (index == cache->count || entry->id != id || entry->part != part) {
    memmove(entry + 1, entry, (cache->count++ - index) * sizeof *entry);
    *entry = (lilt_cached){.id = id, .part = part};
  }
  entry->idle_frames = 0;
  return entry;
}

static void release(lilt_cached *entry) {
  if (entry->part == SIZE_MAX)
    glDeleteTextures(1, &entry->name);
  else
    glDeleteBuffers(1, &entry->name);
  entry->name = 0;
}

static const lilt_cached *confirm(lilt_cached *entry, const char *what, lilt_error *error) {
  if (glGetError() != GL_OUT_OF_MEMORY) return entry;
  release(entry);
  lilt_set_error(error, "OpenGL has no room for %s", what);
  return NULL;
}

void lilt_primitive_layout(const lilt_primitive *primitive, size_t offsets[LILT_AT_END + 1]) {
  size_t floats[] = {3, primitive->normals ? 3 : 0, primitive->uvs[LILT_BASE_MAP] ? 2 : 0,
                     primitive->uvs[LILT_EMISSIVE_MAP] ? 2 : 0, primitive->colors ? 4 : 0};
  offsets[0] = 0;
  for (int i = 0; i < LILT_AT_INDICES; i++)
    offsets[i + 1] = offsets[i] + floats[i] * primitive->vertex_count * sizeof(float);
  offsets[LILT_AT_END] = offsets[LILT_AT_INDICES] + primitive->index_count * sizeof(uint32_t);
}

void lilt_points_center(const float *points, size_t count, float center[3]) {
  for (int c = 0; c < 3; c++) {
    float low = INFINITY, high = -INFINITY;
    for (size_t i = c; i < 3 * count; i += 3) {
      low = points[i] < low ? points[i] : low;
      high = points[i] > high ? points[i] : high;
    }
    center[c] = (low + high) / 2;
  }
}

const lilt_cached *lilt_cache_primitive(lilt_cache *cache, const lilt_mesh *mesh, size_t part,
                                        lilt_error *error) {
  lilt_cached *entry = claim(cache, mesh->id, part, error);
  if (!entry || entry->name) return entry;
  const lilt_primitive *source = &mesh->primitives[part];
  const void *arrays[] = {
      source->positions, source->normals, source->uvs[LILT_BASE_MAP], source->uvs[LILT_EMISSIVE_MAP],
      source->colors,    source->indices};
  size_t offsets[LILT_AT_END + 1];
  lilt_primitive_layout(source, offsets);
  lilt_points_center(source->positions, source->vertex_count, entry->center);
  entry->bytes = offsets[LILT_AT_END];
  glGenBuffers(1, &entry->name);
  glBindBuffer(GL_ARRAY_BUFFER, entry->name);
  glBufferData(GL_ARRAY_BUFFER, entry->bytes, NULL, GL_STATIC_DRAW);
  for (int i = 0; i < LILT_AT_END; i++)
    if (arrays[i]) glBufferSubData(GL_ARRAY_BUFFER, offsets[i], offsets[i + 1] - offsets[i], arrays[i]);
  return confirm(entry, "a mesh", error);
}

// glTF ignores an image's orientation.
static bool decode(const lilt_image *image, lilt_decoded *decoded) {
  lilt_error cause;
  if (lilt_decode(image->bytes, image->size, decoded, &cause)) {
    if (lilt_texture_fits(decoded->width, decoded->height, "an image", &cause)) return true;
    lilt_free(decoded->pixels);
  }
  lilt_error warning;
  lilt_set_error(&warning, "%s is left out: %s", image->name, cause.message);
  fprintf(stderr, "lilt: %s\n", warning.message);
  return false;
}

const lilt_cached *lilt_cache_image(lilt_cache *cache, const lilt_image *image, lilt_error *error) {
  lilt_cached *entry = claim(cache, image->id, SIZE_MAX, error);
  if (!entry || entry->name || entry->broken) return entry;
  lilt_decoded decoded;
  entry->broken = !decode(image, &decoded);
  if (entry->broken) return entry;
  entry->bytes = (size_t)decoded.width * decoded.height * 4;
  glGenTextures(1, &entry->name);
  glBindTexture(GL_TEXTURE_2D, entry->name);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, decoded.width, decoded.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               decoded.pixels);
  glGenerateMipmap(GL_TEXTURE_2D);
  lilt_free(decoded.pixels);
  return confirm(entry, image->name, error);
}

void lilt_cache_sweep(lilt_cache *cache) {
  size_t kept = 0, idle_bytes = 0;
  for (size_t i = 0; i < cache->count; i++) {
    lilt_cached *entry = &cache->entries[i];
    bool idle = entry->idle_frames++ > 0;
    if (idle) idle_bytes += entry->bytes;
    if (idle && (entry->idle_frames > MOST_IDLE_FRAMES || idle_bytes > MOST_IDLE_BYTES))
      release(entry);
    else
      cache->entries[kept++] = *entry;
  }
  cache->count = kept;
}

void lilt_cache_close(lilt_cache *cache) {
  for (size_t i = 0; i < cache->count; i++) release(&cache->entries[i]);
  lilt_free(cache->entries);
}
