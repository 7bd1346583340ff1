// Which outline of one path becomes which of the other. Outermost outlines pair with one another, and holes
// only with the holes of their outline's partner. One that is left over shrinks to a point.
#include "morph.h"

#include <math.h>
#include <string.h>

enum { SAMPLES = LILT_OUTLINE_SAMPLES, MOST_PASSES = 12, MOST_DEPTH = 16 };
// A hole's way is checked at so many moments and points, and against so many of its siblings.
enum { MOMENTS = 3, PROBES = 16, NEIGHBORS = 8, GRID = 9 };

// An outline's samples at the start and the end.
typedef struct Way {
  lilt_point samples[2][SAMPLES];
} Way;

// Two outlines that are partners, whose children are being paired.
typedef struct Family {
  lilt_outline *parents[2];
  int depth;                                          // 0 for the paths themselves, which have no shapes
  lilt_point shapes[1 + NEIGHBORS][MOMENTS][SAMPLES]; // the parents' on the way, and then some children's
  size_t child_count;
} Family;

typedef struct Pairing {
  lilt_path_builder *builders;
  lilt_morph_contour *contour; // the next
  lilt_alignment alignment;
  lilt_error *error;
} Pairing;

// An outline, or none, with its place and size in its parent's bounds.
typedef struct Candidate {
  lilt_outline *outline;
  lilt_point center;
  double radius;
} Candidate;

// ---- Choosing partners

static bool winds_with_parent(const lilt_outline *outline) {
  return !outline->parent || outline->area * outline->parent->area > 0;
}

static bool may_pair(const lilt_outline *a, const lilt_outline *b) {
  return a && b && winds_with_parent(a) == winds_with_parent(b);
}

// Leaving a large outline without a partner costs most.
static double cost(const Candidate *a, const Candidate *b) {
  if (!may_pair(a->outline, b->outline)) return 12 * (pow(a->radius, 2) + pow(b->radius, 2)) + 4;
  return pow(a->center.x - b->center.x, 2) + pow(a->center.y - b->center.y, 2) +
         4 * pow(a->radius - b->radius, 2) + (a->outline->is_loop == b->outline->is_loop ? 0 : 0.25);
}

static size_t count_children(const lilt_outline *parent) {
  size_t count = 0;
  for (const lilt_outline *child = parent->child; child; child = child->next) count++;
  return count;
}

static void list_children(const lilt_outline *parent, Candidate *candidates) {
  double size = hypot(parent->bounds[2] - parent->bounds[0], parent->bounds[3] - parent->bounds[1]);
  for (lilt_outline *child = parent->child; child; child = child->next)
    *candidates++ =
        (Candidate){child, lilt_outline_relative(parent, child->center), size > 0 ? child->radius / size : 0};
}

// They start out paired by size, and exchange partners for as long as that helps.
static void exchange_partners(const Candidate *a, Candidate *b, size_t count) {
  bool has_changed = true;
  for (int pass = 0; pass < MOST_PASSES && has_changed; pass++) {
    has_changed = false;
    for (size_t i = 0; i < count; i++) {
      for (size_t j = i + 1; j < count; j++) {
        double now = cost(&a[i], &b[i]) + cost(&a[j], &b[j]);
        if (!(cost(&a[i], &b[j]) + cost(&a[j], &b[i]) < now - 1e-12)) continue;
        Candidate former = b[i];
        b[i] = b[j];
        b[j] = former;
        has_changed = true;
      }
    }
  }
}

// ---- Keeping holes inside

static lilt_point on_way(const Way *way, int moment, int sample) {
  return lilt_point_lerp(way->samples[0][sample], way->samples[1][sample], (moment + 1.0) / (MOMENTS + 1));
}

static void note_shape(Family *family, size_t index, const Way *way) {
  for (int moment = 0; moment < MOMENTS; moment++)
    for (int i = 0; i < SAMPLES; i++) family->shapes[index][moment][i] = on_way(way, moment, i);
}

static void note_child(Family *family, const Way *way) {
  if (family->child_count < NEIGHBORS) note_shape(family, 1 + family->child_count++, way);
}

static bool strays(const Family *family, int moment, lilt_point point) {
  if (!lilt_samples_contain(family->shapes[0][moment], point)) return true;
  for (size_t i = 1; i <= family->child_count; i++)
    if (lilt_samples_contain(family->shapes[i][moment], point)) return true;
  return false;
}

// How many probes leave the parent or enter a sibling. It stops counting at `enough`.
static int count_strays(const Family *family, const Way *way, double enough) {
  int count = 0;
  for (int moment = 0; moment < MOMENTS && family->depth > 0; moment++)
    for (int i = 0; i < SAMPLES && count < enough; i += SAMPLES / PROBES)
      count += strays(family, moment, on_way(way, moment, i));
  return count;
}

static void aim(Way *way, int side, lilt_point point) {
  for (int i = 0; i < SAMPLES; i++) way->samples[!side][i] = point;
}

