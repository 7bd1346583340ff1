// The order of loading, and the loader's own memory.
#include "loader.h"

// The bytes that a node takes, roughly, though "{}" is enough to ask for one.
enum { NODE_COST = 1280 };

// Afterwards, a reference into any of these leads to an object.
static bool check_lists(gltf_loader *loader) {
  static const char *const LISTS[] = {"accessors", "animations", "buffers", "bufferViews",
                                      "images",    "materials",  "meshes",  "nodes",
                                      "samplers",  "scenes",     "skins",   "textures"};
  for (size_t i = 0; i < LILT_COUNT(LISTS); i++)
    if (!gltf_each(loader, loader->root, LISTS[i], NULL, NULL)) return false;
  return true;
}

static bool make_room(gltf_loader *loader) {
  size_t nodes = gltf_count(loader, "nodes");
  if (!gltf_spend(loader, nodes, NODE_COST)) return false;
  loader->buffers = lilt_allocate(gltf_count(loader, "buffers"), sizeof *loader->buffers, loader->error);
  loader->views = lilt_allocate(gltf_count(loader, "bufferViews"), sizeof *loader->views, loader->error);
  loader->images = lilt_allocate(gltf_count(loader, "images"), sizeof *loader->images, loader->error);
  loader->meshes = lilt_allocate(gltf_count(loader, "meshes"), sizeof(lilt_mesh *), loader->error);
  loader->model = lilt_model_new(nodes, gltf_count(loader, "animations"), loader->error);
  return loader->buffers && loader->views && loader->images && loader->meshes && loader->model;
}

static bool read_model(gltf_loader *loader) {
  return check_lists(loader) && make_room(loader) &&
         gltf_each(loader, loader->root, "buffers", gltf_read_buffer, NULL) &&
         gltf_each(loader, loader->root, "meshes", gltf_read_mesh, NULL) && gltf_link_nodes(loader) &&
         gltf_each(loader, loader->root, "nodes", gltf_read_node, NULL) &&
         gltf_each(loader, loader->root, "animations", gltf_read_animation, NULL);
}

static void tidy(gltf_loader *loader) {
  for (size_t i = 0; loader->buffers && i < gltf_count(loader, "buffers"); i++)
    lilt_free(loader->buffers[i].block);
  for (size_t i = 0; loader->views && i < gltf_count(loader, "bufferViews"); i++)
    lilt_free(loader->views[i].block);
  for (size_t i = 0; loader->images && i < gltf_count(loader, "images"); i++)
    lilt_image_release(loader->images[i].image);
  for (size_t i = 0; loader->meshes && i < gltf_count(loader, "meshes"); i++)
    lilt_mesh_release(loader->meshes[i]);
  lilt_free(loader->buffers);
  lilt_free(loader->views);
  lilt_free(loader->images);
  lilt_free(loader->meshes);
  json_decref(loader->root);
}

lilt_model *lilt_gltf_load(lilt_bytes file, const lilt_gltf_host *host, lilt_error *error) {
  lilt_error cause = {""};
  gltf_loader loader = {.host = host, .error = &cause};
  gltf_start_allowance(&loader);
  gltf_earn(&loader, file.size);
  bool ok = gltf_open(&loader, file) && read_model(&loader);
  tidy(&loader);
  if (ok) return loader.model;
  lilt_model_release(loader.model);
  lilt_set_error(error, "%s", cause.message);
  return NULL;
}
