// A morph at one instant. Residues in one phase are neighbours, and so are their atoms.
#include "morph.h"

#include "core/ease/ease.h"
#include "core/stagger.h"
#include "core/transition.h"

#include <string.h>

static lilt_frame reach_of(const lilt_phase *phase, double start) {
  return (lilt_frame){start, start + phase->duration, phase->sidechains == LILT_SIDECHAINS_COLLAPSE,
                      phase->sidechains == LILT_SIDECHAINS_EXPAND};
}

static bool trace_reach(const lilt_transition *transition, lilt_curve *curve, lilt_error *error) {
  lilt_frame frame = {0};
  for (size_t i = 0; i < transition->def.phase_count; i++) {
    const lilt_phase *phase = &transition->def.phases[i];
    frame = reach_of(phase, frame.end);
    if (frame.from != frame.to && !lilt_ease_trace(phase->ease, curve, frame, error)) return false;
  }
  return true;
}

bool lilt_morph_plan(lilt_morphing *morph, const lilt_transition *transition, lilt_error *error) {
  lilt_curve progress = {0}, reach = {0};
  bool ok = transition->def.stagger == 0 ||
            (lilt_transition_trace(transition, &progress, error) && trace_reach(transition, &reach, error));
  lilt_curve_free(ok ? &morph->progress : &progress);
  lilt_curve_free(ok ? &morph->reach : &reach);
  if (!ok) return false;
  morph->progress = progress;
  morph->reach = reach;
  return true;
}

// The residues from `first` to before `end`.
typedef struct Stretch {
  lilt_morphing *morph;
  lilt_stagger stagger;
  size_t first, end;
} Stretch;

// With a stagger the weights come from the curve, and without one all have the same.
typedef struct Weights {
  const lilt_curve *curve;
  double even;
} Weights;

static void apply(Stretch stretch, Weights weights, lilt_kernel *kernel, lilt_run run) {
  const lilt_morphing *morph = stretch.morph;
  bool is_backbone = run.out == morph->entity->backbone->data;
  const uint32_t *starts = stretch.stagger.starts =
      is_backbone ? morph->backbone_starts : morph->entity->slots.starts;
  if (weights.curve && weights.curve->count > 0) {
    run.places = is_backbone ? morph->backbone_places : morph->slot_places;
    lilt_stagger_apply(stretch.stagger, stretch.first, stretch.end, weights.curve, false, kernel, run);
  } else {
    lilt_run_evenly(kernel, lilt_run_part(run, starts[stretch.first], starts[stretch.end]), weights.even);
  }
}

static void set_looks(Stretch stretch, lilt_look look) {
  memset(stretch.morph->entity->slots.looks + stretch.first, look, stretch.end - stretch.first);
}

static void show_start(Stretch stretch) {
  if (stretch.first >= stretch.end) return;
  lilt_entity *entity = stretch.morph->entity;
  lilt_buffer *const *stages = stretch.morph->stages;
  lilt_buffer_assign_range(entity->backbone, stages[LILT_BACKBONE_FROM], 3 * stretch.first, 3 * stretch.end);
  apply(stretch, (Weights){NULL, 1}, lilt_kernels_in_use()->add,
        lilt_run_over(entity->sidechains, stages[LILT_ANCHOR_FROM], stages[LILT_OLD_REACH]));
  set_looks(stretch, LILT_LOOK_OLD);
}

static void show_goal(Stretch stretch) {
  if (stretch.first >= stretch.end) return;
  lilt_entity *entity = stretch.morph->entity;
  const uint32_t *starts = entity->slots.starts;
  lilt_buffer_assign_range(entity->backbone, entity->goal->backbone, 3 * stretch.first, 3 * stretch.end);
  lilt_buffer_assign_range(entity->sidechains, stretch.morph->stages[LILT_SIDECHAIN_TO],
                           starts[stretch.first], starts[stretch.end]);
  set_looks(stretch, LILT_LOOK_NEW);
}

static void show_phase(Stretch stretch, const lilt_phase *phase, double start) {
  if (stretch.first >= stretch.end) return;
  lilt_entity *entity = stretch.morph->entity;
  lilt_buffer *const *stages = stretch.morph->stages, *sidechains = entity->sidechains;
  const lilt_kernels *kernels = lilt_kernels_in_use();
  double eased = lilt_ease_after(phase->ease, stretch.stagger.time - start, phase->duration);
  Weights progress = {&stretch.morph->progress, lilt_lerp(phase->from, phase->to, eased)};
  apply(stretch, progress, kernels->blend,
        lilt_run_over(entity->backbone, stages[LILT_BACKBONE_FROM], entity->goal->backbone));
  bool follows = phase->sidechains == LILT_SIDECHAINS_FOLLOW;
  lilt_stage from = follows ? LILT_SIDECHAIN_FROM : LILT_ANCHOR_FROM;
  apply(stretch, progress, kernels->blend, lilt_run_over(sidechains, stages[from], stages[from + 1]));

  lilt_frame reach = reach_of(phase, start);
  bool collapses = reach.from > reach.to, expands = reach.from < reach.to;
  if (collapses || expands)
    apply(stretch, (Weights){&stretch.morph->reach, lilt_lerp(reach.from, reach.to, eased)}, kernels->add,
          lilt_run_over(sidechains, sidechains, stages[collapses ? LILT_OLD_REACH : LILT_NEW_REACH]));
  set_looks(stretch, follows     ? LILT_LOOK_BETWEEN
                     : collapses ? LILT_LOOK_OLD
                     : expands   ? LILT_LOOK_NEW
                                 : LILT_LOOK_NONE);
}

void lilt_morph_show(lilt_morphing *morph, const lilt_transition *transition, double time, bool afresh) {
  size_t count = lilt_entity_residue_count(morph->entity);
  lilt_stagger stagger = {time, transition ? transition->def.stagger : 0, count, NULL};
  size_t started = lilt_stagger_reached(stagger, 0), finished = started;
  double start = 0;
  for (size_t i = 0; transition && finished > 0 && i < transition->def.phase_count; i++) {
    const lilt_phase *phase = &transition->def.phases[i];
    size_t past = lilt_stagger_reached(stagger, start + phase->duration);
    show_phase((Stretch){morph, stagger, past, finished}, phase, start);
    finished = past;
    start += phase->duration;
  }
  show_goal((Stretch){morph, stagger, afresh ? 0 : morph->finished, finished});
  show_start((Stretch){morph, stagger, started, afresh ? count : morph->started});
  morph->finished = finished;
  morph->started = started;
}

void lilt_morph_suppress(lilt_morphing *morph) {
  lilt_entity *entity = morph->entity;
  lilt_slots *slots = &entity->slots;
  for (size_t i = 0; i < lilt_entity_residue_count(entity); i++) {
    lilt_look look = slots->looks[i];
    if (look != LILT_LOOK_NEW &&
        (look != LILT_LOOK_BETWEEN || slots->between_counts[i] == slots->old_counts[i]))
      continue;
    slots->looks[i] = LILT_LOOK_NONE;
    for (int c = 0; c < 3; c++)
      for (size_t slot = slots->starts[i]; slot < slots->starts[i + 1]; slot++)
        lilt_buffer_plane(entity->sidechains, c)[slot] = lilt_buffer_plane(entity->backbone, c)[3 * i + 1];
  }
}
