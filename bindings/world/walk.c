#include "walk.h"

#include <math.h>
#include <string.h>

enum { MAX_DEPTH = 32 };

static const char *const COLUMN_NAMES[] = {"goal", "start", "velocity", "min", "max", "snap"};

static bool is_container(lua_State *L, int index) {
  return lua_istable(L, index) || lua_type(L, index) == LUA_TUSERDATA;
}

static _Noreturn void fail_field(lua_State *L, int key, const char *side, int index, const char *wanted) {
  const char *found = lua_type(L, index) == LUA_TNUMBER && !isfinite(lua_tonumber(L, index))
                          ? "NaN or infinite"
                          : l_type_name(L, index);
  const char *text = lua_type(L, index) == LUA_TSTRING ? lua_tostring(L, index) : "";
  bool is_relative = (text[0] == '+' || text[0] == '-') && text[1] == '=';
  const char *hint = is_relative ? "; `by` moves a field by an offset" : "";
  if (lua_isboolean(L, index)) hint = "; assign it yourself, in a timeline's `call` if need be";
  if (lua_istable(L, index) && strcmp(side, "target") != 0) hint = "; give the target as many numbers first";
  l_fail(L, "the %s's field '%s' must be %s, but is %s%s", side, luaL_tolstring(L, key, NULL), wanted, found,
         hint);
}

void l_fail_missing(lua_State *L, int owner, int key) {
  // This can run a script, so it comes before any pointer to the owner's keys.
  const char *name = luaL_tolstring(L, key, NULL), *names[64] = {0};
  if (l_is_option_name(L, key))
    l_fail(L,
           "the target has no field '%s'; options go in a table of their own, after the goal: { %s = ... }",
           name, name);
  if (lua_istable(L, owner) && lua_type(L, key) == LUA_TSTRING && lua_rawgeti(L, owner, 1) == LUA_TTABLE)
    l_fail(L, "the target has no field '%s'; to animate each table of a list, pass lilt.group(list)", name);
  size_t count = 0;
  for (lua_pushnil(L); lua_istable(L, owner) && count + 1 < LILT_COUNT(names) && lua_next(L, owner);
       lua_pop(L, 1))
    if (lua_type(L, -2) == LUA_TSTRING) names[count++] = lua_tostring(L, -2);
  l_fail_unknown(L, "field of the target", name, names);
}

void l_expect_target(lua_State *L, int index) {
  if (!is_container(L, index)) l_fail(L, "target must be a table or a buffer, not %s", l_type_name(L, index));
}

void l_walk_begin(lua_State *L, Walk *walk, Request *request) {
  l_expect_target(L, TARGET);
  int top = lua_gettop(L);
  walk->request = request;
  walk->items = walk->few;
  walk->count = 0;
  walk->capacity = FEW_FIELDS;
  walk->room = top + 1;
  walk->owner = top + 2;
  walk->replacements = top + 3;
  walk->routes = top + 4;
  walk->lists = top + 5;
  walk->keys = top + 6;
  walk->column = COLUMN_GOAL;
  walk->has_starts = false;
  walk->cursor = 0;
  walk->lettered = NULL;
  walk->has_owners = false;
  walk->has_kinds = false;
  lua_settop(L, walk->keys + FEW_FIELDS);
}

void l_walk_check_depth(lua_State *L, int depth) {
  if (depth > MAX_DEPTH) l_fail(L, "the goal is nested more than %d deep; does it hold itself?", MAX_DEPTH);
  if (depth > 1) luaL_checkstack(L, 2 * LUA_MINSTACK, NULL);
}

const char *l_letters_of(lua_State *L, int index) {
  int type = luaL_getmetafield(L, index, "__letters");
  // The text stays alive in the metatable.
  const char *letters = type == LUA_TSTRING ? lua_tostring(L, -1) : NULL;
  if (type != LUA_TNIL) lua_pop(L, 1);
  return letters;
}

