// liblilt: easing, springs, transitions, tracks, paths and the world that plays them.
//
// Units are seconds and radians; indices start at 0. A function that can fail takes a lilt_error last,
// returns NULL or false, and changes nothing.
//
// Who owns what, where a comment does not say otherwise:
// - Objects are reference counted. A function that returns one gives the caller a reference, which `release`
//   drops; that accepts NULL. Whatever needs an object later takes its own, so an argument may be released as
//   soon as the call returns. A world has one owner, who frees it.
// - Structs, arrays and text that are passed in are read during the call, and what is needed is copied.
// - Fields, and every `user` and `context`, stay the caller's, and must outlive what uses them.
// - A returned pointer to const is the library's, and is never freed by the caller.
// - An object, with all that it refers to, belongs to one thread at a time. The `lilt_set_` functions hold
//   for the whole process: call them while no other thread is in the library.
#ifndef LILT_H
#define LILT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define LILT_VERSION "0.1.0"

// Marks what a shared library exports. On Windows, define LILT_BUILD_DLL to build one; using it needs
// nothing.
#if defined(_WIN32) && defined(LILT_BUILD_DLL)
#define LILT_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define LILT_API __attribute__((visibility("default")))
#else
#define LILT_API
#endif

// ---- Errors and memory ------------------------------------------------------------------------------------

// A sentence that names the cause. Pass NULL where the cause is of no interest.
typedef struct lilt_error {
  char message[256];
} lilt_error;

// Works like realloc, and frees when `size` is 0.
typedef void *lilt_allocator(void *block, size_t size);

// Routes all of the library's memory through `allocator`, or through realloc again if it is NULL. A block is
// freed by the allocator of that moment, so set it before anything is made.
LILT_API void lilt_set_allocator(lilt_allocator *allocator);

// The instruction set of the buffer kernels: "scalar", "baseline" or "avx2". It is the best that the
// processor has, unless the environment variable LILT_SIMD names another.
LILT_API const char *lilt_simd(void);
LILT_API bool lilt_set_simd(const char *name, lilt_error *error);
// How many threads may share the work on a buffer of millions: one for each processor, up to 8, unless the
// environment variable LILT_THREADS gives another number. Results do not depend on it.
LILT_API int lilt_threads(void);
LILT_API bool lilt_set_threads(int count, lilt_error *error);

// One part of a loop. It does not allocate, wait, or call back.
typedef void lilt_task(void *data, size_t index);
// Calls `task(data, index)` once for each index below `count`, on any threads and in any order, and returns
// when all have returned. It is called on the thread that called the library, and must not call that itself.
typedef void lilt_job_system(void *context, lilt_task *task, void *data, size_t count);
// Gives the work that threads would share to `system`, and starts no threads. NULL brings those back.
LILT_API void lilt_set_job_system(lilt_job_system *system, void *context);

// ---- Buffers ----------------------------------------------------------------------------------------------

enum { LILT_MAX_WIDTH = 4, LILT_MAX_ELEMENTS = 1 << 26 };

// `count` elements of `width` floats, all zero at first. Storage is planar: every x, then every y, and so on.
typedef struct lilt_buffer lilt_buffer;

// The caller's floats: component c of element i is data[c * stride + i]. They need no special alignment or
// padding, and nothing before, between or after the planes is read or written.
typedef struct lilt_buffer_def {
  float *data;
  size_t count;
  int width;
  size_t stride; // at least `count`; ignored for a width of 1

  // Once made, a buffer calls any `free_context` when its last reference goes, which may be an animation's.
  // The floats must stay where they are until then. It must not call into a world.
  void *context;
  void (*free_context)(void *context);
} lilt_buffer_def;

LILT_API lilt_buffer *lilt_buffer_new(size_t count, int width, lilt_error *error);
// A buffer over the caller's floats, with the values that they have. To a world, two buffers over the same
// floats are unrelated.
LILT_API lilt_buffer *lilt_buffer_wrap(const lilt_buffer_def *def, lilt_error *error);
// A copy has memory of its own.
LILT_API lilt_buffer *lilt_buffer_copy(const lilt_buffer *buffer, lilt_error *error);
LILT_API lilt_buffer *lilt_buffer_retain(lilt_buffer *buffer);
LILT_API void lilt_buffer_release(lilt_buffer *buffer);
LILT_API size_t lilt_buffer_count(const lilt_buffer *buffer);
LILT_API int lilt_buffer_width(const lilt_buffer *buffer);
// One component of every element. The address holds for the buffer's life.
LILT_API float *lilt_buffer_plane(const lilt_buffer *buffer, int component);

// ---- Colours ----------------------------------------------------------------------------------------------

typedef enum lilt_space { LILT_SRGB, LILT_OKLAB, LILT_LAB, LILT_HSV, LILT_XYZ } lilt_space;

