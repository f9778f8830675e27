#include "cli/commands.h"

#include "base/files.h"
#include "cli/backend.h"
#include "cli/outputs.h"
#include "ui/hud/annotations.h"
#include "views/overlays.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::cli {
namespace {

Display displayOf(const Arguments& arguments, Display display) {
    if (!arguments.view.empty())
        display.view = named<View>(arguments.view, viewNames, "--view");
    if (!arguments.term.empty())
        display.term = named<Term>(arguments.term, termNames, "--term");
    for (const std::string& name : arguments.overlays)
        display.overlays[named<Overlay>(name, overlayNames, "--overlay")] = true;
    display.overlays[Overlay::vectors] |= !arguments.at.empty();
    display.wipe = float(numberOf(arguments.wipe, "--wipe", 0, 1, display.wipe));
    display.gain = float(numberOf(arguments.gain, "--gain", 1, 255, display.gain));
    return display;
}

/// The point at which the vectors are drawn: that of --at, or else the lesson step's.
std::optional<cpu::Reading> readingOf(const Arguments& arguments, const Slide& slide,
                                      const Composition& composition, cpu::ShadowMaps& shadows) {
    if (!composition.display.overlays[Overlay::vectors])
        return std::nullopt;
    std::optional<glm::vec3> point = slide.probe;
    if (!arguments.at.empty()) {
        const glm::ivec2 at = pixelOf(arguments, composition.size);
        const Pane& pane = composition.paneAt(at);
        const cpu::Probe probe = cpu::probe(pane.content->frame, at - pane.area.corner, shadows);
        point = probe.hit ? std::optional(probe.position) : std::nullopt;
        if (!probe.hit)
            report({"--at: notice: there is no surface at this pixel, so no vectors are drawn"});
    } else if (!point && !slide.display.overlays[Overlay::vectors]) {
        throw InputError("--overlay", "vectors are drawn at a point; give one with --at X,Y");
    }
    return point ? cpu::readingAt(composition.frame(), *point, shadows) : std::nullopt;
}

} // namespace

Status render(const Arguments& arguments) {
    Subject subject = openSubject(arguments);
    const Scene& scene = subject.slide.scene;
    const Display display = displayOf(arguments, subject.slide.display);
    const glm::ivec2 size = subject.options.size;
    if (std::max(size.x, size.y) * arguments.supersample > maxPictureSide)
        throw InputError("--supersample",
                         fmt::format("that many samples are over the limit of {} a side; lower it or --size",
                                     maxPictureSide));
    requireNotInput(arguments.output, subject);
    for (const char* other : {".jpg", ".jpeg", ".gif", ".bmp", ".tga", ".svg", ".pdf"}) {
        if (extensionOf(arguments.output) == other)
            throw InputError(arguments.output, "pictures are written as PNG; end the name in .png");
    }

    const Frame keepsMeshes = subject.makeFrame();
    const Composition composition = compose(scene, subject.assets, subject.options, display);
    if (const std::string notice = overlayNotice(composition.frame(), display.overlays); !notice.empty())
        report({fmt::format("{}: notice: {}", scene.file, notice)});
    Backend backend(rendererOf(arguments), size);
    Renderer& renderer = backend.renderer();
    ui::Annotations annotations;
    annotations.topic = topicOf(subject.slide.aside, subject.slide.focus, display);
    annotations.reading = readingOf(arguments, subject.slide, composition, renderer.cpuShadows());
    Image picture =
        smoothPictureOf(scene, subject.assets, subject.options, display, renderer, arguments.supersample);
    if (arguments.labels) {
        ui::Labelling& labelling = annotations.labelling.emplace();
        labelling.routes = {renderer.worstRoute(Shading::vertex), renderer.worstRoute(Shading::pixel)};
        if (display.view == View::diff)
            labelling.metrics = metricsOf(composition, renderer);
    }
    ui::annotate(picture, composition, scene, annotations);
    writeFile(arguments.output, encodePng(picture));
    return done;
}

} // namespace spotlab::cli
