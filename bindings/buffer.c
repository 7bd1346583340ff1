#include "core/buffer.h"
#include "api.h"

#include <float.h>
#include <math.h>
#include <string.h>

static lilt_buffer *self(lua_State *L) { return l_object(L, 1, "self", &l_buffer_class); }

lilt_buffer *l_push_buffer(lua_State *L, size_t count, int width) {
  lilt_error error;
  void **slot = l_new_object(L, &l_buffer_class);
  l_check(L, (*slot = lilt_buffer_new(count, width, &error)) != NULL, &error);
  l_account(L, count * width * sizeof(float));
  return *slot;
}

static int l_buffer_new(lua_State *L) {
  lua_Integer count = l_integer(L, 1, "count", 0, LILT_MAX_ELEMENTS);
  l_push_buffer(L, (size_t)count,
                lua_isnoneornil(L, 2) ? 1 : (int)l_integer(L, 2, "width", 1, LILT_MAX_WIDTH));
  return 1;
}

static size_t element(lua_State *L, const lilt_buffer *buffer) {
  return (size_t)l_integer(L, 2, "index", 1, (lua_Integer)lilt_buffer_count(buffer)) - 1;
}

// Stores the numbers that begin at stack index `first`, all or none.
static void store(lua_State *L, int first, lilt_buffer *buffer, size_t index) {
  int width = lilt_buffer_width(buffer);
  float values[LILT_MAX_WIDTH] = {0};
  for (int c = 0; c < width; c++) {
    if (lua_type(L, first + c) != LUA_TNUMBER)
      l_fail(L, "element %zu needs %d numbers, but value %d is %s", index + 1, width, c + 1,
             l_type_name(L, first + c));
    double value = lua_tonumber(L, first + c);
    if (!(fabs(value) <= FLT_MAX))
      l_fail(L, "value %d of element %zu must be a finite float, not %g", c + 1, index + 1, value);
    values[c] = (float)value;
  }
  for (int c = 0; c < width; c++) lilt_buffer_plane(buffer, c)[index] = values[c];
}

static int l_buffer_get(lua_State *L) {
  const lilt_buffer *buffer = self(L);
  size_t index = element(L, buffer);
  for (int c = 0; c < lilt_buffer_width(buffer); c++) lua_pushnumber(L, lilt_buffer_plane(buffer, c)[index]);
  return lilt_buffer_width(buffer);
}

static int l_buffer_set(lua_State *L) {
  lilt_buffer *buffer = self(L);
  store(L, 3, buffer, element(L, buffer));
  buffer->edits++;
  return 0;
}

const lilt_buffer *l_buffer_like(lua_State *L, int index, const char *name, size_t count, int width) {
  const lilt_buffer *given = l_test_object(L, index, &l_buffer_class);
  if (given) return given;
  double value[LILT_MAX_WIDTH] = {0};
  int type = lua_type(L, index);
  if (type == LUA_TNUMBER && width == 1) {
    value[0] = l_number(L, index, name);
  } else if (width >= 3 && (type == LUA_TSTRING || l_is_color(L, index))) {
    if (l_color(L, index, name, value) < 4) value[3] = 1;
  } else if (l_length(L, index, name) == width) {
    l_vector(L, index, name, value, width);
  } else {
    l_fail(L, "%s must be a lilt.Buffer, or one value of width %d for all elements, not %s", name, width,
           l_type_name(L, index));
  }
  lilt_buffer *all = l_push_buffer(L, count, width);
  lua_replace(L, index);
  for (int c = 0; c < width; c++) {
    if (!(fabs(value[c]) <= FLT_MAX)) l_fail(L, "%s must hold finite floats, not %g", name, value[c]);
    float *plane = lilt_buffer_plane(all, c);
    for (size_t i = 0; i < count; i++) plane[i] = (float)value[c];
  }
  return all;
}

static int fill_with_value(lua_State *L, lilt_buffer *buffer) {
  const lilt_buffer *values =
      l_buffer_like(L, 2, "what fills a buffer, unless it is a function,", buffer->count, buffer->width);
  if (values->count != buffer->count || values->width != buffer->width)
    l_fail(L, "a buffer is filled from one of its own count and width");
  if (values != buffer) lilt_buffer_assign(buffer, values);
  buffer->edits++;
  lua_settop(L, 1);
  return 1;
}

// Fills a scratch buffer first, so that an error changes nothing.
static int l_buffer_fill(lua_State *L) {
  lilt_buffer *buffer = self(L);
  lua_settop(L, 2);
  if (!lua_isfunction(L, 2)) return fill_with_value(L, buffer);
  size_t count = lilt_buffer_count(buffer);
  lilt_buffer *scratch = l_push_buffer(L, count, lilt_buffer_width(buffer));
  for (size_t i = 0; i < count; i++) {
    lua_pushvalue(L, 2);
    lua_pushinteger(L, (lua_Integer)i + 1);
    lua_call(L, 1, lilt_buffer_width(buffer));
    store(L, 4, scratch, i);
    lua_settop(L, 3);
  }
  lilt_buffer_assign(buffer, scratch);
  buffer->edits++;
  *(void **)lua_touserdata(L, 3) = NULL;
  lilt_buffer_release(scratch);
  lua_settop(L, 1);
  return 1;
}

static int l_buffer_copy(lua_State *L) {
  const lilt_buffer *buffer = self(L);
  lilt_buffer_assign(l_push_buffer(L, lilt_buffer_count(buffer), lilt_buffer_width(buffer)), buffer);
  return 1;
}

static int l_buffer_count(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)lilt_buffer_count(self(L)));
  return 1;
}

static int l_buffer_property(lua_State *L) {
  if (strcmp(lua_tostring(L, 2), "width") != 0) return 0;
  lua_pushinteger(L, lilt_buffer_width(self(L)));
  return 1;
}

static void release(void *buffer) { lilt_buffer_release(buffer); }

static const luaL_Reg methods[] = {{"get", l_buffer_get},     {"set", l_buffer_set},
                                   {"fill", l_buffer_fill},   {"copy", l_buffer_copy},
                                   {"__len", l_buffer_count}, {NULL, NULL}};

const l_class l_buffer_class = {
    .name = "lilt.Buffer", .release = release, .methods = methods, .property = l_buffer_property};

void l_open_buffer(lua_State *L) {
  l_define_class(L, &l_buffer_class);
  luaL_setfuncs(L, (luaL_Reg[]){{"buffer", l_buffer_new}, {NULL, NULL}}, 0);
}
