// Finds the tables of atoms in mmCIF, and reads their rows.
#include "core/text.h"
#include "tokens.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

// Each of the author's items follows the archive's own, which stands in for it.
typedef enum Item {
  X,
  Y,
  Z,
  GROUP,
  ELEMENT,
  ALTERNATE,
  INSERTION,
  MODEL,
  LABEL_NAME,
  NAME,
  LABEL_RESIDUE,
  RESIDUE,
  LABEL_CHAIN,
  CHAIN,
  LABEL_NUMBER,
  NUMBER,
  ITEM_COUNT
} Item;

static const char CATEGORY[] = "_atom_site.";
static const char *const ITEMS[ITEM_COUNT] = {
    "Cartn_x",       "Cartn_y",      "Cartn_z",           "group_PDB",
    "type_symbol",   "label_alt_id", "pdbx_PDB_ins_code", "pdbx_PDB_model_num",
    "label_atom_id", "auth_atom_id", "label_comp_id",     "auth_comp_id",
    "label_asym_id", "auth_asym_id", "label_seq_id",      "auth_seq_id"};

enum { LONGEST_NUMBER = 40 };

typedef struct Row {
  lilt_cif_cursor start;
  double model;
} Row;

typedef struct Table {
  lilt_pdb_reader *reader;
  uint8_t *items; // by column; ITEM_COUNT for those that are not read
  Row *rows;
  size_t column_count, column_capacity, row_count, row_capacity;
  bool has[ITEM_COUNT + 1];
} Table;

typedef struct Values {
  lilt_pdb_line of[ITEM_COUNT + 1];
  size_t count, line;
} Values;

static bool blame(const Table *table, size_t line) {
  table->reader->pdb->faulty_line = line;
  return false;
}

static lilt_cif_token peek(lilt_cif_cursor cursor) { return lilt_cif_take(&cursor); }

static bool is_of_atoms(lilt_cif_token token) {
  return token.kind == LILT_CIF_TAG && lilt_pdb_begins(token.text, CATEGORY);
}

static bool read_columns(Table *table, lilt_cif_cursor *cursor, lilt_error *error) {
  while (is_of_atoms(peek(*cursor))) {
    lilt_pdb_line tag = lilt_cif_take(cursor).text;
    lilt_pdb_line name = {tag.chars + strlen(CATEGORY), tag.length - strlen(CATEGORY)};
    uint8_t item = 0;
    while (item < ITEM_COUNT && !lilt_pdb_is(name, ITEMS[item])) item++;
    if (!lilt_reserve(&table->items, &table->column_capacity, table->column_count + 1, 1, error))
      return false;
    table->items[table->column_count++] = item;
    table->has[item] = true;
  }
  static const Item needed[] = {X, Y, Z, LABEL_NAME, LABEL_RESIDUE, LABEL_NUMBER};
  for (size_t i = 0; i < LILT_COUNT(needed); i++) {
    Item item = needed[i];
    if (!table->has[item] && (item <= Z || !table->has[item + 1]))
      return LILT_FAIL(error, "its table of atoms has no column %s%s", CATEGORY, ITEMS[item]);
  }
  return true;
}

// It stops before the first token that is no value.
static Values take_values(const Table *table, lilt_cif_cursor *cursor) {
  Values values = {0};
  for (; values.count < table->column_count; values.count++) {
    lilt_cif_cursor after = *cursor;
    lilt_cif_token token = lilt_cif_take(&after);
    if (token.kind != LILT_CIF_VALUE) break;
    if (values.count == 0) values.line = token.line;
    values.of[table->items[values.count]] = token.text;
    *cursor = after;
  }
  for (int item = NAME; item < ITEM_COUNT; item += 2)
    if (values.of[item].length == 0) values.of[item] = values.of[item - 1];
  return values;
}

// As much as fits. Gives its length.
static size_t copy_text(lilt_pdb_line text, char *out, size_t size) {
  size_t length = text.length < size ? text.length : size - 1;
  for (size_t i = 0; i < length; i++) out[i] = lilt_pdb_printable(text.chars[i]);
  out[length] = '\0';
  return length;
}

static void copy_name(lilt_pdb_line text, char *out, size_t size) {
  copy_text(text, out, size);
  for (; *out; out++) *out = lilt_pdb_upper(*out);
}

// Its uncertainty may follow in brackets.
static bool read_number(const Values *values, Item item, double *out, lilt_error *error) {
  char field[LONGEST_NUMBER + 1];
  bool fits = copy_text(values->of[item], field, sizeof field) == values->of[item].length;
  const char *rest = field;
  if (fits && lilt_read_number(&rest, out) && fabs(*out) <= FLT_MAX) {
    rest += *rest == '.';
    if (*rest == '\0' || *rest == '(') return true;
  }
  return LILT_FAIL(error, "%s%s must be a number, not '%s'", CATEGORY, ITEMS[item], field[0] ? field : "?");
}

