// What a clip holds, for the poses that play it.
#ifndef LILT_SCENE_CLIP_H
#define LILT_SCENE_CLIP_H

#include "internal.h"

#include <stdatomic.h>

// A channel on a position, a rotation or a scale.
typedef struct BakedChannel {
  BakedTrack track;
  size_t node;
} BakedChannel;

struct lilt_clip {
  atomic_size_t references;
  lilt_channel *channels; // by node, and then by property
  size_t channel_count, node_count;
  // Each channel is in one of these lists. Those of `baked` go by property, and `ends` closes each run.
  BakedChannel *baked;
  size_t ends[PLACEMENT_COUNT];
  const lilt_channel **unbaked;
  size_t unbaked_count;
  bool is_live;     // the tracks are its maker's, and may be redefined
  uint64_t checked; // the revision at which the lists were made
};

// A clip that shares the tracks, of any kind, and follows their redefinitions. It belongs to one thread.
lilt_clip *lilt_clip_new_live(const lilt_channel *channels, size_t count, lilt_error *error);
// To be called before the lists are read.
void lilt_clip_update(lilt_clip *clip);
// The index of the first channel that is on that property or comes after it.
size_t lilt_clip_find(const lilt_clip *clip, size_t node, lilt_property property);

#endif
