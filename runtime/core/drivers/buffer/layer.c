// Making a layer, and its values one element at a time.
#include "layer.h"

#include "core/spread.h"

#include <math.h>

enum { FEWEST_FOR_TABLES = 1024 };
static const double TABLE_TOLERANCE = 2e-5; // of a curve's range

Layer *lilt_layer_retain(Layer *layer) {
  layer->references++;
  return layer;
}

static void free_curves(Layer *layer) {
  for (int c = 0; c < LILT_MAX_WIDTH; c++) {
    lilt_curve_free(&layer->curves[c]);
    lilt_free(layer->tables[c]);
  }
}

void lilt_layer_release(Layer *layer) {
  if (!layer) return;
  layer->references--;
  if (layer->references > 0) return;
  lilt_buffer *buffers[] = {layer->delays, layer->from, layer->to, layer->start, layer->end, layer->velocity};
  for (size_t i = 0; i < LILT_COUNT(buffers); i++) lilt_buffer_release(buffers[i]);
  free_curves(layer);
  lilt_motion_release(layer->motion);
  lilt_free(layer->blocks);
  lilt_free(layer);
}

size_t lilt_layer_bytes(const Layer *layer) {
  size_t copies = (layer->from != NULL) + (layer->to != NULL) + (layer->velocity != NULL) +
                  (layer->start != layer->from) + (layer->end != layer->to);
  return layer->count * sizeof(float) * (copies * layer->width + (layer->delays != NULL));
}

static void put_delays(Layer *layer, double each, lilt_buffer *delays, DelayRange *blocks, double latest) {
  lilt_buffer_release(layer->delays);
  lilt_free(layer->blocks);
  layer->each = each;
  layer->delays = delays;
  layer->blocks = blocks;
  layer->latest = latest;
}

static bool measure_block(const lilt_buffer *delays, size_t first, DelayRange *range, lilt_error *error) {
  size_t end = first + BLOCK_SIZE < delays->count ? first + BLOCK_SIZE : delays->count;
  float earliest = INFINITY, latest = 0;
  for (size_t i = first; i < end; i++) {
    float delay = delays->data[i];
    if (!(delay >= 0 && delay < INFINITY))
      return LILT_FAIL(error, "the stagger's delays must be finite and from 0 up, not %g", delay);
    earliest = delay < earliest ? delay : earliest;
    latest = delay > latest ? delay : latest;
  }
  *range = (DelayRange){earliest, latest};
  return true;
}

// Takes over the buffer's reference, and accepts the NULL of a failure.
static bool set_delays(Layer *layer, lilt_buffer *delays, lilt_error *error) {
  DelayRange *blocks = delays ? lilt_allocate(layer->count / BLOCK_SIZE + 1, sizeof *blocks, error) : NULL;
  bool ok = blocks != NULL;
  double latest = 0;
  for (size_t i = 0; ok && i * BLOCK_SIZE < layer->count; i++) {
    ok = measure_block(delays, i * BLOCK_SIZE, &blocks[i], error);
    latest = fmax(latest, blocks[i].latest);
  }
  if (ok) {
    put_delays(layer, 0, delays, blocks, latest);
  } else {
    lilt_buffer_release(delays);
    lilt_free(blocks);
  }
  return ok;
}

static bool spread_out(Layer *layer, const lilt_spread *spread, const lilt_buffer *positions,
                       lilt_error *error) {
  double each;
  if (!lilt_spread_check(spread, error)) return false;
  if (lilt_spread_is_even(spread, layer->count, &each)) {
    put_delays(layer, each, NULL, NULL, each * fmax((double)layer->count - 1, 0));
    return true;
  }
  double *exact = lilt_allocate(layer->count, sizeof *exact, error);
  bool ok = exact && lilt_spread_delays(spread, layer->count, positions, exact, error);
  lilt_buffer *delays = ok ? lilt_buffer_new(layer->count, 1, error) : NULL;
  for (size_t i = 0; delays && i < layer->count; i++)
    delays->data[i] = (float)(exact[i] < 1e38 ? exact[i] : INFINITY);
  lilt_free(exact);
  return set_delays(layer, delays, error);
}

