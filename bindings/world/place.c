// Places in a timeline: seconds, a label, or GSAP's position parameter.
#include "core/text.h"
#include "world.h"

#include <math.h>
#include <string.h>

void l_push_labels(lua_State *L, int timeline_index) {
  lua_getiuservalue(L, timeline_index, HANDLE_BUNDLE);
  luaL_getsubtable(L, -1, "labels");
  lua_remove(L, -2);
}

// "+=s" or "-=s", and after "<" or ">" also a plain number, or nothing.
static bool read_offset(const char *text, bool may_be_plain, double *offset) {
  bool is_relative = (text[0] == '+' || text[0] == '-') && text[1] == '=';
  *offset = 0;
  if (!is_relative && !may_be_plain) return false;
  if (!is_relative && !text[0]) return true;
  const char *cursor = is_relative ? text + 2 : text;
  cursor += strspn(cursor, " ");
  if (!lilt_read_number(&cursor, offset) || *cursor || !isfinite(*offset)) return false;
  if (is_relative && text[0] == '-') *offset = -*offset;
  return true;
}

// The labels are on top of the stack.
static bool find_label(lua_State *L, const char *name, size_t length, double *time) {
  lua_pushlstring(L, name, length);
  bool found = lua_rawget(L, -2) != LUA_TNIL;
  *time = lua_tonumber(L, -1);
  lua_pop(L, 1);
  return found;
}

static _Noreturn void fail_label(lua_State *L, const char *name, size_t length) {
  int labels = lua_gettop(L);
  const char *label = lua_pushlstring(L, name, length), *names[256] = {0};
  lua_pushnil(L);
  for (size_t count = 0; count + 1 < LILT_COUNT(names) && lua_next(L, labels); lua_pop(L, 1))
    names[count++] = lua_tostring(L, -2);
  l_fail_unknown(L, "label", label, names);
}

static double time_after_label(lua_State *L, const char *text) {
  size_t length = strlen(text);
  double time, offset = 0;
  for (size_t i = 1; text[0] && text[i]; i++)
    if (read_offset(text + i, false, &time)) {
      length = i;
      offset = time;
    }
  if (!find_label(L, text, length, &time)) fail_label(L, text, length);
  return time + offset;
}

static double relative_time(lua_State *L, int timeline_index, const char *text) {
  const Handle *handle = l_handle(L, timeline_index);
  lua_getiuservalue(L, timeline_index, HANDLE_WORLD);
  const lilt_world *world = ((World *)l_object(L, -1, "its world", &l_world_class))->core;
  lua_pop(L, 1);
  double start, end, offset;
  lilt_timeline_last_step(world, handle->animation, &start, &end);
  bool is_of_last = text[0] == '<' || text[0] == '>';
  if (!read_offset(text + is_of_last, is_of_last, &offset))
    l_fail(
        L,
        "unknown place '%.100s'; there are seconds, labels, \"+=s\", \"-=s\", \"<\", \">\" and \"label+=s\"",
        text);
  double base = text[0] == '<' ? start : end;
  if (!is_of_last) base = lilt_animation_playback(world, handle->animation).duration;
  if (isinf(base)) l_fail(L, "'%.100s' lies after a step that never ends", text);
  return base + offset;
}

double l_timeline_time(lua_State *L, int timeline_index, int index, const char *name) {
  double time;
  if (lua_type(L, index) != LUA_TSTRING) {
    time = l_number(L, index, name);
    if (time < 0) l_fail(L, "%s must be a label or a time from 0 up, not %g", name, time);
    return time;
  }
  const char *text = l_string(L, index, name);
  l_push_labels(L, timeline_index);
  if (!find_label(L, text, strlen(text), &time))
    time = text[0] && strchr("+-<>", text[0]) ? relative_time(L, timeline_index, text)
                                              : time_after_label(L, text);
  lua_pop(L, 1);
  return fmax(time, 0);
}
