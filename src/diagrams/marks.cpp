#include "diagrams/marks.h"

#include "views/overlays.h"

#include <algorithm>

namespace spotlab {
namespace {

bool isInside(glm::vec2 point, const Drawing& drawing) {
    return point.x >= 0 && point.y >= 0 && point.x <= drawing.size.x && point.y <= drawing.size.y;
}

} // namespace

void markTriangle(Drawing& drawing, const cpu::Probe& probe, const Viewpoint& view) {
    const std::optional<glm::vec3> seen = probe.hit ? project(view, probe.position) : std::nullopt;
    if (!seen)
        return;
    const glm::vec2 point = *seen;
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::vec3 corner = probe.corners[i].position;
        if (const auto ends = projectSegment(view, corner, probe.corners[(i + 1) % 3].position))
            drawing.outlined({{(*ends)[0], (*ends)[1]}, palette::perVertex, 1.6F * drawing.unit()});
    }
    for (std::size_t i = 0; i < 3; ++i) {
        if (const auto at = project(view, probe.corners[i].position); at && isInside(*at, drawing)) {
            drawing.dot(*at, 4 * drawing.unit(), palette::perVertex);
            drawing.place({{"ABC"[i]}, *at, {}, palette::perVertex, Label::Style::bold, true},
                          glm::vec2(*at) - point);
        }
    }
}

void markPoint(Drawing& drawing, const cpu::Probe& probe, const Viewpoint& view) {
    if (const std::optional<glm::vec3> point = project(view, probe.position))
        drawing.outlined({circle(*point, 6 * drawing.unit()), palette::perPixel, 2.5F * drawing.unit()});
}

void markLightNames(Drawing& drawing, const Scene& scene, const Frame& frame) {
    for (const Lamp& lamp : frame.lamps) {
        if (lamp.index >= scene.lights.size() || !scene.lights[lamp.index].label || !lamp.positional())
            continue;
        const LampHandles handles = handlesOf(frame, lamp);
        const float radius =
            lamp.cutoff < 60 ? glm::distance(handles.lamp, handles.aim) * std::tan(glm::radians(lamp.cutoff))
                             : 0;
        const auto at = project(frame.view, handles.aim + worldDirection(frame.view, {0, -radius, 0}));
        if (at && isInside(*at, drawing))
            drawing.place({nameOf(scene.lights[lamp.index], lamp.index),
                           *at,
                           {},
                           palette::text,
                           Label::Style::plain,
                           true},
                          {0, 1});
    }
}

} // namespace spotlab
