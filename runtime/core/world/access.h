// Reading and writing the host's fields. Additive animations lie on top: what is read and written here is the
// value beneath their offsets.
#ifndef LILT_WORLD_ACCESS_H
#define LILT_WORLD_ACCESS_H

#include "animation.h"

// A batch always has room for MOST_AT_ONCE more.
enum { BATCH_SIZE = 144, MOST_AT_ONCE = 16 };

// Work that is done once, after all writes of a frame.
typedef struct Deferred {
  void (*run)(struct Deferred *self);
  struct Deferred *next;
  bool is_queued;
} Deferred;

// Writes on their way to the host.
struct Writes {
  size_t count;
  Deferred *deferred;
  Writes *outer; // those whose delivery led to these
  lilt_access items[BATCH_SIZE];
};

// All that is being added to one field. It is in the world's `offsets` while it has users.
typedef struct Offset {
  Claim field;
  size_t users;
  double sum;
  double base, applied, written; // as of the last write: written = base + applied
} Offset;

static inline void lilt_writes_begin(Writes *writes) {
  writes->count = 0;
  writes->deferred = NULL;
}

void lilt_writes_flush(lilt_world *world, Writes *writes);
// Flushes, and does the deferred work.
void lilt_writes_end(lilt_world *world, Writes *writes);
void lilt_writes_defer(Writes *writes, Deferred *work);

static inline void lilt_write(lilt_world *world, Writes *writes, const Animation *a, uint32_t index,
                              lilt_kind kind, double value) {
  const Claim *claim = &a->claims[index];
  writes->items[writes->count++] = (lilt_access){claim->object, claim->key, a->index, index, kind, value};
  if (writes->count > BATCH_SIZE - MOST_AT_ONCE) lilt_writes_flush(world, writes);
}

// If the animation has yet to take the claim, that follows a field which has moved.
bool lilt_read(lilt_world *world, Animation *a, uint32_t index, lilt_kind kind, double *value);
// What lies beneath the offsets of a field that holds `value`.
double lilt_base_of(const lilt_world *world, const void *object, uint32_t key, double value);

static inline double lilt_round(double value) { return floor(value + 0.5); }

#endif
