// Images stay encoded. One that cannot be used is left out with a warning, as the motion is still worth
// seeing.
#include "loader.h"

#include <stdio.h>
#include <string.h>

enum { WEBP_HEADER = 30 };

static bool has_at(lilt_bytes bytes, size_t at, const char *text) {
  return bytes.size >= at + strlen(text) && memcmp(bytes.data + at, text, strlen(text)) == 0;
}

static double webp_pixels(lilt_bytes bytes) {
  if (bytes.size < WEBP_HEADER) return 0;
  if (has_at(bytes, 12, "VP8X"))
    return (gltf_unsigned(bytes.data + 24, 3) + 1.0) * (gltf_unsigned(bytes.data + 27, 3) + 1.0);
  if (has_at(bytes, 12, "VP8L")) {
    uint32_t sides = gltf_unsigned(bytes.data + 21, 4);
    return ((sides & 0x3fff) + 1.0) * ((sides >> 14 & 0x3fff) + 1.0);
  }
  return (double)(gltf_unsigned(bytes.data + 26, 2) & 0x3fff) * (gltf_unsigned(bytes.data + 28, 2) & 0x3fff);
}

// The free pixels that each WebP has when it is decoded are had only once by a whole model.
static bool check_format(gltf_loader *loader, lilt_bytes bytes) {
  if (has_at(bytes, 0, "\x89PNG") || has_at(bytes, 0, "\xff\xd8")) return true;
  if (!has_at(bytes, 0, "RIFF") || !has_at(bytes, 8, "WEBP"))
    return GLTF_FAIL(loader, "it is not a PNG, JPEG or WebP image");
  double excess = webp_pixels(bytes) - (double)bytes.size * LILT_WEBP_PIXELS_IN_A_BYTE;
  if (loader->excess_pixels + excess > LILT_WEBP_FREE_PIXELS)
    return GLTF_FAIL(loader, "the WebP images unpack to too many pixels for their size");
  if (excess > 0) loader->excess_pixels += excess;
  return true;
}

static bool read_image(gltf_loader *loader, size_t index, lilt_image **image) {
  const json_t *json = gltf_item(loader, "images", index);
  const char *uri = NULL;
  gltf_resource resource = {0};
  size_t stride = 0;
  if (!gltf_string(loader, json, "uri", &uri) || (!uri && !gltf_view(loader, json, &resource.bytes, &stride)))
    return false;
  bool usable = (!uri || gltf_resolve(loader, uri, &resource)) && check_format(loader, resource.bytes);
  if (!usable) {
    gltf_forgo(loader, "images", index);
  } else if (gltf_spend(loader, resource.bytes.size, 1)) {
    char place[160];
    const char *model = loader->host->name;
    snprintf(place, sizeof place, "%.120s%simages[%zu]", model ? model : "", model ? ": " : "", index);
    *image = lilt_image_new(uri && !gltf_is_data_uri(uri) ? uri : place, resource.bytes.data,
                            resource.bytes.size, loader->error);
  }
  lilt_free(resource.block);
  return *image || !usable;
}

bool gltf_share_image(gltf_loader *loader, size_t index, lilt_image **image) {
  gltf_image *slot = &loader->images[index];
  if (!slot->tried && !read_image(loader, index, &slot->image)) return gltf_blame(loader, "images", index);
  slot->tried = true;
  if (slot->image) *image = lilt_image_retain(slot->image);
  return true;
}
