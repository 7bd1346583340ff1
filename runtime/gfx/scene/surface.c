#include "surface.h"

#include <stdio.h>

// What both kinds of surface share.
static const char vertex_head[] = "uniform mat4 view, projection;\n"
                                  "uniform vec4 base;\n"
                                  "uniform float point_size, pixel;\n"
                                  "layout(location = 5) in mat3x4 a_rows;\n"
                                  "layout(location = 8) in vec4 a_tint;\n"
                                  "out vec3 place;\n"
                                  "flat out vec4 tint;\n";

// A studio that moves with the camera: a warm lamp at the upper left, a cool fill from the right, a rim from
// behind, and the sky above the world. Highlights roll off instead of clipping.
static const char fragment_head[] =
    "uniform mat4 view, projection;\n"
    "in vec3 place;\n"
    "flat in vec4 tint;\n"
    "out vec4 color;\n"
    "const vec3 LAMP = vec3(-0.48, 0.6, -0.3), FILL = normalize(vec3(0.8, -0.05, 0.45));\n"
    "const vec3 RIM = normalize(vec3(0.7, 0.5, -0.5));\n"
    "vec3 unit(vec3 v) { return v * inversesqrt(dot(v, v) + 1e-36); }\n"
    "vec3 shade(vec3 albedo, vec3 emitted, vec3 place, vec3 normal) {\n"
    "  vec3 eye = unit(-place), lamp = unit(LAMP + eye), n = unit(normal);\n"
    "  float key = max(dot(n, lamp) * 0.9 + 0.1, 0.0), edge = 1.0 - clamp(dot(n, eye), 0.0, 1.0);\n"
    "  vec3 light = mix(vec3(0.05, 0.045, 0.06), vec3(0.2, 0.22, 0.28), dot(n, view[1].xyz) * 0.5 + 0.5)\n"
    "    + vec3(0.92, 0.86, 0.77) * key + vec3(0.17, 0.19, 0.25) * max(dot(n, FILL), 0.0);\n"
    "  float facing = clamp(dot(n, unit(lamp + eye)), 0.0, 1.0), gloss = facing / (24.0 - 23.0 * facing);\n"
    "  float rim = edge * edge * edge * max(dot(n, RIM) + 0.25, 0.0);\n"
    "  vec3 lit = albedo * light + 0.2 * gloss * gloss * key + rim * (0.6 * albedo + vec3(0.1, 0.13, 0.2));\n"
    "  if (EMISSIVE) lit += emitted;\n"
    "  vec3 over = max(lit - 0.8, 0.0);\n"
    "  return lit - over + over / (1.0 + 5.0 * over);\n"
    "}\n"
    // The lit form is within a level of sRGB's curve, and spares three powers.
    "vec3 encode(vec3 c) {\n"
    "  vec3 curve = LIT ? 1.13005 * sqrt(abs(c - 0.00228)) - 0.13448 * c + 0.005719\n"
    "                   : 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055;\n"
    "  return mix(curve, 12.92 * c, lessThan(c, vec3(0.0031308)));\n"
    "}\n"
    "vec4 finish(vec3 albedo, vec3 emitted, vec3 place, vec3 normal) {\n"
    "  float low = max(1.0 - abs(place.z), 0.0);\n"
    "  vec3 flat_color = EMISSIVE ? min(albedo + emitted, 1.0) : albedo;\n"
    "  return SHADOW ? vec4(low * low * low)\n"
    "                : vec4(encode(LIT ? shade(albedo, emitted, place, normal) : flat_color), 1);\n"
    "}\n";

