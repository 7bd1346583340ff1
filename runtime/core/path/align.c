// Which point of one outline becomes which of another. The two are turned so that their points travel least.
// Then joints that are near and alike are tied together, so that a corner stays a corner on the way.
#include "morph.h"

#include <math.h>

enum { SAMPLES = LILT_OUTLINE_SAMPLES, KNOTS = LILT_OUTLINE_KNOTS };
// Joints are not tied if they lie further apart, as a share of the bounds.
static const double BOUNDS_REACH = 0.6;
// Shares that are closer than this are one.
static const double SAME = 1e-9;

// Where two curves meet.
typedef struct Joint {
  double share, turn;
  lilt_point relative;
} Joint;

typedef struct Joints {
  size_t count;
  Joint items[KNOTS];
} Joints;

// Joints may be tied if their shares differ by `shift`, give or take `reach`.
typedef struct Window {
  double shift, reach;
} Window;

static double wrap(double share) { return share - floor(share); }

// ---- Turning

// The sum of squared distances, less the part that no turning changes.
static double travel(const lilt_outline *a, const lilt_outline *b, int shift, bool is_reversed) {
  double sum = 0;
  for (int i = 0; i < SAMPLES; i++) {
    lilt_point p = a->samples[is_reversed ? SAMPLES - 1 - i : i], q = b->samples[(i + shift) % SAMPLES];
    sum -= (p.x - a->center.x) * (q.x - b->center.x) + (p.y - a->center.y) * (q.y - b->center.y);
  }
  return sum;
}

// Finds the share at which `b` starts when `a` starts at 0, and returns the travel.
static double find_shift(const lilt_outline *a, const lilt_outline *b, bool is_reversed, double *shift) {
  double costs[SAMPLES], slack = 1e-9 * a->radius * b->radius;
  int best = 0;
  for (int i = 0; i < (b->is_loop ? SAMPLES : 1); i++) {
    costs[i] = travel(a, b, i, is_reversed);
    if (costs[i] < costs[best] - slack) best = i;
  }
  *shift = 0;
  if (!b->is_loop) return costs[0];
  double before = costs[(best + SAMPLES - 1) % SAMPLES], after = costs[(best + 1) % SAMPLES];
  double bend = before - 2 * costs[best] + after;
  double between = bend > slack ? lilt_clamp((before - after) / (2 * bend), -0.5, 0.5) : 0;
  *shift = wrap((best + between) / SAMPLES);
  return costs[best];
}

// Stores the share at which each starts.
static bool turn(lilt_outline *a, lilt_outline *b, double starts[2], lilt_error *error) {
  // An open outline leads, since it can only start at an end.
  bool b_leads = !b->is_loop;
  lilt_outline *leader = b_leads ? b : a, *other = b_leads ? a : b;
  starts[b_leads] = 0;
  double forwards = find_shift(leader, other, false, &starts[!b_leads]), shift;
  if (leader->is_loop || leader->child) return true;
  if (find_shift(leader, other, true, &shift) >= forwards - 1e-9 * a->radius * b->radius) return true;
  starts[!b_leads] = shift;
  return lilt_outline_reverse(leader, error);
}

// ---- Tying joints

// In order. Of several within one KNOTS-th of the length, it keeps the sharpest.
static void find_joints(const lilt_outline *outline, Joints *joints) {
  const lilt_path *path = outline->path;
  const lilt_arc_table *table = lilt_path_table(path);
  joints->count = 0;
  for (size_t i = !outline->is_loop; i < table->count; i++) {
    const lilt_arc_span *span = &table->spans[i];
    double share = span->start / table->length;
    if (span->from > 0 || !(share < 1)) continue;
    double before = lilt_path_unwrapped_at(path, wrap(share - SAME)).angle;
    Joint joint = {share, remainder(lilt_path_unwrapped_at(path, share).angle - before, 2 * LILT_PI),
                   lilt_outline_relative(outline, path->points[span->curve])};
    Joint *last = joints->count > 0 ? &joints->items[joints->count - 1] : NULL;
    if (!last || (int)(last->share * KNOTS) != (int)(share * KNOTS)) {
      joints->items[joints->count++] = joint;
    } else if (fabs(joint.turn) > fabs(last->turn) + 1e-3) {
      *last = joint;
    }
  }
}

