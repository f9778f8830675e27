#pragma once

#include <glm/glm.hpp>

#include <vector>

namespace spotlab {

/// A line with round ends, or a dot if both ends are the same. Each end is (x, y) in pixels and 1 / depth;
/// surfaces that are nearer hide it.
struct Segment {
    glm::vec3 from;
    glm::vec3 to;
    float radius;
    glm::vec4 color;
};

/// What is drawn over a frame to explain it. It is no part of the lighting, and is the same in both views.
struct OverlayLines {
    static constexpr glm::vec4 edgeColor{0.62F, 0.68F, 0.78F, 0.55F};

    float edgeWidth = 0; ///< of the triangles' edges, in pixels; 0 draws none
    std::vector<Segment> segments;

    [[nodiscard]] bool empty() const { return edgeWidth == 0 && segments.empty(); }
};

} // namespace spotlab
