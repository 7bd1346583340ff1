// Finds and parses the JSON, and checks that it is a glTF that we can read.
#include "loader.h"

#include <string.h>

enum { GLB_HEADER = 12, CHUNK_HEADER = 8 };

static bool starts_with(lilt_bytes bytes, const char *prefix, size_t size) {
  return bytes.size >= size && memcmp(bytes.data, prefix, size) == 0;
}

static lilt_bytes skip(lilt_bytes bytes, size_t size) {
  return (lilt_bytes){bytes.data + size, bytes.size - size};
}

static bool split_glb(gltf_loader *loader, lilt_bytes file, lilt_bytes *text) {
  if (file.size < GLB_HEADER) return GLTF_FAIL(loader, "the file is cut short in its GLB header");
  size_t version = gltf_unsigned(file.data + 4, 4), length = gltf_unsigned(file.data + 8, 4);
  if (version != 2) return GLTF_FAIL(loader, "GLB version %zu is not supported, only 2", version);
  if (length > file.size)
    return GLTF_FAIL(loader, "the file is cut short: it has %zu of %zu bytes", file.size, length);
  *text = (lilt_bytes){0};
  for (size_t at = GLB_HEADER; at + CHUNK_HEADER <= length;) {
    const unsigned char *type = file.data + at + 4;
    lilt_bytes chunk = {file.data + at + CHUNK_HEADER, gltf_unsigned(file.data + at, 4)};
    if (chunk.size > length - at - CHUNK_HEADER)
      return GLTF_FAIL(loader, "the chunk at byte %zu runs past the end of the file", at);
    if (at == GLB_HEADER && memcmp(type, "JSON", 4) == 0) *text = chunk;
    if (!loader->binary.data && memcmp(type, "BIN", 4) == 0) loader->binary = chunk;
    at += CHUNK_HEADER + chunk.size;
  }
  // Some exporters pad with zeros instead of spaces.
  while (text->size > 0 && text->data[text->size - 1] == 0) text->size--;
  return text->data || GLTF_FAIL(loader, "the GLB does not begin with a JSON chunk");
}

static bool parse(gltf_loader *loader, lilt_bytes text) {
  if (starts_with(text, "\xEF\xBB\xBF", 3)) text = skip(text, 3);
  if (starts_with(text, "\xFF\xFE", 2) || starts_with(text, "\xFE\xFF", 2) || starts_with(text, "{\0", 2) ||
      starts_with(text, "\0{", 2))
    return GLTF_FAIL(loader, "the file is UTF-16; save it as UTF-8");
  if (text.size == 0) return GLTF_FAIL(loader, "the file is empty");
  json_error_t problem;
  loader->root =
      json_loadb((const char *)text.data, text.size, JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL, &problem);
  if (loader->root) return true;
  if (!problem.text[0]) return GLTF_FAIL(loader, "not enough memory");
  return GLTF_FAIL(loader, "invalid JSON at line %d, column %d: %s", problem.line, problem.column,
                   problem.text);
}

static bool check_version(gltf_loader *loader) {
  const json_t *asset = json_object_get(loader->root, "asset");
  const char *version = NULL, *least = "2.0";
  if (!gltf_string(loader, asset, "version", &version) || !gltf_string(loader, asset, "minVersion", &least))
    return false;
  if (!version) return GLTF_FAIL(loader, "this is not glTF: 'asset.version' is missing");
  const char *needed = strncmp(version, "2.", 2) == 0 ? least : version;
  return strcmp(needed, "2.0") == 0 ||
         GLTF_FAIL(loader, "glTF version %.20s is not supported, only 2.0", needed);
}

bool gltf_open(gltf_loader *loader, lilt_bytes file) {
  lilt_bytes text = file;
  return (!starts_with(file, "glTF", 4) || split_glb(loader, file, &text)) && parse(loader, text) &&
         check_version(loader) && gltf_check_extensions(loader);
}
