// Animations become clips, and their samplers tracks.
#include "loader.h"

#include <stdlib.h>
#include <string.h>

enum { TRANSLATION, ROTATION, SCALE, WEIGHTS, VISIBLE, PATH_COUNT };
enum { LINEAR, STEP, CUBICSPLINE };

static const struct Path {
  lilt_property property;
  unsigned type;
  size_t width;
} PATHS[] = {{LILT_POSITION, GLTF_VEC3, 3},
             {LILT_ROTATION, GLTF_VEC4, 4},
             {LILT_SCALE, GLTF_VEC3, 3},
             {LILT_WEIGHTS, GLTF_SCALAR, 0},
             {LILT_VISIBLE, GLTF_SCALAR, 1}};

typedef struct Animation {
  lilt_model_clip *clip;
  const json_t *samplers;
  lilt_track **tracks; // for each sampler and path, so that channels share them; the channels own them
} Animation;

// The file has an in-tangent, a value and an out-tangent key by key; a track wants an array of each.
static lilt_track *new_cubic_track(gltf_loader *loader, lilt_track_def def) {
  size_t size = def.count * def.width;
  double *parts = lilt_allocate(size, 3 * sizeof *parts, loader->error);
  if (!parts) return NULL;
  for (size_t i = 0; i < 3 * def.count; i++)
    memcpy(parts + i % 3 * size + i / 3 * def.width, def.values + i * def.width, def.width * sizeof *parts);
  def.interpolator = LILT_HERMITE;
  def.in = parts;
  def.values = parts + size;
  def.out = parts + 2 * size;
  lilt_track *track = lilt_track_new(&def, loader->error);
  lilt_free(parts);
  return track;
}

static lilt_track *read_sampler(gltf_loader *loader, const json_t *json, int path, size_t width) {
  static const char *const INTERPOLATIONS[] = {"LINEAR", "STEP", "CUBICSPLINE", NULL};
  int interpolation = LINEAR;
  gltf_accessor input, output;
  if (!gltf_choice(loader, json, "interpolation", INTERPOLATIONS, &interpolation) ||
      !gltf_find_accessor(loader, json, "input", GLTF_SCALAR, &input) ||
      !gltf_find_accessor(loader, json, "output", PATHS[path].type, &output))
    return NULL;
  size_t each = width / output.width * (interpolation == CUBICSPLINE ? 3 : 1);
  if (output.count % input.count != 0 || output.count / input.count != each) {
    lilt_set_error(loader->error, "it has %zu outputs for %zu keys, which need %zu each", output.count,
                   input.count, each);
    return NULL;
  }
  double *times = gltf_unpack(loader, &input, (gltf_range){0, input.count});
  double *values = times ? gltf_unpack(loader, &output, (gltf_range){0, output.count}) : NULL;
  lilt_interpolator smooth = path == ROTATION ? LILT_SLERP : LILT_LINEAR;
  lilt_track_def def = {.interpolator = interpolation == STEP ? LILT_STEP : smooth,
                        .count = input.count,
                        .width = width,
                        .times = times,
                        .values = values,
                        .rotation = path == ROTATION};
  lilt_track *track = NULL;
  if (values)
    track = interpolation == CUBICSPLINE ? new_cubic_track(loader, def) : lilt_track_new(&def, loader->error);
  lilt_free(times);
  lilt_free(values);
  return track;
}

static const char *const NAMES[] = {
    "translation", "rotation", "scale", "weights", "extensions/KHR_node_visibility/visible", NULL};

// KHR_animation_pointer. Fails for a pointer at anything but those parts of a node.
static bool follow_pointer(gltf_loader *loader, const char *pointer, size_t *node, int *path) {
  static const char PREFIX[] = "/nodes/";
  const char *digits = strncmp(pointer, PREFIX, strlen(PREFIX)) == 0 ? pointer + strlen(PREFIX) : "";
  size_t length = strspn(digits, "0123456789");
  *node = strtoul(digits, NULL, 10);
  if (length > 0 && digits[length] == '/' && *node < loader->model->node_count)
    for (*path = 0; NAMES[*path]; ++*path)
      if (strcmp(digits + length + 1, NAMES[*path]) == 0) return true;
  return GLTF_FAIL(loader, "the animation of '%.100s' is passed over", pointer);
}

