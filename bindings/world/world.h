// How a world's animations reach Lua values.
//
// The core knows an animation by its index. At that index the world's table of anchors holds the target
// itself, if that is all there is to keep alive, or else a userdata whose second user value is a bundle: the
// owner of each field by position (or of all at 0), the callbacks by name, and whatever else must live as
// long. The steps of a timeline, and a timeline that has ended, are anchored weakly: the timeline's handle
// owns them.
#ifndef LILT_BINDINGS_WORLD_H
#define LILT_BINDINGS_WORLD_H

#include "api.h"
#include "core/world/observe.h"

// The user values of a world, and those of a handle.
enum { ANCHORS = 1, WEAK_ANCHORS, KEYS, KEY_IDS, WORLD_VALUES = KEY_IDS };
enum { HANDLE_WORLD = 1, HANDLE_BUNDLE, HANDLE_VALUES = HANDLE_BUNDLE };

typedef struct Call Call;

typedef struct Trace {
  lilt_observation *entries;
  size_t count, capacity;
} Trace;

typedef struct World {
  lilt_world *core;
  Call *call;
  uint32_t *key_uses; // by id; for a free id, the next free one
  size_t key_count, key_capacity;
  uint32_t free_key;
  Trace trace;
} World;

// A call into the core. Lua code that runs beneath it is protected, and its first error is raised at the end.
struct Call {
  lua_State *L;
  World *world;
  int world_index, error_index;
  int anchor_index; // of the animation being made
  bool weak, failed;
  Call *outer;
};

typedef struct Handle {
  lilt_animation animation;
  bool nested; // in another timeline, which then owns it
} Handle;

extern const l_class l_world_class, l_animation_class, l_timeline_class;

// ---- host.c

lilt_host l_host(World *world);
// Nothing may raise between these two.
void l_call_begin(lua_State *L, int world_index, Call *call);
void l_call_end(Call *call, bool ok, const lilt_error *error);
void l_notify(void *world, lilt_animation animation, lilt_event event);
// The callbacks' names, in the order of their lilt_event bits.
extern const char *const l_event_names[];

// ---- keys.c

// The number that stands for the key at `index`. Each use is given back by l_key_drop.
uint32_t l_key_intern(lua_State *L, int world_index, int index);
void l_key_drop(lua_State *L, int world_index, uint32_t key);
// Small integers stand for themselves, beside this bit; other keys are in the world's KEYS.
enum { INTEGER_KEY = 1 << 30 };

// ---- request.c

// An animation in the making. Its arguments are at stack indices 1 to 4, with the options last.
typedef struct Request {
  lilt_options options;
  lilt_spring spring;
  struct lilt_named_spring *named_spring; // if the spring was given by name
  int world_index, timeline_index, bundle_index;
  bool paused;
  Handle *handle;
  Call call;
} Request;

enum { TAKES_MOTION = 1, TAKES_STAGGER = 2, TAKES_BLENDING = 4, TAKES_TRANSITION = 8 };

// Index 1 is a world or a timeline. `takes` says which groups of options apply.
void l_request_read(lua_State *L, Request *request, unsigned takes);
// A function, or a value with `__call`.
void l_expect_callable(lua_State *L, int index, const char *name);
// Makes the bundle if there is none yet, and returns its index.
int l_request_bundle(lua_State *L, Request *request);
// Nothing may raise from here until the request is finished.
// `owner_index` is the one owner of all fields, or 0.
void l_request_begin(lua_State *L, Request *request, const l_class *class, int owner_index);
// Returns what the script gets: the new handle, or for a step the timeline.
int l_request_finish(lua_State *L, Request *request, lilt_animation animation, const lilt_error *error);

// ---- goals.c, play.c, animation.c, timeline.c, trace.c and spring_interpolator.c

int l_world_to(lua_State *L);
int l_world_play(lua_State *L);
// Starts a timer that calls the function at `callback_index` at its end.
int l_start_timer(lua_State *L, Request *request, int callback_index);
Handle *l_handle(lua_State *L, int index);
// Anchors a timeline strongly if it runs.
void l_timeline_anchor(lua_State *L, int index);
// A time in seconds, or a label of the timeline.
double l_timeline_time(lua_State *L, int timeline_index, int index, const char *name);
int l_world_trace(lua_State *L);
int l_world_timeline(lua_State *L);
void l_open_animation(lua_State *L);
void l_open_timeline(lua_State *L);
void l_open_spring_interpolator(lua_State *L);

#endif