// What tying two joints is worth. Smooth ones count a little, so that like shapes match curve for curve.
static double affinity(const Joint *a, const Joint *b, Window window) {
  double apart = fabs(remainder(b->share - a->share - window.shift, 1)) / window.reach;
  if (apart >= 1) return 0;
  double distance = hypot(a->relative.x - b->relative.x, a->relative.y - b->relative.y) / BOUNDS_REACH;
  if (distance >= 1) return 0;
  double weight = a->turn * b->turn > 0 ? fmin(fabs(a->turn), fabs(b->turn)) : 0;
  if (fabs(a->turn - b->turn) < 0.1) weight += 0.05;
  return weight * (1 - apart) * pow(1 - distance, 2);
}

// Two loops start at their best pair of joints, if they have one.
static void start_at_joints(const Joints joints[2], Window window, double starts[2]) {
  double best = 0;
  for (const Joint *a = joints[0].items; a < joints[0].items + joints[0].count; a++) {
    for (const Joint *b = joints[1].items; b < joints[1].items + joints[1].count; b++) {
      double worth = affinity(a, b, window);
      if (worth <= best * (1 + SAME)) continue;
      best = worth;
      starts[0] = a->share;
      starts[1] = b->share;
    }
  }
}

// Leaves those that lie between the start and the end, in that order.
static void order_from(Joints *joints, double start) {
  Joints all = *joints;
  joints->count = 0;
  for (int lap = 0; lap < 2; lap++) {
    for (size_t i = 0; i < all.count; i++) {
      Joint joint = all.items[i];
      joint.share += lap;
      if (joint.share > start + SAME && joint.share < start + 1 - SAME)
        joints->items[joints->count++] = joint;
    }
  }
}

static void add_knot(lilt_alignment *alignment, double a, double b) {
  assert(alignment->count < LILT_COUNT(alignment->knots));
  alignment->knots[alignment->count][0] = a;
  alignment->knots[alignment->count++][1] = b;
}

// The ties that are worth most in all and never cross, as in a longest common subsequence.
static bool tie(const Joints joints[2], Window window, lilt_alignment *alignment, lilt_error *error) {
  const Joint *a = joints[0].items, *b = joints[1].items;
  size_t rows = joints[0].count, columns = joints[1].count, stride = columns + 1;
  double *best = lilt_allocate((rows + 1) * stride, sizeof *best, error);
  if (!best) return false;
  for (size_t i = rows; i-- > 0;) {
    for (size_t j = columns; j-- > 0;) {
      double *cell = &best[i * stride + j];
      // Joints on either side of the start are near, but a whole lap apart in this order.
      double worth = fabs(b[j].share - a[i].share - window.shift) < 0.5 ? affinity(&a[i], &b[j], window) : 0;
      *cell = fmax(fmax(cell[1], cell[stride]), cell[stride + 1] + worth);
    }
  }
  for (size_t i = 0, j = 0; i < rows && j < columns;) {
    const double *cell = &best[i * stride + j];
    if (*cell == cell[1]) {
      j++;
    } else if (*cell == cell[stride]) {
      i++;
    } else {
      add_knot(alignment, a[i++].share, b[j++].share);
    }
  }
  lilt_free(best);
  return true;
}

// With a reach of 0 it ties nothing.
static bool align_within(lilt_alignment *alignment, const double turned[2], double reach, lilt_error *error) {
  double starts[] = {turned[0], turned[1]};
  Window window = {starts[1] - starts[0], reach};
  Joints joints[2];
  for (int side = 0; side < 2; side++) {
    joints[side].count = 0;
    if (reach > 0) find_joints(alignment->outlines[side], &joints[side]);
  }
  if (alignment->outlines[0]->is_loop && alignment->outlines[1]->is_loop)
    start_at_joints(joints, window, starts);
  window.shift += nearbyint(starts[1] - starts[0] - window.shift);
  for (int side = 0; side < 2; side++) order_from(&joints[side], starts[side]);
  alignment->count = 0;
  add_knot(alignment, starts[0], starts[1]);
  if (!tie(joints, window, alignment, error)) return false;
  add_knot(alignment, starts[0] + 1, starts[1] + 1);
  return true;
}

