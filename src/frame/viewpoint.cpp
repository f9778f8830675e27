#include "frame/viewpoint.h"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

/// From the objects toward a camera that is left to choose: from above and to one side, or face on to
/// something flat.
glm::vec3 framingDirection(const Bounds& bounds) {
    const glm::vec3 size = bounds.size();
    for (const int axis : {2, 1, 0}) {
        if (size[axis] < 0.02F * std::min(size[(axis + 1) % 3], size[(axis + 2) % 3]))
            return glm::mat3(1)[axis];
    }
    return glm::normalize(glm::vec3(0.5F, 0.42F, 1));
}

float framingDistance(const Camera& camera, const Bounds& bounds, glm::vec3 target, glm::vec3 backward,
                      float aspect) {
    constexpr float margin = 1.12F;
    const glm::vec2 slope = std::tan(glm::radians(camera.fov) / 2) * glm::vec2(aspect, 1);
    float distance = std::max(1e-4F * glm::length(target), 1e-12F);
    for (const glm::vec3 corner : bounds.corners(lookAlong(target, -backward, camera.up)))
        distance = std::max(distance, corner.z + margin * glm::compMax(glm::abs(glm::vec2(corner)) / slope));
    return distance;
}

/// The minimum and maximum depth at which any of the parts can be seen.
glm::vec2 depthRange(const glm::mat4& eyeFromWorld, glm::vec2 slope, const std::vector<Part>& parts) {
    const glm::vec3 eye = glm::inverse(eyeFromWorld)[3];
    const float depthPerDistance = 1 / glm::length(glm::vec3(slope, 1)); // in a corner of the picture
    glm::vec2 range(std::numeric_limits<float>::max(), 0);
    for (const Part& part : parts) {
        const Bounds& box = part.mesh->bounds;
        Bounds seen;
        for (const glm::vec3 corner : box.corners(eyeFromWorld * part.worldFromMesh))
            seen.add(corner);
        if (seen.min.z >= 0)
            continue;
        const glm::vec3 eyeInMesh = glm::inverse(glm::dmat4(part.worldFromMesh)) * glm::dvec4(eye, 1);
        const float gap =
            glm::distance(eye, transformed(part.worldFromMesh, glm::clamp(eyeInMesh, box.min, box.max)));
        // From inside a part's box there is no telling how near its surface is.
        const float nearest =
            gap > 1e-5F * glm::length(seen.size()) ? gap * depthPerDistance : 1e-3F * -seen.min.z;
        range = {std::min(range.x, std::max(nearest, -seen.max.z)), std::max(range.y, -seen.min.z)};
    }
    return range.y > 0 ? range : glm::vec2(1, 2);
}

} // namespace

glm::vec3 upFor(glm::vec3 axis, glm::vec3 preferred) {
    for (const glm::vec3 up : {preferred, glm::vec3(0, 0, -1)}) {
        if (glm::length(glm::cross(glm::normalize(axis), glm::normalize(up))) > 1e-5F)
            return up;
    }
    return {0, 1, 0};
}

glm::mat4 lookAlong(glm::vec3 position, glm::vec3 axis, glm::vec3 up) {
    const glm::dmat4 turned = glm::lookAt(glm::dvec3(0), glm::dvec3(axis), glm::dvec3(upFor(axis, up)));
    return glm::translate(turned, -glm::dvec3(position));
}

Pose poseOf(const Camera& camera, const Bounds& bounds, float aspect) {
    Pose pose{{}, camera.target.value_or(bounds.centre()), {}};
    const glm::vec3 backward = framingDirection(bounds);
    pose.position = camera.position ? *camera.position
                                    : pose.target + backward * framingDistance(camera, bounds, pose.target,
                                                                               backward, aspect);
    if (glm::distance(pose.position, pose.target) < 1e-15F) // it stands in the very middle of the objects
        pose.target.z -= std::max(1.0F, std::abs(pose.target.z));
    pose.up = upFor(pose.target - pose.position, camera.up);
    return pose;
}

