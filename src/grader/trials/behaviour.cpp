#include "grader/trials/behaviour.h"

#include "grader/shader/canvas.h"
#include "image/error_metrics.h"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::grader {
namespace {

/// Dim enough that no sum of terms is clipped.
Setup dimSetup(const SurfacePointer& surface) {
    Setup setup = neutralSetup(surface);
    for (const Color color : lightColors)
        setup.values[color] *= color == Color::lightDiffuse ? 0.55F : 0.2F;
    return setup;
}

void move(Values& values, glm::vec3 scale) {
    values.eyeFromWorld = glm::translate(glm::mat4(1), {1.5F, -0.7F, -2}) * rotationBy({20, 35, 10});
    values.worldFromMesh =
        glm::scale(glm::translate(glm::mat4(1), {-1, 0.8F, 0.5F}) * rotationBy({-30, 15, 50}), scale);
}

} // namespace

bool placesObjectsRightly(Shader& shader) {
    Setup setup = dimSetup(surfaces().coarseWall);
    move(setup.values, glm::vec3(1));
    const std::vector<bool> moved = coverageOf(shader, setup, canvasSide);
    const std::vector<Sample>& samples = setup.surface->samples;
    const auto drawn = [&](const Sample& s) {
        return moved[std::size_t(canvasSide - 1 - s.pixel.y) * canvasSide + std::size_t(s.pixel.x)];
    };
    return std::all_of(samples.begin(), samples.end(), drawn) &&
           std::size_t(std::count(moved.begin(), moved.end(), true)) < 10 * samples.size();
}

bool drawsTheConeRightly(Shader& shader) {
    Setup setup = dimSetup(surfaces().wall);
    setup.placeLamp({0.15F, 0.1F, 1.7F});
    setup.turnLamp(6);
    const auto pictureWith = [&](double cutoff, double inner) {
        setup.values.setCone(cutoff, inner);
        return pictureOf(shader, setup);
    };
    // Whether two pictures differ only between two angles, and the second is brighter between two others.
    const auto differBetween = [&](const Image& a, const Image& b, glm::dvec2 only, glm::dvec2 all) {
        return std::all_of(
            setup.surface->samples.begin(), setup.surface->samples.end(), [&](const Sample& sample) {
                const double angle = degreesOffAxis(setup.values, sample);
                const int levels = levelsBetween(coloringOf(a)(sample), coloringOf(b)(sample));
                const glm::ivec3 first(coloringOf(a)(sample));
                const bool brighter =
                    glm::compMin(first) == 255 || glm::compAdd(glm::ivec3(coloringOf(b)(sample)) - first) > 0;
                return angle < only[0] || angle > only[1] ? levels <= 1
                                                          : brighter || angle < all[0] || angle > all[1];
            });
    };
    // The margins are a triangle wide, for a solution that is lit per vertex.
    const Image narrow = pictureWith(9, 6);
    const Image middling = pictureWith(22, 13);
    if (!differBetween(narrow, middling, {0, 27}, {13, 17}))
        return false;
    const Image wide = pictureWith(33, 25);
    const Image softer = pictureWith(33, 15);
    const bool hasInner = errorMetrics(wide, softer).maxError > 0;
    return differBetween(middling, wide, {0, 38}, {26, 28}) &&
           (!hasInner || differBetween(softer, wide, {10, 38}, {23, 27}));
}

bool ignoresTheMatrices(Shader& shader, bool stretched) {
    Setup setup = dimSetup(surfaces().ball);
    setup.placeLamp({0.9F, 0.7F, 2.1F});
    setup.values[Color::lightSpecular] *= 3;
    const Image still = pictureOf(shader, setup);
    move(setup.values, stretched ? glm::vec3(1.4F, 0.8F, 1) : glm::vec3(1));
    return agree(still, coloringOf(pictureOf(shader, setup)), *setup.surface);
}

