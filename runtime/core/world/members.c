#include "members.h"

#include <string.h>

static double delay_of(const Members *members, uint32_t index) { return members->items[index].delay; }

// Sorts the members that have yet to start. A merge sort keeps ties in order, and passes over what is sorted.
static bool sort(Members *members, lilt_error *error) {
  size_t count = members->count - members->started;
  uint32_t *order = members->order + members->started, *room = lilt_allocate(count, sizeof *room, error);
  if (!room) return false;
  for (size_t width = 1; width < count; width *= 2) {
    for (size_t first = 0; first + width < count; first += 2 * width) {
      uint32_t *out = order + first, *right = out + width;
      if (delay_of(members, right[-1]) <= delay_of(members, right[0])) continue;
      const uint32_t *left = memcpy(room, out, width * sizeof *room), *left_end = left + width;
      const uint32_t *right_end = first + 2 * width < count ? right + width : order + count;
      while (left < left_end) {
        bool takes_right = right < right_end && delay_of(members, *right) < delay_of(members, *left);
        *out++ = takes_right ? *right++ : *left++;
      }
    }
  }
  lilt_free(room);
  return true;
}

static bool set_delays(Members *members, const double *delays, lilt_error *error) {
  for (uint32_t i = 0; i < members->count; i++)
    if (!lilt_require_nonnegative(delays[i], "a member's delay", error)) return false;
  for (uint32_t i = 0; i < members->count; i++) members->items[i].delay = delays[i];
  return sort(members, error);
}

static bool spread_out(Members *members, const lilt_spread *spread, const lilt_buffer *positions,
                       lilt_error *error) {
  double *delays = lilt_allocate(members->count, sizeof *delays, error);
  bool ok = delays && lilt_spread_delays(spread, members->count, positions, delays, error) &&
            set_delays(members, delays, error);
  lilt_free(delays);
  return ok;
}

void lilt_members_measure(Animation *a) {
  a->clock.duration = 0;
  for (const Member *member = a->members->items; member < a->members->items + a->members->count; member++)
    a->clock.duration = fmax(a->clock.duration, member->delay + member->duration);
}

static bool lay_out(Animation *a, const lilt_options *options, lilt_error *error) {
  size_t count = options->member_count, first = 0;
  if (count > MAX_CLAIMS) return LILT_FAIL(error, "a group has at most %d members", MAX_CLAIMS);
  Members *members = lilt_allocate(1, sizeof(Members) + count * (sizeof(Member) + sizeof(uint32_t)), error);
  if (!members) return false;
  a->members = members;
  members->count = (uint32_t)count;
  members->order = (uint32_t *)(members->items + count);
  for (uint32_t i = 0; i < count; i++) {
    size_t size = options->member_sizes ? options->member_sizes[i] : a->claim_count / count;
    members->items[i] = (Member){0, a->clock.duration, (uint32_t)first, (uint32_t)size};
    members->order[i] = i;
    first += size < MAX_CLAIMS ? size : MAX_CLAIMS + 1;
  }
  return first == a->claim_count ||
         LILT_FAIL(error, "the members' sizes must add up to the %u goals", a->claim_count);
}

bool lilt_members_set(Animation *a, const lilt_options *options, lilt_error *error) {
  bool is_given = options->delays || options->spread || options->stagger >= 0;
  if (options->member_count == 0 || !(is_given || a->motion->type->spread)) return true;
  if (!lay_out(a, options, error)) return false;
  lilt_spread spread =
      is_given ? (lilt_spread){.each = options->stagger} : a->motion->type->spread(a->motion);
  if (options->spread) spread = *options->spread;
  a->members->follows_motion = !is_given && spread.from != LILT_FROM_POINT;
  bool ok = options->delays ? set_delays(a->members, options->delays, error)
                            : spread_out(a->members, &spread, options->positions, error);
  lilt_members_measure(a);
  return ok;
}

bool lilt_members_refresh(Animation *a, lilt_error *error) {
  Members *members = a->members;
  if (!members) {
    a->clock.duration = lilt_motion_duration(a->motion, a->clock.duration);
    return true;
  }
  // A step's members have their cues, and those of a ripple no longer their places.
  if (members->follows_motion && !a->parent) {
    lilt_spread spread = a->motion->type->spread(a->motion);
    if (spread.from != LILT_FROM_POINT && !spread_out(members, &spread, NULL, error)) return false;
  }
  for (Member *member = members->items; member < members->items + members->count; member++)
    member->duration = lilt_motion_duration(a->motion, member->duration);
  lilt_members_measure(a);
  return true;
}

Member lilt_member_of(const Animation *a, uint32_t claim) {
  if (!a->members) return (Member){.duration = a->clock.duration, .count = a->claim_count};
  const Member *member = a->members->items;
  for (uint32_t left = a->members->count; left > 1; left -= left / 2)
    if (member[left / 2].first <= claim) member += left / 2;
  return *member;
}
