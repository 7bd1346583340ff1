// A buffer's planes go to OpenGL as they are, one attribute each, and are drawn as point sprites.
#include "state.h"

// OpenGL may drop a sprite whose centre is outside the picture. So that is moved just inside, from where the
// sprite still covers all that shows of the disc. The shape is that of lilt_disc_of.
static const char vertex_source[] =
    "uniform mat3x2 to_window;\n"
    "uniform vec2 viewport;\n"
    "uniform float scale;\n"
    "uniform vec4 ink;\n"
    "layout(location = 0) in float x;\n"
    "layout(location = 1) in float y;\n"
    "layout(location = 2) in float radius;\n"
    "layout(location = 3) in float red;\n"
    "layout(location = 4) in float green;\n"
    "layout(location = 5) in float blue;\n"
    "layout(location = 6) in float alpha;\n"
    "flat out vec4 tint;\n"
    "flat out vec3 disc;\n"
    "void main() {\n"
    "  float pixels = radius * scale, drawn = max(pixels, 0.5);\n"
    "  disc = vec3(to_window * vec3(x, y, 1), drawn + 0.5);\n"
    "  vec2 inside = clamp(disc.xy, vec2(0.25), viewport - 0.25);\n"
    "  bool shows = pixels > 0.0 && distance(inside, disc.xy) < disc.z;\n"
    "  gl_Position = shows ? vec4(2.0 * inside / viewport - 1.0, 0, 1) : vec4(-2, -2, 2, 1);\n"
    "  gl_PointSize = shows ? 2.0 * disc.z : 1.0;\n"
    "  vec4 own = clamp(vec4(red, green, blue, alpha), 0.0, 1.0);\n"
    "  tint = ink * vec4(own.rgb, 1) * (own.a * pixels * pixels / (drawn * drawn + 1.0 / 12.0));\n"
    "}\n";

static const char fragment_source[] =
    "flat in vec4 tint;\n"
    "flat in vec3 disc;\n"
    "out vec4 color;\n"
    "void main() { color = tint * clamp(disc.z - distance(gl_FragCoord.xy, disc.xy), 0.0, 1.0); }\n";

static bool open_sprites(lilt_sprites *sprites, lilt_error *error) {
  sprites->program = lilt_shader_new(vertex_source, fragment_source, error);
  if (!sprites->program) return false;
  sprites->to_window = glGetUniformLocation(sprites->program, "to_window");
  sprites->viewport = glGetUniformLocation(sprites->program, "viewport");
  sprites->scale = glGetUniformLocation(sprites->program, "scale");
  sprites->ink = glGetUniformLocation(sprites->program, "ink");
  glGenVertexArrays(1, &sprites->array);
  glGenBuffers(1, &sprites->buffer);
  glEnable(GL_PROGRAM_POINT_SIZE);
  return true;
}

void lilt_sprites_close(lilt_sprites *sprites) {
  glDeleteProgram(sprites->program);
  glDeleteVertexArrays(1, &sprites->array);
  glDeleteBuffers(1, &sprites->buffer);
}

static void upload(lilt_sprites *sprites, const float *const planes[LILT_DOT_PLANES], size_t count) {
  size_t plane_size = count * sizeof(float), size = 0, offset = 0;
  for (int i = 0; i < LILT_DOT_PLANES; i++)
    if (planes[i]) size += plane_size;
  glBindVertexArray(sprites->array);
  glBindBuffer(GL_ARRAY_BUFFER, sprites->buffer);
  // Orphans the former storage, so that nothing waits for a draw that still reads it.
  glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STREAM_DRAW);
  for (GLuint i = 0; i < LILT_DOT_PLANES; i++) {
    if (planes[i]) {
      glBufferSubData(GL_ARRAY_BUFFER, offset, plane_size, planes[i]);
      // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes offsets as pointers.
      glVertexAttribPointer(i, 1, GL_FLOAT, GL_FALSE, 0, (const void *)offset);
      offset += plane_size;
      glEnableVertexAttribArray(i);
    } else {
      glDisableVertexAttribArray(i);
      glVertexAttrib1f(i, 1);
    }
  }
}

