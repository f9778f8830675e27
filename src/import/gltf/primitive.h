#pragma once

#include "import/gltf/accessor.h"
#include "import/gltf/material.h"

namespace spotlab::gltf {

/// Where and in what shape a node puts its mesh.
struct Placement {
    glm::dmat4 modelFromNode{1};
    std::vector<double> morphWeights;
    std::vector<glm::dmat4>
        joints; ///< from the mesh as it was bound to the model, for each joint of its skin

    // EXT_mesh_gpu_instancing. Without any of them, there is one copy.
    Accessor translations;
    Accessor rotations;
    Accessor scales;
};

/// Adds a primitive's triangles to the model. One of points or lines has none.
void addPrimitive(Asset& asset, const Json& primitive, const Look& look, const Placement& placement);

/// Scales, then rotates by a quaternion (x, y, z, w), then translates.
glm::dmat4 transformOf(glm::dvec3 translation, glm::dvec4 rotation, glm::dvec3 scale);

} // namespace spotlab::gltf
