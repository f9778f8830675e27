#include "cli/outputs.h"

#include "format/open.h"

#include <fmt/format.h>

#include <filesystem>

namespace spotlab::cli {
namespace {

/// Nothing is lost by writing to a new file, a pipe or a terminal.
bool overwrites(const std::string& output, const std::string& input) {
    namespace fs = std::filesystem;
    std::error_code missing;
    return fs::is_regular_file(fs::u8path(output), missing) &&
           fs::equivalent(fs::u8path(output), fs::u8path(input), missing);
}

} // namespace

void requireNotInput(const std::string& output, const std::vector<std::string>& inputs) {
    for (const std::string& input : inputs) {
        if (overwrites(output, input))
            throw InputError(
                output,
                fmt::format("this is the input {}, which would be lost; write to another file", input));
    }
}

void requireNotInput(const std::string& output, const Subject& subject) {
    if (overwrites(output, subject.document.scene.file))
        throw InputError(output, "this is the scene itself, which would be lost; write to another file");
    requireNotInput(output, subject.assets.files());
    for (const Step& step : subject.document.steps) {
        if (!step.scene.empty())
            requireNotInput(output, std::vector{findDocument(step.scene)});
    }
}

} // namespace spotlab::cli
