#include "grader/class_table.h"

#include "base/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace spotlab {
namespace {

/// Behind an apostrophe if it would be taken for a formula, a number, a date or a truth value.
std::string textCell(const std::string& text) {
    const std::string word = lowercase(trimmed(text));
    const bool formula = text.find_first_of("\t\r\n") == 0 || word.find_first_of("=+-@") == 0;
    const bool value = !word.empty() && word != "." && word != "e" &&
                       (word.find_first_not_of("0123456789.,:/-+e% ") == std::string::npos ||
                        word == "true" || word == "false");
    std::string cell = formula || value ? "'" : "";
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of("\",;\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

} // namespace

std::string classTable(const std::vector<Grade>& grades) {
    std::string table = "file,passed,score,max_score";
    for (const TopicGrade& topic : grades.front().verdict.topics)
        table += "," + topic.name;
    table += ",findings\n";
    for (const Grade& grade : grades) {
        const Verdict& verdict = grade.verdict;
        const auto points = [&](double number) { return grade.graded ? fmt::format("{:.10g}", number) : ""; };
        table += fmt::format("{},{},{},{:.10g}", textCell(grade.file),
                             !grade.graded      ? ""
                             : verdict.passed() ? "true"
                                                : "false",
                             points(verdict.score()), verdict.maxScore());
        for (const TopicGrade& topic : verdict.topics)
            table += "," + points(topic.passed ? topic.points : 0);
        table += "," + textCell(fmt::format("{}", fmt::join(verdict.findings, " "))) + "\n";
    }
    return table;
}

} // namespace spotlab
