#pragma once

#include "scene/parts.h"

namespace spotlab {

/// How far from `origin`, in lengths of `direction`, the first surface is; nothing if not within `limit`.
std::optional<float> castRay(const std::vector<Part>& parts, glm::vec3 origin, glm::vec3 direction,
                             float limit);

} // namespace spotlab
