// Reads a colour's text, as in CSS Color 4: hex, a name, rgb(), hsl() or oklch().
#include "color.h"
#include "css.h"
#include "text.h"

#include <math.h>
#include <stdlib.h>

enum { NAME_SIZE = sizeof "lightgoldenrodyellow" };

// In alphabetical order, for a binary search.
// clang-format off
static const struct Named {
  char name[NAME_SIZE];
  uint32_t rgb;
} NAMED[] = {
    {"aliceblue", 0xf0f8ff}, {"antiquewhite", 0xfaebd7}, {"aqua", 0x00ffff}, {"aquamarine", 0x7fffd4},
    {"azure", 0xf0ffff}, {"beige", 0xf5f5dc}, {"bisque", 0xffe4c4}, {"black", 0x000000},
    {"blanchedalmond", 0xffebcd}, {"blue", 0x0000ff}, {"blueviolet", 0x8a2be2}, {"brown", 0xa52a2a},
    {"burlywood", 0xdeb887}, {"cadetblue", 0x5f9ea0}, {"chartreuse", 0x7fff00}, {"chocolate", 0xd2691e},
    {"coral", 0xff7f50}, {"cornflowerblue", 0x6495ed}, {"cornsilk", 0xfff8dc}, {"crimson", 0xdc143c},
    {"cyan", 0x00ffff}, {"darkblue", 0x00008b}, {"darkcyan", 0x008b8b}, {"darkgoldenrod", 0xb8860b},
    {"darkgray", 0xa9a9a9}, {"darkgreen", 0x006400}, {"darkgrey", 0xa9a9a9}, {"darkkhaki", 0xbdb76b},
    {"darkmagenta", 0x8b008b}, {"darkolivegreen", 0x556b2f}, {"darkorange", 0xff8c00},
    {"darkorchid", 0x9932cc}, {"darkred", 0x8b0000}, {"darksalmon", 0xe9967a}, {"darkseagreen", 0x8fbc8f},
    {"darkslateblue", 0x483d8b}, {"darkslategray", 0x2f4f4f}, {"darkslategrey", 0x2f4f4f},
    {"darkturquoise", 0x00ced1}, {"darkviolet", 0x9400d3}, {"deeppink", 0xff1493}, {"deepskyblue", 0x00bfff},
    {"dimgray", 0x696969}, {"dimgrey", 0x696969}, {"dodgerblue", 0x1e90ff}, {"firebrick", 0xb22222},
    {"floralwhite", 0xfffaf0}, {"forestgreen", 0x228b22}, {"fuchsia", 0xff00ff}, {"gainsboro", 0xdcdcdc},
    {"ghostwhite", 0xf8f8ff}, {"gold", 0xffd700}, {"goldenrod", 0xdaa520}, {"gray", 0x808080},
    {"green", 0x008000}, {"greenyellow", 0xadff2f}, {"grey", 0x808080}, {"honeydew", 0xf0fff0},
    {"hotpink", 0xff69b4}, {"indianred", 0xcd5c5c}, {"indigo", 0x4b0082}, {"ivory", 0xfffff0},
    {"khaki", 0xf0e68c}, {"lavender", 0xe6e6fa}, {"lavenderblush", 0xfff0f5}, {"lawngreen", 0x7cfc00},
    {"lemonchiffon", 0xfffacd}, {"lightblue", 0xadd8e6}, {"lightcoral", 0xf08080}, {"lightcyan", 0xe0ffff},
    {"lightgoldenrodyellow", 0xfafad2}, {"lightgray", 0xd3d3d3}, {"lightgreen", 0x90ee90},
    {"lightgrey", 0xd3d3d3}, {"lightpink", 0xffb6c1}, {"lightsalmon", 0xffa07a}, {"lightseagreen", 0x20b2aa},
    {"lightskyblue", 0x87cefa}, {"lightslategray", 0x778899}, {"lightslategrey", 0x778899},
    {"lightsteelblue", 0xb0c4de}, {"lightyellow", 0xffffe0}, {"lime", 0x00ff00}, {"limegreen", 0x32cd32},
    {"linen", 0xfaf0e6}, {"magenta", 0xff00ff}, {"maroon", 0x800000}, {"mediumaquamarine", 0x66cdaa},
    {"mediumblue", 0x0000cd}, {"mediumorchid", 0xba55d3}, {"mediumpurple", 0x9370db},
    {"mediumseagreen", 0x3cb371}, {"mediumslateblue", 0x7b68ee}, {"mediumspringgreen", 0x00fa9a},
    {"mediumturquoise", 0x48d1cc}, {"mediumvioletred", 0xc71585}, {"midnightblue", 0x191970},
    {"mintcream", 0xf5fffa}, {"mistyrose", 0xffe4e1}, {"moccasin", 0xffe4b5}, {"navajowhite", 0xffdead},
    {"navy", 0x000080}, {"oldlace", 0xfdf5e6}, {"olive", 0x808000}, {"olivedrab", 0x6b8e23},
    {"orange", 0xffa500}, {"orangered", 0xff4500}, {"orchid", 0xda70d6}, {"palegoldenrod", 0xeee8aa},
    {"palegreen", 0x98fb98}, {"paleturquoise", 0xafeeee}, {"palevioletred", 0xdb7093},
    {"papayawhip", 0xffefd5}, {"peachpuff", 0xffdab9}, {"peru", 0xcd853f}, {"pink", 0xffc0cb},
    {"plum", 0xdda0dd}, {"powderblue", 0xb0e0e6}, {"purple", 0x800080}, {"rebeccapurple", 0x663399},
    {"red", 0xff0000}, {"rosybrown", 0xbc8f8f}, {"royalblue", 0x4169e1}, {"saddlebrown", 0x8b4513},
    {"salmon", 0xfa8072}, {"sandybrown", 0xf4a460}, {"seagreen", 0x2e8b57}, {"seashell", 0xfff5ee},
    {"sienna", 0xa0522d}, {"silver", 0xc0c0c0}, {"skyblue", 0x87ceeb}, {"slateblue", 0x6a5acd},
    {"slategray", 0x708090}, {"slategrey", 0x708090}, {"snow", 0xfffafa}, {"springgreen", 0x00ff7f},
    {"steelblue", 0x4682b4}, {"tan", 0xd2b48c}, {"teal", 0x008080}, {"thistle", 0xd8bfd8},
    {"tomato", 0xff6347}, {"turquoise", 0x40e0d0}, {"violet", 0xee82ee}, {"wheat", 0xf5deb3},
    {"white", 0xffffff}, {"whitesmoke", 0xf5f5f5}, {"yellow", 0xffff00}, {"yellowgreen", 0x9acd32},
};
// clang-format on

