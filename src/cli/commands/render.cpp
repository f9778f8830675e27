#include "cli/commands.h"

#include "base/files.h"
#include "cli/backend.h"
#include "cli/outputs.h"
#include "ui/hud/labels.h"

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
    display.wipe = float(numberOf(arguments.wipe, "--wipe", 0, 1, display.wipe));
    display.gain = float(numberOf(arguments.gain, "--gain", 1, 255, display.gain));
    return display;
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
    Backend backend(rendererOf(arguments), size);
    Renderer& renderer = backend.renderer();
    Image picture =
        smoothPictureOf(scene, subject.assets, subject.options, display, renderer, arguments.supersample);
    if (arguments.labels) {
        const Composition composition = compose(scene, subject.assets, subject.options, display);
        ui::Labelling labelling;
        labelling.routes = {renderer.worstRoute(Shading::vertex), renderer.worstRoute(Shading::pixel)};
        if (display.view == View::diff)
            labelling.metrics = metricsOf(composition, renderer);
        ui::addLabels(picture, composition, labelling, scene);
    }
    writeFile(arguments.output, encodePng(picture));
    return done;
}

} // namespace spotlab::cli
