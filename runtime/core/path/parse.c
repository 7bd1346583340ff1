// SVG's path data.
#include "core/text.h"
#include "path.h"

#include <math.h>
#include <string.h>

static const char COMMANDS[] = "MLHVCSQTAZmlhvcsqtaz", SPACES[] = " \t\r\n\f";
static const int ARGUMENT_COUNTS[] = {2, 2, 1, 1, 6, 4, 4, 2, 7, 0};
enum { COMMAND_COUNT = LILT_COUNT(ARGUMENT_COUNTS), LARGE_ARC = 3, SWEEP = 4 };

// With pieces of an eighth of a turn, a cubic is within 5e-6 of the radius.
static void add_ellipse(lilt_path_builder *builder, const lilt_affine *ellipse, double start, double sweep,
                        lilt_point to) {
  int pieces = (int)lilt_clamp(ceil(fabs(sweep) / (LILT_PI / 4) - 1e-9), 1, 8);
  double step = sweep / pieces, handle = 4.0 / 3 * tan(step / 4);
  for (int i = 0; i < pieces; i++) {
    lilt_point a = {cos(start + i * step), sin(start + i * step)};
    lilt_point b = {cos(start + (i + 1) * step), sin(start + (i + 1) * step)};
    lilt_path_cubic(builder, lilt_affine_apply(ellipse, (lilt_point){a.x - handle * a.y, a.y + handle * a.x}),
                    lilt_affine_apply(ellipse, (lilt_point){b.x + handle * b.y, b.y - handle * b.x}),
                    i + 1 == pieces ? to : lilt_affine_apply(ellipse, b));
  }
}

// It is solved where the ellipse is the unit circle. Radii that are too small grow until they reach.
static void add_arc(lilt_path_builder *builder, const double *arguments, lilt_point to) {
  lilt_point from = builder->pen;
  if (from.x == to.x && from.y == to.y) return;
  double rx = fabs(arguments[0]), ry = fabs(arguments[1]);
  double c = cos(arguments[2] * LILT_PI / 180), s = sin(arguments[2] * LILT_PI / 180);
  double dx = (from.x - to.x) / 2, dy = (from.y - to.y) / 2;
  lilt_point half = {(c * dx + s * dy) / rx, (c * dy - s * dx) / ry};
  double reach = hypot(half.x, half.y);
  if (!(reach > 1e-9 && isfinite(reach))) {
    lilt_path_line(builder, to);
    return;
  }
  double growth = fmax(reach, 1), sine = reach / growth;
  double side = arguments[LARGE_ARC] == arguments[SWEEP] ? -1 : 1,
         rise = side * sqrt(1 - sine * sine) / reach;
  lilt_point center = {rise * half.y, -rise * half.x}, middle = lilt_point_lerp(from, to, 0.5);
  lilt_affine ellipse = {c * rx * growth, s * rx * growth, -s * ry * growth,
                         c * ry * growth, middle.x,        middle.y};
  lilt_point origin = lilt_affine_apply(&ellipse, center);
  ellipse.e = origin.x;
  ellipse.f = origin.y;
  double sweep = arguments[LARGE_ARC] ? 2 * LILT_PI - 2 * asin(sine) : 2 * asin(sine);
  add_ellipse(builder, &ellipse, atan2(half.y / growth - center.y, half.x / growth - center.x),
              arguments[SWEEP] ? sweep : -sweep, to);
}

typedef struct Parser {
  lilt_path_builder *builder;
  const char *cursor;
  char former;        // the last command, as a capital
  lilt_point control; // its last control point
} Parser;

static void skip_separator(Parser *parser) {
  parser->cursor += strspn(parser->cursor, SPACES);
  if (*parser->cursor == ',') parser->cursor += 1 + strspn(parser->cursor + 1, SPACES);
}

// An arc's flags are single digits, and need nothing between them.
static bool read_argument(Parser *parser, bool is_flag, double *value) {
  if (is_flag) {
    if (*parser->cursor != '0' && *parser->cursor != '1') return false;
    *value = *parser->cursor++ - '0';
  } else {
    const char *start = parser->cursor;
    if (!lilt_read_number(&parser->cursor, value)) return false;
    bool is_whole = strspn(start, "+-0123456789") == (size_t)(parser->cursor - start);
    if (is_whole && *parser->cursor == '.') parser->cursor++;
  }
  skip_separator(parser);
  return true;
}

