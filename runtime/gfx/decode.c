#include "decode.h"

#include "canvas.h"
#include "core/scene/mesh.h"
#include "orientation.h"

#include <png.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>
#include <webp/decode.h>

// These need <stdio.h> first.
#include <jerror.h>
#include <jpeglib.h>

// The best that either can compress. A JPEG spends at least a bit on each block, at whatever sampling.
enum { DEFLATE_RATIO = 1032, JPEG_PIXELS_IN_A_BYTE = 1024, MOST_JPEG_SCANS = 200 };

typedef struct Decoding {
  const uint8_t *bytes;
  size_t size;
  lilt_error *error;
  uint8_t *pixels;
  size_t width, height, taken;
  int orientation;
  jmp_buf escape;
} Decoding;

static bool damaged(const Decoding *job, const char *cause) {
  return LILT_FAIL(job->error, "the image is damaged: %s", cause);
}

static bool lacks_memory(const Decoding *job) { return LILT_FAIL(job->error, "not enough memory"); }

static bool make_room(Decoding *job, size_t width, size_t height, size_t most_pixels_in_a_byte) {
  if (width > LILT_MAX_IMAGE_SIDE || height > LILT_MAX_IMAGE_SIDE)
    return LILT_FAIL(job->error, "the image has %zux%zu pixels, and a side may have at most %d", width,
                     height, LILT_MAX_IMAGE_SIDE);
  if (width * height / most_pixels_in_a_byte > job->size)
    return damaged(job, "it is too short for the size that it claims");
  job->width = width;
  job->height = height;
  job->pixels = lilt_allocate(width * height, 4, NULL);
  return job->pixels || lacks_memory(job);
}

static _Noreturn void abandon(Decoding *job, const char *cause) {
  damaged(job, cause);
  longjmp(job->escape, 1);
}

static void on_png_error(png_structp png, const char *message) { abandon(png_get_error_ptr(png), message); }

static void on_png_warning(png_structp png, const char *message) { (void)png, (void)message; }

static void feed_png(png_structp png, png_bytep out, size_t count) {
  Decoding *job = png_get_io_ptr(png);
  if (count > job->size - job->taken) abandon(job, "it is cut short");
  memcpy(out, job->bytes + job->taken, count);
  job->taken += count;
}

static bool read_png(Decoding *job, png_structp png, png_infop info) {
  if (setjmp(job->escape)) return false;
  png_set_read_fn(png, job, feed_png);
  png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  // Of the optional chunks, only transparency counts: glTF ignores an image's own gamma and colour profile.
  png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
  png_read_info(png, info);
  size_t bits = (size_t)png_get_bit_depth(png, info) * png_get_channels(png, info);
  if (!make_room(job, png_get_image_width(png, info), png_get_image_height(png, info),
                 DEFLATE_RATIO * 8 / bits))
    return false;
  png_set_expand(png);
  png_set_scale_16(png);
  png_set_gray_to_rgb(png);
  png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
  int passes = png_set_interlace_handling(png);
  png_read_update_info(png, info);
  for (int pass = 0; pass < passes; pass++)
    for (size_t y = 0; y < job->height; y++) png_read_row(png, job->pixels + 4 * job->width * y, NULL);
  return true;
}

static bool decode_png(Decoding *job) {
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, on_png_warning);
  png_infop info = png_create_info_struct(png);
  png_set_error_fn(png, job, on_png_error, on_png_warning);
  bool ok = info ? read_png(job, png, info) : lacks_memory(job);
  png_destroy_read_struct(&png, &info, NULL);
  return ok;
}

static void on_jpeg_error(j_common_ptr jpeg) {
  Decoding *job = jpeg->client_data;
  if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY) {
    lacks_memory(job);
    longjmp(job->escape, 1);
  }
  char message[JMSG_LENGTH_MAX];
  jpeg->err->format_message(jpeg, message);
  abandon(job, message);
}

// libjpeg only warns of data that are cut short or corrupt, and makes up the rest of the picture.
static void on_jpeg_message(j_common_ptr jpeg, int level) {
  int code = jpeg->err->msg_code;
  if (level < 0 && (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE))
    on_jpeg_error(jpeg);
}

static void on_jpeg_progress(j_common_ptr jpeg) {
  if (((j_decompress_ptr)jpeg)->input_scan_number > MOST_JPEG_SCANS)
    abandon(jpeg->client_data, "it has too many scans");
}

