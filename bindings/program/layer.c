// g:layer. A layer lies inside a push of its own, so it is ended by the matching pop, or with the frame.
#include "path/path.h"
#include "program.h"

enum { OPTIONS = 2, BODY, MASK };

static void push(lua_State *L) {
  if (!lilt_canvas_push(l_drawing(L)))
    l_fail(L, "g:layer and g:push are nested more than %d deep", LILT_MAX_PUSHES);
}

// What the function changes, such as the transform, ends with it.
static void call_in_push(lua_State *L, int function) {
  push(L);
  int depth = lilt_canvas_depth(l_drawing(L));
  lua_pushvalue(L, function);
  lua_pushvalue(L, 1);
  lua_call(L, 1, 0);
  if (lilt_canvas_depth(l_drawing(L)) != depth) l_fail(L, "g:push() and g:pop() must pair up within a layer");
  lilt_canvas_pop(l_drawing(L));
}

static void draw_mask(lua_State *L, lilt_mask_mode mode) {
  lilt_error error;
  const lilt_path *path = l_test_object(L, MASK, &l_path_class);
  if (path) {
    l_check(L, lilt_canvas_fill(l_drawing(L), path, false, (lilt_paint){.color = {1, 1, 1, 1}}, &error),
            &error);
  } else {
    call_in_push(L, MASK);
  }
  l_check(L, lilt_canvas_mask(l_drawing(L), mode, &error), &error);
}

static int l_layer(lua_State *L) {
  static const char *const keys[] = {"opacity", "blur", "mask", "mask_mode", NULL};
  static const char *const modes[] = {"alpha", "luminance", NULL};
  l_drawing(L);
  lua_settop(L, BODY);
  l_keys(L, OPTIONS, "option", keys);
  l_expect(L, BODY, "what a layer draws", LUA_TFUNCTION);
  double opacity = l_number_field(L, OPTIONS, "opacity", 1), blur = l_number_field(L, OPTIONS, "blur", 0);
  lilt_mask_mode mode = LILT_MASK_ALPHA + l_choice_field(L, OPTIONS, "mask_mode", modes);
  bool is_masked = lua_getfield(L, OPTIONS, "mask") != LUA_TNIL;
  if (is_masked && !lua_isfunction(L, MASK) && !l_test_object(L, MASK, &l_path_class))
    l_fail(L, "mask must be a path, or a function that draws it, not %s", l_type_name(L, MASK));

  push(L);
  lilt_error error;
  // Without an effect, drawing straight on the picture gives the same.
  bool is_needed = is_masked || opacity < 1 || blur > 0 || !lilt_canvas_is_plain(l_drawing(L));
  if (is_needed && !lilt_canvas_begin_layer(l_drawing(L), opacity, blur, &error)) {
    lilt_canvas_pop(l_drawing(L));
    l_fail_with(L, &error);
  }
  if (is_masked) draw_mask(L, mode);
  call_in_push(L, BODY);
  lilt_canvas_pop(l_drawing(L));
  return 0;
}

const luaL_Reg l_layer_methods[] = {{"layer", l_layer}, {NULL, NULL}};
