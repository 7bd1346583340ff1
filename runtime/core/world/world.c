// Making and freeing a world, and the host that animates plain doubles.
#include "inspect.h"
#include "lifecycle.h"

static bool adopt_any(void *context, uint32_t index) {
  (void)context, (void)index;
  return true;
}

static void drop_nothing(void *context, uint32_t item) { (void)context, (void)item; }

static bool read_double(void *world, lilt_access *access) {
  lilt_error error;
  access->value = *(const double *)access->object;
  if (lilt_require_finite(access->value, "a start value", &error)) return true;
  lilt_world_note_failure(world, &error);
  return false;
}

static void write_doubles(void *context, const lilt_access *accesses, size_t count) {
  (void)context;
  for (size_t i = 0; i < count; i++) *(double *)accesses[i].object = accesses[i].value;
}

lilt_world *lilt_world_new(const lilt_host *host, lilt_error *error) {
  lilt_world *world = lilt_allocate(1, sizeof *world, error);
  if (!world) return NULL;
  lilt_host plain = {world, adopt_any, read_double, write_doubles, drop_nothing, drop_nothing};
  world->host = host ? *host : plain;
  world->revision = lilt_revision();
  world->free_list = NOWHERE;
  world->retired_list = NOWHERE;
  if (lilt_claims_open(&world->owners, error) && lilt_claims_open(&world->offsets, error)) return world;
  lilt_world_free(world);
  return NULL;
}

void lilt_world_free(lilt_world *world) {
  if (!world) return;
  world->host.drop_field = drop_nothing;
  world->host.drop_animation = drop_nothing;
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

uint64_t lilt_world_mark(const lilt_world *world) { return world->next_serial; }

void lilt_world_clear_since(lilt_world *world, uint64_t mark) {
  lilt_world_enter(world);
  for (uint32_t i = 0; i < world->record_count; i++) {
    Animation *a = lilt_record(world, i);
    if (a->stage < STAGE_WAITING || a->stage > STAGE_ENDED || a->serial <= mark || a->parent) continue;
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
