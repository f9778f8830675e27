#pragma once

#include "frame/parts.h"

namespace spotlab {

/// Where a picture is taken from and how it is projected: the camera's, or a lamp's for its shadow map.
struct Viewpoint {
    glm::mat4 eyeFromWorld{1};
    glm::mat4 clipFromEye{1};
    glm::ivec2 size{1}; ///< in pixels
    float nearPlane = 1;
    float farPlane = 2;
};

/// A camera with nothing left out.
struct Pose {
    glm::vec3 position;
    glm::vec3 target;
    glm::vec3 up; ///< never along the line of sight
};

/// Fills in what `camera` leaves out so that `bounds` is in view, in a picture `aspect` times as wide as
/// high.
Pose poseOf(const Camera& camera, const Bounds& bounds, float aspect);

/// `preferred`, unless `axis` runs along it; then -z, or failing that +y.
glm::vec3 upFor(glm::vec3 axis, glm::vec3 preferred);

/// Looks from `position` along `axis`, as gluLookAt does.
glm::mat4 lookAlong(glm::vec3 position, glm::vec3 axis, glm::vec3 up);

/// A perspective whose near and far planes, where not given, are fitted to `parts`. `slope` is the tangent
/// of half the vertical field of view.
Viewpoint fitViewpoint(const glm::mat4& eyeFromWorld, float slope, glm::ivec2 size,
                       const std::vector<Part>& parts, std::optional<float> nearPlane = {},
                       std::optional<float> farPlane = {});

/// The viewpoint of just `region` of the picture, which may reach outside it.
Viewpoint cropped(const Viewpoint& view, Rect region);

/// To (x·w, y·w, ·, w), where x and y are in pixels from the top left and w is the depth before the eye.
glm::mat4 pixelFromEye(const Viewpoint& view);

/// Where a point of the world is in the picture, and its depth; nothing if it is nearer than the near plane.
std::optional<glm::vec3> project(const Viewpoint& view, glm::vec3 world);

/// The point of the world that project() takes to `pixel` at `depth`.
glm::vec3 unproject(const Viewpoint& view, glm::vec2 pixel, float depth);

/// Cuts a segment of the world at the near plane and projects what is left.
std::optional<std::array<glm::vec3, 2>> projectSegment(const Viewpoint& view, glm::vec3 from, glm::vec3 to);

/// A direction in eye space, as it is in the world.
inline glm::vec3 worldDirection(const Viewpoint& view, glm::vec3 direction) {
    return glm::transpose(glm::mat3(view.eyeFromWorld)) * direction;
}

/// False if all of the part is outside the picture.
bool intersectsFrustum(const Viewpoint& view, const Part& part);

} // namespace spotlab
