#include "gzip.h"

#define ZLIB_CONST
#include <zlib.h>

enum { ALLOWANCE = 64 << 20, MOST_RATIO = 64, MOST_BYTES = 1 << 30, STEP = 1 << 16 };
enum { GZIP_WINDOW_BITS = 16 + MAX_WBITS };

typedef struct Output {
  char *bytes;
  size_t size, capacity, limit;
} Output;

bool lilt_is_gzip(const char *bytes, size_t size) {
  return size >= 2 && bytes[0] == '\x1f' && bytes[1] == '\x8b';
}

static void *allocate(void *error, unsigned count, unsigned size) {
  return lilt_allocate(count, size, error);
}

static void release(void *error, void *block) {
  (void)error;
  lilt_free(block);
}

static bool unpack_member(z_stream *stream, Output *out, lilt_error *error) {
  int status = Z_OK;
  while (status == Z_OK) {
    if (!lilt_reserve(&out->bytes, &out->capacity, out->size + STEP, 1, error)) return false;
    stream->next_out = (Bytef *)out->bytes + out->size;
    stream->avail_out = STEP;
    status = inflate(stream, Z_NO_FLUSH);
    out->size += STEP - stream->avail_out;
    if (out->size > out->limit)
      return LILT_FAIL(error, "it unpacks to more than %s",
                       out->limit == MOST_BYTES ? "1 GiB" : "64 MiB plus 64 times its size");
  }
  if (status == Z_MEM_ERROR) return false;
  if (status == Z_BUF_ERROR) return LILT_FAIL(error, "its gzip data is cut short");
  return status == Z_STREAM_END ||
         LILT_FAIL(error, "its gzip data is damaged: %s", stream->msg ? stream->msg : zError(status));
}

char *lilt_gzip_unpack(const char *bytes, size_t size, size_t *unpacked_size, lilt_error *error) {
  if (size > MOST_BYTES) {
    lilt_set_error(error, "it is larger than 1 GiB");
    return NULL;
  }
  z_stream stream = {.next_in = (const Bytef *)bytes,
                     .avail_in = (uInt)size,
                     .zalloc = allocate,
                     .zfree = release,
                     .opaque = error};
  if (inflateInit2(&stream, GZIP_WINDOW_BITS) != Z_OK) return NULL;
  Output out = {.limit = (size_t)lilt_clamp(ALLOWANCE + MOST_RATIO * (double)size, 0, MOST_BYTES)};
  bool ok = unpack_member(&stream, &out, error);
  // As in gunzip, what follows the last member is ignored.
  while (ok && lilt_is_gzip((const char *)stream.next_in, stream.avail_in)) {
    inflateReset(&stream);
    ok = unpack_member(&stream, &out, error);
  }
  inflateEnd(&stream);
  *unpacked_size = out.size;
  if (ok) return out.bytes;
  lilt_free(out.bytes);
  return NULL;
}
