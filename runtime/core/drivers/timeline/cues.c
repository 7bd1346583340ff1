// Crossing one cue, either way.
#include "timeline.h"

#include "core/world/schedule.h"

static bool is_same(Writer a, Writer b) { return a.claim == b.claim && a.place == b.place; }

static bool is_under_way(Writer writer) { return writer.claim && writer.place == PLACE_UNDER_WAY; }

static Binding *binding_of(const lilt_world *world, const Claim *claim) {
  const Animation *step = lilt_claimant(world, claim);
  return &lilt_step(step)->bindings[claim - step->claims];
}

Member lilt_cue_member(const Cue *cue) {
  const Animation *step = cue->step;
  if (cue->kind == CUE_MEMBER) return step->members->items[cue->member];
  bool has_claims = !step->driver->is_additive && !(cue->kind == CUE_START && step->members);
  return (Member){.duration = step->clock.duration, .count = has_claims ? step->claim_count : 0};
}

static Writer next_writer(const Cue *cue, Claim *own, Claim *heir, Writer present) {
  bool takes = (cue->kind == CUE_END) == cue->is_mirrored;
  if (takes) return heir == own ? (Writer){own, PLACE_UNDER_WAY} : present;
  if (!is_same(present, (Writer){own, PLACE_UNDER_WAY})) return present;
  if (heir) return (Writer){heir, PLACE_UNDER_WAY};
  return (Writer){own, cue->kind == CUE_END ? PLACE_END : PLACE_UNDONE};
}

Channel *lilt_cue_apply(Timeline *timeline, const Cue *cue, uint32_t n) {
  uint32_t index = lilt_cue_member(cue).first + n;
  Transfer *transfer = &timeline->transfers[cue->transfers + n];
  Channel *channel = lilt_step(cue->step)->bindings[index].channel;
  transfer->before = channel->writer;
  channel->writer = next_writer(cue, &cue->step->claims[index], transfer->heir, channel->writer);
  return channel;
}

static void show_edge(lilt_world *world, Writer writer, Writes *writes) {
  assert(writer.claim);
  if (!binding_of(world, writer.claim)->is_bound || writer.claim->state == CLAIM_DROPPED) return;
  Animation *step = lilt_claimant(world, writer.claim);
  Playhead playhead = writer.place == PLACE_END ? lilt_clock_final(&step->clock)
                                                : lilt_clock_edge(&step->clock, PLACE_UNDONE);
  lilt_end_fade(step);
  step->driver->show_claim(world, step, (uint32_t)(writer.claim - step->claims), playhead, writes);
}

// A field that an animation outside has taken is left to it, unless a step takes it again.
static void hand_over(lilt_world *world, Writer former, Writer next, Writes *writes) {
  if (is_same(former, next)) return;
  if (is_under_way(next)) {
    if (binding_of(world, next.claim)->is_bound) lilt_take(world, next.claim);
    if (is_under_way(former) && former.claim->state == CLAIM_HELD)
      lilt_set_claim(world, former.claim, CLAIM_RELEASED);
  } else if (former.claim->state == CLAIM_HELD) {
    lilt_set_claim(world, former.claim, CLAIM_RELEASED);
    show_edge(world, next, writes);
  }
}

static void bind(lilt_world *world, const Timeline *timeline, const Cue *cue) {
  Animation *step = cue->step;
  Member member = lilt_cue_member(cue);
  Binding *bindings = lilt_step(step)->bindings + member.first;
  if (member.count == 0 || bindings->is_bound || !step->driver->begin(world, step, &member)) return;
  for (uint32_t n = 0; n < member.count; n++) {
    bindings[n].is_bound = true;
    bindings[n].cue = cue->order;
    bindings[n].is_provisional = timeline->is_provisional;
    bindings[n].predecessor = bindings[n].channel->writer;
  }
}

static void redo(lilt_world *world, Timeline *timeline, const Cue *cue, Writes *writes) {
  Member member = lilt_cue_member(cue);
  if (cue->kind != CUE_END && !cue->is_mirrored) bind(world, timeline, cue);
  for (uint32_t n = 0; n < member.count; n++) {
    const Channel *channel = lilt_cue_apply(timeline, cue, n);
    hand_over(world, timeline->transfers[cue->transfers + n].before, channel->writer, writes);
  }
}

static void undo(lilt_world *world, const Timeline *timeline, const Cue *cue, Writes *writes) {
  Member member = lilt_cue_member(cue);
  for (uint32_t n = member.count; n-- > 0;) {
    const Binding *binding = &lilt_step(cue->step)->bindings[member.first + n];
    Writer former = binding->channel->writer, before = timeline->transfers[cue->transfers + n].before;
    binding->channel->writer = before;
    if (is_same(former, before)) continue;
    // What the step found there also holds what calls had done. But offsets may differ in a later pass.
    bool is_as_found = cue->kind != CUE_END && !is_under_way(before) &&
                       is_same(before, binding->predecessor) &&
                       (cue->order == binding->cue || !timeline->has_additive_steps);
    Writer shown = is_as_found || !before.claim ? (Writer){former.claim, PLACE_UNDONE} : before;
    hand_over(world, former, shown, writes);
  }
}