// Reads CSS colour text as sRGB, clipped to 0..1: "#rgb[a]", "#rrggbb[aa]", a name, rgb(), hsl() or oklch().
// Returns 4 if the text has an alpha, 3 if not (alpha is then 1), or 0 for any other text.
LILT_API int lilt_color_parse(const char *text, double rgba[4]);
// Blends two sRGB colours in a space, with D65 white and hue the short way. The result is clipped to 0..1.
LILT_API void lilt_color_mix(lilt_space space, const double from[3], const double to[3], double amount,
                             double out[3]);

// ---- Springs ----------------------------------------------------------------------------------------------

// A damped spring, solved in closed form. Make one with a constructor below, and copy it freely. One that
// no constructor could have made, such as a zeroed or negatively damped one, is refused wherever it is used;
// functions that cannot fail give NaN.
typedef struct lilt_spring {
  double frequency; // undamped, in radians per second
  double ratio;     // of damping: 1 is critical
  bool clamp;       // stops on reaching the goal; may be set after construction
} lilt_spring;

typedef struct lilt_spring_state {
  double value, velocity;
} lilt_spring_state;

LILT_API bool lilt_spring_physical(lilt_spring *spring, double stiffness, double damping, double mass,
                                   lilt_error *error);
// `duration` is the undamped period; `bounce` lies above -1 and up to 1, where 0 is critical damping.
LILT_API bool lilt_spring_perceptual(lilt_spring *spring, double duration, double bounce, lilt_error *error);
// Origami's values, and Rebound's and Pop's.
LILT_API bool lilt_spring_origami(lilt_spring *spring, double tension, double friction, lilt_error *error);
LILT_API bool lilt_spring_bouncy(lilt_spring *spring, double bounciness, double speed, lilt_error *error);

LILT_API lilt_spring_state lilt_spring_at(const lilt_spring *spring, double time, double from, double to,
                                          double velocity);
// The time after which the spring stays within 0.1% of its travel from the goal; infinite if it is undamped.
LILT_API double lilt_spring_duration(const lilt_spring *spring, double from, double to, double velocity);

// ---- Easing -----------------------------------------------------------------------------------------------

// Maps time in 0..1 to progress.
typedef struct lilt_ease lilt_ease;

typedef enum lilt_jump { LILT_JUMP_END, LILT_JUMP_START, LILT_JUMP_NONE, LILT_JUMP_BOTH } lilt_jump;

// Stores the value at `t` and returns true, or returns false to give up.
typedef bool lilt_sampler(void *context, double t, double *value);

// The built-in names, such as "quad_out", one by one; NULL past the last.
LILT_API const char *lilt_ease_name(size_t index);
// `text` is a built-in name or a CSS easing function.
LILT_API lilt_ease *lilt_ease_new(const char *text, lilt_error *error);
LILT_API lilt_ease *lilt_ease_hermite(double c1, double c2, lilt_error *error);
LILT_API lilt_ease *lilt_ease_bezier(double x1, double y1, double x2, double y2, lilt_error *error);
LILT_API lilt_ease *lilt_ease_steps(double count, lilt_jump jump, lilt_error *error);
// These two are the `_out` forms; reverse or mirror them for the others.
LILT_API lilt_ease *lilt_ease_back(double overshoot, lilt_error *error);
LILT_API lilt_ease *lilt_ease_elastic(double amplitude, double period, lilt_error *error);
// A spring's way from 0 to 1, with its time to rest scaled to 1.
LILT_API lilt_ease *lilt_ease_spring(const lilt_spring *spring, lilt_error *error);
// A table within 1e-4 of `sampler`, in value or else in time. The sampler is not called afterwards.
LILT_API lilt_ease *lilt_ease_sample(lilt_sampler *sampler, void *context, lilt_error *error);
// 1 - e(1 - t).
LILT_API lilt_ease *lilt_ease_reverse(lilt_ease *ease, lilt_error *error);
// The easing in the first half and its reverse in the second, which makes `_in_out` from `_in`.
LILT_API lilt_ease *lilt_ease_mirror(lilt_ease *ease, lilt_error *error);
// The same curve, but cut off from later swaps of the original.
LILT_API lilt_ease *lilt_ease_copy(const lilt_ease *ease, lilt_error *error);
LILT_API lilt_ease *lilt_ease_retain(lilt_ease *ease);
LILT_API void lilt_ease_release(lilt_ease *ease);

// `t` is clamped to 0..1.
LILT_API double lilt_ease_at(const lilt_ease *ease, double t);
// Redefinition: exchanges the two curves, and whatever uses either follows without a jump. Neither may be
// built on the other, which holds if one is a fresh copy.
LILT_API void lilt_ease_swap(lilt_ease *a, lilt_ease *b);
// The exact CSS form where there is one, else a linear() within `tolerance`. Free it with lilt_text_free.
LILT_API char *lilt_ease_to_css(const lilt_ease *ease, double tolerance, lilt_error *error);
LILT_API void lilt_text_free(char *text);

// ---- Staggers ---------------------------------------------------------------------------------------------

typedef enum lilt_origin {
  LILT_FROM_START,
  LILT_FROM_CENTER,
  LILT_FROM_END,
  LILT_FROM_EDGES, // the reverse of the centre
  LILT_FROM_RANDOM,
  LILT_FROM_INDEX,
  LILT_FROM_POINT, // by the members' positions, and not by cells
} lilt_origin;

