// The public ways to start an animation: each pairs a motion with a driver.
#include "core/buffer.h"
#include "core/fling.h"
#include "core/spring/spring.h"
#include "core/track/track.h"
#include "drivers.h"
#include "fields/fields.h"

static const lilt_spring BOUND_SPRING = {.frequency = 2 * LILT_PI / 0.45, .ratio = 1};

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

lilt_animation lilt_finish_set(lilt_world *world, lilt_animation animation, const lilt_options *options,
                               lilt_error *error) {
  bool is_due = animation.serial && !options->timeline.serial && options->delay == 0 && !options->paused;
  if (!is_due || lilt_animation_finish(world, animation, error)) return animation;
  lilt_animation_release(world, animation);
  return (lilt_animation){0};
}

lilt_animation lilt_world_set(lilt_world *world, const lilt_goal *goals, size_t count,
                              const lilt_options *options, lilt_error *error) {
  lilt_options instant = *options;
  instant.duration = 0;
  instant.spring = NULL;
  instant.transition = NULL;
  return lilt_finish_set(world, lilt_world_to(world, goals, count, &instant, error), options, error);
}

lilt_animation lilt_world_by(lilt_world *world, const lilt_goal *offsets, size_t count,
                             const lilt_options *options, lilt_error *error) {
  lilt_motion *motion = lilt_motion_of(options, error);
  if (!motion) return (lilt_animation){0};
  lilt_animation animation = lilt_add_to_fields(world, offsets, count, motion, options, error);
  lilt_motion_release(motion);
  return animation;
}

lilt_animation lilt_world_buffer_by(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *offsets,
                                    const lilt_options *options, lilt_error *error) {
  lilt_motion *motion = lilt_motion_of(options, error);
  if (!motion) return (lilt_animation){0};
  lilt_animation animation = lilt_add_to_buffer(world, buffer, offsets, motion, options, error);
  lilt_motion_release(motion);
  return animation;
}

lilt_animation lilt_fling_fields(lilt_world *world, const lilt_goal *velocities, size_t count,
                                 double time_constant, const lilt_limits *limits, lilt_motion *spring,
                                 const lilt_options *options, lilt_error *error) {
  lilt_animation animation = {0};
  bool has_spring = spring || options->spring;
  const lilt_spring *given = options->spring ? options->spring : &BOUND_SPRING;
  spring = spring ? lilt_motion_retain(spring) : lilt_spring_motion_new(given, error);
  double *speeds = spring ? lilt_allocate(count, sizeof *speeds, error) : NULL;
  if (speeds) {
    for (size_t i = 0; i < count; i++) speeds[i] = velocities[i].value;
    lilt_options own = *options;
    own.velocities = speeds;
    lilt_motion *motion = lilt_fling_motion_new(time_constant, limits, count, spring, has_spring, error);
    animation = on_fields(world, velocities, count, motion, &own, error);
  }
  lilt_free(speeds);
  lilt_motion_release(spring);
  return animation;
}

lilt_animation lilt_world_fling(lilt_world *world, const lilt_goal *velocities, size_t count,
                                double time_constant, const lilt_limits *limits, const lilt_options *options,
                                lilt_error *error) {
  return lilt_fling_fields(world, velocities, count, time_constant, limits, NULL, options, error);
}

lilt_spring_state lilt_world_sample(lilt_world *world, lilt_field field, double held) {
  lilt_spring_state state = {lilt_base_of(world, field.object, field.key, held), 0};
  // A track may run the host's code.
  lilt_world_enter(world);
  lilt_field_now(world, field.object, field.key, NULL, &state.value, &state.velocity);
  state.velocity += lilt_offset_velocity(world, field.object, field.key);
  lilt_world_leave(world, NULL);
  return state;
}
