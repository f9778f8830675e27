#pragma once

#include <functional>
#include <string>
#include <vector>

// The rows of the benchmark's table.
namespace spotlab::test {

using Measure = std::function<double()>;

/// From now on, only rows whose name holds `text` are wanted. Case does not count.
void wantOnly(const std::string& text);
bool isWanted(const std::string& what);
int rowsPrinted();

void printRow(const std::string& what, const std::string& measured, const std::string& ratio,
              const char* target);

/// Prints the medians of measurements that were taken in turns, and of their ratios.
void printRow(const std::string& what, const char* target, const char* unit, const std::vector<double>& owns,
              const std::vector<double>& yardsticks);

/// Measures and prints a row, if it is wanted.
void row(const std::string& what, const char* target, const char* unit, int turns, const Measure& own,
         const Measure& yardstick);

/// The CPU renderer on one core, against llvmpipe and against itself with fewer instructions.
void oneCoreRows();

/// The child process of oneCoreRows(). It prints JSON: for each way to draw `scene`, each turn's
/// milliseconds.
void timeOnOneCore(const std::string& scene);

/// The web page against the same code compiled for this processor's narrowest vectors.
void pageRows();

/// The yardstick of pageRows(), in a child process. It prints the median milliseconds of a frame.
void timeWithFourLanes(const std::string& scene);

} // namespace spotlab::test
