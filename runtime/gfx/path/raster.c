// Each pixel has 16 rows of samples, along which coverage is exact. A band of tiles gathers where coverage
// changes, so that only the tiles on an edge are ever summed.
#include "raster.h"

#include <math.h>
#include <string.h>

enum { SAMPLES = 16, STEPS = 256, FULL = SAMPLES * STEPS, LONGEST_STRIP = 32, NONE = -1 };
// Edges met on sample rows, and exchanges in their order: a few seconds' work.
static const double MOST_WORK = 5e8;

typedef struct Edge {
  double x, slope; // on its present row, and for each further one
  int32_t end;     // the first row below it
  int32_t winding;
  int32_t next; // that starts on the same row
} Edge;

typedef struct Tile {
  int16_t changes[LILT_TILE][LILT_TILE];
  bool is_touched;
} Tile;

typedef enum Cover { EMPTY, PARTIAL, SOLID } Cover;

typedef struct Scan {
  lilt_raster *raster;
  const lilt_raster_job *job;
  int left, top, width, height; // of the pixels that the shape may cover
  size_t active_count;
  double work;
} Scan;

static lilt_point on_device(const lilt_raster_job *job, size_t index) {
  lilt_point point = lilt_affine_apply(&job->to_device, job->outlines->points[index].at);
  return (lilt_point){lilt_clamp(point.x, -1e12, 1e12), lilt_clamp(point.y, -1e12, 1e12)};
}

static void find_extent(Scan *scan) {
  const lilt_raster_job *job = scan->job;
  lilt_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
  for (size_t i = 0; i < job->outlines->point_count; i++) {
    lilt_point point = on_device(job, i);
    low = (lilt_point){fmin(low.x, point.x), fmin(low.y, point.y)};
    high = (lilt_point){fmax(high.x, point.x), fmax(high.y, point.y)};
  }
  scan->left = (int)lilt_clamp(floor(low.x), 0, job->width);
  scan->top = (int)lilt_clamp(floor(low.y), 0, job->height);
  scan->width = (int)lilt_clamp(ceil(high.x), 0, job->width) - scan->left;
  scan->height = (int)lilt_clamp(ceil(high.y), 0, job->height) - scan->top;
}

static void add_edge(Scan *scan, lilt_point from, lilt_point to) {
  lilt_raster *raster = scan->raster;
  lilt_point upper = from.y < to.y ? from : to, lower = from.y < to.y ? to : from;
  double rows = (double)scan->height * SAMPLES;
  double top = (upper.y - scan->top) * SAMPLES - 0.5, bottom = (lower.y - scan->top) * SAMPLES - 0.5;
  int first = (int)lilt_clamp(ceil(top), 0, rows), end = (int)lilt_clamp(ceil(bottom), 0, rows);
  if (first == end) return;
  double slope = (lower.x - upper.x) / (bottom - top);
  raster->edges[raster->edge_count] = (Edge){upper.x - scan->left + slope * (first - top), slope, end,
                                             from.y < to.y ? 1 : -1, raster->starting[first]};
  raster->starting[first] = (int32_t)raster->edge_count++;
  scan->work += end - first;
}

static size_t tile_count(const Scan *scan) { return (size_t)scan->width / LILT_TILE + 2; }

static bool prepare(Scan *scan, lilt_error *error) {
  lilt_raster *r = scan->raster;
  const lilt_polylines *outlines = scan->job->outlines;
  size_t rows = (size_t)scan->height * SAMPLES, tiles = tile_count(scan);
  if (!lilt_reserve(&r->edges, &r->edge_capacity, outlines->point_count, sizeof(Edge), error) ||
      !lilt_reserve(&r->active, &r->active_capacity, outlines->point_count, sizeof(Edge), error) ||
      !lilt_reserve(&r->starting, &r->starting_capacity, rows, sizeof *r->starting, error) ||
      !lilt_reserve(&r->tiles, &r->tile_capacity, tiles, sizeof(Tile), error) ||
      !lilt_reserve(&r->coverage, &r->coverage_capacity, tiles * LILT_TILE * LILT_TILE, 1, error))
    return false;
  for (size_t row = 0; row < rows; row++) r->starting[row] = NONE;
  memset(r->tiles, 0, tiles * sizeof(Tile));
  r->edge_count = 0;
  for (size_t i = 0; i < outlines->line_count; i++) {
    const lilt_polyline *line = &outlines->lines[i];
    if (line->count < 3) continue;
    lilt_point from = on_device(scan->job, line->first + line->count - 1);
    for (size_t n = 0; n < line->count; n++) {
      lilt_point to = on_device(scan->job, line->first + n);
      add_edge(scan, from, to);
      from = to;
    }
  }
  return true;
}

