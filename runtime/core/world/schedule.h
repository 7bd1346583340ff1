// Each animation's next event, in a heap: what waits or rests costs nothing per frame.
#ifndef LILT_WORLD_SCHEDULE_H
#define LILT_WORLD_SCHEDULE_H

#include "animation.h"

typedef enum EventKind {
  EVENT_NONE,
  EVENT_CALLBACK, // the pending one
  EVENT_START,
  EVENT_MEMBER_START,
  EVENT_DRIVER,
  EVENT_TURN, // to another pass
  EVENT_END,
} EventKind;

typedef struct Event {
  EventKind kind;
  double time; // the animation's own
} Event;

// The next one, in the direction in which it runs.
Event lilt_next_event(const Animation *a, bool backwards);
// To be called after any change to an animation's clock or stage.
void lilt_schedule(lilt_world *world, Animation *a);
// The first appointment up to `time`, or NULL.
const Appointment *lilt_schedule_first(const lilt_world *world, double time);
void lilt_unschedule(lilt_world *world, Animation *a);

#endif
