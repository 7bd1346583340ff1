#include "value.h"

#include "color.h"
#include "quat.h"

#include <math.h>
#include <string.h>

// Rounding may leave a colour this far outside 0..1.
static const double COLOR_SLACK = 1e-4;
static const double VELOCITY_STEP = 1e-7;

lilt_value lilt_value_read(const lilt_value_type *types, size_t left) {
  lilt_value value = {types[0], 1};
  if (value.type.kind == LILT_RGB) value.width = left > 3 && types[3].kind == LILT_ALPHA ? 4 : 3;
  if (value.type.kind == LILT_QUATERNION) value.width = 4;
  if ((size_t)value.width > left) value.width = 0;
  return value;
}

bool lilt_value_admits(lilt_value value, const double *numbers) {
  if (value.type.kind == LILT_QUATERNION) return isnormal(lilt_dot(numbers, numbers, 4));
  for (int c = 0; value.type.kind == LILT_RGB && c < value.width; c++)
    if (!(numbers[c] >= -COLOR_SLACK && numbers[c] <= 1 + COLOR_SLACK)) return false;
  return true;
}

static void enter_color(lilt_value value, const double *numbers, double coordinates[4]) {
  double rgba[4] = {numbers[0], numbers[1], numbers[2], value.width == 4 ? numbers[3] : 1};
  lilt_color_enter(value.type.space, rgba, coordinates);
}

// The shortest turn from `origin` to `rotation`, as its axis times its angle.
static void enter_rotation(const double origin[4], const double rotation[4], double coordinates[4]) {
  double turn[4];
  lilt_quat_multiply(rotation, (double[]){-origin[0], -origin[1], -origin[2], origin[3]}, turn);
  double sine = sqrt(lilt_dot(turn, turn, 3));
  double angle = 2 * atan2(sine, fabs(turn[3]));
  double scale = sine > 0 ? angle / sine : 0;
  for (int c = 0; c < 3; c++) coordinates[c] = turn[c] * (turn[3] < 0 ? -scale : scale);
  coordinates[3] = 0;
}

static void leave_rotation(const double origin[4], double numbers[4]) {
  double angle = sqrt(lilt_dot(numbers, numbers, 3)), turn[4];
  lilt_normalise(numbers, 3);
  lilt_quat_axis_angle(numbers, angle, turn);
  lilt_quat_multiply(turn, origin, numbers);
  lilt_normalise(numbers, 4);
}

// The coordinates of two values, on a course that starts at `origin`.
static void enter(lilt_value value, const double *origin, const double *from, const double *to,
                  double start[4], double end[4]) {
  if (value.type.kind == LILT_RGB) {
    enter_color(value, from, start);
    enter_color(value, to, end);
    lilt_color_align(value.type.space, start, end);
  } else {
    enter_rotation(origin, from, start);
    enter_rotation(origin, to, end);
  }
}

// Where the start's coordinates would be after so many seconds at the velocity.
static void nudge(lilt_value value, const double *from, const double *to, const double *velocity,
                  double seconds, double start[4]) {
  double moved[4] = {0}, end[4];
  for (int c = 0; c < value.width; c++) moved[c] = from[c] + velocity[c] * seconds;
  enter(value, from, moved, to, start, end);
}

void lilt_value_plan(lilt_value value, const double *from, const double *to, const double *velocity,
                     lilt_course *courses) {
  if (value.width == 1) {
    double gap = to[0] - from[0];
    double goal = value.type.kind == LILT_ANGLE ? from[0] + remainder(gap, 2 * LILT_PI) : to[0];
    courses[0] = (lilt_course){from[0], goal, velocity ? velocity[0] : 0};
    return;
  }
  double start[4], end[4], before[4], after[4];
  enter(value, from, from, to, start, end);
  for (int c = 0; c < value.width; c++) courses[c] = (lilt_course){start[c], end[c], 0};
  if (!velocity || lilt_dot(velocity, velocity, value.width) == 0) return;
  nudge(value, from, to, velocity, -VELOCITY_STEP, before);
  nudge(value, from, to, velocity, VELOCITY_STEP, after);
  for (int c = 0; c < value.width; c++)
    courses[c].velocity = lilt_slope(before[c], start[c], after[c], VELOCITY_STEP);
}

void lilt_value_leave(lilt_value value, const double *from, double *numbers) {
  if (value.type.kind == LILT_QUATERNION) leave_rotation(from, numbers);
  if (value.type.kind != LILT_RGB) return;
  double coordinates[4] = {numbers[0], numbers[1], numbers[2], value.width == 4 ? numbers[3] : 1}, rgba[4];
  lilt_color_leave(value.type.space, coordinates, rgba);
  memcpy(numbers, rgba, value.width * sizeof *numbers);
}
