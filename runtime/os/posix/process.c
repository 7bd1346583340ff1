#include "os/os.h"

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

static struct child_state {
  pid_t id;  // 0 if there is none; changed only while signals are held
  int input; // a socket, since unlike a pipe it can be written without risk of SIGPIPE
  FILE *log;
  char name[32];
} child;

// In a process group of its own, it is spared the terminal's Ctrl-C, and can be ended with its children.
static int spawn(char *const *arguments, int input) {
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  sigset_t none;
  sigemptyset(&none);
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(child.log), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(child.log), STDERR_FILENO);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  pid_t process;
  lilt_os_signals_hold();
  int cause = posix_spawnp(&process, arguments[0], &actions, &attributes, arguments, environ);
  if (cause == 0) child.id = process;
  lilt_os_signals_release();
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return cause;
}

static int connect_and_spawn(char *const *arguments) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) return errno;
  for (int i = 0; i < 2; i++) fcntl(ends[i], F_SETFD, FD_CLOEXEC);
  int cause = spawn(arguments, ends[1]);
  close(ends[1]);
  if (cause != 0) close(ends[0]);
  child.input = ends[0];
  return cause;
}

bool lilt_os_process_start(char *const *arguments, lilt_error *error) {
  if (child.id) return LILT_FAIL(error, "%s is running already", child.name);
  snprintf(child.name, sizeof child.name, "%s", arguments[0]);
  if (child.log) fclose(child.log);
  child.log = tmpfile();
  if (!child.log) return LILT_FAIL(error, "no temporary file for %s: %s", child.name, strerror(errno));
  fcntl(fileno(child.log), F_SETFD, FD_CLOEXEC);
  // A parent that ignores it would leave us no exit status to read.
  signal(SIGCHLD, SIG_DFL);
  int cause = connect_and_spawn(arguments);
  if (cause == ENOENT) return LILT_FAIL(error, "%s is not on PATH: install it", child.name);
  return cause == 0 || LILT_FAIL(error, "%s cannot start: %s", child.name, strerror(cause));
}

void lilt_os_process_kill(void) {
  if (!child.id) return;
  kill(-child.id, SIGKILL);
  while (waitpid(child.id, NULL, 0) < 0 && errno == EINTR) continue;
  close(child.input);
  child.id = 0;
}

static bool explain(const siginfo_t *end, lilt_error *error) {
  char said[200] = "\n", how[48] = "stopped before the last frame";
  rewind(child.log);
  size_t length = fread(said + 1, 1, sizeof said - 2, child.log) + 1;
  while (length > 0 && said[length - 1] == '\n') said[--length] = '\0';
  if (end->si_code != CLD_EXITED)
    snprintf(how, sizeof how, "was ended (%s)", strsignal(end->si_status));
  else if (end->si_status != 0)
    snprintf(how, sizeof how, "failed with status %d", end->si_status);
  return LILT_FAIL(error, "%s %s%s", child.name, how, said);
}

static bool conclude(bool fed, lilt_error *error) {
  if (!child.id) return LILT_FAIL(error, "no encoder is running");
  shutdown(child.input, SHUT_WR);
  // It is left unreaped, so that its number is still its own when its group is killed.
  siginfo_t end = {0};
  while (waitid(P_PID, child.id, &end, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  lilt_os_signals_hold();
  lilt_os_process_kill();
  lilt_os_signals_release();
  return (fed && end.si_code == CLD_EXITED && end.si_status == 0) || explain(&end, error);
}

bool lilt_os_process_feed(const void *bytes, size_t size, lilt_error *error) {
  size_t done = 0;
  while (child.id && done < size) {
    ssize_t sent = send(child.input, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) break;
    if (sent > 0) done += (size_t)sent;
  }
  return done == size || conclude(false, error);
}

bool lilt_os_process_ended(void) {
  siginfo_t end = {0};
  if (child.id) waitid(P_PID, child.id, &end, WEXITED | WNOWAIT | WNOHANG);
  return !child.id || end.si_pid != 0;
}

void lilt_os_process_interrupt(void) {
  if (child.id) kill(child.id, SIGTERM);
}

bool lilt_os_process_finish(lilt_error *error) { return conclude(true, error); }
