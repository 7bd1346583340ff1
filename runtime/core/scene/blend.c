// A blend of clips in floats, from their baked channels. It does as exact.c does.
#include "pose.h"

#include <string.h>

// Less of the rest pose than this is only the rounding of the other shares.
static const float LEAST_SHARE = 2e-7F;

// Adds a value to a part that holds the share `gathered` so far. Positions and scales are weighted sums. A
// rotation is a mean, which keeps its length, since only the ratio of two lengths matters.
static inline Quad gather(Quad part, float gathered, Quad value, float share, bool is_rotation) {
  if (!is_rotation) return gathered > 0 ? part + value * share : value * share;
  if (gathered == 0) return value;
  value *= sqrtf(quad_dot(part, part)[0] / (quad_dot(value, value)[0] + FLT_MIN));
  value = quad_negate_if(quad_dot(part, value) < 0, value);
  return part + (value - part) * (share / (gathered + share));
}

// Inlined, so that each property has a loop of its own, and a clip that plays alone counts no shares.
static inline __attribute__((always_inline)) void sample_part(lilt_pose *pose, const lilt_clip *clip,
                                                              lilt_property property, double time,
                                                              float share, bool is_alone, uint32_t *cursors) {
  const BakedChannel *channels = clip->baked;
  const Member *members = pose->members;
  Transform *transforms = pose->transforms;
  float(*shares)[PLACEMENT_COUNT] = pose->gathered;
  BakedSpan span = {0};
  size_t end = clip->ends[property];
  for (size_t c = property > 0 ? clip->ends[property - 1] : 0; c < end; c++) {
    Quad value = lilt_baked_at(&channels[c].track, time, &span, &cursors[c], property == LILT_ROTATION);
    size_t rank = members[channels[c].node].rank;
    Quad *part = &transforms[rank].parts[property];
    if (!is_alone) {
      float *gathered = &shares[rank][property];
      value = gather(*part, *gathered, value, share, property == LILT_ROTATION);
      *gathered += share;
    }
    *part = value;
  }
}

static inline __attribute__((always_inline)) void sample(lilt_pose *pose, const lilt_clip_layer *layer,
                                                         float share, bool is_alone, uint32_t *cursors) {
  double time = lilt_baked_time(layer->time);
  sample_part(pose, layer->clip, LILT_POSITION, time, share, is_alone, cursors);
  sample_part(pose, layer->clip, LILT_ROTATION, time, share, is_alone, cursors);
  sample_part(pose, layer->clip, LILT_SCALE, time, share, is_alone, cursors);
}

static void gather_rest(lilt_pose *pose) {
  for (size_t rank = 0; rank < pose->count; rank++)
#pragma GCC unroll 3
    for (int p = 0; p < PLACEMENT_COUNT; p++) {
      float gathered = pose->gathered[rank][p];
      if (gathered > 1 - LEAST_SHARE) continue;
      Quad *part = &pose->transforms[rank].parts[p], rest = pose->rest[rank].parts[p];
      *part = gather(*part, gathered, rest, 1 - gathered, p == LILT_ROTATION);
    }
}

void lilt_pose_blend_baked(lilt_pose *pose) {
  if (pose->layer_count == 1 && pose->layers->weight >= 1) {
    if (pose->layers->clip->ends[LILT_SCALE] < PLACEMENT_COUNT * pose->count)
      memcpy(pose->transforms, pose->rest, pose->count * sizeof *pose->rest);
    sample(pose, pose->layers, 1, true, pose->cursors);
    return;
  }
  memset(pose->gathered, 0, pose->count * sizeof *pose->gathered);
  for (size_t i = 0, passed = 0; i < pose->layer_count; i++) {
    const lilt_clip_layer *layer = &pose->layers[i];
    float share = (float)(layer->weight / pose->total);
    if (share > 0) sample(pose, layer, share, false, pose->cursors + passed);
    passed += layer->clip->ends[LILT_SCALE];
  }
  gather_rest(pose);
}