Viewpoint fitViewpoint(const glm::mat4& eyeFromWorld, float slope, glm::ivec2 size,
                       const std::vector<Part>& parts, std::optional<float> nearPlane,
                       std::optional<float> farPlane) {
    const glm::vec2 slopes(slope * float(size.x) / float(size.y), slope);
    const glm::vec2 fitted = depthRange(eyeFromWorld, slopes, parts);
    const float farthest = farPlane.value_or(1.1F * std::max(fitted.y, nearPlane.value_or(0)));
    // Nearer than the floor here, a 24-bit depth buffer could no longer tell distant surfaces apart.
    const float nearest = nearPlane.value_or(std::clamp(0.9F * fitted.x, 1e-6F * farthest, 0.5F * farthest));
    const glm::dvec2 half = glm::dvec2(slopes) * double(nearest);
    return {eyeFromWorld, glm::frustum<double>(-half.x, half.x, -half.y, half.y, nearest, farthest), size,
            nearest, farthest};
}

Viewpoint cropped(const Viewpoint& view, Rect region) {
    const glm::vec2 scale = glm::vec2(view.size) / glm::vec2(region.size);
    const glm::vec2 shift = glm::vec2(view.size - region.size - 2 * region.corner) / glm::vec2(region.size);
    Viewpoint part = view;
    part.clipFromEye = glm::scale(glm::translate(glm::mat4(1), {shift.x, -shift.y, 0}), glm::vec3(scale, 1)) *
                       view.clipFromEye;
    part.size = region.size;
    return part;
}

glm::mat4 pixelFromEye(const Viewpoint& view) {
    const glm::vec2 half = glm::vec2(view.size) / 2.0F;
    return glm::scale(glm::translate(glm::mat4(1), glm::vec3(half, 0)), {half.x, -half.y, 1}) *
           view.clipFromEye;
}

std::optional<glm::vec3> project(const Viewpoint& view, glm::vec3 world) {
    const auto segment = projectSegment(view, world, world);
    return segment ? std::optional(segment->front()) : std::nullopt;
}

glm::vec3 unproject(const Viewpoint& view, glm::vec2 pixel, float depth) {
    const glm::mat4 m = pixelFromEye(view);
    const glm::vec3 eye = depth * glm::vec3((pixel.x + m[2].x) / m[0].x, (pixel.y + m[2].y) / m[1].y, -1);
    return transformed(glm::inverse(view.eyeFromWorld), eye);
}

std::optional<std::array<glm::vec3, 2>> projectSegment(const Viewpoint& view, glm::vec3 from, glm::vec3 to) {
    const glm::mat4 pixelFromWorld = pixelFromEye(view) * view.eyeFromWorld;
    const glm::vec4 a = pixelFromWorld * glm::vec4(from, 1);
    const glm::vec4 b = pixelFromWorld * glm::vec4(to, 1);
    if (!(std::max(a.w, b.w) >= view.nearPlane))
        return std::nullopt;
    const auto end = [&](glm::vec4 point, glm::vec4 other) {
        if (point.w < view.nearPlane)
            point = glm::mix(point, other, (view.nearPlane - point.w) / (other.w - point.w));
        return glm::vec3(glm::vec2(point) / point.w, point.w);
    };
    return std::array{end(a, b), end(b, a)};
}

bool intersectsFrustum(const Viewpoint& view, const Part& part) {
    // It cannot be seen if all of its box is outside one side of the picture.
    glm::bvec4 someInside(false);
    for (const glm::vec3 corner : part.mesh->bounds.corners(view.eyeFromWorld * part.worldFromMesh)) {
        const glm::vec4 clip = view.clipFromEye * glm::vec4(corner, 1);
        someInside =
            someInside || glm::lessThanEqual(glm::vec4(clip.x, -clip.x, clip.y, -clip.y), glm::vec4(clip.w));
    }
    return glm::all(someInside);
}

} // namespace spotlab
