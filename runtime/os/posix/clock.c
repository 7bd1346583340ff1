#include "os/os.h"

#include <assert.h>
#include <signal.h>
#include <sys/time.h>
#include <time.h>

static void (*volatile ticker)(void);

double lilt_os_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec * 1e-9;
}

void lilt_os_sleep(double seconds) {
  time_t whole = (time_t)seconds;
  struct timespec span = {whole, (long)((seconds - whole) * 1e9)};
  nanosleep(&span, NULL);
}

static void on_alarm(int number) {
  (void)number;
  ticker();
}

void lilt_os_timer_call(void (*tick)(void)) {
  ticker = tick;
  struct sigaction action = {.sa_handler = on_alarm, .sa_flags = SA_RESTART};
  sigaction(SIGALRM, &action, NULL);
}

void lilt_os_timer_set_rate(int ticks_per_second) {
  assert(ticks_per_second == 0 || ticks_per_second >= 2);
  struct timeval period = {0, ticks_per_second > 0 ? 1000000 / ticks_per_second : 0};
  setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
}