typedef enum lilt_axis { LILT_AXIS_ALL, LILT_AXIS_X, LILT_AXIS_Y } lilt_axis;

// Delays by distance from an origin, in cells of a grid. The nearest member starts at 0, but from a point
// with `each` it waits for its distance too. Zero is no stagger.
typedef struct lilt_spread {
  double each;   // seconds for each cell, or each unit of distance,
  double amount; // or else the last member's delay
  lilt_origin from;
  size_t index;
  double point[3];
  int point_width;      // how many of those count
  uint64_t seed;        // for a random order
  size_t columns, rows; // 0 columns is one row, and 0 rows as many as it takes
  lilt_axis axis;
  lilt_ease *ease; // reshapes the spread; may be NULL
} lilt_spread;

// Fills in `count` delays. `positions` is needed only from a point.
LILT_API bool lilt_spread_delays(const lilt_spread *spread, size_t count, const lilt_buffer *positions,
                                 double *delays, lilt_error *error);

// ---- Transitions ------------------------------------------------------------------------------------------

enum { LILT_MAX_PHASES = 4096 };

typedef enum lilt_sidechains {
  LILT_SIDECHAINS_FOLLOW,
  LILT_SIDECHAINS_HIDDEN,
  LILT_SIDECHAINS_COLLAPSE,
  LILT_SIDECHAINS_EXPAND,
} lilt_sidechains;

// Progress goes from `from` to `to` in `duration` seconds.
typedef struct lilt_phase {
  double duration, from, to;
  lilt_ease *ease;
  lilt_sidechains sidechains;
} lilt_phase;

typedef struct lilt_transition_def {
  const lilt_phase *phases;
  size_t phase_count;
  double stagger; // seconds between elements
  bool allows_size_change, suppress_initial_sidechains;
  const lilt_spread *spread; // in place of `stagger`, for groups and buffers; may be NULL
} lilt_transition_def;

// Phases that map time to progress.
typedef struct lilt_transition lilt_transition;

LILT_API lilt_transition *lilt_transition_new(const lilt_transition_def *def, lilt_error *error);
LILT_API lilt_transition *lilt_transition_retain(lilt_transition *transition);
LILT_API void lilt_transition_release(lilt_transition *transition);
// Valid until the transition is swapped or freed.
LILT_API const lilt_transition_def *lilt_transition_describe(const lilt_transition *transition);
// The progress of an element, and through `phase`, unless that is NULL, the phase that it is in.
LILT_API double lilt_transition_at(const lilt_transition *transition, double seconds, size_t element,
                                   const lilt_phase **phase);
// The time that `count` elements take, stagger included.
LILT_API double lilt_transition_duration(const lilt_transition *transition, size_t count);
// Redefinition, as lilt_ease_swap.
LILT_API void lilt_transition_swap(lilt_transition *a, lilt_transition *b);

// ---- Tracks -----------------------------------------------------------------------------------------------

enum { LILT_MAX_KEYS = 1 << 24, LILT_MAX_TRACK_WIDTH = 1 << 16, LILT_MAX_DEGREE = 5 };

typedef enum lilt_interpolator {
  LILT_LINEAR,
  LILT_STEP,
  LILT_CATMULL_ROM,
  LILT_SLERP,
  LILT_NLERP,
  LILT_ARC,     // direction by angle, length linearly
  LILT_HERMITE, // glTF's cubic spline
  LILT_BEZIER,
  LILT_SPLINE, // the interpolating B-spline, by chord length
  LILT_COLOR,
  LILT_CUSTOM,
} lilt_interpolator;

// Stores a track's numbers at a time between its first key and its last.
typedef bool lilt_track_sampler(void *context, double time, double *values, lilt_error *error);

// The keys are in time order, and two at one time are a cut. Each array of numbers has `width` for each key.
typedef struct lilt_track_def {
  lilt_interpolator interpolator;
  size_t count, width;
  const double *times, *values;
  const double *in, *out;  // Hermite's tangents per second, or Bézier's control points; may be NULL
  lilt_ease *const *eases; // each shapes the span after its key; the array or any entry may be NULL
  int degree;              // of a spline
  lilt_space space;        // of colours
  bool rotation;           // the values are quaternions, and come out at unit length
  bool constant_speed;     // the same path in the same time, at one speed

  // A custom interpolator needs no values. Once made, a track calls any `free_context` when it is freed.
  lilt_track_sampler *sampler;
  void *context;
  void (*free_context)(void *context);
} lilt_track_def;

// Keys, and a way between them. A track has no playhead, so any number of players may share it.
typedef struct lilt_track lilt_track;

// Copies the arrays.
LILT_API lilt_track *lilt_track_new(const lilt_track_def *def, lilt_error *error);
LILT_API lilt_track *lilt_track_retain(lilt_track *track);
LILT_API void lilt_track_release(lilt_track *track);
// Valid until the track is swapped or freed. The width never changes.
LILT_API const lilt_track_def *lilt_track_describe(const lilt_track *track);
// The time of the last key, or 0 if that is earlier.
LILT_API double lilt_track_duration(const lilt_track *track);
// Stores `width` numbers; outside the keys, those at the boundary. A player's own `cursor`, of any value at
// first, spares the search; it may be NULL. Only a custom interpolator can fail.
LILT_API bool lilt_track_at(lilt_track *track, double time, size_t *cursor, double *values,
                            lilt_error *error);
