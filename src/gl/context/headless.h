#pragma once

#include "gl/context/capabilities.h"

#include <glm/glm.hpp>

#include <memory>

namespace spotlab::gl {

/// Only the grader asks for the core profile, where a driver keeps its newer GLSL for that.
enum class Profile { compatibility, core };

/// An OpenGL context with no window to be seen, current on this thread for as long as it lives. On Linux
/// (headless_egl.cpp) and macOS (headless_macos.cpp) it needs no display either; on Windows it is a hidden
/// window.
class HeadlessContext {
public:
    /// Throws DriverError, with advice, if there is no driver.
    explicit HeadlessContext(glm::ivec2 surface, Profile profile = Profile::compatibility);
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext();

private:
    struct Platform;
    std::unique_ptr<Platform> platform_;
};

/// What the current HeadlessContext offers. A hidden window need not keep what is drawn in it; this throws
/// DriverError if it does not and there are no framebuffer objects to draw in instead.
Capabilities headlessCapabilities(glm::ivec2 surface);

} // namespace spotlab::gl
