#pragma once

#include "frame/frame.h"

#include <functional>

// Multipass lighting, for a driver that cannot evaluate the whole equation at once. Each pass is an ordinary
// frame with some of the light in it, and blending puts them together.
namespace spotlab::gl {

struct Pass {
    Frame frame;
    bool multiplies = false; ///< what is already drawn; otherwise it is added
};

/// With `perLight`, one pass for each light, and then one for the textures. Separate specular gets passes
/// of its own in either case, as it did before OpenGL 1.2.
std::vector<Pass> passesOf(const Frame& frame, bool perLight);

/// Calls `draw` with the frame of each pass, and the blending that it needs.
void drawPasses(const std::vector<Pass>& passes, const std::function<void(const Frame&)>& draw);

} // namespace spotlab::gl
