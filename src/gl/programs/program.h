#pragma once

#include "gl/handle.h"

#include <string>

namespace spotlab::gl {

/// A linked program, or the driver's reason for rejecting it.
struct BuiltProgram {
    enum class Stage { vertex, fragment, link };

    Program program;
    Stage failedAt = Stage::link;
    std::string log; ///< empty if it linked

    [[nodiscard]] bool ok() const { return program.name() != 0; }
};

/// Needs Capabilities::glsl.
BuiltProgram buildProgram(const std::string& vertexSource, const std::string& fragmentSource);

} // namespace spotlab::gl
