#include "grader/grader.h"

#include "base/files.h"
#include "base/os/system.h"
#include "base/text.h"
#include "cpu/render.h"
#include "gl/programs/shader_source.h"
#include "grader/trials.h"
#include "image/error_metrics.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace spotlab {
namespace {

constexpr glm::ivec2 trialSize(128);
constexpr int tolerance = 3;    // levels
constexpr int fineDetail = 256; // at which a triangle is smaller than a pixel

Frame frameOf(const Scene& scene) {
    Assets assets;
    return makeFrame(scene, assets, {trialSize});
}

Image expectedOf(Scene scene, bool localViewer) {
    scene.lighting.localViewer = localViewer;
    cpu::ShadowMaps none;
    return cpu::render(frameOf(scene), Shading::pixel, none);
}

bool matches(const Image& expected, const Image& actual) {
    return fractionDifferingOffEdges(expected, actual, tolerance) < 0.002;
}

class Examiner {
public:
    Examiner(GLuint program, gl::Driver& driver) : program_(program), driver_(driver) {}

    /// The findings of every trial that can be judged. `pictures` is what their files' names start with.
    std::vector<std::string> examine(SpecularModel model, const std::string& pictures) {
        viewers_ = {true, false};
        std::set<std::string> passed;
        std::vector<std::string> findings;
        for (const Trial& trial : trialsFor(model)) {
            if (!std::all_of(trial.needs.begin(), trial.needs.end(),
                             [&](const std::string& name) { return passed.count(name) > 0; }))
                continue;
            const Image actual = actualOf(trial.scene);
            if (const std::vector<bool> fitting = viewersThatFit(trial.scene, actual); !fitting.empty()) {
                viewers_ = fitting;
                passed.insert(trial.name);
                continue;
            }
            if (std::string finding = diagnose(trial, actual);
                std::find(findings.begin(), findings.end(), finding) == findings.end())
                findings.push_back(std::move(finding));
            if (!pictures.empty())
                writePictures(pictures + trial.name, expectedOf(trial.scene, viewers_.front()), actual);
        }
        return findings;
    }

private:
    Image actualOf(const Scene& scene) {
        return driver_.picture({frameOf(scene), Shading::pixel, nullptr, program_});
    }

    [[nodiscard]] std::vector<bool> viewersThatFit(const Scene& scene, const Image& actual) const {
        std::vector<bool> fitting;
        for (const bool local : viewers_) {
            if (matches(expectedOf(scene, local), actual))
                fitting.push_back(local);
        }
        return fitting;
    }

    std::string diagnose(const Trial& trial, const Image& actual) {
        Scene finer = trial.scene;
        finer.objects.front().detail = fineDetail;
        if (!viewersThatFit(finer, actualOf(finer)).empty())
            return trial.ifFinerPasses;
        for (const Mistake& mistake : trial.mistakes) {
            Scene mistaken = trial.scene;
            mistake.change(mistaken);
            if (!viewersThatFit(mistaken, actual).empty())
                return mistake.finding;
        }
        return trial.finding;
    }

    static void writePictures(const std::string& stem, const Image& expected, const Image& actual) {
        writeFile(stem + "-expected.png", encodePng(expected));
        writeFile(stem + "-actual.png", encodePng(actual));
        writeFile(stem + "-difference.png", encodePng(difference(actual, expected, Display().gain)));
    }