// Adobe's programs, which make nearly all CMYK files, store each ink inverted.
static void convert_cmyk(Decoding *job, bool is_inverted) {
  int flip = is_inverted ? 0 : 255;
  for (uint8_t *pixel = job->pixels; pixel < job->pixels + 4 * job->width * job->height; pixel += 4) {
    for (int c = 0; c < 3; c++) pixel[c] = (uint8_t)((pixel[c] ^ flip) * (pixel[3] ^ flip) / 255);
    pixel[3] = 255;
  }
}

static bool read_jpeg(Decoding *job, j_decompress_ptr jpeg, struct jpeg_progress_mgr *progress) {
  if (setjmp(job->escape)) return false;
  jpeg_create_decompress(jpeg);
  jpeg->progress = progress;
  jpeg_mem_src(jpeg, job->bytes, job->size);
  jpeg_save_markers(jpeg, JPEG_APP0 + 1, UINT16_MAX);
  jpeg_read_header(jpeg, TRUE);
  for (jpeg_saved_marker_ptr app1 = jpeg->marker_list; app1; app1 = app1->next)
    if (job->orientation == LILT_UPRIGHT)
      job->orientation = lilt_exif_orientation(app1->data, app1->data_length);
  if (!make_room(job, jpeg->image_width, jpeg->image_height, JPEG_PIXELS_IN_A_BYTE)) return false;
  if (jpeg->out_color_space != JCS_CMYK) jpeg->out_color_space = JCS_EXT_RGBA;
  jpeg_start_decompress(jpeg);
  while (jpeg->output_scanline < jpeg->output_height)
    jpeg_read_scanlines(jpeg, &(JSAMPROW){job->pixels + 4 * job->width * jpeg->output_scanline}, 1);
  if (jpeg->out_color_space == JCS_CMYK) convert_cmyk(job, jpeg->saw_Adobe_marker);
  return true;
}

static bool decode_jpeg(Decoding *job) {
  struct jpeg_error_mgr errors;
  struct jpeg_progress_mgr progress = {.progress_monitor = on_jpeg_progress};
  struct jpeg_decompress_struct jpeg = {.err = jpeg_std_error(&errors), .client_data = job};
  errors.error_exit = on_jpeg_error;
  errors.emit_message = on_jpeg_message;
  bool ok = read_jpeg(job, &jpeg, &progress);
  jpeg_destroy_decompress(&jpeg);
  return ok;
}

static bool decode_webp(Decoding *job) {
  WebPDecoderConfig config;
  if (!WebPInitDecoderConfig(&config) ||
      WebPGetFeatures(job->bytes, job->size, &config.input) != VP8_STATUS_OK)
    return damaged(job, "its WebP header cannot be read");
  if (config.input.has_animation)
    return LILT_FAIL(job->error, "the image is an animated WebP, not a still one");
  size_t width = config.input.width, height = config.input.height;
  if (width * height > LILT_WEBP_FREE_PIXELS + job->size * LILT_WEBP_PIXELS_IN_A_BYTE)
    return LILT_FAIL(job->error, "the image unpacks to %zux%zu pixels, which is too many for %zu bytes",
                     width, height, job->size);
  if (!make_room(job, width, height, SIZE_MAX)) return false;
  config.output.colorspace = MODE_RGBA;
  config.output.is_external_memory = 1;
  config.output.u.RGBA =
      (WebPRGBABuffer){.rgba = job->pixels, .stride = 4 * (int)width, .size = 4 * width * height};
  VP8StatusCode status = WebPDecode(job->bytes, job->size, &config);
  if (status == VP8_STATUS_OUT_OF_MEMORY) return lacks_memory(job);
  if (status == VP8_STATUS_NOT_ENOUGH_DATA) return damaged(job, "it is cut short");
  return status == VP8_STATUS_OK || damaged(job, "its WebP data cannot be decoded");
}

static bool begins_with(const Decoding *job, const char *signature) {
  return job->size >= strlen(signature) && memcmp(job->bytes, signature, strlen(signature)) == 0;
}

static bool decode(Decoding *job) {
  if (begins_with(job, "\x89PNG")) return decode_png(job);
  if (begins_with(job, "\xff\xd8")) return decode_jpeg(job);
  if (begins_with(job, "RIFF") && job->size >= 12 && memcmp(job->bytes + 8, "WEBP", 4) == 0)
    return decode_webp(job);
  return damaged(job, "it is neither a PNG nor a JPEG nor a WebP");
}

bool lilt_decode(const uint8_t *bytes, size_t size, lilt_decoded *out, lilt_error *error) {
  Decoding job = {.bytes = bytes, .size = size, .error = error, .orientation = LILT_UPRIGHT};
  if (!decode(&job)) {
    lilt_free(job.pixels);
    return false;
  }
  *out = (lilt_decoded){job.pixels, (int)job.width, (int)job.height, job.orientation};
  return true;
}
