#pragma once

#include "base/error.h"
#include "grader/grader.h"

// Grading in another process, since only that can be stopped if a shader hangs, and only that dies if a
// shader crashes the driver.

namespace spotlab {

/// The flag with which `spotlab check` calls gradeForParent().
constexpr const char* inProcessFlag = "--in-process";

/// The driver can run the solution, and not this one student's shader.
class UnsuitableDriver : public DriverError {
public:
    using DriverError::DriverError;
};

/// Throws DriverError if there is no driver that can judge, and InputError if a file cannot be used.
Verdict gradeInChildProcess(const Submission& submission, const GradingOptions& grading);

/// The child's side: grades, and prints what gradeInChildProcess() reads.
void gradeForParent(const Submission& submission, const GradingOptions& grading);

} // namespace spotlab
