// A path as the motion of an animation. Another motion, its pace, says how far along the path that is.
#include "follow.h"

#include "core/drivers/drivers.h"
#include "measure.h"

#include <math.h>

enum { X, Y, ROTATION };

typedef struct Follower {
  lilt_motion motion;
  lilt_path *path;
  lilt_motion *pace;
  double duration; // unless the pace has its own
  size_t width;    // of each member
  double added_angle;
  lilt_path_pose start, end;
  double share; // that was asked for last, and its pose
  lilt_path_pose pose;
} Follower;

static double whole_turns(double angle) { return 2 * LILT_PI * nearbyint(angle / (2 * LILT_PI)); }

// An overshoot goes on round a closed outline, and straight on from any other end.
static lilt_path_pose pose_at(const Follower *self, double share) {
  const lilt_path *path = self->path;
  if (share >= 0 && share <= 1) return lilt_path_unwrapped_at(path, share);
  if (path->contour_count == 1 && path->contours->closed) {
    lilt_path_pose pose = lilt_path_unwrapped_at(path, share - floor(share));
    pose.angle += floor(share) * whole_turns(self->end.angle - self->start.angle);
    return pose;
  }
  lilt_path_pose pose = share < 0 ? self->start : self->end;
  double beyond = (share < 0 ? share : share - 1) * lilt_path_table(path)->length;
  pose.x += beyond * cos(pose.angle);
  pose.y += beyond * sin(pose.angle);
  return pose;
}

static double duration(const lilt_motion *motion) {
  const Follower *self = (const Follower *)motion;
  return lilt_motion_duration(self->pace, self->duration);
}

static bool value(lilt_motion *motion, size_t index, const lilt_course *course, double time, double *value,
                  lilt_error *error) {
  (void)error;
  Follower *self = (Follower *)motion;
  double seconds = duration(motion);
  double share = time < seconds ? lilt_motion_progress(self->pace, time, seconds) : 1;
  if (share != self->share) self->pose = pose_at(self, share);
  self->share = share;
  // The rotation sets out within half a turn of what the field held.
  double added = self->added_angle + whole_turns(course->from - self->start.angle - self->added_angle);
  double numbers[] = {[X] = self->pose.x, [Y] = self->pose.y, [ROTATION] = self->pose.angle + added};
  *value = numbers[index % self->width];
  return true;
}

static lilt_spread spread(const lilt_motion *motion) {
  const lilt_motion *pace = ((const Follower *)motion)->pace;
  return pace->type->spread ? pace->type->spread(pace) : (lilt_spread){0};
}

static uint64_t revision(const lilt_motion *motion) {
  return lilt_motion_revision(((const Follower *)motion)->pace);
}

static void destroy(lilt_motion *motion) {
  lilt_path_release(((Follower *)motion)->path);
  lilt_motion_release(((Follower *)motion)->pace);
}

static const lilt_motion_type type = {.value = value,
                                      .duration = duration,
                                      .spread = spread,
                                      .revision = revision,
                                      .destroy = destroy,
                                      .is_absolute = true};

static bool check(const lilt_goal *goals, size_t count, size_t width, const lilt_path *path,
                  const lilt_options *options, lilt_error *error) {
  if (path->contour_count == 0) return LILT_FAIL(error, "the path to follow is empty");
  bool is_even =
      (width == 2 || width == 3) && (options->member_count == 0 || count % options->member_count == 0);
  for (size_t i = 0; options->member_sizes && i < options->member_count; i++)
    is_even = is_even && options->member_sizes[i] == width;
  if (count > 0 && !is_even) return LILT_FAIL(error, "a path moves two fields of every member, or three");
  return width != 3 || lilt_require_finite(goals[ROTATION].value, "the added angle", error);
}

lilt_animation lilt_follow_path(lilt_world *world, const lilt_goal *goals, size_t count, lilt_path *path,
                                lilt_motion *pace, const lilt_options *options, lilt_error *error) {
  assert(pace->type->weights);
  size_t width = options->member_count > 0 ? count / options->member_count : count;
  bool ok = check(goals, count, width, path, options, error) && lilt_path_measure(path, error) &&
            (pace->type->duration || lilt_require_nonnegative(options->duration, "duration", error));
  Follower *self = ok ? lilt_motion_new(&type, sizeof *self, error) : NULL;
  if (!self) return (lilt_animation){0};
  self->path = lilt_path_retain(path);
  self->pace = lilt_motion_retain(pace);
  self->duration = options->duration;
  self->width = width;
  self->added_angle = width == 3 ? goals[ROTATION].value : 0;
  self->start = lilt_path_unwrapped_at(path, 0);
  self->end = lilt_path_unwrapped_at(path, 1);
  self->pose = self->start;
  lilt_animation animation = lilt_animate_fields(world, goals, count, &self->motion, options, error);
  lilt_motion_release(&self->motion);
  return animation;
}

lilt_animation lilt_world_follow(lilt_world *world, const lilt_goal *goals, size_t count, lilt_path *path,
                                 const lilt_options *options, lilt_error *error) {
  lilt_motion *pace = lilt_motion_of(options, error);
  if (!pace) return (lilt_animation){0};
  lilt_animation animation = lilt_follow_path(world, goals, count, path, pace, options, error);
  lilt_motion_release(pace);
  return animation;
}
