#pragma once

#include "gl/handle.h"

#include <glm/glm.hpp>

namespace spotlab::gl {

/// Binds a framebuffer object, and when it goes out of scope binds the one that was there before.
class BoundFramebuffer {
public:
    explicit BoundFramebuffer(GLuint name);
    BoundFramebuffer(const BoundFramebuffer&) = delete;
    BoundFramebuffer& operator=(const BoundFramebuffer&) = delete;
    ~BoundFramebuffer();

    /// Whether the driver can draw into it.
    [[nodiscard]] static bool complete();

    [[nodiscard]] GLuint earlier() const { return GLuint(earlier_); }

private:
    GLint earlier_ = 0;
};

/// A framebuffer object with colour, depth and, if it can, stencil. Needs Capabilities::framebuffers.
class Offscreen {
public:
    /// Makes it at least `size`, and returns whether the driver could. `samples` is 0, or needs
    /// Capabilities::multisampling.
    bool reserve(glm::ivec2 size, int samples = 0);

    [[nodiscard]] GLuint name() const { return framebuffer_.name(); }

private:
    Framebuffer framebuffer_;
    Renderbuffer color_;
    Renderbuffer depth_;
    glm::ivec2 size_{0};
    bool usable_ = false;
};

} // namespace spotlab::gl
