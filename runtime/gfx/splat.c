#include "state.h"

#include <string.h>

enum { FEWEST_DOTS = 8192 };
// Room round the layer, so that no dot needs clipping.
enum { BORDER = 2 * LILT_LARGEST_DOT + 2 * QUAD };

bool lilt_splat_pays(size_t count) {
  if (count < FEWEST_DOTS) return false;
  const char *renderer = (const char *)glGetString(GL_RENDERER);
  return renderer && (strstr(renderer, "llvmpipe") || strstr(renderer, "softpipe"));
}

void lilt_splat_close(lilt_splat *splat) {
  glDeleteTextures(1, &splat->texture);
  lilt_free(splat->layer);
  lilt_free(splat->bytes);
}

static bool prepare(lilt_splat *splat, int width, int height, lilt_error *error) {
  if (!splat->texture) glGenTextures(1, &splat->texture);
  glBindTexture(GL_TEXTURE_2D, splat->texture);
  if (splat->width == width && splat->height == height) return true;
  lilt_free(splat->layer);
  lilt_free(splat->bytes);
  splat->width = 0;
  splat->layer =
      lilt_allocate((size_t)(width + 2 * BORDER) * (height + 2 * BORDER), sizeof(lilt_texel), error);
  splat->bytes = lilt_allocate((size_t)width * height, sizeof *splat->bytes, error);
  if (!splat->layer || !splat->bytes) return false;
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  splat->width = width;
  splat->height = height;
  return true;
}

static lilt_texel *texel_at(const lilt_splat *splat, int x, int y) {
  return splat->layer + (size_t)(y + BORDER) * (splat->width + 2 * BORDER) + (x + BORDER);
}

// To 0..1; NaN gives 0.
static Quad saturate(Quad value) {
  const Quad one = {1, 1, 1, 1};
  QuadMask over = value > one;
  return (Quad)(((QuadMask)value & (value > 0) & ~over) | ((QuadMask)one & over));
}

static lilt_texel ink_of(const lilt_dots *dots, size_t i, float strength) {
  lilt_texel ink = (lilt_texel){dots->ink.r, dots->ink.g, dots->ink.b, dots->ink.a} * strength;
  const float *const *color = dots->planes + LILT_DOT_RED;
  if (!color[0]) return ink;
  lilt_texel own = saturate((lilt_texel){color[0][i], color[1][i], color[2][i], color[3] ? color[3][i] : 1});
  return ink * (lilt_texel){own[0], own[1], own[2], 1} * own[3];
}

// `dx` and `dy` lead from the dot to the centre of `corner`.
static void paint_dot(lilt_texel *corner, size_t stride, int side, float dx, float dy, float reach,
                      lilt_texel ink) {
  for (int row = 0; row < side; row++, corner += stride) {
    for (int column = 0; column < side; column += QUAD) {
      Quad x = (Quad){0, 1, 2, 3} + (dx + column), distance = x * x + (dy + row) * (dy + row);
      for (int lane = 0; lane < QUAD; lane++) distance[lane] = sqrtf(distance[lane]);
      Quad cover = saturate(reach - distance);
#pragma GCC unroll 4
      for (int lane = 0; lane < QUAD; lane++) {
        lilt_texel *texel = corner + column + lane;
        *texel += (ink - *texel * ink[3]) * cover[lane];
      }
    }
  }
}

// Returns the bounds of what was touched.
static lilt_bounds paint(const lilt_splat *splat, const lilt_pen *pen, const lilt_dots *dots) {
  const float *xs = dots->planes[LILT_DOT_X], *ys = dots->planes[LILT_DOT_Y];
  float xx = lilt_clamp_length(pen->x_axis.x), xy = lilt_clamp_length(pen->x_axis.y),
        x0 = lilt_clamp_length(pen->origin.x);
  float yx = lilt_clamp_length(pen->y_axis.x), yy = lilt_clamp_length(pen->y_axis.y),
        y0 = lilt_clamp_length(pen->origin.y);
  float left = pen->clip.left, right = pen->clip.right, top = pen->clip.top, bottom = pen->clip.bottom;
  const float *radii = dots->planes[LILT_DOT_RADIUS];
  lilt_disc dot = lilt_disc_of(dots->scale);
  int side = radii ? 0 : (int)ceilf(2 * dot.reach);
  size_t stride = (size_t)splat->width + (size_t)2 * BORDER;
  lilt_bounds touched = {splat->width + BORDER, splat->height + BORDER, -BORDER, -BORDER};
  for (size_t i = 0; i < dots->count; i++) {
    if (radii) {
      if (!(radii[i] > 0)) continue;
      dot = lilt_disc_of(radii[i] * dots->scale);
      side = (int)ceilf(2 * dot.reach);
    }
    float reach = dot.reach;
    float x = x0 + xs[i] * xx + ys[i] * yx, y = y0 + xs[i] * xy + ys[i] * yy;
    if (!(x > left - reach && x < right + reach && y > top - reach && y < bottom + reach)) continue;
    int column = (int)(x - reach + (BORDER + 0.5f)) - BORDER,
        row = (int)(y - reach + (BORDER + 0.5f)) - BORDER;
    paint_dot(texel_at(splat, column, row), stride, side, column + 0.5f - x, row + 0.5f - y, reach,
              ink_of(dots, i, dot.strength));
    touched.left = column < touched.left ? column : touched.left;
    touched.top = row < touched.top ? row : touched.top;
    touched.right = column + side > touched.right ? column + side : touched.right;
    touched.bottom = row + side > touched.bottom ? row + side : touched.bottom;
  }
  touched.right += QUAD;
  return touched;
}

// Leaves the rows of `shown` in `bytes`, bottom first, and the layer clear.
static void pack(const lilt_splat *splat, lilt_bounds touched, lilt_bounds shown) {
  uint32_t *out = splat->bytes;
  for (int y = touched.bottom - 1; y >= touched.top; y--) {
    const lilt_texel *row = texel_at(splat, 0, y);
    for (int x = shown.left; y >= shown.top && y < shown.bottom && x < shown.right; x++) {
      QuadMask level = __builtin_convertvector(saturate(row[x]) * 255 + 0.5f, QuadMask);
      *out++ = level[0] | level[1] << 8 | level[2] << 16 | (uint32_t)level[3] << 24;
    }
    memset(texel_at(splat, touched.left, y), 0, (touched.right - touched.left) * sizeof *row);
  }
}

bool lilt_splat_draw(lilt_canvas *canvas, const lilt_dots *dots, lilt_error *error) {
  lilt_splat *splat = &canvas->splat;
  if (!prepare(splat, canvas->width, canvas->height, error)) return false;
  lilt_bounds clip = canvas->pen.clip, touched = paint(splat, &canvas->pen, dots);
  lilt_bounds shown = lilt_bounds_within(touched, clip);
  pack(splat, touched, shown);
  if (shown.left >= shown.right || shown.top >= shown.bottom) return true;

  glTexSubImage2D(GL_TEXTURE_2D, 0, shown.left, canvas->height - shown.bottom, shown.right - shown.left,
                  shown.bottom - shown.top, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, splat->bytes);
  lilt_canvas_scissor(canvas, shown);
  lilt_stamp_draw(&canvas->stamp, splat->texture, LILT_WHITE, 0);
  lilt_canvas_scissor(canvas, clip);
  return true;
}
