#pragma once

#include "grader/grader.h"
#include "views/composition.h"

#include <future>

namespace spotlab::ui {

/// A student's shader as the per-pixel side, rebuilt whenever its file is saved. Each version is graded in
/// another process first, so that an endless loop never reaches the window.
class Lab {
public:
    /// Needs a current context with GLSL. The starter runs until the student's shader first compiles.
    Lab(Submission submission, GradingOptions grading);

    /// Returns whether anything changed.
    bool poll();

    [[nodiscard]] Sides sides(bool againstRightAnswer) const;
    [[nodiscard]] bool busy() const { return grading_.valid(); }
    [[nodiscard]] const std::string& path() const { return submission_.fragment; }
    [[nodiscard]] const std::string& runningSource() const { return running_.source; }

    /// Why the saved shader is not the one running.
    [[nodiscard]] const std::vector<std::string>& errors() const { return errors_; }

    /// What the grader says of the running one; nothing if it has not been graded.
    [[nodiscard]] const std::optional<std::vector<std::string>>& findings() const { return findings_; }

private:
    struct Version {
        gl::Program program;
        std::string source;
    };

    void rebuild();
    void adopt();

    Submission submission_;
    GradingOptions options_;
    std::string stamp_;
    Version running_;
    Version candidate_;
    std::future<Verdict> grading_;
    std::vector<std::string> errors_;
    std::optional<std::vector<std::string>> findings_;
};

} // namespace spotlab::ui
