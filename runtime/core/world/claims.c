#include "claims.h"

enum { FIRST_BITS = 5 };

bool lilt_claims_open(ClaimTable *table, lilt_error *error) {
  *table =
      (ClaimTable){.buckets = lilt_allocate(1 << FIRST_BITS, sizeof(Claim *), error), .bits = FIRST_BITS};
  return table->buckets != NULL;
}

void lilt_claims_close(ClaimTable *table) {
  lilt_free(table->buckets);
  *table = (ClaimTable){0};
}

static void push(const ClaimTable *table, Claim *claim) {
  Claim **bucket = lilt_claims_bucket(table, claim->object, claim->key);
  claim->next = *bucket;
  *bucket = claim;
}

// Without the memory, the table is only slower.
static void grow(ClaimTable *table) {
  size_t size = (size_t)1 << table->bits;
  ClaimTable larger = {lilt_allocate(2 * size, sizeof(Claim *), NULL), table->count, table->bits + 1};
  if (!larger.buckets) return;
  for (size_t i = 0; i < size; i++) {
    for (Claim *claim = table->buckets[i], *next; claim; claim = next) {
      next = claim->next;
      push(&larger, claim);
    }
  }
  lilt_free(table->buckets);
  *table = larger;
}

void lilt_claims_insert(ClaimTable *table, Claim *claim) {
  assert(!lilt_claims_find(table, claim->object, claim->key));
  if (table->count >> table->bits) grow(table);
  push(table, claim);
  table->count++;
}

void lilt_claims_remove(ClaimTable *table, Claim *claim) {
  Claim **link = lilt_claims_bucket(table, claim->object, claim->key);
  for (; *link != claim; link = &(*link)->next) assert(*link);
  *link = claim->next;
  table->count--;
}
