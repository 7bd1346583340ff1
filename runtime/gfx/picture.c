#include "state.h"

// Four taps, so that a picture at half size or less does not sparkle.
static const char show_source[] =
    "uniform sampler2D picture;\n"
    "uniform vec4 place;\n"
    "uniform float spread;\n"
    "out vec4 color;\n"
    "vec4 tap(float x, float y) {\n"
    "  return textureLod(picture, (gl_FragCoord.xy + spread * vec2(x, y) - place.xy) / place.zw, 0.0);\n"
    "}\n"
    "void main() {\n"
    "  if (spread == 0.0) color = tap(0, 0);\n"
    "  else color = (tap(-1, -1) + tap(1, -1) + tap(-1, 1) + tap(1, 1)) / 4.0;\n"
    "}\n";

// The median of the five frames stands for the background, whatever the script paints there. A skin shows
// where it differs from that, and the present frame does not.
static const char onion_source[] =
    "uniform sampler2D frames[5];\n"
    "out vec4 color;\n"
    "float differs(vec4 a, vec4 b) { return smoothstep(0.02, 0.25, distance(a, b)); }\n"
    "vec4 lay(vec4 below, vec4 skin, vec3 tint, float strength) {\n"
    "  return mix(below, vec4(mix(skin.rgb, tint, 0.6), 1), strength);\n"
    "}\n"
    "void main() {\n"
    "  ivec2 at = ivec2(gl_FragCoord.xy);\n"
    "  vec4 now = texelFetch(frames[0], at, 0);\n"
    "  vec4 a = texelFetch(frames[1], at, 0), b = texelFetch(frames[2], at, 0);\n"
    "  vec4 c = texelFetch(frames[3], at, 0), d = texelFetch(frames[4], at, 0);\n"
    "  vec4 low = max(min(a, b), min(c, d)), high = min(max(a, b), max(c, d));\n"
    "  vec4 median = max(min(low, high), min(max(low, high), now));\n"
    "  float free = 1.0 - differs(now, median);\n"
    "  vec3 earlier = vec3(0.18, 0.83, 0.91), later = vec3(1.0, 0.36, 0.56);\n"
    "  color = lay(now, a, earlier, 0.22 * free * differs(a, median));\n"
    "  color = lay(color, d, later, 0.22 * free * differs(d, median));\n"
    "  color = lay(color, b, earlier, 0.45 * free * differs(b, median));\n"
    "  color = lay(color, c, later, 0.45 * free * differs(c, median));\n"
    "}\n";

void lilt_picture_close(lilt_picture *picture) {
  lilt_target_close(&picture->target);
  *picture = (lilt_picture){0};
}

bool lilt_picture_resize_as(lilt_picture *picture, GLenum format, int width, int height, lilt_error *error) {
  if (picture->width == width && picture->height == height) return true;
  if (!lilt_texture_fits(width, height, "a picture", error)) return false;
  lilt_picture_close(picture);
  lilt_target_open(&picture->target, format, width, height);
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
    return LILT_FAIL(error, "OpenGL has no room for a picture of %dx%d pixels", width, height);
  picture->width = width;
  picture->height = height;
  return true;
}

bool lilt_picture_resize(lilt_picture *picture, int width, int height, lilt_error *error) {
  return lilt_picture_resize_as(picture, GL_RGBA8, width, height, error);
}

void lilt_canvas_take(lilt_canvas *canvas, lilt_picture *picture) {
  lilt_picture former = *picture;
  *picture = canvas->kept;
  canvas->kept = former;
}

bool lilt_canvas_picture(lilt_canvas *canvas, const lilt_picture *picture, lilt_rect rect,
                         lilt_error *error) {
  if (!picture->target.texture) return true;
  lilt_canvas_flush(canvas);
  if (!lilt_cover_use(&canvas->show_program, show_source, error)) return false;
  lilt_point corner = lilt_pen_apply(&canvas->pen, rect.x, rect.y + rect.height);
  double width = round(rect.width * canvas->pen.zoom);
  double height = round(rect.height * canvas->pen.zoom);
  glUniform4f(glGetUniformLocation(canvas->show_program, "place"), (float)round(corner.x),
              (float)(canvas->height - round(corner.y)), (float)width, (float)height);
  glUniform1f(glGetUniformLocation(canvas->show_program, "spread"), width < 0.7 * picture->width ? 0.25f : 0);
  glBindTexture(GL_TEXTURE_2D, picture->target.texture);
  lilt_canvas_scissor(canvas, lilt_pen_cover(&canvas->pen, rect));
  lilt_stamp_cover(&canvas->stamp);
  lilt_canvas_scissor(canvas, canvas->pen.clip);
  return true;
}

bool lilt_canvas_onion(lilt_canvas *canvas, lilt_picture *out, const lilt_picture *now,
                       const lilt_picture *const skins[LILT_ONION_SKINS], lilt_error *error) {
  static const GLint units[] = {0, 1, 2, 3, 4};
  if (!lilt_picture_resize(out, now->width, now->height, error)) return false;
  if (!lilt_cover_use(&canvas->onion_program, onion_source, error)) return false;
  glUniform1iv(glGetUniformLocation(canvas->onion_program, "frames"), LILT_COUNT(units), units);
  for (int i = LILT_ONION_SKINS; i >= 0; i--) {
    glActiveTexture(GL_TEXTURE0 + i);
    glBindTexture(GL_TEXTURE_2D, i > 0 ? skins[i - 1]->target.texture : now->target.texture);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, out->target.framebuffer);
  glViewport(0, 0, out->width, out->height);
  glDisable(GL_SCISSOR_TEST);
  glDisable(GL_BLEND);
  lilt_stamp_cover(&canvas->stamp);
  return true;
}
