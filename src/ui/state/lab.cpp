#include "ui/state/lab.h"

#include "base/files.h"

#include <chrono>

namespace spotlab::ui {

Lab::Lab(Submission submission, GradingOptions grading)
    : submission_(std::move(submission)),
      options_(std::move(grading)), running_{buildSubmission({starterShader, ""}).program,
                                             readText(starterShader)} {
    poll();
    if (busy())
        adopt();
}

bool Lab::poll() {
    if (busy()) {
        const bool ready = grading_.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
        if (ready)
            adopt();
        return ready;
    }
    // While an editor saves by renaming, there is for a moment no file.
    const std::string stamp = fileStamp(submission_.fragment) + fileStamp(submission_.vertex);
    if (stamp == stamp_ || !fileExists(submission_.fragment))
        return false;
    stamp_ = stamp;
    rebuild();
    return true;
}

void Lab::rebuild() {
    try {
        StudentProgram built = buildSubmission(submission_);
        errors_ = built.errors;
        candidate_ = {std::move(built.program), readText(submission_.fragment)};
    } catch (const InputError& error) {
        errors_ = {error.what()};
    }
    if (errors_.empty())
        grading_ = std::async(std::launch::async, gradeInChildProcess, submission_, options_);
}

void Lab::adopt() {
    try {
        Verdict verdict = grading_.get();
        if (!verdict.safeToRun) {
            errors_ = std::move(verdict.findings);
            return;
        }
        findings_ = std::move(verdict.findings);
    } catch (const std::runtime_error&) {
        findings_.reset(); // the window's driver can run it, though none could be had to grade it
    }
    running_ = std::move(candidate_);
}

Sides Lab::sides(bool againstRightAnswer) const {
    return {
        {{againstRightAnswer ? Shading::pixel : Shading::vertex}, {Shading::pixel, running_.program.name()}}};
}

} // namespace spotlab::ui
