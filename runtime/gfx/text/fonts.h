// Finds faces: in a font file's bytes, or among the fonts that are installed.
#ifndef LILT_FONTS_H
#define LILT_FONTS_H

#include "face.h"

enum { LILT_REGULAR = 400, LILT_MEDIUM = 500, LILT_SEMIBOLD = 600, LILT_BOLD = 700, LILT_HEAVIEST = 1000 };

// Which member of a family is wanted.
typedef struct lilt_variant {
  int weight; // as in CSS, from 1 to LILT_HEAVIEST
  bool italic;
} lilt_variant;

// ---- font_file.c

// A .ttf, .otf or .ttc file. Zero is empty.
typedef struct lilt_font_file {
  hb_blob_t *bytes;
  struct Instance *instances;
  size_t instance_count, instance_capacity;
} lilt_font_file;

// Copies the bytes. If they are damaged, it changes nothing.
bool lilt_font_file_read(lilt_font_file *file, const char *bytes, size_t size, lilt_error *error);
// The nearest that the file has. It lasts until the file is read again or closed.
lilt_face *lilt_font_file_face(lilt_font_file *file, lilt_variant variant, lilt_error *error);
void lilt_font_file_close(lilt_font_file *file);

// ---- installed.c: these faces last as long as the process

// Inter, or JetBrains Mono. Their usual weights are found without Fontconfig.
lilt_face *lilt_fonts_default(bool mono, lilt_variant variant, lilt_error *error);
lilt_face *lilt_fonts_family(const char *family, lilt_variant variant, lilt_error *error);
// Sets `face` to one that has the character, or to NULL if there is none.
bool lilt_fonts_fallback(uint32_t codepoint, bool mono, lilt_variant variant, lilt_face **face,
                         lilt_error *error);

#endif
