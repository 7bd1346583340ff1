// world:play, which gives each number of a track a field to drive.
#include "walk.h"

bool l_has_number(lua_State *L, int owner, const char *key) {
  bool found = lua_getfield(L, owner, key) == LUA_TNUMBER;
  lua_pop(L, 1);
  return found;
}

// The letters that name the owner's components, or NULL if it is an array.
static const char *component_names(lua_State *L, int owner, size_t width) {
  bool is_array = lua_geti(L, owner, 1) == LUA_TNUMBER;
  lua_pop(L, 1);
  if (is_array || width > 4) return NULL;
  return l_has_number(L, owner, "x") ? "xyzw" : l_has_number(L, owner, "r") ? "rgba" : NULL;
}

void l_walk_components(lua_State *L, Walk *walk, int owner, size_t width, lilt_kind kind) {
  const char *names = component_names(L, owner, width);
  // A colour that has no alpha yet may gain one.
  bool is_color = width == 4 && (l_is_color(L, owner) || (names && names[0] == 'r'));
  for (size_t c = 0; c < width; c++, lua_pop(L, 2)) {
    if (names) {
      lua_pushlstring(L, names + c, 1);
    } else {
      lua_pushinteger(L, (lua_Integer)c + 1);
    }
    lua_pushnumber(L, 0);
    l_walk_add(L, walk, owner, (lilt_value_type){.kind = is_color && c == 3 ? LILT_ALPHA : kind});
  }
}

// Lists the track, and returns its width; 0 for any other value.
static size_t note_track(lua_State *L, int list, int index) {
  const lilt_track *track = l_test_object(L, index, &l_track_class);
  if (!track) return 0;
  lua_pushvalue(L, index);
  lua_rawseti(L, list, (lua_Integer)lua_rawlen(L, list) + 1);
  return lilt_track_describe(track)->width;
}

static bool add_if_number(lua_State *L, Walk *walk, int owner, int key, lilt_kind kind) {
  lua_pushvalue(L, key);
  lua_pushvalue(L, key);
  bool is_number = lua_gettable(L, owner) == LUA_TNUMBER;
  if (is_number) l_walk_add(L, walk, owner, (lilt_value_type){.kind = kind});
  lua_pop(L, 2);
  return is_number;
}

static void add_tracks(lua_State *L, Walk *walk, int list, int owner, int goal, Context context) {
  l_walk_check_depth(L, context.depth);
  int key = lua_gettop(L) + 1, value = key + 1;
  for (lua_pushnil(L); lua_next(L, goal); lua_settop(L, key)) {
    Context below = l_context_below(L, context, key);
    size_t width = note_track(L, list, value);
    if (width == 0 && !lua_istable(L, value))
      l_fail(L, "the field '%s' needs a track, not %s", luaL_tolstring(L, key, NULL), l_type_name(L, value));
    if (width == 1 && add_if_number(L, walk, owner, key, below.number)) continue;
    l_walk_enter(L, walk, owner, key, width);
    if (width > 0) {
      l_walk_components(L, walk, value + 1, width, below.number);
    } else {
      add_tracks(L, walk, list, value + 1, value, below);
    }
  }
}

// The tracks' objects hold their interpolators.
static void keep_alive(lua_State *L, Request *request, int index) {
  lua_pushvalue(L, index);
  lua_setfield(L, l_request_bundle(L, request), "tracks");
}

typedef struct Tracks {
  lilt_track *const *items;
  size_t count;
} Tracks;

static lilt_animation start_tracks(Request *request, const Columns *columns, void *context,
                                   lilt_error *error) {
  const Tracks *tracks = context;
  return lilt_world_play(request->world->core, columns->goals, tracks->items, tracks->count,
                         &request->options, error);
}

static void walk_target(lua_State *L, Walk *walk, void *context) {
  int list = *(const int *)context;
  size_t width = note_track(L, list, GOAL);
  if (width > 0) {
    l_walk_components(L, walk, walk->target, width, walk->context.number);
  } else {
    l_expect(L, GOAL, "tracks", LUA_TTABLE);
    add_tracks(L, walk, list, walk->target, GOAL, walk->context);
  }
}

static int table_play(lua_State *L) {
  Request request;
  l_request_read(L, &request, OPTION_STAGGER | OPTION_ROUND | TAKES_DEFAULTS);
  Walk walk;
  l_walk_begin(L, &walk, &request);
  l_walk_read_kinds(L, &walk);
  lua_newtable(L);
  int list = lua_gettop(L);
  l_walk_targets(L, &walk, walk_target, &list);
  l_walk_check_kinds(L, &walk);
  keep_alive(L, &request, list);
  size_t count = lua_rawlen(L, list);
  lilt_track **tracks = lua_newuserdatauv(L, count * sizeof(lilt_track *), 0);
  for (size_t i = 0; i < count; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, list, (lua_Integer)i + 1);
    tracks[i] = l_object(L, -1, "track", &l_track_class);
  }
  return l_walk_finish(L, &walk, start_tracks, &(Tracks){tracks, count});
}

static int buffer_play(lua_State *L, lilt_buffer *buffer) {
  Request request;
  l_request_read(L, &request, OPTION_STAGGER | TAKES_DEFAULTS);
  lilt_track *track = l_object(L, GOAL, "the track of a buffer", &l_track_class);
  keep_alive(L, &request, GOAL);
  lilt_error error;
  l_request_begin(L, &request, &l_animation_class, TARGET);
  return l_request_finish(
      L, &request, lilt_world_buffer_play(request.call.world->core, buffer, track, &request.options, &error),
      &error);
}

int l_world_play(lua_State *L) {
  if (lua_gettop(L) == 1 && l_test_object(L, 1, &l_timeline_class))
    l_fail(L, "a timeline's play adds a step of tracks; to run the timeline, use resume or restart");
  lilt_buffer *buffer = l_test_object(L, TARGET, &l_buffer_class);
  return buffer ? buffer_play(L, buffer) : table_play(L);
}
