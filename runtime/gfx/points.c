// A buffer's planes go to OpenGL as they are, one attribute each, and are drawn as point sprites.
#include "state.h"

static const char vertex_source[] = "uniform mat3x2 to_clip;\n"
                                    "uniform vec2 disc;\n"
                                    "uniform vec4 ink;\n"
                                    "layout(location = 0) in float x;\n"
                                    "layout(location = 1) in float y;\n"
                                    "layout(location = 2) in float red;\n"
                                    "layout(location = 3) in float green;\n"
                                    "layout(location = 4) in float blue;\n"
                                    "layout(location = 5) in float alpha;\n"
                                    "flat out vec4 tint;\n"
                                    "void main() {\n"
                                    "  gl_Position = vec4(to_clip * vec3(x, y, 1), 0, 1);\n"
                                    "  gl_PointSize = 2.0 * disc.x;\n"
                                    "  vec4 own = clamp(vec4(red, green, blue, alpha), 0.0, 1.0);\n"
                                    "  tint = ink * vec4(own.rgb, 1) * (own.a * disc.y);\n"
                                    "}\n";

static const char fragment_source[] =
    "uniform vec2 disc;\n"
    "flat in vec4 tint;\n"
    "out vec4 color;\n"
    "void main() { color = tint * clamp(disc.x * (1.0 - length(2.0 * gl_PointCoord - 1.0)), 0.0, 1.0); }\n";

static bool open_sprites(lilt_sprites *sprites, lilt_error *error) {
  sprites->program = lilt_shader_new(vertex_source, fragment_source, error);
  if (!sprites->program) return false;
  sprites->to_clip = glGetUniformLocation(sprites->program, "to_clip");
  sprites->disc = glGetUniformLocation(sprites->program, "disc");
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
  size_t plane_size = count * sizeof(float),
         needed = plane_size * (planes[LILT_DOT_RED] ? LILT_DOT_PLANES : LILT_DOT_RED);
  glBindVertexArray(sprites->array);
  glBindBuffer(GL_ARRAY_BUFFER, sprites->buffer);
  if (needed > sprites->capacity) {
    glBufferData(GL_ARRAY_BUFFER, needed, NULL, GL_STREAM_DRAW);
    sprites->capacity = needed;
  }
  for (GLuint i = 0; i < LILT_DOT_PLANES; i++) {
    if (planes[i]) {
      glBufferSubData(GL_ARRAY_BUFFER, i * plane_size, plane_size, planes[i]);
      // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes offsets as pointers.
      glVertexAttribPointer(i, 1, GL_FLOAT, GL_FALSE, 0, (const void *)(i * plane_size));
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
  double x = 2.0 / canvas->width, y = -2.0 / canvas->height;
  float to_clip[] = {lilt_clamp_length(pen->x_axis.x * x),     lilt_clamp_length(pen->x_axis.y * y),
                     lilt_clamp_length(pen->y_axis.x * x),     lilt_clamp_length(pen->y_axis.y * y),
                     lilt_clamp_length(pen->origin.x * x - 1), lilt_clamp_length(pen->origin.y * y + 1)};
  glUseProgram(sprites->program);
  glUniformMatrix3x2fv(sprites->to_clip, 1, GL_FALSE, to_clip);
  glUniform2f(sprites->disc, dots->reach, dots->strength);
  glUniform4f(sprites->ink, dots->ink.r, dots->ink.g, dots->ink.b, dots->ink.a);
  upload(sprites, dots->planes, dots->count);
  glDrawArrays(GL_POINTS, 0, (GLsizei)dots->count);
  return true;
}

static void add_circles(lilt_canvas *canvas, const lilt_dots *dots, double radius, lilt_rgba color) {
  for (size_t i = 0; i < dots->count; i++) {
    float own[4];
    for (int c = 0; c < 4; c++)
      own[c] =
          dots->planes[LILT_DOT_RED + c] ? (float)lilt_clamp(dots->planes[LILT_DOT_RED + c][i], 0, 1) : 1;
    lilt_rect rect = {dots->planes[LILT_DOT_X][i] - radius, dots->planes[LILT_DOT_Y][i] - radius, 2 * radius,
                      2 * radius};
    lilt_canvas_box(canvas, (lilt_box){.rect = rect, .radius = radius},
                    (lilt_rgba){color.r * own[0], color.g * own[1], color.b * own[2], color.a * own[3]});
  }
}

bool lilt_canvas_points(lilt_canvas *canvas, const lilt_buffer *positions, double radius, lilt_rgba color,
                        const lilt_buffer *colors, lilt_error *error) {
  lilt_dots dots = {.count = lilt_buffer_count(positions), .ink = lilt_pen_ink(&canvas->pen, color)};
  if (lilt_buffer_width(positions) < 2)
    return LILT_FAIL(error, "a buffer of points needs a width of 2 or more, not 1");
  if (colors && (lilt_buffer_width(colors) < 3 || lilt_buffer_count(colors) != dots.count))
    return LILT_FAIL(error, "a buffer of colours needs %zu elements of width 3 or 4, not %zu of width %d",
                     dots.count, lilt_buffer_count(colors), lilt_buffer_width(colors));
  if (!dots.count || !(radius > 0) || !lilt_pen_draws(&canvas->pen)) return true;
  for (int c = LILT_DOT_X; c <= LILT_DOT_Y; c++) dots.planes[c] = lilt_buffer_plane(positions, c);
  for (int c = 0; colors && c < lilt_buffer_width(colors); c++)
    dots.planes[LILT_DOT_RED + c] = lilt_buffer_plane(colors, c);

  double pixels = radius * canvas->pen.zoom;
  if (!(pixels <= LILT_LARGEST_DOT)) {
    add_circles(canvas, &dots, radius, color);
    return true;
  }
  // Smaller discs would flicker between pixels, so they keep this size and give up ink instead. The
  // twelfth is the area that the soft edge adds.
  double drawn = fmax(pixels, 0.5);
  dots.reach = (float)(drawn + 0.5);
  dots.strength = (float)(pixels * pixels / (drawn * drawn + 1.0 / 12));
  lilt_canvas_flush(canvas);
  canvas->draw_calls++;
  return lilt_splat_pays(dots.count) ? lilt_splat_draw(canvas, &dots, error)
                                     : draw_sprites(canvas, &dots, error);
}
