// A channel of a model's animation, whose track can be replaced.
#include "node.h"

#include <string.h>

enum { MODEL = 1, ANIMATION, TRACK };

typedef struct Place {
  size_t clip, index;
} Place;

void l_push_channel(lua_State *L, int model, int animation, size_t clip, size_t index) {
  *(Place *)l_new_value(L, &l_channel_class, sizeof(Place)) = (Place){clip, index};
  lua_insert(L, -2);
  lua_setiuservalue(L, -2, TRACK);
  lua_pushvalue(L, model);
  lua_setiuservalue(L, -2, MODEL);
  lua_pushvalue(L, animation);
  lua_setiuservalue(L, -2, ANIMATION);
}

static const Place *self(lua_State *L, lilt_model **model) {
  const Place *place = l_object(L, 1, "self", &l_channel_class);
  lua_getiuservalue(L, 1, MODEL);
  *model = l_object(L, -1, "model", &l_model_class);
  lua_pop(L, 1);
  return place;
}

static int l_channel_get(lua_State *L) {
  lilt_model *model;
  const Place *place = self(L, &model);
  const lilt_channel *channel = &model->clips[place->clip].channels[place->index];
  const char *key = lua_tostring(L, 2);
  if (strcmp(key, "node") == 0) {
    lua_pushinteger(L, (lua_Integer)channel->node + 1);
  } else if (strcmp(key, "path") == 0) {
    lua_pushstring(L, channel->property == LILT_POSITION ? "translation"
                                                         : lilt_property_names[channel->property]);
  } else if (strcmp(key, "track") == 0) {
    lua_getiuservalue(L, 1, TRACK);
  } else {
    lua_pushnil(L);
  }
  return 1;
}

static int l_channel_set(lua_State *L) {
  lilt_model *model;
  const Place *place = self(L, &model);
  if (strcmp(l_string(L, 2, "a channel's key"), "track") != 0)
    l_fail(L, "only a channel's track can be assigned, not '%.40s'", lua_tostring(L, 2));
  lilt_error error;
  lilt_track *track = l_object(L, 3, "track", &l_track_class);
  l_check(L, lilt_model_set_track(model, place->clip, place->index, track, &error), &error);
  double duration = lilt_model_clip_duration(&model->clips[place->clip]);
  lua_setiuservalue(L, 1, TRACK);
  lua_getiuservalue(L, 1, ANIMATION);
  l_set_number(L, "duration", duration);
  return 0;
}

static const luaL_Reg methods[] = {{"__newindex", l_channel_set}, {NULL, NULL}};

const l_class l_channel_class = {
    .name = "lilt.Channel", .methods = methods, .property = l_channel_get, .user_values = TRACK};
