#pragma once

#include "gl/context/headless.h"
#include "views/renderer.h"

namespace spotlab::cli {

/// The renderer that --renderer asks for, with no window. Standard error says so if the CPU draws instead.
class Backend {
public:
    /// Throws DriverError if the choice is `gl` and there is no driver.
    Backend(RendererChoice choice, glm::ivec2 size);
    Backend(const Backend&) = delete;
    Backend& operator=(const Backend&) = delete;
    ~Backend();

    Renderer& renderer() { return renderer_; }

private:
    std::optional<gl::HeadlessContext> context_;
    std::optional<gl::Driver> driver_;
    Renderer renderer_{nullptr};
};

} // namespace spotlab::cli
