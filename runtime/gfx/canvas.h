// Anti-aliased 2D drawing on OpenGL 3.3 core. Every call needs the context that the canvas was made in.
//
// Lengths are in units, from the top left; `density` is the device pixels in one. Any number is safe to pass.
#ifndef LILT_CANVAS_H
#define LILT_CANVAS_H

#include "core/path/stroke.h"

enum { LILT_MAX_PUSHES = 256, LILT_MAX_LAYERS = 16, LILT_MAX_STOPS = 64 };
enum { LILT_MAX_POLYGON_POINTS = 32767, LILT_MAX_IMAGE_SIDE = 8192 };

typedef struct lilt_canvas lilt_canvas;

// sRGB in 0..1, not premultiplied.
typedef struct lilt_rgba {
  float r, g, b, a;
} lilt_rgba;

// In device pixels; `right` and `bottom` lie just outside.
typedef struct lilt_bounds {
  int left, top, right, bottom;
} lilt_bounds;

typedef struct lilt_rect {
  double x, y, width, height;
} lilt_rect;

lilt_canvas *lilt_canvas_new(lilt_error *error);
void lilt_canvas_free(lilt_canvas *canvas);

// ---- Frames -----------------------------------------------------------------------------------------------

// Starts a picture of this many device pixels, off screen.
bool lilt_canvas_begin(lilt_canvas *canvas, int width, int height, double density, lilt_error *error);
// Starts drawing in the window itself.
void lilt_canvas_begin_window(lilt_canvas *canvas, int width, int height, double density);
// Copies the kept picture to the window's top left corner, and clears the rest.
void lilt_canvas_show_kept(lilt_canvas *canvas);
// With `keep`, a picture replaces the kept one; without, it is dropped, so a failed frame never shows.
void lilt_canvas_end(lilt_canvas *canvas, bool keep);
// The kept picture as RGBA bytes, top row first, not premultiplied. Free it with lilt_free.
uint8_t *lilt_canvas_read(lilt_canvas *canvas, int *width, int *height, lilt_error *error);
// Draws what is batched. Another pass may follow: it finds the picture bound, with viewport and scissor set,
// and must leave those, the blending and the depth test as they were.
void lilt_canvas_flush(lilt_canvas *canvas);
// Since the picture began, counting what is still batched.
int lilt_canvas_draw_calls(const lilt_canvas *canvas);

// ---- State ------------------------------------------------------------------------------------------------

// False when the stack is full, or empty.
bool lilt_canvas_push(lilt_canvas *canvas);
bool lilt_canvas_pop(lilt_canvas *canvas);
int lilt_canvas_depth(const lilt_canvas *canvas);
void lilt_canvas_translate(lilt_canvas *canvas, double x, double y);
void lilt_canvas_rotate(lilt_canvas *canvas, double angle);
void lilt_canvas_scale(lilt_canvas *canvas, double x, double y);
void lilt_canvas_transform(lilt_canvas *canvas, lilt_affine transform);
// Multiplies the opacity.
void lilt_canvas_opacity(lilt_canvas *canvas, double opacity);
void lilt_canvas_additive(lilt_canvas *canvas, bool additive);
// From units to device pixels, and the clip's upright bounds there.
lilt_affine lilt_canvas_placement(const lilt_canvas *canvas, lilt_bounds *clip);
// Whether drawing is opaque and not additive.
bool lilt_canvas_is_plain(const lilt_canvas *canvas);
// Narrows the clip. An upright one goes to whole device pixels, and a turned one opens a layer.
bool lilt_canvas_clip(lilt_canvas *canvas, lilt_rect rect, lilt_error *error);

// ---- Layers -----------------------------------------------------------------------------------------------

typedef enum lilt_mask_mode { LILT_UNMASKED, LILT_MASK_ALPHA, LILT_MASK_LUMINANCE } lilt_mask_mode;

