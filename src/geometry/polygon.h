#pragma once

#include "geometry/mesh.h"

namespace spotlab {

/// Cuts a polygon, convex or not, into two triangles fewer than it has corners, and gives them as indices
/// into `corners`, wound as the polygon is. A small convex polygon becomes a fan around its first corner.
std::vector<Triangle> triangulated(const std::vector<glm::vec3>& corners);

} // namespace spotlab
