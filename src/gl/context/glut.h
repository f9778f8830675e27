#pragma once

#include <GL/glew.h>

#ifdef __APPLE__
#include "gl/context/glut_macos.h"
#else
#include <GL/freeglut.h>
#endif

#include <glm/glm.hpp>

#include <optional>

namespace spotlab::gl {

/// Opens a double-buffered window with a compatibility-profile context. With no size, it takes a 16:9 part
/// of the monitor that the pointer is on. freeglut cannot return from a failure, so without a display or
/// driver this prints advice and ends the process with status 3.
int openGlutWindow(std::optional<glm::ivec2> size);

} // namespace spotlab::gl
