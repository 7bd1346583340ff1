// Buffers: their verbs, the caller's memory, and the caller's job system.
#include "check.h"

#include <stdlib.h>
#include <string.h>

static lilt_buffer *filled(size_t count, int width, float first, float step) {
  lilt_buffer *buffer = lilt_buffer_new(count, width, NULL);
  for (int c = 0; c < width; c++)
    for (size_t i = 0; i < count; i++)
      lilt_buffer_plane(buffer, c)[i] = first + step * (float)((i + 3 * c) % 7);
  return buffer;
}

static lilt_track *ramp(int width) {
  double times[] = {0, 1}, values[2 * LILT_MAX_WIDTH] = {0};
  for (int c = 0; c < width; c++) values[width + c] = c + 1;
  return lilt_track_new(&(lilt_track_def){.count = 2, .width = width, .times = times, .values = values},
                        NULL);
}

TEST(a_buffer_plays_a_track_and_takes_offsets) {
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_buffer *buffer = lilt_buffer_new(5, 2, NULL), *offsets = filled(5, 2, 10, 0);
  lilt_buffer_release(lilt_buffer_retain(buffer));
  CHECK(lilt_buffer_count(buffer) == 5 && lilt_buffer_width(buffer) == 2);
  lilt_track *track = ramp(2);
  lilt_options options = linear_second();
  CHECK(lilt_world_buffer_play(world, buffer, track, &options, NULL).serial);
  CHECK(lilt_world_buffer_by(world, buffer, offsets, &options, NULL).serial);
  CHECK(lilt_world_update(world, 0.5, NULL));
  CHECK_NEAR(6, lilt_buffer_plane(buffer, 1)[4], 1e-4);
  double velocity[LILT_MAX_WIDTH];
  lilt_world_buffer_velocity(world, buffer, 4, velocity);
  CHECK_NEAR(2, velocity[1], 1e-3);
  lilt_world_free(world);
  lilt_ease_release(options.ease);
  lilt_track_release(track);
  lilt_buffer_release(buffer);
  lilt_buffer_release(offsets);
}

enum { SCENES = 12, FRAMES = 12 };

// Starts one of the ways to move a buffer. Between them they reach every kernel.
static void start(lilt_world *world, lilt_buffer *buffer, int scene, float goal_value, lilt_ease *ease) {
  int width = lilt_buffer_width(buffer), motion = scene / 3;
  lilt_buffer *goal = filled(lilt_buffer_count(buffer), width, goal_value, 0.05F);
  lilt_spring spring = {.frequency = 9, .ratio = 0.4, .clamp = motion == 2};
  lilt_spread spread = {.amount = 0.4, .from = scene % 3 == 1 ? LILT_FROM_START : LILT_FROM_RANDOM};
  lilt_options options = lilt_options_default();
  options.ease = ease;
  if (scene % 3 > 0) options.spread = &spread;
  if (motion == 1 || motion == 2) options.spring = &spring;
  if (motion == 3 && width >= 3) options.space = LILT_OKLAB;
  if (motion == 3 && width < 3) options.angle = true;
  CHECK(lilt_world_buffer_to(world, buffer, goal, &options, NULL).serial);
  lilt_buffer_release(goal);
}

static void play_frame(lilt_world *world, lilt_buffer *buffer, int scene, int frame, lilt_ease *ease) {
  lilt_options options = lilt_options_default();
  if (frame == 3) lilt_buffer_plane(buffer, lilt_buffer_width(buffer) - 1)[0] = 0.77F;
  if (frame == 0 || frame == 2 || frame == 3) start(world, buffer, scene, 0.6F - 0.15F * (float)frame, ease);
  if (frame == 6) CHECK(lilt_world_buffer_by(world, buffer, buffer, &options, NULL).serial);
  if (frame == 10) {
    lilt_track *track = ramp(lilt_buffer_width(buffer));
    options.spread = &(lilt_spread){.amount = 0.1, .from = LILT_FROM_CENTER};
    CHECK(lilt_world_buffer_play(world, buffer, track, &options, NULL).serial);
    lilt_track_release(track);
  }
  CHECK(lilt_world_update(world, 0.08, NULL));
}