// What a plain number and 100% stand for in one argument. A hue is kept in turns, and takes no percentage.
typedef struct Scale {
  double divisor, whole;
} Scale;

static int parse_hex(const char *text, double rgba[4]) {
  size_t length = strlen(text);
  if (length != 3 && length != 4 && length != 6 && length != 8) return 0;
  size_t digits = length > 4 ? 2 : 1, channels = length / digits;
  double parsed[4] = {0, 0, 0, 1};
  for (size_t c = 0; c < channels; c++) {
    int high = lilt_hex_digit(text[c * digits]), low = lilt_hex_digit(text[c * digits + digits - 1]);
    if (high < 0 || low < 0) return 0;
    parsed[c] = (high * 16 + low) / 255.0;
  }
  memcpy(rgba, parsed, sizeof parsed);
  return (int)channels;
}

static int by_name(const void *name, const void *entry) {
  return strcmp(name, ((const struct Named *)entry)->name);
}

static int parse_name(const char *name, double rgba[4]) {
  const struct Named *found = bsearch(name, NAMED, LILT_COUNT(NAMED), sizeof *NAMED, by_name);
  if (!found && strcmp(name, "transparent") != 0) return 0;
  uint32_t rgb = found ? found->rgb : 0;
  for (int c = 0; c < 3; c++) rgba[c] = (rgb >> (16 - 8 * c) & 255) / 255.0;
  rgba[3] = found != NULL;
  return found ? 3 : 4;
}

static bool take_angle_unit(const char **cursor, double *per_turn) {
  static const struct {
    const char *name;
    double per_turn;
  } units[] = {{"deg", 360}, {"grad", 400}, {"rad", 2 * LILT_PI}, {"turn", 1}};
  for (size_t i = 0; i < LILT_COUNT(units); i++) {
    *per_turn = units[i].per_turn;
    if (lilt_css_take(cursor, units[i].name)) return true;
  }
  return false;
}

