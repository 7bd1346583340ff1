#ifndef LILT_DPI_H
#define LILT_DPI_H

// The window's coordinates to a unit that the desktop asks for, where SDL does not scale them itself; else 1.
// SDL's video must be running.
double lilt_desktop_scale(void);

#endif
