#include "spring.h"

#include <math.h>

static const double REST = 0.001;
// Far beyond any visible motion, and near enough to keep every product finite.
static const double EXTREME = 1e9;

static bool make(lilt_spring *spring, double frequency, double ratio, const char *names, lilt_error *error) {
  if (!(frequency >= 1 / EXTREME && frequency <= EXTREME && ratio <= EXTREME))
    return LILT_FAIL(error, "%s are too extreme for a spring", names);
  *spring = (lilt_spring){.frequency = frequency, .ratio = ratio < 1 / EXTREME ? 0 : ratio};
  return true;
}

static bool require_positive(double value, const char *name, lilt_error *error) {
  return (isfinite(value) && value > 0) || LILT_FAIL(error, "%s must be above 0, not %g", name, value);
}

bool lilt_spring_physical(lilt_spring *spring, double stiffness, double damping, double mass,
                          lilt_error *error) {
  return require_positive(stiffness, "stiffness", error) &&
         lilt_require_nonnegative(damping, "damping", error) && require_positive(mass, "mass", error) &&
         make(spring, sqrt(stiffness / mass), damping / (2 * sqrt(stiffness * mass)),
              "stiffness, damping and mass", error);
}

bool lilt_spring_perceptual(lilt_spring *spring, double duration, double bounce, lilt_error *error) {
  if (!require_positive(duration, "duration", error)) return false;
  if (!(bounce > -1 && bounce <= 1))
    return LILT_FAIL(error, "bounce must be above -1 and at most 1, not %g", bounce);
  return make(spring, 2 * LILT_PI / duration, bounce >= 0 ? 1 - bounce : 1 / (1 + bounce),
              "duration and bounce", error);
}

bool lilt_spring_origami(lilt_spring *spring, double tension, double friction, lilt_error *error) {
  double stiffness = 3.62 * (tension - 30) + 194, damping = 3 * (friction - 8) + 25;
  if (!(stiffness > 0)) return LILT_FAIL(error, "a tension of %g leaves the spring no stiffness", tension);
  if (!(damping >= 0))
    return LILT_FAIL(error, "a friction of %g gives the spring negative damping", friction);
  return make(spring, sqrt(stiffness), damping / (2 * sqrt(stiffness)), "tension and friction", error);
}

static double friction_without_bounce(double tension) {
  double t = tension;
  if (t <= 18) return ((0.0007 * t - 0.031) * t + 0.64) * t + 1.28;
  if (t <= 44) return ((0.000044 * t - 0.006) * t + 0.36) * t + 2;
  return ((0.00000045 * t - 0.000332) * t + 0.1078) * t + 5.84;
}

bool lilt_spring_bouncy(lilt_spring *spring, double bounciness, double speed, lilt_error *error) {
  if (!lilt_require_nonnegative(bounciness, "bounciness", error) ||
      !lilt_require_nonnegative(speed, "speed", error))
    return false;
  double tension = 0.5 + 199.5 * speed / 34, b = 0.8 * bounciness / 34, u = 2 * b - b * b;
  return lilt_spring_origami(spring, tension, 0.01 * u + (1 - u) * friction_without_bounce(tension), NULL) ||
         LILT_FAIL(error, "bounciness and speed are too extreme for a spring");
}

// The damped frequency, or for an overdamped spring half the gap between its two rates of decay.
static double beat(const lilt_spring *spring) {
  return spring->frequency * sqrt(fabs((1 - spring->ratio) * (1 + spring->ratio)));
}

lilt_spring_response lilt_spring_respond(const lilt_spring *spring, double time) {
  double decay = spring->ratio * spring->frequency, w = beat(spring),
         stiffness = spring->frequency * spring->frequency;
  double even, odd;
  if (spring->ratio < 1) {
    double envelope = exp(-decay * time), phase = fmin(w * time, 1e18);
    even = envelope * cos(phase);
    odd = envelope * sin(phase) / w;
  } else {
    // In terms of the slow root, which neither overflows under heavy damping nor cancels near critical.
    double slow = exp(-stiffness / (decay + w) * time), gap = expm1(-2 * w * time);
    even = slow * (1 + gap / 2);
    odd = slow * (w > 0 ? -gap / (2 * w) : time);
  }
  return (lilt_spring_response){{even + decay * odd, -stiffness * odd}, {odd, even - decay * odd}};
}

