// The public ways to start an animation: each pairs a motion with a driver.
#include "core/buffer.h"
#include "core/track/track.h"
#include "drivers.h"

// These two take over the motion's reference, and accept the NULL of a failure.
static lilt_animation on_fields(lilt_world *world, const lilt_goal *goals, size_t count, lilt_motion *motion,
                                const lilt_options *options, lilt_error *error) {
  if (!motion) return (lilt_animation){0};
  lilt_animation animation = lilt_animate_fields(world, goals, count, motion, options, error);
  lilt_motion_release(motion);
  return animation;
}

static lilt_animation on_buffer(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *goal,
                                lilt_motion *motion, const lilt_options *options, lilt_error *error) {
  if (!motion) return (lilt_animation){0};
  lilt_animation animation = lilt_animate_buffer(world, buffer, goal, motion, options, error);
  lilt_motion_release(motion);
  return animation;
}

lilt_animation lilt_world_to(lilt_world *world, const lilt_goal *goals, size_t count,
                             const lilt_options *options, lilt_error *error) {
  return on_fields(world, goals, count, lilt_motion_of(options, error), options, error);
}

lilt_animation lilt_world_play(lilt_world *world, const lilt_goal *goals, lilt_track *const *tracks,
                               size_t track_count, const lilt_options *options, lilt_error *error) {
  size_t count = lilt_tracks_width(tracks, track_count);
  return on_fields(world, goals, count, lilt_track_motion_new(tracks, track_count, error), options, error);
}

lilt_animation lilt_world_buffer_to(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *goal,
                                    const lilt_options *options, lilt_error *error) {
  return on_buffer(world, buffer, goal, lilt_motion_of(options, error), options, error);
}

lilt_animation lilt_world_buffer_play(lilt_world *world, lilt_buffer *buffer, lilt_track *track,
                                      const lilt_options *options, lilt_error *error) {
  size_t width = lilt_track_describe(track)->width;
  if (width != (size_t)buffer->width) {
    lilt_set_error(error, "the track has width %zu, but the buffer has width %d", width, buffer->width);
    return (lilt_animation){0};
  }
  return on_buffer(world, buffer, NULL, lilt_track_motion_new(&track, 1, error), options, error);
}
