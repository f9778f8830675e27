// Stands in for Apple's header on Linux. It is the part of freeglut that is the original GLUT, so a call that
// only freeglut has is an error.
#pragma once

#include <GL/freeglut_std.h>

extern "C" {
void glutCheckLoop(void);
void glutWMCloseFunc(void (*callback)(void));
}
