// What hot reload needs of a world, beyond lilt.h.
#ifndef LILT_WORLD_REDEFINE_H
#define LILT_WORLD_REDEFINE_H

#include "core/spring_named.h"

// An animation that has just been made with the named spring's value follows its redefinitions from now on.
void lilt_animation_follow_spring(lilt_world *world, lilt_animation animation, lilt_named_spring *named);
// For a world whose clock stands still: shows redefined motions at once, with no fade and no events.
bool lilt_world_show_redefinitions(lilt_world *world, lilt_error *error);

#endif
