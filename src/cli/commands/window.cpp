#include "cli/commands.h"

#include "base/files.h"
#include "base/os/folders.h"
#include "base/text.h"
#include "ui/app.h"

#include <filesystem>

namespace spotlab::cli {
namespace {

Status openWindow(const Arguments& arguments, ui::AppOptions options) {
    if (!arguments.view.empty())
        options.view = named<View>(arguments.view, viewNames, "--view");
    options.step = arguments.step;
    if (!arguments.time.empty())
        options.seconds = secondsOf(arguments);
    options.paused = arguments.paused;
    options.bare = arguments.noUi;
    if (const std::string folder = stateFolder(); !folder.empty() && !arguments.noUi)
        options.recentsFile = folder + "/spotlab/recent.txt";
    options.presenting = arguments.present;
    options.renderer = rendererOf(arguments);
    const std::optional<glm::ivec2> size = sizeOf(arguments);

    // A mistake in a file is reported before any window opens. Only a large model goes on loading inside one.
    const ui::Loader loader(sourceOf(arguments), ui::Loader::Then::start);
    if (loader.ready(0.4)) {
        const Document& document = loader.result().document;
        if (options.step)
            beatOfStep(document, *options.step);
        report(document.warnings);
    }
    ui::runWindow(options, loader, size);
    return done;
}

} // namespace

Status window(const Arguments& arguments) {
    return openWindow(arguments, {});
}

Status lab(const Arguments& arguments) {
    ui::AppOptions options;
    options.view = View::pixel;
    options.labGrading = gradingOptionsOf(arguments);
    if (rendererOf(arguments) == RendererChoice::cpu)
        throw InputError("--renderer", "only a driver can run a shader; leave out --renderer cpu");
    const std::string& path = arguments.shaders.front();
    const std::string starter = ui::starterFor(grader::readAssignment(arguments.assignment));
    if (fileStamp(path).empty() && !std::filesystem::is_directory(std::filesystem::u8path(path))) {
        writeFile(path, starter);
        report({"spotlab: wrote a starter to " + path});
    }
    options.lab = submissionAt(path, arguments.vertexShader);
    Arguments matching = arguments;
    if (options.labGrading.specular == SpecularModel::phong)
        matching.settings.emplace_back("lighting.specular_model=phong");
    return openWindow(matching, options);
}

} // namespace spotlab::cli
