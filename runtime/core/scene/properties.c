// The constants and tracks of a node.
#include "core/quat.h"
#include "internal.h"

#include <string.h>

const char *const lilt_property_names[] = {"position", "rotation", "scale",   "color",
                                           "opacity",  "visible",  "weights", NULL};

static const struct {
  size_t width, other_width;
  const char *widths;
  double initial[SLOT_WIDTH];
} SHAPES[LILT_WEIGHTS] = {
    [LILT_POSITION] = {3, 3, "3 numbers", {0, 0, 0}},   [LILT_ROTATION] = {4, 4, "4 numbers", {0, 0, 0, 1}},
    [LILT_SCALE] = {3, 1, "1 or 3 numbers", {1, 1, 1}}, [LILT_TINT] = {4, 3, "3 or 4 numbers", {1, 1, 1, 1}},
    [LILT_OPACITY] = {1, 1, "1 number", {1}},           [LILT_VISIBLE] = {1, 1, "1 number", {1}},
};

static void use_block(Slot *slot, double *block, size_t stride) {
  slot->shown = block;
  slot->constant = block + stride;
  slot->scratch = block + 2 * stride;
}

void lilt_node_init_slots(lilt_node *node) {
  for (int p = 0; p < LILT_WEIGHTS; p++) {
    Slot *slot = &node->slots[p];
    use_block(slot, node->room[p], SLOT_WIDTH);
    slot->width = SHAPES[p].width;
    for (int c = 0; c < SLOT_WIDTH; c++) slot->shown[c] = slot->constant[c] = SHAPES[p].initial[c];
  }
}

static bool resize_weights(Slot *slot, size_t width, lilt_error *error) {
  if (width == slot->width) return true;
  double *block = lilt_allocate(width, SLOT_ARRAYS * sizeof *block, error);
  if (!block) return false;
  Slot former = *slot;
  use_block(slot, block, width);
  slot->width = width;
  for (size_t c = 0; c < width && c < former.width; c++) {
    slot->shown[c] = former.shown[c];
    slot->constant[c] = former.constant[c];
  }
  lilt_free(former.shown);
  return true;
}

bool lilt_node_widen_weights(lilt_node *node, size_t width, lilt_error *error) {
  return width <= node->slots[LILT_WEIGHTS].width || resize_weights(&node->slots[LILT_WEIGHTS], width, error);
}

bool lilt_property_require_width(lilt_property property, size_t width, lilt_error *error) {
  if ((unsigned)property > LILT_WEIGHTS) return LILT_FAIL(error, "there is no property %d", (int)property);
  return property == LILT_WEIGHTS || width == SHAPES[property].width ||
         width == SHAPES[property].other_width ||
         LILT_FAIL(error, "%s takes %s, not %zu", lilt_property_names[property], SHAPES[property].widths,
                   width);
}

static bool require_float(lilt_property property, double value, lilt_error *error) {
  return fabs(value) <= FLT_MAX ||
         LILT_FAIL(error, "%s must hold finite floats, not %g", lilt_property_names[property], value);
}

// Makes the constant what is shown.
static void keep_shown(lilt_node *node, lilt_property property) {
  Slot *slot = &node->slots[property];
  size_t width = lilt_slot_size(slot, property);
  lilt_property_complete(property, slot->width, slot->shown);
  for (size_t c = 0; c < width; c++) slot->constant[c] = slot->shown[c];
  lilt_track_release(slot->track);
  slot->track = NULL;
  node->tracked &= ~(1U << property);
  lilt_pose_note_rest(node);
  if (property > LILT_SCALE) return;
  node->checked = 0;
  lilt_node_invalidate(node);
}

bool lilt_node_set(lilt_node *node, lilt_property property, const double *values, size_t width,
                   lilt_error *error) {
  if (!lilt_scene_require_unlocked(error) || !lilt_property_require_width(property, width, error))
    return false;
  for (size_t c = 0; c < width; c++)
    if (!require_float(property, values[c], error)) return false;
  Slot *slot = &node->slots[property];
  if (property == LILT_WEIGHTS && !resize_weights(slot, width, error)) return false;
  if (property <= LILT_SCALE) lilt_node_catch_up(node);
  slot->width = width;
  for (size_t c = 0; c < width; c++) slot->shown[c] = values[c];
  keep_shown(node, property);
  return true;
}

