#pragma once

#include "frame/frame.h"

#include <array>

// Textures, cookies and shadow maps, looked up as OpenGL does with GL_LINEAR filtering.

namespace spotlab::cpu {

/// With the image's own wrap modes.
glm::vec3 sampleTexture(const Image& texture, glm::vec2 uv);

/// The colour of a lamp's cookie at a point in eye space.
glm::vec3 sampleCookie(const Lamp& lamp, glm::vec3 position);

/// The shadow maps of a frame's lamps. Kept from one frame to the next, it redraws only those that changed.
class ShadowMaps {
public:
    void update(const Frame& frame);

    /// How much of a lamp reaches a point with unit normal `n`, both in eye space: 0 to 1.
    [[nodiscard]] float visibility(const Lamp& lamp, glm::vec3 position, glm::vec3 n) const;

    /// A lamp's map, in rows from the top.
    [[nodiscard]] const std::vector<float>& inverseDepthOf(const Lamp& lamp) const {
        return maps_[lamp.index].inverseDepth;
    }

private:
    struct Map {
        ShadowMapKey key;
        std::vector<float> inverseDepth;
    };
    std::array<Map, maxLights> maps_;
};

} // namespace spotlab::cpu
