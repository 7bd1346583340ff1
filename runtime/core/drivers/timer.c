// An animation of nothing, for its callbacks.
#include "core/world/lifecycle.h"
#include "drivers.h"

static const Driver driver = {0};

lilt_animation lilt_world_timer(lilt_world *world, const lilt_options *options, lilt_error *error) {
  lilt_motion *motion = lilt_motion_of(options, error);
  if (!motion) return (lilt_animation){0};
  Animation *a = lilt_prepare(world, &driver, 0, 0, motion, options, error);
  lilt_motion_release(motion);
  return lilt_launch(world, a, true, options, error);
}
