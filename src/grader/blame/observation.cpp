#include "grader/blame/observation.h"

#include "base/text.h"
#include "image/error_metrics.h"

#include <fmt/format.h>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::grader {
namespace {

using fmt::format;

float levelAt(const Image& picture, const Sample& sample) {
    return glm::compAdd(glm::vec3(coloringOf(picture)(sample))) / 3;
}

/// Between which angles from the axis a cone's light goes from full to none.
struct ConeEdge {
    double from = 180;
    double to = 0;
    bool soft = false;
};

/// Nothing if the light does not simply fall with the angle, as a cone's does.
std::optional<ConeEdge> edgeOf(Shader& shader, const Setup& setup) {
    Setup wide = setup;
    wide.values.setCone(80, 74);
    Setup narrow = setup;
    narrow.values.setCone(2, 1);
    const Image picture = pictureOf(shader, setup);
    const Image full = pictureOf(shader, wide);
    const Image none = pictureOf(shader, narrow);

    std::vector<std::pair<double, float>> shares;
    for (const Sample& sample : setup.surface->samples) {
        if (const float range = levelAt(full, sample) - levelAt(none, sample); range > 25)
            shares.emplace_back(degreesOffAxis(setup.values, sample),
                                (levelAt(picture, sample) - levelAt(none, sample)) / range);
    }
    std::sort(shares.begin(), shares.end());
    ConeEdge edge;
    std::size_t between = 0;
    for (std::size_t i = 1; i < shares.size(); ++i) {
        const auto [angle, share] = shares[i];
        if (share > shares[i - 1].second + 0.15F)
            return std::nullopt;
        edge.from = share < 0.96F ? std::min(edge.from, angle) : edge.from;
        edge.to = share > 0.04F ? angle : edge.to;
        between += share > 0.1F && share < 0.9F ? 1 : 0;
    }
    edge.soft = between > 3;
    return edge.to > 0 && edge.from < 180 ? std::optional(edge) : std::nullopt;
}

std::string edgeObservation(const Trial& trial, Shader& student, Shader& solution) {
    const std::optional<ConeEdge> theirs = edgeOf(student, trial.setup);
    const std::optional<ConeEdge> right = edgeOf(solution, trial.setup);
    if (!theirs || !right)
        return {};
    const auto course = [](const ConeEdge& edge, const char* ending) {
        return edge.soft ? format("fade{} between {:.0f}° and {:.0f}°", ending, edge.from, edge.to)
                         : format("end{} at {:.0f}°", ending, edge.to);
    };
    if (course(*theirs, "") == course(*right, ""))
        return {};
    return format("The cone's {}. With a cutoff of {:.0f}°, the light {} from the axis, and should {}.",
                  theirs->soft == right->soft ? (right->soft ? "soft edge is wrong" : "angle is wrong")
                  : theirs->soft              ? "edge is soft, and should be hard"
                                              : "edge is hard, and should be soft",
                  degreesOfCosine(trial.setup.values.cosCutoff), course(*theirs, "s"), course(*right, ""));
}

std::string howItDiffers(const Trial& trial, const Image& picture) {
    const Values& values = trial.setup.values;
    const std::vector<Sample>& samples = trial.setup.surface->samples;
    if (peakOf(coloringOf(picture), *trial.setup.surface) == 0)
        return "is black";
    if (const float gain = gainOf(trial, picture); gain > 0 && std::abs(gain - 1) > 0.05F)
        return format("is {:.2g} times as bright as it should be", gain);

    const double cutoff = degreesOfCosine(values.cosCutoff);
    std::size_t wrong = 0;
    std::size_t brighter = 0;
    std::size_t facingAway = 0;
    std::size_t outside = 0;
    int worst = 0;
    for (const Sample& sample : samples) {
        if (!differs(trial.expected, sample.pixel, coloringOf(picture)(sample)))
            continue;
        ++wrong;
        brighter += levelAt(picture, sample) > levelAt(trial.expected, sample) ? 1U : 0U;
        facingAway += glm::dot(sample.normal, values.lamp - sample.position) < 0 ? 1U : 0U;
        outside += degreesOffAxis(values, sample) > cutoff ? 1U : 0U;
        worst =
            std::max(worst, levelsBetween(coloringOf(picture)(sample), coloringOf(trial.expected)(sample)));
    }
    const char* where = 10 * wrong > 9 * samples.size() ? " everywhere"
                        : facingAway == wrong           ? " on surfaces that face away from the lamp"
                        : outside == wrong              ? " outside the beam"
                        : outside == 0 && cutoff < 45   ? " inside the beam"
                                                        : " in places";
    return format("is {}{}, by up to {} levels of 255",
                  brighter == wrong ? "too bright"
                  : brighter == 0   ? "too dark"
                                    : "now too bright and now too dark",
                  where, worst);
}

void changeCutoff(Setup& setup) {
    if (degreesOfCosine(setup.values.cosCutoff) > 45)
        setup.values.setCone(18, 12);
    else
        setup.values.cosCutoff -= 0.06;
}

/// Changes each input in turn, and lists those that only one of the two shaders responds to.
std::string responses(const Trial& trial, const Image& picture, Shader& student, Shader& solution,
                      const Names& names) {
    std::vector<std::pair<std::string, std::function<void(Setup&)>>> changes{
        {names.lamp(), [](Setup& s) { s.values.lamp += glm::vec3(-0.3F, 0.2F, 0.1F); }},
        {names.axis(), [](Setup& s) { s.turnLamp(12); }},
        {names.cutoff(), changeCutoff},
        {names.innerCutoff(), [](Setup& s) { s.values.cosInner = (1 + s.values.cosInner) / 2; }},
        {names.of({"light.exponent"}), [](Setup& s) { s.values.exponent += 6; }},
        {names.of({"material.shininess"}), [](Setup& s) { s.values.shininess /= 3; }}};
    for (int i = 0; i < 3; ++i)
        changes.emplace_back(names.coefficient(i), [i](Setup& s) { s.values.attenuation[i] += 0.7F; });
    for (std::size_t i = 1; i < Values().colors.size(); ++i)
        changes.emplace_back(names.of(Color(i), true),
                             [i](Setup& s) { s.values.colors[i] = glm::abs(s.values.colors[i] - 0.35F); });

    std::vector<std::string_view> ignored;
    std::vector<std::string_view> extra;
    for (const auto& [name, change] : changes) {
        if (name.empty())
            continue;
        Setup changed = trial.setup;
        change(changed);
        const int theirs = errorMetrics(picture, pictureOf(student, changed)).maxError;
        const int right = errorMetrics(trial.expected, pictureOf(solution, changed)).maxError;
        std::vector<std::string_view>& list = theirs == 0 ? ignored : extra;
        // Any fault in the cone makes a picture respond to these.
        const bool ofTheCone = name == names.lamp() || name == names.axis() || name == names.cutoff();
        if (std::min(theirs, right) == 0 && (theirs == 0 || !ofTheCone) && std::max(theirs, right) > 20 &&
            std::count(list.begin(), list.end(), name) == 0)
            list.emplace_back(name);
    }
    return (ignored.empty() ? "" : format(" It does not respond to {}.", listed(ignored))) +
           (extra.empty() ? ""
                          : format(" It responds to {}, which it should not here.", listed(extra, "and")));
}

} // namespace