// Normals turn by the cofactors, which stand in for the inverse transpose even where a scale is 0.
static const char mesh_vertex[] =
    "layout(location = 0) in vec4 a_position;\n"
    "layout(location = 1) in vec3 a_normal;\n"
    "layout(location = 2) in vec2 a_uv;\n"
    "layout(location = 3) in vec2 a_emissive_uv;\n"
    "layout(location = 4) in vec4 a_paint;\n"
    "uniform vec3 emission;\n"
    "flat out vec3 glow;\n"
    "out vec3 normal;\n"
    "out vec2 uv, emissive_uv;\n"
    "out vec4 paint;\n"
    "void main() {\n"
    "  place = (view * vec4(a_position * a_rows, 1)).xyz;\n"
    "  gl_Position = projection * vec4(place, 1);\n"
    "  gl_PointSize = point_size;\n"
    "  mat3 m = mat3(a_rows), cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));\n"
    "  normal = mat3(view) * (a_normal * cofactors) * (dot(m[0], cofactors[0]) < 0.0 ? -1.0 : 1.0);\n"
    "  uv = a_uv; paint = a_paint; tint = a_tint * vec4(base.rgb, 1);\n"
    "  emissive_uv = a_emissive_uv; glow = a_tint.rgb * emission;\n"
    "}\n";

static const char mesh_fragment[] =
    "uniform vec4 base;\n"
    "uniform float cutoff;\n"
    "uniform sampler2D image, emissive_image;\n"
    "in vec3 normal;\n"
    "in vec2 uv, emissive_uv;\n"
    "flat in vec3 glow;\n"
    "in vec4 paint;\n"
    "void main() {\n"
    "  vec4 own = vec4(1, 1, 1, base.a);\n"
    "  if (TEXTURED) own *= texture(image, uv);\n"
    "  if (PAINTED) own *= paint;\n"
    "  vec3 facet = cross(unit(dFdx(place)), unit(dFdy(place)));\n"
    "  vec3 n = FACETED ? faceforward(facet, place, facet) : gl_FrontFacing ? normal : -normal;\n"
    "  float alpha = SHEER ? tint.a * clamp(own.a, 0.0, 1.0) : tint.a;\n"
    "  vec3 emitted = EMISSION_TEXTURED ? glow * texture(emissive_image, emissive_uv).rgb : glow;\n"
    "  color = alpha * finish(clamp(own.rgb * tint.rgb, 0.0, 1.0), emitted, place, n);\n"
    "  if (MASKED && own.a < cutoff) discard;\n"
    "}\n";

// A card that faces the eye in the solid's own space, just large enough to hide it.
// A shadow's eye is far below.
static const char traced_vertex[] =
    "out vec3 spot;\n"
    "flat out vec3 eye;\n"
    "flat out mat3 turn;\n"
    "void main() {\n"
    "  mat4x3 m = mat4x3(view * mat4(transpose(a_rows)));\n"
    "  mat3 back = inverse(mat3(m));\n"
    "  eye = back * (SHADOW ? vec3(0, 0, -20) : -m[3]);\n"
    "  float away = length(eye);\n"
    "  vec3 front = eye / away, side = normalize(vec3(front.z + 1e-12, 0, -front.x));\n"
    "  vec3 up = cross(front, side);\n"
    "  vec2 reach = ROD ? vec2(0.5, 0.5 * (abs(front.y) + abs(up.y))) * away / (away - 0.71)\n"
    "                   : vec2(0.5 * away * inversesqrt(away * away - 0.25));\n"
    "  reach += 0.7 * pixel * abs(m[3].z) / vec2(length(mat3(m) * side), length(mat3(m) * up));\n"
    "  spot = mat2x3(side, up) * (reach * (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0));\n"
    "  place = m * vec4(spot, 1);\n"
    "  gl_Position = projection * vec4(place, 1);\n"
    "  turn = transpose(back); tint = a_tint;\n"
    "}\n";

