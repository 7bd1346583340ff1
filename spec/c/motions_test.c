// Easings, springs, staggers, transitions, tracks and colours, as pure functions.
#include "check.h"

#include <string.h>

// Takes over the reference.
static double take_at(lilt_ease *ease, double t) {
  CHECK(ease != NULL);
  double value = lilt_ease_at(ease, t);
  lilt_ease_release(ease);
  return value;
}

TEST(easings_have_the_values_of_their_formulas) {
  size_t count = 0;
  for (; lilt_ease_name(count); count++)
    CHECK_NEAR(1, take_at(lilt_ease_new(lilt_ease_name(count), NULL), 1), 1e-12);
  CHECK(count > 30);
  CHECK_NEAR(0.8024034, take_at(lilt_ease_bezier(0.25, 0.1, 0.25, 1, NULL), 0.5), 1e-6);
  CHECK_NEAR(0.15625, take_at(lilt_ease_hermite(0, 1, NULL), 0.25), 1e-12);
  CHECK_NEAR(0.5, take_at(lilt_ease_steps(4, LILT_JUMP_START, NULL), 0.3), 1e-12);
  CHECK_NEAR(1.125, take_at(lilt_ease_back(2, NULL), 0.5), 1e-12);
  CHECK_NEAR(1.25, take_at(lilt_ease_elastic(1, 0.4, NULL), 0.2), 2e-3);
  lilt_ease *quad = lilt_ease_new("quad_in", NULL);
  CHECK_NEAR(0.4375, take_at(lilt_ease_reverse(quad, NULL), 0.25), 1e-12);
  CHECK_NEAR(0.125, take_at(lilt_ease_mirror(quad, NULL), 0.25), 1e-12);
  CHECK_NEAR(0.0625, take_at(lilt_ease_copy(quad, NULL), 0.25), 1e-12);
  CHECK_NEAR(0.25, take_at(lilt_ease_retain(quad), 0.5), 1e-12);
  lilt_ease_release(quad);
}

TEST(springs_follow_the_closed_form) {
  lilt_spring spring, origami, bouncy;
  CHECK(lilt_spring_physical(&spring, 200, 40, 2, NULL));
  CHECK_NEAR(10, spring.frequency, 1e-12);
  CHECK_NEAR(1, spring.ratio, 1e-12);
  lilt_spring_state state = lilt_spring_at(&spring, 0.1, 0, 1, 0);
  CHECK_NEAR(1 - 2 * exp(-1), state.value, 1e-9);
  CHECK_NEAR(10 * exp(-1), state.velocity, 1e-9);
  double rest = lilt_spring_duration(&spring, 0, 1, 0);
  CHECK_NEAR(0.001, (1 + 10 * rest) * exp(-10 * rest), 1e-7);
  CHECK_NEAR(state.value, take_at(lilt_ease_spring(&spring, NULL), 0.1 / rest), 2e-3);
  CHECK(lilt_spring_origami(&origami, 30, 8, NULL));
  CHECK_NEAR(sqrt(194), origami.frequency, 1e-12);
  CHECK_NEAR(25, 2 * origami.ratio * origami.frequency, 1e-12);
  CHECK(lilt_spring_bouncy(&bouncy, 5, 34, NULL));
  CHECK_NEAR(sqrt(3.62 * 170 + 194), bouncy.frequency, 1e-9);
}

