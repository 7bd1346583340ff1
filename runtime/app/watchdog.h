// Interrupts Lua code that runs too long. Until then it costs only a timer: the hook is set from the signal
// handler, as lua.c does for Ctrl-C.
#ifndef LILT_WATCHDOG_H
#define LILT_WATCHDOG_H

#include <lua.h>
#include <stdbool.h>

// Runs in the midst of guarded code. False interrupts that code, and all that is guarded after it.
typedef bool lilt_pulse(lua_State *L, void *user);

// What is being watched.
typedef struct lilt_watchdog_context {
  lua_State *guarded, *running;
  double allowed_seconds;
  int ticks, allowed_ticks;
  lilt_pulse *pulse;
  void *pulse_user;
  bool cancelled;
} lilt_watchdog_context;

// Code loaded from files under `own_folder`, which must outlive every state, is left to finish its cleaning
// up.
void lilt_watchdog_start(const char *own_folder);
// Wraps a state's coroutine library, to know which thread runs.
void lilt_watchdog_install(lua_State *L);
// Once `seconds` have passed, every instruction raises, until the watchdog is disarmed; so pcall cannot
// swallow the interruption. 0 never fires.
void lilt_watchdog_arm(lua_State *L, double seconds);
void lilt_watchdog_disarm(void);
bool lilt_watchdog_armed(void);
// Has `pulse` called some twenty times a second while the watchdog is armed, until the context is restored.
void lilt_watchdog_pulse(lilt_pulse *pulse, void *user);
// Sets aside what is being watched, so that another state can run. Its time stands still meanwhile.
lilt_watchdog_context lilt_watchdog_suspend(void);
void lilt_watchdog_restore(lilt_watchdog_context context);

#endif
