#include "ui/state/lab.h"

#include "base/files.h"
#include "grader/child_process.h"
#include "grader/shader/glsl_text.h"
#include "grader/shader/shader.h"

#include <chrono>
#include <thread>

namespace spotlab::ui {
namespace {

using namespace grader;

Sources solutionIn(const Assignment& assignment, const GradingOptions& options) {
    Lighting lighting;
    lighting.localViewer = true;
    lighting.specularModel = options.specular;
    return solutionOf(assignment, lighting);
}

/// Throws InputError if it does not link.
std::shared_ptr<Shader> shaderOf(const Sources& sources, const Assignment& assignment,
                                 const Sources& solution) {
    Linked linked = link(sources);
    if (!linked.errors.empty())
        throw InputError(assignment.file.empty() ? sources.fragment.name : assignment.file,
                         linked.errors.front());
    return std::make_shared<Shader>(std::move(linked.program), sources, assignment, solution.vertex);
}

} // namespace

std::string starterFor(const Assignment& assignment) {
    if (assignment.solution.fragment.empty())
        return readText(starterShader);
    return starterFrom(withoutComments(readText(assignment.solution.fragment)));
}

Lab::Lab(Submission submission, GradingOptions grading)
    : submission_(std::move(submission)), options_(std::move(grading)),
      assignment_(readAssignment(options_.assignment)) {
    const Sources solution = solutionIn(assignment_, options_);
    if (!assignment_.file.empty())
        solution_ = shaderOf(solution, assignment_, solution);
    try {
        running_ =
            shaderOf({solution.vertex, {"starter.frag", starterFor(assignment_)}}, assignment_, solution);
    } catch (const InputError&) { // what is left of an unusual solution need not compile
        running_ = shaderOf(solution, assignment_, solution);
    }
    poll();
    if (busy() && grading_.wait_for(std::chrono::seconds(2)) == std::future_status::ready)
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
    if (stamp == stamp_ || !fileExists(path()))
        return false;
    stamp_ = stamp;
    // Not std::async, whose future would keep the window from closing until a slow shader's time is up.
    std::packaged_task<Verdict(const Submission&, const GradingOptions&)> task(gradeInChildProcess);
    grading_ = task.get_future();
    std::thread(std::move(task), submission_, options_).detach();
    return true;
}

void Lab::adopt() {
    try {
        Verdict verdict = grading_.get();
        if (!verdict.runs) {
            errors_ = std::move(verdict.findings);
            return;
        }
        const Sources graded{{fileNameOf(submission_.vertex), verdict.vertexText},
                             {fileNameOf(path()), verdict.fragmentText}};
        running_ = shaderOf(graded, assignment_, solution_ ? solution_->sources() : graded);
        errors_.clear();
        findings_ = std::move(verdict.findings);
        localViewer_ = verdict.localViewer;
    } catch (const DriverError& error) {
        errors_ = {std::string("The shader cannot be tried safely: ") + error.what()};
    } catch (const InputError& error) {
        errors_ = {error.what()};
    }
}

Sides Lab::sides(bool againstRightAnswer) const {
    const Side right{Shading::pixel, solution_ ? solution_->program() : 0};
    const Side student{Shading::pixel, running_->program(), !findings_.has_value()};
    return {{againstRightAnswer ? right : Side{Shading::vertex}, student}};
}

void Lab::draw(const Frame& frame, unsigned program) const {
    (program == solution_->program() ? solution_ : running_)->draw(frame);
}

void Lab::matchViewer(Lighting& lighting) const {
    if (!solution_)
        lighting.localViewer = localViewer_.value_or(lighting.localViewer);
}

const std::string& Lab::runningSource() const {
    return submission_.fragment.empty() ? running_->sources().vertex.text : running_->sources().fragment.text;
}

} // namespace spotlab::ui
