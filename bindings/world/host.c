// The core's way back into Lua: fields, anchors and callbacks, all under protection.
#include "core/world/inspect.h"
#include "walk.h"

#include <math.h>
#include <string.h>

const char *const l_event_names[] = {"on_start", "on_update", "on_loop", "on_complete", "on_cancel", NULL};

// The stack of a protected job.
enum { JOB = 1, WORLD };

typedef struct Job {
  const lilt_access *next, *end;
  lilt_access *read;
  uint32_t index;
  lilt_event event;
} Job;

// Callbacks that start each other without end overflow the C stack. Going on with the rest after that error,
// as after any other, could take twice as long with each level; so none runs until all have returned.
enum { DEEP = 16 };
static _Thread_local int nesting;
static _Thread_local bool runaway;

static bool is_overflow(lua_State *L) {
  return lua_type(L, -1) == LUA_TSTRING && strstr(lua_tostring(L, -1), "C stack overflow") != NULL;
}

void l_call_enter(lua_State *L, World *world, int world_index, Call *call) {
  lua_pushnil(L);
  *call = (Call){
      .L = L, .world = world, .world_index = world_index, .error_index = lua_gettop(L), .outer = world->call};
  world->call = call;
}

void l_call_begin(lua_State *L, int world_index, Call *call) {
  World *world = l_object(L, world_index, "self", &l_world_class);
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  l_call_enter(L, world, world_index, call);
}

void l_call_end(Call *call, bool ok, const lilt_error *error) {
  call->world->call = call->outer;
  lua_settop(call->L, call->error_index);
  if (runaway) l_fail(call->L, "an endless chain of callbacks takes no time: they start each other too deep");
  if (call->failed) lua_error(call->L);
  lua_pop(call->L, 1);
  l_check(call->L, ok, error);
}

static bool protect(const World *world, lua_CFunction function, Job *job) {
  if (runaway) return false;
  Call *call = world->call;
  lua_State *L = call->L;
  lua_pushcfunction(L, function);
  lua_pushlightuserdata(L, job);
  lua_pushvalue(L, call->world_index);
  nesting++;
  bool ok = lua_pcall(L, WORLD, 0, 0) == LUA_OK;
  nesting--;
  if (!ok && nesting >= DEEP && is_overflow(L)) runaway = true;
  if (nesting == 0) runaway = false;
  if (ok) return true;
  if (!call->failed) lua_copy(L, -1, call->error_index);
  lua_pop(L, 1);
  call->failed = true;
  return false;
}

// Only a finaliser can see a timeline whose steps the collector has already let go.
static void expect_anchor(lua_State *L) {
  if (lua_isnil(L, -1)) l_fail(L, "this timeline has been finalised");
}

// ---- Writing

enum { OWNER_TABLE = WORLD + 1, WEAK_OWNER_TABLE, BUNDLE_TABLE, KEY_TABLE, BUNDLE, FIRST_KEY, KEPT_KEYS = 8 };

// The key is on top of the owner. An opaque colour gets no alpha that it does not have.
static void write_typed(lua_State *L, const lilt_access *access) {
  lua_Integer whole;
  if (access->kind == LILT_ALPHA && access->value == 1) {
    lua_pushvalue(L, -1);
    bool has_alpha = lua_gettable(L, -3) != LUA_TNIL;
    lua_pop(L, has_alpha ? 1 : 2);
    if (!has_alpha) return;
  }
  if (access->kind == LILT_WHOLE && lua_numbertointeger(access->value, &whole)) {
    lua_pushinteger(L, whole);
  } else {
    lua_pushnumber(L, access->value);
  }
  lua_settable(L, -3);
}

// Pushes the one owner of the animation's fields and returns true; or else puts its bundle at BUNDLE.
static inline bool push_sole_owner(lua_State *L, uint32_t animation) {
  lua_Integer place = (lua_Integer)animation + 1;
  if (lua_rawgeti(L, OWNER_TABLE, place) > LUA_TBOOLEAN) return true;
  if (lua_rawgeti(L, WEAK_OWNER_TABLE, place) != LUA_TNIL) return true;
  lua_rawgeti(L, BUNDLE_TABLE, place);
  expect_anchor(L);
  lua_replace(L, BUNDLE);
  return false;
}

// Calls into Lua are most of a frame's cost. So keys are kept on the stack, and owners are left there.
static int do_write(lua_State *L) {
  Job *job = lua_touserdata(L, JOB);
  luaL_checkstack(L, 3 * (int)(job->end - job->next) + FIRST_KEY + KEPT_KEYS + LUA_MINSTACK, NULL);
  static const int TABLES[] = {OWNERS, WEAK_OWNERS, BUNDLES, KEYS};
  for (size_t i = 0; i < LILT_COUNT(TABLES); i++) lua_getiuservalue(L, WORLD, TABLES[i]);
  lua_settop(L, FIRST_KEY + KEPT_KEYS);
  uint32_t kept[KEPT_KEYS] = {0}, animation = UINT32_MAX;
  const void *object = NULL;
  bool has_sole_owner = false;
  for (const lilt_access *access = job->next, *end = job->end; access < end; access++) {
    job->next = access + 1;
    if (access->animation != animation) {
      animation = access->animation;
      has_sole_owner = push_sole_owner(L, animation);
      object = NULL;
    }
    if (!has_sole_owner && access->object != object) {
      object = access->object;
      lua_rawgeti(L, BUNDLE, (lua_Integer)access->field + 1);
    }
    int place = (int)(access->key % KEPT_KEYS);
    if (kept[place] != access->key) {
      kept[place] = access->key;
      l_key_push(L, KEY_TABLE, access->key);
      lua_replace(L, FIRST_KEY + place);
    }
    lua_pushvalue(L, FIRST_KEY + place);
    if (access->kind == LILT_NUMBER) {
      lua_pushnumber(L, access->value);
      lua_settable(L, -3);
    } else {
      write_typed(L, access);
    }
  }
  return 0;
}

