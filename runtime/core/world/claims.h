// Claims on fields, and a hash table that finds one by its field.
#ifndef LILT_WORLD_CLAIMS_H
#define LILT_WORLD_CLAIMS_H

#include "core/base.h"

enum { MAX_CLAIMS = (1 << 24) - 1, MAX_ANIMATIONS = 1 << 28 };

typedef enum ClaimState {
  CLAIM_PENDING,   // to be taken when its member starts
  CLAIM_PREVIEWED, // the same, but it is in the table, as its start value shows already
  CLAIM_HELD,
  CLAIM_RELEASED,
  CLAIM_DROPPED, // cancelled, and never to be taken
} ClaimState;

// On one thing that an animation writes and another may take from it: a number, or a whole buffer.
typedef struct Claim {
  void *object;
  uint32_t key;
  uint32_t animation : 28, state : 3;
  uint32_t is_stale : 1; // another may have written the field since its holder did
  struct Claim *next;    // in its bucket
} Claim;

// The claims are linked through themselves, so inserting one cannot fail.
typedef struct ClaimTable {
  Claim **buckets;
  size_t count;
  int bits; // of a bucket's number
} ClaimTable;

bool lilt_claims_open(ClaimTable *table, lilt_error *error);
void lilt_claims_close(ClaimTable *table);
// No other claim on its field is in the table.
void lilt_claims_insert(ClaimTable *table, Claim *claim);
void lilt_claims_remove(ClaimTable *table, Claim *claim);

static inline Claim **lilt_claims_bucket(const ClaimTable *table, const void *object, uint32_t key) {
  // The fields of one object, and objects that were made in a row, share cache lines of buckets.
  uint64_t address = (uintptr_t)object >> 4, page = (address >> 8) * 0x9e3779b97f4a7c15U;
  return &table->buckets[((page >> 32) + address + key) & (((size_t)1 << table->bits) - 1)];
}

static inline Claim *lilt_claims_find(const ClaimTable *table, const void *object, uint32_t key) {
  Claim *claim = *lilt_claims_bucket(table, object, key);
  while (claim && (claim->object != object || claim->key != key)) claim = claim->next;
  return claim;
}

#endif
