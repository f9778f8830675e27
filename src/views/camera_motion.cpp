#include "views/camera_motion.h"

#include "frame/parts.h"
#include "geometry/surface.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

// The walker's build and pace, in eye heights.
constexpr float knee = 0.35F;
constexpr float bodyRadius = 0.25F;
constexpr float pace = 1.7F;
constexpr float settling = 3; // how fast the eye rises onto a step or drops from one
constexpr float longestStride = bodyRadius / 4;

glm::vec3 rightOf(const Pose& pose) {
    return glm::normalize(glm::cross(glm::normalize(pose.target - pose.position), glm::normalize(pose.up)));
}

/// The line of sight, turned right and raised.
glm::vec3 sightAfter(const Pose& pose, glm::vec2 degrees) {
    const glm::vec3 up = glm::normalize(pose.up);
    const glm::vec3 sight = pose.target - pose.position;
    const float pitch = glm::degrees(std::asin(std::clamp(glm::dot(glm::normalize(sight), up), -1.0F, 1.0F)));
    const float rise = std::clamp(pitch + degrees.y, -89.0F, 89.0F) - pitch;
    const glm::mat4 turn = glm::rotate(glm::rotate(glm::mat4(1), glm::radians(-degrees.x), up),
                                       glm::radians(rise), rightOf(pose));
    return glm::mat3(turn) * sight;
}

class Walker {
public:
    Walker(const Pose& pose, float eyeHeight, const std::vector<Part>& parts)
        : up_(glm::normalize(pose.up)), height_(eyeHeight), parts_(parts) {
        const glm::vec3 side = glm::normalize(glm::cross(up_, upFor(up_, {1, 0, 0})));
        for (std::size_t i = 0; i < around_.size(); ++i) {
            const glm::vec2 c = onCircle(float(i) / float(around_.size()));
            around_[i] = c.x * side + c.y * glm::cross(up_, side);
        }
    }

    /// The eye after one short stride.
    [[nodiscard]] glm::vec3 after(glm::vec3 eye, glm::vec3 stride, float seconds) const {
        glm::vec3 next = stride == glm::vec3(0) ? eye : clearOfWalls(eye + stride);
        const bool throughWall = next != eye && (castRay(parts_, eye, next - eye, 1) ||
                                                 castRay(parts_, kneeOf(eye), next - eye, 1));
        if (throughWall || !groundBelow(next))
            next = eye;
        const float rise = height_ - groundBelow(next).value_or(height_);
        const float max = settling * height_ * seconds;
        return std::abs(rise) < 1e-4F * height_ ? next : next + up_ * std::clamp(rise, -max, max);
    }

private:
    [[nodiscard]] glm::vec3 kneeOf(glm::vec3 eye) const { return eye - up_ * height_ * (1 - knee); }

    [[nodiscard]] std::optional<float> groundBelow(glm::vec3 eye) const {
        return castRay(parts_, eye, -up_, 1000 * height_);
    }

    [[nodiscard]] glm::vec3 clearOfWalls(glm::vec3 eye) const {
        const float reach = bodyRadius * height_;
        for (const glm::vec3 outward : around_) {
            const float room = std::min(castRay(parts_, eye, outward, reach).value_or(reach),
                                        castRay(parts_, kneeOf(eye), outward, reach).value_or(reach));
            eye -= outward * (reach - room);
        }
        return eye;
    }

    glm::vec3 up_;
    float height_;
    const std::vector<Part>& parts_;
    std::array<glm::vec3, 8> around_{};
};

} // namespace

Pose orbited(Pose pose, glm::vec2 degrees) {
    pose.position = pose.target - sightAfter(pose, -degrees);
    return pose;
}

Pose turned(Pose pose, glm::vec2 degrees) {
    pose.target = pose.position + sightAfter(pose, degrees);
    return pose;
}

Pose zoomed(Pose pose, float factor) {
    const glm::vec3 offset = (pose.position - pose.target) * factor;
    // Any nearer or farther, and a float could not tell which way the camera faces.
    if (const float distance = glm::length(offset);
        distance > 1e-4F * glm::length(pose.target) + 1e-9F && distance < 1e10F)
        pose.position = pose.target + offset;
    return pose;
}

Pose slid(Pose pose, glm::vec2 way) {
    const glm::vec3 right = rightOf(pose);
    const glm::vec3 step = way.x * right + way.y * glm::cross(glm::normalize(pose.up), right);
    return {pose.position + step, pose.target + step, pose.up};
}

Pose walked(Pose pose, glm::vec2 way, float seconds, float eyeHeight, const std::vector<Part>& parts) {
    const Walker walker(pose, eyeHeight, parts);
    const int strides = 1 + static_cast<int>(pace * seconds / longestStride);
    const float strideSeconds = seconds / float(strides);
    const glm::vec2 unitWay = way / std::max(glm::length(way), 1.0F);
    const glm::vec3 stride = slid(pose, unitWay * pace * eyeHeight * strideSeconds).position - pose.position;
    glm::vec3 eye = pose.position;
    for (int i = 0; i < strides; ++i)
        eye = walker.after(eye, stride, strideSeconds);
    return {eye, pose.target + (eye - pose.position), pose.up};
}

} // namespace spotlab
