#include "model.h"

#include "clip.h"

static bool fill(lilt_model *model, size_t node_count, size_t clip_count, lilt_error *error) {
  model->references = 1;
  model->root = lilt_node_new(error);
  model->nodes = lilt_allocate(node_count, sizeof(lilt_node *), error);
  // The last stands for all together.
  model->clips = lilt_allocate(clip_count + 1, sizeof *model->clips, error);
  if (!model->root || !model->nodes || !model->clips) return false;
  model->clip_count = clip_count;
  for (; model->node_count < node_count; model->node_count++) {
    model->nodes[model->node_count] = lilt_node_new(error);
    if (!model->nodes[model->node_count]) return false;
  }
  return true;
}

lilt_model *lilt_model_new(size_t node_count, size_t clip_count, lilt_error *error) {
  lilt_model *model = lilt_allocate(1, sizeof *model, error);
  if (model && fill(model, node_count, clip_count, error)) return model;
  lilt_model_release(model);
  return NULL;
}

static void free_clips(lilt_model *model) {
  for (size_t i = 0; model->clips && i <= model->clip_count; i++) {
    const lilt_model_clip *clip = &model->clips[i];
    for (size_t c = 0; clip->channels && c < clip->channel_count; c++)
      lilt_track_release(clip->channels[c].track);
    lilt_clip_release(clip->baked);
    lilt_free(clip->channels);
    lilt_free(clip->name);
  }
  lilt_free(model->clips);
}

static void destroy(lilt_model *model) {
  lilt_pose_release(model->pose);
  lilt_node_release(model->root);
  for (size_t i = 0; i < model->node_count; i++) lilt_node_release(model->nodes[i]);
  lilt_free(model->nodes);
  if (!model->original) free_clips(model);
  lilt_free(model);
}

void lilt_model_release(lilt_model *model) {
  if (!model || --model->references > 0) return;
  lilt_model *original = model->original;
  destroy(model);
  if (original && --original->references == 0) destroy(original);
}

static bool need_pose(lilt_model *model, lilt_error *error) {
  if (!model->pose) model->pose = lilt_pose_new(model->nodes, model->node_count, error);
  return model->pose != NULL;
}

// The instance's node for one of the model's, or NULL for any other.
static lilt_node *counterpart(const lilt_model *instance, const lilt_model *model, const lilt_node *node) {
  if (node == model->root) return instance->root;
  return node->pose == model->pose ? instance->nodes[node->index] : NULL;
}

static bool copy_links(const lilt_model *instance, const lilt_model *model, const lilt_node *node,
                       lilt_error *error) {
  lilt_node *copy = counterpart(instance, model, node);
  for (const lilt_node *child = node->first; child; child = child->next) {
    lilt_node *twin = counterpart(instance, model, child);
    if (twin && !lilt_node_add(copy, twin, error)) return false;
  }
  if (node->joint_count == 0) return true;
  copy->joints = lilt_allocate(node->joint_count, sizeof *copy->joints, error);
  if (!copy->joints) return false;
  for (; copy->joint_count < node->joint_count; copy->joint_count++) {
    Joint *joint = &copy->joints[copy->joint_count];
    *joint = node->joints[copy->joint_count];
    joint->node = counterpart(instance, model, joint->node);
    assert(joint->node);
    joint->node->pins++;
  }
  return true;
}

static bool copy_nodes(lilt_model *instance, const lilt_model *model, lilt_error *error) {
  instance->root = lilt_node_copy(model->root, error);
  instance->nodes = lilt_allocate(model->node_count, sizeof(lilt_node *), error);
  if (!instance->root || !instance->nodes) return false;
  for (; instance->node_count < model->node_count; instance->node_count++) {
    instance->nodes[instance->node_count] = lilt_node_copy(model->nodes[instance->node_count], error);
    if (!instance->nodes[instance->node_count]) return false;
  }
  for (size_t i = 0; i < model->node_count; i++)
    if (!copy_links(instance, model, model->nodes[i], error)) return false;
  return copy_links(instance, model, model->root, error);
}

lilt_model *lilt_model_instance(lilt_model *model, lilt_error *error) {
  lilt_model *instance = need_pose(model, error) ? lilt_allocate(1, sizeof *instance, error) : NULL;
  if (!instance) return NULL;
  *instance = (lilt_model){.references = 1,
                           .clips = model->clips,
                           .clip_count = model->clip_count,
                           .original = model->original ? model->original : model};
  instance->original->references++;
  if (copy_nodes(instance, model, error)) return instance;
  lilt_model_release(instance);
  return NULL;
}

double lilt_model_clip_duration(const lilt_model_clip *clip) {
  double duration = 0;
  for (size_t c = 0; c < clip->channel_count; c++)
    duration = fmax(duration, lilt_track_duration(clip->channels[c].track));
  return duration;
}

static void drop_baked(lilt_model_clip *clip) {
  lilt_clip_release(clip->baked);
  clip->baked = NULL;
}

bool lilt_model_set_track(lilt_model *model, size_t clip, size_t channel, lilt_track *track,
                          lilt_error *error) {
  lilt_track **held = &model->clips[clip].channels[channel].track;
  size_t width = lilt_track_describe(track)->width, needed = lilt_track_describe(*held)->width;
  if (!lilt_scene_require_unlocked(error)) return false;
  if (width != needed)
    return LILT_FAIL(error, "this channel takes a track of width %zu, not %zu", needed, width);
  lilt_track_retain(track);
  lilt_track_release(*held);
  *held = track;
  drop_baked(&model->clips[clip]);
  drop_baked(&model->clips[model->clip_count]);
  return true;
}

static lilt_clip *bake_together(const lilt_model *model, lilt_error *error) {
  size_t most = 0, count = 0;
  for (size_t i = 0; i < model->clip_count; i++) most += model->clips[i].channel_count;
  lilt_channel *channels = lilt_allocate(most, sizeof *channels, error);
  unsigned *moved = lilt_allocate(model->node_count, sizeof *moved, error);
  for (size_t i = 0; channels && moved && i < model->clip_count; i++)
    for (size_t c = 0; c < model->clips[i].channel_count; c++) {
      lilt_channel channel = model->clips[i].channels[c];
      if (!(moved[channel.node] & 1U << channel.property)) channels[count++] = channel;
      moved[channel.node] |= 1U << channel.property;
    }
  lilt_clip *clip = channels && moved ? lilt_clip_new_live(channels, count, error) : NULL;
  lilt_free(channels);
  lilt_free(moved);
  return clip;
}

static lilt_clip *need_clip(lilt_model *model, size_t index, lilt_error *error) {
  lilt_model_clip *clip = &model->clips[index];
  if (!clip->baked)
    clip->baked = index == model->clip_count ? bake_together(model, error)
                                             : lilt_clip_new_live(clip->channels, clip->channel_count, error);
  return clip->baked;
}

bool lilt_model_pose(lilt_model *model, const lilt_layer *layers, size_t count, lilt_error *error) {
  lilt_clip_layer baked[LILT_MAX_MODEL_LAYERS];
  assert(count <= LILT_MAX_MODEL_LAYERS);
  for (size_t i = 0; i < count; i++) {
    if (layers[i].clip > model->clip_count) return LILT_FAIL(error, "there is no clip %zu", layers[i].clip);
    baked[i] = (lilt_clip_layer){need_clip(model, layers[i].clip, error), layers[i].time, layers[i].weight};
    if (!baked[i].clip) return false;
  }
  return need_pose(model, error) && lilt_pose_blend(model->pose, count > 0 ? baked : NULL, count, error);
}