static bool take_argument(const char **cursor, Scale scale, double *value) {
  *value = 0;
  if (lilt_css_take(cursor, "none")) return true;
  if (!lilt_read_number(cursor, value)) return false;
  bool is_hue = scale.whole == 0;
  if (**cursor == '%') {
    ++*cursor;
    *value = *value / 100 * scale.whole;
    return !is_hue;
  }
  if (lilt_is_letter(**cursor) && !(is_hue && take_angle_unit(cursor, &scale.divisor))) return false;
  *value /= scale.divisor;
  if (is_hue) *value -= floor(*value);
  return true;
}

// Reads "a, b, c[, alpha])" or "a b c[ / alpha])", and returns how many there are, or 0.
static int take_arguments(const char *cursor, const Scale scales[3], double v[4]) {
  if (!take_argument(&cursor, scales[0], &v[0])) return 0;
  bool has_commas = lilt_css_take(&cursor, ",");
  if (!take_argument(&cursor, scales[1], &v[1])) return 0;
  if (lilt_css_take(&cursor, ",") != has_commas || !take_argument(&cursor, scales[2], &v[2])) return 0;
  bool has_alpha = lilt_css_take(&cursor, has_commas ? "," : "/");
  if (has_alpha && !take_argument(&cursor, (Scale){1, 1}, &v[3])) return 0;
  return lilt_css_closes(cursor) ? 3 + has_alpha : 0;
}

static void from_hsl(double v[3]) {
  double hue = v[0], lightness = lilt_clamp(v[2], 0, 1);
  double reach = lilt_clamp(v[1], 0, 1) * fmin(lightness, 1 - lightness);
  for (int c = 0; c < 3; c++)
    v[c] = lightness + reach * lilt_clamp(3 - fabs(remainder(12 * hue - 4 * c, 12)), -1, 1);
}

static void from_oklch(double v[3]) {
  // Far outside the gamut, but its cube is finite.
  static const double MOST_CHROMA = 1e6;
  double lightness = lilt_clamp(v[0], 0, 1), chroma = lilt_clamp(v[1], 0, MOST_CHROMA);
  double a = chroma * cos(2 * LILT_PI * v[2]), b = chroma * sin(2 * LILT_PI * v[2]), rgba[4];
  double cones[4] = {lightness + 0.3963377774 * a + 0.2158037573 * b,
                     lightness - 0.1055613458 * a - 0.0638541728 * b,
                     lightness - 0.0894841775 * a - 1.2914855480 * b, 1};
  lilt_color_leave(LILT_OKLAB, cones, rgba);
  memcpy(v, rgba, 3 * sizeof *v);
}

static int parse_function(const char *name, const char *arguments, double rgba[4]) {
  static const struct {
    const char *name, *alias;
    Scale scales[3];
    void (*to_rgb)(double v[3]);
  } functions[] = {{"rgb", "rgba", {{255, 1}, {255, 1}, {255, 1}}, NULL},
                   {"hsl", "hsla", {{360, 0}, {100, 1}, {100, 1}}, from_hsl},
                   {"oklch", "oklch", {{1, 1}, {1, 0.4}, {360, 0}}, from_oklch}};
  for (size_t i = 0; i < LILT_COUNT(functions); i++) {
    if (strcmp(name, functions[i].name) != 0 && strcmp(name, functions[i].alias) != 0) continue;
    double v[4] = {0, 0, 0, 1};
    int channels = take_arguments(arguments, functions[i].scales, v);
    if (!channels) return 0;
    if (functions[i].to_rgb) functions[i].to_rgb(v);
    for (int c = 0; c < 4; c++) rgba[c] = lilt_clamp(v[c], 0, 1);
    return channels;
  }
  return 0;
}

int lilt_color_parse(const char *text, double rgba[4]) {
  if (*text == '#') return parse_hex(text + 1, rgba);
  if (!lilt_is_letter(*text)) lilt_css_skip_blanks(&text);
  char name[NAME_SIZE] = "";
  for (size_t i = 0; i + 1 < sizeof name && lilt_is_letter(*text); i++, text++)
    name[i] = lilt_ascii_lower(*text);
  if (*text == '(') return parse_function(name, text + 1, rgba);
  return *text == '\0' || lilt_css_at_end(text) ? parse_name(name, rgba) : 0;
}