// The mean squared distance between partners, whatever the place and the size of each outline.
static double mismatch(const lilt_alignment *alignment) {
  lilt_point samples[2][SAMPLES];
  lilt_alignment_sample(alignment, samples);
  double sum = 0;
  for (int i = 0; i < SAMPLES; i++) {
    lilt_point a = lilt_outline_relative(alignment->outlines[0], samples[0][i]);
    lilt_point b = lilt_outline_relative(alignment->outlines[1], samples[1][i]);
    sum += pow(a.x - b.x, 2) + pow(a.y - b.y, 2);
  }
  return sum / SAMPLES;
}

// Ties that drag the other points out of their way give way to shorter ones.
bool lilt_align(lilt_outline *a, lilt_outline *b, lilt_alignment *alignment, lilt_error *error) {
  static const double REACHES[] = {0.3, 0.1, 0.04, 0.015};
  double starts[2];
  alignment->outlines[0] = a;
  alignment->outlines[1] = b;
  if (!turn(a, b, starts, error) || !align_within(alignment, starts, 0, error)) return false;
  double allowed = 1.25 * mismatch(alignment) + 1e-3;
  for (size_t i = 0; i < LILT_COUNT(REACHES); i++) {
    if (!align_within(alignment, starts, REACHES[i], error)) return false;
    if (mismatch(alignment) <= allowed) break;
  }
  return true;
}

// ---- Using an alignment

void lilt_alignment_sample(const lilt_alignment *alignment, lilt_point samples[2][SAMPLES]) {
  const double(*knot)[2] = alignment->knots;
  for (int i = 0; i < SAMPLES; i++) {
    double sum = alignment->knots[0][0] + alignment->knots[0][1] + 2 * (i + 0.5) / SAMPLES;
    while (knot[1][0] + knot[1][1] < sum) knot++;
    double amount = (sum - knot[0][0] - knot[0][1]) / (knot[1][0] + knot[1][1] - knot[0][0] - knot[0][1]);
    for (int side = 0; side < 2; side++) {
      double share = wrap(lilt_lerp(knot[0][side], knot[1][side], amount));
      lilt_path_pose pose = lilt_path_unwrapped_at(alignment->outlines[side]->path, share);
      samples[side][i] = (lilt_point){pose.x, pose.y};
    }
  }
}

// The share at which the next curve begins.
static double next_joint(const lilt_path *path, double share) {
  const lilt_arc_table *table = lilt_path_table(path);
  double lap = floor(share + SAME);
  const lilt_arc_span *span = lilt_path_locate(path, share + SAME - lap).span;
  if (!span) return lap + 1;
  while (span + 1 < table->spans + table->count && span[1].curve == span->curve) span++;
  return lap + span->end / table->length;
}

// No joint lies between the two shares.
static void add_part(lilt_path_builder *builder, const lilt_path *path, double from, double to,
                     bool is_first) {
  double lap = floor((from + to) / 2);
  lilt_path_place start = lilt_path_locate(path, from - lap), end = lilt_path_locate(path, to - lap);
  size_t curve = lilt_path_locate(path, (from + to) / 2 - lap).curve;
  lilt_point part[4];
  lilt_bezier_part(path->points + curve, start.curve == curve ? start.t : 0, end.curve == curve ? end.t : 1,
                   part);
  if (is_first) lilt_path_move(builder, part[0]);
  lilt_path_cubic(builder, part[1], part[2], part[3]);
}

void lilt_alignment_cut(const lilt_alignment *alignment, lilt_path_builder builders[2]) {
  for (size_t k = 0; k + 1 < alignment->count; k++) {
    const double *from = alignment->knots[k], *to = alignment->knots[k + 1];
    double done = 0;
    while (done < 1) {
      double next = 1;
      for (int side = 0; side < 2; side++) {
        double joint = next_joint(alignment->outlines[side]->path, lilt_lerp(from[side], to[side], done));
        if (joint < to[side] - SAME) next = fmin(next, (joint - from[side]) / (to[side] - from[side]));
      }
      assert(next > done);
      for (int side = 0; side < 2; side++)
        add_part(&builders[side], alignment->outlines[side]->path, lilt_lerp(from[side], to[side], done),
                 lilt_lerp(from[side], to[side], next), k == 0 && done == 0);
      done = next;
    }
  }
}
