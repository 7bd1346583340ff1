// What the bindings share: errors that blame the user's line, checked arguments and tables, and objects.
#ifndef LILT_API_H
#define LILT_API_H

#include "core/base.h"

#include <lauxlib.h>
#include <lua.h>

LILT_API int luaopen_lilt_core(lua_State *L);

// ---- errors.c ---------------------------------------------------------------------------------------------

// Raises with printf formatting, at the innermost line that is not lilt's own.
_Noreturn void l_fail(lua_State *L, const char *format, ...) __attribute__((format(printf, 2, 3)));
// Writes to standard error, once for each line and message. It is for what ran before, and must go on
// running.
void l_warn(lua_State *L, const char *message);
// Whether the message names a place, as in "file:12: ".
bool l_is_placed(const char *message);
// Raises the core's error, at the user's line unless it names a place itself.
_Noreturn void l_fail_with(lua_State *L, const lilt_error *error);
static inline void l_check(lua_State *L, bool ok, const lilt_error *error) {
  if (!ok) l_fail_with(L, error);
}
// Raises "unknown KIND 'NAME'" with the nearest of the NULL-ended `names`.
_Noreturn void l_fail_unknown(lua_State *L, const char *kind, const char *name, const char *const *names);

// ---- arguments.c ------------------------------------------------------------------------------------------

// These take any stack index, and `name` goes into the error. Numbers are finite, and strings never pass as
// numbers nor hold a zero byte.
double l_number(lua_State *L, int index, const char *name);
double l_optional_number(lua_State *L, int index, const char *name, double fallback);
lua_Integer l_integer(lua_State *L, int index, const char *name, lua_Integer low, lua_Integer high);
const char *l_string(lua_State *L, int index, const char *name);
// The position of the string among the NULL-ended `names`.
int l_choice(lua_State *L, int index, const char *name, const char *const *names);
void l_expect(lua_State *L, int index, const char *name, int type);
// What `#` gives for a table, and -1 for any other value.
lua_Integer l_length(lua_State *L, int index, const char *name);
// For messages: the class of an object, or else the type.
const char *l_type_name(lua_State *L, int index);
// An array of exactly `count` numbers.
void l_vector(lua_State *L, int index, const char *name, double *out, int count);
// CSS text or {r, g, b[, a]}; returns how many channels were given.
int l_color(lua_State *L, int index, const char *name, double rgba[4]);

// Refuses a table with a key outside the NULL-ended `keys`, and returns a bit for each key that it has.
uint32_t l_keys(lua_State *L, int table, const char *kind, const char *const *keys);
double l_number_field(lua_State *L, int table, const char *key, double fallback);
double l_required_field(lua_State *L, int table, const char *key);
bool l_boolean_field(lua_State *L, int table, const char *key, bool fallback);
// The first of the `names` if the field is nil.
int l_choice_field(lua_State *L, int table, const char *key, const char *const *names);
void l_push_vector(lua_State *L, const double *values, int count);
// These set a field of the table on top of the stack.
void l_set_number(lua_State *L, const char *key, double value);
void l_set_integer(lua_State *L, const char *key, lua_Integer value);
void l_set_string(lua_State *L, const char *key, const char *value);
void l_set_boolean(lua_State *L, const char *key, bool value);

// ---- objects.c --------------------------------------------------------------------------------------------

// A userdata that owns one pointer. Making the owner first means that no error can leak the resource.
typedef struct l_class {
  const char *name;               // "lilt.Buffer", as in the type declarations
  void (*release)(void *pointer); // called once, and never with NULL; may be NULL itself
  const luaL_Reg *methods;        // those that start with "__" become metamethods
  lua_CFunction property;         // (object, key) for a key that is no method; may be NULL
  int user_values;
} l_class;

// Registers the class, and stores its methods in `classes[name]` of the module table on top of the stack.
void l_define_class(lua_State *L, const l_class *class);
// Gives a defined class more methods.
void l_add_methods(lua_State *L, const l_class *class, const luaL_Reg *methods);
// Pushes an empty owner, and returns the place for its pointer.
void **l_new_object(lua_State *L, const l_class *class);
// Pushes an object that holds `size` zeroed bytes itself; its class has no `release`.
void *l_new_value(lua_State *L, const l_class *class, size_t size);
// NULL for a value of another type.
void *l_test_object(lua_State *L, int index, const l_class *class);
void *l_object(lua_State *L, int index, const char *name, const l_class *class);
// Its values are weak.
void l_push_weak_table(lua_State *L);
// Its keys are.
void l_push_ephemeron_table(lua_State *L);
// Tells the collector of memory that it cannot see.
void l_account(lua_State *L, size_t bytes);

// ---- One file per core module -----------------------------------------------------------------------------

extern const l_class l_buffer_class, l_track_class;

lilt_buffer *l_push_buffer(lua_State *L, size_t count, int width);
// The buffer at `index`, of any shape. One value for all elements is first replaced by a buffer of this
// shape.
const lilt_buffer *l_buffer_like(lua_State *L, int index, const char *name, size_t count, int width);
lilt_space l_space(lua_State *L, int index);
// An array that is known to be a colour, and not just any numbers.
void l_push_color(lua_State *L, const double *channels, int count);
bool l_is_color(lua_State *L, int index);
// Replaces the easing spec at `index` by its easing, and returns that.
lilt_ease *l_ease(lua_State *L, int index);
// Likewise for a transition or a preset's name.
lilt_transition *l_transition(lua_State *L, int index);
// Wraps and retains a track that was made in C. Whoever retains a track for Lua keeps its Lua object alive
// too, as that holds a custom interpolator.
void l_push_track(lua_State *L, lilt_track *track);
// A quaternion, { euler = {x, y, z} } or { axis = {x, y, z}, angle = a }, as a quaternion of unit length.
void l_rotation(lua_State *L, int index, const char *name, double out[4]);
// A spring, or the name or config of one.
lilt_spring l_spring(lua_State *L, int index);
// Replaces the name at `index` by the object that keeps its spring alive.
struct lilt_motion *l_named_spring(lua_State *L, int index);

// Pushes what the Lua half has put in `core.hooks[name]`.
void l_push_hook(lua_State *L, const char *name);
// Pushes a new table in which l_resolve looks for objects of the class by name. The Lua half fills it.
void l_know_names(lua_State *L, const l_class *class);
// The object at `index`, after the hook `name` has replaced any other value there by one.
void *l_resolve(lua_State *L, int index, const char *name, const l_class *class);

// Each adds its functions and classes to the module table on top of the stack.
void l_open_errors(lua_State *L);
void l_open_buffer(lua_State *L);
void l_open_color(lua_State *L);
void l_open_ease(lua_State *L);
void l_open_spring(lua_State *L);
void l_open_transition(lua_State *L);
void l_open_quat(lua_State *L);
void l_open_track(lua_State *L);
void l_open_path(lua_State *L);
void l_open_chain(lua_State *L);
void l_open_world(lua_State *L);
void l_open_structure(lua_State *L);
void l_open_scene(lua_State *L);
void l_open_gltf(lua_State *L);
void l_open_pdb(lua_State *L);
void l_open_dcd(lua_State *L);

#endif
