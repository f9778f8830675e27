#include "cli/backend.h"

#include <cstdio>

namespace spotlab::cli {

Backend::Backend(RendererChoice choice, glm::ivec2 size) {
    if (choice == RendererChoice::cpu)
        return;
    const glm::ivec2 surface =
        glm::clamp(size, 16, 2048); // drawn on only if there are no framebuffer objects
    try {
        context_.emplace(surface);
        driver_.emplace(gl::headlessCapabilities(surface), surface);
        renderer_ = Renderer(&*driver_, choice == RendererChoice::gl);
    } catch (const DriverError& error) {
        if (choice == RendererChoice::gl)
            throw;
        std::fprintf(stderr, "spotlab: the CPU draws both views, since %s\n", error.what());
    }
}

Backend::~Backend() {
    if (!renderer_.lastFallbackReason().empty())
        std::fprintf(stderr, "spotlab: the CPU drew the per-pixel view, since %s\n",
                     renderer_.lastFallbackReason().c_str());
}

} // namespace spotlab::cli
