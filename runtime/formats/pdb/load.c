// Tells a file's format, and cuts a PDB file into lines and models.
#include "formats/gzip.h"
#include "formats/signatures.h"
#include "reader.h"

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

static bool has_at(lilt_pdb_line text, size_t at, const char *bytes) {
  return text.length >= at + strlen(bytes) && memcmp(text.chars + at, bytes, strlen(bytes)) == 0;
}

static bool refuse_utf16(lilt_pdb_line file, lilt_error *error) {
  const char *c = file.chars;
  bool alternates = file.length >= 4 && !c[0] != !c[1] && !c[0] == !c[2] && !c[1] == !c[3];
  if (alternates || has_at(file, 0, "\xff\xfe") || has_at(file, 0, "\xfe\xff"))
    return LILT_FAIL(error, "it is UTF-16 text; save it as UTF-8, or convert it with "
                            "'iconv -f UTF-16 -t UTF-8 FILE > NEW.pdb'");
  return true;
}

// A number may follow with no space between.
static bool is_record(lilt_pdb_line line, const char *name) {
  size_t length = strlen(name);
  return lilt_pdb_begins(line, name) && (line.length == length || lilt_pdb_upper(line.chars[length]) < 'A');
}

// Files that were joined can have a byte-order mark on any line, and pasted ones an indent.
static lilt_pdb_line take_line(lilt_pdb_line *rest) {
  const char *first = rest->chars + (has_at(*rest, 0, BYTE_ORDER_MARK) ? 3 : 0);
  const char *limit = rest->chars + rest->length;
  while (first < limit && (*first == ' ' || *first == '\t')) first++;
  const char *end = first;
  while (end < limit && *end != '\n' && *end != '\r') end++;
  const char *next = end;
  if (next < limit && *next == '\r') next++;
  if (next < limit && *next == '\n') next++;
  *rest = (lilt_pdb_line){next, (size_t)(limit - next)};
  return (lilt_pdb_line){first, (size_t)(end - first)};
}

static bool is_atom(lilt_pdb_line line) { return is_record(line, "ATOM") || lilt_pdb_begins(line, "HETATM"); }

static bool read_line(lilt_pdb_reader *reader, lilt_pdb_line line, size_t number, lilt_error *error) {
  if (is_atom(line)) {
    lilt_pdb_atom atom = {0};
    float position[3];
    if (lilt_pdb_read_atom(line, &atom, position, error))
      return lilt_pdb_add_atom(reader, atom, position, error);
    reader->pdb->faulty_line = number;
    return false;
  }
  if (is_record(line, "MODEL") || is_record(line, "ENDMDL") || is_record(line, "END"))
    return lilt_pdb_finish_model(reader, error);
  if (is_record(line, "TER")) reader->piece++;
  return true;
}

static bool read_records(lilt_pdb_reader *reader, lilt_pdb_line rest, lilt_error *error) {
  for (size_t number = 1; rest.length > 0; number++)
    if (!read_line(reader, take_line(&rest), number, error)) return false;
  if (!lilt_pdb_finish_model(reader, error)) return false;
  return reader->pdb->count > 0 || LILT_FAIL(error, "it has no ATOM or HETATM records");
}

static bool is_cif(lilt_pdb_line rest) {
  while (rest.length > 0) {
    lilt_pdb_line line = take_line(&rest);
    if (is_atom(line)) return false;
    if (lilt_pdb_begins(line, "data_") || lilt_pdb_begins(line, "_atom_site.")) return true;
  }
  return false;
}

static bool read_text(lilt_pdb *pdb, lilt_pdb_line text, lilt_error *error) {
  if (text.length == 0) return LILT_FAIL(error, "it is empty");
  if (!lilt_refuse_known_kind(text.chars, text.length, error) || !refuse_utf16(text, error)) return false;
  if (has_at(text, 0, BYTE_ORDER_MARK)) text = (lilt_pdb_line){text.chars + 3, text.length - 3};
  lilt_pdb_reader reader = {.pdb = pdb};
  bool ok = (is_cif(text) ? lilt_cif_read : read_records)(&reader, text, error);
  lilt_free(reader.model.atoms);
  lilt_free(reader.model.positions);
  if (!ok) lilt_pdb_empty(pdb);
  return ok;
}

bool lilt_pdb_load(lilt_pdb *pdb, const char *text, size_t size, lilt_error *error) {
  *pdb = (lilt_pdb){0};
  if (!lilt_is_gzip(text, size)) return read_text(pdb, (lilt_pdb_line){text, size}, error);
  size_t length;
  char *unpacked = lilt_gzip_unpack(text, size, &length, error);
  bool ok = unpacked && read_text(pdb, (lilt_pdb_line){unpacked, length}, error);
  lilt_free(unpacked);
  return ok;
}

void lilt_pdb_empty(lilt_pdb *pdb) {
  for (size_t i = 0; i < pdb->count; i++) lilt_structure_release(pdb->models[i]);
  lilt_free(pdb->models);
  *pdb = (lilt_pdb){.faulty_line = pdb->faulty_line};
}