static bool draw_sprites(lilt_canvas *canvas, const lilt_dots *dots, lilt_error *error) {
  const lilt_pen *pen = &canvas->pen;
  lilt_sprites *sprites = &canvas->sprites;
  if (!sprites->program && !open_sprites(sprites, error)) return false;
  float to_window[] = {lilt_clamp_length(pen->x_axis.x), lilt_clamp_length(-pen->x_axis.y),
                       lilt_clamp_length(pen->y_axis.x), lilt_clamp_length(-pen->y_axis.y),
                       lilt_clamp_length(pen->origin.x), lilt_clamp_length(canvas->height - pen->origin.y)};
  glUseProgram(sprites->program);
  glUniformMatrix3x2fv(sprites->to_window, 1, GL_FALSE, to_window);
  glUniform2f(sprites->viewport, canvas->width, canvas->height);
  glUniform1f(sprites->scale, dots->scale);
  glUniform4f(sprites->ink, dots->ink.r, dots->ink.g, dots->ink.b, dots->ink.a);
  upload(sprites, dots->planes, dots->count);
  glDrawArrays(GL_POINTS, 0, (GLsizei)dots->count);
  return true;
}

static void add_circles(lilt_canvas *canvas, const lilt_dots *dots, double scale, lilt_rgba color) {
  const float *radii = dots->planes[LILT_DOT_RADIUS];
  double zoom = canvas->pen.zoom;
  for (size_t i = 0; i < dots->count; i++) {
    double radius = radii ? scale * radii[i] : scale;
    if (!(radius > 0)) continue;
    float own[4];
    for (int c = 0; c < 4; c++)
      own[c] =
          dots->planes[LILT_DOT_RED + c] ? (float)lilt_clamp(dots->planes[LILT_DOT_RED + c][i], 0, 1) : 1;
    // The small ones must not change as another outgrows a dot.
    own[3] *= lilt_disc_of(lilt_clamp_length(radius * zoom)).strength;
    radius = fmax(radius, 0.5 / zoom);
    lilt_rect rect = {dots->planes[LILT_DOT_X][i] - radius, dots->planes[LILT_DOT_Y][i] - radius, 2 * radius,
                      2 * radius};
    lilt_canvas_box(canvas, (lilt_box){.rect = rect, .radius = radius},
                    (lilt_rgba){color.r * own[0], color.g * own[1], color.b * own[2], color.a * own[3]});
  }
}

static float largest_radius(const lilt_dots *dots) {
  const float *radii = dots->planes[LILT_DOT_RADIUS];
  if (!radii) return 1;
  float largest = 0;
  for (size_t i = 0; i < dots->count; i++) largest = radii[i] > largest ? radii[i] : largest;
  return largest;
}

bool lilt_canvas_points(lilt_canvas *canvas, const lilt_buffer *positions, double radius,
                        const lilt_buffer *radii, lilt_rgba color, const lilt_buffer *colors,
                        lilt_error *error) {
  lilt_dots dots = {.count = lilt_buffer_count(positions), .ink = lilt_pen_ink(&canvas->pen, color)};
  if (lilt_buffer_width(positions) < 2)
    return LILT_FAIL(error, "a buffer of points needs a width of 2 or more, not 1");
  if (radii && (lilt_buffer_width(radii) != 1 || lilt_buffer_count(radii) != dots.count))
    return LILT_FAIL(error, "a buffer of radii needs %zu elements of width 1, not %zu of width %d",
                     dots.count, lilt_buffer_count(radii), lilt_buffer_width(radii));
  if (colors && (lilt_buffer_width(colors) < 3 || lilt_buffer_count(colors) != dots.count))
    return LILT_FAIL(error, "a buffer of colours needs %zu elements of width 3 or 4, not %zu of width %d",
                     dots.count, lilt_buffer_count(colors), lilt_buffer_width(colors));
  if (!dots.count || !(radius > 0) || !lilt_pen_draws(&canvas->pen)) return true;
  for (int c = LILT_DOT_X; c <= LILT_DOT_Y; c++) dots.planes[c] = lilt_buffer_plane(positions, c);
  if (radii) dots.planes[LILT_DOT_RADIUS] = lilt_buffer_plane(radii, 0);
  for (int c = 0; colors && c < lilt_buffer_width(colors); c++)
    dots.planes[LILT_DOT_RED + c] = lilt_buffer_plane(colors, c);

  dots.scale = lilt_clamp_length(radius * canvas->pen.zoom);
  if (!(largest_radius(&dots) * dots.scale <= LILT_LARGEST_DOT)) {
    add_circles(canvas, &dots, radius, color);
    return true;
  }
  lilt_canvas_flush(canvas);
  canvas->draw_calls++;
  return lilt_splat_pays(dots.count) ? lilt_splat_draw(canvas, &dots, error)
                                     : draw_sprites(canvas, &dots, error);
}
