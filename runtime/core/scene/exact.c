// A blend of clips in doubles, one property at a time, from the tracks themselves.
#include "core/quat.h"
#include "pose.h"

// Moves the weighted mean that the slot shows towards its scratch values. Rotations go the short way.
static void gather(Slot *slot, lilt_property property, double amount) {
  size_t width = lilt_slot_size(slot, property);
  double *values = slot->scratch, alignment = 0;
  if (property == LILT_ROTATION && amount < 1) {
    lilt_normalise(slot->shown, 4);
    lilt_normalise(values, 4);
    alignment = lilt_dot(slot->shown, values, 4);
  }
  for (size_t c = 0; c < width; c++)
    slot->shown[c] = lilt_lerp(slot->shown[c], alignment < 0 ? -values[c] : values[c], amount);
  if (property == LILT_ROTATION && amount < 1) lilt_normalise(slot->shown, 4);
}

static void load_constant(Slot *slot, lilt_property property) {
  size_t width = lilt_slot_size(slot, property);
  for (size_t c = 0; c < width; c++) slot->scratch[c] = slot->constant[c];
}

static bool load_track(lilt_node *node, lilt_property property, lilt_track *track, double time,
                       lilt_error *error) {
  Slot *slot = &node->slots[property];
  size_t width = lilt_track_describe(track)->width;
  if (property == LILT_WEIGHTS && !lilt_node_widen_weights(node, width, error)) return false;
  load_constant(slot, property);
  if (!lilt_track_at(track, time, NULL, slot->scratch, error)) return false;
  lilt_property_complete(property, width, slot->scratch);
  return true;
}

static bool show(const lilt_pose *pose, lilt_node *node, lilt_property property, bool is_late,
                 lilt_error *error) {
  Slot *slot = &node->slots[property];
  double gathered = 0;
  for (size_t i = 0; i < pose->layer_count; i++) {
    const lilt_clip_layer *layer = &pose->layers[i];
    if (layer->weight == 0) continue;
    const lilt_clip *clip = layer->clip;
    for (size_t c = lilt_clip_find(clip, node->index, property); c < clip->channel_count; c++) {
      const lilt_channel *channel = &clip->channels[c];
      if (channel->node != node->index || channel->property != property) break;
      // One that has been given a custom interpolator since waits for the next pose.
      if (is_late && lilt_track_describe(channel->track)->interpolator == LILT_CUSTOM) return true;
      if (!load_track(node, property, channel->track, layer->time, error)) return false;
      gathered += layer->weight;
      gather(slot, property, layer->weight / gathered);
    }
  }
  if (gathered >= pose->total) return true;
  load_constant(slot, property);
  if (slot->track && !load_track(node, property, slot->track, node->time, error)) return false;
  gather(slot, property, (pose->total - gathered) / pose->total);
  return true;
}

bool lilt_pose_show(const lilt_pose *pose, lilt_node *node, unsigned properties, lilt_error *error) {
  for (unsigned left = properties; left; left &= left - 1)
    if (!show(pose, node, __builtin_ctz(left), false, error)) return false;
  return true;
}

void lilt_pose_catch_up(lilt_node *node) {
  assert(!(node->tracked & PLACEMENT));
  for (lilt_property property = 0; property <= LILT_SCALE; property++)
    show(node->pose, node, property, true, NULL);
}
