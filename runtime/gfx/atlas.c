#include "state.h"

uint8_t *lilt_atlas_reserve(lilt_canvas *canvas, int width, int height, int *x, int *y) {
  assert(width <= LILT_ATLAS_SIDE && height <= LILT_ATLAS_SIDE);
  lilt_atlas *atlas = &canvas->atlas;
  if (atlas->shelf_x + width > LILT_ATLAS_SIDE) {
    atlas->shelf_y += atlas->shelf_height;
    atlas->shelf_x = atlas->shelf_height = 0;
  }
  if (atlas->shelf_y + height > LILT_ATLAS_SIDE) {
    lilt_canvas_draw_batch(canvas);
    atlas->shelf_x = atlas->shelf_y = atlas->shelf_height = atlas->sent_x = atlas->sent_y = 0;
    atlas->generation++;
  }
  *x = atlas->shelf_x;
  *y = atlas->shelf_y;
  atlas->shelf_x += width;
  if (height > atlas->shelf_height) atlas->shelf_height = height;
  return &atlas->pixels[*y][*x];
}

GLuint lilt_atlas_upload(lilt_atlas *atlas) {
  bool is_one_shelf = atlas->sent_y == atlas->shelf_y;
  if (is_one_shelf && atlas->sent_x == atlas->shelf_x) return atlas->texture;
  if (!atlas->texture) {
    atlas->texture = lilt_texture_new(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, LILT_ATLAS_SIDE, LILT_ATLAS_SIDE, 0, GL_RED, GL_UNSIGNED_BYTE,
                 NULL);
  }
  int left = is_one_shelf ? atlas->sent_x : 0, right = is_one_shelf ? atlas->shelf_x : LILT_ATLAS_SIDE;
  int top = atlas->sent_y, bottom = atlas->shelf_y + atlas->shelf_height;
  glBindTexture(GL_TEXTURE_2D, atlas->texture);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, LILT_ATLAS_SIDE);
  glTexSubImage2D(GL_TEXTURE_2D, 0, left, top, right - left, bottom - top, GL_RED, GL_UNSIGNED_BYTE,
                  &atlas->pixels[top][left]);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  atlas->sent_x = atlas->shelf_x;
  atlas->sent_y = atlas->shelf_y;
  return atlas->texture;
}

void lilt_atlas_close(lilt_atlas *atlas) { glDeleteTextures(1, &atlas->texture); }
