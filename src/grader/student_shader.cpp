#include "grader/student_shader.h"

#include "base/files.h"
#include "base/text.h"
#include "gl/programs/program.h"
#include "gl/programs/shader_source.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <regex>

namespace spotlab {
namespace {

constexpr std::size_t maxErrors = 3; // the rest usually follow from the first

/// Some drivers refuse anything but ASCII, even in a comment. Nothing is put in front, so lines keep
/// their numbers.
std::string sourceOf(const std::string& path) {
    std::string source = readText(path);
    const auto foreign = [](char c) { return c == '\0' || static_cast<unsigned char>(c) > 0x7E; };
    std::replace_if(source.begin(), source.end(), foreign, '?');
    return source + "\n";
}

std::string located(const std::string& line, const std::string& file) {
    // Mesa; NVIDIA; and AMD, Intel and Apple.
    for (const char* pattern : {"%*9u:%9u(%*9u): %n", "%*9u(%9u) : %n", "ERROR: %*9u:%9u: %n"}) {
        unsigned number = 0;
        int rest = 0;
        if (std::sscanf(line.c_str(), pattern, &number, &rest) == 1 && rest > 0)
            return fmt::format("{}:{}: {}", file, number, line.substr(std::size_t(rest)));
    }
    return fmt::format("{}: {}", file, line);
}

} // namespace

std::vector<std::string> errorsInLog(const std::string& log, const std::string& file) {
    std::vector<std::string> errors;
    for (const std::string_view line : split(log, '\n')) {
        if (errors.size() < maxErrors && contains(lowercase(line), "error"))
            errors.push_back(located(std::string(trimmed(line)), file));
    }
    if (errors.empty())
        errors.push_back(located(std::string(trimmed(log)), file));
    return errors;
}

void requireReadable(const Submission& submission) {
    readText(submission.fragment);
    if (!submission.vertex.empty())
        readText(submission.vertex);
}

StudentProgram buildSubmission(const Submission& submission, const std::string& epilogue) {
    std::string fragment = sourceOf(submission.fragment);
    if (!epilogue.empty())
        fragment = std::regex_replace(fragment, std::regex(R"(\bmain\b)"), "studentMain") +
                   "void main() { studentMain(); " + epilogue + " }\n";

    using Stage = gl::BuiltProgram::Stage;
    const bool ownVertex = !submission.vertex.empty();
    gl::BuiltProgram built =
        gl::buildProgram(ownVertex ? sourceOf(submission.vertex) : gl::vertexSource(""), fragment);
    StudentProgram result{std::move(built.program), {}};
    if (built.log.empty())
        return result;
    const std::string& file = built.failedAt == Stage::vertex ? submission.vertex : submission.fragment;
    for (const std::string& error : errorsInLog(built.log, fileNameOf(file)))
        result.errors.push_back(fmt::format("The shader does not {}: {}",
                                            built.failedAt == Stage::link ? "compile and link" : "compile",
                                            error));
    if (built.failedAt == Stage::link && !ownVertex)
        result.errors.emplace_back("It needs a main(), and without --vertex-shader its only inputs are "
                                   "varying vec3 eyePosition and varying vec3 eyeNormal.");
    return result;
}

} // namespace spotlab