// The length of the path, cuts left out.
LILT_API bool lilt_track_length(lilt_track *track, double *length, lilt_error *error);
// Redefinition, as lilt_ease_swap. The two have one width.
LILT_API bool lilt_track_swap(lilt_track *a, lilt_track *b, lilt_error *error);

// ---- Paths ------------------------------------------------------------------------------------------------

enum { LILT_MAX_PATH_DECIMALS = 15, LILT_MAX_MORPH_OUTLINES = 4096 };

// Outlines in the plane. A path never changes. A place on it is a share of its length, clamped to 0..1; the
// gaps between outlines have no length.
typedef struct lilt_path lilt_path;

typedef struct lilt_path_pose {
  double x, y;
  double angle; // of the direction, from +x towards +y
} lilt_path_pose;

// `data` is SVG path data.
LILT_API lilt_path *lilt_path_new(const char *data, lilt_error *error);
LILT_API lilt_path *lilt_path_retain(lilt_path *path);
LILT_API void lilt_path_release(lilt_path *path);
// Left, top, right and bottom of the curves themselves; zero for an empty path.
LILT_API void lilt_path_bounds(const lilt_path *path, double bounds[4]);
LILT_API bool lilt_path_length(lilt_path *path, double *length, lilt_error *error);
// The angle is above -π and up to π.
LILT_API bool lilt_path_at(lilt_path *path, double share, lilt_path_pose *pose, lilt_error *error);
// The part runs backwards if `from` is above `to`.
LILT_API lilt_path *lilt_path_trim(lilt_path *path, double from, double to, lilt_error *error);
// Each gives a new buffer of width 2: evenly along the path, or evenly over its inside from the top down.
LILT_API lilt_buffer *lilt_path_points(lilt_path *path, size_t count, lilt_error *error);
LILT_API lilt_buffer *lilt_path_scatter(const lilt_path *path, size_t count, bool even_odd,
                                        lilt_error *error);
// SVG path data. Free it with lilt_text_free.
LILT_API char *lilt_path_to_svg(const lilt_path *path, int decimals, lilt_error *error);

// The way from one path to another; docs/guide/paths.md gives the rules. It never changes.
typedef struct lilt_path_morph lilt_path_morph;

LILT_API lilt_path_morph *lilt_path_morph_new(lilt_path *from, lilt_path *to, lilt_error *error);
LILT_API lilt_path_morph *lilt_path_morph_retain(lilt_path_morph *morph);
LILT_API void lilt_path_morph_release(lilt_path_morph *morph);
// A reference to a path: `from` at 0 and `to` at 1. Beyond those it extrapolates.
LILT_API lilt_path *lilt_path_morph_at(const lilt_path_morph *morph, double amount, lilt_error *error);

// ---- Chains on wheels -------------------------------------------------------------------------------------

enum { LILT_MAX_WHEELS = 1 << 20, LILT_MAX_LINKS = 1 << 24 };

typedef struct lilt_wheel {
  double center[3], radius;
} lilt_wheel;

typedef struct lilt_chain_def {
  const lilt_wheel *wheels; // in one plane, and in any order
  size_t wheel_count, link_count;
  double normal[3]; // of any length but zero; the path goes anticlockwise about it
  double middle;    // the point that stays fixed: 0..1 along the path, from its lowest point
} lilt_chain_def;

// Links, evenly spaced on the shortest closed path round some wheels. It never changes. At a `t` of 0 it lies
// straight, at 1 it encloses the wheels, and `travel` is how far it has run round them. Both are finite.
typedef struct lilt_chain lilt_chain;

LILT_API lilt_chain *lilt_chain_new(const lilt_chain_def *def, lilt_error *error);
LILT_API lilt_chain *lilt_chain_retain(lilt_chain *chain);
LILT_API void lilt_chain_release(lilt_chain *chain);
LILT_API size_t lilt_chain_link_count(const lilt_chain *chain);
LILT_API size_t lilt_chain_wheel_count(const lilt_chain *chain);
LILT_API double lilt_chain_length(const lilt_chain *chain);
LILT_API void lilt_chain_middle(const lilt_chain *chain, double position[3], double tangent[3]);
LILT_API void lilt_chain_link(const lilt_chain *chain, size_t index, double t, double travel,
                              double position[3], double tangent[3]);
// Fills in an element for each link. `positions` has width 3. `rotations` has width 4, or is NULL: its
// quaternions turn x to the tangent and z to the normal.
LILT_API bool lilt_chain_pose(const lilt_chain *chain, double t, double travel, lilt_buffer *positions,
                              lilt_buffer *rotations, lilt_error *error);
// Turns z to the normal, and x towards a link on the wheel, so that teeth mesh.
LILT_API void lilt_chain_wheel_rotation(const lilt_chain *chain, size_t index, double travel,
                                        double rotation[4]);