static bool read_channel(gltf_loader *loader, const json_t *json, size_t index, void *context) {
  Animation *animation = context;
  json_t *target = NULL;
  size_t node = GLTF_NONE, sampler = 0;
  const char *name = NULL, *pointer = NULL;
  int path = 0;
  if (!gltf_require(loader, json, "target") || !gltf_member(loader, json, "target", JSON_OBJECT, &target) ||
      !gltf_reference(loader, target, "node", "nodes", &node) ||
      !gltf_string(loader, gltf_extension(target, "KHR_animation_pointer"), "pointer", &pointer))
    return false;
  if (node == GLTF_NONE && !pointer) return true;
  if (!gltf_require(loader, target, "path") || !gltf_string(loader, target, "path", &name)) return false;
  // An extension or a later version may have other paths.
  bool known = pointer ? follow_pointer(loader, pointer, &node, &path)
                       : gltf_choice(loader, target, "path", NAMES, &path);
  if (!known) {
    gltf_blame(loader, "channels", index);
    return gltf_forgo(loader, "animations", (size_t)(animation->clip - loader->model->clips));
  }
  if (!gltf_require(loader, json, "sampler") ||
      !gltf_index(loader, json_object_get(json, "sampler"), "sampler", "samplers",
                  json_array_size(animation->samplers), &sampler))
    return false;

  size_t width = path == WEIGHTS ? gltf_morph_count(loader, node) : PATHS[path].width;
  if (width == 0) return GLTF_FAIL(loader, "it animates weights, but nodes[%zu] has no morph targets", node);
  // Each pose pays this again.
  if (!gltf_spend(loader, width, sizeof(double))) return false;
  lilt_track **track = &animation->tracks[sampler * PATH_COUNT + path];
  if (*track && lilt_track_describe(*track)->width != width)
    return GLTF_FAIL(loader, "samplers[%zu] drives meshes with different numbers of morph targets", sampler);
  *track = *track ? lilt_track_retain(*track)
                  : read_sampler(loader, json_array_get(animation->samplers, sampler), path, width);
  if (!*track) return gltf_blame(loader, "samplers", sampler);
  lilt_model_clip *clip = animation->clip;
  clip->channels[clip->channel_count++] =
      (lilt_channel){.node = node, .property = PATHS[path].property, .track = *track};
  return true;
}

static bool read_name(gltf_loader *loader, const json_t *json, lilt_model_clip *clip) {
  const char *name = NULL;
  if (!gltf_string(loader, json, "name", &name)) return false;
  if (!name) return true;
  size_t size = strlen(name) + 1;
  clip->name = lilt_allocate(size, 1, loader->error);
  return clip->name && memcpy(clip->name, name, size);
}

bool gltf_read_animation(gltf_loader *loader, const json_t *item, size_t index, void *context) {
  (void)context;
  lilt_model_clip *clip = &loader->model->clips[index];
  if (!read_name(loader, item, clip) || !gltf_each(loader, item, "samplers", NULL, NULL)) return false;
  Animation animation = {.clip = clip, .samplers = json_object_get(item, "samplers")};
  clip->channels = lilt_allocate(json_array_size(json_object_get(item, "channels")), sizeof *clip->channels,
                                 loader->error);
  animation.tracks =
      lilt_allocate(json_array_size(animation.samplers), PATH_COUNT * sizeof(lilt_track *), loader->error);
  bool ok =
      clip->channels && animation.tracks && gltf_each(loader, item, "channels", read_channel, &animation);
  lilt_free(animation.tracks);
  return ok;
}