void l_push_canonical_key(lua_State *L, const char *letters, int key) {
  bool is_letter = letters && lua_type(L, key) == LUA_TSTRING && lua_rawlen(L, key) == 1;
  const char *found = is_letter ? strchr(letters, *lua_tostring(L, key)) : NULL;
  if (found && *found) {
    lua_pushinteger(L, found - letters + 1);
  } else {
    lua_pushvalue(L, key);
  }
}

static void grow(lua_State *L, Walk *walk) {
  if (walk->count == MAX_GOALS) l_fail(L, "a goal has at most %d fields; a buffer takes more", MAX_GOALS);
  Found *items = lua_newuserdatauv(L, 2 * walk->capacity * sizeof *items, 0);
  walk->items = memcpy(items, walk->items, walk->count * sizeof *items);
  walk->capacity *= 2;
  lua_replace(L, walk->room);
  if (walk->count > FEW_FIELDS) return;
  lua_newtable(L);
  lua_replace(L, walk->keys + FEW_FIELDS);
}

// From now on the bundle has the owner of each field.
static void list_owners(lua_State *L, Walk *walk) {
  if (walk->has_owners) return;
  int bundle = l_request_bundle(L, walk->request);
  for (size_t i = 0; i < walk->count; i++) {
    lua_pushvalue(L, walk->owner);
    lua_rawseti(L, bundle, (lua_Integer)i + 1);
  }
  walk->has_owners = true;
}

// Pops the key.
static Found *append(lua_State *L, Walk *walk, int owner, void *object) {
  if (walk->count == walk->capacity) grow(L, walk);
  if (walk->count < FEW_FIELDS) {
    lua_replace(L, walk->keys + (int)walk->count);
  } else {
    lua_rawseti(L, walk->keys + FEW_FIELDS, (lua_Integer)(walk->count - FEW_FIELDS) + 1);
  }
  if (walk->count == 0) lua_copy(L, owner, walk->owner);
  if (walk->count > 0 && object != walk->items->object) list_owners(L, walk);
  if (walk->has_owners) {
    lua_pushvalue(L, owner);
    lua_rawseti(L, walk->request->bundle_index, (lua_Integer)walk->count + 1);
  }
  Found *found = &walk->items[walk->count++];
  *found = (Found){.object = object, .values = {NAN, NAN, NAN, NAN, NAN, NAN}};
  return found;
}

static void push_key(lua_State *L, const Walk *walk, size_t index) {
  if (index < FEW_FIELDS) {
    lua_pushvalue(L, walk->keys + (int)index);
  } else {
    lua_rawgeti(L, walk->keys + FEW_FIELDS, (lua_Integer)(index - FEW_FIELDS) + 1);
  }
}

// The target's field with the key on top of the stack. Options tend to have the goal's order.
static Found *find_again(lua_State *L, Walk *walk, const void *object) {
  size_t count = walk->count - walk->first;
  for (size_t n = 0; n < count; n++) {
    size_t index = walk->first + (walk->cursor + n) % count;
    if (walk->items[index].object != object) continue;
    push_key(L, walk, index);
    bool is_same = lua_rawequal(L, -1, -2);
    lua_pop(L, 1);
    if (!is_same) continue;
    walk->cursor += n + 1;
    return &walk->items[index];
  }
  return NULL;
}

static uint32_t intern_key(lua_State *L, const Walk *walk, size_t index) {
  const Request *request = walk->request;
  if (index < FEW_FIELDS)
    return l_key_intern(L, request->world, request->world_index, walk->keys + (int)index);
  lua_rawgeti(L, walk->keys + FEW_FIELDS, (lua_Integer)(index - FEW_FIELDS) + 1);
  uint32_t key = l_key_intern(L, request->world, request->world_index, -1);
  lua_pop(L, 1);
  return key;
}

