// Models: their nodes and animations as Lua values, and posing by clips.
#include "node.h"

#include <string.h>

enum { MOST_LAYERS = LILT_MAX_MODEL_LAYERS, MOST_NAMES = 256, NODE_BYTES = 1280 };

static lilt_model *self(lua_State *L) { return l_object(L, 1, "self", &l_model_class); }

void **l_new_model(lua_State *L) { return l_new_object(L, &l_model_class); }

static void keep_top(lua_State *L, int owner) {
  lua_getiuservalue(L, owner, MODEL_KEPT);
  lua_pushvalue(L, -2);
  lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
  lua_pop(L, 1);
}

// A skin needs its joints wherever it is put, so each node holds the model.
static void push_member(lua_State *L, int owner, lilt_node *node) {
  l_wrap_node(L, node);
  lua_pushvalue(L, owner);
  lua_setiuservalue(L, -2, NODE_MODEL);
  keep_top(L, owner);
}

static void push_nodes(lua_State *L, int owner, const lilt_model *model) {
  lua_newtable(L);
  int nodes = lua_gettop(L);
  for (size_t i = 0; i < model->node_count; i++) {
    push_member(L, owner, model->nodes[i]);
    lua_rawseti(L, nodes, (lua_Integer)i + 1);
  }
  for (size_t i = 0; i < model->node_count; i++, lua_settop(L, nodes)) {
    l_push_node(L, lilt_node_parent(model->nodes[i]));
    l_push_node(L, model->nodes[i]);
    if (!lua_isnil(L, nodes + 1)) l_link_nodes(L, nodes + 1, nodes + 2);
  }
}

// Channels that share a track share its object, which the table at `tracks` remembers.
static void push_track(lua_State *L, int tracks, lilt_track *track) {
  if (lua_rawgetp(L, tracks, track) != LUA_TNIL) return;
  lua_pop(L, 1);
  l_push_track(L, track);
  lua_pushvalue(L, -1);
  lua_rawsetp(L, tracks, track);
}

static void push_animations(lua_State *L, int owner, const lilt_model *model) {
  lua_newtable(L);
  lua_newtable(L);
  int tracks = lua_gettop(L), animations = tracks - 1, animation = tracks + 1;
  for (size_t i = 0; i < model->clip_count; i++) {
    const lilt_model_clip *clip = &model->clips[i];
    lua_createtable(L, 0, 3);
    lua_pushstring(L, clip->name);
    lua_setfield(L, animation, "name");
    lua_pushnumber(L, lilt_model_clip_duration(clip));
    lua_setfield(L, animation, "duration");
    lua_newtable(L);
    for (size_t c = 0; c < clip->channel_count; c++) {
      push_track(L, tracks, clip->channels[c].track);
      l_push_channel(L, owner, animation, i, c);
      keep_top(L, owner);
      lua_rawseti(L, -2, (lua_Integer)c + 1);
    }
    lua_setfield(L, animation, "channels");
    lua_rawseti(L, animations, (lua_Integer)i + 1);
  }
  lua_pop(L, 1);
}

// Pushes the table of fields, with the nodes in it.
static void push_fields(lua_State *L, int owner, const lilt_model *model) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  lua_newtable(L);
  lua_setiuservalue(L, owner, MODEL_KEPT);
  lua_createtable(L, 0, 3);
  push_member(L, owner, model->root);
  lua_setfield(L, -2, "root");
  push_nodes(L, owner, model);
  lua_setfield(L, -2, "nodes");
}

void l_finish_model(lua_State *L) {
  int owner = lua_gettop(L);
  const lilt_model *model = l_object(L, owner, "model", &l_model_class);
  push_fields(L, owner, model);
  push_animations(L, owner, model);
  lua_setfield(L, -2, "animations");
  lua_setiuservalue(L, owner, MODEL_FIELDS);
}

