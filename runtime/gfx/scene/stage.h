// What a canvas keeps for its scenes. It is made by the first of them.
#ifndef LILT_STAGE_H
#define LILT_STAGE_H

#include "ground.h"

typedef struct lilt_stage {
  lilt_view view; // of the last scene
  lilt_rect viewport;
  lilt_cache cache;
  lilt_meshes meshes;
  lilt_multisample multisample;
  lilt_ground ground;
  lilt_shadow shadow;
} lilt_stage;

#endif