Found *l_walk_add(lua_State *L, Walk *walk, int owner, lilt_value_type type) {
  int value = lua_gettop(L), key = value - 1;
  double given = lua_tonumber(L, value);
  bool may_be_infinite = walk->column == COLUMN_MIN || walk->column == COLUMN_MAX;
  if (lua_type(L, value) != LUA_TNUMBER || isnan(given) || (isinf(given) && !may_be_infinite))
    fail_field(L, key, COLUMN_NAMES[walk->column], value, "a finite number");
  lua_pushvalue(L, key);
  int held_type = lua_gettable(L, owner);
  if (held_type == LUA_TNIL && type.kind != LILT_ALPHA) l_fail_missing(L, owner, key);
  // An alpha that is not there is opaque.
  double held = held_type == LUA_TNIL ? 1 : lua_tonumber(L, -1);
  if (held_type != LUA_TNIL && (held_type != LUA_TNUMBER || !isfinite(held)))
    fail_field(L, key, "target", value + 1, "a finite number");
  lua_pop(L, 1);

  void *object = (void *)lua_topointer(L, owner);
  if (object != walk->lettered) {
    walk->lettered = object;
    walk->letters = l_letters_of(L, owner);
  }
  l_push_canonical_key(L, walk->letters, key);
  Found *found = walk->column == COLUMN_GOAL ? NULL : find_again(L, walk, object);
  if (!found && walk->column >= COLUMN_MIN)
    l_fail(L, "%s has the field '%s', which is not flung", COLUMN_NAMES[walk->column],
           luaL_tolstring(L, key, NULL));
  if (!found) {
    found = append(L, walk, owner, object);
    found->type = type;
    found->held = held;
    found->is_integer = lua_isinteger(L, value);
    if (type.kind != LILT_NUMBER) walk->has_kinds = true;
  }
  found->values[walk->column] = given;
  lua_settop(L, value);
  return found;
}

// Text cannot be written each frame without garbage, so an array takes its place on top of the stack.
static void replace_color_text(lua_State *L, Walk *walk, int owner, int key) {
  int text = lua_gettop(L), arrays = text + 1;
  if (lua_isnil(L, walk->replacements)) {
    lua_newtable(L);
    lua_replace(L, walk->replacements);
  }
  lua_pushvalue(L, owner);
  if (lua_rawget(L, walk->replacements) == LUA_TNIL) {
    lua_newtable(L);
    lua_replace(L, arrays);
    lua_pushvalue(L, owner);
    lua_pushvalue(L, arrays);
    lua_rawset(L, walk->replacements);
  }
  lua_pushvalue(L, key);
  if (lua_rawget(L, arrays) == LUA_TNIL) {
    double rgba[4];
    int channels = l_color(L, text, "a target's field that is a string", rgba);
    l_push_color(L, rgba, channels);
    lua_pushvalue(L, key);
    lua_pushvalue(L, -2);
    lua_rawset(L, arrays);
  }
  lua_replace(L, text);
  lua_settop(L, text);
}

// For world:cancel, the table on top of the stack is one of the owner's fields from now on.
static void note_nested(lua_State *L, const Walk *walk, int owner, int key) {
  int child = lua_gettop(L), nested = child + 1;
  lua_getiuservalue(L, walk->request->world_index, NESTED);
  lua_pushvalue(L, owner);
  if (lua_rawget(L, nested) == LUA_TNIL) {
    lua_newtable(L);
    lua_getmetatable(L, nested);
    lua_setmetatable(L, -2);
    lua_pushvalue(L, owner);
    lua_pushvalue(L, -2);
    lua_rawset(L, nested);
  }
  lua_pushvalue(L, child);
  lua_pushvalue(L, key);
  lua_rawset(L, -3);
  lua_settop(L, child);
}

void l_walk_enter(lua_State *L, Walk *walk, int owner, int key, size_t width) {
  lua_pushvalue(L, key);
  int type = lua_gettable(L, owner);
  if (type == LUA_TNIL) l_fail_missing(L, owner, key);
  if (type == LUA_TNUMBER && width > 0)
    l_fail(L, "the field '%s' is one number, but its track has %zu", luaL_tolstring(L, key, NULL), width);
  if (type == LUA_TNUMBER)
    fail_field(L, key, COLUMN_NAMES[walk->column], key + 1, "a number, as the target's is");
  if (type == LUA_TSTRING) replace_color_text(L, walk, owner, key);
  if (!is_container(L, -1)) fail_field(L, key, "target", lua_gettop(L), "a table");
  note_nested(L, walk, owner, key);
  // A node's vectors are never replaced.
  if (!l_letters_of(L, -1)) l_walk_note_route(L, walk, owner, key);
}

