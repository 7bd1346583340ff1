// Draws a layout. A small upright glyph is copied from the atlas pixel for pixel; one that is turned, scaled
// or larger is sampled from a bigger copy; and the largest are filled as paths.
#include "gfx/state.h"

// In device pixels to the em.
enum { LARGEST_HINTED = 20, LARGEST_COPIED = 48, LARGEST_SAMPLED = 128 };
// In ems: how far from its pen a glyph may reach.
enum { REACH = 4 };

// A sampled glyph has at least this many texels to a pixel, so that filtering does not soften it.
static const double OVERSAMPLING = 1.3, SIZES_PER_OCTAVE = 3;
// Sampling would miss texels along the shorter axis.
static const double MOST_STRETCH = 2;

typedef enum Method { SKIP, COPY, SAMPLE, FILL } Method;

// What the glyphs of a cluster, or of a text without poses, share.
typedef struct Setting {
  Method method;
  lilt_affine to_device;
  lilt_rgba color;
  double size, pixels; // of the em, in units and on the device
  lilt_strike strike;
} Setting;

lilt_pose lilt_piece_pose(const lilt_piece *piece, lilt_point offset, double scale, double rotation) {
  lilt_point center = {piece->box.x + piece->box.width / 2, piece->box.y + piece->box.height / 2};
  double c = scale * cos(rotation), s = scale * sin(rotation);
  lilt_affine transform = {c,
                           s,
                           -s,
                           c,
                           offset.x + (center.x - c * center.x + s * center.y),
                           offset.y + (center.y - s * center.x - c * center.y)};
  return (lilt_pose){transform, 1, {0, 0, 0, 0}};
}

static void choose_method(Setting *set) {
  const lilt_affine *m = &set->to_device;
  double zoom = sqrt(fmax(m->a * m->a + m->b * m->b, m->c * m->c + m->d * m->d));
  double area = fabs(m->a * m->d - m->b * m->c);
  set->pixels = set->size * zoom;
  double steps = set->pixels * LILT_GLYPH_STEPS;
  bool is_upright = m->b == 0 && m->c == 0 && m->a > 0 && m->a == m->d;
  if (!(set->pixels > 1e-3 && set->pixels < 1e12 && area > 0 && set->color.a > 0)) {
    set->method = SKIP;
  } else if (set->pixels > LARGEST_SAMPLED || zoom * zoom > MOST_STRETCH * area) {
    set->method = FILL;
  } else if (is_upright && set->pixels >= 1 && set->pixels <= LARGEST_COPIED &&
             fabs(steps - round(steps)) < 1e-6) {
    set->method = COPY;
    set->strike = (lilt_strike){.size = (int)round(steps), .is_hinted = set->pixels <= LARGEST_HINTED};
  } else {
    set->method = SAMPLE;
    double octaves = ceil(log2(fmax(set->pixels * OVERSAMPLING, 1)) * SIZES_PER_OCTAVE) / SIZES_PER_OCTAVE;
    set->strike = (lilt_strike){.size = (int)ceil(exp2(octaves)) * LILT_GLYPH_STEPS};
  }
}

// `m` leads from the glyph's texels, counted from its pen, to the device.
static void add_quad(lilt_canvas *canvas, lilt_glyph glyph, lilt_affine m, lilt_rgba color) {
  if (!glyph.width) return;
  lilt_rgba ink = lilt_pen_ink(&canvas->pen, color);
  lilt_vertex *quad = lilt_canvas_quad(canvas);
  for (int corner = 0; corner < 4; corner++) {
    // The quad ends in the middle of the clear border, so that filtering never reaches a neighbour.
    double x = corner == 1 || corner == 2 ? glyph.width - 0.5 : 0.5,
           y = corner >= 2 ? glyph.height - 0.5 : 0.5;
    lilt_point place = lilt_affine_apply(&m, (lilt_point){glyph.left + x, glyph.top + y});
    quad[corner] = (lilt_vertex){.x = (float)place.x,
                                 .y = (float)place.y,
                                 .u = (float)(glyph.x + x) / LILT_ATLAS_SIDE,
                                 .v = (float)(glyph.y + y) / LILT_ATLAS_SIDE,
                                 .glyph = 1,
                                 .ink = ink};
  }
}

static double to_step(double pixels) { return floor(pixels * LILT_GLYPH_STEPS + 0.5) / LILT_GLYPH_STEPS; }

// Splits a place into the step at which the glyph is rasterised, and where its quad goes. The glyph's offset
// is rounded by itself, so that letters keep their distances as the text moves.
static double split_place(double origin, double offset, int *shift) {
  double stepped = to_step(origin) + to_step(offset), whole = floor(stepped);
  *shift = (int)((stepped - whole) * LILT_GLYPH_STEPS);
  return whole + (origin - to_step(origin));
}

static void copy_glyph(lilt_canvas *canvas, const Setting *set, const lilt_placed_glyph *placed) {
  double zoom = set->to_device.a;
  lilt_point origin = {set->to_device.e + placed->line_left * zoom, set->to_device.f};
  lilt_point offset = {(placed->at.x - placed->line_left) * zoom, placed->at.y * zoom};
  if (canvas->glyphs.snaps || !canvas->off_screen) {
    origin = (lilt_point){to_step(origin.x), floor(origin.y + offset.y + 0.5)};
    offset.y = 0;
  }
  lilt_strike strike = set->strike;
  double x = split_place(origin.x, offset.x, &strike.shift_x),
         y = split_place(origin.y, offset.y, &strike.shift_y);
  add_quad(canvas, lilt_glyphs_find(canvas, placed, strike), (lilt_affine){1, 0, 0, 1, x, y}, set->color);
}

