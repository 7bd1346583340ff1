// A morph is two paths that match curve for curve, so a moment of it is one blend of their points.
#include "morph.h"

struct lilt_path_morph {
  size_t references;
  lilt_path *given[2], *matched[2];
  lilt_morph_contour contours[];
};

lilt_path_morph *lilt_path_morph_new(lilt_path *from, lilt_path *to, lilt_error *error) {
  size_t most = from->contour_count + to->contour_count;
  lilt_path_morph *morph = lilt_allocate(1, sizeof *morph + most * sizeof(lilt_morph_contour), error);
  if (!morph) return NULL;
  morph->references = 1;
  morph->given[0] = lilt_path_retain(from);
  morph->given[1] = lilt_path_retain(to);
  lilt_outlines sides[2] = {0};
  lilt_path_builder builders[2] = {0};
  bool ok = lilt_outlines_split(&sides[0], from, error) && lilt_outlines_split(&sides[1], to, error) &&
            lilt_outlines_pair(sides, builders, morph->contours, error);
  for (int side = 0; side < 2; side++) {
    lilt_outlines_free(&sides[side]);
    morph->matched[side] = lilt_path_finish(&builders[side], ok ? error : NULL);
    ok = ok && morph->matched[side];
  }
  assert(!ok || morph->matched[0]->point_count == morph->matched[1]->point_count);
  if (ok) return morph;
  lilt_path_morph_release(morph);
  return NULL;
}

lilt_path_morph *lilt_path_morph_retain(lilt_path_morph *morph) {
  morph->references++;
  return morph;
}

void lilt_path_morph_release(lilt_path_morph *morph) {
  if (!morph) return;
  morph->references--;
  if (morph->references > 0) return;
  for (int side = 0; side < 2; side++) {
    lilt_path_release(morph->given[side]);
    lilt_path_release(morph->matched[side]);
  }
  lilt_free(morph);
}

lilt_path *lilt_path_morph_at(const lilt_path_morph *morph, double amount, lilt_error *error) {
  if (!lilt_require_finite(amount, "the amount", error)) return NULL;
  if (amount == 0 || amount == 1) return lilt_path_retain(morph->given[amount == 1]);
  const lilt_path *from = morph->matched[0], *to = morph->matched[1];
  lilt_path_builder builder = {0};
  for (size_t c = 0; c < from->contour_count; c++) {
    // Past its point, an outline would come back upside down.
    lilt_fate fate = morph->contours[c].fate;
    if ((fate == LILT_VANISHES && amount > 1) || (fate == LILT_APPEARS && amount < 0)) continue;
    const lilt_point *a = from->points + from->contours[c].first, *b = to->points + to->contours[c].first;
    lilt_path_move(&builder, lilt_point_lerp(a[0], b[0], amount));
    for (size_t left = from->contours[c].curve_count; left > 0; left--, a += 3, b += 3) {
      bool closes = left == 1 && morph->contours[c].closed;
      lilt_path_cubic(&builder, lilt_point_lerp(a[1], b[1], amount), lilt_point_lerp(a[2], b[2], amount),
                      closes ? builder.start : lilt_point_lerp(a[3], b[3], amount));
      if (closes) lilt_path_close(&builder);
    }
  }
  return lilt_path_finish(&builder, error);
}
