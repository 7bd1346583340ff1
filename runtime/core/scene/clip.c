#include "clip.h"

#include <stdlib.h>

static int compare(const void *first, const void *second) {
  const lilt_channel *a = first, *b = second;
  if (a->node != b->node) return a->node < b->node ? -1 : 1;
  return (int)a->property - (int)b->property;
}

// Channels on one property are averaged, which only the exact way does.
static bool is_repeated(const lilt_clip *clip, size_t index) {
  return index > 0 && compare(&clip->channels[index - 1], &clip->channels[index]) == 0;
}

static void bake(lilt_clip *clip) {
  size_t baked_count = 0;
  clip->unbaked_count = 0;
  clip->checked = lilt_revision();
  for (lilt_property property = 0; property <= LILT_WEIGHTS; property++) {
    for (size_t c = 0; c < clip->channel_count; c++) {
      const lilt_channel *channel = &clip->channels[c];
      if (channel->property != property) continue;
      BakedTrack track = {0};
      if (property <= LILT_SCALE && !is_repeated(clip, c)) track = lilt_track_bake(channel->track);
      if (track.values) {
        clip->baked[baked_count++] = (BakedChannel){track, channel->node};
      } else {
        clip->unbaked[clip->unbaked_count++] = channel;
      }
    }
    if (property <= LILT_SCALE) clip->ends[property] = baked_count;
  }
}

void lilt_clip_update(lilt_clip *clip) {
  if (clip->is_live && clip->checked != lilt_revision()) bake(clip);
}

static lilt_track *copy_track(const lilt_track *track, lilt_error *error) {
  lilt_track_def def = *lilt_track_describe(track);
  if (def.interpolator == LILT_CUSTOM || def.eases || def.constant_speed) {
    lilt_set_error(error, "a clip's track cannot have a custom interpolator, easings or constant speed");
    return NULL;
  }
  def.free_context = NULL;
  return lilt_track_new(&def, error);
}

static bool add(lilt_clip *clip, lilt_channel channel, lilt_error *error) {
  if (!channel.track) return LILT_FAIL(error, "channel %zu has no track", clip->channel_count);
  if (channel.node == SIZE_MAX) return LILT_FAIL(error, "channel %zu has no node", clip->channel_count);
  if (!lilt_property_require_width(channel.property, lilt_track_describe(channel.track)->width, error))
    return false;
  channel.track = clip->is_live ? lilt_track_retain(channel.track) : copy_track(channel.track, error);
  if (!channel.track) return false;
  clip->channels[clip->channel_count++] = channel;
  if (channel.node >= clip->node_count) clip->node_count = channel.node + 1;
  return true;
}

static lilt_clip *new_clip(const lilt_channel *channels, size_t count, bool is_live, lilt_error *error) {
  lilt_clip *clip = lilt_allocate(1, sizeof *clip, error);
  if (!clip) return NULL;
  atomic_init(&clip->references, 1);
  clip->is_live = is_live;
  clip->channels = lilt_allocate(count, sizeof *clip->channels, error);
  clip->baked = lilt_allocate(count, sizeof *clip->baked, error);
  clip->unbaked = lilt_allocate(count, sizeof(lilt_channel *), error);
  bool ok = clip->channels && clip->baked && clip->unbaked;
  for (size_t c = 0; ok && c < count; c++) ok = add(clip, channels[c], error);
  if (!ok) {
    lilt_clip_release(clip);
    return NULL;
  }
  qsort(clip->channels, count, sizeof *clip->channels, compare);
  bake(clip);
  return clip;
}

lilt_clip *lilt_clip_new(const lilt_channel *channels, size_t count, lilt_error *error) {
  return new_clip(channels, count, false, error);
}

lilt_clip *lilt_clip_new_live(const lilt_channel *channels, size_t count, lilt_error *error) {
  return new_clip(channels, count, true, error);
}

lilt_clip *lilt_clip_retain(lilt_clip *clip) {
  clip->references++;
  return clip;
}

void lilt_clip_release(lilt_clip *clip) {
  if (!clip || --clip->references > 0) return;
  for (size_t c = 0; clip->channels && c < clip->channel_count; c++)
    lilt_track_release(clip->channels[c].track);
  lilt_free(clip->channels);
  lilt_free(clip->baked);
  lilt_free(clip->unbaked);
  lilt_free(clip);
}

double lilt_clip_duration(const lilt_clip *clip) {
  double duration = 0;
  for (size_t c = 0; c < clip->channel_count; c++)
    duration = fmax(duration, lilt_track_duration(clip->channels[c].track));
  return duration;
}

size_t lilt_clip_find(const lilt_clip *clip, size_t node, lilt_property property) {
  size_t low = 0, high = clip->channel_count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (compare(&clip->channels[middle], &(lilt_channel){.node = node, .property = property}) < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}