// A lone child's point: the same place in the other parent, or else the nearest that keeps it inside.
static lilt_point find_point(Family *family, int side, const lilt_outline *outline) {
  const lilt_outline *other = family->parents[!side];
  if (family->depth == 0) return outline->center;
  const double *bounds = other->bounds;
  lilt_point same = lilt_outline_relative(family->parents[side], outline->center), best = outline->center;
  Way way;
  memcpy(way.samples[side], outline->samples, sizeof outline->samples);
  double least = INFINITY;
  for (int i = -1; i < GRID * GRID && least > 0; i++) {
    int column = i % GRID, row = i / GRID;
    lilt_point place = i < 0 ? same : (lilt_point){(column + 0.5) / GRID, (row + 0.5) / GRID};
    lilt_point point = {lilt_lerp(bounds[0], bounds[2], place.x), lilt_lerp(bounds[1], bounds[3], place.y)};
    aim(&way, side, point);
    double score =
        hypot(place.x - same.x, place.y - same.y) + 2 * !lilt_samples_contain(other->samples, point);
    score += count_strays(family, &way, least - score);
    if (score >= least) continue;
    least = score;
    best = point;
  }
  aim(&way, side, best);
  note_child(family, &way);
  return best;
}

// ---- Adding contours

static void add_shrinking(Pairing *pairing, int side, const lilt_outline *outline, lilt_point point) {
  const lilt_path *path = outline->path;
  lilt_path_move(&pairing->builders[side], path->points[0]);
  lilt_path_move(&pairing->builders[!side], point);
  for (const lilt_point *p = path->points; p + 1 < path->points + path->point_count; p += 3) {
    lilt_path_cubic(&pairing->builders[side], p[1], p[2], p[3]);
    lilt_path_cubic(&pairing->builders[!side], point, point, point);
  }
  *pairing->contour++ =
      (lilt_morph_contour){side == 0 ? LILT_VANISHES : LILT_APPEARS, path->contours->closed};
}

// All that it holds shrinks to the same point, and so stays inside it.
static void add_lone(Pairing *pairing, Family *family, int side, const lilt_outline *top) {
  lilt_point point = find_point(family, side, top);
  for (const lilt_outline *outline = top; outline;) {
    add_shrinking(pairing, side, outline, point);
    if (outline->child) {
      outline = outline->child;
      continue;
    }
    while (outline != top && !outline->next) outline = outline->parent;
    outline = outline == top ? NULL : outline->next;
  }
}

static bool pair_children(Pairing *pairing, lilt_outline *a, lilt_outline *b, const Way *way, int depth);

// Two holes whose way leads far out of their outline part again.
static bool add_pair(Pairing *pairing, Family *family, Candidate *a, Candidate *b) {
  enum { TOO_MANY = MOMENTS * PROBES / 5 };
  lilt_outline *from = a->outline, *to = b->outline;
  if (!lilt_align(from, to, &pairing->alignment, pairing->error)) return false;
  Way way;
  lilt_alignment_sample(&pairing->alignment, way.samples);
  if (count_strays(family, &way, TOO_MANY) >= TOO_MANY && !winds_with_parent(from)) return true;
  note_child(family, &way);
  a->outline = NULL;
  b->outline = NULL;
  lilt_alignment_cut(&pairing->alignment, pairing->builders);
  bool closed = from->is_loop && to->is_loop && (from->path->contours->closed || to->path->contours->closed);
  *pairing->contour++ = (lilt_morph_contour){LILT_STAYS, closed};
  return pair_children(pairing, from, to, &way, family->depth + 1);
}

static bool pair_children(Pairing *pairing, lilt_outline *a, lilt_outline *b, const Way *way, int depth) {
  size_t count = count_children(a) > count_children(b) ? count_children(a) : count_children(b);
  if (count == 0) return true;
  Family *family = lilt_allocate(1, sizeof *family + 2 * count * sizeof(Candidate), pairing->error);
  if (!family) return false;
  Candidate *children = (Candidate *)(family + 1), *partners = children + count;
  family->parents[0] = a;
  family->parents[1] = b;
  family->depth = depth;
  if (way) note_shape(family, 0, way);
  list_children(a, children);
  list_children(b, partners);
  exchange_partners(children, partners, count);
  bool ok = true;
  for (size_t i = 0; ok && i < count && depth < MOST_DEPTH; i++)
    if (may_pair(children[i].outline, partners[i].outline))
      ok = add_pair(pairing, family, &children[i], &partners[i]);
  for (size_t i = 0; ok && i < 2 * count; i++)
    if (children[i].outline) add_lone(pairing, family, i >= count, children[i].outline);
  lilt_free(family);
  return ok;
}

bool lilt_outlines_pair(lilt_outlines sides[2], lilt_path_builder builders[2], lilt_morph_contour *contours,
                        lilt_error *error) {
  // Outlines that all wind one way do not cancel where they cross.
  double sign = sides[0].count > 0 && sides[0].items->area < 0 ? -1 : 1;
  Pairing pairing = {.builders = builders, .contour = contours, .error = error};
  return lilt_outlines_wind(&sides[0], sign, error) && lilt_outlines_wind(&sides[1], sign, error) &&
         pair_children(&pairing, &sides[0].whole, &sides[1].whole, NULL, 0);
}
