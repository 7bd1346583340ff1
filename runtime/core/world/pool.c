#include "pool.h"

#include "schedule.h"

#include <stdalign.h>

void lilt_set_stage(Animation *a, Stage stage) {
#ifndef NDEBUG
  static const unsigned SUCCESSORS[] = {
      [STAGE_FREE] = 1 << STAGE_NEW,
      [STAGE_NEW] = 1 << STAGE_WAITING | 1 << STAGE_DESTROYED,
      [STAGE_WAITING] = 1 << STAGE_RUNNING | 1 << STAGE_ENDED | 1 << STAGE_DESTROYED,
      [STAGE_RUNNING] = 1 << STAGE_WAITING | 1 << STAGE_ENDED | 1 << STAGE_DESTROYED,
      [STAGE_ENDED] = 1 << STAGE_WAITING | 1 << STAGE_RUNNING | 1 << STAGE_RETIRED | 1 << STAGE_DESTROYED,
      [STAGE_RETIRED] = 1 << STAGE_DESTROYED,
      [STAGE_DESTROYED] = 1 << STAGE_FREE,
  };
  assert(SUCCESSORS[a->stage] >> stage & 1);
#endif
  a->stage = (uint8_t)stage;
}

bool lilt_pool_check(const lilt_world *world, lilt_animation handle, lilt_error *error) {
  bool is_own = handle.serial > world->base_serial && handle.serial <= world->next_serial;
  return is_own || handle.serial == 0 || LILT_FAIL(error, "the animation belongs to another world");
}

Animation *lilt_pool_find(const lilt_world *world, lilt_animation handle) {
  if (handle.serial == 0 || handle.index >= world->record_count) return NULL;
  Animation *a = lilt_record(world, handle.index);
  return a->serial == handle.serial ? a : NULL;
}

static bool add_record(lilt_world *world, lilt_error *error) {
  size_t page = world->record_count / PAGE_SIZE;
  if (world->record_count == MAX_ANIMATIONS) return LILT_FAIL(error, "too many animations");
  if (!lilt_reserve(&world->schedule, &world->schedule_capacity, world->record_count + 1, sizeof(Appointment),
                    error))
    return false;
  if (world->record_count % PAGE_SIZE == 0) {
    if (!lilt_reserve(&world->pages, &world->page_capacity, page + 1, sizeof(Animation *), error))
      return false;
    world->pages[page] = lilt_allocate(PAGE_SIZE, sizeof(Animation), error);
    if (!world->pages[page]) return false;
  }
  world->free_list = world->record_count++;
  lilt_record(world, world->free_list)->next = NOWHERE;
  return true;
}

Animation *lilt_pool_take(lilt_world *world, const Driver *driver, size_t state_size, size_t claim_count,
                          lilt_error *error) {
  assert(state_size % alignof(Claim) == 0);
  if (world->free_list == NOWHERE && !add_record(world, error)) return NULL;
  // While a frame goes through the list, each animation may be put on it once more.
  size_t most_listed = 2 * (size_t)world->record_count + world->moving_gaps;
  if (!lilt_reserve(&world->moving, &world->moving_capacity, most_listed, sizeof(Animation *), error))
    return NULL;
  char *block = lilt_allocate(1, state_size + claim_count * sizeof(Claim), error);
  if (!block) return NULL;

  uint32_t index = world->free_list;
  Animation *a = lilt_record(world, index);
  assert(a->stage == STAGE_FREE);
  world->free_list = a->next;
  *a = (Animation){.driver = driver,
                   .state = block,
                   .claims = (Claim *)(block + state_size),
                   .index = index,
                   .claim_count = (uint32_t)claim_count,
                   .claims_left = (uint32_t)claim_count,
                   .stage = STAGE_NEW,
                   .moving_slot = NOWHERE,
                   .schedule_slot = NOWHERE,
                   .serial = ++world->next_serial};
  for (size_t i = 0; i < claim_count; i++) a->claims[i].animation = index;
  return a;
}

static void recycle(lilt_world *world, Animation *a) {
  lilt_set_stage(a, STAGE_FREE);
  a->serial = 0;
  a->next = world->free_list;
  world->free_list = a->index;
}

void lilt_pool_list(lilt_world *world, Animation *a) {
  if (a->moving_slot != NOWHERE || !(a->driver->show || a->events & LILT_ON_UPDATE)) return;
  assert(world->moving_count < world->moving_capacity);
  a->moving_slot = (uint32_t)world->moving_count++;
  world->moving[a->moving_slot] = a;
}

void lilt_pool_retire(lilt_world *world, Animation *a) {
  if (a->stage != STAGE_ENDED || a->pending || a->parent) return;
  if (a->kept && lilt_has_steps(a)) {
    world->host.drop_animation(world->host.context, a->index);
    return;
  }
  lilt_set_stage(a, STAGE_RETIRED);
  a->next = world->retired_list;
  world->retired_list = a->index;
}

void lilt_pool_destroy(lilt_world *world, Animation *a) {
  if (a->driver->destroy) a->driver->destroy(world, a);
  lilt_unschedule(world, a);
  if (a->moving_slot != NOWHERE) {
    world->moving[a->moving_slot] = NULL;
    world->moving_gaps++;
    a->moving_slot = NOWHERE;
  }
  lilt_motion_release(a->motion);
  lilt_free(a->state);
  lilt_free(a->members);
  lilt_free(a->fade);
  if (a->stage < STAGE_ENDED) a->cancelled = true;
  if (a->parent) a->clock.rate = 0;
  a->parent = NULL;
  lilt_set_stage(a, STAGE_DESTROYED);
  world->host.drop_animation(world->host.context, a->index);
  if (!a->kept) recycle(world, a);
}

// Each frame does this as it goes; here it serves a world that is changed often and updated seldom.
static void close_gaps(lilt_world *world) {
  uint32_t count = 0;
  for (size_t i = 0; i < world->moving_count; i++) {
    Animation *a = world->moving[i];
    if (!a) continue;
    a->moving_slot = count++;
    world->moving[a->moving_slot] = a;
  }
  world->moving_count = count;
  world->moving_gaps = 0;
}

void lilt_pool_sweep(lilt_world *world) {
  while (world->retired_list != NOWHERE) {
    Animation *a = lilt_record(world, world->retired_list);
    world->retired_list = a->next;
    lilt_pool_destroy(world, a);
  }
  if (world->moving_gaps > PAGE_SIZE && world->moving_gaps > world->moving_count / 2) close_gaps(world);
}

bool lilt_world_leave(lilt_world *world, lilt_error *error) {
  assert(world->depth > 0);
  if (world->depth == 1) lilt_pool_sweep(world);
  world->depth--;
  if (world->depth > 0 || !world->failed) return true;
  world->failed = false;
  if (error) *error = world->failure;
  return false;
}

void lilt_animation_release(lilt_world *world, lilt_animation animation) {
  Animation *a = lilt_pool_find(world, animation);
  if (!a || !a->kept) return;
  lilt_world_enter(world);
  a->kept = false;
  if (a->stage == STAGE_DESTROYED) recycle(world, a);
  lilt_pool_retire(world, a);
  lilt_world_leave(world, NULL);
}
