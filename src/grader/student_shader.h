#pragma once

#include "gl/handle.h"

#include <string>
#include <vector>

namespace spotlab {

constexpr const char* starterShader = "builtin:shaders/starter.frag";

/// The files that a student hands in.
struct Submission {
    std::string fragment;
    std::string vertex; ///< empty for spotlab's own, which gives eyePosition and eyeNormal
};

struct StudentProgram {
    gl::Program program;
    std::vector<std::string> errors; ///< sentences with the student's own file and line; none if it linked
};

/// Throws InputError if a file cannot be read.
void requireReadable(const Submission& submission);

/// Needs a context with GLSL. Throws InputError if a file cannot be read. `epilogue` is GLSL
/// statements to run after the main() of the fragment shader.
StudentProgram buildSubmission(const Submission& submission, const std::string& epilogue = {});

/// The errors in a driver's log, whichever vendor's way it is written, as "file:line: what".
std::vector<std::string> errorsInLog(const std::string& log, const std::string& file);

} // namespace spotlab