bool lilt_layer_follow_spread(Layer *layer, const lilt_buffer *positions, lilt_error *error) {
  if (!layer->follows_motion) return true;
  lilt_spread spread = layer->motion->type->spread(layer->motion);
  return (spread.from == LILT_FROM_POINT && !positions) || spread_out(layer, &spread, positions, error);
}

static bool set_stagger(Layer *layer, const lilt_buffer *target, const lilt_options *options,
                        lilt_error *error) {
  const lilt_buffer *given = options->delay_buffer,
                    *positions = options->positions ? options->positions : target;
  if (given && (given->count != layer->count || given->width != 1))
    return LILT_FAIL(error, "the stagger needs %zu elements of width 1, not %zu of width %d", layer->count,
                     given->count, given->width);
  if (given) return set_delays(layer, lilt_buffer_copy(given, error), error);
  if (options->spread) return spread_out(layer, options->spread, positions, error);
  if (options->stagger >= 0) return spread_out(layer, &(lilt_spread){.each = options->stagger}, NULL, error);
  layer->follows_motion = layer->motion->type->spread != NULL;
  return lilt_layer_follow_spread(layer, positions, error);
}

Layer *lilt_layer_new(lilt_motion *motion, double duration, const lilt_buffer *target,
                      const lilt_options *options, lilt_error *error) {
  Layer *layer = lilt_allocate(1, sizeof *layer, error);
  if (!layer) return NULL;
  *layer = (Layer){.references = 1,
                   .motion = lilt_motion_retain(motion),
                   .count = target->count,
                   .width = target->width,
                   .duration = duration};
  if (set_stagger(layer, target, options, error)) return layer;
  lilt_layer_release(layer);
  return NULL;
}

// Times only rise, so the piece is found by walking on.
static double walk_to(const lilt_curve *curve, const lilt_piece **piece, double time) {
  while (*piece + 1 < curve->pieces + curve->count && (*piece)[1].start <= time + LILT_TICK) ++*piece;
  return lilt_piece_at(*piece, time);
}

static lilt_table *tabulate(const lilt_curve *curve, double duration, lilt_error *error) {
  lilt_table *table = lilt_allocate(1, sizeof *table, error);
  if (!table) return NULL;
  double low = INFINITY, high = -INFINITY, width = duration / LILT_TABLE_CELLS;
  for (size_t i = 0; i < curve->count; i++) {
    for (int half = 0; half <= 2; half++) {
      double value = lilt_cubic_at(curve->pieces[i].coefficients, half / 2.0);
      low = fmin(low, value);
      high = fmax(high, value);
    }
  }
  const lilt_piece *piece = curve->pieces;
  double value = walk_to(curve, &piece, 0);
  table->cells_per_second = (float)(1 / width);
  table->cells[0][0] = (float)value;
  for (int i = 0; i < LILT_TABLE_CELLS; i++) {
    double first_third = walk_to(curve, &piece, (i + 1 / 3.0) * width);
    double second_third = walk_to(curve, &piece, (i + 2 / 3.0) * width);
    double next = walk_to(curve, &piece, (i + 1) * width);
    double miss =
        fmax(fabs(first_third - (2 * value + next) / 3), fabs(second_third - (value + 2 * next) / 3));
    table->cells[i + 1][0] = miss <= TABLE_TOLERANCE * (high - low) ? (float)value : NAN;
    table->cells[i + 1][1] = (float)(next - value);
    value = next;
  }
  table->cells[LILT_TABLE_CELLS + 1][0] = (float)value;
  return table;
}

static bool trace(Layer *layer, lilt_error *error) {
  const lilt_motion_type *type = layer->motion->type;
  if (layer->latest == 0 && !layer->delays && !type->is_absolute) return true;
  if (!type->trace(layer->motion, layer->duration, layer->curves, error)) return false;
  for (int c = 0; type->is_absolute && c < layer->width; c++)
    if (!type->value(layer->motion, c, &(lilt_course){0}, 0, &layer->first[c], error)) return false;
  for (int c = 0; type->is_absolute && c < layer->width; c++)
    if (!type->value(layer->motion, c, &(lilt_course){0}, layer->duration, &layer->last[c], error))
      return false;
  for (int c = 0; layer->delays && layer->count >= FEWEST_FOR_TABLES && c < LILT_MAX_WIDTH; c++) {
    if (layer->curves[c].count == 0 || layer->duration < LILT_TICK) continue;
    layer->tables[c] = tabulate(&layer->curves[c], layer->duration, error);
    if (!layer->tables[c]) return false;
  }
  return true;
}

