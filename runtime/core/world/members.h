// The members of a group: rows of an animation's claims, each with a delay of its own.
#ifndef LILT_WORLD_MEMBERS_H
#define LILT_WORLD_MEMBERS_H

#include "animation.h"

// Lays out the options' members, unless all start at once. Each takes as long as the animation did so far.
bool lilt_members_set(Animation *a, const lilt_options *options, lilt_error *error);
// After a redefinition: takes up the motion's duration, and its stagger if that is the one in use.
bool lilt_members_refresh(Animation *a, lilt_error *error);
// Sets the animation's duration to the end of its last member.
void lilt_members_measure(Animation *a);
// The member that has a claim. For an animation with no members, all of it.
Member lilt_member_of(const Animation *a, uint32_t claim);

#endif
