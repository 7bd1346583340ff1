// How a world's animations reach Lua values.
//
// The core knows an animation by its index, and the world's tables hold by that index:
//   OWNERS       the one table that has all its fields, or else false
//   WEAK_OWNERS  the same for a step of a timeline
//   BUNDLES      if it needs one: the owner of each field by position, its callbacks by name, and whatever
//   else
//                must live as long
//   KEEPERS      what keeps that bundle alive while the animation is active
//   HANDLES      its handle, which is told how it ended
// The second, third and fifth are weak. A timeline's handle owns its bundle, and that those of its steps, so
// a timeline that has ended can be collected with all that it refers to.
#ifndef LILT_BINDINGS_WORLD_H
#define LILT_BINDINGS_WORLD_H

#include "api.h"
#include "core/motion.h"
#include "core/world/observe.h"

// The user values of a world, and those of a handle. NESTED has, for each owner, the tables that have been
// animated through it, with their keys; it is weak.
enum {
  OWNERS = 1,
  WEAK_OWNERS,
  BUNDLES,
  KEEPERS,
  HANDLES,
  KEYS,
  KEY_IDS,
  NESTED,
  OPTION_NAMES,
  WORLD_VALUES = OPTION_NAMES
};
enum { HANDLE_WORLD = 1, HANDLE_BUNDLE };

enum { OPTION_COUNT = 27, RECENT_KEYS = 16 };

typedef struct Call Call;

// The id of a key that was seen lately, by its address.
typedef struct RecentKey {
  const void *address;
  uint32_t id;
} RecentKey;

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
  RecentKey recent_keys[RECENT_KEYS];
  const char *option_names[OPTION_COUNT];
  bool has_routes;          // some animation has had nested fields to find again at its start
  lilt_motion *last_spring; // which the next animation may share
  Trace trace;
} World;

// A call into the core. Lua code that runs beneath it is protected, and its first error is raised at the end.
struct Call {
  lua_State *L;
  World *world;
  int world_index, error_index;
  bool failed;
  bool adopted; // the animation being made
  // What the fields of the animation being made hold, which spares reading them again. May be NULL.
  const double *found;
  uint32_t found_for;
  Call *outer;
};

typedef struct Handle {
  lilt_animation animation;
  lilt_playback ending; // once the world has dropped it
  bool has_ended;
  bool nested; // in another timeline, which then owns it
} Handle;

// The stack indices of what the world is to hold for an animation; 0 for none.
typedef struct Anchors {
  int owner, bundle, keeper, handle;
  bool is_step;
} Anchors;

extern const l_class l_world_class, l_group_class, l_animation_class, l_timeline_class;

// ---- anchors.c

// For the next animation that the world makes, whose index it returns. No script may run until that is made.
uint32_t l_anchor(lua_State *L, int world_index, Anchors anchors);
// Only overwrites, so it cannot raise. Nor can the next two.
void l_unanchor(lua_State *L, int world_index, uint32_t index);
// Each pushes one value, which is nil if there is none.
int l_push_anchor(lua_State *L, int world_index, int table, uint32_t index);
void l_push_owner(lua_State *L, int world_index, const lilt_access *access);

// ---- host.c

lilt_host l_host(World *world);
// Nothing may raise between these two.
void l_call_begin(lua_State *L, int world_index, Call *call);
// The same for a world that is checked already, with room on the stack.
void l_call_enter(lua_State *L, World *world, int world_index, Call *call);
void l_call_end(Call *call, bool ok, const lilt_error *error);
void l_notify(void *world, lilt_animation animation, lilt_event event);
// The callbacks' names, in the order of their lilt_event bits.
extern const char *const l_event_names[];

// ---- keys.c

// The number that stands for the key at `index`. Each use is given back by l_key_drop.
uint32_t l_key_intern(lua_State *L, World *world, int world_index, int index);
// Without a use. For a key that no field has, it is a number that none has either.
uint32_t l_key_find(lua_State *L, int world_index, int index);
void l_key_drop(lua_State *L, World *world, int world_index, uint32_t key);
void l_key_push(lua_State *L, int keys_index, uint32_t key);
// Small integers stand for themselves, beside this bit; other keys are in the world's KEYS.
enum { INTEGER_KEY = 1 << 30 };

// ---- request.c

// An animation in the making. Its arguments are at stack indices 1 to 4, with the options last.
typedef struct Request {
  lilt_options options;
  lilt_spring spring;
  lilt_motion *motion; // which the stack or the world keeps alive
  int world_index, timeline_index, bundle_index;
  World *world;
  const size_t *group_size; // NULL unless the target is a group
  lilt_spread spread;
  uint32_t given, own;      // a bit for each option, and for those that are no defaults
  int values[OPTION_COUNT]; // the stack index of each that is given
  uint32_t index;           // that the animation will have
  Handle *handle;
  Call call;
} Request;

