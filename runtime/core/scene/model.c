#include "model.h"

#include "core/quat.h"
#include "internal.h"

static const lilt_property ANIMATED[] = {LILT_POSITION, LILT_ROTATION, LILT_SCALE, LILT_WEIGHTS};

static bool fill(lilt_model *model, size_t node_count, size_t clip_count, lilt_error *error) {
  model->references = 1;
  model->root = lilt_node_new(error);
  model->nodes = lilt_allocate(node_count, sizeof(lilt_node *), error);
  model->clips = lilt_allocate(clip_count, sizeof *model->clips, error);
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

void lilt_model_release(lilt_model *model) {
  if (!model || --model->references > 0) return;
  for (size_t i = 0; i < model->clip_count; i++) {
    const lilt_model_clip *clip = &model->clips[i];
    for (size_t c = 0; clip->channels && c < clip->channel_count; c++)
      lilt_track_release(clip->channels[c].track);
    lilt_free(clip->channels);
    lilt_free(clip->name);
  }
  lilt_node_release(model->root);
  for (size_t i = 0; i < model->node_count; i++) lilt_node_release(model->nodes[i]);
  lilt_free(model->nodes);
  lilt_free(model->clips);
  lilt_free(model);
}

double lilt_model_clip_duration(const lilt_model_clip *clip) {
  double duration = 0;
  for (size_t c = 0; c < clip->channel_count; c++)
    duration = fmax(duration, lilt_track_duration(clip->channels[c].track));
  return duration;
}

bool lilt_channel_set_track(lilt_channel *channel, lilt_track *track, lilt_error *error) {
  size_t width = lilt_track_describe(track)->width, needed = lilt_track_describe(channel->track)->width;
  if (!lilt_scene_require_unlocked(error)) return false;
  if (width != needed)
    return LILT_FAIL(error, "this channel takes a track of width %zu, not %zu", needed, width);
  lilt_track_retain(track);
  lilt_track_release(channel->track);
  channel->track = track;
  return true;
}

// Adds the slot's scratch values to the weighted mean that it shows. Rotations go the short way.
static void gather(Slot *slot, lilt_property property, double weight) {
  size_t width = lilt_slot_size(slot, property);
  double *values = slot->scratch, alignment = 0;
  slot->gathered += weight;
  double amount = weight / slot->gathered;
  if (property == LILT_ROTATION && amount < 1) {
    lilt_normalise(slot->shown, 4);
    lilt_normalise(values, 4);
    for (int c = 0; c < 4; c++) alignment += slot->shown[c] * values[c];
  }
  for (size_t c = 0; c < width; c++)
    slot->shown[c] = lilt_lerp(slot->shown[c], alignment < 0 ? -values[c] : values[c], amount);
  if (property == LILT_ROTATION && amount < 1) lilt_normalise(slot->shown, 4);
}

static void load_constant(Slot *slot, lilt_property property) {
  size_t width = lilt_slot_size(slot, property);
  for (size_t c = 0; c < width; c++) slot->scratch[c] = slot->constant[c];
}

static bool gather_layer(lilt_model *model, const lilt_layer *layer, lilt_error *error) {
  const lilt_model_clip *clip = &model->clips[layer->clip];
  for (size_t c = 0; layer->weight > 0 && c < clip->channel_count; c++) {
    lilt_channel *channel = &clip->channels[c];
    lilt_node *node = model->nodes[channel->node];
    Slot *slot = &node->slots[channel->property];
    if (channel->property == LILT_WEIGHTS) {
      if (!lilt_node_widen_weights(node, lilt_track_describe(channel->track)->width, error)) return false;
      load_constant(slot, LILT_WEIGHTS);
    }
    if (!lilt_track_at(channel->track, layer->time, &channel->cursor, slot->scratch, error)) return false;
    gather(slot, channel->property, layer->weight);
  }
  return true;
}

static bool gather_rest(lilt_node *node, double time, double total, lilt_error *error) {
  node->time = time;
  node->lags = false;
  for (size_t p = 0; p < LILT_COUNT(ANIMATED); p++) {
    Slot *slot = &node->slots[ANIMATED[p]];
    if (slot->gathered >= total) continue;
    load_constant(slot, ANIMATED[p]);
    if (slot->track && !lilt_slot_sample(slot, ANIMATED[p], time, slot->scratch, error)) return false;
    gather(slot, ANIMATED[p], total - slot->gathered);
  }
  return true;
}

bool lilt_model_pose(lilt_model *model, const lilt_layer *layers, size_t count, lilt_error *error) {
  double total = 0;
  for (size_t i = 0; i < count; i++) {
    if (layers[i].clip >= model->clip_count) return LILT_FAIL(error, "there is no clip %zu", layers[i].clip);
    if (!lilt_require_finite(layers[i].time, "time", error) ||
        !lilt_require_nonnegative(layers[i].weight, "weight", error))
      return false;
    total += layers[i].weight;
  }
  if (!lilt_scene_lock(error)) return false;
  // An interpolator may drop the other references.
  model->references++;
  bool ok = true;
  for (size_t i = 0; ok && i < count; i++) ok = gather_layer(model, &layers[i], error);
  for (size_t i = 0; ok && i < model->node_count; i++)
    ok = gather_rest(model->nodes[i], count ? layers[0].time : 0, fmax(total, 1), error);
  for (size_t i = 0; i < model->node_count; i++) {
    for (size_t p = 0; p < LILT_COUNT(ANIMATED); p++) model->nodes[i]->slots[ANIMATED[p]].gathered = 0;
    lilt_node_invalidate(model->nodes[i]);
  }
  lilt_scene_unlock();
  lilt_model_release(model);
  return ok;
}