TEST(a_spring_that_no_constructor_makes_is_refused) {
  lilt_spring springs[] = {
      {0, 0, false}, {10, -0.1, false}, {-10, 1, false}, {NAN, 1, false}, {10, INFINITY, true}};
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_buffer *buffer = lilt_buffer_new(1, 1, NULL);
  lilt_options options = lilt_options_default();
  double x = 0;
  lilt_goal goal = lilt_goal_double(&x, 1);
  for (size_t i = 0; i < sizeof springs / sizeof *springs; i++) {
    lilt_error error;
    options.spring = &springs[i];
    CHECK(!lilt_world_to(world, &goal, 1, &options, &error).serial && strstr(error.message, "a spring's"));
    CHECK(!lilt_world_by(world, &goal, 1, &options, NULL).serial);
    CHECK(!lilt_world_fling(world, &goal, 1, 0.5, NULL, &options, NULL).serial);
    CHECK(!lilt_world_buffer_to(world, buffer, buffer, &options, NULL).serial);
    CHECK(!lilt_world_buffer_by(world, buffer, buffer, &options, NULL).serial);
    CHECK(!lilt_ease_spring(&springs[i], NULL));
    CHECK(isnan(lilt_spring_at(&springs[i], 1, 0, 1, 0).value) &&
          isnan(lilt_spring_duration(&springs[i], 0, 1, 0)));
  }
  CHECK(lilt_world_count(world) == 0);
  options.spring = &(lilt_spring){.frequency = 1};
  CHECK(lilt_world_to(world, &goal, 1, &options, NULL).serial && lilt_world_update(world, 1, NULL));
  CHECK_NEAR(1 - cos(1), x, 1e-9);
  lilt_world_free(world);
  lilt_buffer_release(buffer);
}

TEST(a_spread_gives_delays_by_distance) {
  double delays[5];
  CHECK(lilt_spread_delays(&(lilt_spread){.each = 0.5, .from = LILT_FROM_CENTER}, 5, NULL, delays, NULL));
  for (int i = 0; i < 5; i++) CHECK_NEAR(0.5 * fabs(i - 2.0), delays[i], 1e-12);
}

TEST(a_transition_goes_through_its_phases_and_can_be_swapped) {
  lilt_ease *linear = lilt_ease_new("linear", NULL);
  lilt_phase phases[] = {{.duration = 1, .to = 0.2, .ease = linear},
                         {.duration = 2, .from = 0.2, .to = 1, .ease = linear}};
  lilt_transition *both =
      lilt_transition_new(&(lilt_transition_def){.phases = phases, .phase_count = 2, .stagger = 0.5}, NULL);
  lilt_transition *first =
      lilt_transition_new(&(lilt_transition_def){.phases = phases, .phase_count = 1}, NULL);
  lilt_ease_release(linear);
  lilt_transition_release(lilt_transition_retain(both));
  const lilt_phase *phase;
  CHECK_NEAR(0.6, lilt_transition_at(both, 2.5, 1, &phase), 1e-12);
  CHECK(phase->duration == 2 && lilt_transition_duration(both, 3) == 4);
  lilt_transition_swap(both, first);
  CHECK(lilt_transition_describe(both)->phase_count == 1 && lilt_transition_describe(first)->stagger == 0.5);
  lilt_transition_release(both);
  lilt_transition_release(first);
}

TEST(a_track_is_sampled_measured_and_swapped) {
  lilt_track_def def = {
      .count = 3, .width = 2, .times = (double[]){0, 1, 3}, .values = (double[]){0, 0, 3, 4, 3, 6}};
  lilt_track *track = lilt_track_new(&def, NULL);
  def.interpolator = LILT_STEP;
  lilt_track *steps = lilt_track_new(&def, NULL);
  lilt_track_release(lilt_track_retain(track));
  double values[2], length;
  size_t cursor = 99;
  CHECK(lilt_track_duration(track) == 3 && lilt_track_length(track, &length, NULL));
  CHECK_NEAR(7, length, 1e-6);
  CHECK(lilt_track_at(track, 2, &cursor, values, NULL) && values[0] == 3 && values[1] == 5);
  CHECK(lilt_track_swap(track, steps, NULL) && lilt_track_describe(track)->interpolator == LILT_STEP);
  CHECK(lilt_track_at(track, 2, NULL, values, NULL) && values[1] == 4);
  lilt_track_release(track);
  lilt_track_release(steps);
}

TEST(colours_are_read_and_mixed) {
  double red[4], blue[4], mixed[3];
  CHECK(lilt_color_parse("red", red) == 3 && red[0] == 1 && red[1] == 0 && red[3] == 1);
  CHECK(lilt_color_parse("#0000ff33", blue) == 4 && blue[2] == 1);
  CHECK_NEAR(0.2, blue[3], 1e-12);
  lilt_color_mix(LILT_HSV, red, blue, 0.5, mixed);
  for (int c = 0; c < 3; c++) CHECK_NEAR(c != 1, mixed[c], 1e-9);
  CHECK(lilt_color_parse("reddish", red) == 0);
}
