// All that differs by system. posix/ has one file for each job; a file of the same name in the folder of the
// Makefile's SYSTEM takes its place. liblilt uses only the threads, which are all that windows/ has.
//
// A call that fails and takes no lilt_error leaves the cause in errno.
#ifndef LILT_OS_H
#define LILT_OS_H

#include "core/base.h"

#include <stdio.h>

// threads.c

enum { LILT_OS_MOST_THREADS = 8 };

// At least 1.
int lilt_os_processor_count(void);
// Calls `work` on up to `count` threads at once, the caller's among them, and returns when all have. If the
// system refuses a thread, there are fewer calls.
void lilt_os_run_on_threads(void (*work)(void *shared), void *shared, int count);

// files.c

enum { LILT_OS_PATH_BYTES = 4096 };

typedef struct lilt_os_file_status {
  bool is_regular, is_folder;
  uint64_t size;
  uint64_t device, inode; // together, the same by whatever path the file is reached
  uint64_t stamp;         // changes whenever the path leads to another file, or that file is changed
} lilt_os_file_status;

// Follows links. All of `status` is zero after a failure.
bool lilt_os_examine(const char *path, lilt_os_file_status *status);
bool lilt_os_is_link(const char *path);
bool lilt_os_is_readable(const char *path);
// The absolute path, with no link in it.
bool lilt_os_real_path(const char *path, char real[LILT_OS_PATH_BYTES]);
// Also true if something of that name is there already.
bool lilt_os_make_folder(const char *path);
// A file to read, or -1. It never waits, and no child inherits the file.
int lilt_os_open(const char *path);
// `count` becomes the number of bytes read, which is smaller only at the file's end.
bool lilt_os_read_at(int file, uint64_t offset, void *out, size_t *count);
void lilt_os_close(int file);

// executable.c

// The program's real path, or NULL. `invoked_as` is main's first argument; call this before any change of
// the current folder.
const char *lilt_os_find_executable(const char *invoked_as);
// The real path of the shared library or program that this code is linked into.
bool lilt_os_own_file(char path[LILT_OS_PATH_BYTES]);

// plugin.c

// Its symbols stay its own.
void *lilt_os_plugin_open(const char *path, lilt_error *error);
const void *lilt_os_plugin_symbol(void *plugin, const char *name);
void lilt_os_plugin_close(void *plugin);

// temp_file.c: files that are written beside their places, and then all put in place or all removed.

// Makes an empty file that is to become `name`, and gives its absolute path, valid until it is kept or
// discarded. A symbolic link is written through. A `scratch` file is never put in place.
const char *lilt_os_temp_file_new(const char *name, bool scratch, lilt_error *error);
// Either way, no temporary file is left.
bool lilt_os_temp_files_keep(lilt_error *error);
void lilt_os_temp_files_discard(void);
// Removes the files and frees nothing, so that a signal handler may call it.
void lilt_os_temp_files_unlink(void);
// Explains why `name` cannot be written, and is false.
bool lilt_os_temp_file_refuse(const char *name, const char *cause, lilt_error *error);

// watcher.c: tells what happens to the files in some folders. Watching the folder, not the file, sees editors
// that save by renaming.

typedef enum lilt_os_change {
  LILT_OS_OPENED,   // to read or to write
  LILT_OS_MODIFIED, // its contents, or only its modification time
  LILT_OS_CLOSED,   // by a reader
  LILT_OS_SAVED,    // closed by a writer, or renamed into place
} lilt_os_change;

// Returns the watch, which is the same for the same folder; or -1, and the caller must poll its files'
// stamps.
int lilt_os_watcher_add(const char *folder);
// A watch follows its folder wherever that is moved, until it is removed.
void lilt_os_watcher_remove(int watch);
// The name, without its folder, of the next file with news; "" if anything may have changed; NULL if there is
// no news. Valid until the next call.
const char *lilt_os_watcher_next(lilt_os_change *change);

// process.c: one other program at a time, started with no shell, that is fed on its standard input.

// `arguments` ends with NULL, and its first is looked up on PATH.
bool lilt_os_process_start(char *const *arguments, lilt_error *error);
// If either of these fails, the process is gone, and the error quotes the start of what it printed.
bool lilt_os_process_feed(const void *bytes, size_t size, lilt_error *error);
bool lilt_os_process_finish(lilt_error *error);
// Ends the process, if there is one, with all that it started. A signal handler may call it.
void lilt_os_process_kill(void);
// Whether lilt_os_process_finish would not have to wait.
bool lilt_os_process_ended(void);
// Asks it to end, so that it can clean up. lilt_os_process_finish must still follow.
void lilt_os_process_interrupt(void);

// signals.c: the signals that end a process from outside, such as Ctrl-C's.

// From now on `clean_up`, which must be safe in a signal handler, runs before any of them ends the process,
// and at exit. A write past the limit on a file's size fails as on a full disk.
void lilt_os_signals_clean_up_with(void (*clean_up)(void));
// They wait between these two calls, which do not nest.
void lilt_os_signals_hold(void);
void lilt_os_signals_release(void);
// The first Ctrl-C, and the first request to end, call `handler` with the signal's number and end nothing.
void lilt_os_signals_catch_once(void (*handler)(int number));

// clock.c

// Seconds from some fixed moment. They never go back.
double lilt_os_now(void);
// A signal cuts it short.
void lilt_os_sleep(double seconds);
// `tick` runs as a signal handler does, in the midst of other code.
void lilt_os_timer_call(void (*tick)(void));
// Starts the timer afresh, at 2 or more ticks a second; 0 stops it.
void lilt_os_timer_set_rate(int ticks_per_second);

// streams.c

bool lilt_os_stderr_is_terminal(void);
// Returns the only stream that still leads to standard output, or NULL. Whatever else is printed, by C
// modules and children too, goes to standard error from now on. A write to a closed pipe fails, and ends
// nothing.
FILE *lilt_os_take_stdout(void);

// fonts.c

// Looks for one of the default fonts, by its file's name, where the system's packages put them.
bool lilt_os_find_font(const char *name, char path[LILT_OS_PATH_BYTES]);

#endif
