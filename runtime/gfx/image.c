// Images, as quads of the batch. Each samples one mipmap level, and there only the texels that lie wholly in
// its cell, so a sheet needs no padding.
#include "bitmap.h"
#include "state.h"

// A pixel is 1.2 to 2.4 texels of the level wide. Four taps move apart over that range, by just enough that
// the blur stays the same, and no change of level shows in a zoom.
static const char fragment_source[] = LILT_BATCH_VARYINGS
    "uniform sampler2D sheet;\n"
    "void main() {\n"
    "  vec2 extent = vec2(box.x, 1);\n"
    "  float radius = box.y, level = box.z, scale = exp2(-level);\n"
    "  vec4 cell = vec4(box.w, look);\n"
    "  vec2 dx = dFdx(local), dy = dFdy(local), pixel = sqrt(dx * dx + dy * dy) + 1e-20;\n"
    "  vec2 texels = (cell.zw - cell.xy) * scale / (2.0 * extent);\n"
    "  vec2 at = cell.xy * scale + (local + extent) * texels;\n"
    "  vec2 first = ceil(floor(cell.xy) * scale) + 0.5;\n"
    "  vec2 last = max(floor(ceil(cell.zw) * scale) - 0.5, first);\n"
    "  vec2 span = pixel * texels, spread = sqrt(max(span * span / 6.0 - 0.25, 0.0));\n"
    "  vec2 size = vec2(textureSize(sheet, int(level)));\n"
    "  vec2 a = clamp(at - spread, first, last) / size, b = clamp(at + spread, first, last) / size;\n"
    "  vec4 sum = textureLod(sheet, a, level) + textureLod(sheet, vec2(a.x, b.y), level)\n"
    "           + textureLod(sheet, b, level) + textureLod(sheet, vec2(b.x, a.y), level);\n"
    "  vec2 sides = clamp(0.5 + (extent - local) / pixel, 0.0, 1.0)\n"
    "             - clamp(0.5 - (extent + local) / pixel, 0.0, 1.0);\n"
    "  float cover = sides.x * sides.y;\n"
    "  vec2 beyond = abs(local) - extent + radius;\n"
    "  if (radius > 0.0 && min(beyond.x, beyond.y) > 0.0) {\n"
    "    vec2 normal = normalize(beyond) * sign(local);\n"
    "    float across = length(vec2(dot(normal, dx), dot(normal, dy)));\n"
    "    cover = min(cover, clamp(0.5 + (radius - length(beyond)) / across, 0.0, 1.0));\n"
    "  }\n"
    "  color = ink * sum * (cover / 4.0);\n"
    "}\n";

static const double MOST_TEXELS_IN_A_PIXEL = 2.449489742783178; // the root of the shader's 6
static const double LEAST_HALF = 1e-9;

// A sprite along one axis.
typedef struct Span {
  double center, half; // in units; `half` is negative if it is mirrored
  double from, to;     // in the bitmap's pixels
} Span;

// Leaves out what lies outside the bitmap. False if that is all of it.
static inline bool crop(double place, double length, double from, double count, int side, Span *span) {
  if (from >= 0 && count > 0 && from + count <= side) {
    *span = (Span){place + length / 2, length / 2, from, from + count};
    return fabs(span->half) > LEAST_HALF;
  }
  double stretch = length / count;
  span->from = lilt_clamp(from, 0, side);
  span->to = lilt_clamp(from + count, 0, side);
  span->half = (span->to - span->from) / 2 * stretch;
  span->center = place + (span->from - from) * stretch + span->half;
  return span->to > span->from && fabs(span->half) > LEAST_HALF;
}

static bool holds_a_texel(const Span *span, int side, int level) {
  int first = (int)span->from, stop = (int)ceilf((float)span->to);
  bool is_whole = first == 0 && stop == side;
  return is_whole || (first + (1 << level) - 1) >> level < stop >> level;
}

static int choose_level(const lilt_pen *pen, const lilt_bitmap *bitmap, const Span *x, const Span *y) {
  double across = pen->pixel.x * (x->to - x->from) / fabs(2 * x->half);
  double down = pen->pixel.y * (y->to - y->from) / fabs(2 * y->half);
  double texels = across > down ? across : down;
  int level = 0;
  while (texels > MOST_TEXELS_IN_A_PIXEL * (1 << level)) {
    int next = level + 1;
    bool exists = (bitmap->width | bitmap->height) >> next > 0;
    if (!exists || !holds_a_texel(x, bitmap->width, next) || !holds_a_texel(y, bitmap->height, next)) break;
    level = next;
  }
  return level;
}

static bool prepare(lilt_canvas *canvas, lilt_bitmap *bitmap, lilt_error *error) {
  if (!canvas->image_program)
    canvas->image_program = lilt_shader_new(lilt_batch_vertex_source, fragment_source, error);
  if (!canvas->image_program) return false;
  if (bitmap->texture) return true;
  lilt_canvas_draw_batch(canvas);
  return lilt_bitmap_upload(bitmap, error);
}

bool lilt_canvas_image(lilt_canvas *canvas, lilt_bitmap *bitmap, const lilt_sprite *sprite,
                       lilt_error *error) {
  const lilt_pen *pen = &canvas->pen;
  const lilt_rect *rect = &sprite->rect, *source = &sprite->source;
  Span x, y;
  if (!lilt_pen_draws(pen)) return true;
  if (!crop(rect->x, rect->width, source->x, source->width, bitmap->width, &x)) return true;
  if (!crop(rect->y, rect->height, source->y, source->height, bitmap->height, &y)) return true;
  if (!prepare(canvas, bitmap, error)) return false;

  double unit = 1 / fabs(y.half), aspect = fabs(x.half) * unit;
  double reach_x = x.half + copysign(pen->pixel.x / 2, x.half);
  double reach_y = y.half + copysign(pen->pixel.y / 2, y.half);
  float u = lilt_clamp_length(fabs(reach_x) * unit), v = lilt_clamp_length(fabs(reach_y) * unit);
  float radius = (float)lilt_clamp(sprite->radius * unit, 0, lilt_clamp(aspect, 0, 1));
  float level = (float)choose_level(pen, bitmap, &x, &y);
  lilt_image_vertex look = {
      lilt_clamp_length(aspect), radius, level, {(float)x.from, (float)y.from, (float)x.to, (float)y.to}};
  lilt_rgba ink = lilt_pen_ink(pen, sprite->color);
  lilt_point center = lilt_pen_apply(pen, x.center, y.center);
  float across[] = {lilt_clamp_length(reach_x * pen->x_axis.x), lilt_clamp_length(reach_x * pen->x_axis.y)};
  float along[] = {lilt_clamp_length(reach_y * pen->y_axis.x), lilt_clamp_length(reach_y * pen->y_axis.y)};
  lilt_vertex *quad = lilt_canvas_quad_of(canvas, (lilt_shading){canvas->image_program, bitmap->texture});
#pragma GCC unroll 4
  for (int corner = 0; corner < 4; corner++) {
    float right = corner == 1 || corner == 2 ? 1 : -1, down = corner >= 2 ? 1 : -1;
    quad[corner].x = (float)center.x + right * across[0] + down * along[0];
    quad[corner].y = (float)center.y + right * across[1] + down * along[1];
    quad[corner].u = right * u;
    quad[corner].v = down * v;
    quad[corner].image = look;
    quad[corner].ink = ink;
  }
  return true;
}
