#include "plain.h"

#include "animation.h"

static bool adopt_any(void *context, uint32_t index) {
  (void)context, (void)index;
  return true;
}

static void drop_nothing(void *context, uint32_t item) { (void)context, (void)item; }

static bool read_number(void *world, lilt_access *access) {
  lilt_error error;
  if (access->key == LILT_FLOAT_KEY) {
    access->value = *(const float *)access->object;
  } else {
    access->value = *(const double *)access->object;
  }
  if (lilt_require_finite(access->value, "a start value", &error)) return true;
  lilt_world_note_failure(world, &error);
  return false;
}

static void write_numbers(void *context, const lilt_access *accesses, size_t count) {
  (void)context;
  for (const lilt_access *access = accesses; access < accesses + count; access++) {
    if (access->key == LILT_FLOAT_KEY) {
      *(float *)access->object = lilt_plain_float(access->value);
    } else {
      *(double *)access->object = access->value;
    }
  }
}

lilt_host lilt_plain_host(lilt_world *world) {
  return (lilt_host){world, adopt_any, read_number, write_numbers, drop_nothing, drop_nothing};
}

lilt_goal lilt_goal_float(float *field, double value) {
  return (lilt_goal){.object = field, .key = LILT_FLOAT_KEY, .value = value};
}

lilt_goal lilt_goal_double(double *field, double value) {
  return (lilt_goal){.object = field, .value = value};
}

lilt_field lilt_field_float(float *field) { return (lilt_field){field, LILT_FLOAT_KEY}; }

lilt_field lilt_field_double(double *field) { return (lilt_field){field, 0}; }
