#pragma once

#include "grader/shader/sources.h"

#include <memory>

namespace spotlab::grader {

/// The side of the square pictures that shaders are judged by, in pixels.
constexpr int canvasSide = 128;

/// A context with no window to be seen, and something to draw on. It is current for as long as it lives.
class Canvas {
public:
    /// Of the compatibility profile, unless only the core profile has the GLSL of these shaders, as on
    /// macOS. The first of them counts most. Throws DriverError if there is no driver with GLSL.
    explicit Canvas(const std::vector<Sources>& shaders);

private:
    std::shared_ptr<void> context_;
};

} // namespace spotlab::grader
