#include "spread.h"

#include "buffer.h"

#include <math.h>

bool lilt_spread_check(const lilt_spread *spread, lilt_error *error) {
  if (!lilt_require_nonnegative(spread->each, "the stagger's each", error) ||
      !lilt_require_nonnegative(spread->amount, "the stagger's amount", error))
    return false;
  if (spread->each > 0 && spread->amount > 0)
    return LILT_FAIL(error, "a stagger takes each or amount, not both");
  for (int c = 0; c < 3; c++)
    if (!lilt_require_finite(spread->point[c], "the stagger's point", error)) return false;
  return true;
}

bool lilt_spread_is_even(const lilt_spread *spread, size_t count, double *each) {
  if (spread->from != LILT_FROM_START || spread->columns > 0 || spread->ease) return false;
  *each = spread->amount > 0 && count > 1 ? spread->amount / (double)(count - 1) : spread->each;
  return true;
}

// The Fisher-Yates shuffle of the members' numbers, by SplitMix64.
static void shuffle(uint64_t seed, size_t count, double *distances) {
  for (size_t i = 0; i < count; i++) {
    seed += 0x9e3779b97f4a7c15U;
    uint64_t bits = (seed ^ seed >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    size_t other = (size_t)((bits ^ bits >> 31) % (i + 1));
    if (other != i) distances[i] = distances[other];
    distances[other] = (double)i;
  }
}

static void measure_cells(const lilt_spread *spread, size_t count, double *distances) {
  size_t columns = spread->columns > 0 ? spread->columns : count;
  size_t rows = spread->rows > 0 ? spread->rows : (count + columns - 1) / columns;
  double share = 0.5;
  if (spread->from == LILT_FROM_START) share = 0;
  if (spread->from == LILT_FROM_END) share = 1;
  double x = share * (double)(columns - 1), y = share * (double)(rows - 1);
  if (spread->from == LILT_FROM_INDEX) {
    size_t row = spread->index / columns;
    x = (double)(spread->index % columns);
    y = (double)row;
  }
  for (size_t i = 0, column = 0, row = 0; i < count; i++) {
    double across = spread->axis == LILT_AXIS_Y ? 0 : (double)column - x;
    double down = spread->axis == LILT_AXIS_X ? 0 : (double)row - y;
    distances[i] = sqrt(across * across + down * down);
    column++;
    if (column < columns) continue;
    column = 0;
    row++;
  }
}

static void measure_points(const lilt_spread *spread, const lilt_buffer *positions, double *distances) {
  const float *planes[3];
  double weights[3];
  for (int c = 0; c < 3; c++) {
    bool counts = c < positions->width && c < spread->point_width;
    if (spread->axis != LILT_AXIS_ALL) counts = counts && c == (spread->axis == LILT_AXIS_X ? 0 : 1);
    planes[c] = lilt_buffer_plane(positions, counts ? c : 0);
    weights[c] = counts;
  }
  for (size_t i = 0; i < positions->count; i++) {
    double x = planes[0][i] - spread->point[0], y = planes[1][i] - spread->point[1],
           z = planes[2][i] - spread->point[2];
    distances[i] = sqrt(weights[0] * x * x + weights[1] * y * y + weights[2] * z * z);
  }
}

static void scale(const lilt_spread *spread, size_t count, double *values) {
  double nearest = INFINITY, farthest = 0;
  for (size_t i = 0; i < count; i++) {
    nearest = values[i] < nearest ? values[i] : nearest;
    farthest = values[i] > farthest ? values[i] : farthest;
  }
  // A ripple takes time to reach even the nearest.
  if (spread->from == LILT_FROM_POINT && spread->amount == 0) nearest = 0;
  double range = farthest - nearest, last = spread->amount > 0 ? spread->amount : spread->each * range;
  double per_distance = range > 0 ? 1 / range : 0;
  for (size_t i = 0; i < count; i++) {
    double share =
        (spread->from == LILT_FROM_EDGES ? farthest - values[i] : values[i] - nearest) * per_distance;
    if (spread->ease) share = fmax(lilt_ease_at(spread->ease, share), 0);
    values[i] = share * last;
  }
}

bool lilt_spread_delays(const lilt_spread *spread, size_t count, const lilt_buffer *positions, double *delays,
                        lilt_error *error) {
  if (!lilt_spread_check(spread, error)) return false;
  if (count == 0) return true;
  if (spread->from == LILT_FROM_INDEX && spread->index >= count)
    return LILT_FAIL(error, "the stagger is from a member past the last of the %zu", count);
  if (spread->rows > 0 && spread->columns > 0 && (count - 1) / spread->columns >= spread->rows)
    return LILT_FAIL(error, "the stagger's grid of %zu by %zu has no room for %zu members", spread->columns,
                     spread->rows, count);
  if (spread->from == LILT_FROM_POINT) {
    if (!positions || positions->count != count)
      return LILT_FAIL(error, "a stagger from a point needs a position for each of the %zu members", count);
    measure_points(spread, positions, delays);
  } else if (spread->from == LILT_FROM_RANDOM) {
    shuffle(spread->seed, count, delays);
  } else {
    measure_cells(spread, count, delays);
  }
  scale(spread, count, delays);
  return true;
}
