#include "grader/grader.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "grader/exam.h"
#include "grader/shader/canvas.h"
#include "grader/trials/inspection.h"
#include "image/error_metrics.h"

#include <fmt/format.h>

#include <algorithm>
#include <list>

namespace spotlab {
namespace {

using namespace grader;

/// Every term at once, for the questions that are not about lighting.
Setup plainSetup() {
    Setup setup = neutralSetup(surfaces().coarseWall);
    setup.placeLamp({0, 0, 1.5F});
    return setup;
}

std::vector<Setup> setupsOf(const Answer& answer) {
    std::vector<Setup> setups{plainSetup()};
    for (const Trial& trial : answer.trials) {
        setups.push_back({surfaces().coarseWall, trial.setup.values});
        setups.back().values.clipFromEye = surfaces().coarseWall->clipFromEye;
    }
    return setups;
}

/// No student is blamed by an answer that is itself wrong: this throws instead.
Answer answerTo(const Assignment& assignment, const Lighting& lighting) {
    const Sources sources = solutionOf(assignment, lighting);
    const bool own = assignment.solution.fragment.empty() && assignment.solution.vertex.empty();
    const char* dishonest = "this driver draws even the right answer wrongly, so it cannot judge a shader";
    Linked linked = link(sources);
    if (!linked.errors.empty() && own)
        throw DriverError(dishonest);
    if (!linked.errors.empty())
        throw InputError(assignment.file, "the solution cannot be used. " + linked.errors.front());
    Shader solution(std::move(linked.program), sources, assignment, sources.vertex);
    for (const Variable& variable : solution.variables()) {
        if (const auto input = assignment.inputs.find(variable.name);
            input != assignment.inputs.end() && variable.name.back() != ']' && !fits(variable, input->second))
            throw InputError(input->second.origin,
                             inQuotes(variable.name) + " has a type in the solution that cannot hold this");
    }
    for (const std::string& loop : endlessLoopsIn(solution, assignment, sources.vertex, {plainSetup()}))
        throw InputError(assignment.file, "the solution cannot be used. " + loop);
    if (driverReplaces(solution, assignment, sources.vertex, plainSetup()))
        throw DriverError(dishonest);

    Answer answer(std::move(solution), assignment);
    const bool lit = std::any_of(answer.terms.products.begin(), answer.terms.products.end(),
                                 [](const Product& p) { return p.term != Topic::ambient; });
    if (own) {
        Equation equation = equationOf(answer.terms);
        equation.highlight =
            lighting.specularModel == SpecularModel::phong ? Highlight::phong : Highlight::blinn;
        equation.viewer = lighting.localViewer ? Viewer::local : Viewer::infinite;
        const Trial& whole = answer.trials.back();
        if (!lit || !agree(whole.expected, coloringOf(equation, whole.setup), *whole.setup.surface, 0.03))
            throw DriverError(dishonest);
    } else if (!lit) {
        std::vector<std::string_view> unlisted;
        for (std::size_t i = 0; i < answer.solution.variables().size(); ++i) {
            if (!answer.solution.inputOf(i) && unlisted.size() < 8)
                unlisted.emplace_back(answer.solution.variables()[i].name);
        }
        throw InputError(
            assignment.file,
            "with these inputs the solution's lamp lights nothing, so it can judge nothing. Check [inputs]" +
                (unlisted.empty() ? "" : ", which leaves out " + listed(unlisted, "and")));
    }
    return answer;
}

/// A sentence if the shader does better once another light is set up as the lamp is.
std::vector<std::string> otherLightOf(Shader& student, const Answer& answer, const Exam& exam) {
    const std::string code = student.sources().vertex.text + student.sources().fragment.text;
    const std::vector<std::size_t> wrong = exam.wrongPictures();
    for (std::size_t light = 1; light < maxLights && contains(code, "gl_"); ++light) {
        for (std::size_t i = 0; i < std::min<std::size_t>(wrong.size(), 4); ++i) {
            const Trial& trial = answer.trials[wrong[i]];
            Setup setup = trial.setup;
            setup.values.secondLight = light;
            if (agree(trial.expected, coloringOf(pictureOf(student, setup)), *setup.surface))
                return {fmt::format(
                    "The shader reads light {0}, gl_LightSource[{0}], and the lamp is light 0.", light)};
        }
    }
    return {};
}

bool drawsNothing(const Answer& answer, const Exam& exam) {
    for (std::size_t i = 0; i < answer.trials.size(); ++i) {
        if (peakOf(coloringOf(exam.picture(i)), *answer.trials[i].setup.surface) > 0)
            return false;
    }
    return true;
}

void writePictures(const std::string& prefix, const Answer& answer, const Exam& exam) {
    std::set<std::string> groups;
    for (const std::size_t i : exam.wrongPictures()) {
        const Trial& trial = answer.trials[i];
        if (!groups.insert(trial.group).second)
            continue;
        writeFile(prefix + trial.group + "-expected.png", encodePng(trial.expected));
        writeFile(prefix + trial.group + "-actual.png", encodePng(exam.picture(i)));
        writeFile(prefix + trial.group + "-difference.png",
                  encodePng(difference(exam.picture(i), trial.expected, Display().gain)));
    }
}

Verdict failureIn(const Assignment& assignment, const std::vector<std::string>& findings) {
    Verdict verdict;
    verdict.findings = findings;
    for (std::size_t i = 0; i < topicNames.size(); ++i) {
        if (assignment.points[i] > 0)
            verdict.topics.push_back({topicNames[i], false, assignment.points[i], findings});
    }
    return verdict;
}

/// `unset` tells of inputs that are never set. They are said first; and since they may be the cause of all
/// that is seen, of the rest only what is proved is said.
Verdict verdictOf(const Assignment& assignment, const Exam& exam, const std::vector<Finding>& findings,
                  const std::vector<std::string>& unset) {
    Verdict verdict;
    std::vector<std::string> said = unset;
    std::vector<std::string> unlisted; // of topics that are worth nothing
    for (const Finding& finding : findings) {
        const bool counts = std::any_of(finding.topics.begin(), finding.topics.end(),
                                        [&](Topic t) { return assignment.points[std::size_t(t)] > 0; });
        if (unset.empty() || finding.cause)
            (counts ? said : unlisted).push_back(finding.text);
    }
    for (std::size_t i = 0; i < topicNames.size(); ++i) {
        TopicGrade topic{topicNames[i], true, assignment.points[i], {}};
        for (const Finding& finding : findings) {
            if (std::count(finding.topics.begin(), finding.topics.end(), Topic(i)) == 0)
                continue;
            if (std::exchange(topic.passed, false))
                topic.findings = unset;
            if (unset.empty() || finding.cause)
                topic.findings.push_back(finding.text);
        }
        if (topic.passed && !findings.empty() && !exam.shows(Topic(i))) {
            topic.passed = false;
            topic.findings = said.empty() ? unlisted : said;
            topic.findings.insert(topic.findings.begin(),
                                  "This cannot be judged until the following is fixed.");
        }
        if (topic.points > 0)
            verdict.topics.push_back(std::move(topic));
    }
    if (verdict.score() < verdict.maxScore())
        verdict.findings = said.empty() ? unlisted : said;
    return verdict;
}

Verdict examine(Shader& student, Answer& first, Exam firstExam, const Assignment& assignment,
                Lighting lighting, const std::string& pictures) {
    std::list<Answer> others;
    Answer* answer = &first;
    std::optional<Exam> exam(std::move(firstExam));
    const auto examWith = [&](const Lighting& other) {
        return Exam(others.emplace_back(answerTo(assignment, other)), student);
    };

    // OpenGL has two viewers, and a shader cannot tell which is in use: either is right.
    const bool openGls = assignment.solution.fragment.empty();
    const auto inViewerTrial = [&](std::size_t i) { return first.trials[i].group == "viewer"; };
    if (const auto wrong = exam->wrongPictures();
        openGls && std::any_of(wrong.begin(), wrong.end(), inViewerTrial)) {
        lighting.localViewer = false;
        Exam other = examWith(lighting);
        const auto doubts = [](Exam trying) {
            const std::vector<Finding> findings = trying.diagnose();
            return std::pair(findings.size(), std::count_if(findings.begin(), findings.end(),
                                                            [](const Finding& f) { return !f.cause; }));
        };
        lighting.localViewer = !other.wrongPictures().empty() && doubts(*exam) <= doubts(other);
        if (!lighting.localViewer) {
            answer = &others.back();
            exam.emplace(std::move(other));
        }
    }

    std::vector<std::string> unset;
    if (!exam->wrongPictures().empty()) {
        if (driverReplaces(student, assignment, answer->solution.sources().vertex, plainSetup()))
            throw DriverError("this driver accepts " + student.sources().fragment.name +
                              " and then draws something else, probably since it is too long for this card");
        for (const auto& more :
             {unsetInputsOf(student, answer->solution, assignment), unwrittenVaryingsOf(student.sources()),
              otherLightOf(student, *answer, *exam)})
            unset.insert(unset.end(), more.begin(), more.end());
    }
    Verdict verdict;
    if (drawsNothing(*answer, *exam)) {
        verdict = failureIn(
            assignment, unset.empty()
                            ? std::vector<std::string>{"The shader draws nothing: every picture is black."}
                            : unset);
    } else {
        const std::vector<Finding> findings = exam->diagnose();
        verdict = verdictOf(assignment, *exam, findings, unset);
    }
    if (!pictures.empty() && !verdict.passed())
        writePictures(pictures, *answer, *exam);
    verdict.localViewer = lighting.localViewer;

    if (assignment.file.empty() && verdict.findings.size() == 1 &&
        contains(verdict.findings.front(), "was asked for")) {
        const bool phong = lighting.specularModel == SpecularModel::phong;
        lighting.specularModel = phong ? SpecularModel::blinn : SpecularModel::phong;
        if (examWith(lighting).wrongPictures().empty())
            verdict.findings.push_back(
                fmt::format("It would pass with --specular {}.", phong ? "blinn" : "phong"));
    }
    return verdict;
}

} // namespace

double Verdict::score() const {
    double sum = 0;
    for (const TopicGrade& topic : topics)
        sum += topic.passed ? topic.points : 0;
    return sum;
}

double Verdict::maxScore() const {
    double sum = 0;
    for (const TopicGrade& topic : topics)
        sum += topic.points;
    return sum;
}

Verdict failure(const GradingOptions& grading, const std::vector<std::string>& findings) {
    return failureIn(readAssignment(grading.assignment), findings);
}

Verdict grade(const Submission& submission, const GradingOptions& grading,
              const std::function<void(GradingStep)>& begins) {
    const Assignment assignment = readAssignment(grading.assignment);
    Lighting lighting;
    lighting.localViewer = true;
    lighting.specularModel = grading.specular;
    const Sources solution = solutionOf(assignment, lighting);
    const Sources sources = sourcesOf(submission, solution);

    const Canvas canvas({solution, sources});
    Answer answer = answerTo(assignment, lighting);
    begins(GradingStep::runningShader);

    Linked linked = link(sources);
    if (!linked.errors.empty()) {
        std::vector<std::string> findings = unwrittenVaryingsOf(sources);
        findings.insert(findings.end(), linked.errors.begin(), linked.errors.end());
        if (assignment.file.empty() && submission.vertex.empty() && contains(findings.back(), "and link"))
            findings.emplace_back("It needs a main(), and without --vertex-shader its only inputs are "
                                  "varying vec3 eyePosition and varying vec3 eyeNormal.");
        return failureIn(assignment, findings);
    }
    Shader student(std::move(linked.program), sources, assignment, solution.vertex);
    if (const auto loops = endlessLoopsIn(student, assignment, solution.vertex, setupsOf(answer));
        !loops.empty())
        return failureIn(assignment, loops);

    Exam exam(answer, student);
    begins(GradingStep::explaining);

    Verdict verdict = examine(student, answer, std::move(exam), assignment, lighting, grading.pictures);
    verdict.runs = true;
    verdict.vertexText = sources.vertex.text;
    verdict.fragmentText = sources.fragment.text;
    return verdict;
}

} // namespace spotlab
