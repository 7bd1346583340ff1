// The sphere, box, cylinder and cone. Triangles run anticlockwise, seen from outside.
#include "mesh.h"

#include <math.h>

enum { FEWEST_SEGMENTS = 3, MOST_SEGMENTS = 256, BOX_FACES = 6 };

// A point of an outline that is turned about the y axis, from the top down.
typedef struct Ring {
  double radius, y, normal_out, normal_up;
} Ring;

static void add_vertex(lilt_primitive *solid, const double position[3], const double normal[3]) {
  for (int c = 0; c < 3; c++) {
    solid->positions[3 * solid->vertex_count + c] = position[c];
    solid->normals[3 * solid->vertex_count + c] = normal[c];
  }
  solid->vertex_count++;
}

static void add_triangle(lilt_primitive *solid, uint32_t a, uint32_t b, uint32_t c) {
  solid->indices[solid->index_count++] = a;
  solid->indices[solid->index_count++] = b;
  solid->indices[solid->index_count++] = c;
}

static void build_box(lilt_primitive *solid) {
  for (int face = 0; face < BOX_FACES; face++) {
    int axis = face / 2, side = face % 2 ? -1 : 1;
    for (int corner = 0; corner < 4; corner++) {
      double position[3], normal[3] = {0};
      normal[axis] = side;
      position[axis] = 0.5 * side;
      position[(axis + 1) % 3] = (corner & 1 ? 0.5 : -0.5) * side;
      position[(axis + 2) % 3] = corner & 2 ? 0.5 : -0.5;
      add_vertex(solid, position, normal);
    }
    add_triangle(solid, 4 * face, 4 * face + 1, 4 * face + 3);
    add_triangle(solid, 4 * face, 4 * face + 3, 4 * face + 2);
  }
}

// Two rings in one place make a sharp edge.
static void turn_outline(lilt_primitive *solid, const Ring *rings, int count, int segments) {
  for (int r = 0; r < count; r++) {
    const Ring *ring = &rings[r];
    bool joined = r > 0 && (ring->radius != ring[-1].radius || ring->y != ring[-1].y);
    for (int s = 0; s < segments; s++) {
      double x = sin(2 * LILT_PI * s / segments), z = cos(2 * LILT_PI * s / segments);
      add_vertex(solid, (double[]){x * ring->radius, ring->y, z * ring->radius},
                 (double[]){x * ring->normal_out, ring->normal_up, z * ring->normal_out});
      uint32_t here = r * segments + s, beside = r * segments + (s + 1) % segments;
      if (joined && ring->radius > 0) add_triangle(solid, here - segments, here, beside);
      if (joined && ring[-1].radius > 0) add_triangle(solid, here - segments, beside, beside - segments);
    }
  }
}

static int find_outline(lilt_solid solid, int segments, Ring *rings) {
  int count = 0;
  if (solid == LILT_SPHERE) {
    for (int bands = (segments + 1) / 2; count <= bands; count++) {
      double out = count == bands ? 0 : sin(LILT_PI * count / bands), up = cos(LILT_PI * count / bands);
      rings[count] = (Ring){out / 2, up / 2, out, up};
    }
    return count;
  }
  if (solid == LILT_CYLINDER) {
    rings[count++] = (Ring){0, 0.5, 0, 1};
    rings[count++] = (Ring){0.5, 0.5, 0, 1};
    rings[count++] = (Ring){0.5, 0.5, 1, 0};
    rings[count++] = (Ring){0.5, -0.5, 1, 0};
  } else {
    // A ring near the tip confines the seams in the shading that a point with many normals causes.
    static const double drops[] = {0, 0.05, 0.3, 1};
    for (size_t i = 0; i < LILT_COUNT(drops); i++)
      rings[count++] = (Ring){drops[i] / 2, 0.5 - drops[i], 2 / sqrt(5), 1 / sqrt(5)};
  }
  rings[count++] = (Ring){0.5, -0.5, 0, -1};
  rings[count++] = (Ring){0, -0.5, 0, -1};
  return count;
}

static bool build(lilt_primitive *primitive, lilt_solid solid, int segments, lilt_error *error) {
  Ring rings[MOST_SEGMENTS / 2 + 1];
  int count = solid == LILT_BOX ? 0 : find_outline(solid, segments, rings);
  size_t vertices = solid == LILT_BOX ? 4 * BOX_FACES : count * segments;
  primitive->positions = lilt_allocate(vertices, 3 * sizeof(float), error);
  primitive->normals = lilt_allocate(vertices, 3 * sizeof(float), error);
  primitive->indices = lilt_allocate(vertices, 6 * sizeof(uint32_t), error);
  if (!primitive->positions || !primitive->normals || !primitive->indices) return false;
  if (solid == LILT_BOX) {
    build_box(primitive);
  } else {
    turn_outline(primitive, rings, count, segments);
  }
  return true;
}

lilt_mesh *lilt_mesh_solid(lilt_solid solid, int segments, lilt_error *error) {
  if (solid != LILT_BOX && (segments < FEWEST_SEGMENTS || segments > MOST_SEGMENTS)) {
    lilt_set_error(error, "segments must be from %d to %d, not %d", FEWEST_SEGMENTS, MOST_SEGMENTS, segments);
    return NULL;
  }
  lilt_mesh *mesh = lilt_mesh_new(1, 0, error);
  if (mesh && build(mesh->primitives, solid, segments, error)) return mesh;
  lilt_mesh_release(mesh);
  return NULL;
}
