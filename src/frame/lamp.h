#pragma once

#include "frame/viewpoint.h"

namespace spotlab {

constexpr float widestProjection = 80; ///< the largest cutoff that a projected cookie or a shadow can have
constexpr int shadowMapSide = 1024;

/// How far a point is moved before it is looked up in a shadow map, so that a surface does not shadow
/// itself: off its surface by this many texels, and then toward the lamp by this part of the way.
constexpr float shadowNormalOffset = 2.2F;
constexpr float shadowBias = 0.001F;

struct Shadow {
    Viewpoint view;
    glm::mat4 mapFromEye{1}; ///< the camera's eye space to the map's (u, v, depth) · w
    float texelSlope = 0;    ///< the width of a texel at depth 1
    std::size_t map = 0;     ///< which of a renderer's shadow maps is this light's
};

/// A light that is on, as it is at one moment.
struct Lamp {
    std::size_t index = 0; ///< in the scene, and so GL_LIGHT0 + index

    // What glLight is given. Position and direction are in the space that `attach` names.
    Attach attach = Attach::world;
    glm::vec4 position{0};
    glm::vec3 direction{0};
    float cutoff = noCone;
    float exponent = 0;
    glm::vec3 attenuation{1, 0, 0};
    glm::vec3 ambient{0};
    glm::vec3 diffuse{0};
    glm::vec3 specular{0};

    // What OpenGL works out from that.
    glm::vec4 eyePosition{0};
    glm::vec3 eyeAxis{0}; ///< of unit length
    float cosCutoff = -1;

    // Beyond glLight: for the per-pixel view alone.
    Edge edge = Edge::hard;
    float cosInner = 1;
    float edgeSlope = 0; ///< 1 / (cosInner - cosCutoff), or 0 if they are equal
    float edgeFloor = 0;
    std::shared_ptr<const Image> cookie;
    glm::mat4 cookieFromEye{1}; ///< to (u, v, ·) · w
    std::optional<Shadow> shadow;

    [[nodiscard]] bool positional() const { return position.w != 0; }
    [[nodiscard]] bool hasCone() const { return cutoff != noCone; }
};

/// Light `index` after `seconds` of animation. What it cannot have is left out, with a line in `notices`.
Lamp lampOf(const Scene& scene, std::size_t index, Assets& assets, double seconds, const Viewpoint& camera,
            const std::vector<Part>& parts, std::vector<std::string>& notices);

/// `light` moved and turned to where its animation has it after `seconds`.
Light animated(const Light& light, double seconds);

} // namespace spotlab
