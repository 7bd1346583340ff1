// Nodes, clips and poses, through their public header alone.
#include "check.h"
#include "core/lilt_scene.h"

#include <pthread.h>
#include <string.h>

enum { HAND, ARM, JOINTS, THREADS = 4, FRAMES = 2000 };

// The arm turns a quarter about z in a second, and the hand slides along it from 1 to `reach`.
static lilt_clip *new_clip(double reach, lilt_error *error) {
  const double times[] = {0, 1}, turn[] = {0, 0, 0, 1, 0, 0, 1, 1}, slide[] = {1, 0, 0, reach, 0, 0};
  lilt_track_def turning = {
      .interpolator = LILT_SLERP, .count = 2, .width = 4, .times = times, .values = turn};
  lilt_track_def sliding = {.count = 2, .width = 3, .times = times, .values = slide};
  lilt_track_def fading = {.count = 2, .width = 1, .times = times, .values = (double[]){1, 0}};
  lilt_channel channels[] = {{ARM, LILT_ROTATION, lilt_track_new(&turning, error)},
                             {HAND, LILT_POSITION, lilt_track_new(&sliding, error)},
                             {HAND, LILT_WEIGHTS, lilt_track_new(&fading, error)}};
  bool has_tracks = channels[0].track && channels[1].track && channels[2].track;
  lilt_clip *clip = has_tracks ? lilt_clip_new(channels, 3, error) : NULL;
  for (int c = 0; c < 3; c++) lilt_track_release(channels[c].track);
  return clip;
}

typedef struct Rig {
  lilt_node *nodes[JOINTS]; // the pose's, and the child comes first
  lilt_pose *pose;
} Rig;

static Rig new_rig(lilt_error *error) {
  Rig rig = {{lilt_node_new(error), lilt_node_new(error)}, NULL};
  if (rig.nodes[HAND] && rig.nodes[ARM] && lilt_node_add(rig.nodes[ARM], rig.nodes[HAND], error))
    rig.pose = lilt_pose_new(rig.nodes, JOINTS, error);
  for (int j = 0; j < JOINTS; j++) lilt_node_release(rig.nodes[j]);
  return rig;
}

static void check_hand(const Rig *rig, double quarters, double reach) {
  const float *matrix = lilt_node_matrix(rig->nodes[HAND]);
  CHECK_NEAR(reach * cos(quarters * acos(0)), matrix[12], 1e-5);
  CHECK_NEAR(reach * sin(quarters * acos(0)), matrix[13], 1e-5);
  size_t width;
  CHECK_NEAR(reach, lilt_node_get(rig->nodes[HAND], LILT_POSITION, &width)[0], 1e-12);
}

TEST(a_pose_plays_and_blends_clips_and_its_nodes_outlive_it) {
  lilt_clip *near = new_clip(2, NULL), *far = new_clip(6, NULL);
  Rig rig = new_rig(NULL);
  CHECK(lilt_clip_duration(near) == 1 && lilt_pose_sample(rig.pose, near, 0.25, NULL));
  check_hand(&rig, 0.25, 1.25);
  CHECK(lilt_pose_blend(rig.pose, (lilt_clip_layer[]){{near, 0, 1}, {far, 9, 1}}, 2, NULL));
  check_hand(&rig, 0.5, 3.5);
  long made = allocations_made;
  CHECK(lilt_pose_sample(rig.pose, far, 0.5, NULL) && allocations_made == made);
  lilt_clip_release(near);
  lilt_clip_release(far);
  lilt_node *arm = lilt_node_retain(rig.nodes[ARM]);
  lilt_pose_release(lilt_pose_retain(rig.pose));
  lilt_pose_release(rig.pose);
  check_hand(&rig, 0.5, 3.5);
  lilt_node_release(arm);
}

