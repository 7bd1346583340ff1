// Lua states of their own, for runs of a script that must leave nothing behind. A sandbox and its owner call
// each other with copies of plain data. It keeps runs apart; it does not restrict them.
#include "app/watchdog.h"
#include "program.h"

enum { MAX_DEPTH = 16, HANDLER = 1 };

typedef struct Sandbox {
  lua_State *inner;
  lua_State *outer; // while it is being called; the sandbox object is then at index 1 there
} Sandbox;

// A call from one state into another. Nothing may raise in `from` while it is in progress.
typedef struct Message {
  lua_State *from;
  int first, count;
} Message;

static const l_class sandbox_class;
static const char ENTRY = 0;

// Only reads `from`, with calls that cannot raise there.
static void copy(lua_State *from, int index, lua_State *to, int depth) {
  if (depth > MAX_DEPTH || !lua_checkstack(from, 3)) luaL_error(to, "the data is nested too deep");
  luaL_checkstack(to, 3, NULL);
  int type = lua_type(from, index);
  if (type == LUA_TBOOLEAN) {
    lua_pushboolean(to, lua_toboolean(from, index));
  } else if (lua_isinteger(from, index)) {
    lua_pushinteger(to, lua_tointeger(from, index));
  } else if (type == LUA_TNUMBER) {
    lua_pushnumber(to, lua_tonumber(from, index));
  } else if (type == LUA_TSTRING) {
    lua_pushlstring(to, lua_tostring(from, index), lua_rawlen(from, index));
  } else if (type == LUA_TTABLE) {
    lua_createtable(to, (int)lua_rawlen(from, index), 0);
    for (lua_pushnil(from); lua_next(from, index); lua_pop(from, 1)) {
      int value = lua_gettop(from);
      copy(from, value - 1, to, depth + 1);
      copy(from, value, to, depth + 1);
      lua_rawset(to, -3);
    }
  } else {
    lua_pushnil(to);
  }
}

static int receive(lua_State *L) {
  const Message *message = lua_touserdata(L, 1);
  for (int i = 0; i < message->count; i++) copy(message->from, message->first + i, L, 0);
  return message->count;
}

// Calls the function at index 2 with the message's values.
static int deliver(lua_State *L) {
  lua_call(L, receive(L), LUA_MULTRET);
  return lua_gettop(L) - 1;
}

// Pops the function on top of `callee`, and calls it with the values of L from `first` on. Returns its
// results on L, or raises its error there.
static int call_across(lua_State *L, int first, lua_State *callee) {
  int top = lua_gettop(L), base = lua_gettop(callee);
  Message request = {L, first, top - first + 1};
  lua_pushcfunction(callee, deliver);
  lua_pushlightuserdata(callee, &request);
  lua_rotate(callee, base, 2);
  bool ok = lua_pcall(callee, 2, LUA_MULTRET, 0) == LUA_OK;
  lua_settop(L, top);

  Message reply = {callee, base, lua_gettop(callee) - base + 1};
  lua_pushcfunction(L, receive);
  lua_pushlightuserdata(L, &reply);
  bool received = lua_pcall(L, 1, LUA_MULTRET, 0) == LUA_OK;
  lua_settop(callee, base - 1);
  return ok && received ? lua_gettop(L) - top : lua_error(L);
}

static int ask_protected(lua_State *L) {
  const Sandbox *sandbox = lua_touserdata(L, 1);
  if (!sandbox->outer || !lua_checkstack(sandbox->outer, 4)) return luaL_error(L, "the studio cannot answer");
  lua_getiuservalue(sandbox->outer, 1, HANDLER);
  return call_across(L, 2, sandbox->outer);
}

// The sandbox's way to call its owner, whose time does not count against the script.
static int ask(lua_State *L) {
  lua_pushcfunction(L, ask_protected);
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_rotate(L, 1, 2);
  lilt_watchdog_context context = lilt_watchdog_suspend();
  int status = lua_pcall(L, lua_gettop(L) - 1, LUA_MULTRET, 0);
  lilt_watchdog_restore(context);
  return status == LUA_OK ? lua_gettop(L) : lua_error(L);
}