// What follows is drawn as one group, until the present push is popped or the frame ends. The group takes the
// opacity and the blending. `blur` is a Gaussian's standard deviation.
bool lilt_canvas_begin_layer(lilt_canvas *canvas, double opacity, double blur, lilt_error *error);
// What the innermost layer holds so far becomes its mask.
bool lilt_canvas_mask(lilt_canvas *canvas, lilt_mask_mode mode, lilt_error *error);

// ---- Paths ------------------------------------------------------------------------------------------------

typedef enum lilt_spread_method {
  LILT_SPREAD_PAD,
  LILT_SPREAD_REPEAT,
  LILT_SPREAD_REFLECT
} lilt_spread_method;

// In its own plane, a linear one runs along x from 0 to 1, and a radial one from `focus` to the unit circle.
typedef struct lilt_gradient {
  lilt_affine placement;
  bool is_radial;
  lilt_point focus;
  lilt_spread_method spread;
  int count;
  float stops[LILT_MAX_STOPS]; // in order
  lilt_rgba colors[LILT_MAX_STOPS];
} lilt_gradient;

typedef struct lilt_paint {
  lilt_rgba color;
  const lilt_gradient *gradient; // multiplies the colour; may be NULL
} lilt_paint;

bool lilt_canvas_fill(lilt_canvas *canvas, const lilt_path *path, bool even_odd, lilt_paint paint,
                      lilt_error *error);
bool lilt_canvas_stroke(lilt_canvas *canvas, const lilt_path *path, const lilt_stroke *stroke,
                        lilt_paint paint, lilt_error *error);
// How many shapes have been rasterised, and not found in the cache, in the canvas's life.
uint64_t lilt_canvas_rasterized(const lilt_canvas *canvas);

// ---- Images -----------------------------------------------------------------------------------------------

typedef struct lilt_bitmap lilt_bitmap;

typedef struct lilt_sprite {
  lilt_rect rect;   // a negative side mirrors
  lilt_rect source; // in the bitmap's pixels; what lies outside it is transparent
  double radius;
  lilt_rgba color; // multiplies
} lilt_sprite;

bool lilt_canvas_image(lilt_canvas *canvas, lilt_bitmap *bitmap, const lilt_sprite *sprite,
                       lilt_error *error);

// ---- Shapes -----------------------------------------------------------------------------------------------

// A rounded rectangle, which is also how circles, outlines and shadows are drawn.
typedef struct lilt_box {
  lilt_rect rect;
  double radius;
  double outline; // a band this wide inside the edge; 0 fills
  double blur;    // the distance over which the edge fades on either side
} lilt_box;

// Fills the clip, whatever the opacity and the blending.
void lilt_canvas_clear(lilt_canvas *canvas, lilt_rgba color);
void lilt_canvas_box(lilt_canvas *canvas, lilt_box box, lilt_rgba color);
// An `angle` of 0 runs from left to right, and a quarter turn from top to bottom.
void lilt_canvas_gradient(lilt_canvas *canvas, lilt_box box, lilt_rgba from, lilt_rgba to, double angle);

// Room for the points of the next polyline or polygon. It holds until the next call.
lilt_point *lilt_canvas_scratch(lilt_canvas *canvas, size_t count, lilt_error *error);
// With round caps and joins. A path that ends where it began is closed.
void lilt_canvas_polyline(lilt_canvas *canvas, const lilt_point *points, size_t count, double width,
                          lilt_rgba color);
// Any outline, filled by the non-zero rule.
bool lilt_canvas_polygon(lilt_canvas *canvas, const lilt_point *points, size_t count, lilt_rgba color,
                         lilt_error *error);
// Time runs across the rectangle, and progress from its bottom to its top.
bool lilt_canvas_plot(lilt_canvas *canvas, const lilt_ease *ease, lilt_rect rect, double width,
                      lilt_rgba color, lilt_error *error);
// A disc at each element's x and y. `radii` and `colors` are NULL, or have as many elements, of width 1 and
// of width 3 or 4; `radius` and `color` multiply them.
bool lilt_canvas_points(lilt_canvas *canvas, const lilt_buffer *positions, double radius,
                        const lilt_buffer *radii, lilt_rgba color, const lilt_buffer *colors,
                        lilt_error *error);

#endif
