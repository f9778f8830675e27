#pragma once

#include "grader/grader.h"

namespace spotlab {

/// One student's row.
struct Grade {
    std::string file;
    Verdict verdict;
    bool graded = true; ///< false if the driver could not judge it, which is not the same as no points
};

/// A class as CSV: a column for each topic. No cell is one that a spreadsheet would run, or turn into a
/// number.
std::string classTable(const std::vector<Grade>& grades);

} // namespace spotlab
