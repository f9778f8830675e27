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
    for (const Shading shading : {Shading::vertex, Shading::pixel}) {
        if (const std::string notice = noticeOf(renderer_.worstRoute(shading), shading); !notice.empty())
            std::fprintf(stderr, "spotlab: %s\n", notice.c_str());
    }
}

} // namespace spotlab::cli
