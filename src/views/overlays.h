#pragma once

#include "frame/frame.h"
#include "frame/overlay_lines.h"

namespace spotlab {

/// A positional lamp in the world, and the point where its axis meets the scene.
struct LampHandles {
    glm::vec3 lamp;
    glm::vec3 aim;
    glm::vec3 grip; ///< the lamp, or if that is out of the picture, where its axis comes in
};

LampHandles handlesOf(const Frame& frame, const Lamp& lamp);

/// The lamp of the scene's light `index`, if that light is on.
const Lamp* findLamp(const Frame& frame, std::size_t index);

/// The overlays of a frame. Vertices are told apart by the cone of `selectedLight`.
OverlayLines overlayLinesOf(const Frame& frame, const Display& display, std::size_t selectedLight);

/// A sentence on the overlays that `frame` cannot have; empty if it can have them all.
std::string overlayNotice(const Frame& frame, const Overlays& overlays);

} // namespace spotlab
