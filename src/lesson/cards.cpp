#include "lesson/cards.h"

#include "diagrams/marks.h"
#include "diagrams/plots.h"
#include "views/overlays.h"

namespace spotlab {
namespace {

/// The plot that is discussed, or else those that are more than a level line.
std::vector<Figure> lightPlots(const Topic& topic, const Frame& frame, const cpu::ProbedLight* probed) {
    const Lamp* lamp = probed != nullptr ? &probed->lamp : findLamp(frame, topic.light);
    if (lamp == nullptr)
        return {};
    const bool focused = topic.focus == Focus::spot || topic.focus == Focus::attenuation;
    const bool spot = focused ? topic.focus == Focus::spot : lamp->hasCone();
    const bool attenuation = focused ? !spot : !spot || lamp->attenuation != glm::vec3(1, 0, 0);
    std::vector<Figure> figures;
    if (spot)
        figures.push_back(spotPlot(*lamp, probed));
    if (attenuation)
        figures.push_back(attenuationPlot(*lamp, frame, probed));
    return figures;
}

} // namespace

Topic topicOf(Aside aside, Focus focus, const Display& display, std::size_t light) {
    constexpr std::array ofTerm{Focus::none, Focus::ambient, Focus::diffuse, Focus::specular};
    return {aside, focus == Focus::none ? ofTerm[std::size_t(display.term)] : focus,
            display.overlays[Overlay::vectors], light};
}

Cards cardsOf(const Topic& topic, const Frame& frame, const std::optional<cpu::Reading>& reading,
              const Frame* earlier) {
    const cpu::Probe* probe = reading && reading->probe.hit ? &reading->probe : nullptr;
    const cpu::ProbedLight* light = probe != nullptr ? explainedLight(*probe, topic.light) : nullptr;
    Cards cards;
    switch (topic.aside) {
    case Aside::plots: cards.figures = lightPlots(topic, frame, light); break;
    case Aside::section: cards.figures = probe != nullptr ? crossSections(*probe) : cards.figures; break;
    case Aside::equation: cards.equation = equationOf(probe, light, topic.focus); break;
    case Aside::calls: cards.listing = callsListing(frame, earlier, topic.light, topic.focus); break;
    case Aside::shader: cards.listing = shaderListing(frame, earlier, topic.focus); break;
    case Aside::none:
    case Aside::picture:
    case Aside::sweep: break;
    }
    if (reading && topic.hasProbeCard()) {
        cards.why = reading->probe.why;
        cards.figures = {rowPlot(*reading)};
    }
    return cards;
}

Frame earlierFrame(Scene earlier, const Scene& now, Assets& assets, const FrameOptions& options) {
    // No line of code shows the meshes, so those that are already built will do.
    earlier.refine = now.refine;
    for (std::size_t i = 0; i < std::min(earlier.objects.size(), now.objects.size()); ++i)
        earlier.objects[i].detail = now.objects[i].detail;
    return makeFrame(earlier, assets, options);
}

Drawing marksOf(const Topic& topic, const Scene& scene, const Frame& frame, Shading shading,
                const std::optional<cpu::Reading>& reading, float textHeight) {
    Drawing drawing{frame.view.size, textHeight};
    const glm::vec2 viewLabel = textHeight * glm::vec2(12, 7); // roughly; it is at the top left
    drawing.keptClear.push_back({viewLabel / 2.0F, viewLabel});
    if (reading && reading->probe.hit) {
        const float row = float(reading->pixel.y) + 0.5F;
        if (topic.hasProbeCard() && !topic.vectors)
            drawing.paths.push_back(
                {{{0, row}, {drawing.size.x, row}}, rgba(255, 255, 255, 70), drawing.unit()});
        if (topic.vectors ? shading == Shading::vertex
                          : topic.hasProbeCard() || topic.aside == Aside::section)
            markTriangle(drawing, reading->probe, frame.view);
        if (topic.vectors)
            markVectors(drawing, reading->probe, explainedLight(reading->probe, topic.light), frame.view,
                        shading, topic.focus);
        markPoint(drawing, reading->probe, frame.view);
    }
    markLightNames(drawing, scene, frame);
    return drawing;
}

} // namespace spotlab
