// Records, their stages, and when they are freed.
#ifndef LILT_WORLD_POOL_H
#define LILT_WORLD_POOL_H

#include "animation.h"

void lilt_set_stage(Animation *a, Stage stage);
// Refuses a handle that another world gave out.
bool lilt_pool_check(const lilt_world *world, lilt_animation handle, lilt_error *error);
Animation *lilt_pool_find(const lilt_world *world, lilt_animation handle);
// A NEW record, with room for the driver's state and the claims. It cannot fail later for want of memory.
Animation *lilt_pool_take(lilt_world *world, const Driver *driver, size_t state_size, size_t claim_count,
                          lilt_error *error);
// Makes frames show it, until it stops.
void lilt_pool_list(lilt_world *world, Animation *a);
// Retires it, if it has ended and nothing more can happen to it.
void lilt_pool_retire(lilt_world *world, Animation *a);
void lilt_pool_destroy(lilt_world *world, Animation *a);
// Destroys what is retired. No caller may hold a record.
void lilt_pool_sweep(lilt_world *world);

// Around every public call that may reach the host. Leaving reports a failure that was noted on the way.
static inline void lilt_world_enter(lilt_world *world) { world->depth++; }
bool lilt_world_leave(lilt_world *world, lilt_error *error);

#endif
