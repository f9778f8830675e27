#pragma once

#include <glm/glm.hpp>

#include <memory>

namespace spotlab::gl {

/// An OpenGL context with no window to be seen, current on this thread for as long as it lives. On Linux
/// it needs no display either (headless_egl.cpp); elsewhere it is a hidden window (headless_glut.cpp).
class HeadlessContext {
public:
    /// Throws DriverError, with advice, if there is no driver.
    explicit HeadlessContext(glm::ivec2 surface);
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext();

private:
    struct Platform;
    std::unique_ptr<Platform> platform_;
};

} // namespace spotlab::gl