static lilt_point reflected_control(const Parser *parser, const char *follows) {
  lilt_point pen = parser->builder->pen;
  return strchr(follows, parser->former) ? lilt_point_lerp(parser->control, pen, 2) : pen;
}

static void run_command(Parser *parser, char command, bool is_relative, const double *arguments) {
  lilt_path_builder *builder = parser->builder;
  lilt_point pen = builder->pen, origin = is_relative ? pen : (lilt_point){0, 0}, points[3];
  const double *pairs = command == 'A' ? arguments + 5 : arguments;
  for (size_t i = 0; i < 3; i++)
    points[i] = (lilt_point){origin.x + pairs[2 * i], origin.y + pairs[2 * i + 1]};
  if (command == 'M') lilt_path_move(builder, points[0]);
  if (command == 'L') lilt_path_line(builder, points[0]);
  if (command == 'H') lilt_path_line(builder, (lilt_point){points[0].x, pen.y});
  if (command == 'V') lilt_path_line(builder, (lilt_point){pen.x, origin.y + arguments[0]});
  if (command == 'C') lilt_path_cubic(builder, points[0], points[1], points[2]);
  if (command == 'S') lilt_path_cubic(builder, reflected_control(parser, "CS"), points[0], points[1]);
  if (command == 'Q') lilt_path_quadratic(builder, points[0], points[1]);
  if (command == 'A') add_arc(builder, arguments, points[0]);
  if (command == 'Z' && parser->former != 'Z') lilt_path_close(builder);
  if (command == 'T') {
    parser->control = reflected_control(parser, "QT");
    lilt_path_quadratic(builder, parser->control, points[0]);
  } else {
    parser->control = points[command == 'C'];
  }
  parser->former = command;
}

static bool fail_at(const Parser *parser, const char *data, const char *wanted, lilt_error *error) {
  if (!*parser->cursor) return LILT_FAIL(error, "the path data ends where it needs %s", wanted);
  return LILT_FAIL(error, "the path data needs %s at character %zu, not '%.12s'", wanted,
                   (size_t)(parser->cursor - data) + 1, parser->cursor);
}

bool lilt_path_parse(lilt_path_builder *builder, const char *data, lilt_error *error) {
  Parser parser = {.builder = builder, .cursor = data + strspn(data, SPACES)};
  if (*parser.cursor && !strchr("Mm", *parser.cursor))
    return fail_at(&parser, data, "an M to start with", error);
  lilt_path_move(builder, (lilt_point){0, 0});
  for (const char *letter = COMMANDS; *parser.cursor && !builder->failed;) {
    if (strchr(COMMANDS, *parser.cursor)) {
      letter = strchr(COMMANDS, *parser.cursor);
      parser.cursor += 1 + strspn(parser.cursor + 1, SPACES);
    } else if (parser.former == 'Z' || !strchr("+-.0123456789", *parser.cursor)) {
      return fail_at(&parser, data, "a command", error);
    } else if (parser.former == 'M') {
      letter++; // more pairs after a move are lines
    }
    int index = (int)(letter - COMMANDS) % COMMAND_COUNT;
    double arguments[12] = {0};
    for (int i = 0; i < ARGUMENT_COUNTS[index]; i++) {
      bool is_flag = COMMANDS[index] == 'A' && (i == LARGE_ARC || i == SWEEP);
      if (!read_argument(&parser, is_flag, &arguments[i]))
        return fail_at(&parser, data, is_flag ? "a flag, 0 or 1," : "a number", error);
    }
    run_command(&parser, COMMANDS[index], *letter != COMMANDS[index], arguments);
  }
  return true;
}

lilt_path *lilt_path_new(const char *data, lilt_error *error) {
  lilt_path_builder builder = {0};
  if (lilt_path_parse(&builder, data, error)) return lilt_path_finish(&builder, error);
  lilt_path_release(lilt_path_finish(&builder, NULL));
  return NULL;
}