// The callbacks come first, so that their bits are those of lilt_event.
enum {
  OPTION_CALLBACKS = 31,
  OPTION_DURATION = 1 << 5,
  OPTION_EASE = 1 << 6,
  OPTION_SPRING = 1 << 7,
  OPTION_TRANSITION = 1 << 8,
  OPTION_STAGGER = 1 << 9,
  OPTION_SPACE = 1 << 10,
  OPTION_ANGLE = 1 << 11,
  OPTION_AT = 1 << 12,
  OPTION_DELAY = 1 << 13,
  OPTION_LOOPS = 1 << 14,
  OPTION_YOYO = 1 << 15,
  OPTION_PAUSED = 1 << 16,
  OPTION_LOOP_DELAY = 1 << 17,
  OPTION_FROM = 1 << 18,
  OPTION_VELOCITY = 1 << 19,
  OPTION_ROUND = 1 << 20,
  OPTION_DEFAULTS = 1 << 21,
  OPTION_TIME_CONSTANT = 1 << 22,
  OPTION_SNAP = 1 << 23,
  OPTION_MIN = 1 << 24,
  OPTION_MAX = 1 << 25,
  OPTION_ORIENT = 1 << 26,
};

enum { TARGET = 2, GOAL = 3, OPTIONS = 4 };

enum {
  TAKES_MOTION = OPTION_DURATION | OPTION_EASE | OPTION_SPRING | OPTION_TRANSITION,
  TAKES_KINDS = OPTION_SPACE | OPTION_ANGLE | OPTION_ROUND,
  TAKES_LIMITS = OPTION_TIME_CONSTANT | OPTION_SNAP | OPTION_MIN | OPTION_MAX,
  TAKES_DEFAULTS = 1 << 30, // of its timeline
};

// Pushes what the world is to hold as its OPTION_NAMES.
void l_options_open(lua_State *L, World *world);
static inline int l_option(const Request *request, uint32_t option) {
  assert(request->given & option);
  return request->values[__builtin_ctz(option)];
}
// Index 1 is a world or a timeline. `takes` are the options that apply, beyond those of timing and events.
void l_request_read(lua_State *L, Request *request, uint32_t takes);
// Raises if the table at `index` is no set of defaults for steps.
void l_check_defaults(lua_State *L, int index);
bool l_is_option_name(lua_State *L, int index);
// A function, or a value with `__call`.
void l_expect_callable(lua_State *L, int index, const char *name);
// Makes the bundle if there is none yet, and returns its index.
int l_request_bundle(lua_State *L, Request *request);
// Nothing may raise from here until the request is finished.
// `owner_index` is the one owner of all fields, or 0.
void l_request_begin(lua_State *L, Request *request, const l_class *class, int owner_index);
// Returns what the script gets: the new handle, or for a step the timeline.
int l_request_finish(lua_State *L, Request *request, lilt_animation animation, const lilt_error *error);

// ---- stagger.c

// Reads a stagger that is a table, and returns its `positions`, if any. What it pushes must stay.
const lilt_buffer *l_spread(lua_State *L, int table, lilt_spread *spread);
void l_request_read_stagger(lua_State *L, Request *request);
// { x, y[, z] }, by name or in an array. Returns how many it has.
int l_point(lua_State *L, int index, const char *name, double point[3]);

// ---- The rest, by the names of their files

// The verbs that worlds and timelines share.
extern const luaL_Reg l_verbs[];
int l_world_cancel(lua_State *L);
int l_world_velocity(lua_State *L);
void l_open_group(lua_State *L);
void l_push_labels(lua_State *L, int timeline_index);
int l_world_play(lua_State *L);
int l_world_follow(lua_State *L);
// Starts a timer that calls the function at `callback_index` at its end.
int l_start_timer(lua_State *L, Request *request, int callback_index);
Handle *l_handle(lua_State *L, int index);
// Anchors a timeline strongly if it runs.
void l_timeline_anchor(lua_State *L, int index);
// A time in seconds, or a place in the timeline.
double l_timeline_time(lua_State *L, int timeline_index, int index, const char *name);
int l_world_trace(lua_State *L);
int l_world_timeline(lua_State *L);
void l_open_animation(lua_State *L);
void l_open_timeline(lua_State *L);
void l_open_spring_interpolator(lua_State *L);

#endif
