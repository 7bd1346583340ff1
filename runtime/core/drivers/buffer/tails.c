#include "tails.h"

#include <string.h>

static Playhead playhead_of(const Tail *tail, double time) {
  double own = tail->time + tail->pace * time;
  return own < 0 ? lilt_clock_edge(&tail->clock, PLACE_START) : lilt_clock_playhead(&tail->clock, own);
}

// Whether any of its elements will still follow an older layer.
static bool needs_older(const Tail *tail) {
  Playhead playhead = playhead_of(tail, 0);
  return playhead.place == PLACE_UNDER_WAY && !playhead.is_repeat && playhead.time < tail->layer->latest;
}

// Leaves out the layer that was the newest for the shortest while, which the fewest elements follow.
static void thin_out(Tails *tails) {
  size_t least = 1;
  for (size_t i = 2; i + 1 < tails->count; i++) {
    const Tail *items = tails->items;
    if (items[i + 1].time - items[i - 1].time < items[least + 1].time - items[least - 1].time) least = i;
  }
  lilt_layer_release(tails->items[least].layer);
  tails->count--;
  memmove(tails->items + least, tails->items + least + 1, (tails->count - least) * sizeof(Tail));
}

bool lilt_tails_inherit(Tails *tails, Tail newest, const Tails *older, lilt_error *error) {
  assert(tails->count == 0);
  tails->items = lilt_allocate(older->count + 1, sizeof(Tail), error);
  if (!tails->items) return false;
  tails->items[tails->count++] = newest;
  for (size_t i = 0; i < older->count && needs_older(&tails->items[i]); i++) {
    Tail tail = older->items[i];
    tail.time += tail.pace * newest.time;
    tail.pace *= newest.pace;
    tails->items[tails->count++] = tail;
  }
  size_t bytes = 0;
  for (size_t i = 0; i < tails->count; i++)
    bytes += lilt_layer_bytes(lilt_layer_retain(tails->items[i].layer));
  bool is_too_much = tails->count > MAX_TAILS || bytes > (size_t)MAX_TAIL_MEBIBYTES << 20;
  if (is_too_much && tails->count > 2) thin_out(tails);
  return true;
}

void lilt_tails_free(Tails *tails) {
  for (size_t i = 0; i < tails->count; i++) lilt_layer_release(tails->items[i].layer);
  lilt_free(tails->items);
  *tails = (Tails){0};
}

static void draw_from(const Tails *tails, size_t index, double time, size_t first, lilt_buffer *out) {
  const Tail *tail = &tails->items[index];
  Playhead playhead = playhead_of(tail, time);
  Drawing drawing = {.time = lilt_layer_time(playhead), .first = first};
  size_t started = lilt_layer_started(tail->layer, drawing.time);
  drawing.spares_waiting = index + 1 < tails->count && !playhead.is_repeat && started < out->count;
  if (drawing.spares_waiting) draw_from(tails, index + 1, time, started > first ? started : first, out);
  lilt_layer_draw(tail->layer, drawing, out);
}

void lilt_tails_draw(const Tails *tails, double time, size_t first, lilt_buffer *out) {
  draw_from(tails, 0, time, first, out);
}

void lilt_tails_sample(const Tails *tails, size_t index, double time, double *value, double *velocity) {
  for (const Tail *tail = tails->items;; tail++) {
    Playhead playhead = playhead_of(tail, time);
    double own = lilt_layer_time(playhead) - lilt_layer_delay(tail->layer, index);
    bool is_last = tail + 1 == tails->items + tails->count || playhead.is_repeat;
    if (own < -lilt_layer_slack(tail->layer) && !is_last) continue;
    lilt_layer_sample(tail->layer, index, own, value, velocity);
    if (!velocity) return;
    double pass = lilt_clock_pass(&tail->clock, tail->time + tail->pace * time);
    for (int c = 0; c < tail->layer->width; c++)
      velocity[c] *= tail->pace * lilt_clock_direction(&tail->clock, pass);
    return;
  }
}
