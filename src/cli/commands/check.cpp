#include "cli/commands.h"

#include "base/files.h"
#include "base/text.h"
#include "cli/backend.h"
#include "cli/json.h"

#include <algorithm>
#include <cstdio>
#include <map>

namespace spotlab::cli {
namespace {

/// The other end of gradeInChildProcess().
Status gradeHere(const Arguments& arguments) {
    Backend backend(RendererChoice::gl, glm::ivec2(128));
    try {
        const std::vector<std::string> findings =
            grade({arguments.shaders.front(), arguments.vertexShader}, gradingOptionsOf(arguments),
                  *backend.renderer().driver());
        for (std::string finding : findings) {
            std::replace(finding.begin(), finding.end(), '\n', ' ');
            fmt::print("{}\n", finding);
        }
        return findings.empty() ? done : didNotPass;
    } catch (const InputError& error) {
        fmt::print("{}\n", error.what());
        return badInput;
    } catch (const DriverError& error) {
        fmt::print("{}\n", error.what());
        return noDriver;
    }
}

void printResult(const std::string& file, const std::vector<std::string>& findings, std::size_t width) {
    const std::string opening =
        fmt::format("{:<{}}  {}  ", file, width, findings.empty() ? "passed" : "FAILED");
    if (findings.empty())
        fmt::print("{}\n", trimmed(opening));
    for (std::size_t i = 0; i < findings.size(); ++i)
        fmt::print("{:<{}}{}\n", i == 0 ? opening : "", width + 10, findings[i]);
    std::fflush(stdout);
}

} // namespace

Status check(const Arguments& arguments) {
    if (arguments.inProcess)
        return gradeHere(arguments);
    GradingOptions grading = gradingOptionsOf(arguments);
    if (!arguments.vertexShader.empty())
        readText(arguments.vertexShader);
    if (!arguments.pictures.empty())
        makeFolder(arguments.pictures);
    std::size_t width = 0;
    for (const std::string& file : arguments.shaders)
        width = std::max(width, file.size());

    Status status = done;
    Json results = Json::array();
    std::map<std::string, int> timesNamed; // a class may hand in thirty files called spot.frag
    for (const std::string& file : arguments.shaders) {
        const int occurrence = ++timesNamed[stemOf(file)];
        if (!arguments.pictures.empty())
            grading.pictures = fmt::format("{}/{}{}-", absolutePath(arguments.pictures), stemOf(file),
                                           occurrence > 1 ? fmt::format("-{}", occurrence) : "");
        std::vector<std::string> findings;
        try {
            readText(file);
            findings = gradeInChildProcess({file, arguments.vertexShader}, grading).findings;
        } catch (const InputError& error) {
            if (arguments.shaders.size() == 1)
                throw;
            report(findings = {error.what()});
            status = badInput;
        }
        status = std::max(status, findings.empty() ? done : didNotPass);
        results.push_back({{"file", file}, {"passed", findings.empty()}, {"findings", findings}});
        if (!arguments.json)
            printResult(file, findings, width);
    }
    if (arguments.json)
        print(results.size() == 1 ? results.front() : results);
    return status;
}

} // namespace spotlab::cli