// An instance holds the original, which keeps the interpolators of the tracks alive.
static int l_model_instance(lua_State *L) {
  enum { MODEL = 1, INSTANCE, FIELDS, MODELS_FIELDS };
  static const char *const SHARED[] = {"animations", "warnings"};
  self(L);
  lua_settop(L, MODEL);
  lilt_error error;
  void **slot = l_new_model(L);
  lilt_model *instance = *slot = lilt_model_instance(self(L), &error);
  l_check(L, instance != NULL, &error);
  push_fields(L, INSTANCE, instance);
  lua_getiuservalue(L, MODEL, MODEL_FIELDS);
  for (size_t i = 0; i < LILT_COUNT(SHARED); i++) {
    lua_getfield(L, MODELS_FIELDS, SHARED[i]);
    lua_setfield(L, FIELDS, SHARED[i]);
  }
  if (lua_getiuservalue(L, MODEL, MODEL_ORIGINAL) == LUA_TNIL) lua_pushvalue(L, MODEL);
  lua_setiuservalue(L, INSTANCE, MODEL_ORIGINAL);
  lua_settop(L, FIELDS);
  lua_setiuservalue(L, INSTANCE, MODEL_FIELDS);
  l_account(L, instance->node_count * NODE_BYTES);
  return 1;
}

static int l_model_property(lua_State *L) {
  self(L);
  lua_getiuservalue(L, 1, MODEL_FIELDS);
  lua_insert(L, 2);
  lua_gettable(L, 2);
  return 1;
}

static size_t find_clip(lua_State *L, int index) {
  const lilt_model *model = self(L);
  if (model->clip_count == 0) l_fail(L, "this model has no animations");
  if (lua_type(L, index) != LUA_TSTRING)
    return (size_t)l_integer(L, index, "clip, unless it is a name,", 1, (lua_Integer)model->clip_count) - 1;
  const char *name = l_string(L, index, "clip"), *names[MOST_NAMES + 1];
  size_t named = 0;
  for (size_t i = 0; i < model->clip_count; i++) {
    const char *candidate = model->clips[i].name;
    if (candidate && strcmp(candidate, name) == 0) return i;
    if (candidate && named < MOST_NAMES) names[named++] = candidate;
  }
  if (strcmp(name, "*") == 0) return model->clip_count;
  names[named] = NULL;
  l_fail_unknown(L, "animation", name, names);
}

static int pose(lua_State *L, const lilt_layer *layers, size_t count) {
  lilt_error error;
  l_check(L, lilt_model_pose(self(L), layers, count, &error), &error);
  return 0;
}

static int l_model_pose(lua_State *L) {
  if (lua_isnoneornil(L, 2)) return pose(L, NULL, 0);
  size_t clip = find_clip(L, 2);
  return pose(L, &(lilt_layer){clip, l_number(L, 3, "time"), 1}, 1);
}

// The layer is on top of the stack, with its three parts in order or by name.
static lilt_layer read_layer(lua_State *L) {
  static const char *const parts[] = {"clip", "time", "weight", NULL};
  int layer = lua_gettop(L);
  l_expect(L, layer, "each layer", LUA_TTABLE);
  bool named = lua_rawlen(L, layer) == 0;
  if (named) l_keys(L, layer, "layer field", parts);
  for (int i = 0; parts[i]; i++) {
    if (named) {
      lua_getfield(L, layer, parts[i]);
    } else {
      lua_geti(L, layer, i + 1);
    }
  }
  size_t clip = find_clip(L, layer + 1);
  return (lilt_layer){clip, l_number(L, layer + 2, "time"), l_optional_number(L, layer + 3, "weight", 1)};
}

static int l_model_blend(lua_State *L) {
  self(L);
  l_expect(L, 2, "layers", LUA_TTABLE);
  lilt_layer layers[MOST_LAYERS];
  size_t count = lua_rawlen(L, 2);
  if (count > MOST_LAYERS) l_fail(L, "a blend has at most %d layers, not %zu", MOST_LAYERS, count);
  for (size_t i = 0; i < count; i++, lua_settop(L, 2)) {
    lua_rawgeti(L, 2, (lua_Integer)i + 1);
    layers[i] = read_layer(L);
  }
  return pose(L, layers, count);
}

static void release(void *model) { lilt_model_release(model); }

static const luaL_Reg methods[] = {{"pose", l_model_pose},
                                   {"blend", l_model_blend},
                                   {"bounds", l_scene_bounds},
                                   {"instance", l_model_instance},
                                   {NULL, NULL}};

const l_class l_model_class = {.name = "lilt.Model",
                               .release = release,
                               .methods = methods,
                               .property = l_model_property,
                               .user_values = MODEL_ORIGINAL};
