#pragma once

#include "cpu/sampling.h"
#include "cpu/simd/power.h"

#include <array>

namespace spotlab::cpu {

constexpr std::size_t batchSize = 128;

/// A vector for each point of a batch, one component to an array, as vector instructions want them.
struct Vectors {
    std::array<float, batchSize> x{};
    std::array<float, batchSize> y{};
    std::array<float, batchSize> z{};

    SPOTLAB_INLINE glm::vec3 operator[](std::size_t i) const { return {x[i], y[i], z[i]}; }
    SPOTLAB_INLINE void set(std::size_t i, glm::vec3 value) {
        x[i] = value.x;
        y[i] = value.y;
        z[i] = value.z;
    }
};

/// Points on one part, to be lit together: its vertices for one view, and its pixels for the other.
struct Points {
    std::size_t count = 0;

    // Given, in eye space.
    Vectors position;
    Vectors normal;      ///< of any length
    Vectors vertexColor; ///< the vertex colour, if the part uses those

    // Found by shadeBatch(), each clamped to [0, 1].
    Vectors color;
    Vectors separate; ///< the specular term if it is separate, and otherwise 0
};

/// A fast shade(), for each point. What is beyond glLight counts only with Shading::pixel.
void shadeBatch(Points& points, const Frame& frame, const Part& part, Shading shading,
                const ShadowMaps& shadows);

} // namespace spotlab::cpu
