// Errors that point at the user's line, and suggestions for typos.
#include "api.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_NAME = 64, MOST_LISTED = 20, FEW = 8, MOST_WARNINGS = 64 };

// `hooks.library` is how the chunk names of lilt's own Lua files begin. Tells whether the place is a user's.
static bool push_position(lua_State *L) {
  l_push_hook(L, "library");
  const char *library = lua_tostring(L, -1);
  int innermost = 0, users = 0;
  lua_Debug frame;
  for (int level = 1; !users && level < 64 && lua_getstack(L, level, &frame); level++) {
    lua_getinfo(L, "Sl", &frame);
    if (frame.currentline <= 0) continue;
    if (!innermost) innermost = level;
    if (!library || strncmp(frame.source, library, strlen(library)) != 0) users = level;
  }
  lua_pop(L, 1);
  luaL_where(L, users ? users : innermost);
  return users != 0;
}

static _Noreturn void raise_top(lua_State *L) {
  luaL_checkstack(L, 4, NULL);
  push_position(L);
  lua_insert(L, -2);
  lua_concat(L, 2);
  lua_error(L);
  __builtin_unreachable();
}

void l_fail(lua_State *L, const char *format, ...) {
  char message[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  luaL_checkstack(L, 1, NULL);
  lua_pushstring(L, message);
  raise_top(L);
}

// By process, and not by state, since the studio makes a state for each replay.
static bool is_new_warning(const char *text) {
  static _Thread_local uint64_t told[MOST_WARNINGS];
  static _Thread_local size_t count;
  uint64_t hash = lilt_hash(LILT_HASH_START, text, strlen(text));
  for (size_t i = 0; i < count; i++)
    if (told[i] == hash) return false;
  if (count == MOST_WARNINGS) return false;
  told[count++] = hash;
  return true;
}

// Pops the position.
static void warn_at_top(lua_State *L, const char *message) {
  lua_pushstring(L, message);
  lua_concat(L, 2);
  if (is_new_warning(lua_tostring(L, -1))) fprintf(stderr, "lilt: %s\n", lua_tostring(L, -1));
  lua_pop(L, 1);
}

void l_warn(lua_State *L, const char *message) {
  luaL_checkstack(L, 4, NULL);
  // The lab plays any curve, and there is nobody to tell.
  if (push_position(L)) {
    warn_at_top(L, message);
  } else {
    lua_pop(L, 1);
  }
}

bool l_is_placed(const char *message) {
  for (const char *colon = strchr(message, ':'); colon; colon = strchr(colon + 1, ':')) {
    size_t digits = strspn(colon + 1, "0123456789");
    if (digits > 0 && strncmp(colon + 1 + digits, ": ", 2) == 0) return true;
  }
  return false;
}

void l_fail_with(lua_State *L, const lilt_error *error) {
  if (!l_is_placed(error->message)) l_fail(L, "%s", error->message);
  luaL_checkstack(L, 1, NULL);
  lua_pushstring(L, error->message);
  lua_error(L);
  __builtin_unreachable();
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

// Insertions, deletions, changes and swaps of neighbours; case does not count.
static size_t edit_distance(const char *a, const char *b) {
  size_t n = strlen(a), m = strlen(b), rows[3][LONGEST_NAME + 1] = {{0}};
  if (n > LONGEST_NAME || m > LONGEST_NAME) return SIZE_MAX;
  for (size_t i = 0; i <= n; i++) {
    size_t *row = rows[i % 3], *above = rows[(i + 2) % 3], *second_above = rows[(i + 1) % 3];
    for (size_t j = 0; j <= m; j++) {
      row[j] = i == 0 || j == 0 ? i + j
                                : least(least(above[j], row[j - 1]) + 1,
                                        above[j - 1] + ((a[i - 1] | 32) != (b[j - 1] | 32)));
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = least(row[j], second_above[j - 2] + 1);
    }
  }
  return rows[n % 3][m];
}

// What other tools call it.
static const char *translate(const char *name, const char *const *names) {
  static const char *const PAIRS[][2] = {
      {"repeat", "loops"}, {"repeatDelay", "loop_delay"}, {"save", "push"},       {"restore", "pop"},
      {"arc", "stroke"},   {"easeInOut", "ease-in-out"},  {"features", "tabular"}};
  for (size_t i = 0; i < LILT_COUNT(PAIRS); i++)
    for (const char *const *known = names; strcmp(name, PAIRS[i][0]) == 0 && *known; known++)
      if (strcmp(*known, PAIRS[i][1]) == 0) return *known;
  return NULL;
}

static const char *nearest(const char *name, const char *const *names) {
  const char *best = translate(name, names);
  if (best) return best;
  for (size_t bound = 2 + strlen(name) / 3; *names; names++) {
    size_t distance = edit_distance(name, *names);
    if (distance >= bound) continue;
    bound = distance;
    best = *names;
  }
  return best;
}

void l_fail_unknown(lua_State *L, const char *kind, const char *name, const char *const *names) {
  const char *guess = nearest(name, names);
  char list[512] = "";
  size_t count = 0;
  for (size_t used = 0; names[count] && used < sizeof list; count++)
    used += (size_t)snprintf(list + used, sizeof list - used, "%s%s",
                             count ? ", " : "; there are: ", names[count]);
  // A few names say more than a guess that is half wrong, such as 'cone' for 'cube'.
  if (guess && (count > FEW || 2 * edit_distance(name, guess) < strlen(name)))
    l_fail(L, "unknown %s '%.100s'; did you mean '%s'?", kind, name, guess);
  l_fail(L, "unknown %s '%.100s'%s", kind, name, count <= MOST_LISTED && !names[count] ? list : "");
}

// Pushes a NULL-ended copy of an array of strings, valid while the array is unchanged.
static const char *const *push_names(lua_State *L, int index) {
  l_expect(L, index, "names", LUA_TTABLE);
  size_t count = 0;
  for (; lua_rawgeti(L, index, (lua_Integer)count + 1) == LUA_TSTRING; lua_pop(L, 1)) count++;
  const char **names = lua_newuserdatauv(L, (count + 1) * sizeof *names, 0);
  for (size_t i = 0; i <= count; i++, lua_pop(L, 1))
    names[i] =
        lua_rawgeti(L, index, (lua_Integer)i + 1) == LUA_TSTRING && i < count ? lua_tostring(L, -1) : NULL;
  return names;
}

static int l_suggest(lua_State *L) {
  const char *name = l_string(L, 1, "name");
  lua_pushstring(L, nearest(name, push_names(L, 2)));
  return 1;
}

static int l_unknown(lua_State *L) {
  const char *kind = l_string(L, 1, "kind"), *name = l_string(L, 2, "name");
  l_fail_unknown(L, kind, name, push_names(L, 3));
}

static int l_raise(lua_State *L) {
  l_expect(L, 1, "message", LUA_TSTRING);
  lua_settop(L, 1);
  raise_top(L);
}

// A second argument names the place, for when none of the user's lines is running.
static int l_give_warning(lua_State *L) {
  const char *message = l_string(L, 1, "message");
  if (lua_isnoneornil(L, 2)) {
    push_position(L);
  } else {
    lua_pushfstring(L, "%s: ", l_string(L, 2, "place"));
  }
  warn_at_top(L, message);
  return 0;
}

void l_open_errors(lua_State *L) {
  static const luaL_Reg functions[] = {{"fail", l_raise},
                                       {"warn", l_give_warning},
                                       {"suggest", l_suggest},
                                       {"unknown", l_unknown},
                                       {NULL, NULL}};
  luaL_setfuncs(L, functions, 0);
}
