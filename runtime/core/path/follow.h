#ifndef LILT_FOLLOW_H
#define LILT_FOLLOW_H

#include "core/motion.h"

// As lilt_world_follow, with `pace` as the motion that gives the share of the length. It has weights.
lilt_animation lilt_follow_path(lilt_world *world, const lilt_goal *goals, size_t count, lilt_path *path,
                                lilt_motion *pace, const lilt_options *options, lilt_error *error);

#endif
