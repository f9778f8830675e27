#pragma once

#include "grader/blame/names.h"
#include "grader/trials/trials.h"

namespace spotlab::grader {

/// What can be seen in a failed trial, for when no mistake is proved: how the picture is off, where, and
/// which inputs it fails to respond to. It names no cause.
std::string observe(const Trial& trial, const Image& picture, Shader& student, Shader& solution,
                    const Names& names);

/// The one factor by which a picture is brighter than the expected one at every sample; 0 if there is none.
float gainOf(const Trial& trial, const Image& picture);

} // namespace spotlab::grader