static bool read_position(const Values *values, float position[3], lilt_error *error) {
  for (int axis = X; axis <= Z; axis++) {
    double value;
    if (!read_number(values, (Item)axis, &value, error)) return false;
    position[axis] = (float)value;
  }
  return true;
}

// Positions are checked here too, so that a row that lacks a value is blamed, and not the table's last.
static bool list_rows(Table *table, lilt_cif_cursor *cursor, lilt_error *error) {
  for (;;) {
    Row row = {*cursor, 0};
    Values values = take_values(table, cursor);
    if (values.count == 0) return true;
    if (values.count < table->column_count) {
      lilt_set_error(error, "the last atom has %zu of its %zu values", values.count, table->column_count);
      return blame(table, values.line);
    }
    float position[3];
    if (!read_position(&values, position, error) ||
        (values.of[MODEL].length > 0 && !read_number(&values, MODEL, &row.model, error)))
      return blame(table, values.line);
    if (!lilt_reserve(&table->rows, &table->row_capacity, table->row_count + 1, sizeof row, error))
      return false;
    table->rows[table->row_count++] = row;
  }
}

static int compare_rows(const void *left, const void *right) {
  const Row *a = left, *b = right;
  if (a->model != b->model) return a->model > b->model ? 1 : -1;
  return (a->start.next > b->start.next) - (a->start.next < b->start.next);
}

static bool read_atom(const Values *values, lilt_pdb_atom *atom, lilt_error *error) {
  const lilt_pdb_line *of = values->of;
  if (of[CHAIN].length >= sizeof atom->chain)
    return LILT_FAIL(error, "a chain's id has at most %zu characters", sizeof atom->chain - 1);
  if (of[NUMBER].length + of[INSERTION].length >= sizeof atom->number)
    return LILT_FAIL(error, "a residue's number has at most %zu characters", sizeof atom->number - 1);
  copy_text(of[CHAIN], atom->chain, sizeof atom->chain);
  size_t digits = copy_text(of[NUMBER], atom->number, sizeof atom->number);
  copy_text(of[INSERTION], atom->number + digits, sizeof atom->number - digits);
  // The archive's chain id changes where a PDB file has a TER.
  copy_text(of[LABEL_CHAIN], atom->segment, sizeof atom->segment);
  copy_name(of[NAME], atom->name, sizeof atom->name);
  copy_name(of[RESIDUE], atom->residue, sizeof atom->residue);
  if (of[ALTERNATE].length > 0) atom->alternate = of[ALTERNATE].chars[0];
  atom->is_hetero = lilt_pdb_is(of[GROUP], "HETATM");
  char symbol[3] = "";
  copy_name(of[ELEMENT], symbol, sizeof symbol);
  atom->element = lilt_pdb_element(symbol, atom->name);
  return true;
}

// Some files list each chain in all models before the next.
static bool read_models(Table *table, lilt_error *error) {
  if (table->row_count > 1) qsort(table->rows, table->row_count, sizeof *table->rows, compare_rows);
  for (size_t i = 0; i < table->row_count; i++) {
    Row *row = &table->rows[i];
    if (i > 0 && row->model != row[-1].model && !lilt_pdb_finish_model(table->reader, error)) return false;
    Values values = take_values(table, &row->start);
    lilt_pdb_atom atom = {0};
    float position[3];
    if (!read_position(&values, position, error) || !read_atom(&values, &atom, error))
      return blame(table, values.line);
    if (!lilt_pdb_add_atom(table->reader, atom, position, error)) return false;
  }
  return lilt_pdb_finish_model(table->reader, error);
}

static bool read_table(lilt_pdb_reader *reader, lilt_cif_cursor *cursor, lilt_error *error) {
  Table table = {.reader = reader};
  bool ok =
      read_columns(&table, cursor, error) && list_rows(&table, cursor, error) && read_models(&table, error);
  lilt_free(table.items);
  lilt_free(table.rows);
  return ok;
}

bool lilt_cif_read(lilt_pdb_reader *reader, lilt_pdb_line text, lilt_error *error) {
  lilt_cif_cursor cursor = {text.chars, text.chars + text.length, 1, true};
  const char *lack = "it is CIF with no table of atoms (_atom_site)";
  for (lilt_cif_token token = lilt_cif_take(&cursor); token.kind != LILT_CIF_END;
       token = lilt_cif_take(&cursor)) {
    if (token.kind == LILT_CIF_OPEN_TEXT) {
      reader->pdb->faulty_line = token.line;
      return LILT_FAIL(error, "the text that begins here with ';' has no end");
    }
    if (token.kind == LILT_CIF_TAG && lilt_pdb_is(token.text, "_atom_site_fract_x"))
      lack = "it is the CIF of a small molecule's crystal, not mmCIF";
    if (token.kind == LILT_CIF_LOOP && is_of_atoms(peek(cursor)) && !read_table(reader, &cursor, error))
      return false;
  }
  return reader->pdb->count > 0 || LILT_FAIL(error, "%s", lack);
}
