// Animations of single numbers. Each has a claim, and a Field at the same index.
#ifndef LILT_FIELDS_H
#define LILT_FIELDS_H

#include "core/value.h"
#include "core/world/lifecycle.h"

typedef struct Field {
  lilt_course course; // in the coordinates of its kind
  float shown;        // what was last written, which tells it from a value that the user has set
  uint8_t kind, space;
  uint8_t width, channel; // of the value that it is part of, as settled at the start
} Field;

// Where a course does not tell: for other kinds than plain numbers, and for given starts.
typedef struct Endpoints {
  double found, from, to;
  double given_from, given_velocity; // or NaN
} Endpoints;

// What is added to a motion's value.
typedef struct Shift {
  double blend_offset; // of a redefinition, which fades
  double bias;         // what additive animations have left
} Shift;

typedef struct Fields {
  Endpoints *endpoints; // these two are NULL until they are needed
  Shift *shifts;
  bool has_kinds;
  Field items[];
} Fields;

static inline Fields *lilt_fields_of(const Animation *a) { return a->state; }

// ---- evaluate.c

// The numbers of the value that begins at `first`, at a playhead of the whole animation.
void lilt_fields_evaluate(lilt_world *world, const Animation *a, uint32_t first, Playhead playhead,
                          double *numbers);
double lilt_fields_number(lilt_world *world, const Animation *a, uint32_t index, Playhead playhead);
// Per second of the playhead.
double lilt_fields_slope(lilt_world *world, const Animation *a, uint32_t index, Playhead playhead);
bool lilt_fields_add_shifts(Animation *a, lilt_error *error);

// Whether a field that holds `found` is as the animation left it.
static inline bool lilt_field_is_untouched(const Animation *a, uint32_t index, double found) {
  return a->claims[index].is_stale || lilt_fields_of(a)->items[index].shown == (float)found;
}

// ---- driver.c

extern const Driver lilt_fields_driver;

// Brings a field that holds `value` to the present instant, if an animation moves it and nobody has set it
// since. `velocity` may be NULL. It is per second of `heir`, or of the world if that is NULL.
void lilt_field_now(lilt_world *world, const void *object, uint32_t key, const Animation *heir, double *value,
                    double *velocity);
// Gives the host's keys back.
void lilt_fields_drop(lilt_world *world, const Animation *a);

// ---- additive.c

// How fast what is being added to a field changes, per second of the world.
double lilt_offset_velocity(const lilt_world *world, const void *object, uint32_t key);

#endif
