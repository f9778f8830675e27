#pragma once

#include "cpu/sampling.h"
#include "lighting/shade.h"

#include <array>

namespace spotlab::cpu {

struct ProbedCorner {
    glm::vec3 position{0}; ///< in the world
    float weight = 0;      ///< barycentric, and perspective-correct
    SurfacePoint point;
    Shaded shaded;      ///< by fixed function
    glm::vec3 color{0}; ///< that, clamped
};

/// What one light does at the probed point.
struct ProbedLight {
    Lamp lamp;
    LightTerms terms;
    glm::vec3 toLight{0}; ///< l and h, in the world
    glm::vec3 half{0};
    bool inCone = false;
    int cornersInCone = 0;
    float edge = 1;
    glm::vec3 cookie{1};
    float shadow = 1;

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
    glm::vec3 toViewer{0}; ///< likewise
    std::array<ProbedCorner, 3> corners;
    glm::vec3 gouraudColor{0};    ///< the corners' clamped `color` sums, interpolated
    glm::vec3 gouraudSpecular{0}; ///< and their separate specular
    Lighting lighting;
    SurfacePoint point;
    Shaded shaded; ///< per pixel
    std::vector<ProbedLight> lights;
    std::optional<glm::vec3> texel;
    glm::vec3 vertexColor{0};
    glm::vec3 pixelColor{0};
    std::string why; ///< one sentence on why the two differ, or that they do not
};

/// The corners' values of `quantity`, interpolated to the probed point.
template <typename Quantity>
glm::vec3 interpolated(const Probe& probe, const Quantity& quantity) {
    glm::vec3 sum(0);
    for (const ProbedCorner& corner : probe.corners)
        sum += corner.weight * quantity(corner);
    return sum;
}

/// A line of the way from a view's sum to the colour on the screen.
struct FinishingStep {
    const char* name;
    glm::vec3 color;
};

/// The sum, and then whichever of the clamps, the texel and the separate specular change it, and the result.
std::vector<FinishingStep> finishingSteps(const Probe& probe, Shading shading);

/// The light to explain: the scene's light `selected` if it reaches the point, or else the one that adds
/// most. Null if every light is off.
const ProbedLight* explainedLight(const Probe& probe, std::size_t selected);

/// One sentence on the main reason why a probe's two colours differ.
std::string explain(const Probe& probe, const std::vector<Lamp>& lamps);

/// Explains the pixel at `at`, counted from the top left.
Probe probe(const Frame& frame, glm::ivec2 at, ShadowMaps& shadows);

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
std::optional<Reading> readingAt(const Frame& frame, glm::vec3 point, ShadowMaps& shadows);

} // namespace spotlab::cpu
