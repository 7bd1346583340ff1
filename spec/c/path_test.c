#include "check.h"

#include <string.h>

static const char FRAME[] = "M0 0H30V30H0ZM10 10V20H20V10Z";

TEST(a_path_is_measured_and_trimmed) {
  lilt_path *path = lilt_path_new("M0 0h30v10", NULL);
  double length = 0;
  lilt_path_pose pose;
  CHECK(lilt_path_length(path, &length, NULL) && lilt_path_at(path, 0.875, &pose, NULL));
  CHECK_NEAR(40, length, 1e-12);
  CHECK_NEAR(30, pose.x, 1e-9);
  CHECK_NEAR(5, pose.y, 1e-9);
  CHECK_NEAR(M_PI / 2, pose.angle, 1e-9);
  lilt_path *part = lilt_path_trim(path, 0.875, 0.5, NULL);
  char *data = lilt_path_to_svg(part, 3, NULL);
  CHECK(strcmp(data, "M30 5L30 0L20 0") == 0);
  lilt_error error;
  CHECK(!lilt_path_at(path, NAN, &pose, &error) && strstr(error.message, "share"));
  CHECK(!lilt_path_new("M0 0L1 1X", &error) && strstr(error.message, "character 9"));
  lilt_text_free(data);
  lilt_path_release(part);
  lilt_path_release(path);
}

TEST(fields_follow_a_path_that_has_been_released) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_path *path = lilt_path_new("M0 0h10v10", NULL);
  double x = 0, y = 0, rotation = 0;
  lilt_goal goals[] = {{.object = &x}, {.object = &y}, {.object = &rotation, .value = 1}};
  lilt_options options = lilt_options_default();
  options.duration = 2;
  options.ease = lilt_ease_new("linear", NULL);
  CHECK(!lilt_world_follow(world, goals, 1, path, &options, NULL).serial);
  CHECK(lilt_world_follow(world, goals, 3, path, &options, NULL).serial);
  lilt_ease_release(options.ease);
  lilt_path_release(path);
  CHECK(lilt_world_update(world, 1.5, NULL));
  CHECK_NEAR(10, x, 1e-9);
  CHECK_NEAR(5, y, 1e-9);
  CHECK_NEAR(1 + M_PI / 2, rotation, 1e-9);
  lilt_world_free(world);
}

static bool use_paths(lilt_error *error) {
  double x = 0, y = 0;
  lilt_options options = lilt_options_default();
  lilt_path *from = lilt_path_new(FRAME, error);
  lilt_path *to = from ? lilt_path_new("M0 0V9H9V0ZM1 1H3V3ZM5 5H7V7ZM20 0l5 5", error) : NULL;
  lilt_path_morph *morph = to ? lilt_path_morph_new(from, to, error) : NULL;
  lilt_path *middle = morph ? lilt_path_morph_at(morph, 0.5, error) : NULL;
  lilt_path *part = middle ? lilt_path_trim(middle, 0.1, 0.9, error) : NULL;
  lilt_buffer *along = part ? lilt_path_points(part, 9, error) : NULL;
  lilt_buffer *inside = along ? lilt_path_scatter(from, 9, false, error) : NULL;
  char *data = inside ? lilt_path_to_svg(part, 2, error) : NULL;
  lilt_world *world = data ? lilt_world_new(NULL, error) : NULL;
  lilt_goal goals[] = {{.object = &x}, {.object = &y}};
  bool ok = world && lilt_world_follow(world, goals, 2, to, &options, error).serial;
  if (world) lilt_world_free(world);
  lilt_text_free(data);
  lilt_buffer_release(inside);
  lilt_buffer_release(along);
  lilt_path_release(part);
  lilt_path_release(middle);
  lilt_path_morph_release(morph);
  lilt_path_release(to);
  lilt_path_release(from);
  return ok;
}

TEST(paths_survive_each_failed_allocation) {
  for (failing_allocation = 0;; failing_allocation++) {
    allocations_made = 0;
    lilt_error error = {""};
    if (use_paths(&error)) break;
    CHECK(strcmp(error.message, "not enough memory") == 0);
  }
  CHECK(failing_allocation > 50 && allocations_made <= failing_allocation);
}

TEST(a_morph_keeps_its_paths) {
  lilt_path *from = lilt_path_new("M0 0H2V2H0Z", NULL), *to = lilt_path_new("M10 0H14V4H10Z", NULL);
  lilt_path_morph *morph = lilt_path_morph_new(from, to, NULL);
  lilt_path_morph_release(lilt_path_morph_retain(morph));
  lilt_path_release(lilt_path_retain(from));
  lilt_path_release(from);
  lilt_path_release(to);
  lilt_path *between = lilt_path_morph_at(morph, 0.5, NULL);
  double bounds[4], want[4] = {5, 0, 8, 3};
  lilt_path_bounds(between, bounds);
  for (int i = 0; i < 4; i++) CHECK_NEAR(want[i], bounds[i], 1e-6);
  lilt_path_release(between);
  lilt_path_morph_release(morph);
}
