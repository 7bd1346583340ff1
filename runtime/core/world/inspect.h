// What a host and the tests may ask of a world, beyond lilt.h.
#ifndef LILT_WORLD_INSPECT_H
#define LILT_WORLD_INSPECT_H

#include "core/lilt.h"

// The index that the next animation will have.
uint32_t lilt_world_next_index(const lilt_world *world);
// The handle of the animation with that index. It is valid until the host has dropped the animation.
lilt_animation lilt_world_animation_at(const lilt_world *world, uint32_t index);
// Checks every invariant of the world's structure, and names the first that does not hold.
bool lilt_world_validate(const lilt_world *world, lilt_error *error);

#endif
