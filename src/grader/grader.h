#pragma once

#include "gl/driver.h"
#include "grader/student_shader.h"

namespace spotlab {

struct GradingOptions {
    SpecularModel specular = SpecularModel::blinn;
    std::string pictures; ///< if given, what the paths of the pictures of each failed trial start with
    double timeoutSeconds =
        8; ///< the seconds after which gradeInChildProcess() takes a shader never to finish
};

/// Grades by rendering, in this process. Returns what is wrong, in sentences: nothing if it passes.
std::vector<std::string> grade(const Submission& submission, const GradingOptions& grading,
                               gl::Driver& driver);

/// The flag with which `spotlab check` calls grade() itself, and prints one finding a line.
constexpr const char* inProcessFlag = "--in-process";

struct Verdict {
    std::vector<std::string> findings;
    bool safeToRun = true; ///< false if it hung or crashed the driver
};

/// Grades in another process, since only that can be stopped if a shader never finishes. Throws DriverError
/// if that process finds no driver with GLSL.
Verdict gradeInChildProcess(const Submission& submission, const GradingOptions& grading);

} // namespace spotlab
