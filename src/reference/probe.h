#pragma once

#include "reference/equation.h"
#include "reference/sampling.h"

#include <array>

namespace spotlab::reference {

struct ProbedCorner {
    glm::vec3 position{0}; ///< in the world
    glm::vec3 color{0};    ///< the equation there, clamped
    float weight = 0;      ///< perspective-correct
};

/// What one light does at the probed point.
struct ProbedLight {
    std::size_t index = 0;
    bool positional = false;
    bool phong = false; ///< `terms.nDotH` is r·v
    float cutoff = noCone;
    Terms terms{};
    bool inCone = false;
    int cornersInCone = 0;
    glm::vec3 cookie{1};
    float shadow = 1;
    // Its three shares of the colour, with the material and everything above multiplied in.
    glm::vec3 ambient{0};
    glm::vec3 diffuse{0};
    glm::vec3 specular{0};

    [[nodiscard]] float degreesOffAxis() const {
        return glm::degrees(std::acos(glm::clamp(terms.cosAngle, -1.0F, 1.0F)));
    }
};

/// Both computations of one pixel's colour.
struct Probe {
    bool hit = false; ///< if not, only the two colours are set, to the background
    std::size_t object = 0;
    glm::vec3 position{0}; ///< in the world
    glm::vec3 normal{0};   ///< in the world, of unit length
    std::array<ProbedCorner, 3> corners;
    glm::vec3 unlit{0}; ///< emission, and the scene's ambient light
    std::vector<ProbedLight> lights;
    std::optional<glm::vec3> texel;
    glm::vec3 vertexColor{0};
    glm::vec3 pixelColor{0};
    std::string why; ///< one sentence on why the two differ, or that they do not
};

/// Explains the pixel at `at`, counted from the top left.
Probe probe(const Shot& shot, glm::ivec2 at, ShadowMaps& shadows);

/// The brightness of a row of pixels in both views, from 0 to 1.
struct RowProfile {
    std::vector<float> vertex;
    std::vector<float> pixel;
    std::vector<int> edges; ///< the columns at which the row enters another triangle
};

struct Reading {
    Probe probe;
    RowProfile row;
    glm::ivec2 pixel{0};
};

/// The probe and the row at the pixel where a point of the world is; nothing if that is out of the picture.
std::optional<Reading> readingAt(const Shot& shot, glm::vec3 point, ShadowMaps& shadows);

} // namespace spotlab::reference