bool lilt_node_set_component(lilt_node *node, lilt_property property, size_t index, double value,
                             lilt_error *error) {
  if (!lilt_scene_require_unlocked(error) || !require_float(property, value, error)) return false;
  Slot *slot = &node->slots[property];
  size_t width = property == LILT_WEIGHTS ? slot->width : SHAPES[property].width;
  if (index >= width)
    return LILT_FAIL(error, "%s has only %zu numbers", lilt_property_names[property], width);
  lilt_node_catch_up(node);
  slot->width = width;
  slot->shown[index] = value;
  keep_shown(node, property);
  return true;
}

bool lilt_node_set_track(lilt_node *node, lilt_property property, lilt_track *track, lilt_error *error) {
  size_t width = lilt_track_describe(track)->width;
  if (!lilt_property_require_width(property, width, error) || !lilt_scene_lock(error)) return false;
  // The interpolator, or the release of the former track, may drop the other references.
  lilt_node_retain(node);
  lilt_track_retain(track);
  double *values = lilt_allocate(width, sizeof *values, error);
  bool ok = values && lilt_track_at(track, node->time, NULL, values, error);
  lilt_scene_unlock();
  ok = ok && lilt_node_set(node, property, values, width, error);
  if (ok) {
    node->slots[property].track = lilt_track_retain(track);
    node->tracked |= 1U << property;
    lilt_pose_note_rest(node);
  }
  lilt_free(values);
  lilt_track_release(track);
  lilt_node_release(node);
  return ok;
}

const double *lilt_node_get(const lilt_node *node, lilt_property property, size_t *width) {
  assert((unsigned)property <= LILT_WEIGHTS);
  if (property <= LILT_SCALE) lilt_node_catch_up((lilt_node *)node);
  *width = property == LILT_TINT ? SHAPES[property].width : node->slots[property].width;
  return node->slots[property].shown;
}

// `axes` are unit vectors, or zero where the scale is.
static void find_rotation(mat3 axes, const double scale[3], double rotation[4]) {
  int flat = (scale[0] == 0) + (scale[1] == 0) + (scale[2] == 0);
  for (int c = 0; c < 3; c++) {
    if (flat == 1 && scale[c] == 0) glm_vec3_cross(axes[(c + 1) % 3], axes[(c + 2) % 3], axes[c]);
    if (flat == 2 && scale[c] != 0)
      lilt_quat_between((double[]){c == 0, c == 1, c == 2}, (double[]){axes[c][0], axes[c][1], axes[c][2]},
                        rotation);
  }
  if (flat > 1) return;
  versor found;
  glm_mat3_quat(axes, found);
  for (int c = 0; c < 4; c++) rotation[c] = found[c];
}

bool lilt_node_set_matrix(lilt_node *node, const double matrix[16], lilt_error *error) {
  double scale[3], rotation[4] = {0, 0, 0, 1};
  mat3 axes;
  for (int c = 0; c < 3; c++) {
    const double *column = matrix + 4 * c;
    scale[c] = hypot(hypot(column[0], column[1]), column[2]);
    if (!require_float(LILT_SCALE, scale[c], error) || !require_float(LILT_POSITION, matrix[12 + c], error))
      return false;
    for (int row = 0; row < 3; row++) axes[c][row] = scale[c] > 0 ? column[row] / scale[c] : 0;
  }
  if (glm_mat3_det(axes) < 0) {
    scale[0] = -scale[0];
    glm_vec3_negate(axes[0]);
  }
  find_rotation(axes, scale, rotation);
  return lilt_node_set(node, LILT_ROTATION, rotation, 4, error) &&
         lilt_node_set(node, LILT_POSITION, matrix + 12, 3, error) &&
         lilt_node_set(node, LILT_SCALE, scale, 3, error);
}
