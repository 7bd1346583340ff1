#include "fonts.h"

#include <hb-ot.h>
#include <limits.h>
#include <math.h>

enum { MAX_FACES = 256 };

typedef struct Instance {
  lilt_variant variant;
  unsigned index;
  lilt_face *face;
} Instance;

static uint64_t big_endian(const char *bytes, int count) {
  uint64_t value = 0;
  for (int i = 0; i < count; i++) value = value << 8 | (uint8_t)bytes[i];
  return value;
}

// FreeType and HarfBuzz both pass over a table that is cut off, which would leave the text blank.
static bool is_whole(const char *bytes, size_t size, unsigned index) {
  enum { HEADER = 12, RECORD = 16 };
  bool is_collection = big_endian(bytes, 4) == HB_TAG('t', 't', 'c', 'f');
  uint64_t start = is_collection ? big_endian(bytes + HEADER + 4 * (size_t)index, 4) : 0;
  if (start + HEADER > size) return false;
  uint64_t end = start + HEADER + RECORD * big_endian(bytes + start + 4, 2);
  if (end > size) return false;
  for (uint64_t record = start + HEADER; record < end; record += RECORD)
    if (big_endian(bytes + record + 8, 4) + big_endian(bytes + record + 12, 4) > size) return false;
  return true;
}

static bool check(lilt_font_file *file, const char *bytes, size_t size, lilt_error *error) {
  unsigned count = hb_face_count(file->bytes);
  if (count == 0 || size < 12) return LILT_FAIL(error, "it is no TrueType or OpenType font, or is damaged");
  if (count > MAX_FACES) return LILT_FAIL(error, "it has more than %d faces", MAX_FACES);
  for (unsigned i = 0; i < count; i++)
    if (!is_whole(bytes, size, i)) return LILT_FAIL(error, "it is cut short");
  return lilt_font_file_face(file, (lilt_variant){LILT_REGULAR, false}, error) != NULL;
}

bool lilt_font_file_read(lilt_font_file *file, const char *bytes, size_t size, lilt_error *error) {
  if (size > INT_MAX) return LILT_FAIL(error, "it is too large");
  lilt_font_file fresh = {hb_blob_create(bytes, (unsigned)size, HB_MEMORY_MODE_DUPLICATE, NULL, NULL), NULL,
                          0, 0};
  bool ok = check(&fresh, bytes, size, error);
  lilt_font_file_close(ok ? file : &fresh);
  if (ok) *file = fresh;
  return ok;
}

static unsigned nearest_index(hb_blob_t *bytes, lilt_variant variant) {
  unsigned count = hb_face_count(bytes), nearest = 0;
  double least = INFINITY;
  for (unsigned i = 0; count > 1 && i < count; i++) {
    hb_face_t *tables = hb_face_create(bytes, i);
    hb_font_t *font = hb_font_create(tables);
    bool italic = hb_style_get_value(font, HB_STYLE_TAG_ITALIC) != 0;
    double distance = fabs((double)hb_style_get_value(font, HB_STYLE_TAG_WEIGHT) - variant.weight);
    if (italic != variant.italic) distance += LILT_HEAVIEST;
    if (distance < least) nearest = i;
    least = fmin(least, distance);
    hb_font_destroy(font);
    hb_face_destroy(tables);
  }
  return nearest;
}

lilt_face *lilt_font_file_face(lilt_font_file *file, lilt_variant variant, lilt_error *error) {
  if (!file->bytes) {
    lilt_set_error(error, "the font has not been read");
    return NULL;
  }
  for (size_t i = 0; i < file->instance_count; i++) {
    const Instance *known = &file->instances[i];
    if (known->variant.weight == variant.weight && known->variant.italic == variant.italic)
      return known->face;
  }
  if (!lilt_reserve(&file->instances, &file->instance_capacity, file->instance_count + 1, sizeof(Instance),
                    error))
    return NULL;
  Instance made = {variant, nearest_index(file->bytes, variant), NULL};
  for (size_t i = 0; i < file->instance_count && !made.face; i++) {
    const Instance *known = &file->instances[i];
    bool is_same = known->index == made.index && !FT_HAS_MULTIPLE_MASTERS(known->face->drawer);
    if (is_same) made.face = lilt_face_retain(known->face);
  }
  if (!made.face) made.face = lilt_face_new(file->bytes, made.index, variant.weight, error);
  if (made.face) file->instances[file->instance_count++] = made;
  return made.face;
}

void lilt_font_file_close(lilt_font_file *file) {
  for (size_t i = 0; i < file->instance_count; i++) lilt_face_release(file->instances[i].face);
  lilt_free(file->instances);
  hb_blob_destroy(file->bytes);
  *file = (lilt_font_file){0};
}
