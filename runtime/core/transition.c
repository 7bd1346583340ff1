#include "transition.h"

#include "ease/ease.h"

#include <math.h>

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
  double duration = 0;
  for (size_t i = 0; i < def->phase_count; i++) {
    if (!check_phase(&def->phases[i], i + 1, error)) return NULL;
    duration += def->phases[i].duration;
  }
  if (!lilt_require_finite(duration, "duration", error) ||
      !lilt_require_nonnegative(def->stagger, "stagger", error))
    return NULL;

  lilt_phase *phases = lilt_allocate(def->phase_count, sizeof *phases, error);
  lilt_transition *transition = phases ? lilt_allocate(1, sizeof *transition, error) : NULL;
  if (!transition) {
    lilt_free(phases);
    return NULL;
  }
  for (size_t i = 0; i < def->phase_count; i++) {
    phases[i] = def->phases[i];
    lilt_ease_retain(phases[i].ease);
  }
  *transition = (lilt_transition){.def = *def, .duration = duration, .references = 1};
  transition->def.phases = phases;
  return transition;
}

lilt_transition *lilt_transition_retain(lilt_transition *transition) {
  transition->references++;
  return transition;
}

void lilt_transition_release(lilt_transition *transition) {
  if (!transition || --transition->references > 0) return;
  for (size_t i = 0; i < transition->def.phase_count; i++) lilt_ease_release(transition->def.phases[i].ease);
  lilt_free((void *)transition->def.phases);
  lilt_free(transition);
}

const lilt_transition_def *lilt_transition_describe(const lilt_transition *transition) {
  return &transition->def;
}

double lilt_transition_at(const lilt_transition *transition, double seconds, size_t element,
                          const lilt_phase **phase) {
  const lilt_phase *current = transition->def.phases, *last = current + transition->def.phase_count - 1;
  double time = seconds - (double)element * transition->def.stagger, start = 0;
  for (; current < last && time >= start + current->duration; current++) start += current->duration;
  if (phase) *phase = current;
  if (time < 0) return current->from;
  if (time >= start + current->duration) return current->to;
  return lilt_lerp(current->from, current->to,
                   lilt_ease_at(current->ease, (time - start) / current->duration));
}

double lilt_transition_duration(const lilt_transition *transition, size_t count) {
  return transition->duration + (count > 1 ? (double)(count - 1) * transition->def.stagger : 0);
}

void lilt_transition_swap(lilt_transition *a, lilt_transition *b) {
  lilt_transition former = *a;
  *a = (lilt_transition){b->def, b->duration, a->references, lilt_next_revision()};
  *b = (lilt_transition){former.def, former.duration, b->references, a->revision};
}

uint64_t lilt_transition_revision(const lilt_transition *transition) {
  uint64_t latest = transition->revision;
  for (size_t i = 0; i < transition->def.phase_count; i++) {
    uint64_t revision = lilt_ease_revision(transition->def.phases[i].ease);
    if (revision > latest) latest = revision;
  }
  return latest;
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
