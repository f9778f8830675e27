#pragma once

#include "frame/frame.h"
#include "frame/overlay_lines.h"

namespace spotlab {

/// Past this many vertices their dots and normals would cover the picture, and are left out.
constexpr std::size_t maxMarkedVertices = 60'000;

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
OverlayLines overlayLinesOf(const Frame& frame, const Overlays& overlays, std::size_t selectedLight);

} // namespace spotlab
