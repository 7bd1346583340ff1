// The columns of an atom's record.
#include "core/ascii.h"
#include "core/text.h"
#include "reader.h"

#include <float.h>
#include <math.h>
#include <string.h>

// Where fields begin, from 0.
enum { SERIAL = 6, NAME = 12, ALTERNATE = 16, RESIDUE = 17, CHAIN = 21, NUMBER = 22, INSERTION = 26 };
enum { X = 30, SEGMENT = 72, ELEMENT = 76 };
enum { NUMBER_WIDTH = 8, COORDINATE_WIDTH = 8, DECIMAL_POINT = 4, MOST_EXTRA_DIGITS = 3 };

static char column(lilt_pdb_line line, size_t at) { return (char)(at < line.length ? line.chars[at] : ' '); }
static bool is_letter(char c) { return c >= 'A' && c <= 'Z'; }

// `out` has room for a zero byte after `width`.
static void read_field(lilt_pdb_line line, size_t first, size_t width, char *out) {
  size_t end = first + width;
  while (first < end && column(line, first) == ' ') first++;
  while (first < end && column(line, end - 1) == ' ') end--;
  for (; first < end; first++) *out++ = lilt_pdb_printable(column(line, first));
  *out = '\0';
}

static void read_label(lilt_pdb_line line, size_t first, size_t width, char *out) {
  read_field(line, first, width, out);
  for (; *out; out++) *out = lilt_pdb_upper(*out);
}

static char read_letter(lilt_pdb_line line, size_t at) {
  char field[2];
  read_field(line, at, 1, field);
  return field[0];
}

static size_t extra_digits(lilt_pdb_line line, size_t at) {
  size_t count = 0;
  while (count < MOST_EXTRA_DIGITS && lilt_is_digit(column(line, at + count))) count++;
  return count;
}

static bool coordinates_begin(lilt_pdb_line line, size_t at) {
  for (size_t c = 0; c < 3; c++)
    if (column(line, at + c * COORDINATE_WIDTH + DECIMAL_POINT) != '.') return false;
  return true;
}

// How far to the right a serial that is too long has pushed the labels, and it and the residue number the
// rest. Only some writers let them, which the decimal points tell.
typedef struct Shift {
  size_t labels, rest;
} Shift;

static Shift find_shift(lilt_pdb_line line) {
  size_t serial = lilt_is_digit(column(line, SERIAL)) ? extra_digits(line, NAME - 1) : 0;
  size_t both = serial + extra_digits(line, INSERTION + serial);
  if (coordinates_begin(line, X + both)) return (Shift){serial, both};
  return coordinates_begin(line, X + serial) ? (Shift){serial, serial} : (Shift){0, 0};
}

static bool read_coordinate(lilt_pdb_line line, size_t first, char axis, float *out, lilt_error *error) {
  size_t end = first + COORDINATE_WIDTH;
  if (line.length < end)
    return LILT_FAIL(error, "the line is too short for %c, which belongs in columns %zu to %zu", axis,
                     first + 1, end);
  char field[COORDINATE_WIDTH + 1];
  read_field(line, first, COORDINATE_WIDTH, field);
  const char *cursor = field;
  double value;
  if (!lilt_read_number(&cursor, &value) || (*cursor && strcmp(cursor, ".") != 0) || fabs(value) > FLT_MAX)
    return LILT_FAIL(error, "%c must be a number in columns %zu to %zu, not '%s'", axis, first + 1, end,
                     field);
  *out = (float)value;
  return true;
}

// Only amino acids matter here, so CA is carbon and HG hydrogen, however they are aligned.
static char element_of_name(const char *name) {
  while (lilt_is_digit(*name)) name++;
  if (strncmp(name, "SE", 2) == 0 || strncmp(name, "CL", 2) == 0 || strncmp(name, "BR", 2) == 0) return 'X';
  if (!is_letter(*name)) return 'X';
  // Deuterium or a Drude particle, a lone pair, a virtual mass, a pseudo-atom.
  return (char)(strchr("DLMQ", *name) ? 'H' : *name);
}

// Old files have a line number where the symbol now is.
char lilt_pdb_element(const char *symbol, const char *name) {
  if (!is_letter(symbol[0]) || (symbol[1] && !is_letter(symbol[1]))) return element_of_name(name);
  if (symbol[1]) return 'X';
  return (char)(strchr("DQ", symbol[0]) ? 'H' : symbol[0]);
}

bool lilt_pdb_read_atom(lilt_pdb_line line, lilt_pdb_atom *atom, float position[3], lilt_error *error) {
  Shift shift = find_shift(line);
  for (size_t c = 0; c < 3; c++)
    if (!read_coordinate(line, X + shift.rest + c * COORDINATE_WIDTH, "xyz"[c], &position[c], error))
      return false;
  read_label(line, NAME + shift.labels, 4, atom->name);
  read_label(line, RESIDUE + shift.labels, 4, atom->residue);
  read_field(line, NUMBER + shift.labels, NUMBER_WIDTH, atom->number);
  atom->alternate = read_letter(line, ALTERNATE + shift.labels);
  read_field(line, CHAIN + shift.labels, 1, atom->chain);
  atom->is_hetero = lilt_pdb_begins(line, "HETATM");
  read_field(line, SEGMENT + shift.rest, 4, atom->segment);
  // Docking programs keep a charge there.
  if (strchr(atom->segment, '.')) atom->segment[0] = '\0';
  char symbol[3] = "";
  read_label(line, ELEMENT + shift.rest, 2, symbol);
  atom->element = lilt_pdb_element(symbol, atom->name);
  return true;
}
