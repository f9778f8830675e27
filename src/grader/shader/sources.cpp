#include "grader/shader/sources.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "gl/programs/program.h"
#include "gl/programs/shader_source.h"
#include "grader/shader/glsl_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <random>

namespace spotlab::grader {
namespace {

constexpr std::size_t maxErrors = 3; // the rest usually follow from the first

bool isEs(const std::string& version) {
    return version == "100" || contains(version, " es");
}

/// Whether any driver has it. If not, the #version line is the student's mistake.
bool exists(const std::string& version) {
    for (const char* plain : {"100", "110", "120", "130", "140", "300 es", "310 es", "320 es"}) {
        if (version == plain)
            return true;
    }
    for (const std::string number : {"150", "330", "400", "410", "420", "430", "440", "450", "460"}) {
        if (version == number || version == number + " core" || version == number + " compatibility")
            return true;
    }
    return false;
}

/// The text is new each time. Mesa accepts any text that is in its cache, even if it was compiled under a
/// version override that is now gone.
bool driverHas(const std::string& version) {
    return compiles(GL_VERTEX_SHADER,
                    fmt::format("#version {}\nfloat x{};\nvoid main() {{ gl_Position = vec4(0.0); }}\n",
                                version, std::random_device()()));
}

/// WebGL 1 has no #version. What tells it from GLSL 1.10 is a precision line, and no fixed-function state.
bool impliesEs(const std::string& vertex, const std::string& fragment) {
    const std::string both = vertex + fragment;
    const std::string version = versionOf(both);
    return version == "100" ||
           (version.empty() && hasWord(both, "precision") && !contains(both, "gl_Light") &&
            !hasWord(both, "gl_Vertex") && !hasWord(both, "gl_Normal"));
}

std::string located(const std::string& line, const std::string& file, unsigned added) {
    // Mesa; NVIDIA; and AMD, Intel and Apple.
    for (const char* pattern : {"%*9u:%9u(%*9u): %n", "%*9u(%9u) : %n", "ERROR: %*9u:%9u: %n"}) {
        unsigned number = 0;
        int rest = 0;
        if (std::sscanf(line.c_str(), pattern, &number, &rest) == 1 && rest > 0)
            return fmt::format("{}:{}: {}", file, std::max(number, added + 1) - added,
                               line.substr(std::size_t(rest)));
    }
    return fmt::format("{}: {}", file, line);
}

/// Cards from before OpenGL 3 refuse to link a right shader that is long or has branches.
bool isCardsLimit(const std::string& log) {
    const std::string text = lowercase(log);
    return GLEW_VERSION_3_0 == 0 && (contains(text, "too many") || contains(text, "exceed") ||
                                     contains(text, "support") || contains(text, "resource"));
}

} // namespace

Sources solutionOf(const Assignment& assignment, const Lighting& lighting) {
    const std::string defines = std::string(lighting.localViewer ? "#define LOCAL_VIEWER\n" : "") +
                                (lighting.specularModel == SpecularModel::phong ? "#define PHONG\n" : "");
    return sourcesOf(assignment.solution, {{"spotlight.vert", gl::vertexSource("")},
                                           {"spotlight.frag", gl::fragmentSource(defines)}});
}

Sources sourcesOf(const Submission& submission, Sources others) {
    if (!submission.vertex.empty())
        others.vertex = {fileNameOf(submission.vertex), readText(submission.vertex)};
    if (!submission.fragment.empty())
        others.fragment = {fileNameOf(submission.fragment), readText(submission.fragment)};
    return others;
}

Sources prepared(const Sources& sources) {
    Sources result = sources;
    for (std::string* code : {&result.vertex.text, &result.fragment.text}) {
        // Some drivers refuse anything but ASCII.
        *code = withoutComments(*code) + "\n";
        const auto foreign = [](char c) { return c == '\0' || static_cast<unsigned char>(c) > 0x7E; };
        std::replace_if(code->begin(), code->end(), foreign, '?');
    }
    const bool es = impliesEs(result.vertex.text, result.fragment.text);
    for (std::string* code : {&result.vertex.text, &result.fragment.text}) {
        if (es && versionOf(*code).empty())
            code->insert(0, "#version 100\n");
        // Some drivers do take mediump for 16 bits, and two right answers then round far apart.
        if (isEs(versionOf(*code)))
            *code = withWordReplaced(withWordReplaced(*code, "mediump", "highp"), "lowp", "highp");
        // macOS has no GLSL ES 3.00, which is all but a subset of 3.30.
        if (versionOf(*code) == "300 es" && !driverHas("300 es") && driverHas("330 core")) {
            const std::size_t at = code->find("300");
            code->replace(at, code->find('\n', at) - at, "330 core");
        }
    }
    return result;
}

std::string missingGlsl(const Sources& sources) {
    const Sources code = prepared(sources);
    for (const Source* source : {&code.fragment, &code.vertex}) {
        const std::string written = versionOf(source->text);
        const std::string version = written.empty() ? "110" : written;
        if (exists(version) && !driverHas(version))
            return fmt::format("GLSL {}{}.{}{}", isEs(version) ? "ES " : "", version[0], version.substr(1, 2),
                               contains(version, "compatibility") ? " compatibility" : "");
    }
    return {};
}

Linked link(const Sources& sources) {
    using Stage = gl::BuiltProgram::Stage;
    const Sources code = prepared(sources);
    gl::BuiltProgram built = gl::buildProgram(code.vertex.text, code.fragment.text);
    Linked linked{std::move(built.program), {}};
    if (built.log.empty())
        return linked;

    const bool inVertex = built.failedAt == Stage::vertex;
    const Source& source = inVertex ? sources.vertex : sources.fragment;
    if (const std::string missing = missingGlsl(sources); !missing.empty())
        throw DriverError(fmt::format("{} needs {}, which this driver lacks", source.name, missing));
    if (built.failedAt == Stage::link && isCardsLimit(built.log))
        throw DriverError(fmt::format("{} is too much for this card: {}", source.name,
                                      trimmed(split(built.log, '\n').front())));
    const bool versionAdded = versionOf(withoutComments(source.text)).empty() &&
                              !versionOf(inVertex ? code.vertex.text : code.fragment.text).empty();
    for (const std::string& error : errorsInLog(built.log, source.name, versionAdded ? 1 : 0))
        linked.errors.push_back(fmt::format("The shader does not {}: {}",
                                            built.failedAt == Stage::link ? "compile and link" : "compile",
                                            error));
    return linked;
}

std::vector<std::string> errorsInLog(const std::string& log, const std::string& file, unsigned added) {
    std::vector<std::string> errors;
    for (const std::string_view line : split(log, '\n')) {
        if (errors.size() < maxErrors && contains(lowercase(line), "error"))
            errors.push_back(located(std::string(trimmed(line)), file, added));
    }
    if (errors.empty())
        errors.push_back(located(std::string(trimmed(log)), file, added));
    return errors;
}

bool compiles(GLenum stage, const std::string& code) {
    const gl::Shader shader(glCreateShader(stage));
    const char* text = code.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    return compiled != GL_FALSE;
}

} // namespace spotlab::grader
