#include "check.h"

TEST(a_chain_survives_each_failed_allocation) {
  lilt_wheel wheels[40];
  for (int i = 0; i < 40; i++) wheels[i] = (lilt_wheel){{cos(i * M_PI / 20), sin(i * M_PI / 20), 0}, 1};
  lilt_chain_def def = {.wheels = wheels, .wheel_count = 40, .link_count = 9, .normal = {0, 0, 1}};
  lilt_chain *chain = NULL;
  for (failing_allocation = 0; !chain; failing_allocation++) {
    allocations_made = 0;
    chain = lilt_chain_new(&def, NULL);
  }
  CHECK(failing_allocation > 5);
  lilt_chain_release(lilt_chain_retain(chain));
  CHECK_NEAR(80 * sin(M_PI / 40) + 2 * M_PI, lilt_chain_length(chain), 1e-12);
  lilt_chain_release(chain);
}

TEST(the_links_of_a_chain_lie_on_its_wheel) {
  lilt_chain_def def = {
      .wheels = &(lilt_wheel){{0, 0, 0}, 2}, .wheel_count = 1, .link_count = 7, .normal = {0, 0, 1}};
  lilt_chain *chain = lilt_chain_new(&def, NULL);
  CHECK(lilt_chain_link_count(chain) == 7 && lilt_chain_wheel_count(chain) == 1);
  double position[3], tangent[3], before[4], after[4];
  lilt_chain_middle(chain, position, tangent);
  CHECK_NEAR(-2, position[1], 1e-9);
  CHECK_NEAR(1, tangent[0], 1e-9);

  float planes[3 * 7];
  lilt_buffer *buffer =
      lilt_buffer_wrap(&(lilt_buffer_def){.data = planes, .count = 7, .width = 3, .stride = 7}, NULL);
  CHECK(lilt_chain_pose(chain, 1, 0.3, buffer, NULL, NULL));
  for (size_t i = 0; i < 7; i++) {
    lilt_chain_link(chain, i, 1, 0.3, position, tangent);
    CHECK_NEAR(2, hypot(position[0], position[1]), 1e-9);
    for (size_t c = 0; c < 3; c++) CHECK_NEAR(position[c], planes[7 * c + i], 1e-4);
  }
  // A travel of 0.2 turns the wheel by 0.1, and a quaternion by half of that.
  lilt_chain_wheel_rotation(chain, 0, 0, before);
  lilt_chain_wheel_rotation(chain, 0, 0.2, after);
  CHECK_NEAR(cos(0.05), fabs(before[2] * after[2] + before[3] * after[3]), 1e-9);
  lilt_buffer_release(buffer);
  lilt_chain_release(chain);
}