void lilt_step_resume(lilt_world *world, Animation *step) {
  step->clock.pass = lilt_clock_pass(&step->clock, lilt_time(world, step));
  lilt_pool_list(world, step);
  lilt_schedule(world, step);
}

static void enter(Timeline *timeline, const Cue *cue) {
  Animation *step = cue->step;
  lilt_set_stage(step, STAGE_RUNNING);
  step->clock.origin = cue->zero;
  step->clock.rate = cue->slope * step->clock.speed;
  // Entered at its end, it has lost its fields, until it takes one.
  step->cancelled = cue->kind == CUE_END && lilt_cue_member(cue).count > 0;
  lilt_end_fade(step);
  lilt_step(step)->previous_running = NULL;
  lilt_step(step)->next_running = timeline->running;
  if (timeline->running) lilt_step(timeline->running)->previous_running = step;
  timeline->running = step;
}

static void leave(lilt_world *world, Timeline *timeline, const Cue *cue) {
  Animation *step = cue->step;
  Animation *previous = lilt_step(step)->previous_running, *next = lilt_step(step)->next_running;
  if (step->driver->is_additive) {
    const Clock *clock = &step->clock;
    lilt_show(world, step,
              cue->kind == CUE_END ? lilt_clock_final(clock) : lilt_clock_edge(clock, PLACE_UNDONE));
  }
  if (step->driver->detach) step->driver->detach(world, step);
  lilt_set_stage(step, cue->kind == CUE_END ? STAGE_ENDED : STAGE_WAITING);
  if (previous) {
    lilt_step(previous)->next_running = next;
  } else {
    timeline->running = next;
  }
  if (next) lilt_step(next)->previous_running = previous;
  lilt_schedule(world, step);
}

static lilt_event event_of(const Cue *cue, bool onwards) {
  if (cue->is_silent || cue->kind == CUE_MEMBER) return 0;
  if (cue->kind == CUE_LOOP) return LILT_ON_LOOP;
  if (cue->kind == CUE_START) return onwards ? LILT_ON_START : LILT_ON_UPDATE;
  if (!onwards) return 0;
  return cue->step->cancelled ? LILT_ON_CANCEL : LILT_ON_COMPLETE;
}

lilt_event lilt_timeline_cross(lilt_world *world, Timeline *timeline, bool forwards) {
  assert(!timeline->is_crossing && (forwards ? timeline->cursor < timeline->count : timeline->cursor > 0));
  lilt_timeline_hold(world, timeline);
  const Cue *cue = &timeline->cues[forwards ? timeline->cursor : timeline->cursor - 1];
  timeline->cursor = forwards ? timeline->cursor + 1 : timeline->cursor - 1;
  timeline->heard = timeline->cursor;
  timeline->is_crossing = true;
  timeline->crossing_time = cue->time;

  // Whether the step's own time runs on.
  bool onwards = forwards != cue->is_mirrored;
  bool enters = cue->kind == (onwards ? CUE_START : CUE_END);
  bool leaves = cue->kind == (onwards ? CUE_END : CUE_START);
  if (enters) enter(timeline, cue);
  Writes writes;
  lilt_writes_begin(&writes);
  if (forwards) {
    redo(world, timeline, cue, &writes);
  } else {
    undo(world, timeline, cue, &writes);
  }
  lilt_writes_end(world, &writes);
  if (enters && cue->step->driver->attach) cue->step->driver->attach(world, cue->step);
  if (enters) lilt_step_resume(world, cue->step);
  if (leaves) leave(world, timeline, cue);
  timeline->is_crossing = false;
  return event_of(cue, onwards);
}

void lilt_timeline_wind(lilt_world *world, Timeline *timeline, size_t cursor) {
  while (timeline->cursor != cursor) lilt_timeline_cross(world, timeline, timeline->cursor < cursor);
  timeline->heard = cursor;
}

void lilt_timeline_hold(lilt_world *world, Timeline *timeline) {
  if (!timeline->has_let_go) return;
  timeline->has_let_go = false;
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running) {
    for (uint32_t i = 0; i < step->claim_count; i++) {
      const Binding *binding = &lilt_step(step)->bindings[i];
      if (binding->is_bound && is_same(binding->channel->writer, (Writer){&step->claims[i], PLACE_UNDER_WAY}))
        lilt_take(world, &step->claims[i]);
    }
  }
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running)
    if (step->driver->attach) step->driver->attach(world, step);
}

void lilt_timeline_let_go(lilt_world *world, Timeline *timeline) {
  if (timeline->has_let_go) return;
  timeline->has_let_go = true;
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running)
    if (step->driver->detach) step->driver->detach(world, step);
  for (Animation *step = timeline->running; step; step = lilt_step(step)->next_running) {
    for (Claim *claim = step->claims; claim < step->claims + step->claim_count; claim++)
      if (claim->state == CLAIM_HELD) lilt_set_claim(world, claim, CLAIM_RELEASED);
  }
}
