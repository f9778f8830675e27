#pragma once

#include <string>

namespace spotlab {

/// The files that a student hands in. A stage that is left empty is the solution's.
struct Submission {
    std::string fragment;
    std::string vertex;
};

/// The shader at `path`, or those in that folder. `vertex` serves where there is no vertex shader. Throws
/// InputError if there is no shader, if there are two for one stage, or if one cannot be read.
Submission submissionAt(const std::string& path, const std::string& vertex);

} // namespace spotlab
