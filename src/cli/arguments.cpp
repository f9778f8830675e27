#include "cli/arguments.h"

#include "base/decode.h"
#include "base/files.h"
#include "base/text.h"
#include "format/open.h"
#include "scene/keys.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::cli {

ui::Source sourceOf(const Arguments& arguments) {
    ui::Source source{arguments.scene, {}};
    for (const std::string& text : arguments.settings) {
        const DecodedText setting = decode(text);
        if (setting.guessedLine != 0)
            report({"--set: warning: " + setting.doubt()});
        source.settings.push_back({setting.text, "--set " + setting.text.substr(0, 80), "."});
    }
    return source;
}

glm::ivec2 pixelOf(const Arguments& arguments, glm::ivec2 size) {
    const std::optional<glm::ivec2> at = pairOf(arguments.at, ',');
    if (!at || !Rect{{0, 0}, size}.holds(*at))
        throw InputError("--at", fmt::format("{} must be a pixel of the picture, from 0,0 to {},{}",
                                             inQuotes(arguments.at), size.x - 1, size.y - 1));
    return *at;
}

std::optional<glm::ivec2> sizeOf(const Arguments& arguments) {
    return pictureSizeOf(arguments.size, "--size");
}

double secondsOf(const Arguments& arguments, double otherwise) {
    return numberOf(arguments.time, "--time", -1e11, 1e11, otherwise);
}

RendererChoice rendererOf(const Arguments& arguments) {
    return arguments.renderer.empty()
               ? RendererChoice::automatic
               : named<RendererChoice>(arguments.renderer, {"auto", "gl", "cpu"}, "--renderer");
}

GradingOptions gradingOptionsOf(const Arguments& arguments) {
    return {named<SpecularModel>(arguments.specular, slotOf(Table::lighting, "specular_model").key->choices,
                                 "--specular"),
            arguments.pictures,
            numberOf(arguments.timeout, "--timeout", 0.1, 3600, GradingOptions().timeoutSeconds),
            arguments.assignment};
}

void report(const std::vector<std::string>& messages) {
    for (const std::string& message : messages)
        fmt::print(stderr, "{}\n", message);
}

Subject openSubject(const Arguments& arguments) {
    rendererOf(arguments); // a wrong name is refused even by a command that draws nothing
    const ui::Source source = sourceOf(arguments);
    FrameOptions options;
    options.size = sizeOf(arguments).value_or(options.size);
    Progress unwatched;
    auto [document, assets] = ui::load(source, unwatched);
    Slide slide;
    slide.scene = document.scene;
    if (arguments.step) {
        slide = slideOf(document, beatOfStep(document, *arguments.step), assets);
        Warnings alreadyReported;
        changeScene(slide.scene, source.settings, assets, alreadyReported); // the command line wins
    }
    options.seconds = secondsOf(arguments, slide.time.value_or(0));
    options.term = slide.display.term;
    report(document.warnings);
    return {std::move(document), std::move(assets), std::move(slide), options, source.settings};
}

Frame Subject::makeFrame() {
    Frame frame = spotlab::makeFrame(slide.scene, assets, options);
    for (const std::string& notice : frame.notices)
        report({fmt::format("{}: notice: {}", slide.scene.file, notice)});
    return frame;
}

} // namespace spotlab::cli
