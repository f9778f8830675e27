#pragma once

#include "grader/assignment/assignment.h"
#include "grader/shader/variables.h"

namespace spotlab::grader {

/// What each of a solution's variables most likely is, going by its name and type. One that its name does
/// not tell is listed with no meaning. Those of lamps other than the spotlight are left out, and so are off.
Inputs likelyInputs(const std::vector<Variable>& variables);

} // namespace spotlab::grader
