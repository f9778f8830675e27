#include "bench/rows.h"

#include "base/stopwatch.h"
#include "base/text.h"

#include <fmt/format.h>

#include <cstdio>

namespace spotlab::test {
namespace {

std::string wantedText;
int printed = 0;

} // namespace

void wantOnly(const std::string& text) {
    wantedText = lowercase(text);
}

bool isWanted(const std::string& what) {
    return contains(lowercase(what), wantedText);
}

int rowsPrinted() {
    return printed;
}

void printRow(const std::string& what, const std::string& measured, const std::string& ratio,
              const char* target) {
    if (!isWanted(what))
        return;
    if (printed++ == 0)
        fmt::print("| What | Measured | Ratio | At most |\n|---|---|---|---|\n");
    fmt::print("| {} | {} | {} | {} |\n", what, measured, ratio, target);
    std::fflush(stdout);
}

void printRow(const std::string& what, const char* target, const char* unit, const std::vector<double>& owns,
              const std::vector<double>& yardsticks) {
    std::vector<double> ratios(owns.size());
    for (std::size_t turn = 0; turn < owns.size(); ++turn)
        ratios[turn] = owns[turn] / yardsticks[turn];
    printRow(what, fmt::format("{:.1f} / {:.1f} {}", median(owns), median(yardsticks), unit),
             fmt::format("{:.2f}", median(ratios)), target);
}

void row(const std::string& what, const char* target, const char* unit, int turns, const Measure& own,
         const Measure& yardstick) {
    if (!isWanted(what))
        return;
    std::vector<double> owns;
    std::vector<double> yardsticks;
    for (int turn = 0; turn < turns; ++turn) {
        yardsticks.push_back(yardstick());
        owns.push_back(own());
    }
    printRow(what, target, unit, owns, yardsticks);
}

} // namespace spotlab::test
