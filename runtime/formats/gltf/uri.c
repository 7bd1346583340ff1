// Data URIs and relative paths. Nothing else is followed.
#include "core/ascii.h"
#include "loader.h"

#include <string.h>

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

static int base64_digit(unsigned char c) {
  if (c >= 'A' && c <= 'Z') return c - 'A';
  if (c >= 'a' && c <= 'z') return c - 'a' + 26;
  if (c >= '0' && c <= '9') return c - '0' + 52;
  return c == '+' ? 62 : c == '/' ? 63 : -1;
}

// The result ends in a zero byte. A % that starts no escape stands for itself, as exporters forget to encode.
static bool decode_percents(gltf_loader *loader, const char *text, gltf_resource *resource) {
  unsigned char *out = resource->block = lilt_allocate(strlen(text) + 1, 1, loader->error);
  if (!out) return false;
  size_t size = 0;
  while (*text) {
    bool escape = text[0] == '%' && lilt_hex_digit(text[1]) >= 0 && lilt_hex_digit(text[2]) >= 0;
    out[size++] = (unsigned char)(escape ? lilt_hex_digit(text[1]) * 16 + lilt_hex_digit(text[2]) : text[0]);
    text += escape ? 3 : 1;
  }
  resource->bytes = (lilt_bytes){out, size};
  return true;
}

// In place.
static bool decode_base64(gltf_loader *loader, gltf_resource *resource) {
  unsigned char *text = resource->block;
  size_t length = resource->bytes.size, size = 0;
  while (length > 0 && text[length - 1] == '=') length--;
  uint32_t bits = 0;
  for (size_t i = 0, held = 0; i < length; i++) {
    int digit = base64_digit(text[i]);
    if (digit < 0) return GLTF_FAIL(loader, "the data URI has invalid base64 at character %zu", i + 1);
    bits = bits << 6 | (uint32_t)digit;
    held += 6;
    if (held < 8) continue;
    held -= 8;
    text[size++] = (unsigned char)(bits >> held);
  }
  resource->bytes.size = size;
  return true;
}

static bool read_data(gltf_loader *loader, const char *uri, gltf_resource *resource) {
  static const char MARK[] = ";base64";
  const ptrdiff_t mark_length = sizeof MARK - 1;
  const char *comma = strchr(uri, ',');
  if (!comma) return GLTF_FAIL(loader, "the data URI has no comma before its data");
  bool is_base64 = comma - uri >= mark_length && lilt_ascii_starts_with(comma - mark_length, MARK);
  return decode_percents(loader, comma + 1, resource) && (!is_base64 || decode_base64(loader, resource));
}

static bool read_file(gltf_loader *loader, const char *uri, gltf_resource *resource) {
  if (!decode_percents(loader, uri, resource)) return false;
  const char *path = resource->block;
  if (strlen(path) != resource->bytes.size)
    return GLTF_FAIL(loader, "the URI '%.100s' holds a zero byte", uri);
  if (path[0] == '/')
    return GLTF_FAIL(loader, "the URI '%.100s' is absolute; only relative paths are read", uri);
  bool repeated = false;
  if (!loader->host->read(loader->host->context, path, &resource->bytes, &repeated, loader->error))
    return false;
  if (!repeated) gltf_earn(loader, resource->bytes.size);
  return true;
}

bool gltf_is_data_uri(const char *uri) { return lilt_ascii_starts_with(uri, "data:"); }

bool gltf_resolve(gltf_loader *loader, const char *uri, gltf_resource *resource) {
  if (gltf_is_data_uri(uri)) return read_data(loader, uri, resource);
  bool has_scheme = strspn(uri, LETTERS) > 0 && uri[strspn(uri, LETTERS "0123456789+-.")] == ':';
  if (has_scheme || strncmp(uri, "//", 2) == 0)
    return GLTF_FAIL(loader, "the URI '%.100s' is not a relative path, and nothing is fetched from a network",
                     uri);
  return read_file(loader, uri, resource);
}
