#include "check.h"

TEST(a_spring_interpolator_outlives_its_world_and_any_failed_allocation) {
  lilt_spring_interpolator_def def = lilt_spring_interpolator_default();
  lilt_options options = lilt_options_default();
  bool moved = false;
  for (long spared = 0; !moved; spared++) {
    lilt_world *world = lilt_world_new(NULL, NULL);
    lilt_spring_interpolator *spring = lilt_spring_interpolator_new(&def, NULL);
    failing_allocation = allocations_made + spared;
    moved = lilt_spring_interpolator_move(spring, world, true, &options, NULL);
    failing_allocation = -1;

    long before = allocations_made;
    CHECK(lilt_world_update(world, 0.1, NULL) && allocations_made == before);
    lilt_spring_interpolator_state state = lilt_spring_interpolator_read(spring);
    CHECK(state.top == moved && (state.value > 0) == moved && lilt_world_count(world) == moved);
    lilt_world_free(world);
    CHECK(lilt_spring_interpolator_read(spring).value == state.value);
    lilt_spring_interpolator_release(spring);
  }
}

TEST(a_spring_interpolator_keeps_its_place_when_it_is_tuned) {
  lilt_spring_interpolator_def def = lilt_spring_interpolator_default();
  lilt_spring_interpolator *spring = lilt_spring_interpolator_new(&def, NULL);
  lilt_spring_interpolator_release(lilt_spring_interpolator_retain(spring));
  lilt_spring_interpolator_place(spring, true);
  def.duration = 7;
  CHECK(lilt_spring_interpolator_tune(spring, &def, NULL));
  def.duration = 0;
  CHECK(!lilt_spring_interpolator_tune(spring, &def, NULL));
  lilt_spring_interpolator_state state = lilt_spring_interpolator_read(spring);
  CHECK(state.value == 1 && state.top && state.settled && state.def.duration == 7);
  lilt_spring_interpolator_release(spring);
}
