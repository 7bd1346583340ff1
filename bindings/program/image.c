// Images, and the method of `g` that draws them.
#include "gfx/bitmap.h"
#include "program.h"

#include <string.h>

// A save of the file gives it another bitmap.
typedef struct Image {
  lilt_bitmap *bitmap; // NULL until it is first decoded
} Image;

enum { IMAGE = 2, X, Y, WIDTH, HEIGHT, OPTIONS };

static const l_class image_class;

static lilt_bitmap *bitmap_at(lua_State *L, int index) {
  const Image *image = l_object(L, index, "image", &image_class);
  if (!image->bitmap) l_fail(L, "this image has not been read");
  return image->bitmap;
}

static int l_image_new(lua_State *L) {
  void **slot = l_new_object(L, &image_class);
  lilt_error error;
  *slot = lilt_allocate(1, sizeof(Image), &error);
  l_check(L, *slot != NULL, &error);
  return 1;
}

// Returns nothing, or else why the bytes are no image.
static int l_image_decode(lua_State *L) {
  Image *image = l_object(L, 1, "image", &image_class);
  l_expect(L, 2, "bytes", LUA_TSTRING);
  size_t size;
  const char *bytes = lua_tolstring(L, 2, &size);
  lilt_error error;
  lilt_bitmap *bitmap = lilt_bitmap_open((const uint8_t *)bytes, size, &error);
  if (!bitmap) {
    lua_pushstring(L, error.message);
    return 1;
  }
  if (image->bitmap) lilt_bitmap_release(image->bitmap);
  image->bitmap = bitmap;
  l_account(L, (size_t)bitmap->width * bitmap->height * 4);
  return 0;
}

static int l_image_property(lua_State *L) {
  const lilt_bitmap *bitmap = bitmap_at(L, 1);
  const char *key = lua_tostring(L, 2);
  bool is_width = strcmp(key, "width") == 0;
  if (!is_width && strcmp(key, "height") != 0) return 0;
  lua_pushinteger(L, is_width ? bitmap->width : bitmap->height);
  return 1;
}

// Returns whether they give a source.
static bool read_options(lua_State *L, int options, lilt_sprite *sprite) {
  static const char *const keys[] = {"source", "color", "radius", NULL};
  enum { SOURCE = 1, COLOR = 2, RADIUS = 4 };
  uint32_t given = l_keys(L, options, "option", keys);
  if (given & RADIUS) sprite->radius = l_number_field(L, options, "radius", 0);
  if (given & COLOR) {
    lua_getfield(L, options, "color");
    sprite->color = l_ink(L, -1, "color");
  }
  if (!(given & SOURCE)) return false;
  double cell[4];
  lua_getfield(L, options, "source");
  l_vector(L, -1, "source", cell, 4);
  sprite->source = (lilt_rect){cell[0], cell[1], cell[2], cell[3]};
  return true;
}

// A side that is left out keeps the source's proportions.
static void read_size(lua_State *L, bool has_width, bool has_height, lilt_sprite *sprite) {
  const lilt_rect *source = &sprite->source;
  lilt_rect *rect = &sprite->rect;
  rect->width = has_width ? l_number(L, WIDTH, "width") : source->width;
  rect->height = has_height ? l_number(L, HEIGHT, "height") : source->height;
  if (has_width && !has_height) rect->height *= rect->width / source->width;
  if (has_height && !has_width) rect->width *= rect->height / source->height;
}

static int l_image_draw(lua_State *L) {
  lilt_sprite sprite = {.color = {1, 1, 1, 1}};
  int last = lua_gettop(L);
  while (last > Y && lua_isnil(L, last)) last--;
  if (last > OPTIONS) last = OPTIONS;
  bool has_options = last == OPTIONS || (last > Y && lua_istable(L, last));
  bool has_source = has_options && read_options(L, last, &sprite);
  if (has_options) last--;

  // Only now, since a metamethod of the options can run any code.
  lilt_canvas *canvas = l_drawing(L);
  lilt_bitmap *bitmap = bitmap_at(L, IMAGE);
  if (!has_source) sprite.source = (lilt_rect){0, 0, bitmap->width, bitmap->height};
  sprite.rect.x = l_number(L, X, "x");
  sprite.rect.y = l_number(L, Y, "y");
  read_size(L, last >= WIDTH && !lua_isnil(L, WIDTH), last >= HEIGHT && !lua_isnil(L, HEIGHT), &sprite);
  lilt_error error;
  l_check(L, lilt_canvas_image(canvas, bitmap, &sprite, &error), &error);
  return 0;
}

static void release(void *pointer) {
  Image *image = pointer;
  if (image->bitmap) lilt_bitmap_release(image->bitmap);
  lilt_free(image);
}

static const l_class image_class = {.name = "lilt.Image", .release = release, .property = l_image_property};

const luaL_Reg l_image_methods[] = {{"image", l_image_draw}, {NULL, NULL}};

static const luaL_Reg functions[] = {
    {"new_image", l_image_new}, {"decode_image", l_image_decode}, {NULL, NULL}};

void l_open_image(lua_State *L) {
  l_define_class(L, &image_class);
  luaL_setfuncs(L, functions, 0);
}
