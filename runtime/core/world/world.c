// Making and freeing a world.
#include "inspect.h"
#include "lifecycle.h"
#include "plain.h"

#include <stdatomic.h>

// Multiples of the golden ratio stay apart: each of a million worlds has 10^12 serials to itself.
static uint64_t take_base_serial(void) {
  static _Atomic uint64_t worlds;
  return atomic_fetch_add(&worlds, 1) * 0x9e3779b97f4a7c15U >> 1;
}

lilt_world *lilt_world_new(const lilt_host *host, lilt_error *error) {
  lilt_world *world = lilt_allocate(1, sizeof *world, error);
  if (!world) return NULL;
  world->host = host ? *host : lilt_plain_host(world);
  world->base_serial = take_base_serial();
  world->next_serial = world->base_serial;
  world->revision = lilt_revision();
  world->free_list = NOWHERE;
  world->retired_list = NOWHERE;
  if (lilt_claims_open(&world->owners, error) && lilt_claims_open(&world->offsets, error)) return world;
  lilt_world_free(world);
  return NULL;
}

void lilt_world_free(lilt_world *world) {
  if (!world) return;
  lilt_host plain = lilt_plain_host(world);
  world->host.drop_field = plain.drop_field;
  world->host.drop_animation = plain.drop_animation;
  world->observer = NULL;
  for (uint32_t i = 0; i < world->record_count; i++) lilt_record(world, i)->kept = false;
  lilt_world_clear(world);
  assert(world->active == 0 && world->owners.count == 0 && world->offsets.count == 0);
  for (size_t page = 0; page * PAGE_SIZE < world->record_count; page++) lilt_free(world->pages[page]);
  lilt_claims_close(&world->owners);
  lilt_claims_close(&world->offsets);
  lilt_free(world->pages);
  lilt_free(world->schedule);
  lilt_free(world->moving);
  lilt_free(world);
}

void lilt_world_clear(lilt_world *world) { lilt_world_clear_since(world, 0); }

uint64_t lilt_world_mark(const lilt_world *world) { return world->next_serial - world->base_serial; }

void lilt_world_clear_since(lilt_world *world, uint64_t mark) {
  lilt_world_enter(world);
  for (uint32_t i = 0; i < world->record_count; i++) {
    Animation *a = lilt_record(world, i);
    if (a->stage < STAGE_WAITING || a->stage > STAGE_ENDED || a->parent) continue;
    if (a->serial - world->base_serial <= mark) continue;
    if (a->driver->refusal && a->driver->refusal(a)) continue;
    lilt_abandon(world, a);
  }
  lilt_world_leave(world, NULL);
}

size_t lilt_world_count(const lilt_world *world) { return world->active; }

double lilt_world_time(const lilt_world *world) { return world->now; }

uint32_t lilt_world_next_index(const lilt_world *world) {
  return world->free_list != NOWHERE ? world->free_list : world->record_count;
}

lilt_animation lilt_world_animation_at(const lilt_world *world, uint32_t index) {
  return lilt_handle(lilt_record(world, index));
}