// From one row to the next the order hardly changes, which suits insertion.
static void sort_active(Scan *scan) {
  Edge *active = scan->raster->active;
  for (size_t i = 1; i < scan->active_count && scan->work <= MOST_WORK; i++) {
    if (active[i - 1].x <= active[i].x) continue;
    Edge edge = active[i];
    size_t place = i;
    for (; place > 0 && active[place - 1].x > edge.x; place--) active[place] = active[place - 1];
    active[place] = edge;
    scan->work += (double)(i - place);
  }
}

static void change_cover(Tile *tiles, int y, unsigned x, int amount) {
  Tile *tile = &tiles[x / LILT_TILE];
  tile->changes[y][x % LILT_TILE] = (int16_t)(tile->changes[y][x % LILT_TILE] + amount);
  tile->is_touched = true;
}

static void scan_row(Scan *scan, int row) {
  lilt_raster *raster = scan->raster;
  for (int32_t i = raster->starting[row]; i != NONE; i = raster->edges[i].next)
    raster->active[scan->active_count++] = raster->edges[i];
  sort_active(scan);
  int y = row / SAMPLES % LILT_TILE, winding = 0, mask = scan->job->even_odd ? 1 : -1;
  size_t kept = 0;
  for (size_t i = 0; i < scan->active_count; i++) {
    Edge edge = raster->active[i];
    bool was_inside = winding & mask;
    winding += edge.winding;
    int sign = ((winding & mask) != 0) - was_inside;
    if (sign != 0) {
      unsigned x = (unsigned)(lilt_clamp(edge.x, 0, scan->width) * (2 * STEPS) + 1) / 2;
      change_cover(raster->tiles, y, x / STEPS, sign * (int)(STEPS - x % STEPS));
      change_cover(raster->tiles, y, x / STEPS + 1, sign * (int)(x % STEPS));
    }
    edge.x += edge.slope;
    if (edge.end > row + 1) raster->active[kept++] = edge;
  }
  scan->active_count = kept;
}

// `carried` is each row's coverage, left of the tile and then right of it.
static Cover sum_tile(Tile *tile, int rows, int carried[LILT_TILE], uint8_t *out, size_t stride) {
  bool is_even = !tile->is_touched && (carried[0] == 0 || carried[0] == FULL);
  for (int y = 1; is_even && y < rows; y++) is_even = carried[y] == carried[0];
  if (is_even) return carried[0] ? SOLID : EMPTY;
  for (int y = 0; y < rows; y++, out += stride) {
    int cover = carried[y];
    for (int x = 0; x < LILT_TILE; x++) {
      cover += tile->changes[y][x];
      out[x] = (uint8_t)((cover * 255 + FULL / 2) / FULL);
    }
    carried[y] = cover;
  }
  memset(tile, 0, sizeof *tile);
  return PARTIAL;
}

static void emit_band(const Scan *scan, int top, int rows) {
  const lilt_raster *raster = scan->raster;
  size_t count = tile_count(scan), stride = count * LILT_TILE, first = 0;
  int carried[LILT_TILE] = {0};
  Cover former = EMPTY;
  for (size_t i = 0; i <= count; i++) {
    Cover cover = EMPTY;
    if (i < count)
      cover = sum_tile(&raster->tiles[i], rows, carried, raster->coverage + i * LILT_TILE, stride);
    if (cover == former && (cover != PARTIAL || i - first < LONGEST_STRIP)) continue;
    int x = (int)first * LILT_TILE, end = (int)fmin((double)i * LILT_TILE, scan->width);
    lilt_strip strip = {scan->left + x, scan->top + top, end - x, rows, NULL, stride};
    if (former == PARTIAL) strip.coverage = raster->coverage + x;
    if (former != EMPTY && strip.width > 0) scan->job->sink(scan->job->context, &strip);
    former = cover;
    first = i;
  }
}

bool lilt_rasterize(lilt_raster *raster, const lilt_raster_job *job, lilt_error *error) {
  Scan scan = {.raster = raster, .job = job};
  find_extent(&scan);
  if (scan.width <= 0 || scan.height <= 0) return true;
  if (!prepare(&scan, error)) return false;
  for (int top = 0; top < scan.height; top += LILT_TILE) {
    int rows = scan.height - top < LILT_TILE ? scan.height - top : LILT_TILE;
    for (int row = top * SAMPLES; row < (top + rows) * SAMPLES && scan.work <= MOST_WORK; row++)
      scan_row(&scan, row);
    if (scan.work > MOST_WORK) return LILT_FAIL(error, "the outline is too intricate to fill");
    emit_band(&scan, top, rows);
  }
  return true;
}

void lilt_raster_close(lilt_raster *raster) {
  void *blocks[] = {raster->edges, raster->active, raster->starting, raster->tiles, raster->coverage};
  for (size_t i = 0; i < LILT_COUNT(blocks); i++) lilt_free(blocks[i]);
}
