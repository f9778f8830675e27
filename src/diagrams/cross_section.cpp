#include "diagrams/plots.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

constexpr int samples = 48;

/// An edge of the mesh, lying level in the drawing, with the curve that its two normals describe.
struct Section {
    float halfAngle = 0;           ///< between the normals
    std::vector<glm::vec3> colors; ///< from one end to the other
    bool perPixel = false;

    void operator()(Drawing& drawing) const;
};

void Section::operator()(Drawing& drawing) const {
    const float line = drawing.textHeight;
    const float unit = drawing.unit();
    const float half = 0.26F * drawing.size.x;
    const glm::vec2 middle(drawing.size.x / 2, drawing.size.y - 2.7F * line);
    const float length = std::clamp(middle.y - 1.3F * line, line, 0.36F * drawing.size.x);
    const auto along = [&](float t) { return middle + glm::vec2((2 * t - 1) * half, 0); };
    const auto upward = [](float angle) { return glm::vec2(std::sin(angle), -std::cos(angle)); };
    const auto interpolatedNormal = [&](float t) {
        return glm::mix(upward(-halfAngle), upward(halfAngle), t);
    };

    // The neighbouring triangles, and the smooth surface that they all stand in for.
    const glm::vec2 next = 0.6F * half * upward(glm::radians(90.0F) + 2 * halfAngle);
    drawing.paths.push_back({{along(0) + next * glm::vec2(-1, 1), along(0), along(1), along(1) + next},
                             palette::faint,
                             2 * unit});
    if (halfAngle > 0.02F) {
        const float radius = half / std::sin(halfAngle);
        Path surface{{}, palette::faint, 1.3F * unit, true};
        for (int i = -samples; i <= samples; ++i)
            surface.points.push_back(middle + radius * (upward(1.5F * halfAngle * float(i) / samples) +
                                                        glm::vec2(0, std::cos(halfAngle))));
        drawing.paths.push_back(surface);
    }
    for (std::size_t i = 0; i < colors.size(); ++i) // each overlaps the one before, so that no seam shows
        drawing.box(along(float(i) / float(colors.size())),
                    along(std::min(float(i + 2) / float(colors.size()), 1.0F)) + glm::vec2(0, 1.3F * line),
                    colorOf(colors[i]));

    constexpr int arrows = 6;
    for (int i = 1; perPixel && i < arrows; ++i) {
        const float t = float(i) / arrows;
        const glm::vec2 n = interpolatedNormal(t);
        drawing.arrow(along(t), along(t) + length * glm::normalize(n), palette::perPixel, 2.2F * unit);
    }
    if (perPixel) // where the interpolated normals end, short of unit length
        drawing.outlined(
            {{along(0) + length * interpolatedNormal(0), along(1) + length * interpolatedNormal(1)},
             palette::text,
             unit});
    for (const float end : {0.0F, 1.0F}) {
        drawing.arrow(along(end), along(end) + length * interpolatedNormal(end), palette::text, 3 * unit);
        drawing.dot(along(end), 5 * unit, palette::perVertex);
        drawing.place(
            {"n", along(end) + length * interpolatedNormal(end), {}, palette::text, Label::Style::vector},
            {2 * end - 1, 0.3F});
    }
    const std::string shortened = fmt::format("length {:.2f}, then scaled to 1", std::cos(halfAngle));
    if (perPixel)
        drawing.labels.push_back(
            {shortened, middle - glm::vec2(0, length + 2 * unit), {0.5F, 1}, palette::perPixel});
    else if (halfAngle > 0.02F)
        drawing.labels.push_back({"true surface",
                                  middle - glm::vec2(0, half * std::tan(halfAngle / 2) + 3 * unit),
                                  {0.5F, 1},
                                  palette::faint});
    drawing.labels.push_back({perPixel ? "lit at every pixel" : "lit at the two ends",
                              middle + glm::vec2(0, 1.45F * line),
                              {0.5F, 0},
                              palette::text});
}

} // namespace

std::vector<Figure> crossSections(const cpu::Probe& probe) {
    std::array<cpu::ProbedCorner, 3> ends = probe.corners;
    std::sort(ends.begin(), ends.end(), [](const auto& a, const auto& b) { return a.weight > b.weight; });
    if (ends[0].point.position.x > ends[1].point.position.x)
        std::swap(ends[0], ends[1]);
    const SurfacePoint& from = ends[0].point;
    const SurfacePoint& to = ends[1].point;
    std::vector<Lamp> lamps;
    lamps.reserve(probe.lights.size());
    for (const cpu::ProbedLight& light : probe.lights)
        lamps.push_back(light.lamp);

    const float halfAngle = std::acos(std::clamp(glm::dot(from.normal, to.normal), -0.5F, 1.0F)) / 2;
    Section gouraud{halfAngle, {}, false};
    Section phong{halfAngle, {}, true};
    for (int i = 0; i < samples; ++i) {
        const float t = (float(i) + 0.5F) / samples;
        const SurfacePoint point{glm::mix(from.position, to.position, t), glm::mix(from.normal, to.normal, t),
                                 probe.point.material};
        const Shaded shaded = shade(point, probe.lighting, lamps);
        gouraud.colors.push_back(glm::mix(ends[0].color, ends[1].color, t));
        phong.colors.push_back(finalColor(shaded.color, shaded.specular));
    }
    return {{"Gouraud: colours are interpolated", gouraud}, {"Phong: normals are interpolated", phong}};
}

} // namespace spotlab