std::vector<std::string_view> meaningsOfNumber(const ShaderWith& shaderWith) {
    const Values values = dimSetup(surfaces().patch).values;
    const auto changes = [&](const Setup& setup) {
        const Image low = pictureOf(shaderWith(4), setup);
        const Image high = pictureOf(shaderWith(30), setup);
        const auto darker = [&](const Sample& s) {
            return glm::all(glm::lessThanEqual(coloringOf(high)(s), coloringOf(low)(s)));
        };
        return !agree(low, coloringOf(high), *setup.surface) &&
               std::all_of(setup.surface->samples.begin(), setup.surface->samples.end(), darker);
    };
    const auto peakAt = [&](float number) {
        const std::array<glm::vec3, 3> terms = measureTerms(shaderWith(number), values);
        return glm::compAdd(terms[0] + patchNormal.z * terms[1] + terms[2]);
    };
    // A power leaves the peak as it is, and narrows the highlight or the beam.
    if (peakAt(4) > 0.05F && std::abs(peakAt(4) - peakAt(30)) < 0.02F) {
        Setup wall = dimSetup(surfaces().wall);
        wall.placeLamp({0, 0, 1.5F});
        if (changes(dimSetup(surfaces().bead)) &&
            glm::compAdd(measureTerms(shaderWith(30), values)[2]) > 0.02F)
            return {"material.shininess"};
        return changes(wall) ? std::vector<std::string_view>{"light.exponent"}
                             : std::vector<std::string_view>();
    }
    // A coefficient adds to 1 / light, in proportion to a power of the distance.
    Values bright = neutralSetup(surfaces().patch).values;
    bright[Color::lightAmbient] = bright[Color::sceneAmbient] = bright[Color::emission] = glm::vec3(0);
    const float gamma = termsOf(shaderWith(0.5F)).gamma;
    const auto slopeAt = [&](float distance) {
        const auto divisor = [&](float number) {
            return 1 / std::max(glm::compAdd(measureTerms(shaderWith(number), bright, gamma, distance)[1]),
                                1e-3F);
        };
        return divisor(2.5F) - divisor(0.5F);
    };
    const float close = slopeAt(0.7F);
    const float power = close > 0.1F && close < 100 ? std::log2(std::max(slopeAt(1.4F), 1e-3F) / close) : -1;
    for (const auto& [exact, meaning] :
         {std::pair{0.0F, "light.constant"}, {1.0F, "light.linear"}, {2.0F, "light.quadratic"}}) {
        if (std::abs(power - exact) < 0.3F)
            return {meaning};
    }
    return {};
}

std::vector<std::string_view> meaningsOfColor(const ShaderWith& shaderWith) {
    Values values = dimSetup(surfaces().patch).values;
    values.shininess = 60;
    values[Color::lightAmbient] *= 2;
    values[Color::emission] = glm::vec3(0);
    // Which terms it multiplies: those that it puts out, and that grow in proportion to it.
    const auto off = measureTerms(shaderWith(0), values);
    const auto half = measureTerms(shaderWith(0.3F), values);
    const auto full = measureTerms(shaderWith(0.6F), values);
    glm::bvec3 scales(false);
    for (std::size_t term = 0; term < 3; ++term) {
        const float level = glm::compAdd(full[term]);
        if (std::abs(level - glm::compAdd(off[term])) < 0.04F)
            continue;
        if (glm::compAdd(off[term]) > 0.02F || std::abs(2 * glm::compAdd(half[term]) - level) > 0.06F)
            return {};
        scales[int(term)] = true;
    }
    if (scales[1])
        return scales[2]   ? std::vector<std::string_view>{"light.color", "material.color"}
               : scales[0] ? std::vector<std::string_view>{"material.color", "light.color"}
                           : std::vector<std::string_view>{"material.diffuse", "light.diffuse"};
    if (scales[0] == scales[2])
        return {};
    return scales[0] ? std::vector<std::string_view>{"material.ambient", "light.ambient"}
                     : std::vector<std::string_view>{"material.specular", "light.specular"};
}

} // namespace spotlab::grader
