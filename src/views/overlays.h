#pragma once

#include "scene/shot.h"
#include "scene/sketch.h"

namespace spotlab {

/// Past this many vertices their dots and normals would cover the picture, and are left out.
constexpr std::size_t mostMarkedVertices = 60'000;

/// A positional lamp in the world, and the point where its axis meets the scene.
struct LampHandles {
    glm::vec3 lamp;
    glm::vec3 aim;
    glm::vec3 grip; ///< the lamp, or if that is out of the picture, where its axis comes in
};

LampHandles handlesOf(const Shot& shot, const Lamp& lamp);

/// The lamp of the scene's light `index`, if that light is on.
const Lamp* findLamp(const Shot& shot, std::size_t index);

/// The overlays of a shot. Vertices are told apart by the cone of `selectedLight`.
Sketch sketchOf(const Shot& shot, const Overlays& overlays, std::size_t selectedLight);

} // namespace spotlab