// ---- Worlds -----------------------------------------------------------------------------------------------

// A clock with its animations. docs/guide/tweens.md gives the five rules that it keeps.
typedef struct lilt_world lilt_world;

// A handle, which owns nothing unless `keep` was set. Once the animation is gone, calls on it do nothing. A
// serial of 0 means failure. Any other world refuses it, or where a call cannot fail, takes it to be gone.
typedef struct lilt_animation {
  uint32_t index; // small, and used again later: fit for indexing an array
  uint64_t serial;
} lilt_animation;

typedef enum lilt_event {
  LILT_ON_START = 1,
  LILT_ON_UPDATE = 2,
  LILT_ON_LOOP = 4,
  LILT_ON_COMPLETE = 8,
  LILT_ON_CANCEL = 16,
} lilt_event;

typedef enum lilt_status {
  LILT_WAITING,
  LILT_RUNNING,
  LILT_COMPLETED,
  LILT_CANCELLED,
  LILT_GONE
} lilt_status;

// May start, control or cancel anything, but not update or free this world.
typedef void lilt_callback(void *user, lilt_animation animation, lilt_event event);

typedef enum lilt_kind {
  LILT_NUMBER,
  LILT_WHOLE,      // written rounded
  LILT_ANGLE,      // goes the short way round
  LILT_RGB,        // three in a row. With one outside 0..1 at the start or the goal, they are plain numbers.
  LILT_ALPHA,      // after three of LILT_RGB, which are then blended premultiplied
  LILT_QUATERNION, // four in a row: a quaternion, which turns evenly and the short way
} lilt_kind;

// What an animated number is, or is part of. Zero is a plain number.
typedef struct lilt_value_type {
  lilt_kind kind;
  lilt_space space; // of a colour
} lilt_value_type;

#define LILT_FLOAT_KEY (UINT32_MAX - 1)

// One number to animate. Without a host, `object` points to a double and `key` is 0, or to a float and `key`
// is LILT_FLOAT_KEY. With one, the pair only has to tell fields apart, and `key` is below 2^31.
typedef struct lilt_goal {
  void *object;
  uint32_t key;
  bool starts_color; // this goal and the next two are the red, green and blue that `space` blends
  double value;
} lilt_goal;

// Goals whose types the compiler checks, for any verb of a world without a host. The two kinds mix freely.
// A float moves in double precision, and is written rounded, and no further out than FLT_MAX.
LILT_API lilt_goal lilt_goal_float(float *field, double value);
LILT_API lilt_goal lilt_goal_double(double *field, double value);

// A field in transit between the world and its host.
typedef struct lilt_access {
  void *object;
  uint32_t key;
  uint32_t animation; // the handle's index
  uint32_t field;     // the position among that animation's goals
  lilt_kind kind;
  double value;
} lilt_access;

// For fields that are not plain floats or doubles, such as those of a scripting language. All five functions
// are needed. They may call the library, and must return: no longjmp.
typedef struct lilt_host {
  void *context;
  // An animation is being made, and will use this index; false refuses it.
  bool (*adopt_animation)(void *context, uint32_t index);
  // Fills in a finite `value`; false cancels the animation that asked. When an animation reads its start
  // values, this may also change `object`, if the field has moved since the call.
  bool (*read)(void *context, lilt_access *access);
  void (*write)(void *context, const lilt_access *accesses, size_t count);
  // Called once for each goal of an adopted animation, when the world has no more use for it.
  void (*drop_field)(void *context, uint32_t key);
  // The animation has ended and its last callback has run. A kept timeline is dropped each time that it ends,
  // and its steps when it is gone.
  void (*drop_animation)(void *context, uint32_t index);
} lilt_host;

// Start from lilt_options_default(), since zero is a real duration.
typedef struct lilt_options {
  // The motion: `spring` if set, else `transition` if set, else `duration` with `ease` (NULL is "smooth").
  double duration;
  lilt_ease *ease;
  const lilt_spring *spring;
  lilt_transition *transition;

  double delay;
  double stagger; // seconds between elements or members; if negative, the transition's, or none
  double loops;   // passes: a whole number from 1, or INFINITY
  bool yoyo;
  lilt_space space;
  bool angle; // go the short way round

  lilt_animation timeline; // makes the animation a step of this timeline
  double at;               // where the step goes; if negative, at the end

  bool keep;       // the handle stays valid after the end, until lilt_animation_release
  unsigned events; // the lilt_event bits that `callback` wants
  lilt_callback *callback;
  void *user;

  bool paused;       // it starts when it is resumed
  double loop_delay; // a rest between passes

  // These have an entry for each goal, or are NULL. They are copied.
  const lilt_value_type *types; // in place of `space` and `angle`; a buffer takes the first
  const double *starts;         // in place of what the field holds, unless NaN
  const double *velocities;     // that a spring starts with, in place of the inherited one, unless NaN

  // The same for a buffer, in its shape.
  const lilt_buffer *start_buffer, *velocity_buffer;

  // A group: the goals, in order, are those of so many members, each with a delay of its own.
  size_t member_count;
  const size_t *member_sizes; // how many goals each has; NULL if all have as many

  // In place of `stagger`, the first of these that is set gives the delays. They are copied.
  const double *delays;            // one for each member of a group
  const lilt_buffer *delay_buffer; // of width 1: one for each element of a buffer
  const lilt_spread *spread;
  const lilt_buffer *positions; // for a spread from a point; by default a buffer's own values
} lilt_options;

