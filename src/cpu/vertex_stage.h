#pragma once

#include "cpu/raster.h"
#include "frame/frame.h"

// The vertex stage: what each corner of a triangle carries into the picture, to be interpolated across it.

namespace spotlab::cpu {

struct Kernels;

/// Two vectors that are interpolated across a triangle. Per pixel they are position and normal in eye space;
/// per vertex they are the lit colour and the separate specular colour.
struct Varyings {
    glm::vec3 first;
    glm::vec3 second;
};

/// What every vertex of a part carries, for its front faces and, if two_side needs them, its back faces.
struct PartVaryings {
    std::vector<Varyings> front;
    std::vector<Varyings> back;
};

PartVaryings runVertexStage(const Frame& frame, const Part& part, Shading shading, const Kernels& kernels);

/// One column for each corner, ready to be multiplied by the corners' weights.
struct TriangleVaryings {
    glm::mat3 first;
    glm::mat3 second;
    glm::mat3 vertexColor;
    glm::mat3x2 uv;
};

TriangleVaryings triangleVaryings(const Frame& frame, const ScreenTriangle& seen,
                                  const PartVaryings& varyings, Shading shading);

} // namespace spotlab::cpu