// A setter that raises costs its own field only.
static void write_fields(void *world, const lilt_access *accesses, size_t count) {
  Job job = {.next = accesses, .end = accesses + count};
  for (const lilt_access *start = NULL; start != job.next && job.next < job.end;) {
    start = job.next;
    protect(world, do_write, &job);
  }
}

// ---- Reading

static int do_read(lua_State *L) {
  enum { KEYS_HERE = WORLD + 1, OWNER, FOUND };
  lilt_access *access = ((Job *)lua_touserdata(L, JOB))->read;
  l_walk_follow_route(L, WORLD, access);
  lua_getiuservalue(L, WORLD, KEYS);
  l_push_owner(L, WORLD, access);
  expect_anchor(L);
  l_key_push(L, KEYS_HERE, access->key);
  int type = lua_gettable(L, OWNER);
  access->value = type == LUA_TNIL ? 1 : lua_tonumber(L, FOUND);
  if (type == LUA_TNUMBER ? isfinite(access->value) : type == LUA_TNIL && access->kind == LILT_ALPHA)
    return 0;
  l_key_push(L, KEYS_HERE, access->key);
  l_number(L, FOUND, lua_pushfstring(L, "the animated field '%s'", luaL_tolstring(L, -1, NULL)));
  return 0;
}

// A number that the owner holds itself takes no protection.
static bool read_raw(const Call *call, lilt_access *access) {
  lua_State *L = call->L;
  int top = lua_gettop(L);
  bool found = false;
  lua_getiuservalue(L, call->world_index, KEYS);
  l_push_owner(L, call->world_index, access);
  if (lua_istable(L, -1)) {
    l_key_push(L, top + 1, access->key);
    found = lua_rawget(L, -2) == LUA_TNUMBER;
    access->value = lua_tonumber(L, -1);
  }
  lua_settop(L, top);
  return found && isfinite(access->value);
}

static bool read_field(void *context, lilt_access *access) {
  const World *world = context;
  if (world->call->found && access->animation == world->call->found_for) {
    access->value = world->call->found[access->field];
    return true;
  }
  bool may_have_moved =
      world->has_routes && l_walk_has_route(world->call->L, world->call->world_index, access);
  return (!may_have_moved && read_raw(world->call, access)) ||
         protect(world, do_read, &(Job){.read = access});
}

// ---- Lifetime and events

// Its anchors are in place already.
static bool adopt_animation(void *context, uint32_t index) {
  (void)index;
  ((World *)context)->call->adopted = true;
  return true;
}

static void drop_animation(void *context, uint32_t index) {
  const World *world = context;
  lua_State *L = world->call->L;
  if (l_push_anchor(L, world->call->world_index, HANDLES, index) == LUA_TUSERDATA) {
    Handle *handle = *(Handle **)lua_touserdata(L, -1);
    handle->ending = lilt_animation_playback(world->core, lilt_world_animation_at(world->core, index));
    handle->has_ended = true;
  }
  lua_pop(L, 1);
  l_unanchor(L, world->call->world_index, index);
}

static void drop_field(void *context, uint32_t key) {
  const Call *call = ((const World *)context)->call;
  l_key_drop(call->L, call->world, call->world_index, key);
}

static int push_from_bundle(lua_State *L, uint32_t index, const char *name) {
  l_push_anchor(L, WORLD, BUNDLES, index);
  expect_anchor(L);
  return lua_getfield(L, -1, name);
}

static int do_callback(lua_State *L) {
  const Job *job = lua_touserdata(L, JOB);
  if (push_from_bundle(L, job->index, l_event_names[__builtin_ctz(job->event)]) != LUA_TNIL)
    lua_call(L, 0, 0);
  return 0;
}

// Takes the list out of the bundle first, since a waiter may run a timeline again and wait anew.
static int do_wake(lua_State *L) {
  const Job *job = lua_touserdata(L, JOB);
  if (push_from_bundle(L, job->index, "waiters") == LUA_TNIL) return 0;
  lua_pushnil(L);
  lua_setfield(L, -3, "waiters");
  l_push_hook(L, "wake");
  lua_insert(L, -2);
  lua_pushboolean(L, job->event == LILT_ON_COMPLETE);
  lua_call(L, 2, 0);
  return 0;
}

void l_notify(void *world, lilt_animation animation, lilt_event event) {
  Job job = {.index = animation.index, .event = event};
  protect(world, do_callback, &job);
  if (event >= LILT_ON_COMPLETE) protect(world, do_wake, &job);
}

lilt_host l_host(World *world) {
  return (lilt_host){world, adopt_animation, read_field, write_fields, drop_field, drop_animation};
}
