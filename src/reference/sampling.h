#pragma once

#include "scene/shot.h"

#include <array>

// Textures, cookies and shadow maps, looked up as OpenGL does with GL_LINEAR filtering.

namespace spotlab::reference {

/// With GL_REPEAT.
glm::vec3 texelAt(const Image& texture, glm::vec2 uv);

/// The colour of a lamp's cookie at a point in eye space.
glm::vec3 cookieAt(const Lamp& lamp, glm::vec3 position);

/// The shadow maps of a shot's lamps. Kept from one shot to the next, it redraws only those that changed.
class ShadowMaps {
public:
    void update(const Shot& shot);

    /// How much of a lamp reaches a point with unit normal `n`, both in eye space: 0 to 1.
    [[nodiscard]] float visibility(const Lamp& lamp, glm::vec3 position, glm::vec3 n) const;

private:
    struct Map {
        ShadowCast cast;
        std::vector<float> nearness;
    };
    std::array<Map, maxLights> maps_;
};

} // namespace spotlab::reference
