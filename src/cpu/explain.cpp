#include "cpu/probe.h"

#include "image/error_metrics.h"

#include <fmt/format.h>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>

// Each possible cause is given the amount of colour that it accounts for, and the largest is reported.

namespace spotlab::cpu {
namespace {

struct Cause {
    float size;
    std::string sentence;
};

float sizeOf(glm::vec3 difference) {
    return glm::compMax(glm::abs(difference));
}

glm::vec3 sumOf(const LightTerms& light) {
    return light.ambient + light.diffuse + light.specular;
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
            "This point is inside {}, but only {}, so per vertex the light is mixed with darkness.", cone,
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
    if (light.edge < 0.999F)
        return "The soft edge dims the light here, and glLight has no soft edge: per vertex it is at full "
               "strength.";
    return "Per pixel the highlight follows Phong's reflection vector, and glLight knows only Blinn's half "
           "vector.";
}

} // namespace

std::vector<FinishingStep> finishingSteps(const Probe& probe, Shading shading) {
    const bool perPixel = shading == Shading::pixel;
    const glm::vec3 specular = perPixel ? probe.shaded.specular : probe.gouraudSpecular;
    glm::vec3 color = perPixel ? probe.shaded.color : probe.gouraudColor;
    std::vector<FinishingStep> steps{{"sum", color}};
    const auto clamp = [&] {
        if (glm::compMax(color) > 1.0005F)
            steps.push_back({"clamped", color = glm::min(color, 1.0F)});
    };
    clamp();
    if (probe.texel) {
        steps.push_back({"× texel", *probe.texel});
        color *= *probe.texel;
    }
    if (probe.lighting.separateSpecular) {
        steps.push_back({"+ specular", specular});
        color += specular;
    }
    if (probe.texel || probe.lighting.separateSpecular) {
        steps.push_back({"=", color});
        clamp();
    }
    return steps;
}

const ProbedLight* explainedLight(const Probe& probe, std::size_t selected) {
    const auto rank = [&](const ProbedLight& light) {
        const float added = glm::compAdd(sumOf(light.terms));
        const bool isSelected = light.lamp.index == selected;
        return std::tuple(isSelected && (added > 0 || light.cornersInCone > 0), added, isSelected);
    };
    const auto best =
        std::max_element(probe.lights.begin(), probe.lights.end(),
                         [&](const ProbedLight& a, const ProbedLight& b) { return rank(a) < rank(b); });
    return best == probe.lights.end() ? nullptr : &*best;
}

std::string explain(const Probe& probe, const std::vector<Lamp>& lamps) {
    if (levelsBetween(toPixel(probe.pixelColor), toPixel(probe.vertexColor)) <= sameLevels)
        return "The two views agree here: interpolating the three vertices gives the same colour as the "
               "equation.";
    if (probe.lighting.shadeModel == ShadeModel::flat)
        return "With flat shading the whole triangle takes the colour of its last vertex, and this point is "
               "lit differently.";

    // Clamping each corner loses light that clamping after the interpolation would have kept.
    const glm::vec3 unclamped = interpolated(probe, [](const ProbedCorner& c) { return c.shaded.color; });
    const glm::vec3 clamped =
        interpolated(probe, [](const ProbedCorner& c) { return glm::min(c.shaded.color, 1.0F); });
    if (sizeOf(glm::min(unclamped, 1.0F) - clamped) > 0.5F * sizeOf(probe.pixelColor - probe.vertexColor))
        return "A vertex is brighter than 1 and is clamped before the interpolation, so per vertex the light "
               "beyond white is lost.";

    // The corners with this point's own material, so that only the light differs between them.
    Probe even = probe;
    for (ProbedCorner& corner : even.corners)
        corner.shaded = shadeAsFixedFunction(
            {corner.point.position, corner.point.normal, probe.point.material}, probe.lighting, lamps);
    std::vector<Cause> causes{
        {sizeOf(unclamped - interpolated(even, [](const ProbedCorner& c) { return c.shaded.color; })),
         "The vertex colours and the light both change across this triangle. Per vertex they are multiplied "
         "at the corners, and per pixel at this point."}};

    const Shaded plain = shadeAsFixedFunction(probe.point, probe.lighting, lamps);
    for (std::size_t i = 0; i < lamps.size(); ++i) {
        const ProbedLight& light = probe.lights[i];
        const LightTerms& here = plain.lights[i];
        const glm::vec3 error = sumOf(here) - interpolated(even, [&](const ProbedCorner& c) {
                                    return sumOf(c.shaded.lights[i]);
                                });
        const glm::vec3 highlightError = here.specular - interpolated(even, [&](const ProbedCorner& c) {
                                             return c.shaded.lights[i].specular;
                                         });
        causes.push_back({sizeOf(sumOf(here) - sumOf(light.terms)), beyondSentence(light)});
        if (light.cornersInCone != (light.inCone ? 3 : 0)) {
            causes.push_back(
                {sizeOf(error),
                 coneSentence(light, lamps.size() > 1 ? fmt::format("light {}'s cone", lamps[i].index)
                                                      : "the cone")});
            continue;
        }
        causes.push_back(
            {sizeOf(highlightError),
             glm::compAdd(highlightError) > 0
                 ? "A highlight is stronger here than at the vertices around it, so per vertex it is "
                   "dimmed or lost."
                 : "A vertex catches a highlight, and per vertex it is spread out to this point."});
        causes.push_back({sizeOf(error - highlightError),
                          "The light changes along a curve across this triangle, with angle and distance, "
                          "and per vertex it follows a straight line between the corners."});
    }
    return std::max_element(causes.begin(), causes.end(),
                            [](const Cause& a, const Cause& b) { return a.size < b.size; })
        ->sentence;
}

} // namespace spotlab::cpu
