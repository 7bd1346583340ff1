// Moves animations onto redefined motions.
#ifndef LILT_WORLD_REDEFINE_H
#define LILT_WORLD_REDEFINE_H

#include "core/lilt.h"

// What moves fades into its new motion, unless `at_once`. What is paused shows it at once.
void lilt_follow_redefinitions(lilt_world *world, bool at_once);
// For a world whose clock stands still: shows redefined motions at once, with no events.
bool lilt_world_show_redefinitions(lilt_world *world, lilt_error *error);

#endif