static void compare_with_own(size_t count, int width, size_t gap, int scene) {
  // The planes start at an odd address and end with the block, where a sanitizer sees any access beyond.
  size_t stride = count + gap, size = 1 + stride * (width - 1) + count;
  float *memory = malloc(size * sizeof *memory);
  for (size_t i = 0; i < size; i++) memory[i] = -123;
  lilt_buffer *own = filled(count, width, 0.1F, 0.1F);
  for (int c = 0; c < width; c++)
    memcpy(memory + 1 + c * stride, lilt_buffer_plane(own, c), count * sizeof(float));
  lilt_buffer_def def = {.data = memory + 1, .count = count, .width = width, .stride = stride};
  lilt_buffer *wrapped = lilt_buffer_wrap(&def, NULL);
  lilt_world *world = lilt_world_new(NULL, NULL), *twin = lilt_world_new(NULL, NULL);
  lilt_ease *ease = lilt_ease_new("quad_out", NULL), *other = lilt_ease_new("sine_in", NULL);
  for (int frame = 0; frame < FRAMES; frame++) {
    if (frame == 4) lilt_ease_swap(ease, other);
    play_frame(world, wrapped, scene, frame, ease);
    play_frame(twin, own, scene, frame, ease);
    CHECK(memory[0] == -123);
    for (size_t i = 0; i + 1 < size; i++) {
      float want = i % stride < count ? lilt_buffer_plane(own, (int)(i / stride))[i % stride] : -123;
      CHECK_NEAR(want, memory[1 + i], 1e-6);
    }
  }
  lilt_world_free(world);
  lilt_world_free(twin);
  lilt_ease_release(ease);
  lilt_ease_release(other);
  lilt_buffer_release(own);
  lilt_buffer_release(wrapped);
  free(memory);
}

TEST(a_wrapped_buffer_moves_as_any_other_and_stays_inside_its_planes) {
  // With 13 and a gap of 3, the stride is that of a buffer of the library's own.
  static const size_t COUNTS[] = {1, 13, 531};
  for (int scene = 0; scene < SCENES; scene++)
    for (int width = 1; width <= LILT_MAX_WIDTH; width++)
      for (int i = 0; i < 6; i++) compare_with_own(COUNTS[i / 2], width, i % 2 ? 3 : 0, scene);
}

static void count_call(void *calls) { ++*(int *)calls; }

TEST(a_wrapped_buffer_tells_when_its_memory_is_free) {
  float memory[4] = {0};
  int calls = 0;
  lilt_error error;
  lilt_buffer_def def = {memory, 2, 2, 1, &calls, count_call};
  CHECK(!lilt_buffer_wrap(&def, &error) && strstr(error.message, "overlap"));
  CHECK(!lilt_buffer_wrap(&(lilt_buffer_def){.count = 1, .width = 1}, &error) &&
        strstr(error.message, "NULL"));
  def.stride = 2;
  failing_allocation = allocations_made;
  CHECK(!lilt_buffer_wrap(&def, NULL));
  lilt_buffer *buffer = lilt_buffer_wrap(&def, NULL), *goal = filled(2, 2, 5, 0);
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_options options = lilt_options_default();
  CHECK(lilt_world_buffer_to(world, buffer, goal, &options, NULL).serial);
  lilt_buffer_release(buffer);
  CHECK(calls == 0);
  CHECK(lilt_world_update(world, 1, NULL) && calls == 1 && memory[3] == 5);
  lilt_world_free(world);
  lilt_buffer_release(goal);
}

static void run_backwards(void *tasks, lilt_task *task, void *data, size_t count) {
  *(size_t *)tasks += count;
  for (size_t i = count; i > 0; i--) task(data, i - 1);
}

static lilt_buffer *half_way(const lilt_buffer *goal) {
  lilt_buffer *buffer = lilt_buffer_new(lilt_buffer_count(goal), lilt_buffer_width(goal), NULL);
  lilt_world *world = lilt_world_new(NULL, NULL);
  lilt_options options = linear_second();
  options.stagger = 1e-7;
  CHECK(lilt_world_buffer_to(world, buffer, goal, &options, NULL).serial &&
        lilt_world_update(world, 0.5, NULL));
  lilt_ease_release(options.ease);
  lilt_world_free(world);
  return buffer;
}

TEST(a_job_system_gives_the_results_of_the_threads) {
  enum { COUNT = 1500001 };
  CHECK(lilt_set_threads(2, NULL) && !lilt_set_threads(0, NULL) && lilt_threads() == 2);
  lilt_buffer *goal = filled(COUNT, 4, 2, 1);
  size_t tasks = 0;
  lilt_set_job_system(run_backwards, &tasks);
  lilt_buffer *by_jobs = half_way(goal);
  size_t given = tasks;
  lilt_set_job_system(NULL, NULL);
  lilt_buffer *by_threads = half_way(goal);
  CHECK(given > 1 && tasks == given);
  CHECK_NEAR(1, lilt_buffer_plane(by_jobs, 0)[0], 1e-4);
  CHECK(lilt_buffer_plane(by_jobs, 3)[COUNT - 1] > 0);
  for (int c = 0; c < 4; c++)
    CHECK(memcmp(lilt_buffer_plane(by_jobs, c), lilt_buffer_plane(by_threads, c), COUNT * sizeof(float)) ==
          0);
  lilt_buffer_release(goal);
  lilt_buffer_release(by_jobs);
  lilt_buffer_release(by_threads);
}
