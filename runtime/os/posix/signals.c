#include "os/os.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU};

static void (*cleaner)(void);
static pthread_t main_thread;
static const char *farewell;
static sigset_t before_hold;

static sigset_t ending_set(void) {
  sigset_t set;
  sigemptyset(&set);
  for (size_t i = 0; i < LILT_COUNT(endings); i++) sigaddset(&set, endings[i]);
  return set;
}

static void on_ending(int number) {
  // A graphics driver's thread may get the signal, and only the main one knows when to hold it.
  if (!pthread_equal(pthread_self(), main_thread)) {
    pthread_kill(main_thread, number);
    return;
  }
  cleaner();
  ssize_t written = write(STDERR_FILENO, farewell, strlen(farewell));
  (void)written;
  // Dying of the signal, not exiting, is what stops a shell's loop too.
  signal(number, SIG_DFL);
  raise(number);
}

void lilt_os_signals_clean_up_with(void (*clean_up)(void)) {
  if (!cleaner) atexit(clean_up);
  cleaner = clean_up;
  main_thread = pthread_self();
  // A terminal's line holds the echo of ^C, and a progress bar.
  farewell = isatty(STDERR_FILENO) ? "\nlilt: interrupted\n" : "lilt: interrupted\n";
  struct sigaction action = {.sa_handler = on_ending, .sa_mask = ending_set()}, former;
  for (size_t i = 0; i < LILT_COUNT(endings); i++) {
    sigaction(endings[i], NULL, &former);
    bool under_nohup = endings[i] == SIGHUP && former.sa_handler == SIG_IGN;
    if (!under_nohup) sigaction(endings[i], &action, NULL);
  }
  signal(SIGXFSZ, SIG_IGN);
}

void lilt_os_signals_hold(void) {
  sigset_t set = ending_set();
  pthread_sigmask(SIG_BLOCK, &set, &before_hold);
}

void lilt_os_signals_release(void) { pthread_sigmask(SIG_SETMASK, &before_hold, NULL); }

void lilt_os_signals_catch_once(void (*handler)(int number)) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESETHAND};
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);
}
