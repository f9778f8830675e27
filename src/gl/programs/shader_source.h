#pragma once

#include "frame/frame.h"

#include <string>

// The text of the per-pixel program: the files in shaders/, with #defines in front. Only what changes
// rarely is a #define, since each new set costs a compilation; every number that can be dragged is state.

namespace spotlab::gl {

/// The #defines for drawing `part` in `frame`. Parts with the same ones share a program.
std::string definesFor(const Frame& frame, const Part& part);

std::string vertexSource(const std::string& defines);
std::string fragmentSource(const std::string& defines);

} // namespace spotlab::gl
