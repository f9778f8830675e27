#pragma once

#include "grader/assignment/assignment.h"

namespace spotlab::grader {

/// The assignment that a solution answers. Names give a first guess at each input, and pictures correct it.
/// An input that neither places has no meaning. Throws InputError if the solution does not link, and
/// DriverError if there is no driver for it.
Assignment guessAssignment(const Submission& solution);

} // namespace spotlab::grader
