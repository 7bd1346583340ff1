// The host of a world that was given none. Its fields are floats and doubles, told apart by their keys.
#ifndef LILT_WORLD_PLAIN_H
#define LILT_WORLD_PLAIN_H

#include "core/base.h"

#include <float.h>

lilt_host lilt_plain_host(lilt_world *world);

// What a float field holds once `value` is written.
static inline float lilt_plain_float(double value) { return (float)lilt_clamp(value, -FLT_MAX, FLT_MAX); }

#endif
