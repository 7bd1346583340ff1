// The window's events, in lilt's terms.
#ifndef LILT_INPUT_H
#define LILT_INPUT_H

#include <stdbool.h>

typedef enum lilt_input_type {
  LILT_INPUT_KEY,
  LILT_INPUT_KEY_UP,
  LILT_INPUT_TEXT,
  LILT_INPUT_DOWN,
  LILT_INPUT_UP,
  LILT_INPUT_MOVE,
  LILT_INPUT_WHEEL,
  LILT_INPUT_EXPOSE, // the window needs drawing again
  LILT_INPUT_CLOSE,
  LILT_INPUT_INTERRUPT, // SIGINT or SIGTERM
} lilt_input_type;

typedef struct lilt_input {
  lilt_input_type type;
  char text[32];      // a key's name in lower case, or what was typed
  const char *button; // the one that changed, or for a move, one that is held; may be NULL
  double x, y, dx, dy;
  double stamp; // when SDL got it, in seconds on CLOCK_MONOTONIC
  int clicks;
  bool repeated, shift, ctrl, alt, super;
} lilt_input;

// False when no event is waiting.
bool lilt_input_poll(lilt_input *input);
// Turns the first SIGINT or SIGTERM into an event. A second one ends the process as usual.
void lilt_input_catch_signals(void);

#endif
