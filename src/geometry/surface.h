#pragma once

#include "geometry/mesh.h"

#include <functional>

// The built-in shapes are lists of parametric surfaces, so that their triangles can be counted before
// any is made.

namespace spotlab {

struct ParametricSurface {
    int columns = 1; ///< cuts along u
    int rows = 1;    ///< cuts along v
    /// The vertex at (u, v), each from 0 to 1. Seen from the front, u runs right and v runs down.
    std::function<Vertex(glm::vec2 uv)> at;
    bool pointedTop = false; ///< all of v = 0 is one point, so the first row has half the triangles
    bool pointedBottom = false;
};

/// A point of an outline in the xy plane, and the way the outline runs there.
struct OutlinePoint {
    glm::vec2 position;
    glm::vec2 tangent;
};

/// (cos, sin) of a part of a full turn; exactly the same at 0 and at 1, so that a seam has no crack.
glm::vec2 onCircle(float turns);

/// The surface that an outline sweeps about the y axis. The outline runs from top to bottom.
ParametricSurface lathe(int around, int along, const std::function<OutlinePoint(float)>& outline);

/// The teapot before it is brought to size: about 1 long, standing on y = 0.
std::vector<ParametricSurface> teapotSurfaces(int detail);

} // namespace spotlab