LILT_API lilt_options lilt_options_default(void);

// `host` is copied, and may be NULL.
LILT_API lilt_world *lilt_world_new(const lilt_host *host, lilt_error *error);
// Runs no callbacks, and drops the references that its animations hold. Accepts NULL.
LILT_API void lilt_world_free(lilt_world *world);
// Advances the clock. It fails for a bad `dt`, or after the fact if an animation had to be cancelled.
LILT_API bool lilt_world_update(lilt_world *world, double dt, lilt_error *error);
// The animations that have not ended, delayed and paused ones included. A timeline counts once.
LILT_API size_t lilt_world_count(const lilt_world *world);
LILT_API double lilt_world_time(const lilt_world *world);
// Cancels everything, without callbacks.
LILT_API void lilt_world_clear(lilt_world *world);
// The same, for only the animations that were made since the mark was taken.
LILT_API uint64_t lilt_world_mark(const lilt_world *world);
LILT_API void lilt_world_clear_since(lilt_world *world, uint64_t mark);

// With every verb, the fields must stay where they are until the animation is gone, or lilt_world_cancel has
// taken them. A kept timeline writes those of its steps until it is released.
LILT_API lilt_animation lilt_world_to(lilt_world *world, const lilt_goal *goals, size_t count,
                                      const lilt_options *options, lilt_error *error);
// `goal` has the buffer's shape, and is copied.
LILT_API lilt_animation lilt_world_buffer_to(lilt_world *world, lilt_buffer *buffer, const lilt_buffer *goal,
                                             const lilt_options *options, lilt_error *error);
// Plays tracks from their time 0 to the last key of any. Each track drives as many of the `goals`, in order,
// as it is wide. The goals' values and the motion in `options` are ignored.
LILT_API lilt_animation lilt_world_play(lilt_world *world, const lilt_goal *goals, lilt_track *const *tracks,
                                        size_t track_count, const lilt_options *options, lilt_error *error);
// Every element follows the track, which has the buffer's width. It is sampled here, to 1e-4 of its range.
LILT_API lilt_animation lilt_world_buffer_play(lilt_world *world, lilt_buffer *buffer, lilt_track *track,
                                               const lilt_options *options, lilt_error *error);
// Moves fields along a path, by the share of its length that the motion in `options` gives. The goals, or
// each member's, are x and y, and may have a rotation third. That gets the path's direction, plus the third
// goal's value. The other values are ignored.
LILT_API lilt_animation lilt_world_follow(lilt_world *world, const lilt_goal *goals, size_t count,
                                          lilt_path *path, const lilt_options *options, lilt_error *error);
// Writes the goals at once, and takes their fields. In a timeline it is a step of no length.
LILT_API lilt_animation lilt_world_set(lilt_world *world, const lilt_goal *goals, size_t count,
                                       const lilt_options *options, lilt_error *error);
// Adds each goal's value, times the progress, to whatever else moves its field. What remains is the value
// times the motion's last progress.
LILT_API lilt_animation lilt_world_by(lilt_world *world, const lilt_goal *offsets, size_t count,
                                      const lilt_options *options, lilt_error *error);
// While this runs, it writes over what is stored straight into the buffer's planes.
LILT_API lilt_animation lilt_world_buffer_by(lilt_world *world, lilt_buffer *buffer,
                                             const lilt_buffer *offsets, const lilt_options *options,
                                             lilt_error *error);

// Where a fling may come to rest. Start from lilt_limits_default().
typedef struct lilt_limits {
  double min, max;
  double snap_step;          // a multiple of this,
  const double *snap_points; // or else one of these, if there are any
  size_t snap_count;
} lilt_limits;

LILT_API lilt_limits lilt_limits_default(void);
// Each goal's value is a velocity v, from which the field coasts: x + vτ(1 − e^(−t/τ)). `limits` has an entry
// for each goal, or is NULL. Past a bound, the spring in `options`, or one with no bounce, brings it back.
// A field that snaps goes all the way by the spring in `options`, if there is one.
LILT_API lilt_animation lilt_world_fling(lilt_world *world, const lilt_goal *velocities, size_t count,
                                         double time_constant, const lilt_limits *limits,
                                         const lilt_options *options, lilt_error *error);

#define LILT_ALL_KEYS UINT32_MAX

// As in a goal. A buffer is the object of a field with any key.
typedef struct lilt_field {
  void *object;
  uint32_t key; // or LILT_ALL_KEYS
} lilt_field;

LILT_API lilt_field lilt_field_float(float *field);
LILT_API lilt_field lilt_field_double(double *field);

