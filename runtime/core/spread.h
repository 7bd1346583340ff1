// From a lilt_spread to each member's delay.
#ifndef LILT_SPREAD_H
#define LILT_SPREAD_H

#include "base.h"

bool lilt_spread_check(const lilt_spread *spread, lilt_error *error);
// Whether member i simply waits i times `each`, which this then gives.
bool lilt_spread_is_even(const lilt_spread *spread, size_t count, double *each);

#endif
