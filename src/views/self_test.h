#pragma once

#include "gl/driver.h"

#include <optional>

namespace spotlab {

/// Draws a small scene with each of the driver's two paths, and on the CPU.
struct SelfTest {
    bool vertexAgrees = false;
    std::optional<bool> pixelAgrees; ///< nothing if the driver cannot draw that view
    std::string obstacle;            ///< and if so, why
};

SelfTest selfTest(gl::Driver& driver);

} // namespace spotlab
