#pragma once

#include <GLUT/glut.h>

// Every Mac has Apple's GLUT, and freeglut there needs an X server. These functions make Apple's act as
// freeglut does. Inside this namespace they hide Apple's of the same names.
namespace spotlab {

// Apple's count in points, of which each is 2 x 2 pixels on a Retina screen. These count in pixels.
int glutCreateWindow(const char* title);
int glutGet(GLenum what);
void glutReshapeFunc(void (*callback)(int width, int height));
void glutMouseFunc(void (*callback)(int button, int state, int x, int y)); ///< the wheel is buttons 3 and 4
void glutMotionFunc(void (*callback)(int x, int y));
void glutPassiveMotionFunc(void (*callback)(int x, int y));
void glutWarpPointer(int x, int y);

void glutInit(int* argc, char** argv); ///< keeps the working folder
int glutGetModifiers();                ///< Cmd counts as Ctrl
void glutPostRedisplay();              ///< works from a timer too
void glutFullScreen();
void glutMainLoop(); ///< returns

// Apple's lacks these.
void glutLeaveFullScreen();
void glutLeaveMainLoop();
void glutPositionFunc(void (*callback)(int x, int y));
void glutCloseFunc(void (*callback)());

} // namespace spotlab