// Takes the fields, for good, from all that moves them or waits to. An animation left with none is cancelled.
// This looks at every animation of the world.
LILT_API bool lilt_world_cancel(lilt_world *world, const lilt_field *fields, size_t count, lilt_error *error);
// The value and the velocity, at this instant, of a field that holds `held`. In a callback it may be a frame
// old. The value leaves out what running offsets add.
LILT_API lilt_spring_state lilt_world_sample(lilt_world *world, lilt_field field, double held);
// Of one element, without what offsets add.
LILT_API void lilt_world_buffer_velocity(const lilt_world *world, const lilt_buffer *buffer, size_t index,
                                         double velocity[LILT_MAX_WIDTH]);

// An animation of nothing, for its callbacks.
LILT_API lilt_animation lilt_world_timer(lilt_world *world, const lilt_options *options, lilt_error *error);
// Its steps are the animations that name it in their options. The motion in `options` is ignored.
LILT_API lilt_animation lilt_world_timeline(lilt_world *world, const lilt_options *options,
                                            lilt_error *error);
// Makes all of `inner`, with its loops and speed, a step of `outer`, which alone controls it from then on.
LILT_API bool lilt_timeline_add(lilt_world *world, lilt_animation outer, lilt_animation inner, double at,
                                lilt_error *error);
// Where the step that was added last starts and ends; 0 and 0 if there is none.
LILT_API void lilt_timeline_last_step(const lilt_world *world, lilt_animation timeline, double *start,
                                      double *end);

// ---- Spring interpolators ---------------------------------------------------------------------------------

// `stiffness` is from 0 to 10000, and `dampening` from 0 to 1000. Five of the model's seconds play in
// `duration`, which is from 0.01 to a million.
typedef struct lilt_spring_interpolator_def {
  double stiffness, dampening, duration;
} lilt_spring_interpolator_def;

typedef struct lilt_spring_interpolator_state {
  lilt_spring_interpolator_def def;
  double value, velocity;
  bool top;         // its goal is 1, not 0
  bool settled;     // it rests exactly on that goal
  bool arrived_top; // the goal that the latest LILT_ON_COMPLETE is about
} lilt_spring_interpolator_state;

// A mass between two springs and two dampers, integrated by Runge-Kutta; docs/guide/spring-interpolator.md
// has the model. It rests at 0 at first.
typedef struct lilt_spring_interpolator lilt_spring_interpolator;

LILT_API lilt_spring_interpolator_def lilt_spring_interpolator_default(void);
LILT_API lilt_spring_interpolator *lilt_spring_interpolator_new(const lilt_spring_interpolator_def *def,
                                                                lilt_error *error);
LILT_API lilt_spring_interpolator *lilt_spring_interpolator_retain(lilt_spring_interpolator *s);
LILT_API void lilt_spring_interpolator_release(lilt_spring_interpolator *s);
// Sets the goal. Until it settles it is an animation of `world`, with the `events`, `callback` and `user` of
// `options`; one that already moves keeps those that it has.
LILT_API bool lilt_spring_interpolator_move(lilt_spring_interpolator *s, lilt_world *world, bool top,
                                            const lilt_options *options, lilt_error *error);
// Puts it at rest on a goal, with no callbacks.
LILT_API void lilt_spring_interpolator_place(lilt_spring_interpolator *s, bool top);
// Changes the settings, and keeps the value.
LILT_API bool lilt_spring_interpolator_tune(lilt_spring_interpolator *s,
                                            const lilt_spring_interpolator_def *def, lilt_error *error);
// At its world's present instant.
LILT_API lilt_spring_interpolator_state lilt_spring_interpolator_read(lilt_spring_interpolator *s);

// ---- Structures -------------------------------------------------------------------------------------------

enum { LILT_MAX_RESIDUES = 1 << 22, LILT_MAX_SIDECHAIN = 250, LILT_LABEL_SIZE = 16 };

typedef struct lilt_residue {
  char chain[LILT_LABEL_SIZE], name[LILT_LABEL_SIZE]; // each ends with a zero byte
  uint32_t sidechain_count;
  bool after_gap; // not bonded to the residue before, though of the same chain
} lilt_residue;

typedef struct lilt_structure_def {
  const lilt_residue *residues;
  size_t residue_count, atom_count;
  const float *positions; // x, y and z of each atom, in ångströms
  const char *elements;   // of each atom: 'C', 'N', 'O', 'S', or any other letter; NULL for carbon
  // Which atoms the residues have: N, CA, C and the sidechain of each in turn. NULL for all, in that order.
  const uint32_t *atoms;
} lilt_structure_def;

// A protein's residues in one conformation. It never changes.
typedef struct lilt_structure lilt_structure;

// Copies the arrays.
LILT_API lilt_structure *lilt_structure_new(const lilt_structure_def *def, lilt_error *error);
// The same residues elsewhere. `positions` has width 3, and an element for each of the structure's atoms.
LILT_API lilt_structure *lilt_structure_with_positions(const lilt_structure *structure,
                                                       const lilt_buffer *positions, lilt_error *error);
