#include "geometry/surface.h"

// A teapot from six cubic Bézier curves in the xy plane: four turned on a lathe, and two given thickness.

namespace spotlab {
namespace {

using Curve = std::array<glm::vec2, 4>;

// clang-format off
const Curve knob  {{{0.000F, 0.580F}, {0.110F, 0.580F}, {0.020F, 0.515F}, {0.022F, 0.495F}}};
const Curve lid   {{{0.022F, 0.495F}, {0.090F, 0.492F}, {0.160F, 0.470F}, {0.175F, 0.425F}}};
const Curve body  {{{0.175F, 0.425F}, {0.340F, 0.370F}, {0.375F, 0.090F}, {0.190F, 0.000F}}};
const Curve base  {{{0.190F, 0.000F}, {0.130F, 0.000F}, {0.060F, 0.000F}, {0.000F, 0.000F}}};
const Curve spout {{{0.220F, 0.150F}, {0.450F, 0.160F}, {0.350F, 0.370F}, {0.495F, 0.430F}}};
const Curve handle{{{-0.220F, 0.340F}, {-0.545F, 0.470F}, {-0.560F, 0.150F}, {-0.235F, 0.105F}}};
// clang-format on

OutlinePoint pointOn(const Curve& p, float t) {
    // De Casteljau's construction: its last two points span the tangent.
    const glm::vec2 middle = glm::mix(p[1], p[2], t);
    const glm::vec2 early = glm::mix(glm::mix(p[0], p[1], t), middle, t);
    const glm::vec2 late = glm::mix(middle, glm::mix(p[2], p[3], t), t);
    return {glm::mix(early, late, t), late - early};
}

ParametricSurface turned(const Curve& outline, int around, int along) {
    return lathe(around, along, [&outline](float t) { return pointOn(outline, t); });
}

/// A round tube along `spine` that narrows from one radius to another, at first quickly.
ParametricSurface tube(const Curve& spine, float firstRadius, float lastRadius, int around, int along) {
    const auto at = [=, &spine](glm::vec2 uv) {
        const OutlinePoint centre = pointOn(spine, uv.y);
        const glm::vec3 forward(glm::normalize(centre.tangent), 0);
        const glm::vec2 c = onCircle(uv.x);
        const glm::vec3 outward = c.x * glm::vec3(-forward.y, forward.x, 0) - c.y * glm::vec3(0, 0, 1);
        const float rest = 1 - uv.y;
        const float radius = glm::mix(lastRadius, firstRadius, rest * rest);
        const float taper = 2 * rest * (firstRadius - lastRadius) / (3 * glm::length(centre.tangent));
        return Vertex{glm::vec3(centre.position, 0) + radius * outward,
                      glm::normalize(outward + taper * forward), uv};
    };
    return {around, along, at};
}

} // namespace

std::vector<ParametricSurface> teapotSurfaces(int detail) {
    const int half = (detail + 1) / 2;
    return {turned(knob, 2 * detail, half),
            turned(lid, 2 * detail, half),
            turned(body, 2 * detail, detail),
            turned(base, 2 * detail, half),
            tube(spout, 0.085F, 0.024F, detail, detail),
            tube(handle, 0.028F, 0.022F, detail, 2 * detail)};
}

} // namespace spotlab
