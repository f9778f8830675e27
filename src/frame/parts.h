#pragma once

#include "frame/assets.h"

namespace spotlab {

/// One draw call: a shape, or the part of a model that has one material.
struct Part {
    std::size_t object = 0; ///< which of the scene's objects it belongs to
    std::shared_ptr<const Mesh> mesh;
    glm::mat4 worldFromMesh{1};
    glm::mat4 restingWorldFromMesh{1}; ///< without the spin, so that the camera's framing holds still
    Material material;
    bool vertexColors = false; ///< the mesh's colours replace the material's ambient and diffuse
    std::shared_ptr<const Image> texture;
    float textureRepeat = 1;
};

/// The scene's triangles after `detail` and `refine`. None is made to find out.
double plannedTriangles(const Scene& scene, Assets& assets);

bool withinTriangleLimit(const Scene& scene, Assets& assets);

/// Throws InputError, at the object that takes the count past it, if they are over the limit.
void requireTriangleLimit(const Scene& scene, Assets& assets);

/// The scene's objects as they stand after `seconds` of animation.
std::vector<Part> partsOf(const Scene& scene, Assets& assets, double seconds);

/// The box in the world around parts at rest; the unit cube if there are none.
Bounds boundsOf(const std::vector<Part>& parts);

/// Turns about x, then y, then z.
glm::mat4 rotationBy(glm::vec3 degrees);

/// How far from `origin`, in lengths of `direction`, the first surface is; nothing if not within `limit`.
std::optional<float> castRay(const std::vector<Part>& parts, glm::vec3 origin, glm::vec3 direction,
                             float limit);

} // namespace spotlab
