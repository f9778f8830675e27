#include "frame/lamp.h"

#include <fmt/format.h>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

float cosDegrees(float degrees) {
    return static_cast<float>(std::cos(glm::radians(double(degrees))));
}

/// Takes clip space to texture space. An image's rows run down; a depth map's run up, as OpenGL draws them.
glm::mat4 textureFromClip(float ySign) {
    return glm::scale(glm::translate(glm::mat4(1), glm::vec3(0.5F)), {0.5F, 0.5F * ySign, 0.5F});
}

Lamp lampWithoutMaps(const Light& light, const glm::mat4& eyeFromOwn) {
    Lamp lamp;
    lamp.attach = light.attach;
    lamp.position = light.position;
    lamp.direction = axisOf(light);
    lamp.cutoff = light.cutoff;
    lamp.exponent = light.exponent;
    lamp.attenuation = attenuationOf(light);
    lamp.ambient = light.ambient;
    lamp.diffuse = light.diffuse;
    lamp.specular = light.specular;
    lamp.eyePosition = eyeFromOwn * lamp.position;
    lamp.eyeAxis = glm::normalize(glm::mat3(eyeFromOwn) * lamp.direction);
    lamp.cosCutoff = cosDegrees(light.cutoff);

    lamp.edge = lamp.hasCone() ? light.edge : Edge::hard;
    lamp.cosInner = cosDegrees(light.innerCutoff);
    lamp.edgeSlope = lamp.cosInner > lamp.cosCutoff ? 1 / (lamp.cosInner - lamp.cosCutoff) : 0;
    lamp.edgeFloor = light.edgeFloor;
    return lamp;
}

} // namespace

Light animated(const Light& light, double seconds) {
    const double turns = std::fmod(seconds / double(light.period), 1) + double(light.phase) / 360;
    const auto wave = static_cast<float>(std::sin(glm::two_pi<double>() * turns));
    Light moved = light;
    moved.position += glm::vec4(wave * light.travel, 0);
    // A journey may take a lamp through its own target, or a directional light through zero.
    if (glm::length(axisOf(moved)) < 1e-15F || glm::length(moved.position) < 1e-15F)
        moved.position = light.position;
    moved.direction = glm::mat3(rotationBy(wave * light.swing)) * axisOf(moved);
    moved.target.reset();
    return moved;
}

Lamp lampOf(const Scene& scene, std::size_t index, Assets& assets, double seconds, const Viewpoint& camera,
            const std::vector<Part>& parts, std::vector<std::string>& notices) {
    const Light light = animated(scene.lights[index], seconds);
    const bool held = light.attach == Attach::camera;
    Lamp lamp = lampWithoutMaps(light, held ? glm::mat4(1) : camera.eyeFromWorld);
    lamp.index = index;
    const auto leaveOut = [&](std::string_view what, std::string_view need) {
        notices.push_back(fmt::format("{} has no {}: that needs {}.", nameOf(light, index), what, need));
    };

    if (lamp.edge != light.edge)
        leaveOut("soft edge", "a cone");

    const bool projectsCookie = !light.cookie.empty() && light.cookieSpace == CookieSpace::light;
    if (!light.cookie.empty() && !projectsCookie) {
        lamp.cookie = assets.cookieOf(scene, index);
        lamp.cookieFromEye = textureFromClip(-1) * camera.clipFromEye;
    }
    if (!projectsCookie && !light.shadow)
        return lamp;
    if (!lamp.positional() || lamp.cutoff > widestProjection) {
        leaveOut(!projectsCookie ? "shadow"
                 : light.shadow  ? "cookie and no shadow"
                                 : "cookie",
                 "a positional light with a cutoff of at most 80");
        return lamp;
    }

    // The lamp as a camera whose square picture just holds the cone.
    const glm::mat4 lampFromOwn = lookAlong(light.position, light.direction, {0, 1, 0});
    const glm::mat4 lampFromEye = held ? lampFromOwn : lampFromOwn * glm::inverse(camera.eyeFromWorld);
    const float halfAngle = glm::radians(std::max(lamp.cutoff, 0.01F));
    if (projectsCookie) {
        lamp.cookie = assets.cookieOf(scene, index);
        lamp.cookieFromEye =
            textureFromClip(-1) * glm::perspective(2 * halfAngle, 1.0F, 1.0F, 2.0F) * lampFromEye;
    }
    if (light.shadow) {
        const float slope = std::tan(halfAngle);
        const Viewpoint view = fitViewpoint(held ? lampFromOwn * camera.eyeFromWorld : lampFromOwn, slope,
                                            glm::ivec2(shadowMapSide), parts);
        lamp.shadow = Shadow{view, textureFromClip(1) * view.clipFromEye * lampFromEye,
                             2 * slope / shadowMapSide, index};
    }
    return lamp;
}

} // namespace spotlab
