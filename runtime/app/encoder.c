#include "encoder.h"

#include "signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static struct encoder_state {
  pid_t process; // 0 if there is none; changed only while signals are held
  int input;     // a socket, since unlike a pipe it can be written without risk of SIGPIPE
  FILE *log;
  char name[32];
} encoder;

// In a process group of its own, it is spared the terminal's Ctrl-C, and can be ended with its children.
static int spawn(char *const *arguments, int input) {
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  sigset_t none;
  sigemptyset(&none);
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(encoder.log), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(encoder.log), STDERR_FILENO);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  pid_t process;
  lilt_signals_hold();
  int cause = posix_spawnp(&process, arguments[0], &actions, &attributes, arguments, environ);
  if (cause == 0) encoder.process = process;
  lilt_signals_release();
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return cause;
}

static int connect_and_spawn(char *const *arguments) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) return errno;
  int cause = spawn(arguments, ends[1]);
  close(ends[1]);
  if (cause != 0) close(ends[0]);
  encoder.input = ends[0];
  return cause;
}

bool lilt_encoder_start(char *const *arguments, lilt_error *error) {
  if (encoder.process) return LILT_FAIL(error, "%s is running already", encoder.name);
  snprintf(encoder.name, sizeof encoder.name, "%s", arguments[0]);
  if (encoder.log) fclose(encoder.log);
  encoder.log = tmpfile();
  if (!encoder.log) return LILT_FAIL(error, "no temporary file for %s: %s", encoder.name, strerror(errno));
  fcntl(fileno(encoder.log), F_SETFD, FD_CLOEXEC);
  // A parent that ignores it would leave us no exit status to read.
  signal(SIGCHLD, SIG_DFL);
  int cause = connect_and_spawn(arguments);
  if (cause == ENOENT) return LILT_FAIL(error, "%s is not on PATH: install it", encoder.name);
  return cause == 0 || LILT_FAIL(error, "%s cannot start: %s", encoder.name, strerror(cause));
}

void lilt_encoder_kill(void) {
  if (!encoder.process) return;
  kill(-encoder.process, SIGKILL);
  while (waitpid(encoder.process, NULL, 0) < 0 && errno == EINTR) continue;
  close(encoder.input);
  encoder.process = 0;
}

static bool explain(const siginfo_t *end, lilt_error *error) {
  char said[200] = "\n", how[48] = "stopped before the last frame";
  rewind(encoder.log);
  size_t length = fread(said + 1, 1, sizeof said - 2, encoder.log) + 1;
  while (length > 0 && said[length - 1] == '\n') said[--length] = '\0';
  if (end->si_code != CLD_EXITED)
    snprintf(how, sizeof how, "was ended (%s)", strsignal(end->si_status));
  else if (end->si_status != 0)
    snprintf(how, sizeof how, "failed with status %d", end->si_status);
  return LILT_FAIL(error, "%s %s%s", encoder.name, how, said);
}

static bool conclude(bool fed, lilt_error *error) {
  if (!encoder.process) return LILT_FAIL(error, "no encoder is running");
  shutdown(encoder.input, SHUT_WR);
  // It is left unreaped, so that its number is still its own when its group is killed.
  siginfo_t end = {0};
  while (waitid(P_PID, encoder.process, &end, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  lilt_signals_hold();
  lilt_encoder_kill();
  lilt_signals_release();
  return (fed && end.si_code == CLD_EXITED && end.si_status == 0) || explain(&end, error);
}

bool lilt_encoder_feed(const void *bytes, size_t size, lilt_error *error) {
  size_t done = 0;
  while (encoder.process && done < size) {
    ssize_t sent = send(encoder.input, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) break;
    if (sent > 0) done += (size_t)sent;
  }
  return done == size || conclude(false, error);
}

bool lilt_encoder_ended(void) {
  siginfo_t end = {0};
  if (encoder.process) waitid(P_PID, encoder.process, &end, WEXITED | WNOWAIT | WNOHANG);
  return !encoder.process || end.si_pid != 0;
}

void lilt_encoder_interrupt(void) {
  if (encoder.process) kill(encoder.process, SIGTERM);
}

bool lilt_encoder_finish(lilt_error *error) { return conclude(true, error); }