TEST(a_property_goes_back_to_rest_when_no_clip_moves_it) {
  lilt_clip *clip = new_clip(2, NULL);
  Rig rig = new_rig(NULL);
  size_t width;
  CHECK(lilt_pose_sample(rig.pose, clip, 0.25, NULL));
  CHECK(lilt_node_get(rig.nodes[HAND], LILT_WEIGHTS, &width)[0] == 0.75 && width == 1);
  CHECK(lilt_node_set(rig.nodes[HAND], LILT_POSITION, (double[]){7, 0, 0}, 3, NULL));
  check_hand(&rig, 0.25, 7);
  CHECK(lilt_pose_blend(rig.pose, NULL, 0, NULL));
  CHECK(lilt_node_get(rig.nodes[HAND], LILT_WEIGHTS, &width)[0] == 0);
  check_hand(&rig, 0, 7);
  CHECK(lilt_node_detach(rig.nodes[HAND], NULL) && lilt_pose_sample(rig.pose, clip, 1, NULL));
  check_hand(&rig, 0, 2);
  lilt_pose_release(rig.pose);
  lilt_clip_release(clip);
}

TEST(clips_and_poses_refuse_what_does_not_fit) {
  lilt_error error;
  lilt_track_def def = {.count = 2, .width = 3, .times = (double[]){0, 1}, .values = (double[6]){1}};
  lilt_track *plain = lilt_track_new(&def, NULL);
  def.constant_speed = true;
  lilt_track *paced = lilt_track_new(&def, NULL);
  CHECK(!lilt_clip_new(&(lilt_channel){0, LILT_ROTATION, plain}, 1, &error) &&
        strstr(error.message, "4 numbers"));
  CHECK(!lilt_clip_new(&(lilt_channel){0, LILT_POSITION, paced}, 1, &error) &&
        strstr(error.message, "speed"));
  CHECK(!lilt_clip_new(&(lilt_channel){0, LILT_POSITION, NULL}, 1, &error) &&
        strstr(error.message, "no track"));
  lilt_clip *beyond = lilt_clip_new(&(lilt_channel){JOINTS, LILT_POSITION, plain}, 1, NULL);
  Rig rig = new_rig(NULL);
  CHECK(!lilt_pose_sample(rig.pose, beyond, 0, &error) && strstr(error.message, "only 2 nodes"));
  CHECK(!lilt_pose_new(rig.nodes, 1, &error) && strstr(error.message, "in a pose already"));
  lilt_pose_release(rig.pose);
  lilt_clip_release(beyond);
  lilt_track_release(plain);
  lilt_track_release(paced);
}

typedef struct Player {
  Rig rig;
  lilt_clip *clips[2];
  int phase;
} Player;

static void *play(void *context) {
  Player *player = context;
  for (int frame = 0; frame < FRAMES; frame++) {
    int which = frame / 3 % 2;
    double time = (frame * 7 + player->phase) % 101 / 100.0;
    lilt_clip *clip = lilt_clip_retain(player->clips[which]);
    CHECK(lilt_pose_sample(player->rig.pose, clip, time, NULL));
    lilt_clip_release(clip);
    check_hand(&player->rig, time, 1 + time * (which ? 5 : 1));
  }
  return NULL;
}

TEST(threads_share_clips) {
  lilt_clip *near = new_clip(2, NULL), *far = new_clip(6, NULL);
  Player players[THREADS];
  pthread_t threads[THREADS];
  // The first blend allocates, and the tests' allocator counts for one thread only.
  for (int i = 0; i < THREADS; i++) {
    players[i] = (Player){new_rig(NULL), {near, far}, 25 * i};
    CHECK(lilt_pose_sample(players[i].rig.pose, near, 0, NULL));
  }
  for (int i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, play, &players[i]) == 0);
  for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
  for (int i = 0; i < THREADS; i++) lilt_pose_release(players[i].rig.pose);
  lilt_clip_release(near);
  lilt_clip_release(far);
}

TEST(clips_and_poses_survive_each_failed_allocation) {
  for (long nth = 0, made = 1; nth <= made; nth++) {
    lilt_error error = {""};
    long before = allocations_made;
    failing_allocation = before + nth;
    lilt_clip *clip = new_clip(2, &error);
    Rig rig = new_rig(&error);
    bool is_posed = clip && rig.pose && lilt_pose_sample(rig.pose, clip, 0.5, &error);
    CHECK(is_posed || strcmp(error.message, "not enough memory") == 0);
    made = allocations_made - before;
    failing_allocation = -1;
    if (clip && rig.pose) {
      CHECK(is_posed || lilt_pose_sample(rig.pose, clip, 0.5, NULL));
      check_hand(&rig, 0.5, 1.5);
    }
    lilt_pose_release(rig.pose);
    lilt_clip_release(clip);
  }
}
