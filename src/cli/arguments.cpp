#include "cli/arguments.h"

#include "base/decode.h"
#include "base/files.h"
#include "base/text.h"
#include "format/open.h"
#include "scene/keys.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <locale>
#include <sstream>

namespace spotlab::cli {
namespace {

/// Two whole numbers with `separator` between them, or nothing.
std::optional<glm::ivec2> pairOf(std::string_view text, char separator) {
    const std::vector<std::string_view> parts = split(text, separator);
    if (parts.size() != 2)
        return std::nullopt;
    glm::ivec2 pair(0);
    for (int i = 0; i < 2; ++i) {
        const std::string_view digits = trimmed(parts[std::size_t(i)]);
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), pair[i]);
        if (error == std::errc::invalid_argument || end != digits.data() + digits.size())
            return std::nullopt;
        if (error == std::errc::result_out_of_range)
            pair[i] = std::numeric_limits<int>::max();
    }
    return pair;
}

} // namespace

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
    if (arguments.size.empty())
        return std::nullopt;
    const std::optional<glm::ivec2> size = pairOf(lowercase(arguments.size), 'x');
    if (!size || size->x < 1 || size->y < 1)
        throw InputError("--size",
                         inQuotes(arguments.size) + " must be a width and a height in pixels, as 1280x720");
    if (std::max(size->x, size->y) > maxPictureSide)
        throw InputError("--size", fmt::format("{} is over the limit of {} pixels a side", arguments.size,
                                               withCommas(maxPictureSide)));
    return size;
}

double numberOf(const std::string& text, const char* flag, double min, double max, double otherwise) {
    if (text.empty())
        return otherwise;
    std::istringstream stream(text);
    stream.imbue(std::locale::classic());
    double number = 0;
    if (!(stream >> number) || !stream.eof() || number < min || number > max)
        throw InputError(flag,
                         fmt::format("{} must be a number from {:g} to {:g}{}", inQuotes(text), min, max,
                                     contains(text, ",") ? ", with a point and not a decimal comma" : ""));
    return number;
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
            numberOf(arguments.timeout, "--timeout", 0.1, 3600, GradingOptions().timeoutSeconds)};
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
