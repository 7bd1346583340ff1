#include "check.h"
#include "os/os.h"

#include <stdatomic.h>

typedef struct Meeting {
  int expected;
  _Atomic int arrived, left;
} Meeting;

// It returns only if all of the calls are under way at once.
static void meet(void *shared) {
  Meeting *meeting = shared;
  meeting->arrived++;
  while (meeting->arrived < meeting->expected) continue;
  meeting->left++;
}

TEST(threads_run_at_once_and_are_waited_for) {
  CHECK(lilt_os_processor_count() >= 1);
  for (int count = 1; count <= LILT_OS_MOST_THREADS; count *= 2) {
    Meeting meeting = {.expected = count};
    lilt_os_run_on_threads(meet, &meeting, count);
    CHECK(meeting.left == count);
  }
}
