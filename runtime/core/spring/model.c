// Divided by its rest position and measured from its goal, the model's x obeys x'' = -D x' - K x, where D is
// the sum of the dampers and K that of the springs.
#include "model.h"

#include <math.h>

static const double FIXED_STIFFNESS = 2, FIXED_DAMPENING = 0.2;
static const double MAX_STIFFNESS = 1e4, MAX_DAMPENING = 1e3, MIN_DURATION = 0.01, MAX_DURATION = 1e6;
static const double NEAR = 0.01, CALM_SECONDS = 2;
// Runge-Kutta diverges at about 2.8 radians or time constants a step.
static const double LONGEST_STEP = 0.02, RADIANS_PER_STEP = 0.1, TIME_CONSTANTS_PER_STEP = 0.5;
// Changing the stiffness in time with the swing pumps it up, and would do so to infinity.
static const double FARTHEST = 1e9;

bool lilt_spring_model_check(const lilt_spring_interpolator_def *def, lilt_error *error) {
  return lilt_require_within(def->stiffness, "stiffness", 0, MAX_STIFFNESS, error) &&
         lilt_require_within(def->dampening, "dampening", 0, MAX_DAMPENING, error) &&
         lilt_require_within(def->duration, "duration", MIN_DURATION, MAX_DURATION, error);
}

void lilt_spring_model_restart(lilt_spring_model *model, const lilt_spring_interpolator_def *def,
                               lilt_spring_state offset, double calm) {
  double stiffness = def->stiffness + FIXED_STIFFNESS, dampening = def->dampening + FIXED_DAMPENING;
  double step =
      fmin(LONGEST_STEP, fmin(RADIANS_PER_STEP / sqrt(stiffness), TIME_CONSTANTS_PER_STEP / dampening));
  *model = (lilt_spring_model){
      .stiffness = stiffness,
      .dampening = dampening,
      .step = step,
      .offset = {lilt_clamp(offset.value, -FARTHEST, FARTHEST),
                 lilt_clamp(offset.velocity, -FARTHEST, FARTHEST)},
      .calm_from = fabs(offset.value) > NEAR ? step : -calm,
  };
}

static lilt_spring_state slope(const lilt_spring_model *model, lilt_spring_state at) {
  return (lilt_spring_state){at.velocity, -model->dampening * at.velocity - model->stiffness * at.value};
}

static lilt_spring_state along(lilt_spring_state from, lilt_spring_state rate, double time) {
  return (lilt_spring_state){from.value + rate.value * time, from.velocity + rate.velocity * time};
}

static lilt_spring_state runge_kutta(const lilt_spring_model *model, double h) {
  lilt_spring_state start = model->offset;
  lilt_spring_state k1 = slope(model, start);
  lilt_spring_state k2 = slope(model, along(start, k1, h / 2));
  lilt_spring_state k3 = slope(model, along(start, k2, h / 2));
  lilt_spring_state k4 = slope(model, along(start, k3, h));
  return along(start, along(along(k1, k4, 1), along(k2, k3, 1), 2), h / 6);
}

lilt_spring_state lilt_spring_model_advance(lilt_spring_model *model, double time) {
  while ((double)(model->steps + 1) * model->step <= time) {
    model->offset = runge_kutta(model, model->step);
    model->steps++;
    if (fabs(model->offset.value) > NEAR) model->calm_from = (double)(model->steps + 1) * model->step;
  }
  // The part of a step that is left over is shown, but not built on.
  return runge_kutta(model, fmax(time - (double)model->steps * model->step, 0));
}

double lilt_spring_model_earliest_rest(const lilt_spring_model *model) {
  return fmax(model->calm_from + CALM_SECONDS, 0);
}
