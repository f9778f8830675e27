#pragma once

#include "gl/uploads.h"
#include "scene/shot.h"
#include "scene/sketch.h"

#include <functional>

namespace spotlab::gl {

/// Draws the scene into the current viewport, for either view. All that differs between them is the program
/// that `programFor` gives for each part: 0, which is the driver's fixed function, or a shader.
void drawScene(const Shot& shot, const std::function<GLuint(const Part&)>& programFor, Uploads& uploads,
               const Capabilities& capabilities);

/// Draws only the scene's depths, pushed back by as much as they change over `pixels`, so that the same
/// surfaces or their edges still pass the depth test.
void layDepths(const Shot& shot, float pixels, Uploads& uploads);

/// Draws over what drawScene() left. `offset` is where this shot's top left is among the sketch's pixels.
void drawSketch(const Shot& shot, const Sketch& sketch, glm::vec2 offset, Uploads& uploads);

} // namespace spotlab::gl
