#pragma once

#include "scene/shot.h"

#include <string>

// The text of the per-pixel program: the files in shaders/, with #defines in front. Only what changes
// rarely is a #define, since each new set costs a compilation; every number that can be dragged is state.

namespace spotlab::gl {

/// The #defines for drawing `part` in `shot`. Parts with the same ones share a program.
std::string definesFor(const Shot& shot, const Part& part);

std::string vertexSource(const std::string& defines);
std::string fragmentSource(const std::string& defines);

/// The lamps with a cookie, and those with a shadow, in the order of the shader's arrays.
std::vector<const Lamp*> lampsWithCookies(const Shot& shot);
std::vector<const Lamp*> lampsWithShadows(const Shot& shot);

} // namespace spotlab::gl
