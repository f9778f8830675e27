#pragma once

#include "grader/assignment/meanings.h"
#include "grader/assignment/submission.h"

#include <map>

namespace spotlab::grader {

/// What points are given for. The first three are also the terms of the equation.
enum class Topic { ambient, diffuse, specular, cone, attenuation, transforms };
constexpr std::array<const char*, 6> topicNames{"ambient", "diffuse",     "specular",
                                                "cone",    "attenuation", "transforms"};

/// What a uniform or attribute is given: a meaning, a constant, or while it is not known neither.
struct Input {
    const Meaning* meaning = nullptr;
    std::vector<float> constant{};
    std::string origin{}; ///< "file:line"
};
using Inputs = std::map<std::string, Input>;

/// As it is made, it is the task of `check` with no assignment: OpenGL's own equation.
struct Assignment {
    std::string file;
    std::string title;
    Space space = Space::eye;
    Submission solution; ///< a stage that is left out is spotlab's own
    Inputs inputs;
    std::array<double, topicNames.size()> points{1, 1, 1, 1, 1, 1};
};

/// The default assignment if `path` is empty. Throws InputError at the line of a mistake.
Assignment readAssignment(const std::string& path);

/// The text of a file in `folder`. An input that is not known is written as "?".
std::string assignmentText(const Assignment& assignment, const std::string& folder);

} // namespace spotlab::grader