float gainOf(const Trial& trial, const Image& picture) {
    float expected = 0;
    float actual = 0;
    for (const Sample& sample : trial.setup.surface->samples) {
        if (levelsBetween(coloringOf(picture)(sample), Pixel(0)) < 255) {
            expected += levelAt(trial.expected, sample);
            actual += levelAt(picture, sample);
        }
    }
    const float gain = actual / std::max(expected, 1.0F);
    const auto scaled = [&](const Sample& sample) {
        return toPixel(gain * glm::vec3(coloringOf(trial.expected)(sample)) / 255.0F);
    };
    return expected > 0 && agree(picture, scaled, *trial.setup.surface, 0.01) ? gain : 0;
}

std::string observe(const Trial& trial, const Image& picture, Shader& student, Shader& solution,
                    const Names& names) {
    const auto pixelsDrawnBy = [&](Shader& shader) {
        const std::vector<bool> drawn = coverageOf(shader, trial.setup, picture.size().x);
        return std::count(drawn.begin(), drawn.end(), true);
    };
    if (pixelsDrawnBy(student) < pixelsDrawnBy(solution) - picture.size().x)
        return format("{} {}. Some pixels are discarded, and should be drawn.", trial.subject,
                      howItDiffers(trial, picture));

    std::string text = trial.group == "cone" ? edgeObservation(trial, student, solution) : "";
    if (text.empty())
        text = format("{} {}.", trial.subject, howItDiffers(trial, picture));
    // Black responds to nothing, whatever the cause; and once a matrix is at fault, neither need the rest.
    const bool telling = peakOf(coloringOf(picture), *trial.setup.surface) > 0 && !trial.sameAsBase;
    return telling ? text + responses(trial, picture, student, solution, names) : text;
}

} // namespace spotlab::grader
