#pragma once

#include "grader/trials/terms.h"

// What holds for any solution whose inputs are rightly understood, whatever its equation.

namespace spotlab::grader {

bool placesObjectsRightly(Shader& shader);

/// Its light lies about the axis, is full within the inner cutoff, and ends at the outer.
bool drawsTheConeRightly(Shader& shader);

/// The same scene looks the same under other model and view matrices.
bool ignoresTheMatrices(Shader& shader, bool stretched);

/// A shader with one input set to this number.
using ShaderWith = std::function<Shader&(float)>;

/// The meanings, best first, that an input behaves as; none if it is like none.
std::vector<std::string_view> meaningsOfNumber(const ShaderWith& shaderWith);
std::vector<std::string_view> meaningsOfColor(const ShaderWith& shaderWith);

} // namespace spotlab::grader
