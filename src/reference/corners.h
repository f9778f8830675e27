#pragma once

#include "reference/points.h"
#include "reference/raster.h"

// The vertex stage: what each corner of a triangle carries into the picture, to be blended across it.

namespace spotlab::reference {

/// Two vectors that are blended across a triangle. Per pixel they are position and normal in eye space;
/// per vertex they are the lit colour and the separate specular colour.
struct Carried {
    glm::vec3 first;
    glm::vec3 second;
};

/// What every vertex of a part carries, for its front faces and, if two_side needs them, its back faces.
struct CarriedByPart {
    std::vector<Carried> front;
    std::vector<Carried> back;
};

CarriedByPart runVertexStage(const Shot& shot, const Part& part, Shading shading);

/// One column for each corner, ready to be multiplied by the corners' weights.
struct CornerValues {
    glm::mat3 first;
    glm::mat3 second;
    glm::mat3 tint;
    glm::mat3x2 uv;
};

CornerValues cornerValues(const Shot& shot, const Facet& facet, const CarriedByPart& carried,
                          Shading shading);

} // namespace spotlab::reference
