#include "grader/child_process.h"

#include "base/os/system.h"
#include "base/text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <future>

namespace spotlab {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TopicGrade, name, passed, points, findings)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Verdict, findings, topics, runs, localViewer, vertexText, fragmentText)

namespace {

using nlohmann::json;

/// One line each. A driver may print lines of its own between them.
void send(const char* key, const json& value) {
    fmt::print("\n{}\n", json{{key, value}}.dump(-1, ' ', true, json::error_handler_t::replace));
    std::fflush(stdout);
}

json messagesIn(const std::string& output) {
    json all = json::object();
    for (const std::string_view line : split(output, '\n')) {
        if (const json message = json::parse(line, nullptr, false); message.is_object())
            all.update(message);
    }
    return all;
}

/// Ends the process unless it is destroyed in time. Only the student's shader runs against it, so that no
/// student is blamed for the time that the solution or the proof takes.
class Watchdog {
public:
    explicit Watchdog(double seconds)
        : watching_(std::async(std::launch::async, [seconds, stopped = stop_.get_future()] {
              if (stopped.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::timeout) {
                  send("late", true);
                  std::_Exit(EXIT_FAILURE);
              }
          })) {}
    ~Watchdog() { stop_.set_value(); }

private:
    std::promise<void> stop_;
    std::future<void> watching_;
};

std::string adviceFor(const std::string& problem) {
    if (contains(problem, "apt install"))
        return problem;
    if (contains(problem, "GLSL 4.60"))
        return problem +
               ". Grade on another machine, or have Mesa's software driver accept it: "
               "LIBGL_ALWAYS_SOFTWARE=1 MESA_GL_VERSION_OVERRIDE=4.6 MESA_GLSL_VERSION_OVERRIDE=460";
    return problem + ". Grade on another machine, or with Mesa's software driver: LIBGL_ALWAYS_SOFTWARE=1";
}

} // namespace

void gradeForParent(const Submission& submission, const GradingOptions& grading) {
    try {
        std::optional<Watchdog> watchdog;
        const Verdict verdict = grade(submission, grading, [&](GradingStep step) {
            watchdog.reset();
            if (step == GradingStep::runningShader) {
                send("ready", true);
                watchdog.emplace(grading.timeoutSeconds);
            }
        });
        watchdog.reset();
        send("verdict", verdict);
    } catch (const InputError& error) {
        send("input", error.what());
    } catch (const DriverError& error) {
        send("driver", error.what());
    }
}

Verdict gradeInChildProcess(const Submission& submission, const GradingOptions& grading) {
    std::vector<std::string> command{
        ownExecutable(), "check", inProcessFlag, fmt::format("--timeout={}", grading.timeoutSeconds),
        grading.specular == SpecularModel::phong ? "--specular=phong" : "--specular=blinn"};
    for (const auto& [flag, value] : {std::pair{"--vertex-shader=", submission.vertex},
                                      {"--pictures=", grading.pictures},
                                      {"--assignment=", grading.assignment},
                                      {"--fragment-shader=", submission.fragment}}) {
        if (!value.empty())
            command.push_back(flag + value);
    }
    const ChildResult child = runChild(command, 30 + 10 * grading.timeoutSeconds);
    const json messages = messagesIn(child.output);
    const bool ready = messages.contains("ready");
    if (messages.contains("verdict"))
        return messages["verdict"].get<Verdict>();
    if (messages.contains("input")) {
        const auto text = messages["input"].get<std::string>();
        throw InputError(text.substr(0, text.find(": ")), text.substr(text.find(": ") + 2));
    }
    if (messages.contains("driver") && ready)
        throw UnsuitableDriver(adviceFor(messages["driver"].get<std::string>()));
    if (messages.contains("driver"))
        throw DriverError(adviceFor(messages["driver"].get<std::string>()));

    if (messages.contains("late"))
        return failure(grading,
                       {fmt::format("The shader did not finish in {:g} seconds. Look for a loop that "
                                    "never ends; or on a slow machine, raise --timeout.",
                                    grading.timeoutSeconds)});
    if (child.end == ChildResult::End::timedOut)
        throw UnsuitableDriver(
            ready ? "the driver is too slow to finish grading; raise --timeout"
                  : "the driver did not finish drawing even the right answer; raise --timeout");
    if (!ready)
        throw DriverError("a shader can only be graded on a driver with GLSL 1.20, and none answers. "
                          "`spotlab info` says what this machine has; on Debian and Ubuntu, install "
                          "libegl-mesa0 and libgl1-mesa-dri");
    return failure(grading, {"The shader crashed the OpenGL driver."});
}

} // namespace spotlab
