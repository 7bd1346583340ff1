// The layouts of plain strings, kept while frames use them.
#include "text.h"

#include <string.h>

enum { BUCKETS = 8192, FRAMES_PER_SWEEP = 32, MAX_BYTES = 64 << 20 };

typedef struct Entry {
  struct Entry *next;
  lilt_layout layout;
  bool is_used; // since the last sweep
  size_t length;
  char text[];
} Entry;

static struct {
  Entry *buckets[BUCKETS];
  size_t bytes;
  int frames;
} cache;

static size_t size_of(const Entry *entry) {
  return sizeof *entry + entry->length + lilt_layout_bytes(&entry->layout);
}

static void drop_unused(void) {
  for (size_t i = 0; i < BUCKETS && cache.bytes > 0; i++)
    for (Entry **link = &cache.buckets[i]; *link;) {
      Entry *entry = *link;
      if (entry->is_used) {
        entry->is_used = false;
        link = &entry->next;
        continue;
      }
      *link = entry->next;
      cache.bytes -= size_of(entry);
      lilt_layout_close(&entry->layout);
      lilt_free(entry);
    }
}

void lilt_layouts_sweep(void) {
  cache.frames = (cache.frames + 1) % FRAMES_PER_SWEEP;
  if (cache.frames == 0) drop_unused();
}

static bool is_same_style(const lilt_text_style *a, const lilt_text_style *b) {
  return a->face == b->face && a->variant.weight == b->variant.weight &&
         a->variant.italic == b->variant.italic && a->mono == b->mono && a->ligatures == b->ligatures &&
         a->tabular == b->tabular && a->size == b->size && a->tracking == b->tracking &&
         a->width == b->width && a->line_height == b->line_height && a->align == b->align &&
         a->valign == b->valign;
}

const lilt_layout *lilt_layouts_find(const char *text, size_t length, const lilt_text_style *style,
                                     lilt_error *error) {
  double numbers =
      style->size + 3 * style->tracking + 5 * style->line_height + 7 * lilt_clamp(style->width, 0, 1e9);
  uint64_t hash = lilt_hash(lilt_hash(LILT_HASH_START, &numbers, sizeof numbers), text, length);
  Entry **bucket = &cache.buckets[(hash >> 8) % BUCKETS];
  for (Entry *entry = *bucket; entry; entry = entry->next) {
    if (entry->length != length || !is_same_style(&entry->layout.style, style)) continue;
    if (memcmp(entry->text, text, length) != 0) continue;
    entry->is_used = true;
    return &entry->layout;
  }
  while (cache.bytes > MAX_BYTES) drop_unused();
  Entry *entry = lilt_allocate(1, sizeof *entry + length, error);
  if (!entry || !lilt_layout_make(&entry->layout, text, length, style, error)) {
    lilt_free(entry);
    return NULL;
  }
  memcpy(entry->text, text, length);
  entry->length = length;
  entry->is_used = true;
  entry->next = *bucket;
  *bucket = entry;
  cache.bytes += size_of(entry);
  return &entry->layout;
}
