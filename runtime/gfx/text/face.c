#include "face.h"

#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H
#include <hb-ot.h>

enum { MAX_AXES = 64 };

static const double USUAL_CAP_HEIGHT = 0.73;

static void vary_weight(lilt_face *face, int weight) {
  hb_variation_t variation = {HB_OT_TAG_VAR_AXIS_WEIGHT, (float)weight};
  hb_font_set_variations(face->shaper, &variation, 1);
  unsigned count = 0;
  const float *design = hb_font_get_var_coords_design(face->shaper, &count);
  if (count == 0 || count > MAX_AXES) return;
  FT_Fixed fixed[MAX_AXES];
  for (unsigned i = 0; i < count; i++) fixed[i] = (FT_Fixed)(design[i] * 65536);
  FT_Set_Var_Design_Coordinates(face->drawer, count, fixed);
}

lilt_face *lilt_face_new(hb_blob_t *bytes, unsigned index, int weight, lilt_error *error) {
  static FT_Library library;
  static uint32_t last_serial;
  if (!library && FT_Init_FreeType(&library) != 0) {
    lilt_set_error(error, "FreeType cannot start");
    return NULL;
  }
  lilt_face *face = lilt_allocate(1, sizeof *face, error);
  if (!face) return NULL;
  hb_face_t *tables = hb_face_create(bytes, index);
  last_serial++;
  *face = (lilt_face){.references = 1, .serial = last_serial, .shaper = hb_font_create(tables)};
  face->em = hb_face_get_upem(tables);
  bool has_glyphs = hb_face_get_glyph_count(tables) > 0;
  hb_face_destroy(tables);

  unsigned size = 0;
  const FT_Byte *data = (const FT_Byte *)hb_blob_get_data(bytes, &size);
  if (!has_glyphs || FT_New_Memory_Face(library, data, size, index, &face->drawer) != 0) {
    lilt_face_release(face);
    lilt_set_error(error, "it is damaged");
    return NULL;
  }
  if (FT_HAS_MULTIPLE_MASTERS(face->drawer)) vary_weight(face, weight);
  hb_position_t cap_height = 0;
  if (FT_IS_SCALABLE(face->drawer))
    hb_ot_metrics_get_position(face->shaper, HB_OT_METRICS_TAG_CAP_HEIGHT, &cap_height);
  face->cap_height = cap_height > 0 ? cap_height / face->em : USUAL_CAP_HEIGHT;
  return face;
}

lilt_face *lilt_face_retain(lilt_face *face) {
  face->references++;
  return face;
}

void lilt_face_release(lilt_face *face) {
  if (!face) return;
  face->references--;
  if (face->references > 0) return;
  for (long i = 0; face->outlines && i < face->drawer->num_glyphs; i++) lilt_path_release(face->outlines[i]);
  lilt_free(face->outlines);
  if (face->drawer) FT_Done_Face(face->drawer);
  hb_font_destroy(face->shaper);
  lilt_free(face);
}

bool lilt_face_has(const lilt_face *face, uint32_t codepoint) {
  hb_codepoint_t glyph;
  return FT_IS_SCALABLE(face->drawer) && hb_font_get_nominal_glyph(face->shaper, codepoint, &glyph);
}

typedef struct Tracer {
  lilt_path_builder builder;
  double em;
} Tracer;

static lilt_point in_ems(const Tracer *tracer, const FT_Vector *point) {
  return (lilt_point){(double)point->x / tracer->em, (double)-point->y / tracer->em};
}

static void close_contour(Tracer *tracer) {
  if (tracer->builder.is_drawing) lilt_path_close(&tracer->builder);
}

static int trace_move(const FT_Vector *to, void *context) {
  Tracer *tracer = context;
  close_contour(tracer);
  lilt_path_move(&tracer->builder, in_ems(tracer, to));
  return 0;
}

static int trace_line(const FT_Vector *to, void *context) {
  Tracer *tracer = context;
  lilt_path_line(&tracer->builder, in_ems(tracer, to));
  return 0;
}

static int trace_quadratic(const FT_Vector *control, const FT_Vector *to, void *context) {
  Tracer *tracer = context;
  lilt_path_quadratic(&tracer->builder, in_ems(tracer, control), in_ems(tracer, to));
  return 0;
}

static int trace_cubic(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to, void *context) {
  Tracer *tracer = context;
  lilt_path_cubic(&tracer->builder, in_ems(tracer, first), in_ems(tracer, second), in_ems(tracer, to));
  return 0;
}

const lilt_path *lilt_face_outline(lilt_face *face, unsigned glyph, lilt_error *error) {
  static const FT_Outline_Funcs steps = {trace_move, trace_line, trace_quadratic, trace_cubic, 0, 0};
  static const lilt_path empty = {.serial = UINT64_MAX};
  FT_Face drawer = face->drawer;
  if (glyph >= drawer->num_glyphs) return &empty;
  if (!face->outlines) face->outlines = lilt_allocate(drawer->num_glyphs, sizeof(lilt_path *), error);
  if (!face->outlines) return NULL;
  if (face->outlines[glyph]) return face->outlines[glyph];

  Tracer tracer = {.em = face->em};
  if (FT_Load_Glyph(drawer, glyph, FT_LOAD_NO_SCALE) == 0 && drawer->glyph->format == FT_GLYPH_FORMAT_OUTLINE)
    FT_Outline_Decompose(&drawer->glyph->outline, &steps, &tracer);
  close_contour(&tracer);
  face->outlines[glyph] = lilt_path_finish(&tracer.builder, error);
  return face->outlines[glyph];
}