static void apply_replacements(lua_State *L, int replacements) {
  if (lua_isnil(L, replacements)) return;
  for (lua_pushnil(L); lua_next(L, replacements); lua_pop(L, 1)) {
    int arrays = lua_gettop(L), owner = arrays - 1;
    for (lua_pushnil(L); lua_next(L, arrays);) {
      lua_pushvalue(L, -2);
      lua_insert(L, -2);
      lua_settable(L, owner);
    }
  }
}

typedef struct FewColumns {
  lilt_goal goals[FEW_FIELDS];
  lilt_value_type types[FEW_FIELDS];
  double held[FEW_FIELDS], starts[FEW_FIELDS], velocities[FEW_FIELDS];
} FewColumns;

static void *room_for(lua_State *L, const Walk *walk, void *few, size_t size) {
  return walk->count <= FEW_FIELDS ? few : lua_newuserdatauv(L, walk->count * size, 0);
}

static Columns make_columns(lua_State *L, const Walk *walk, FewColumns *few) {
  Columns columns = {.count = walk->count,
                     .goals = room_for(L, walk, few->goals, sizeof(lilt_goal)),
                     .held = room_for(L, walk, few->held, sizeof(double))};
  if (walk->has_kinds) columns.types = room_for(L, walk, few->types, sizeof(lilt_value_type));
  if (walk->has_starts) columns.starts = room_for(L, walk, few->starts, sizeof(double));
  if (walk->request->given & OPTION_VELOCITY)
    columns.velocities = room_for(L, walk, few->velocities, sizeof(double));
  for (size_t i = 0; i < walk->count; i++) {
    const Found *found = &walk->items[i];
    columns.goals[i] = (lilt_goal){found->object, intern_key(L, walk, i), false, found->values[COLUMN_GOAL]};
    columns.held[i] = found->held;
    if (columns.types) columns.types[i] = found->type;
    if (columns.starts) columns.starts[i] = found->values[COLUMN_START];
    if (columns.velocities) columns.velocities[i] = found->values[COLUMN_VELOCITY];
  }
  return columns;
}

// This may run a script's interpolator, so it comes before the request begins.
static void aim_at_present(lua_State *L, const Walk *walk) {
  Request *request = walk->request;
  for (size_t i = 0; i < walk->count; i++) {
    Found *found = &walk->items[i];
    if (!isnan(found->values[COLUMN_GOAL])) continue;
    push_key(L, walk, i);
    lilt_field field = {found->object, l_key_find(L, request->world_index, -1)};
    lua_pop(L, 1);
    Call call;
    l_call_enter(L, request->world, request->world_index, &call);
    found->values[COLUMN_GOAL] = lilt_world_sample(request->world->core, field, found->held).value;
    l_call_end(&call, true, NULL);
  }
}

int l_walk_finish(lua_State *L, Walk *walk, Starter *start, void *context) {
  Request *request = walk->request;
  luaL_checkstack(L, 2 * LUA_MINSTACK, NULL);
  aim_at_present(L, walk);
  if (!lua_isnil(L, walk->routes)) {
    list_owners(L, walk);
    l_walk_keep_routes(L, walk);
  }
  FewColumns few;
  Columns columns = make_columns(L, walk, &few);
  request->options.types = columns.types;
  request->options.starts = columns.starts;
  request->options.velocities = columns.velocities;

  lilt_error error;
  int sole_owner = walk->count > 0 ? walk->owner : TARGET;
  l_request_begin(L, request, &l_animation_class, walk->has_owners ? 0 : sole_owner);
  request->call.found = columns.held;
  request->call.found_for = request->index;
  lilt_animation animation = start(request, &columns, context, &error);
  for (size_t i = 0; !request->call.adopted && i < walk->count; i++)
    l_key_drop(L, request->world, request->world_index, columns.goals[i].key);
  l_request_finish(L, request, animation, &error);
  apply_replacements(L, walk->replacements);
  return 1;
}
