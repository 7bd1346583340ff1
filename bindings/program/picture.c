// Pictures that the studio keeps, to show them among its panels.
#include "gfx/picture.h"
#include "app/window.h"
#include "program.h"

static const l_class picture_class;

static lilt_picture *picture_at(lua_State *L, int index) {
  if (!lilt_window_canvas()) l_fail(L, "the window is not open yet");
  return l_object(L, index, "picture", &picture_class);
}

static int l_picture_new(lua_State *L) {
  void **slot = l_new_object(L, &picture_class);
  lilt_error error;
  *slot = lilt_allocate(1, sizeof(lilt_picture), &error);
  l_check(L, *slot != NULL, &error);
  return 1;
}

static int l_picture_take(lua_State *L) {
  lilt_picture *picture = picture_at(L, 1);
  lilt_canvas_take(lilt_window_canvas(), picture);
  return 0;
}

static int l_picture_draw(lua_State *L) {
  lilt_canvas *canvas = l_drawing(L);
  const lilt_picture *picture = picture_at(L, 2);
  lilt_error error;
  l_check(L, lilt_canvas_picture(canvas, picture, l_rect(L, 3), &error), &error);
  return 0;
}

static int l_picture_onion(lua_State *L) {
  lilt_picture *out = picture_at(L, 1);
  const lilt_picture *now = picture_at(L, 2), *skins[LILT_ONION_SKINS];
  for (int i = 0; i < LILT_ONION_SKINS; i++) skins[i] = picture_at(L, 3 + i);
  lilt_error error;
  l_check(L, lilt_canvas_onion(lilt_window_canvas(), out, now, skins, &error), &error);
  return 0;
}

static void release(void *pointer) {
  lilt_picture *picture = pointer;
  if (picture->target.texture) lilt_picture_close(picture);
  lilt_free(picture);
}

static const l_class picture_class = {.name = "lilt.Picture", .release = release};

static const luaL_Reg functions[] = {{"new_picture", l_picture_new},
                                     {"take_picture", l_picture_take},
                                     {"draw_picture", l_picture_draw},
                                     {"blend_onion", l_picture_onion},
                                     {NULL, NULL}};

void l_open_picture(lua_State *L) {
  l_define_class(L, &picture_class);
  luaL_setfuncs(L, functions, 0);
}
