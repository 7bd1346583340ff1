#include "core/ease/ease.h"
#include "core/spring/spring.h"
#include "core/transition.h"
#include "drivers.h"

lilt_motion *lilt_motion_of(const lilt_options *options, lilt_error *error) {
  if (options->spring) return lilt_spring_motion_new(options->spring, error);
  if (options->transition) return lilt_motion_retain(&options->transition->motion);
  if (options->ease) return lilt_motion_retain(&options->ease->motion);
  return (lilt_motion *)lilt_ease_new("smooth", error);
}

lilt_value_type lilt_type_of(const lilt_options *options, size_t index, bool is_color) {
  if (options->types) return options->types[index];
  if (is_color && options->space != LILT_SRGB) return (lilt_value_type){LILT_RGB, options->space};
  return (lilt_value_type){.kind = options->angle ? LILT_ANGLE : LILT_NUMBER};
}
