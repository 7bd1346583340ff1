#include "watchdog.h"

#include "os/os.h"

#include <lauxlib.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

// Time is counted in ticks, so that a process that was suspended is not taken for stuck.
enum { TICKS_PER_SECOND = 20, OWN_CODE_GRACE_TICKS = 20, FRESH_THREAD_INSTRUCTIONS = 100000 };

static volatile lilt_watchdog_context watched;
static volatile sig_atomic_t pulse_due;
static bool ticking;
static const char *own_prefix;

static bool overdue(void) {
  return watched.cancelled || (watched.allowed_ticks > 0 && watched.ticks >= watched.allowed_ticks);
}

static void run_pulse(lua_State *L) {
  lilt_watchdog_context context = lilt_watchdog_suspend();
  context.cancelled = !context.pulse(L, context.pulse_user);
  if (context.cancelled) context.allowed_ticks = context.ticks;
  lilt_watchdog_restore(context);
  pulse_due = false;
}

static void interrupt(lua_State *L, lua_Debug *frame) {
  if (pulse_due && watched.pulse && !overdue()) run_pulse(L);
  if (!overdue()) {
    lua_sethook(L, NULL, 0, 0);
    return;
  }
  lua_sethook(L, interrupt, LUA_MASKCOUNT, 1);
  lua_getinfo(L, "Sl", frame);
  bool own = frame->source[0] == '@' && strncmp(frame->source + 1, own_prefix, strlen(own_prefix)) == 0;
  if (own && watched.ticks < watched.allowed_ticks + OWN_CODE_GRACE_TICKS) return;
  char seconds[32];
  snprintf(seconds, sizeof seconds, "%g", watched.allowed_seconds);
  lua_pushfstring(L, "%s:%d: interrupted after %s s: is this an endless loop? (--timeout allows more time)",
                  frame->short_src, frame->currentline, seconds);
  lua_error(L);
}

static void on_tick(void) {
  watched.ticks++;
  pulse_due = watched.pulse != NULL;
  // An interpolator runs on the guarded thread, even if a coroutine asks for its value.
  lua_State *threads[] = {watched.running, watched.guarded};
  for (int i = 0; i < 2 && (pulse_due || overdue()); i++)
    // Lua documents lua_sethook as safe in a signal handler.
    if (threads[i]) lua_sethook(threads[i], interrupt, LUA_MASKCOUNT, 1);
}

// With a pulse the timer runs on between guarded calls, which spares a replay two system calls a step.
static void update_timer(void) {
  bool wanted = watched.allowed_ticks > 0 || watched.pulse;
  if (wanted == ticking) return;
  ticking = wanted;
  lilt_os_timer_set_rate(wanted ? TICKS_PER_SECOND : 0);
}

void lilt_watchdog_arm(lua_State *L, double seconds) {
  watched.ticks = 0;
  watched.allowed_seconds = seconds;
  watched.allowed_ticks = (int)(seconds * TICKS_PER_SECOND + 0.999);
  // The first tick of a timer that is running already may come at once.
  if (ticking && seconds > 0) watched.allowed_ticks++;
  watched.guarded = L;
  watched.running = L;
  update_timer();
}

void lilt_watchdog_disarm(void) {
  watched.allowed_ticks = 0;
  watched.guarded = NULL;
  watched.running = NULL;
  update_timer();
}

bool lilt_watchdog_armed(void) { return watched.guarded != NULL; }

void lilt_watchdog_pulse(lilt_pulse *pulse, void *user) {
  watched.pulse_user = user;
  watched.pulse = pulse;
  update_timer();
}

lilt_watchdog_context lilt_watchdog_suspend(void) {
  lilt_watchdog_context context = watched;
  watched = (lilt_watchdog_context){0};
  return context;
}

void lilt_watchdog_restore(lilt_watchdog_context context) {
  watched = context;
  update_timer();
}

// Calls upvalue 1, which runs the thread in upvalue 2, or else the one in the first argument.
static int run_thread(lua_State *L) {
  lua_State *thread = lua_tothread(L, lua_upvalueindex(2)), *former = watched.running;
  if (!thread) {
    luaL_checktype(L, 1, LUA_TTHREAD);
    thread = lua_tothread(L, 1);
  }
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_insert(L, 1);
  // A coroutine that only happens to be next gets the chance to reach its yield.
  if (overdue()) lua_sethook(thread, interrupt, LUA_MASKCOUNT, FRESH_THREAD_INSTRUCTIONS);
  watched.running = thread;
  int status = lua_pcall(L, lua_gettop(L) - 1, LUA_MULTRET, 0);
  watched.running = former;
  if (overdue()) lua_sethook(L, interrupt, LUA_MASKCOUNT, 1);
  return status == LUA_OK ? lua_gettop(L) : lua_error(L);
}

static int wrap(lua_State *L) {
  luaL_checktype(L, 1, LUA_TFUNCTION);
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_pushvalue(L, 1);
  lua_call(L, 1, 1);
  // What coroutine.wrap returns keeps its thread as its one upvalue.
  if (lua_getupvalue(L, -1, 1)) lua_pushcclosure(L, run_thread, 2);
  return 1;
}

static void replace(lua_State *L, const char *name, lua_CFunction wrapper) {
  lua_getfield(L, -1, name);
  lua_pushcclosure(L, wrapper, 1);
  lua_setfield(L, -2, name);
}

void lilt_watchdog_start(const char *own_folder) {
  own_prefix = own_folder;
  lilt_os_timer_call(on_tick);
}

void lilt_watchdog_install(lua_State *L) {
  lua_getglobal(L, "coroutine");
  replace(L, "resume", run_thread);
  replace(L, "close", run_thread);
  replace(L, "wrap", wrap);
  lua_pop(L, 1);
}
