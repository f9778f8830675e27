#pragma once

#include "frame/viewpoint.h"

// Ways to move the camera. Each takes a pose and gives the next.

namespace spotlab {

/// Circles the target, by degrees to the right and upward. It stops short of straight above or below.
Pose orbited(Pose pose, glm::vec2 degrees);

/// Turns on the spot, by degrees to the right and upward.
Pose turned(Pose pose, glm::vec2 degrees);

/// Moves toward or away from the target until the distance is `factor` times what it was.
Pose zoomed(Pose pose, float factor);

/// Moves position and target level with the ground, by (right, forward) units.
Pose slid(Pose pose, glm::vec2 way);

/// Walks for `seconds` along (right, forward), each from -1 to 1. The walker stands on what is underfoot,
/// climbs steps up to knee height, slides along walls, and does not step where there is no ground at all.
/// With no way to go, they settle onto the ground.
Pose walked(Pose pose, glm::vec2 way, float seconds, float eyeHeight, const std::vector<Part>& parts);

} // namespace spotlab
