#include "image.h"

#include "output.h"

#include <png.h>

static void give_up(png_structp png, png_const_charp message) {
  (void)message;
  png_longjmp(png, 1);
}

static bool is_opaque(const uint8_t *pixels, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (pixels[4 * i + 3] != 255) return false;
  return true;
}

static void write_rows(png_structp png, png_infop info, const uint8_t *pixels, int width, int height) {
  bool opaque = is_opaque(pixels, (size_t)width * height);
  png_set_IHDR(png, info, width, height, 8, opaque ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGBA,
               PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_sRGB(png, info, PNG_sRGB_INTENT_PERCEPTUAL);
  png_write_info(png, info);
  if (opaque) png_set_filler(png, 0, PNG_FILLER_AFTER);
  for (int y = 0; y < height; y++) png_write_row(png, pixels + (size_t)y * width * 4);
  png_write_end(png, info);
}

static bool encode(FILE *file, const uint8_t *pixels, int width, int height) {
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
  png_infop info = png ? png_create_info_struct(png) : NULL;
  volatile bool written = false;
  if (info) {
    if (setjmp(png_jmpbuf(png)) == 0) {
      png_init_io(png, file);
      write_rows(png, info, pixels, width, height);
      written = true;
    }
  }
  png_destroy_write_struct(&png, &info);
  return written;
}

bool lilt_image_write_temp_png(const char *path, const uint8_t *pixels, int width, int height,
                               lilt_error *error) {
  lilt_output output;
  return lilt_output_open(&output, path, error) &&
         lilt_output_set_aside(&output, encode(output.file, pixels, width, height), error);
}