static double offset_at(const lilt_spring *spring, double time, double offset, double velocity) {
  lilt_spring_response response = lilt_spring_respond(spring, time);
  return offset * response.to_offset.value + velocity * response.to_velocity.value;
}

// When a motion that starts at `offset` with `velocity` next reaches zero; infinite if it never does.
static double next_zero(const lilt_spring *spring, double offset, double velocity) {
  double w = beat(spring), pull = -(velocity + spring->ratio * spring->frequency * offset);
  if (spring->ratio < 1)
    return offset == 0 ? LILT_PI / w : atan2(fabs(offset) * w, offset > 0 ? pull : -pull) / w;
  double linear = offset / pull;
  if (!(linear > 0 && linear * w < 1)) return INFINITY;
  return w > 0 ? atanh(linear * w) / w : linear;
}

// Velocity obeys the same equation as position, so its zero is found the same way.
static double next_turn(const lilt_spring *spring, double offset, double velocity) {
  double acceleration = -spring->frequency * (2 * spring->ratio * velocity + spring->frequency * offset);
  return next_zero(spring, velocity, acceleration);
}

static double arrival(const lilt_spring *spring, double offset, double velocity) {
  if (!spring->clamp) return INFINITY;
  return offset == 0 ? 0 : next_zero(spring, offset, velocity);
}

lilt_spring_state lilt_spring_at(const lilt_spring *spring, double time, double from, double to,
                                 double velocity) {
  double offset = from - to;
  if (!(time > 0)) return (lilt_spring_state){from, velocity};
  if (time >= arrival(spring, offset, velocity)) return (lilt_spring_state){to, 0};
  lilt_spring_response response = lilt_spring_respond(spring, time);
  return (lilt_spring_state){to + offset * response.to_offset.value + velocity * response.to_velocity.value,
                             offset * response.to_offset.velocity + velocity * response.to_velocity.velocity};
}

// When the motion falls for good below `share` of the farthest that it ever is from zero.
static double time_to_fall(const lilt_spring *spring, double offset, double velocity, double share) {
  if (spring->ratio == 0) return INFINITY;
  double turn = next_turn(spring, offset, velocity);
  double peak = isfinite(turn) ? fabs(offset_at(spring, turn, offset, velocity)) : 0;
  double limit = share * fmax(fabs(offset), peak);

  // Bracket the last crossing, on the one slope that follows the last peak above the limit.
  double low = peak > limit ? turn : 0, high;
  if (spring->ratio < 1 && peak > limit) {
    double half_period = LILT_PI / beat(spring);
    low += half_period * floor(log(peak / limit) / (spring->ratio * spring->frequency * half_period));
    high = low + half_period;
  } else {
    high = low + 1 / spring->frequency;
    while (fabs(offset_at(spring, high, offset, velocity)) > limit) high += high - low;
  }
  for (int i = 0; i < 30; i++) {
    double middle = (low + high) / 2;
    *(fabs(offset_at(spring, middle, offset, velocity)) > limit ? &low : &high) = middle;
  }
  return high;
}

double lilt_spring_duration(const lilt_spring *spring, double from, double to, double velocity) {
  double offset = from - to, scale = fmax(fabs(offset), fabs(velocity));
  if (!(scale > 0 && isfinite(scale))) return 0;
  offset /= scale;
  velocity /= scale;
  return fmin(arrival(spring, offset, velocity), time_to_fall(spring, offset, velocity, REST));
}

double lilt_spring_rest_duration(const lilt_spring *spring) {
  // Many animations in a row tend to share a spring.
  static _Thread_local lilt_spring last;
  static _Thread_local double duration;
  if (last.frequency != spring->frequency || last.ratio != spring->ratio || last.clamp != spring->clamp) {
    last = *spring;
    duration = lilt_spring_duration(spring, 1, 0, 0);
  }
  return duration;
}

double lilt_spring_longest_duration(const lilt_spring *spring) {
  double rest = fmax(time_to_fall(spring, 1, 0, REST / 2), time_to_fall(spring, 0, 1, REST / 2));
  return spring->clamp && spring->ratio < 1 ? fmin(rest, LILT_PI / beat(spring)) : rest;
}