bool lilt_layer_trace(Layer *layer, double duration, lilt_error *error) {
  Layer traced = *layer;
  traced.duration = duration;
  for (int c = 0; c < LILT_MAX_WIDTH; c++) {
    traced.curves[c] = (lilt_curve){0};
    traced.tables[c] = NULL;
  }
  bool ok = trace(&traced, error);
  free_curves(ok ? layer : &traced);
  // Tracing may have run a host's code, which may have taken a reference.
  traced.references = layer->references;
  if (ok) *layer = traced;
  return ok;
}

static lilt_weights weights_at(const Layer *layer, double time, lilt_weights *slopes) {
  const lilt_curve *curves = layer->curves;
  if (curves[LILT_PROGRESS].count == 0) {
    if (slopes) *slopes = lilt_motion_slopes(layer->motion, time, layer->duration);
    return layer->motion->type->weights(layer->motion, time, layer->duration);
  }
  double reached = time + lilt_layer_slack(layer);
  const lilt_piece *progress = lilt_curve_find(&curves[LILT_PROGRESS], reached);
  bool drifts = layer->velocity && curves[LILT_DRIFT].count > 0;
  const lilt_piece *drift = drifts ? lilt_curve_find(&curves[LILT_DRIFT], reached) : NULL;
  if (slopes)
    *slopes = (lilt_weights){lilt_piece_slope(progress, time), drift ? lilt_piece_slope(drift, time) : 0};
  return (lilt_weights){lilt_piece_at(progress, time), drift ? lilt_piece_at(drift, time) : 0};
}

static void sample_course(const Layer *layer, size_t index, double time, double *value, double *velocity) {
  lilt_weights slopes = {0}, weights = weights_at(layer, time, velocity ? &slopes : NULL);
  for (int c = 0; c < layer->width; c++) {
    size_t at = c * layer->start->stride + index;
    lilt_course course = {layer->start->data[at], layer->end->data[at], 0};
    if (layer->velocity) course.velocity = layer->velocity->data[at];
    value[c] = lilt_course_at(&course, weights);
    bool has_stopped =
        layer->motion->type->stops_at_goal && (course.to - value[c]) * (course.to - course.from) <= 0;
    if (has_stopped) value[c] = course.to;
    if (velocity && !has_stopped)
      velocity[c] = (course.to - course.from) * slopes.progress + course.velocity * slopes.drift;
  }
}

static void leave_color(const Layer *layer, double *value, double *velocity) {
  lilt_value color = {layer->type, layer->width};
  double step = lilt_slope_step(layer->duration), ahead[LILT_MAX_WIDTH] = {0};
  for (int c = 0; velocity && c < layer->width; c++) ahead[c] = value[c] + velocity[c] * step;
  lilt_value_leave(color, NULL, value);
  if (velocity) lilt_value_leave(color, NULL, ahead);
  for (int c = 0; velocity && c < layer->width; c++) velocity[c] = (ahead[c] - value[c]) / step;
}

void lilt_layer_sample(const Layer *layer, size_t index, double time, double *value, double *velocity) {
  double slack = lilt_layer_slack(layer);
  bool has_finished = !(time < layer->duration - slack), is_at_rest = has_finished || time < -slack;
  for (int c = 0; velocity && c < layer->width; c++) velocity[c] = 0;
  if (is_at_rest) {
    const lilt_buffer *edge = has_finished ? layer->to : layer->from;
    const double *constants = has_finished ? layer->last : layer->first;
    for (int c = 0; c < layer->width; c++)
      value[c] = edge ? edge->data[c * edge->stride + index] : constants[c];
  } else if (lilt_layer_is_absolute(layer)) {
    for (int c = 0; c < layer->width; c++) {
      const lilt_piece *piece = lilt_curve_find(&layer->curves[c], time + slack);
      value[c] = lilt_piece_at(piece, time);
      if (velocity) velocity[c] = lilt_piece_slope(piece, time);
    }
  } else {
    sample_course(layer, index, time > 0 ? time : 0, value, velocity);
    if (layer->type.kind == LILT_RGB) leave_color(layer, value, velocity);
  }
}
