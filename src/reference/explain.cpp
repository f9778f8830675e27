#include "reference/explain.h"

#include "reference/figures.h"

#include <fmt/core.h>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>

// Each possible cause is given the amount of colour that it accounts for, and the largest is told.

namespace spotlab::reference {
namespace {

struct Cause {
    float size;
    std::string sentence;
};

float sizeOf(glm::vec3 difference) {
    return glm::compMax(glm::abs(difference));
}

/// One light's share of the colour as fixed function has it, not yet clamped.
struct Share {
    glm::vec3 matte{0};
    glm::vec3 highlight{0};
    [[nodiscard]] glm::vec3 sum() const { return matte + highlight; }
};

Share shareAt(const Lamp& lamp, const Shot& shot, const Material& material, glm::vec3 position,
              glm::vec3 normal) {
    const Setup setup = setupOf(lamp, shot.lighting, material.shininess, false);
    const Terms terms = termsAt(setup, position, unit(normal), toViewer(setup.localViewer, position));
    const float strength = terms.attenuation * terms.spot;
    return {strength * (material.ambient * lamp.ambient +
                        std::max(terms.nDotL, 0.0F) * material.diffuse * lamp.diffuse),
            strength * terms.highlight * material.specular * lamp.specular};
}

std::string coneSentence(const ProbedLight& light, const std::string& cone) {
    constexpr std::array<const char*, 3> some{"", "one of the triangle's three vertices is",
                                              "two of the triangle's three vertices are"};
    if (light.cornersInCone == 0)
        return fmt::format("This point is inside {} and none of the triangle's three vertices is, so per "
                           "vertex that light never reaches it.",
                           cone);
    const char* inside =
        light.cornersInCone == 3 ? "all three vertices are" : some[std::size_t(light.cornersInCone)];
    if (light.inCone)
        return fmt::format(
            "This point is inside {}, but only {}, so per vertex the light is blended with darkness.", cone,
            inside);
    return fmt::format("This point is outside {}, but {} inside, so per vertex the light leaks past the rim.",
                       cone, inside);
}

const char* beyondSentence(const ProbedLight& light) {
    if (light.shadow < 1)
        return "This point is in shadow, and glLight has no shadows: per vertex the light passes through "
               "everything.";
    if (light.cookie != glm::vec3(1))
        return "The cookie filters the light here, and glLight has no cookies: per vertex the light is "
               "unfiltered.";
    if (light.terms.edge < 0.999F)
        return "The soft edge dims the light here, and glLight has no soft edge: per vertex it is at full "
               "strength.";
    return "Per pixel the highlight follows Phong's reflection vector, and glLight knows only Blinn's half "
           "vector.";
}

} // namespace

std::string explain(const Probe& probe, const Shot& shot, const Material& material,
                    const CornerValues& corners) {
    if (levelsBetween(toPixel(probe.pixelColor), toPixel(probe.vertexColor)) <= sameLevels)
        return "The two views agree here: blending the three vertices gives the same colour as the equation.";
    if (shot.lighting.shadeModel == ShadeModel::flat)
        return "With flat shading the whole triangle takes the colour of its last vertex, and this point is "
               "lit differently.";

    const glm::vec3 weights(probe.corners[0].weight, probe.corners[1].weight, probe.corners[2].weight);
    std::vector<Cause> causes{{0, "The vertex colours change across this triangle, and their product with "
                                  "the light is not a straight blend."}};
    glm::mat3 unclamped(probe.unlit, probe.unlit, probe.unlit);
    for (std::size_t i = 0; i < shot.lamps.size(); ++i) {
        const Lamp& lamp = shot.lamps[i];
        const ProbedLight& light = probe.lights[i];
        const Share here = shareAt(lamp, shot, material, corners.first * weights, corners.second * weights);
        Share blend;
        for (int corner = 0; corner < 3; ++corner) {
            const Share there = shareAt(lamp, shot, material, corners.first[corner], corners.second[corner]);
            blend = {blend.matte + weights[corner] * there.matte,
                     blend.highlight + weights[corner] * there.highlight};
            unclamped[corner] += there.sum();
        }
        causes.push_back(
            {sizeOf(here.sum() - light.ambient - light.diffuse - light.specular), beyondSentence(light)});
        if (light.cornersInCone != (light.inCone ? 3 : 0)) {
            causes.push_back(
                {sizeOf(here.sum() - blend.sum()),
                 coneSentence(light, shot.lamps.size() > 1 ? fmt::format("light {}'s cone", lamp.index)
                                                           : "the cone")});
            continue;
        }
        causes.push_back(
            {sizeOf(here.highlight - blend.highlight),
             glm::compAdd(here.highlight) > glm::compAdd(blend.highlight)
                 ? "A highlight is stronger here than the vertices around it suggest, so per vertex it is "
                   "dimmed or lost."
                 : "A vertex catches a highlight, and per vertex it is smeared out to this point."});
        causes.push_back({sizeOf(here.matte - blend.matte),
                          "The light changes along a curve across this triangle, with angle and distance, "
                          "and per vertex it is a straight blend of the corners."});
    }
    // Clamping each corner loses light that clamping their blend would have kept.
    const glm::mat3 clamped(glm::min(unclamped[0], 1.0F), glm::min(unclamped[1], 1.0F),
                            glm::min(unclamped[2], 1.0F));
    const float lostToClamping = sizeOf(glm::min(unclamped * weights, 1.0F) - clamped * weights);
    if (lostToClamping > 0.5F * sizeOf(probe.pixelColor - probe.vertexColor))
        return "A vertex is brighter than 1 and is clamped before the blend, so per vertex the light beyond "
               "white is lost.";
    return std::max_element(causes.begin(), causes.end(),
                            [](const Cause& a, const Cause& b) { return a.size < b.size; })
        ->sentence;
}

} // namespace spotlab::reference
