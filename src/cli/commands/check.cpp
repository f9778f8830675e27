#include "cli/commands.h"

#include "base/files.h"
#include "base/text.h"
#include "cli/json.h"
#include "cli/outputs.h"
#include "grader/assignment/assignment.h"
#include "grader/child_process.h"
#include "grader/class_table.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <map>

namespace spotlab::cli {
namespace {

/// 4, and not 4.0; 0.3, and not 0.30000000000000004.
Json pointsOf(double points) {
    return Json::parse(fmt::format("{:.10g}", points));
}

Json resultOf(const Grade& grade) {
    const Verdict& verdict = grade.verdict;
    const auto earned = [&](double points) { return grade.graded ? pointsOf(points) : Json(); };
    Json topics = Json::array();
    for (const TopicGrade& topic : verdict.topics)
        topics.push_back({{"name", topic.name},
                          {"passed", topic.passed},
                          {"score", earned(topic.passed ? topic.points : 0)},
                          {"max_score", pointsOf(topic.points)}});
    return {{"file", grade.file},
            {"passed", verdict.passed()},
            {"findings", verdict.findings},
            {"score", earned(verdict.score())},
            {"max_score", pointsOf(verdict.maxScore())},
            {"topics", topics}};
}

void writeGradescope(const std::string& path, const Verdict& verdict) {
    Json tests = Json::array();
    for (const TopicGrade& topic : verdict.topics)
        tests.push_back({{"name", topic.name},
                         {"score", pointsOf(topic.passed ? topic.points : 0)},
                         {"max_score", pointsOf(topic.points)},
                         {"status", topic.passed ? "passed" : "failed"},
                         {"output", fmt::format("{}", fmt::join(topic.findings, "\n"))}});
    // As text, or Gradescope may take a name in a student's shader for markup.
    const Json results{
        {"score", pointsOf(verdict.score())}, {"test_output_format", "text"}, {"tests", tests}};
    writeFile(path, results.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

void printResult(const Grade& grade, std::size_t width, bool withScore) {
    const Verdict& verdict = grade.verdict;
    const std::string score =
        grade.graded ? fmt::format("{:g}/{:g}", verdict.score(), verdict.maxScore()) : "";
    const char* word = !grade.graded ? "?" : verdict.passed() ? "passed" : "FAILED";
    const std::string opening = fmt::format("{:<{}}  {:<6}  {}", grade.file, width, word,
                                            withScore ? fmt::format("{:>5}  ", score) : "");
    if (verdict.passed())
        fmt::print("{}\n", trimmed(opening));
    for (std::size_t i = 0; i < verdict.findings.size(); ++i)
        fmt::print("{:<{}}{}\n", i == 0 ? opening : "", width + (withScore ? 17 : 10), verdict.findings[i]);
    std::fflush(stdout);
}

/// `--csv` may be followed by its file, or by the first of the submissions.
Arguments withCsvSettled(Arguments arguments) {
    std::error_code ignored;
    if (arguments.csv && *arguments.csv == "-")
        arguments.csv = "";
    if (arguments.csv && !arguments.csv->empty()) {
        const std::string extension = extensionOf(*arguments.csv);
        const bool shader =
            !extension.empty() && contains(".frag. .vert. .fs. .vs. .fsh. .vsh. .glsl.", extension + ".");
        if (shader || std::filesystem::is_directory(std::filesystem::u8path(*arguments.csv), ignored))
            arguments.shaders.insert(arguments.shaders.begin(), std::exchange(*arguments.csv, ""));
    }
    if (arguments.shaders.empty())
        throw InputError("check", "FILE is required: name a shader, or a student's folder");
    if (arguments.csv == "" && arguments.json)
        throw InputError("--csv", "with --json it needs a file to write, as --csv grades.csv");
    if (!arguments.gradescope.empty() && arguments.shaders.size() > 1)
        throw InputError("--gradescope", "it is for one student; for a class, use --csv");
    return arguments;
}

/// Before any grading, so that no time is spent on what cannot be kept.
void requireUsableFiles(const Arguments& arguments) {
    const grader::Assignment assignment = grader::readAssignment(arguments.assignment);
    if (!arguments.vertexShader.empty())
        readText(arguments.vertexShader);
    std::vector<std::string> inputs = arguments.shaders;
    inputs.insert(inputs.end(), {arguments.vertexShader, assignment.file, assignment.solution.vertex,
                                 assignment.solution.fragment});
    for (const std::string& path : arguments.shaders) {
        try {
            const Submission submission = submissionAt(path, "");
            inputs.insert(inputs.end(), {submission.vertex, submission.fragment});
        } catch (const InputError&) { // it is reported in its turn
        }
    }
    for (const std::string& output : {arguments.csv.value_or(""), arguments.gradescope}) {
        if (!output.empty())
            requireNotInput(output, inputs);
    }
    if (!arguments.pictures.empty())
        makeFolder(arguments.pictures);
}

void writeTable(const std::string& path, const std::vector<Grade>& grades) {
    const std::string table = classTable(grades);
    // Without a byte-order mark, Excel reads UTF-8 as its own code page.
    const bool ascii =
        std::all_of(table.begin(), table.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
    if (path.empty())
        fmt::print("{}", table);
    else
        writeFile(path, (ascii ? "" : "\xEF\xBB\xBF") + table);
}

Status checkAll(const Arguments& arguments) {
    GradingOptions grading = gradingOptionsOf(arguments);
    requireUsableFiles(arguments);
    const bool alone = arguments.shaders.size() == 1;
    std::size_t width = 0;
    for (const std::string& file : arguments.shaders)
        width = std::max(width, file.size());

    Status status = done;
    std::vector<Grade> grades;
    std::map<std::string, int> timesNamed; // a class may hand in thirty files called spot.frag
    for (const std::string& file : arguments.shaders) {
        const std::string stem = stemOf(file.substr(0, file.find_last_not_of("/\\") + 1));
        const int occurrence = ++timesNamed[stem];
        if (!arguments.pictures.empty())
            grading.pictures = fmt::format("{}/{}{}-", absolutePath(arguments.pictures), stem,
                                           occurrence > 1 ? fmt::format("-{}", occurrence) : "");
        Grade& grade = grades.emplace_back(Grade{file, {}});
        std::optional<Submission> submission;
        try {
            submission = submissionAt(file, arguments.vertexShader);
            grade.verdict = gradeInChildProcess(*submission, grading);
        } catch (const InputError& error) {
            grade.verdict = failure(grading, {error.what()});
            if (!submission && !arguments.gradescope.empty())
                writeGradescope(arguments.gradescope, grade.verdict);
            if (alone || submission) // the assignment is at fault, and so would be for everyone
                throw;
            report({error.what()});
            status = std::max(status, badInput);
        } catch (const UnsuitableDriver& error) {
            if (alone)
                throw;
            grade = {file, failure(grading, {fmt::format("Not graded: {}.", error.what())}), false};
            report({fmt::format("{}: {}", file, error.what())});
            status = noDriver;
        }
        status = std::max(status, grade.verdict.passed() ? done : didNotPass);
        if (!arguments.json && arguments.csv != "")
            printResult(grade, width, !arguments.assignment.empty());
    }

    if (arguments.csv)
        writeTable(*arguments.csv, grades);
    if (!arguments.gradescope.empty())
        writeGradescope(arguments.gradescope, grades.front().verdict);
    Json results = Json::array();
    std::transform(grades.begin(), grades.end(), std::back_inserter(results), resultOf);
    if (arguments.json)
        print(alone ? results.front() : results);
    return status;
}

} // namespace

Status check(const Arguments& arguments) {
    if (!arguments.inProcess)
        return checkAll(withCsvSettled(arguments));
    gradeForParent({arguments.fragmentShader, arguments.vertexShader}, gradingOptionsOf(arguments));
    return done;
}

} // namespace spotlab::cli
