// Scan conversion with exact fill rules, so that overlaps leave no seams.
#ifndef LILT_RASTER_H
#define LILT_RASTER_H

#include "core/path/path.h"

enum { LILT_TILE = 16 };

// A row of tiles, in device pixels. Either all of it is covered, or it has a byte for each pixel.
typedef struct lilt_strip {
  int x, y, width, height;
  const uint8_t *coverage; // NULL if it is solid
  size_t stride;
} lilt_strip;

typedef void lilt_strip_sink(void *context, const lilt_strip *strip);

// Room that is kept from one shape to the next. Zero is empty.
typedef struct lilt_raster {
  struct Edge *edges, *active;
  size_t edge_count, edge_capacity, active_capacity;
  int32_t *starting; // for each sample row, the first edge that starts there
  size_t starting_capacity;
  struct Tile *tiles;
  uint8_t *coverage;
  size_t tile_capacity, coverage_capacity;
} lilt_raster;

typedef struct lilt_raster_job {
  const lilt_polylines *outlines; // each counts as closed
  lilt_affine to_device;
  bool even_odd;
  int width, height; // of the device
  lilt_strip_sink *sink;
  void *context;
} lilt_raster_job;

bool lilt_rasterize(lilt_raster *raster, const lilt_raster_job *job, lilt_error *error);
void lilt_raster_close(lilt_raster *raster);

#endif
