#pragma once

#include "frame/frame.h"
#include "frame/overlay_lines.h"
#include "gl/calls.h"
#include "gl/uploads.h"

#include <functional>

namespace spotlab::gl {

/// Makes the calls that calls.cpp lists.
void issue(const std::vector<Call>& calls);

/// Clears the current viewport for drawScene().
void clearScene(const Frame& frame, Uploads& uploads);

/// Draws the scene into the current viewport, for either view. All that differs between them is the program
/// that `programFor` gives for each part: 0, which is the driver's fixed function, or a shader.
void drawScene(const Frame& frame, const std::function<GLuint(const Part&)>& programFor, Uploads& uploads,
               const Capabilities& capabilities);

/// Draws only the scene's depths, pushed back by as much as they change over `pixels`, so that the same
/// surfaces or their edges still pass the depth test.
void depthPrepass(const Frame& frame, float pixels, Uploads& uploads);

/// Draws over what drawScene() left. `offset` is where this frame's top left is among the overlay's pixels.
void drawOverlay(const Frame& frame, const OverlayLines& overlay, glm::vec2 offset, Uploads& uploads);

} // namespace spotlab::gl
