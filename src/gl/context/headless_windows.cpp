#include "gl/context/headless.h"

#include "base/error.h"

#include <windows.h>

// Not GLUT's window, which is shown as it is made: the lab grades at each save, and would take the
// keyboard from the student's editor.

namespace spotlab::gl {

struct HeadlessContext::Platform {
    std::unique_ptr<HWND__, decltype(&DestroyWindow)> window{nullptr, DestroyWindow};
    std::unique_ptr<HGLRC__, decltype(&wglDeleteContext)> context{nullptr, wglDeleteContext};

    bool open(glm::ivec2 size) {
        window.reset(CreateWindowW(L"STATIC", L"spotlab", WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0,
                                   size.x, size.y, nullptr, nullptr, nullptr, nullptr));
        if (!window)
            return false;
        PIXELFORMATDESCRIPTOR format{};
        format.nSize = sizeof format;
        format.nVersion = 1;
        format.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;
        format.cColorBits = 24;
        format.cDepthBits = 24;
        format.cStencilBits = 8;
        HDC device = GetDC(window.get()); // it goes with the window
        if (!SetPixelFormat(device, ChoosePixelFormat(device, &format), &format))
            return false;
        context.reset(wglCreateContext(device));
        return context && wglMakeCurrent(device, context.get());
    }

    /// The function that makes a core context can only be had from within another context.
    bool switchToCore() {
        using Create = HGLRC(WINAPI*)(HDC, HGLRC, const int*);
        const auto create = reinterpret_cast<Create>(
            reinterpret_cast<void*>(wglGetProcAddress("wglCreateContextAttribsARB")));
        constexpr int majorVersion = 0x2091,
                      minorVersion = 0x2092; // from 3.2 on, the default profile is core
        const int needs[]{majorVersion, 3, minorVersion, 3, 0};
        HDC device = wglGetCurrentDC();
        HGLRC core = create != nullptr ? create(device, nullptr, needs) : nullptr;
        const bool current = core != nullptr && wglMakeCurrent(device, core);
        context.reset(core);
        return current;
    }
};

HeadlessContext::HeadlessContext(glm::ivec2 surface, Profile profile)
    : platform_(std::make_unique<Platform>()) {
    if (!platform_->open(surface) || (profile == Profile::core && !platform_->switchToCore()))
        throw DriverError("no OpenGL driver answers. Install the one from the graphics card's maker");
}

HeadlessContext::~HeadlessContext() {
    wglMakeCurrent(nullptr, nullptr);
}

} // namespace spotlab::gl
