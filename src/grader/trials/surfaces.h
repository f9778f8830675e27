#pragma once

#include "geometry/mesh.h"

#include <memory>

// What the trials light. Each surface is in eye space, so that it can be drawn under any matrices and
// should look the same.

namespace spotlab::grader {

/// A pixel well inside a surface, and the point that it shows.
struct Sample {
    glm::ivec2 pixel;
    Triangle corners;
    glm::vec3 barycentrics;
    glm::vec3 position;
    glm::vec3 normal; ///< interpolated, so not quite of unit length
};

struct Surface {
    Mesh mesh;
    glm::mat4 clipFromEye{1};
    std::vector<Sample> samples; ///< in a scattered order, so that the first few stand for them all
};
using SurfacePointer = std::shared_ptr<const Surface>;

/// The middle of every surface.
constexpr glm::vec3 centre(0, 0, -4);

struct Surfaces {
    /// A ball so small that it is all on the axis and at one distance, yet has every normal. On it, no
    /// mistake in the cone or the attenuation can spoil a term.
    SurfacePointer bead;
    SurfacePointer coarseBead;
    SurfacePointer patch; ///< as small, and flat, with the normal `patchNormal`
    SurfacePointer wall;
    SurfacePointer coarseWall; ///< of two triangles
    SurfacePointer ball;
};
constexpr glm::vec3 patchNormal(0.8F, 0, 0.6F);

const Surfaces& surfaces();

} // namespace spotlab::grader