// Along the ray, t is 0 on the card and -1 at the eye. How closely the ray passes gives the edge's coverage.
static const char traced_fragment[] =
    "in vec3 spot;\n"
    "flat in vec3 eye;\n"
    "flat in mat3 turn;\n"
    "void main() {\n"
    "  vec3 ray = spot - eye, across = vec3(1, ROD ? 0 : 1, 1), r = ray * across, s = spot * across;\n"
    "  float slowness = 1.0 / (dot(r, r) + 1e-20), closest = -dot(s, r) * slowness;\n"
    "  vec3 gap = s + closest * r;\n"
    "  float t = closest - sqrt(max(0.25 - dot(gap, gap), 0.0) * slowness);\n"
    "  vec3 n = s + t * r;\n"
    "  if (ROD) {\n"
    "    float way = ray.y < 0.0 ? -1.0 : 1.0;\n"
    "    vec2 caps = (vec2(-0.5, 0.5) - spot.y * way) / max(abs(ray.y), 1e-6);\n"
    "    gap = s + clamp(closest, caps.x, caps.y) * r;\n"
    "    if (caps.x > t) n = vec3(0, -way, 0);\n"
    "    t = clamp(clamp(t, caps.x, caps.y), -1.0 / length(ray), 1.0 / length(ray));\n"
    "  }\n"
    "  vec3 outwards = unit(gap), hit = SHADOW ? place + vec3(0, 0, 20.0 * t) : place * (1.0 + t);\n"
    "  float pixel = length(vec2(dot(outwards, dFdx(gap)), dot(outwards, dFdy(gap))));\n"
    "  vec2 edges = clamp(0.5 - (dot(outwards, gap) + vec2(-0.5, 0.5)) / (pixel + 1e-9), 0.0, 1.0);\n"
    "  float cover = pixel > 4.0 ? step(dot(gap, gap), 0.25) : edges.x - edges.y;\n"
    "  if (cover < 0.01) discard;\n"
    "  gl_FragDepth = 1.0 - 0.5 * projection[3].z / hit.z;\n"
    "  color = finish(tint.rgb, vec3(0), hit, turn * n)\n"
    "    * (SHEER ? vec4(tint.a * cover) : vec4(1, 1, 1, cover));\n"
    "}\n";

enum { SOURCE_SIZE = 512 + sizeof fragment_head + sizeof traced_fragment + sizeof mesh_fragment };

static void compose(char source[SOURCE_SIZE], unsigned features, const char *head, const char *body) {
  static const char *const names[] = {"LIT",    "FACETED",  "TEXTURED",         "PAINTED",
                                      "MASKED", "SHEER",    "SHADOW",           "TRACED",
                                      "ROD",    "EMISSIVE", "EMISSION_TEXTURED"};
  size_t used = 0;
  for (size_t i = 0; i < LILT_COUNT(names); i++)
    used += snprintf(source + used, SOURCE_SIZE - used, "#define %s %s\n", names[i],
                     features >> i & 1 ? "true" : "false");
  snprintf(source + used, SOURCE_SIZE - used, "%s%s", head, body);
}

bool lilt_surface_open(lilt_surface *surface, unsigned features, lilt_error *error) {
  char vertex[SOURCE_SIZE], fragment[SOURCE_SIZE];
  compose(vertex, features, vertex_head, features & LILT_TRACED ? traced_vertex : mesh_vertex);
  compose(fragment, features, fragment_head, features & LILT_TRACED ? traced_fragment : mesh_fragment);
  GLuint program = lilt_shader_new(vertex, fragment, error);
  if (!program) return false;
  *surface = (lilt_surface){.program = program,
                            .view = glGetUniformLocation(program, "view"),
                            .projection = glGetUniformLocation(program, "projection"),
                            .point_size = glGetUniformLocation(program, "point_size"),
                            .pixel = glGetUniformLocation(program, "pixel"),
                            .base = glGetUniformLocation(program, "base"),
                            .emission = glGetUniformLocation(program, "emission"),
                            .emissive_image = glGetUniformLocation(program, "emissive_image"),
                            .cutoff = glGetUniformLocation(program, "cutoff")};
  return true;
}
