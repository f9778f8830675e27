#pragma once

#include "grader/assignment/submission.h"
#include "scene/scene.h"

#include <functional>

// Grades a student's shader by the pictures that it draws beside the solution's.
//
//   assignment/  what a course's inputs mean, and the files that say so
//   shader/      compiling any GLSL, and giving it those inputs
//   trials/      the scenes that are drawn
//   blame/       the mistakes that can be named, and their proof
//   exam.cpp     from wrong pictures to findings

namespace spotlab {

constexpr const char* starterShader = "builtin:shaders/starter.frag";

struct GradingOptions {
    SpecularModel specular = SpecularModel::blinn; ///< of OpenGL's equation, where that is the solution
    std::string pictures;      ///< if given, what the paths of the pictures of each failed trial start with
    double timeoutSeconds = 8; ///< that gradeInChildProcess() gives a shader to compile and draw
    std::string assignment{};  ///< its file; empty for OpenGL's equation
};

struct TopicGrade {
    std::string name;
    bool passed = false;
    double points = 1; ///< that it is worth
    std::vector<std::string> findings;
};

struct Verdict {
    std::vector<std::string> findings; ///< what is wrong, in sentences: nothing if it passes
    std::vector<TopicGrade> topics;    ///< those that are worth something
    bool runs = false;                 ///< it links, and neither hangs nor crashes the driver
    bool localViewer = true;           ///< which of OpenGL's two viewers it follows
    std::string vertexText;            ///< what was graded, for the files may have changed since
    std::string fragmentText;

    [[nodiscard]] bool passed() const { return findings.empty(); }
    [[nodiscard]] double score() const;
    [[nodiscard]] double maxScore() const;
};

/// No points at all, for these reasons.
Verdict failure(const GradingOptions& grading, const std::vector<std::string>& findings);

/// What grade() does after it has drawn the solution.
enum class GradingStep { runningShader, explaining };

/// Grades in this process, in a context of its own, and calls `begins` before each step. Throws DriverError
/// if the driver cannot judge, and InputError if a file cannot be used.
Verdict grade(
    const Submission& submission, const GradingOptions& grading,
    const std::function<void(GradingStep)>& begins = [](GradingStep) {});

} // namespace spotlab