static lilt_affine at_pen(const Setting *set, const lilt_placed_glyph *placed, double scale) {
  return lilt_affine_multiply(set->to_device, (lilt_affine){scale, 0, 0, scale, placed->at.x, placed->at.y});
}

static bool fill_glyph(lilt_canvas *canvas, const Setting *set, const lilt_placed_glyph *placed,
                       lilt_error *error) {
  const lilt_path *outline = lilt_face_outline(placed->face, placed->id, error);
  if (!outline) return false;
  lilt_pen saved = canvas->pen;
  canvas->pen.x_axis = (lilt_point){1, 0};
  canvas->pen.y_axis = (lilt_point){0, 1};
  canvas->pen.origin = (lilt_point){0, 0};
  lilt_canvas_transform(canvas, at_pen(set, placed, set->size));
  bool ok = lilt_canvas_fill(canvas, outline, false, (lilt_paint){.color = set->color}, error);
  canvas->pen = saved;
  return ok;
}

static bool draw_glyph(lilt_canvas *canvas, const Setting *set, const lilt_placed_glyph *placed,
                       lilt_error *error) {
  const lilt_bounds *clip = &canvas->pen.clip;
  lilt_point pen = lilt_affine_apply(&set->to_device, placed->at);
  double reach = REACH * set->pixels;
  bool is_near = pen.x > clip->left - reach && pen.x < clip->right + reach && pen.y > clip->top - reach &&
                 pen.y < clip->bottom + reach;
  if (!is_near) return true;
  if (set->method == FILL) return fill_glyph(canvas, set, placed, error);
  if (set->method == COPY) copy_glyph(canvas, set, placed);
  if (set->method == SAMPLE)
    add_quad(canvas, lilt_glyphs_find(canvas, placed, set->strike),
             at_pen(set, placed, set->size * LILT_GLYPH_STEPS / set->strike.size), set->color);
  return true;
}

static void apply_pose(Setting *set, const lilt_pose *pose) {
  lilt_rgba *color = &set->color, tint = pose->tint;
  set->to_device = lilt_affine_multiply(set->to_device, pose->transform);
  color->r += (tint.r - color->r) * tint.a;
  color->g += (tint.g - color->g) * tint.a;
  color->b += (tint.b - color->b) * tint.a;
  color->a *= pose->opacity;
}

static Setting pose_cluster(Setting set, const lilt_layout *layout, lilt_pose *const poses[LILT_TEXT_LEVELS],
                            uint32_t cluster) {
  uint32_t word = layout->pieces[LILT_TEXT_CLUSTERS].items[cluster].parent;
  const uint32_t indices[LILT_TEXT_LEVELS] = {cluster, word,
                                              layout->pieces[LILT_TEXT_WORDS].items[word].parent};
  for (int level = LILT_TEXT_LINES; level >= 0; level--)
    if (poses[level]) apply_pose(&set, &poses[level][indices[level]]);
  choose_method(&set);
  return set;
}

bool lilt_canvas_text(lilt_canvas *canvas, const lilt_layout *layout,
                      lilt_pose *const poses[LILT_TEXT_LEVELS], lilt_point at, lilt_rgba color,
                      lilt_error *error) {
  if (!lilt_pen_draws(&canvas->pen)) return true;
  lilt_affine to_device =
      lilt_affine_multiply(lilt_pen_transform(&canvas->pen), (lilt_affine){1, 0, 0, 1, at.x, at.y});
  Setting whole = {.to_device = to_device, .color = color, .size = layout->style.size};
  choose_method(&whole);
  bool is_posed = poses[LILT_TEXT_CLUSTERS] || poses[LILT_TEXT_WORDS] || poses[LILT_TEXT_LINES];
  for (size_t i = 0; i < layout->glyph_count; i++) {
    const lilt_placed_glyph *placed = &layout->glyphs[i];
    Setting set = is_posed ? pose_cluster(whole, layout, poses, placed->cluster) : whole;
    if (!draw_glyph(canvas, &set, placed, error)) return false;
  }
  return true;
}

bool lilt_canvas_snap_text(lilt_canvas *canvas, bool snaps) {
  bool former = canvas->glyphs.snaps;
  canvas->glyphs.snaps = snaps;
  return former;
}

void lilt_canvas_end_text(lilt_canvas *canvas) {
  canvas->glyphs.snaps = false;
  lilt_layouts_sweep();
}

bool lilt_layout_trace(const lilt_layout *layout, lilt_path_builder *builder, lilt_error *error) {
  double size = layout->style.size;
  for (size_t i = 0; i < layout->glyph_count; i++) {
    const lilt_placed_glyph *placed = &layout->glyphs[i];
    const lilt_path *outline = lilt_face_outline(placed->face, placed->id, error);
    if (!outline) return false;
    lilt_path_append(builder, outline, &(lilt_affine){size, 0, 0, size, placed->at.x, placed->at.y});
  }
  return true;
}