LILT_API lilt_structure *lilt_structure_retain(lilt_structure *structure);
LILT_API void lilt_structure_release(lilt_structure *structure);
LILT_API size_t lilt_structure_residue_count(const lilt_structure *structure);
LILT_API size_t lilt_structure_atom_count(const lilt_structure *structure);

typedef struct lilt_superposition {
  size_t paired; // residues
  double rmsd;   // of their CAs, in ångströms
} lilt_superposition;

// A copy, turned and moved so that its CAs lie closest to those of `other` that they pair with by sequence.
// It fails if none pair. `superposition` may be NULL.
LILT_API lilt_structure *lilt_structure_aligned_to(const lilt_structure *structure,
                                                   const lilt_structure *other,
                                                   lilt_superposition *superposition, lilt_error *error);

// A residue and where it is.
typedef struct lilt_placed_residue {
  lilt_residue residue;
  float backbone[3][3]; // N, CA and C
  float sidechain[LILT_MAX_SIDECHAIN][3];
  char elements[LILT_MAX_SIDECHAIN];
} lilt_placed_residue;

LILT_API void lilt_structure_residue(const lilt_structure *structure, size_t index, lilt_placed_residue *out);

// What is shown of a structure as it changes. It has no residues at first.
typedef struct lilt_entity lilt_entity;

LILT_API lilt_entity *lilt_entity_new(lilt_error *error);
LILT_API lilt_entity *lilt_entity_retain(lilt_entity *entity);
LILT_API void lilt_entity_release(lilt_entity *entity);
LILT_API size_t lilt_entity_residue_count(const lilt_entity *entity);
// As it is shown now, so with no sidechain while that is hidden.
LILT_API void lilt_entity_residue(const lilt_entity *entity, size_t index, lilt_placed_residue *out);
// N, CA and C of each residue; and the sidechains' atoms in turn, of which hidden ones lie at their CA. These
// give no reference. A new goal replaces either buffer only if it needs another size.
LILT_API lilt_buffer *lilt_entity_backbone(const lilt_entity *entity);
LILT_API lilt_buffer *lilt_entity_sidechains(const lilt_entity *entity);

// Moves the entity from what it shows to `goal`, by the transition in `options`, or at once if there is none.
// docs/3d/molecules.md gives the rules. It cannot be a step of a timeline.
LILT_API lilt_animation lilt_world_entity_to(lilt_world *world, lilt_entity *entity, lilt_structure *goal,
                                             const lilt_options *options, lilt_error *error);

typedef enum lilt_pairing { LILT_PAIR_BY_ORDER, LILT_PAIR_BY_SEQUENCE } lilt_pairing;

// The same, with a choice of how residues pair. lilt_world_entity_to pairs them by order.
LILT_API lilt_animation lilt_world_entity_to_paired(lilt_world *world, lilt_entity *entity,
                                                    lilt_structure *goal, lilt_pairing pairing,
                                                    const lilt_options *options, lilt_error *error);

// ---- Playback ---------------------------------------------------------------------------------------------

typedef struct lilt_playback {
  lilt_status status;
  double time;     // since the end of the delay, over all passes
  double duration; // of one pass
  double loops, speed;
  bool paused, reversed;
} lilt_playback;

// Controls act at once. They do nothing to an animation that has ended, except that a kept timeline can be
// sought, and runs again when it is restarted, reversed, resumed before its end or given another step.
LILT_API lilt_playback lilt_animation_playback(const lilt_world *world, lilt_animation animation);
LILT_API bool lilt_animation_pause(lilt_world *world, lilt_animation animation, lilt_error *error);
LILT_API bool lilt_animation_resume(lilt_world *world, lilt_animation animation, lilt_error *error);
LILT_API bool lilt_animation_cancel(lilt_world *world, lilt_animation animation, lilt_error *error);
LILT_API bool lilt_animation_finish(lilt_world *world, lilt_animation animation, lilt_error *error);
// Turns round. Played back to its start, an animation completes there.
LILT_API bool lilt_animation_reverse(lilt_world *world, lilt_animation animation, lilt_error *error);
// Plays forwards from the start.
LILT_API bool lilt_animation_restart(lilt_world *world, lilt_animation animation, lilt_error *error);
// Shows the values at `time`, and runs no callbacks.
LILT_API bool lilt_animation_seek(lilt_world *world, lilt_animation animation, double time,
                                  lilt_error *error);
// The same, but it runs the callbacks that it crosses, and then that for an update. Its end completes it.
LILT_API bool lilt_animation_scrub(lilt_world *world, lilt_animation animation, double time,
                                   lilt_error *error);
LILT_API bool lilt_animation_set_speed(lilt_world *world, lilt_animation animation, double speed,
                                       lilt_error *error);
// Replaces the callback, and adds to the events that it gets.
LILT_API bool lilt_animation_listen(lilt_world *world, lilt_animation animation, unsigned events,
                                    lilt_callback *callback, void *user, lilt_error *error);
// Gives up a kept handle. The animation plays on.
LILT_API void lilt_animation_release(lilt_world *world, lilt_animation animation);

#ifdef __cplusplus
}
#endif

#endif
