// Images, and the method of `g` that draws them.
#include "gfx/bitmap.h"
#include "program.h"

#include <math.h>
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

// As l_number, but quicker for a whole number.
static inline double number_at(lua_State *L, int index, const char *name) {
  return lua_isinteger(L, index) ? (double)lua_tointeger(L, index) : l_number(L, index, name);
}

// l_vector is slow enough to show in a crowd of sprites, so it does not get a cell of whole numbers.
static lilt_rect read_source(lua_State *L) {
  double cell[4];
  int top = lua_gettop(L);
  int is_whole = lua_istable(L, top) && lua_rawlen(L, top) == 4;
  for (int i = 0; i < 4 && is_whole; i++) {
    is_whole = lua_rawgeti(L, top, i + 1) == LUA_TNUMBER;
    if (is_whole) cell[i] = (double)lua_tointegerx(L, -1, &is_whole);
  }
  if (!is_whole) l_vector(L, top, "source", cell, 4);
  return (lilt_rect){cell[0], cell[1], cell[2], cell[3]};
}

// From the top of the stack, on which it may leave more. False if there is no such option.
static bool read_option(lua_State *L, const char *key, lilt_sprite *sprite) {
  if (strcmp(key, "source") == 0)
    sprite->source = read_source(L);
  else if (strcmp(key, "color") == 0)
    sprite->color = l_ink(L, -1, "color");
  else if (strcmp(key, "radius") == 0)
    sprite->radius = l_number(L, -1, "radius");
  else
    return false;
  return true;
}

static void read_options(lua_State *L, int options, lilt_sprite *sprite) {
  static const char *const keys[] = {"source", "color", "radius", NULL};
  int key = lua_gettop(L) + 1;
  bool is_plain = lua_istable(L, options) && !lua_getmetatable(L, options);
  for (lua_pushnil(L); is_plain && lua_next(L, options); lua_settop(L, key))
    is_plain = lua_type(L, key) == LUA_TSTRING && read_option(L, lua_tostring(L, key), sprite);
  if (is_plain) return;
  l_keys(L, options, "option", keys);
  for (int i = 0; keys[i]; i++, lua_settop(L, key))
    if (lua_getfield(L, options, keys[i]) != LUA_TNIL) read_option(L, keys[i], sprite);
}

// NaN if it is left out.
static double side_at(lua_State *L, int index, int last, const char *name) {
  if (index > last) return NAN;
  return lua_isinteger(L, index) ? (double)lua_tointeger(L, index) : l_optional_number(L, index, name, NAN);
}

// A side that is left out keeps the source's proportions.
static void complete_size(lilt_rect *rect, const lilt_rect *source) {
  if (isnan(rect->width) && isnan(rect->height)) {
    rect->width = source->width;
    rect->height = source->height;
  }
  if (isnan(rect->width)) rect->width = rect->height * source->width / source->height;
  if (isnan(rect->height)) rect->height = rect->width * source->height / source->width;
}

static int l_image_draw(lua_State *L) {
  lilt_sprite sprite = {.source.width = NAN, .color = {1, 1, 1, 1}};
  int last = lua_gettop(L);
  while (last > Y && lua_isnil(L, last)) last--;
  if (last > OPTIONS) last = OPTIONS;
  bool has_options = last == OPTIONS || (last > Y && lua_istable(L, last));
  if (has_options) read_options(L, last, &sprite);
  if (has_options) last--;

  // Only now, since a metamethod of the options can run any code.
  lilt_canvas *canvas = l_drawing(L);
  lilt_bitmap *bitmap = bitmap_at(L, IMAGE);
  if (isnan(sprite.source.width)) sprite.source = (lilt_rect){0, 0, bitmap->width, bitmap->height};
  sprite.rect.x = number_at(L, X, "x");
  sprite.rect.y = number_at(L, Y, "y");
  sprite.rect.width = side_at(L, WIDTH, last, "width");
  sprite.rect.height = side_at(L, HEIGHT, last, "height");
  complete_size(&sprite.rect, &sprite.source);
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
