#pragma once

#include "grader/assignment/assignment.h"
#include "grader/grader.h"
#include "views/composition.h"

#include <future>

namespace spotlab::grader {
class Shader;
}

namespace spotlab::ui {

/// The fragment shader that a student starts from.
std::string starterFor(const grader::Assignment& assignment);

/// A student's shader as the per-pixel side, rebuilt whenever its file is saved. Each version is graded in
/// another process first, and only the very text that ran there reaches the window: an endless loop never
/// does.
class Lab {
public:
    /// Needs a current context with GLSL. The starter runs until the student's shader first does. Throws
    /// DriverError if the context cannot run the assignment's solution.
    Lab(Submission submission, GradingOptions grading);

    /// Returns whether anything changed.
    bool poll();

    [[nodiscard]] Sides sides(bool againstRightAnswer) const;

    /// Draws a program of sides() with the assignment's inputs.
    void draw(const Frame& frame, unsigned program) const;

    /// Either of OpenGL's viewers is right, so the shader is compared with the one that it follows.
    void matchViewer(Lighting& lighting) const;

    [[nodiscard]] bool busy() const { return grading_.valid(); }
    [[nodiscard]] const std::string& path() const {
        return submission_.fragment.empty() ? submission_.vertex : submission_.fragment;
    }
    [[nodiscard]] const std::string& runningSource() const;

    /// Why the saved shader is not the one running.
    [[nodiscard]] const std::vector<std::string>& errors() const { return errors_; }

    /// What the grader says of the running one; nothing if it has not been graded.
    [[nodiscard]] const std::optional<std::vector<std::string>>& findings() const { return findings_; }

private:
    void adopt();

    Submission submission_;
    GradingOptions options_;
    grader::Assignment assignment_;
    std::string stamp_;
    std::shared_ptr<grader::Shader> solution_; ///< of an assignment
    std::shared_ptr<grader::Shader> running_;
    std::optional<bool> localViewer_;
    std::future<Verdict> grading_;
    std::vector<std::string> errors_;
    std::optional<std::vector<std::string>> findings_;
};

} // namespace spotlab::ui
