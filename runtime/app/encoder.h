// One other program at a time, started with no shell, that is fed on its standard input.
#ifndef LILT_ENCODER_H
#define LILT_ENCODER_H

#include "core/base.h"

// `arguments` ends with NULL, and its first is looked up on PATH.
bool lilt_encoder_start(char *const *arguments, lilt_error *error);
// If either of these fails, the encoder is gone, and the error quotes the start of what it printed.
bool lilt_encoder_feed(const void *bytes, size_t size, lilt_error *error);
bool lilt_encoder_finish(lilt_error *error);
// Ends the encoder, if there is one, with all that it started. A signal handler may call it.
void lilt_encoder_kill(void);
// Whether lilt_encoder_finish would not have to wait.
bool lilt_encoder_ended(void);
// Asks it to end, so that it can clean up. lilt_encoder_finish must still follow.
void lilt_encoder_interrupt(void);

#endif