// Asks the owner whether to go on. It may be waiting to draw its window, which cannot be done inside a frame.
static bool pulse(lua_State *L, void *sandbox) {
  if (l_is_drawing() || !lua_checkstack(L, 4)) return true;
  lua_pushcfunction(L, ask_protected);
  lua_pushlightuserdata(L, sandbox);
  bool goes_on = lua_pcall(L, 1, 1, 0) == LUA_OK && lua_toboolean(L, -1);
  lua_pop(L, 1);
  return goes_on;
}

// The first call runs a chunk, which gets `ask` and the other arguments, and returns the entry for the rest.
static int enter(lua_State *L) {
  if (lua_rawgetp(L, LUA_REGISTRYINDEX, &ENTRY) == LUA_TFUNCTION) {
    lua_insert(L, 1);
    lua_call(L, lua_gettop(L) - 1, LUA_MULTRET);
    return lua_gettop(L);
  }
  lua_pop(L, 1);
  l_open_program(L);
  size_t size;
  const char *chunk = luaL_checklstring(L, 1, &size);
  if (luaL_loadbuffer(L, chunk, size, "=sandbox") != LUA_OK) return lua_error(L);
  lua_pushlightuserdata(L, *(void **)lua_getextraspace(L));
  lua_pushcclosure(L, ask, 1);
  lua_replace(L, 1);
  lua_insert(L, 1);
  lua_call(L, lua_gettop(L) - 1, 1);
  lua_rawsetp(L, LUA_REGISTRYINDEX, &ENTRY);
  return 0;
}

static int call_protected(lua_State *L) {
  Sandbox *sandbox = *(Sandbox **)lua_touserdata(L, 1);
  lua_pushcfunction(sandbox->inner, enter);
  return call_across(L, 2, sandbox->inner);
}

static Sandbox *idle_sandbox(lua_State *L) {
  Sandbox *sandbox = l_object(L, 1, "sandbox", &sandbox_class);
  if (sandbox->outer) l_fail(L, "the sandbox is in the middle of a call");
  return sandbox;
}

static int l_sandbox_call(lua_State *L) {
  Sandbox *sandbox = idle_sandbox(L);
  if (!sandbox->inner) l_fail(L, "the sandbox is closed");
  lua_pushcfunction(L, call_protected);
  lua_insert(L, 1);
  sandbox->outer = L;
  lilt_watchdog_context context = lilt_watchdog_suspend();
  lilt_watchdog_pulse(pulse, sandbox);
  int status = lua_pcall(L, lua_gettop(L) - 1, LUA_MULTRET, 0);
  lilt_watchdog_restore(context);
  sandbox->outer = NULL;
  return status == LUA_OK ? lua_gettop(L) : lua_error(L);
}

static int l_sandbox_new(lua_State *L) {
  l_expect(L, 1, "handler", LUA_TFUNCTION);
  void **slot = l_new_object(L, &sandbox_class);
  lua_pushvalue(L, 1);
  lua_setiuservalue(L, -2, HANDLER);
  lilt_error error;
  Sandbox *sandbox = *slot = lilt_allocate(1, sizeof *sandbox, &error);
  l_check(L, sandbox != NULL, &error);
  sandbox->inner = luaL_newstate();
  if (!sandbox->inner) l_fail(L, "not enough memory");
  *(void **)lua_getextraspace(sandbox->inner) = sandbox;
  return 1;
}

static void close_inner(Sandbox *sandbox) {
  if (sandbox->inner) lua_close(sandbox->inner);
  sandbox->inner = NULL;
}

static int l_sandbox_close(lua_State *L) {
  close_inner(idle_sandbox(L));
  return 0;
}

static void release(void *sandbox) {
  close_inner(sandbox);
  lilt_free(sandbox);
}

static const luaL_Reg methods[] = {{"call", l_sandbox_call}, {"close", l_sandbox_close}, {NULL, NULL}};

static const l_class sandbox_class = {
    .name = "lilt.Sandbox", .release = release, .methods = methods, .user_values = HANDLER};

void l_open_sandbox(lua_State *L) {
  l_define_class(L, &sandbox_class);
  lua_pushcfunction(L, l_sandbox_new);
  lua_setfield(L, -2, "sandbox");
}
