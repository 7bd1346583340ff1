// Starts animations with any motion. The functions in lilt.h are these, with the motion in their options.
#ifndef LILT_DRIVERS_H
#define LILT_DRIVERS_H

#include "core/motion.h"

// The motion that the options ask for, with a reference.
lilt_motion *lilt_motion_of(const lilt_options *options, lilt_error *error);
// What `types`, or else `space` and `angle`, make of a goal.
lilt_value_type lilt_type_of(const lilt_options *options, size_t index, bool is_color);

lilt_animation lilt_animate_fields(lilt_world *world, const lilt_goal *goals, size_t count,
                                   lilt_motion *motion, const lilt_options *options, lilt_error *error);
// `goal` is NULL if the motion is absolute.
lilt_animation lilt_animate_buffer(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *goal,
                                   lilt_motion *motion, const lilt_options *options, lilt_error *error);
// These two add to what else moves their target. The motion is not absolute.
lilt_animation lilt_add_to_fields(lilt_world *world, const lilt_goal *goals, size_t count,
                                  lilt_motion *motion, const lilt_options *options, lilt_error *error);
lilt_animation lilt_add_to_buffer(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *offsets,
                                  lilt_motion *motion, const lilt_options *options, lilt_error *error);
// As lilt_world_fling, with a spring's motion, which may be NULL.
lilt_animation lilt_fling_fields(lilt_world *world, const lilt_goal *velocities, size_t count,
                                 double time_constant, const lilt_limits *limits, lilt_motion *spring,
                                 const lilt_options *options, lilt_error *error);
// Ends what was started with no duration, unless it is a step, whose time is yet to come.
lilt_animation lilt_finish_set(lilt_world *world, lilt_animation animation, const lilt_options *options,
                               lilt_error *error);

#endif
