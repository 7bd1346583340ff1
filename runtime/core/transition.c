#include "transition.h"

#include "ease/ease.h"
#include "spread.h"

#include <math.h>

static const lilt_transition *self(const lilt_motion *motion) { return (const lilt_transition *)motion; }

static lilt_weights weights(const lilt_motion *motion, double time, double duration) {
  (void)duration;
  return (lilt_weights){lilt_transition_at(self(motion), time, 0, NULL), 0};
}

static double duration(const lilt_motion *motion) { return self(motion)->duration; }

static bool trace(lilt_motion *motion, double seconds, lilt_curve *curves, lilt_error *error) {
  (void)seconds;
  return lilt_transition_trace(self(motion), &curves[LILT_PROGRESS], error);
}

static lilt_spread spread(const lilt_motion *motion) {
  const lilt_transition_def *def = &self(motion)->def;
  return def->spread ? *def->spread : (lilt_spread){.each = def->stagger};
}

static uint64_t revision(const lilt_motion *motion) {
  const lilt_transition_def *def = &self(motion)->def;
  uint64_t latest = self(motion)->revision;
  for (size_t i = 0; i < def->phase_count; i++) {
    uint64_t own = lilt_ease_revision(def->phases[i].ease);
    if (own > latest) latest = own;
  }
  uint64_t of_spread = def->spread ? lilt_ease_revision(def->spread->ease) : 0;
  return of_spread > latest ? of_spread : latest;
}

static void destroy(lilt_motion *motion) {
  const lilt_transition_def *def = &self(motion)->def;
  for (size_t i = 0; i < def->phase_count; i++) lilt_ease_release(def->phases[i].ease);
  if (def->spread) lilt_ease_release(def->spread->ease);
  lilt_free((void *)def->phases);
}

static const lilt_motion_type type = {.weights = weights,
                                      .duration = duration,
                                      .trace = trace,
                                      .spread = spread,
                                      .revision = revision,
                                      .destroy = destroy};

static bool check_phase(const lilt_phase *phase, size_t number, lilt_error *error) {
  lilt_error cause;
  bool ok = lilt_require_nonnegative(phase->duration, "duration", &cause) &&
            lilt_require_finite(phase->from, "from", &cause) &&
            lilt_require_finite(phase->to, "to", &cause) &&
            (phase->ease || LILT_FAIL(&cause, "ease is missing"));
  return ok || LILT_FAIL(error, "phase %zu: %s", number, cause.message);
}

lilt_transition *lilt_transition_new(const lilt_transition_def *def, lilt_error *error) {
  if (def->phase_count < 1 || def->phase_count > LILT_MAX_PHASES) {
    lilt_set_error(error, "a transition has 1 to %d phases, not %zu", LILT_MAX_PHASES, def->phase_count);
    return NULL;
  }
  double seconds = 0;
  for (size_t i = 0; i < def->phase_count; i++) {
    if (!check_phase(&def->phases[i], i + 1, error)) return NULL;
    seconds += def->phases[i].duration;
  }
  if (!lilt_require_finite(seconds, "duration", error) ||
      !lilt_require_nonnegative(def->stagger, "stagger", error))
    return NULL;

  if (def->spread && !lilt_spread_check(def->spread, error)) return NULL;

  // The spread lies after the phases.
  lilt_phase *phases = lilt_allocate(1, def->phase_count * sizeof *phases + sizeof(lilt_spread), error);
  lilt_transition *transition = phases ? lilt_motion_new(&type, sizeof *transition, error) : NULL;
  if (!transition) {
    lilt_free(phases);
    return NULL;
  }
  for (size_t i = 0; i < def->phase_count; i++) {
    phases[i] = def->phases[i];
    lilt_ease_retain(phases[i].ease);
  }
  transition->duration = seconds;
  transition->def = *def;
  transition->def.phases = phases;
  if (!def->spread) return transition;
  lilt_spread *own = (lilt_spread *)(phases + def->phase_count);
  *own = *def->spread;
  if (own->ease) lilt_ease_retain(own->ease);
  transition->def.spread = own;
  return transition;
}

lilt_transition *lilt_transition_retain(lilt_transition *transition) {
  return (lilt_transition *)lilt_motion_retain(&transition->motion);
}

void lilt_transition_release(lilt_transition *transition) { lilt_motion_release((lilt_motion *)transition); }

const lilt_transition_def *lilt_transition_describe(const lilt_transition *transition) {
  return &transition->def;
}

double lilt_transition_at(const lilt_transition *transition, double seconds, size_t element,
                          const lilt_phase **phase) {
  const lilt_phase *current = transition->def.phases, *last = current + transition->def.phase_count - 1;
  double time = seconds - (double)element * transition->def.stagger, start = 0;
  double reached = time + LILT_JUMP_SLACK;
  for (; current < last && reached >= start + current->duration; current++) start += current->duration;
  if (phase) *phase = current;
  if (reached < 0) return current->from;
  if (reached >= start + current->duration) return current->to;
  return lilt_lerp(current->from, current->to,
                   lilt_ease_after(current->ease, time - start, current->duration));
}

double lilt_transition_duration(const lilt_transition *transition, size_t count) {
  return transition->duration + (count > 1 ? (double)(count - 1) * transition->def.stagger : 0);
}

void lilt_transition_swap(lilt_transition *a, lilt_transition *b) {
  lilt_transition former = *a;
  *a = (lilt_transition){a->motion, b->def, b->duration, lilt_next_revision()};
  *b = (lilt_transition){b->motion, former.def, former.duration, a->revision};
}

bool lilt_transition_trace(const lilt_transition *transition, lilt_curve *curve, lilt_error *error) {
  double start = 0;
  for (size_t i = 0; i < transition->def.phase_count; i++) {
    const lilt_phase *phase = &transition->def.phases[i];
    lilt_frame frame = {start, start + phase->duration, phase->from, phase->to};
    if (!lilt_ease_trace(phase->ease, curve, frame, error)) return false;
    start = frame.end;
  }
  return true;
}