    GLuint program_;
    gl::Driver& driver_;
    std::vector<bool> viewers_; ///< the values of local_viewer that fit every trial so far: either is right
};

/// An old card may link a shader that is too large for it, and draw black or red in its place. That is not
/// the student's mistake, so this throws DriverError.
void requireHonestDriver(const Submission& submission, GLuint program, gl::Driver& driver) {
    Scene scene = trialsFor(SpecularModel::blinn).back().scene;
    scene.background = {0, 0.5F, 0};
    const Frame frame = frameOf(scene);
    const gl::BuiltProgram right = gl::buildProgram(gl::vertexSource(""), gl::fragmentSource(""));
    if (!right.ok() || !matches(expectedOf(scene, false),
                                driver.picture({frame, Shading::pixel, nullptr, right.program.name()})))
        throw DriverError("this driver draws even the right answer wrongly, so it cannot judge a shader");

    Image expected = driver.picture({frame, Shading::pixel, nullptr, program});
    const auto couldBeReplaced = [&](Pixel p) {
        return p == toPixel(scene.background) || p == Pixel(0) || p == Pixel(255, 0, 0);
    };
    if (!std::all_of(expected.pixels().begin(), expected.pixels().end(), couldBeReplaced))
        return;
    // If the shader itself draws that, then with its green set to a half it draws the same but for green.
    const StudentProgram marked =
        buildSubmission(submission, "gl_FragColor.a += gl_FragColor.g; gl_FragColor.g = 0.5;");
    std::for_each(expected.data(), expected.data() + expected.pixels().size(), [](Pixel& p) { p.g = 128; });
    if (marked.errors.empty() &&
        !matches(expected, driver.picture({frame, Shading::pixel, nullptr, marked.program.name()})))
        throw DriverError("this driver accepts " + fileNameOf(submission.fragment) +
                          " and then draws something else, probably since it is too long for this card");
}

const char* flagFor(SpecularModel model) {
    return model == SpecularModel::phong ? "--specular=phong" : "--specular=blinn";
}

} // namespace

std::vector<std::string> grade(const Submission& submission, const GradingOptions& grading,
                               gl::Driver& driver) {
    if (!driver.capabilities().glsl)
        throw DriverError("this driver has no GLSL 1.20");
    const StudentProgram built = buildSubmission(submission);
    if (!built.errors.empty())
        return built.errors;
    Examiner examiner(built.program.name(), driver);
    std::vector<std::string> findings = examiner.examine(grading.specular, grading.pictures);
    if (!findings.empty())
        requireHonestDriver(submission, built.program.name(), driver);
    const bool phong = grading.specular == SpecularModel::phong;
    if (findings.size() == 1 &&
        examiner.examine(phong ? SpecularModel::blinn : SpecularModel::phong, "").empty())
        findings.push_back(fmt::format("It would pass with --specular {}.", phong ? "blinn" : "phong"));
    return findings;
}

Verdict gradeInChildProcess(const Submission& submission, const GradingOptions& grading) {
    std::vector<std::string> command{ownExecutable(), "check", inProcessFlag, flagFor(grading.specular)};
    if (!submission.vertex.empty())
        command.insert(command.end(), {"--vertex-shader", absolutePath(submission.vertex)});
    if (!grading.pictures.empty())
        command.insert(command.end(), {"--pictures", grading.pictures});
    command.push_back(absolutePath(submission.fragment));

    const ChildResult child = runChild(command, grading.timeoutSeconds);
    if (child.end == ChildResult::End::timedOut)
        return {{fmt::format("The shader did not finish in {:g} seconds. Look for a loop that never ends; or "
                             "on a slow machine, raise --timeout.",
                             grading.timeoutSeconds)},
                false};
    if (child.end == ChildResult::End::exited && child.status == 3 && !child.output.empty())
        throw DriverError(
            std::string(trimmed(child.output)) +
            ". Grade on another machine, or with Mesa's software driver: LIBGL_ALWAYS_SOFTWARE=1");
    if (child.end == ChildResult::End::exited && child.status == 3)
        throw DriverError(
            "a shader can only be graded on a driver with GLSL 1.20, and none answers. `spotlab info` says "
            "what this machine has; on Debian and Ubuntu, install libegl-mesa0 and libgl1-mesa-dri");
    if (child.end == ChildResult::End::exited && child.status == 2)
        throw InputError(submission.fragment, std::string(trimmed(child.output)));
    Verdict verdict;
    for (const std::string_view line : split(child.output, '\n')) {
        if (!trimmed(line).empty())
            verdict.findings.emplace_back(trimmed(line));
    }
    if (child.end == ChildResult::End::crashed || (child.status != 0 && verdict.findings.empty()))
        return {{"The shader crashed the OpenGL driver."}, false};
    return verdict;
}

} // namespace spotlab
