#include "input.h"

#include "os/os.h"
#include "window.h"

#include <SDL.h>
#include <signal.h>

static volatile sig_atomic_t interrupted;
// As of the event in hand; SDL's own state runs ahead to the end of its queue.
static Uint16 modifiers;
static SDL_Point pointer;
static bool unfocused;
// Masks of buttons: those that the script knows to be down, and those whose release it is yet to be told.
static Uint32 held, owed;

static void on_signal(int number) { interrupted = number; }

void lilt_input_catch_signals(void) { lilt_os_signals_catch_once(on_signal); }

static void name_key(char *name, size_t size, SDL_Keycode key) {
  bool enter = key == SDLK_RETURN || key == SDLK_KP_ENTER;
  SDL_strlcpy(name, enter ? "enter" : SDL_GetKeyName(key), size);
  for (char *c = name; *c; c++) {
    if (*c >= 'A' && *c <= 'Z') *c += 'a' - 'A';
    if (*c == ' ') *c = '_';
  }
}

// A layout without Latin letters would have no Ctrl+Z, so there a shortcut goes by the key's position.
static SDL_Keycode key_of(const SDL_Keysym *key) {
  enum { END_OF_LATIN = 0x250 };
  bool is_letter = key->scancode >= SDL_SCANCODE_A && key->scancode <= SDL_SCANCODE_Z;
  bool is_shortcut = is_letter && key->mod & (KMOD_CTRL | KMOD_GUI);
  SDL_Keycode sample = SDL_GetKeyFromScancode(SDL_SCANCODE_S);
  bool is_latin = sample > 0 && sample < END_OF_LATIN;
  return is_shortcut && !is_latin ? SDLK_a + (SDL_Keycode)(key->scancode - SDL_SCANCODE_A) : key->sym;
}

static const char *name_button(Uint32 mask) {
  if (mask & SDL_BUTTON_LMASK) return "left";
  if (mask & SDL_BUTTON_RMASK) return "right";
  if (mask & SDL_BUTTON_MMASK) return "middle";
  if (mask & SDL_BUTTON_X1MASK) return "back";
  return mask & SDL_BUTTON_X2MASK ? "forward" : NULL;
}

// SDL gives up the pointer along with the focus, and then misses a release outside the window. Since it takes
// that button for held, it also drops the next press.
static bool translate_button(const SDL_MouseButtonEvent *event, lilt_input *input) {
  if (event->button > SDL_BUTTON_X2) return false;
  Uint32 mask = SDL_BUTTON(event->button);
  bool lacks_press = event->type == SDL_MOUSEBUTTONUP && !(held & mask);
  if (lacks_press && unfocused) return false;
  if (lacks_press) owed |= mask;
  bool down = event->type == SDL_MOUSEBUTTONDOWN || lacks_press;
  held = down ? held | mask : held & ~mask;
  *input = (lilt_input){
      .type = down ? LILT_INPUT_DOWN : LILT_INPUT_UP, .button = name_button(mask), .clicks = event->clicks};
  pointer = (SDL_Point){event->x, event->y};
  return true;
}

static bool next_event(SDL_Event *event) {
  for (Uint8 button = SDL_BUTTON_LEFT; button <= SDL_BUTTON_X2; button++) {
    if (!(owed & SDL_BUTTON(button))) continue;
    owed &= ~SDL_BUTTON(button);
    event->button = (SDL_MouseButtonEvent){.type = SDL_MOUSEBUTTONUP,
                                           .timestamp = SDL_GetTicks(),
                                           .button = button,
                                           .clicks = 1,
                                           .x = pointer.x,
                                           .y = pointer.y};
    return true;
  }
  return SDL_PollEvent(event);
}

static bool translate(const SDL_Event *event, lilt_input *input) {
  switch (event->type) {
  case SDL_KEYDOWN:
  case SDL_KEYUP:
    *input = (lilt_input){.type = event->type == SDL_KEYDOWN ? LILT_INPUT_KEY : LILT_INPUT_KEY_UP,
                          .repeated = event->key.repeat != 0};
    name_key(input->text, sizeof input->text, key_of(&event->key.keysym));
    modifiers = event->key.keysym.mod;
    return input->text[0] != '\0';
  case SDL_TEXTINPUT:
    *input = (lilt_input){.type = LILT_INPUT_TEXT};
    SDL_strlcpy(input->text, event->text.text, sizeof input->text);
    return true;
  case SDL_MOUSEBUTTONDOWN:
  case SDL_MOUSEBUTTONUP: return translate_button(&event->button, input);
  case SDL_MOUSEMOTION:
    *input = (lilt_input){.type = LILT_INPUT_MOVE,
                          .button = name_button(held),
                          .dx = event->motion.xrel / lilt_window_scale(),
                          .dy = event->motion.yrel / lilt_window_scale()};
    pointer = (SDL_Point){event->motion.x, event->motion.y};
    return true;
  case SDL_MOUSEWHEEL:
    // A flipped `direction` is the user's choice of natural scrolling, and is left so.
    *input =
        (lilt_input){.type = LILT_INPUT_WHEEL, .dx = event->wheel.preciseX, .dy = -event->wheel.preciseY};
    return true;
  case SDL_WINDOWEVENT:
    if (event->window.event == SDL_WINDOWEVENT_FOCUS_GAINED) unfocused = false;
    if (event->window.event == SDL_WINDOWEVENT_FOCUS_LOST) {
      unfocused = true;
      owed = held;
    }
    *input = (lilt_input){.type = LILT_INPUT_EXPOSE};
    return true;
  case SDL_QUIT: *input = (lilt_input){.type = LILT_INPUT_CLOSE}; return true;
  default: return false;
  }
}

// By its age, since SDL's milliseconds wrap, and may drift from this clock. Equal ticks give equal stamps.
static double stamp_of(Uint32 ticks) {
  static Uint32 last_ticks;
  static double stamp;
  if (ticks == last_ticks && stamp > 0) return stamp;
  double then = lilt_os_now() - (Uint32)(SDL_GetTicks() - ticks) * 1e-3;
  last_ticks = ticks;
  if (then > stamp) stamp = then;
  return stamp;
}

bool lilt_input_poll(lilt_input *input) {
  if (interrupted) {
    interrupted = 0;
    *input = (lilt_input){.type = LILT_INPUT_INTERRUPT};
    return true;
  }
  SDL_Event event;
  while (SDL_WasInit(SDL_INIT_VIDEO) && next_event(&event)) {
    if (!translate(&event, input)) continue;
    input->stamp = stamp_of(event.common.timestamp);
    input->x = pointer.x / lilt_window_scale();
    input->y = pointer.y / lilt_window_scale();
    input->shift = modifiers & KMOD_SHIFT;
    input->ctrl = modifiers & KMOD_CTRL;
    input->alt = modifiers & KMOD_ALT;
    input->super = modifiers & KMOD_GUI;
    return true;
  }
  return false;
}
