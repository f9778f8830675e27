#pragma once

#include "classroom/student_shader.h"
#include "gl/driver.h"

namespace spotlab {

struct Marking {
    SpecularModel specular = SpecularModel::blinn;
    std::string pictures; ///< if given, what the paths of the pictures of each failed trial start with
    double patience = 8;  ///< the seconds after which gradeApart() takes a shader never to finish
};

/// Grades by rendering, in this process. Returns what is wrong, in sentences: nothing if it passes.
std::vector<std::string> grade(const Submission& submission, const Marking& marking, gl::Driver& driver);

/// The flag with which `spotlab check` calls grade() itself, and prints one finding a line.
constexpr const char* inProcessFlag = "--in-process";

struct Verdict {
    std::vector<std::string> findings;
    bool safeToRun = true; ///< false if it hung or crashed the driver
};

/// Grades in another process, since only that can be stopped if a shader never finishes. Throws DriverError
/// if that process finds no driver with GLSL.
Verdict gradeApart(const Submission& submission, const Marking& marking);

} // namespace spotlab
