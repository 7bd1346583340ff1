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

bool lilt_spring_check(const lilt_spring *spring, lilt_error *error) {
  double frequency = spring->frequency, ratio = spring->ratio;
  if (!(frequency >= 1 / EXTREME && frequency <= EXTREME))
    return LILT_FAIL(error, "a spring's frequency must be from %g to %g, not %g", 1 / EXTREME, EXTREME,
                     frequency);
  return (ratio >= 0 && ratio <= EXTREME) ||
         LILT_FAIL(error, "a spring's damping ratio must be from 0 to %g, not %g", EXTREME, ratio);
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

lilt_spring_rates lilt_spring_rates_of(const lilt_spring *spring) {
  double frequency = spring->frequency, ratio = spring->ratio;
  double beat = frequency * sqrt(fabs((1 - ratio) * (1 + ratio)));
  return (lilt_spring_rates){.decay = ratio * frequency,
                             .stiffness = frequency * frequency,
                             .beat = beat,
                             .per_beat = beat > 0 ? 1 / beat : 0,
                             .swings = ratio < 1};
}

// By Taylor's series round the nearest half turn, to 1e-15. The C library takes three times as long, mostly
// in branches that springs in different phases mispredict.
static inline void sine_and_cosine(double angle, double *sine, double *cosine) {
  static const double PI_HIGH = 3.1415926218032837, PI_LOW = 3.1786509547056392e-08;
  int64_t half_turns = (int64_t)(angle * (1 / LILT_PI) + 0.5);
  double x = (angle - (double)half_turns * PI_HIGH - (double)half_turns * PI_LOW) / 2;
  double x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
  double s =
      (1 - x2 * (1.0 / 6)) + x4 * (1.0 / 120 - x2 * (1.0 / 5040)) +
      x8 * ((1.0 / 362880 - x2 * (1.0 / 39916800)) + x4 * (1.0 / 6227020800 - x2 * (1.0 / 1307674368000)));
  double c = (1 - x2 * (1.0 / 2)) + x4 * (1.0 / 24 - x2 * (1.0 / 720)) +
             x8 * ((1.0 / 40320 - x2 * (1.0 / 3628800)) + x4 * (1.0 / 479001600 - x2 * (1.0 / 87178291200)));
  double sign = (double)(1 - 2 * (half_turns & 1));
  s *= x;
  *sine = sign * 2 * s * c;
  *cosine = sign * (1 - 2 * s * s);
}

lilt_spring_response lilt_spring_respond(const lilt_spring_rates *rates, double time) {
  double decay = rates->decay, w = rates->beat, stiffness = rates->stiffness;
  double even, odd;
  if (rates->swings) {
    double envelope = exp(-decay * time), sine, cosine;
    sine_and_cosine(lilt_clamp(w * time, 0, 1e15), &sine, &cosine);
    even = envelope * cosine;
    odd = envelope * sine * rates->per_beat;
  } else if (w == 0) {
    even = exp(-decay * time);
    odd = even * time;
  } else {
    // In terms of the slow root, which neither overflows under heavy damping nor cancels near critical.
    double slow = exp(-stiffness / (decay + w) * time), gap = expm1(-2 * w * time);
    even = slow * (1 + gap / 2);
    odd = slow * -gap / (2 * w);
  }
  return (lilt_spring_response){{even + decay * odd, -stiffness * odd}, {odd, even - decay * odd}};
}

// States from here on are measured from the goal.
static lilt_spring_state advance(const lilt_spring_rates *rates, lilt_spring_state start, double time) {
  lilt_spring_response response = lilt_spring_respond(rates, time);
  return (lilt_spring_state){
      start.value * response.to_offset.value + start.velocity * response.to_velocity.value,
      start.value * response.to_offset.velocity + start.velocity * response.to_velocity.velocity};
}

// When the motion next reaches zero; infinite if it never does.
static double next_zero(const lilt_spring_rates *rates, lilt_spring_state start) {
  double w = rates->beat, offset = start.value, pull = -(start.velocity + rates->decay * offset);
  if (rates->swings && offset == 0) return LILT_PI / w;
  if (rates->swings) return atan2(fabs(offset) * w, offset > 0 ? pull : -pull) / w;
  double linear = offset / pull;
  if (!(linear > 0 && linear * w < 1)) return INFINITY;
  return w > 0 ? atanh(linear * w) / w : linear;
}

// Velocity obeys the same equation as position, so its zero is found the same way.
static double next_turn(const lilt_spring_rates *rates, lilt_spring_state start) {
  double acceleration = -2 * rates->decay * start.velocity - rates->stiffness * start.value;
  return next_zero(rates, (lilt_spring_state){start.velocity, acceleration});
}

static double arrival(const lilt_spring_rates *rates, lilt_spring_state start) {
  return start.value == 0 ? 0 : next_zero(rates, start);
}

lilt_spring_state lilt_spring_at(const lilt_spring *spring, double time, double from, double to,
                                 double velocity) {
  if (!lilt_spring_check(spring, NULL)) return (lilt_spring_state){NAN, NAN};
  if (!(time > 0)) return (lilt_spring_state){from, velocity};
  lilt_spring_rates rates = lilt_spring_rates_of(spring);
  lilt_spring_state state = {from - to, velocity};
  if (spring->clamp && time >= arrival(&rates, state)) return (lilt_spring_state){to, 0};
  state = advance(&rates, state, time);
  state.value += to;
  return state;
}

// When the distance from zero, which only falls between `low` and `high`, is `limit`. It falls about
// exponentially, so Newton's method is applied to its logarithm.
static double find_crossing(const lilt_spring_rates *rates, lilt_spring_state start, double limit, double low,
                            double high, double guess) {
  double time = guess;
  for (int i = 0; i < 60; i++) {
    lilt_spring_state state = advance(rates, start, time);
    double excess = log(fabs(state.value) / limit);
    double next = time - excess * state.value / state.velocity;
    if (fabs(excess) < 1e-5 && fabs(next - time) < 1e-5 * time) return next;
    low = excess > 0 ? time : low;
    high = excess > 0 ? high : time;
    if (next > low && next < high) {
      time = next;
    } else {
      time = isfinite(high) ? (low + high) / 2 : 2 * time;
    }
  }
  return time;
}

// When the motion falls for good below REST of the farthest that it ever is from zero.
static double time_to_rest(const lilt_spring_rates *rates, lilt_spring_state start) {
  if (rates->decay == 0) return INFINITY;
  double turn = next_turn(rates, start);
  double peak = isfinite(turn) ? fabs(advance(rates, start, turn).value) : 0;
  double limit = REST * fmax(fabs(start.value), peak);
  double natural_time = 1 / sqrt(rates->stiffness);
  if (peak <= limit) {
    double zero = next_zero(rates, start);
    return find_crossing(rates, start, limit, 0, zero, fmin(8 * natural_time, 0.9 * zero));
  }
  if (!rates->swings) return find_crossing(rates, start, limit, turn, INFINITY, turn + 8 * natural_time);

  // The crossing lies between the last peak above the limit and the zero after it.
  double half_period = LILT_PI / rates->beat;
  double swings = log(peak / limit) / (rates->decay * half_period);
  double low = turn + half_period * floor(swings);
  double fall = next_zero(rates, (lilt_spring_state){1, 0});
  double share = 0.1 + 0.75 * sqrt(swings - floor(swings));
  return find_crossing(rates, start, limit, low, low + fall, low + fmin(share * fall, 8 * natural_time));
}

double lilt_spring_duration(const lilt_spring *spring, double from, double to, double velocity) {
  if (!lilt_spring_check(spring, NULL)) return NAN;
  double offset = from - to, scale = fmax(fabs(offset), fabs(velocity));
  if (!(scale > 0 && isfinite(scale))) return 0;
  lilt_spring_rates rates = lilt_spring_rates_of(spring);
  lilt_spring_state start = {offset / scale, velocity / scale};
  double rest = time_to_rest(&rates, start);
  return spring->clamp ? fmin(rest, arrival(&rates, start)) : rest;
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
